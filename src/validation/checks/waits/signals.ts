/** Fences, semaphores and events: what may signal them, and what may wait for them. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { recordingOf, recordingsIn, type Recording } from '../command-buffers/facts.js';
import { markInUse, markRecordingInUse } from '../command-buffers/in-use.js';
import { blameIfSure, isUsedElsewhere } from '../elsewhere.js';
import { describeTracked, type Tracked } from '../objects.js';
import type { Topic, TopicContext, Watcher } from '../topic.js';
import { watchSubmits, type Batch, type Submit } from './batches.js';
import { obstacleToWork, unsetEvents } from './obstacles.js';
import { addWork, binaries, fences, finish, lineOf, timelines, type TimelinePoint, type Work } from './work.js';

/** The commands after which a fence or semaphore may change unseen. */
const sharesPayload = /^(import|get)(Fence|Semaphore).*(Fd|Handle|SciSync)|^latencySleep|Image(ANDROID|OHOS)$/;

const awaitedEvents = new WeakMap<Recording, Tracked[]>();

export function forgetPayload(object: Tracked): void {
  fences.delete(object);
  binaries.delete(object);
  timelines.delete(object);
}

function isExported(next: object | undefined): boolean {
  return Object.keys(next ?? {}).some((key) => /^(Export|Import)/.test(key));
}

export function expectTimeline(semaphore: Tracked, path: string): void {
  if (!binaries.has(semaphore)) return;
  const hint = 'Create it with next: { SemaphoreTypeCreateInfo: { semaphoreType: vk.SemaphoreType.TIMELINE } }.';
  throw new Fault(`${describeTracked(semaphore)} is binary, and only a timeline will do`, path, undefined, hint);
}

/** For a fence that is about to be given something to signal it. */
export function checkFenceIsFree(context: TopicContext, fence: Tracked | undefined): void {
  const source = fence && fences.get(fence)?.source;
  if (!source) return;
  const problem = source.isFinished
    ? 'is signalled already, so a wait for it would end at once. Call resetFences first.'
    : 'still belongs to earlier work. Wait for it and call resetFences, or use another fence.';
  blameIfSure(context, 'vkstrap-fence-not-reset', fence, problem);
}

/** A fence that was not reset proves nothing about the new work. */
export function giveFence(fence: Tracked | undefined, work: Work): void {
  const facts = fence && fences.get(fence);
  if (facts) facts.source ??= work;
}

export function reportSignalledTwice(context: TopicContext, semaphore: Tracked): void {
  const problem = `is signalled again, and nothing has waited for its last signal. Wait for each signal of a binary semaphore once.`;
  blameIfSure(context, 'vkstrap-semaphore-signalled-twice', semaphore, problem);
}

/** For a wait on a binary semaphore. Drivers block inside the call until its signal is under way. */
export function checkHasSignal(context: TopicContext, semaphore: Tracked, source: Work | undefined): void {
  const obstacle = obstacleToWork(context, source);
  if ((source && !obstacle) || isUsedElsewhere(context)) return;
  const name = describeTracked(semaphore);
  if (!source) {
    const hint = 'Submit its signal, or acquire an image with it, first. Each signal serves one wait.';
    throw new Fault(`it waits for ${name}, which nothing has been submitted to signal`, '', undefined, hint);
  }
  const text = `the signal of ${name} is held up, and the call may block: ${obstacle}. Signal that first.`;
  context.findings.warn({ id: 'vkstrap-endless-wait', text, objects: [semaphore] });
}

/** Unsignals the binary ones, and gives what signals them. */
export function takeSignals(semaphores: readonly Tracked[]): Work[] {
  return semaphores.flatMap((semaphore) => {
    const facts = binaries.get(semaphore);
    const source = facts?.source;
    if (facts) facts.source = undefined;
    return source ?? [];
  });
}

function checkRises(context: TopicContext, { semaphore, value }: TimelinePoint, floor: bigint): void {
  if (value > floor) return;
  const problem = `is to be signalled with ${value}, and has ${floor} by then. Each value must be higher than the last.`;
  blameIfSure(context, 'vkstrap-timeline-value', semaphore, problem);
}

function checkSubmit(context: TopicContext, { queue, batches, fence }: Submit): void {
  const line = lineOf(context.device, queue);
  /** What the earlier batches of this call do to the binary semaphores. */
  const signalled = new Map<Tracked, boolean>();
  for (const { waits, signals } of batches) {
    for (const { semaphore } of waits) {
      const facts = binaries.get(semaphore);
      if (!facts) continue;
      if (!signalled.has(semaphore)) checkHasSignal(context, semaphore, facts.source);
      else if (!signalled.get(semaphore)) checkHasSignal(context, semaphore, undefined);
      signalled.set(semaphore, false);
    }
    for (const point of signals) {
      const { semaphore } = point;
      const timeline = timelines.get(semaphore);
      if (timeline) {
        const earlier = timeline.signals.findLast(({ source }) => source.line === line);
        checkRises(context, point, earlier?.value ?? timeline.value);
      } else if (binaries.has(semaphore)) {
        if (signalled.get(semaphore) ?? binaries.get(semaphore)!.source) reportSignalledTwice(context, semaphore);
        signalled.set(semaphore, true);
      }
    }
  }
  checkFenceIsFree(context, fence);
}

function noteSignal({ semaphore, value }: TimelinePoint, source: Work): void {
  const binary = binaries.get(semaphore);
  if (binary) binary.source = source;
  const timeline = timelines.get(semaphore);
  if (!timeline || value <= timeline.value) return;
  const finished = timeline.signals.findLast((signal) => signal.source.isFinished);
  if (finished && finished.value > timeline.value) timeline.value = finished.value;
  timeline.signals = timeline.signals.filter((signal) => !signal.source.isFinished);
  timeline.signals.push({ value, source });
}

function noteBatch({ device }: TopicContext, queue: Tracked, { waits, commandBuffers, signals }: Batch): void {
  const work = addWork(lineOf(device, queue), {
    follows: takeSignals(waits.map(({ semaphore }) => semaphore)),
    points: waits.filter(({ semaphore }) => timelines.has(semaphore)),
    events: commandBuffers.flatMap(recordingsIn).flatMap((recording) => awaitedEvents.get(recording) ?? []),
  });
  markInUse(device, work);
  for (const point of signals) noteSignal(point, work);
  for (const { semaphore } of [...waits, ...signals]) markInUse(semaphore, work);
  for (const commandBuffer of commandBuffers) markRecordingInUse(commandBuffer, work);
}

export const signals: Topic = (context) => {
  const { device, get, named } = context;
  const namedEvents = (): Tracked[] => named.filter(({ type }) => type === 'Event');
  const setsEvent: Watcher = { started: () => namedEvents().forEach((event) => unsetEvents.delete(event)) };
  const waitsForEvents: Watcher = {
    started() {
      const recording = recordingOf(named[0]!);
      if (recording) awaitedEvents.set(recording, [...(awaitedEvents.get(recording) ?? []), ...namedEvents()]);
    },
  };

  return {
    ...watchSubmits(context, {
      before: (submit) => checkSubmit(context, submit),
      after({ queue, batches, fence }) {
        for (const batch of batches) noteBatch(context, queue, batch);
        if (!fence) return;
        const line = lineOf(device, queue);
        const work = batches.length > 0 ? line.last! : addWork(line, {});
        giveFence(fence, work);
        markInUse(fence, work);
      },
      // The driver may or may not have had the call.
      failed({ batches }) {
        const points = batches.flatMap((batch) => [...batch.waits, ...batch.signals]);
        for (const { semaphore } of points) binaries.delete(semaphore);
      },
    }),
    everyCommand({ name }) {
      if (/^(cmdSet|set)Event2?$/.test(name)) return setsEvent;
      if (/^cmdWaitEvents2?$/.test(name)) return waitsForEvents;
      return sharesPayload.test(name) ? { started: () => named.forEach(forgetPayload) } : undefined;
    },
    createEvent: { after: (event) => unsetEvents.add(get('Event', event)) },
    createFence: {
      after(fence, { flags = 0, next }) {
        if (isExported(next)) return;
        const source = flags & vk.FenceCreateFlags.SIGNALED ? addWork(undefined, {}) : undefined;
        finish(source);
        fences.set(get('Fence', fence), { source });
      },
    },
    createSemaphore: {
      after(handle, { next }) {
        if (isExported(next)) return;
        const semaphore = get('Semaphore', handle);
        const type = next?.SemaphoreTypeCreateInfo ?? next?.SemaphoreTypeCreateInfoKHR;
        if (type?.semaphoreType !== vk.SemaphoreType.TIMELINE) binaries.set(semaphore, { source: undefined });
        else timelines.set(semaphore, { value: BigInt(type.initialValue ?? 0), signals: [] });
      },
    },
    resetFences: {
      before(handles) {
        for (const fence of Array.from(handles, (handle) => get('Fence', handle))) {
          if (fences.get(fence)?.source?.isFinished !== false) continue;
          const problem = `belongs to work that may still be running. Wait for it before you reset it.`;
          blameIfSure(context, 'vkstrap-fence-pending', fence, problem);
        }
      },
      after(_, handles) {
        for (const handle of handles) {
          const facts = fences.get(get('Fence', handle));
          if (facts) facts.source = undefined;
        }
      },
    },
    signalSemaphore: {
      before({ semaphore: handle, value }) {
        const semaphore = get('Semaphore', handle);
        expectTimeline(semaphore, 'signalInfo.semaphore');
        const facts = timelines.get(semaphore);
        if (facts) checkRises(context, { semaphore, value: BigInt(value ?? 0) }, facts.value);
      },
      after(_, { semaphore, value }) {
        const facts = timelines.get(get('Semaphore', semaphore));
        if (facts && value && value > facts.value) facts.value = BigInt(value);
      },
    },
  };
};
