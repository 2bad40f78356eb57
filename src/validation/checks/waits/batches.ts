/** One shape for the three commands that submit work. */
import { Fault } from '../../../vk/marshal/check.js';
import type * as vk from '../../../vk/namespace.js';
import { describeTracked, type Tracked } from '../objects.js';
import type { TopicContext, Watcher, Watchers } from '../topic.js';
import { timelines, type TimelinePoint } from './work.js';

export interface Batch {
  /** The value of a binary semaphore means nothing. */
  readonly waits: TimelinePoint[];
  readonly commandBuffers: Tracked[];
  readonly signals: TimelinePoint[];
}

export interface Submit {
  readonly queue: Tracked;
  readonly batches: Batch[];
  readonly fence: Tracked | undefined;
}

type List<T> = readonly T[] | null | undefined;

function readBatch({ get }: TopicContext, info: vk.SubmitInfo | vk.BindSparseInfo): Batch {
  const values = info.next?.TimelineSemaphoreSubmitInfo ?? info.next?.TimelineSemaphoreSubmitInfoKHR;
  const pointsOf = (kind: 'wait' | 'signal'): TimelinePoint[] =>
    Array.from(info[`${kind}Semaphores`] ?? [], (handle, index) => {
      const semaphore = get('Semaphore', handle);
      const value = values?.[`${kind}SemaphoreValues`]?.[index];
      if (value === undefined && timelines.has(semaphore)) {
        const hint = `Give next: { TimelineSemaphoreSubmitInfo: { ${kind}SemaphoreValues } }, with one for each semaphore.`;
        const problem = `${describeTracked(semaphore)} is a timeline semaphore, and has no value to ${kind === 'wait' ? 'wait for' : kind}`;
        throw new Fault(problem, '', 'invalid_argument', hint);
      }
      return { semaphore, value: BigInt(value ?? 0) };
    });
  const handles = (info as vk.SubmitInfo).commandBuffers ?? [];
  const commandBuffers = Array.from(handles, (handle) => get('CommandBuffer', handle));
  return { waits: pointsOf('wait'), commandBuffers, signals: pointsOf('signal') };
}

function readBatch2({ get }: TopicContext, info: vk.SubmitInfo2): Batch {
  const pointsOf = (list: List<vk.SemaphoreSubmitInfo>): TimelinePoint[] =>
    (list ?? []).map(({ semaphore, value }) => ({ semaphore: get('Semaphore', semaphore), value: BigInt(value ?? 0) }));
  return {
    waits: pointsOf(info.waitSemaphoreInfos),
    commandBuffers: (info.commandBufferInfos ?? []).map(({ commandBuffer }) => get('CommandBuffer', commandBuffer)),
    signals: pointsOf(info.signalSemaphoreInfos),
  };
}

type SubmitWatcher = Partial<Record<'before' | 'after' | 'failed', (submit: Submit) => void>>;

export function watchSubmits(context: TopicContext, { before, after, failed }: SubmitWatcher): Watchers {
  function watch<Info>(
    read: (context: TopicContext, info: Info) => Batch,
  ): Watcher<[queue: vk.Queue, infos?: List<Info>, fence?: vk.Fence | null | undefined], void> {
    const submitOf = (queue: vk.Queue, infos: List<Info>, fence: vk.Fence | null | undefined): Submit => ({
      queue: context.get('Queue', queue),
      batches: (infos ?? []).map((info) => read(context, info)),
      fence: context.find('Fence', fence),
    });
    return {
      before: (queue, infos, fence) => before?.(submitOf(queue, infos, fence)),
      after: (_, queue, infos, fence) => after?.(submitOf(queue, infos, fence)),
      failed: (_, queue, infos, fence) => failed?.(submitOf(queue, infos, fence)),
    };
  }
  return {
    queueSubmit: watch<vk.SubmitInfo>(readBatch),
    queueSubmit2: watch(readBatch2),
    queueBindSparse: watch<vk.BindSparseInfo>(readBatch),
  };
}
