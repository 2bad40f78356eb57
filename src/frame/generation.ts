import type { Device, Queue, Swapchain } from '../builders/index.js';
import type { VulkanError } from '../errors/index.js';
import { callFailed } from '../vk/dispatch/failures.js';
import { dispatchOf } from '../vk/dispatch/tables.js';
import * as vk from '../vk/namespace.js';
import type { FramePacer } from '../vk/roles.js';
import { mayPass, outcomeOf, type Outcome } from './outcomes.js';
import { ignoringFailure, signalled, SLICE_MS, SLICE_NS } from './waits.js';

const HIDDEN_AFTER_MS = 250;
/** An acquire cannot go on in a host between two slices, so there one slice has to outlast a refresh of the display. */
const HOSTED_ACQUIRE_NS = 50 * SLICE_NS;
const RELEASE_TIMEOUT_NS = 1_000_000_000;

const commands = { acquire: 'vkAcquireNextImageKHR', present: 'vkQueuePresentKHR', presentWait: 'vkWaitForPresentKHR' };

/** How things stood just before a swapchain was made. Each is text, to be compared with a later one. */
export interface Circumstances {
  windowSize: string;
  surface: string;
}

/** One swapchain of a loop, with all that has to last as long as it does. */
export class Generation {
  /**
   * One for each image, not for each frame in flight: only getting an image back shows that its present is done with
   * the semaphore (VUID-vkQueueSubmit-pSignalSemaphores-00067).
   */
  readonly rendered: vk.Semaphore[] = [];
  /** Whether the next frame needs a new swapchain. */
  stale = false;
  /** The error that made it stale, if one did. */
  failure: VulkanError | undefined;
  /** Whether the driver has called it suboptimal. */
  suboptimal = false;
  /** The most frames in a row that it has shown before being called suboptimal. */
  longestCalm = 0;
  #calm = 0;
  /** The images that have been presented. */
  readonly presented = new Set<number>();
  presents = 0;
  #presentedAt = 0;
  readonly usesFences: boolean;
  readonly #usesIds: boolean;
  readonly #acquireTimeout: number;
  readonly #pendingFences: vk.Fence[] = [];
  readonly #spareFences: vk.Fence[] = [];
  readonly #device: Device;
  readonly #pacer: FramePacer | undefined;

  constructor(
    device: Device,
    readonly swapchain: Swapchain,
    readonly madeIn: Circumstances,
    pacer: FramePacer | undefined,
  ) {
    this.#device = device;
    this.#pacer = pacer;
    pacer?.disarm();
    // Through a host, asking after a present's fence or id would add a round trip to each frame.
    const { isRemote } = dispatchOf(device.vk, 'device');
    this.#acquireTimeout = isRemote ? HOSTED_ACQUIRE_NS : SLICE_NS;
    this.usesFences = !isRemote && device.isFeatureEnabled('swapchainMaintenance1');
    this.#usesIds = !isRemote && device.isFeatureEnabled('presentId') && device.isFeatureEnabled('presentWait');
    swapchain.lifetime.defer(() => {
      for (const semaphore of this.rendered) device.vk.destroySemaphore(semaphore);
      for (const fence of [...this.#pendingFences, ...this.#spareFences]) device.vk.destroyFence(fence);
    });
    swapchain.lifetime.build(() => {
      while (this.rendered.length < swapchain.images.length) this.rendered.push(device.vk.createSemaphore({}));
    });
  }

  /** Makes a call, and acts on its result, whether that is returned or thrown. */
  #call(step: keyof typeof commands, call: () => vk.Result): Outcome {
    try {
      const result = call();
      const outcome = outcomeOf(step, result);
      if (outcome === 'rebuild' || outcome === 'reject') throw callFailed(commands[step], result);
      if (outcome === 'suboptimal') this.#noteSuboptimal();
      return outcome;
    } catch (error) {
      if (!mayPass(step, error)) throw error;
      this.stale = true;
      this.failure = error;
      return 'rebuild';
    }
  }

  #noteSuboptimal(): void {
    this.suboptimal = true;
    this.longestCalm = Math.max(this.longestCalm, this.#calm);
    this.#calm = 0;
  }

  /** The index of an image, if one came within a slice. */
  acquire(semaphore: vk.Semaphore): number | undefined {
    let imageIndex: number | undefined;
    const outcome = this.#call('acquire', () => {
      const { result, value } = this.#device.vk.acquireNextImageKHR(
        this.swapchain.handle,
        this.#acquireTimeout,
        semaphore,
        null,
      );
      imageIndex = value;
      return result;
    });
    // A suboptimal image is acquired and its semaphore will be signalled, so the frame has to go on.
    return outcome === 'go-on' || outcome === 'suboptimal' ? imageIndex : undefined;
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
    const outcome = this.#call('present', () => this.#device.vk.queuePresentKHR(queue.handle, info));
    if (outcome === 'go-on') this.#calm++;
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
    const wait = (): vk.Result => this.#device.vk.waitForPresentKHR(this.swapchain.handle, id, SLICE_NS);
    return this.#call('presentWait', wait) !== 'wait';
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
