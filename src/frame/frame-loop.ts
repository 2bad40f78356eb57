import { SwapchainBuilder, type Device, type Queue, type Swapchain } from '../builders/index.js';
import { isShared } from '../builders/swapchain/plan.js';
import { expectFunction, expectInstance, expectInteger, expectObject } from '../errors/arguments.js';
import { attempt, invalidArgument, objectDestroyed, VulkanError, type Result } from '../errors/index.js';
import { log } from '../validation/log.js';
import { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';
import type { Capture } from './capture.js';
import { OpenFrame, type Frame } from './frame.js';
import { checkOptions, type FrameLoopOptions, type FrameWindow, type RunOptions } from './options.js';
import { captureObstacle, recordReadback } from './readback.js';
import { Slot } from './slot.js';
import { stalls, warnIfSlow } from './stalls.js';
import { Swapchains } from './swapchains.js';
import { anyUse, copying, firstUse, transition } from './transitions.js';
import { ignoringFailure, inSlices, nextTurn, SLICE_NS } from './waits.js';

/** How long `begin` waits for an image before it lets the caller look at the window's events again. */
const PATIENCE_MS = 50;
/** How long `begin` sleeps when there is nothing to draw on. */
const IDLE_MS = 25;

interface CaptureRequest {
  resolve(capture: Capture): void;
  reject(error: unknown): void;
}

/** Acquires, submits and presents frames, and replaces the swapchain whenever the window asks for it. */
export class FrameLoop {
  /** The queue that frames are submitted to. */
  readonly queue: Queue;
  /** The queue that presents them. */
  readonly presentQueue: Queue;
  /** How many frames the GPU may be working on at once. */
  readonly framesInFlight: number;
  readonly #lifetime: Lifetime;
  readonly #device: Device;
  readonly #window: FrameWindow | undefined;
  readonly #layout: vk.ImageLayout;
  readonly #slots: Slot[];
  readonly #swapchains: Swapchains;
  readonly #listeners = new Set<(swapchain: Swapchain) => void>();
  readonly #captures: CaptureRequest[] = [];
  /** The listeners that have not yet seen the current swapchain. */
  #untold = new Set<(swapchain: Swapchain) => void>();
  #open: OpenFrame | undefined;
  #busy = false;
  #running = false;
  /** From the call of `run` until its caller has given way. */
  #starting = false;
  #frames = 0;
  #clock: { start: number; last: number } | undefined;

  private constructor(options: FrameLoopOptions, lifetime: Lifetime) {
    const { window, device, swapchain: builder = new SwapchainBuilder(device), framesInFlight = 2 } = options;
    const surface = builder.requireSurface();
    this.#lifetime = lifetime.within(device.lifetime).within(surface.lifetime).within(window?.lifetime);
    this.#device = device;
    this.#window = window;
    this.#layout = options.layout ?? vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL;
    this.framesInFlight = framesInFlight;
    const { GRAPHICS } = vk.QueueFlags;
    const presenting = device.getPresentQueue(surface).unwrap();
    this.queue = options.queue ?? (presenting.flags & GRAPHICS ? presenting : device.getFirstQueue(GRAPHICS).unwrap());
    const presents = (queue: Queue): boolean => device.physicalDevice.facts.presents(queue.familyIndex, surface.handle);
    this.presentQueue = options.presentQueue ?? (presents(this.queue) ? this.queue : presenting);
    if (!presents(this.presentQueue)) {
      throw new VulkanError('queue_unavailable', 'presentQueue cannot present to the surface', {
        hint: 'Leave it out, and the loop finds one.',
      });
    }

    const { COLOR_ATTACHMENT, TRANSFER_DST, TRANSFER_SRC } = vk.ImageUsageFlags;
    const usage = COLOR_ATTACHMENT | (this.#layout === vk.ImageLayout.TRANSFER_DST_OPTIMAL ? TRANSFER_DST : 0);
    const families = [this.queue.familyIndex, this.presentQueue.familyIndex];
    this.#slots = Array.from({ length: framesInFlight }, () => new Slot(device.vk, this.queue, lifetime));
    this.#swapchains = new Swapchains(
      device,
      builder,
      { surface, families, usage, optionalUsage: TRANSFER_SRC, owner: lifetime },
      this.presentQueue,
    );
    lifetime.first = () => {
      if (this.#starting) log.warn(stalls.unawaited);
      this.#abandon(objectDestroyed('FrameLoop'));
      ignoringFailure(() => device.vk.queueWaitIdle(this.queue.handle));
      this.#swapchains.destroy();
    };
    this.#swapchains.recreate();
    if (this.swapchain && isShared(this.swapchain.presentMode)) {
      throw invalidArgument(
        'FrameLoop does not drive the shared-image present modes',
        'Build that swapchain, and present it yourself.',
      );
    }
  }

  /** Makes a loop and, unless the window has no area, its first swapchain. */
  static create(options: FrameLoopOptions): Result<FrameLoop> {
    const lifetime = new Lifetime('FrameLoop');
    return attempt('call_failed', () => lifetime.build(() => new FrameLoop(checkOptions(options), lifetime)));
  }

  /** The current swapchain, which belongs to the loop. There is none until the window has had an area. */
  get swapchain(): Swapchain | undefined {
    return this.#swapchains.current?.swapchain;
  }

  /** The format of the frames, for making pipelines before the first. */
  get format(): vk.Format {
    this.#lifetime.assertAlive();
    return this.#swapchains.format;
  }

  /** How many frames have been presented. */
  get frameCount(): number {
    return this.#frames;
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.#lifetime.ended;
  }

  /**
   * Calls `listener` before the next frame, and before the first frame of each new swapchain. After a change the GPU is
   * done with all of the loop's frames, so what depends on the size can be destroyed. Returns a function that undoes this.
   */
  onSwapchain(listener: (swapchain: Swapchain) => void): () => void {
    this.#listeners.add(expectFunction(listener, 'onSwapchain'));
    this.#untold.add(listener);
    return () => void [this.#listeners.delete(listener), this.#untold.delete(listener)];
  }

  /** Has the next frame get a new swapchain, as after changing the builder's present mode. */
  recreateSwapchain(): void {
    this.#lifetime.assertAlive();
    if (this.#swapchains.current) this.#swapchains.current.stale = true;
  }

  /** The pixels of the frame being recorded, or else of the next. It resolves when that frame ends, so do not await it there. */
  capture(): Promise<Capture> {
    this.#lifetime.assertAlive();
    const promise = new Promise<Capture>((resolve, reject) => this.#captures.push({ resolve, reject }));
    // A failed frame rejects `run` as well, which must not end in an unhandled rejection here.
    const settled = this.#open ? warnIfSlow(stalls.capture) : () => undefined;
    promise.then(settled, settled);
    return promise;
  }

  get #slot(): Slot {
    return this.#slots[this.#frames % this.framesInFlight]!;
  }

  #finished(slots: Slot[], giveUp: () => boolean = () => this.destroyed): Promise<boolean> {
    return inSlices(() => slots.every((slot) => slot.isDone(SLICE_NS)), giveUp);
  }

  /** Waits for a slot, a swapchain and an image. Every wait may end with the loop destroyed. */
  async #acquire(): Promise<Frame | null> {
    const deadline = performance.now() + PATIENCE_MS;
    const late = (): boolean => this.destroyed || performance.now() > deadline;
    const idle = (): Promise<null> => new Promise((resolve) => setTimeout(resolve, IDLE_MS, null));
    const swapchains = this.#swapchains;
    if (this.#window?.isMinimized) return idle();
    if (!(await this.#finished([this.#slot], late)) || this.destroyed) return null;
    if (swapchains.needsRecreation) {
      if (!(await this.#finished(this.#slots, late)) || this.destroyed) return null;
      if (!swapchains.recreate()) return idle();
      this.#untold = new Set(this.#listeners);
    }
    const current = swapchains.current!;
    for (const listener of this.#untold) {
      this.#untold.delete(listener);
      listener(current.swapchain);
      if (this.destroyed) return null;
    }
    swapchains.collect();
    if (current.isHidden) return idle();
    if (!(await inSlices(() => current.isWanted(), late)) || this.destroyed) return null;
    // Pacing is a courtesy: a hidden window may never show the present that it waits for.
    await inSlices(() => current.caughtUp(this.framesInFlight), late);
    let frame: Frame | null = null;
    const tryImage = (): boolean => {
      const index = current.stale ? undefined : current.acquire(this.#slot.acquired);
      if (index !== undefined) frame = this.#openFrame(current.swapchain, index);
      return frame !== null || current.stale;
    };
    if (!this.destroyed) await inSlices(tryImage, late);
    return this.destroyed ? null : frame;
  }

  #openFrame({ images, imageViews, extent, format }: Swapchain, imageIndex: number): Frame {
    const now = performance.now() / 1000;
    const { start, last } = this.#clock ?? { start: now, last: now };
    this.#clock = { start, last: now };
    const { commandBuffer } = this.#slot;
    const image = images[imageIndex]!;
    const place = { imageIndex, slot: this.#frames % this.framesInFlight, number: this.#frames };
    const facts = {
      commandBuffer,
      image,
      view: imageViews[imageIndex]!,
      extent,
      format,
      ...place,
      time: now - start,
      deltaTime: now - last,
    };
    this.#open = new OpenFrame(facts, this.#layout);
    this.#slot.record();
    const first = firstUse(this.#layout);
    transition(
      this.#device.vk,
      commandBuffer,
      image,
      { layout: vk.ImageLayout.UNDEFINED, stage: first.stage, access: 0 },
      first,
    );
    return this.#open.frame;
  }

  /** Drops the open frame. Its image is never presented, so the swapchain has to be replaced to get it back. */
  #abandon(error: unknown): void {
    for (const { reject } of this.#captures.splice(0)) reject(error);
    if (!this.#open) return;
    this.#open.ended = true;
    this.#open = undefined;
    this.#swapchains.current!.stale = true;
    this.#slot.abandon();
  }

  async #exclusively<T>(step: () => Promise<T>): Promise<T> {
    this.#busy = true;
    try {
      return await step();
    } catch (error) {
      if (!this.destroyed) this.#abandon(error);
      throw error;
    } finally {
      this.#busy = false;
    }
  }

  /**
   * Starts a frame, for an app with a loop of its own; that app processes the window's events itself.
   * Gives null, after a short wait, when there is nothing to draw on just now: process events and try again.
   */
  async begin(): Promise<Frame | null> {
    this.#lifetime.assertAlive();
    if (this.#open || this.#busy) {
      throw invalidArgument('begin: the last frame has not ended', 'Await end(frame) first.');
    }
    return this.#exclusively(async () => {
      await nextTurn();
      return this.destroyed ? null : this.#acquire();
    });
  }

  /** Submits and presents the frame that {@link begin} gave. */
  async end(frame: Frame): Promise<void> {
    this.#lifetime.assertAlive();
    const open = this.#open;
    if (!open || open.frame !== frame) {
      throw invalidArgument('end: this is not the frame that begin gave last, or it has ended');
    }
    const scratch = new Lifetime('capture').within(this.#lifetime);
    const requests = this.#captures.splice(0);
    try {
      await this.#exclusively(() => this.#submit(open, requests, scratch));
    } catch (error) {
      for (const { reject } of requests) reject(error);
      // The GPU may still be copying, so the scratch memory stays until the loop goes.
      throw error;
    }
    scratch.end();
  }

  async #submit(open: OpenFrame, requests: CaptureRequest[], scratch: Lifetime): Promise<void> {
    const { vk: table, physicalDevice } = this.#device;
    const { commandBuffer, image, imageIndex } = open.frame;
    const [slot, current] = [this.#slot, this.#swapchains.current!];
    const obstacle = requests.length > 0 ? captureObstacle(current.swapchain) : undefined;
    if (obstacle) for (const { reject } of requests.splice(0)) reject(obstacle);

    let use = anyUse(open.layout);
    let read: (() => Capture) | undefined;
    if (requests.length > 0) {
      transition(table, commandBuffer, image, use, (use = copying));
      read = recordReadback(this.#device, current.swapchain, open.frame, scratch);
    }
    transition(table, commandBuffer, image, use, {
      layout: vk.ImageLayout.PRESENT_SRC_KHR,
      stage: vk.PipelineStageFlags.BOTTOM_OF_PIPE,
      access: 0,
    });
    table.endCommandBuffer(commandBuffer);
    slot.submit(
      open.submitInfo({ semaphore: slot.acquired, stage: firstUse(this.#layout).stage }, current.rendered[imageIndex]!),
    );
    slot.onDone = this.#swapchains.proofFrom(imageIndex);
    open.ended = true;
    this.#open = undefined;
    try {
      // A software driver's present blocks until the frame is drawn, so there the waiting is done beforehand.
      if (read || physicalDevice.properties.deviceType === vk.PhysicalDeviceType.CPU) await this.#finished([slot]);
      if (this.destroyed) return requests.forEach(({ reject }) => reject(objectDestroyed('FrameLoop')));
      const capture = read?.();
      for (const { resolve } of requests) resolve(capture!);
      current.present(this.presentQueue, imageIndex);
      this.#frames++;
    } catch (error) {
      current.stale = true;
      throw error;
    }
  }

  /**
   * Processes the window's events and draws frames, until the window is closed, the loop is destroyed or an option says so.
   * When it settles, the GPU is done with every frame, so what they used can be destroyed. It may be called again.
   */
  async run(draw: (frame: Frame) => unknown, options: RunOptions = {}): Promise<void> {
    this.#lifetime.assertAlive();
    expectFunction(draw, 'run');
    const { frames, signal } = expectObject(options, 'run', ['frames', 'signal']);
    if (signal !== undefined) expectInstance(signal, AbortSignal, 'run: expected signal to be an AbortSignal');
    const last =
      this.#frames + (frames === undefined || frames === Infinity ? Infinity : expectInteger(frames, 'run: frames'));
    if (this.#running || this.#open || this.#busy) throw invalidArgument('run: the loop is running already');
    this.#running = this.#starting = true;
    try {
      this.#starting = await Promise.resolve(false);
      while (
        this.#frames < last &&
        !signal?.aborted &&
        !this.destroyed &&
        (this.#window?.processEvents() ?? true) &&
        !this.destroyed
      ) {
        const frame = await this.begin();
        if (!frame || this.destroyed) continue;
        await this.#exclusively(async () => draw(frame));
        if (!this.destroyed) await this.end(frame);
      }
      if (!this.destroyed) await this.#finished(this.#slots);
    } catch (error) {
      // The first error is the one to report: after a lost device the wait fails too.
      if (!this.destroyed) await this.#finished(this.#slots).catch(() => undefined);
      throw error;
    } finally {
      this.#running = false;
    }
  }

  /** Waits for the GPU and destroys the swapchains. A `run` that is under way resolves. A second call does nothing. */
  destroy(): void {
    this.#lifetime.end();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
