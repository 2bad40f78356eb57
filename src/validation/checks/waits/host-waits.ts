/** The host's waits: what each proves to have finished, and whether it can end at all. */
import { whenDone } from '../../../vk/dispatch/layer.js';
import * as vk from '../../../vk/namespace.js';
import { isUsedElsewhere } from '../elsewhere.js';
import type { Tracked } from '../objects.js';
import type { Topic } from '../topic.js';
import { obstacleToFence, obstacleToIdle, obstacleToPoint } from './obstacles.js';
import { Patience } from './patience.js';
import { expectTimeline } from './signals.js';
import { fences, finish, finishAll, lineOf, linesOf, reach, timelines, type Line } from './work.js';

/** A wait for all is held up by any obstacle, and a wait for any only by all. */
function combined(obstacles: (string | undefined)[], waitsForAll: boolean): string | undefined {
  return waitsForAll || obstacles.every(Boolean) ? obstacles.find(Boolean) : undefined;
}

/** FrameLoop polls for its frames, and says itself when one is held up. */
function isOfFrame(fence: Tracked): boolean {
  return fences.get(fence)?.source?.follows.some(({ line }) => !line) ?? false;
}

export const hostWaits: Topic = (context) => {
  const { device, get, layer } = context;
  const patience = new Patience(context);
  // After a lost device nothing is pending. After any other failure it is not known what is.
  const failed = (): void => finishAll(device);

  function waitForIdle<T>(lines: Line[], isAsync: boolean, wait: () => T): T {
    const lasts = lines.map(({ last }) => last);
    const waited = patience.untimed(isAsync, () => obstacleToIdle(context, lines), wait);
    return whenDone(waited, () => lasts.forEach(finish)) as T;
  }

  return {
    queueWaitIdle: {
      failed,
      instead: ({ next, isAsync }, queue) =>
        waitForIdle([lineOf(device, get('Queue', queue))], isAsync, () => next(queue)),
    },
    deviceWaitIdle: {
      failed,
      instead: ({ next, isAsync }) => waitForIdle([...linesOf(device).values()], isAsync, next),
    },
    waitForFences: {
      failed,
      instead({ next, isAsync }, handles, waitAll, timeout) {
        const awaited = Array.from(handles, (handle) => get('Fence', handle));
        // By the end of an async wait, a fence may belong to later work.
        const sources = awaited.map((fence) => fences.get(fence)?.source);
        const obstacleTo = (fence: Tracked): string | undefined => obstacleToFence(context, fence);
        const obstacle = (): string | undefined => combined(awaited.map(obstacleTo), waitAll);
        const startedAt = performance.now();
        const waited = patience.timed(isAsync, timeout, obstacle, (part) => next(handles, waitAll, part));
        return whenDone(waited, (result) => {
          if (result !== vk.Result.SUCCESS) {
            if (!awaited.some(isOfFrame)) patience.missed('vkWaitForFences', awaited[0]!, startedAt, obstacle);
            return result;
          }
          const allAreSignalled = waitAll || awaited.length === 1;
          for (const [index, fence] of awaited.entries()) {
            patience.forget(fence);
            if (fence.end) continue;
            const isSignalled =
              allAreSignalled || layer.vk.getFenceStatus(fence.handle as vk.Fence) === vk.Result.SUCCESS;
            if (isSignalled) finish(sources[index] ?? fences.get(fence)?.source);
          }
          return result;
        });
      },
    },
    getFenceStatus: {
      failed,
      after(result, handle) {
        const fence = get('Fence', handle);
        if (result === vk.Result.SUCCESS) finish(fences.get(fence)?.source);
        else patience.missed('vkGetFenceStatus', fence, performance.now(), () => obstacleToFence(context, fence));
      },
    },
    waitSemaphores: {
      failed,
      before({ semaphores }) {
        for (const [index, handle] of semaphores.entries()) {
          expectTimeline(get('Semaphore', handle), `waitInfo.semaphores[${index}]`);
        }
      },
      instead({ next, isAsync }, info, timeout) {
        const points = Array.from(info.semaphores, (handle, index) => ({
          semaphore: get('Semaphore', handle),
          value: BigInt(info.values[index] ?? 0),
        }));
        const waitAll = !((info.flags ?? 0) & vk.SemaphoreWaitFlags.ANY);
        const obstacle = (): string | undefined => {
          const obstacles = points.map((point) => obstacleToPoint(context, point));
          return combined(obstacles, waitAll);
        };
        const startedAt = performance.now();
        const waited = patience.timed(isAsync, timeout, obstacle, (part) => next(info, part));
        return whenDone(waited, (result) => {
          if (result !== vk.Result.SUCCESS) {
            patience.missed('vkWaitSemaphores', points[0]!.semaphore, startedAt, obstacle);
            return result;
          }
          for (const { semaphore, value } of points) {
            patience.forget(semaphore);
            if (semaphore.end) continue;
            const reached = waitAll ? value : layer.vk.getSemaphoreCounterValue(semaphore.handle as vk.Semaphore);
            reach({ semaphore, value: reached });
          }
          return result;
        });
      },
    },
    getSemaphoreCounterValue: {
      failed,
      before: (semaphore) => expectTimeline(get('Semaphore', semaphore), 'semaphore'),
      after(value, handle) {
        const semaphore = get('Semaphore', handle);
        if (value !== timelines.get(semaphore)?.value) patience.forget(semaphore);
        reach({ semaphore, value });
        patience.missed('vkGetSemaphoreCounterValue', semaphore, performance.now(), () => {
          if (isUsedElsewhere(context)) return undefined;
          return obstacleToPoint(context, { semaphore, value: value + 1n });
        });
      },
    },
  };
};
