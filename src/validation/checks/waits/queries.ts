/** Which queries submitted work writes, since a wait for any other never ends. */
import * as vk from '../../../vk/namespace.js';
import { recordingOf, type Recording } from '../command-buffers/facts.js';
import { isUsedElsewhere } from '../elsewhere.js';
import { describeTracked, type Tracked } from '../objects.js';
import type { Topic } from '../topic.js';
import { watchSubmits } from './batches.js';
import { Patience } from './patience.js';

/** The other commands that take a pool write to it in ways that are not followed. */
const followed = /^(cmd(BeginQuery|EndQuery|WriteTimestamp2?|ResetQueryPool|CopyQueryPoolResults))$/;

export const queries: Topic = (context) => {
  const { get, named, findings } = context;
  const patience = new Patience(context);
  /** By pool. */
  const written = new WeakMap<Tracked, Set<number>>();
  /** What a recording does to queries each time that it is submitted. */
  const steps = new WeakMap<Recording, (() => void)[]>();
  /** With multiview, one command writes a query for each view. */
  let usesMultiview = false;

  function stepsOf(commandBuffer: Tracked): (() => void)[] {
    return steps.get(recordingOf(commandBuffer)!) ?? [];
  }

  function onSubmit(commandBuffer: vk.CommandBuffer, step: () => void): void {
    const recording = recordingOf(get('CommandBuffer', commandBuffer));
    // Where the recording is not followed, the step is taken now.
    if (!recording) step();
    else if (steps.has(recording)) steps.get(recording)!.push(step);
    else steps.set(recording, [step]);
  }

  function write(commandBuffer: vk.CommandBuffer, handle: vk.QueryPool, query: number): void {
    const pool = get('QueryPool', handle);
    onSubmit(commandBuffer, () => written.get(pool)?.add(query));
  }

  function reset(pool: Tracked, first: number, count: number): void {
    const queriesOfPool = written.get(pool) ?? new Set();
    for (const query of queriesOfPool) {
      if (query >= first && query < first + count) queriesOfPool.delete(query);
    }
  }

  function obstacleTo(pool: Tracked, first: number, count: number): string | undefined {
    const queriesOfPool = written.get(pool);
    if (!queriesOfPool || (usesMultiview && queriesOfPool.size > 0)) return undefined;
    let query = first;
    while (queriesOfPool.has(query)) query++;
    if (query >= first + count || isUsedElsewhere(context)) return undefined;
    return `no submitted command writes query ${query} of ${describeTracked(pool)}`;
  }

  function noteViews(hasViews: unknown): void {
    if (hasViews) usesMultiview = true;
  }

  return {
    ...watchSubmits(context, {
      after({ batches }) {
        for (const step of batches.flatMap(({ commandBuffers }) => commandBuffers.flatMap(stepsOf))) step();
      },
    }),
    everyCommand({ name }) {
      if (!/^cmd.*(Query|Properties|Video)/.test(name) || followed.test(name)) return undefined;
      return { started: () => named.forEach((object) => written.delete(object)) };
    },
    createQueryPool: { after: (pool) => written.set(get('QueryPool', pool), new Set()) },
    createRenderPass: {
      after: (_, { next }) => noteViews(next?.RenderPassMultiviewCreateInfo ?? next?.RenderPassMultiviewCreateInfoKHR),
    },
    createRenderPass2: { after: (_, { subpasses }) => noteViews(subpasses.some(({ viewMask }) => viewMask)) },
    cmdBeginRendering: { after: (_, __, { viewMask }) => noteViews(viewMask) },
    cmdExecuteCommands: {
      started(commandBuffer, secondaries) {
        const executed = Array.from(secondaries, (handle) => get('CommandBuffer', handle));
        for (const step of executed.flatMap(stepsOf)) onSubmit(commandBuffer, step);
      },
    },
    cmdEndQuery: { started: write },
    cmdWriteTimestamp: { started: (commandBuffer, _, pool, query) => write(commandBuffer, pool, query) },
    cmdWriteTimestamp2: { started: (commandBuffer, _, pool, query) => write(commandBuffer, pool, query) },
    resetQueryPool: { started: (pool, first, count) => reset(get('QueryPool', pool), first, count) },
    cmdResetQueryPool: {
      started(commandBuffer, handle, first, count) {
        const pool = get('QueryPool', handle);
        onSubmit(commandBuffer, () => reset(pool, first, count));
      },
    },
    cmdCopyQueryPoolResults: {
      started(commandBuffer, handle, first, count, _buffer, _offset, _stride, flags = 0) {
        if (!(flags & vk.QueryResultFlags.WAIT)) return;
        const pool = get('QueryPool', handle);
        onSubmit(commandBuffer, () => {
          const obstacle = obstacleTo(pool, first, count);
          if (!obstacle) return;
          const text = `cmdCopyQueryPoolResults with WAIT may never end: ${obstacle}. Copy only those that are written.`;
          findings.warn({ id: 'vkstrap-endless-wait', text, objects: [pool] });
        });
      },
    },
    getQueryPoolResults: {
      instead({ next, isAsync }, ...args) {
        const [handle, first, count, , , flags = 0] = args;
        const pool = get('QueryPool', handle);
        const obstacle = (): string | undefined => obstacleTo(pool, first, count);
        if (!(flags & vk.QueryResultFlags.WAIT)) return next(...args);
        if (isAsync) return patience.untimed(isAsync, obstacle, () => next(...args));
        // Only this thread uses the device, so there is nothing to be patient for.
        const found = obstacle();
        const text = `the wait may never end: ${found}. Submit the commands that write it first.`;
        if (found) findings.warn({ id: 'vkstrap-endless-wait', text, objects: [pool] });
        return next(...args);
      },
      after(result, handle, first, count) {
        const pool = context.find('QueryPool', handle);
        if (!pool || result !== vk.Result.NOT_READY) return;
        patience.missed('vkGetQueryPoolResults', pool, performance.now(), () => obstacleTo(pool, first, count));
      },
    },
  };
};
