/** Which images of a swapchain the app holds, and the signals that come and go with them. */
import { whenDone } from '../../../vk/dispatch/layer.js';
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { blameIfSure } from '../elsewhere.js';
import { describeTracked, type Tracked } from '../objects.js';
import type { Topic } from '../topic.js';
import { Patience, type Timeout } from './patience.js';
import {
  checkFenceIsFree,
  checkHasSignal,
  forgetPayload,
  giveFence,
  reportSignalledTwice,
  takeSignals,
} from './signals.js';
import { addWork, binaries, lineOf, timelines, type Work } from './work.js';

interface SwapchainFacts {
  readonly held: Set<number>;
  /** By image. To get it back proves that its last present is done. */
  readonly presents: Map<number, Work>;
}

type Acquired = { result: vk.Result; value: number };
type Acquire = Pick<vk.AcquireNextImageInfoKHR, 'swapchain' | 'timeout'> & {
  semaphore?: vk.Semaphore | null | undefined;
  fence?: vk.Fence | null | undefined;
};

const swapchains = new WeakMap<Tracked, SwapchainFacts>();

/** The image of these modes is acquired once and presented many times. */
const sharedModes = [vk.PresentModeKHR.SHARED_DEMAND_REFRESH, vk.PresentModeKHR.SHARED_CONTINUOUS_REFRESH];

function heldObstacle(swapchain: Tracked): string | undefined {
  const held = swapchains.get(swapchain)?.held.size ?? 0;
  if (held < 2 && held !== swapchain.children?.size) return undefined;
  return `${held} images of ${describeTracked(swapchain)} were acquired and have not been presented`;
}

export const presents: Topic = (context) => {
  const { device, get, find } = context;
  const patience = new Patience(context);
  const semaphoresOf = ({ waitSemaphores }: vk.PresentInfoKHR): Tracked[] =>
    Array.from(waitSemaphores ?? [], (handle) => get('Semaphore', handle));

  function expectBinary(semaphore: Tracked): void {
    if (!timelines.has(semaphore)) return;
    throw new Fault(`${describeTracked(semaphore)} is a timeline, and a swapchain takes only binary semaphores`);
  }

  function checkAcquire(info: Acquire): void {
    const semaphore = find('Semaphore', info.semaphore);
    const fence = find('Fence', info.fence);
    if (!semaphore && !fence) {
      const text = 'nothing will tell when the image is ready. Give a semaphore or a fence.';
      context.findings.error({ id: 'vkstrap-acquire-without-signal', text });
    }
    if (semaphore) expectBinary(semaphore);
    if (semaphore && binaries.get(semaphore)?.source) reportSignalledTwice(context, semaphore);
    checkFenceIsFree(context, fence);
  }

  function acquire(
    info: Acquire,
    isAsync: boolean,
    call: (timeout: Timeout) => Acquired | Promise<Acquired>,
  ): Acquired | Promise<Acquired> {
    const { command } = context.findings;
    const swapchain = get('SwapchainKHR', info.swapchain);
    const semaphore = find('Semaphore', info.semaphore);
    const fence = find('Fence', info.fence);
    const obstacle = (): string | undefined => heldObstacle(swapchain);
    const startedAt = performance.now();
    return whenDone(patience.timed(isAsync, info.timeout ?? 0, obstacle, call), (acquired) => {
      if (acquired.result === vk.Result.TIMEOUT || acquired.result === vk.Result.NOT_READY) {
        patience.missed(command, swapchain, startedAt, obstacle);
      }
      if (acquired.result !== vk.Result.SUCCESS && acquired.result !== vk.Result.SUBOPTIMAL_KHR) return acquired;
      const facts = swapchains.get(swapchain);
      facts?.held.add(acquired.value);
      const present = facts?.presents.get(acquired.value);
      const work = addWork(undefined, { follows: present ? [present] : [] });
      const binary = semaphore && binaries.get(semaphore);
      if (binary) binary.source = work;
      giveFence(fence, work);
      return acquired;
    });
  }

  /** An error that is no result of the driver's leaves it open whether an image was acquired. */
  function acquireFailed(error: unknown, info: Acquire): void {
    if ((error as { code?: string }).code !== 'validation_failed') return;
    const semaphore = find('Semaphore', info.semaphore);
    if (semaphore) forgetPayload(semaphore);
    swapchains.delete(find('SwapchainKHR', info.swapchain)!);
  }

  function notePresent(queue: vk.Queue, info: vk.PresentInfoKHR): void {
    const work = addWork(lineOf(device, get('Queue', queue)), { follows: takeSignals(semaphoresOf(info)) });
    for (const [at, handle] of info.swapchains.entries()) {
      const facts = swapchains.get(get('SwapchainKHR', handle));
      facts?.held.delete(info.imageIndices[at]!);
      facts?.presents.set(info.imageIndices[at]!, work);
    }
    const chained = info.next?.SwapchainPresentFenceInfoKHR ?? info.next?.SwapchainPresentFenceInfoEXT;
    for (const fence of chained?.fences ?? []) giveFence(find('Fence', fence), work);
  }

  return {
    createSwapchainKHR: {
      after(swapchain, { presentMode = 0 }) {
        if (sharedModes.includes(presentMode)) return;
        swapchains.set(get('SwapchainKHR', swapchain), { held: new Set(), presents: new Map() });
      },
    },
    acquireNextImageKHR: {
      before: (swapchain, timeout, semaphore, fence) => checkAcquire({ swapchain, timeout, semaphore, fence }),
      instead: ({ next, isAsync }, swapchain, timeout, semaphore, fence) =>
        acquire({ swapchain, timeout, semaphore, fence }, isAsync, (part) => next(swapchain, part, semaphore, fence)),
      failed: (error, swapchain, timeout, semaphore) => acquireFailed(error, { swapchain, timeout, semaphore }),
    },
    acquireNextImage2KHR: {
      before: checkAcquire,
      instead: ({ next, isAsync }, info) => acquire(info, isAsync, (timeout) => next({ ...info, timeout })),
      failed: acquireFailed,
    },
    queuePresentKHR: {
      before(_, info) {
        for (const semaphore of semaphoresOf(info)) {
          expectBinary(semaphore);
          const facts = binaries.get(semaphore);
          if (facts) checkHasSignal(context, semaphore, facts.source);
        }
        for (const [at, handle] of info.swapchains.entries()) {
          const swapchain = get('SwapchainKHR', handle);
          const index = info.imageIndices[at]!;
          if (swapchains.get(swapchain)?.held.has(index) !== false) continue;
          const problem = `has not handed out image ${index}. Present the index that acquireNextImageKHR gave, once.`;
          blameIfSure(context, 'vkstrap-image-not-acquired', swapchain, problem);
        }
      },
      // A present that is out of date has still taken its semaphores and images.
      started: notePresent,
      failed(error, _, { waitSemaphores, swapchains: handles }) {
        if ((error as { vkResult?: vk.Result }).vkResult === vk.Result.ERROR_OUT_OF_DATE_KHR) return;
        for (const handle of waitSemaphores ?? []) binaries.delete(find('Semaphore', handle)!);
        for (const handle of handles) swapchains.delete(find('SwapchainKHR', handle)!);
      },
    },
    releaseSwapchainImagesKHR: {
      after(_, { swapchain, imageIndices }) {
        for (const index of imageIndices) swapchains.get(get('SwapchainKHR', swapchain))?.held.delete(index);
      },
    },
  };
};
