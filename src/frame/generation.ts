import type { Device, Queue, Swapchain } from '../builders/index.js';
import { VulkanError } from '../errors/index.js';
import * as vk from '../vk/namespace.js';
import type { FramePacer } from '../vk/roles.js';
import { ignoringFailure, signalled, SLICE_MS, SLICE_NS } from './waits.js';

const HIDDEN_AFTER_MS = 250;
const RELEASE_TIMEOUT_NS = 1_000_000_000;

/** One swapchain of a loop, with all that has to last as long as it does. */
export class Generation {
  /**
   * One for each image, not for each frame in flight: only getting an image back shows that its present is done with
   * the semaphore (VUID-vkQueueSubmit-pSignalSemaphores-00067).
   */
  readonly rendered: vk.Semaphore[] = [];
  /** Whether the next frame needs a new swapchain. */
  stale = false;
  /** Whether acquire or present has called it suboptimal. */
  suboptimal = false;
  /** The images that have been presented. */
  readonly presented = new Set<number>();
  presents = 0;
  #presentedAt = 0;
  readonly usesFences: boolean;
  readonly #usesIds: boolean;
  readonly #pendingFences: vk.Fence[] = [];
  readonly #spareFences: vk.Fence[] = [];
  readonly #device: Device;
  readonly #pacer: FramePacer | undefined;

  constructor(
    device: Device,
    readonly swapchain: Swapchain,
    /** The window's size when it was made. */
    readonly windowSize: string,
    pacer: FramePacer | undefined,
  ) {
    this.#device = device;
    this.#pacer = pacer;
    pacer?.disarm();
    this.usesFences = device.isFeatureEnabled('swapchainMaintenance1');
    this.#usesIds = device.isFeatureEnabled('presentId') && device.isFeatureEnabled('presentWait');
    swapchain.lifetime.defer(() => {
      for (const semaphore of this.rendered) device.vk.destroySemaphore(semaphore);
      for (const fence of [...this.#pendingFences, ...this.#spareFences]) device.vk.destroyFence(fence);
    });
    swapchain.lifetime.build(() => {
      while (this.rendered.length < swapchain.images.length) this.rendered.push(device.vk.createSemaphore({}));
    });
  }

  #note(result: vk.Result): void {
    if (result === vk.Result.ERROR_OUT_OF_DATE_KHR) this.stale = true;
    if (result === vk.Result.SUBOPTIMAL_KHR) this.suboptimal = true;
  }

  /** The index of an image, if one came within a slice. */
  acquire(semaphore: vk.Semaphore): number | undefined {
    const { result, value } = this.#device.vk.acquireNextImageKHR(this.swapchain.handle, SLICE_NS, semaphore, null);
    this.#note(result);
    // A suboptimal image is acquired and its semaphore will be signalled, so the frame has to go on.
    return result === vk.Result.SUCCESS || result === vk.Result.SUBOPTIMAL_KHR ? value : undefined;
  }

  /** A fence for the next present. Those of finished presents are used again. */
  #takeFence(): vk.Fence {
    const { vk: table } = this.#device;
    while (this.#pendingFences.length > 0) {
      const oldest = this.#pendingFences[0]!;
      if (!signalled(table, [oldest], 0)) break;
      table.resetFences([oldest]);
      this.#pendingFences.shift();
      this.#spareFences.push(oldest);
    }
    const fence = this.#spareFences.pop() ?? table.createFence({});
    this.#pendingFences.push(fence);
    return fence;
  }

  present(queue: Queue, imageIndex: number): void {
    const next: vk.PresentInfoKHR['next'] = {};
    if (this.usesFences) next.SwapchainPresentFenceInfoKHR = { fences: [this.#takeFence()] };
    if (this.#usesIds) next.PresentIdKHR = { presentIds: [this.presents + 1] };
    const info = {
      waitSemaphores: [this.rendered[imageIndex]!],
      swapchains: [this.swapchain.handle],
      imageIndices: [imageIndex],
      next,
    };
    const { MAILBOX, IMMEDIATE } = vk.PresentModeKHR;
    const waitsForDisplay = ![MAILBOX, IMMEDIATE].includes(this.swapchain.presentMode);
    if (waitsForDisplay) this.#pacer?.arm();
    this.#note(this.#device.vk.queuePresentKHR(queue.handle, info));
    this.#presentedAt = performance.now();
    this.presents++;
    this.presented.add(imageIndex);
  }

  /** Whether the window system wants another frame, after a slice. */
  isWanted(): boolean {
    if (this.stale || !this.#pacer) return true;
    return this.#pacer.isReady(SLICE_MS);
  }

  /** Whether it has wanted none for so long that the window must be out of sight. */
  get isHidden(): boolean {
    return performance.now() - this.#presentedAt > HIDDEN_AFTER_MS && !this.isWanted();
  }

  /** Whether fewer than `ahead` presents have yet to reach the screen, after a slice. True where that cannot be known. */
  caughtUp(ahead: number): boolean {
    const id = this.presents + 1 - ahead;
    if (!this.#usesIds || id < 1 || this.stale) return true;
    try {
      return this.#device.vk.waitForPresentKHR(this.swapchain.handle, id, SLICE_NS) !== vk.Result.TIMEOUT;
    } catch (error) {
      if (!(error instanceof VulkanError) || error.vkResult !== vk.Result.ERROR_OUT_OF_DATE_KHR) throw error;
      this.stale = true;
      return true;
    }
  }

  /** Whether present fences show that the window system has let go of it. */
  get released(): boolean {
    return this.usesFences && signalled(this.#device.vk, this.#pendingFences, 0);
  }

  /** The last resort before destroying it: the queue is idle by now, and a fence of a failed present may never come. */
  awaitRelease(): void {
    ignoringFailure(() => signalled(this.#device.vk, this.#pendingFences, RELEASE_TIMEOUT_NS));
  }
}
