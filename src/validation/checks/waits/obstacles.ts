/** Why something will never be signalled, unless a call that has not been seen does it. Each answer is a clause. */
import { isUsedElsewhere } from '../elsewhere.js';
import { describeTracked, type Tracked } from '../objects.js';
import type { TopicContext } from '../topic.js';
import { fences, timelines, type Line, type TimelinePoint, type Work } from './work.js';

/** The events that were made here, and that nothing has set or been recorded to set. */
export const unsetEvents = new WeakSet<Tracked>();

/** The work whose waits are being looked at. To meet one again is to have found a circle. */
const visiting = new Set<Work>();

export function obstacleToPoint(context: TopicContext, { semaphore, value }: TimelinePoint): string | undefined {
  const facts = timelines.get(semaphore);
  if (!facts || semaphore.end || value <= facts.value) return undefined;
  const enough = facts.signals.filter((signal) => signal.value >= value);
  let obstacle: string | undefined;
  for (const { source } of enough) {
    obstacle = obstacleToWork(context, source);
    if (!obstacle) return undefined;
  }
  // Another thread may have signalled it.
  const current = context.layer.vk.getSemaphoreCounterValue(semaphore.handle as never);
  if (current >= value) return undefined;
  return obstacle ?? `${describeTracked(semaphore)} is at ${current}, and nothing was seen to raise it to ${value}`;
}

function ownObstacle(context: TopicContext, work: Work): string | undefined {
  const event = work.events.find((awaited) => unsetEvents.has(awaited));
  if (event && !isUsedElsewhere(context)) {
    return `a command waits for ${describeTracked(event)}, which nothing was seen to set`;
  }
  for (const point of work.points) {
    const obstacle = obstacleToPoint(context, point);
    if (obstacle) return obstacle;
  }
  for (const source of work.follows) {
    const obstacle = obstacleToWork(context, source);
    if (obstacle) return obstacle;
  }
  return undefined;
}

export function obstacleToWork(context: TopicContext, last: Work | undefined): string | undefined {
  if (!last?.line || last.isFinished) return undefined;
  for (const work of last.line.doubtful) {
    if (work.serial > last.serial) break;
    if (visiting.has(work)) return 'a submission waits for a signal that only comes after it';
    visiting.add(work);
    try {
      const obstacle = ownObstacle(context, work);
      if (obstacle) return obstacle;
    } finally {
      visiting.delete(work);
    }
    last.line.doubtful.delete(work);
  }
  return undefined;
}

export function obstacleToIdle(context: TopicContext, lines: Iterable<Line>): string | undefined {
  return [...lines].map(({ last }) => obstacleToWork(context, last)).find(Boolean);
}

export function obstacleToFence(context: TopicContext, fence: Tracked): string | undefined {
  const facts = fences.get(fence);
  if (!facts) return undefined;
  if (facts.source) return obstacleToWork(context, facts.source);
  return `${describeTracked(fence)} is unsignalled, and was not given to a submit since it was created or reset`;
}
