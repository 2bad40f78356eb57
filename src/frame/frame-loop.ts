import { SwapchainBuilder, type Device, type Queue, type Swapchain } from '../builders/index.js';
import { isShared } from '../builders/swapchain/plan.js';
import { expectFunction, expectInstance, expectInteger, expectObject } from '../errors/arguments.js';
import { attempt, invalidArgument, objectDestroyed, type Result } from '../errors/index.js';
import { captureStack } from '../errors/stack.js';
import { tracedTo } from '../errors/vulkan-error.js';
import { submitTransfers } from '../resources/transfers/registry.js';
import { advising } from '../validation/advice.js';
import { log } from '../validation/log.js';
import { tookEffect } from '../vk/callbacks/pending.js';
import { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';
import { captureCancelled, CaptureRequests } from './capture-requests.js';
import type { Capture } from './capture.js';
import { OpenFrame, type Frame } from './frame.js';
import type { Generation } from './generation.js';
import { checkOptions, type FrameLoopOptions, type FrameWindow, type RunOptions } from './options.js';
import { hasHeldFrames, presentMayBlock, whileHeld } from './present-order.js';
import { chooseQueues } from './queues.js';
import { captureObstacle, recordReadback } from './readback.js';
import { Slot } from './slot.js';
import { stalls } from './stalls.js';
import { isInStep, stateAfter, type LoopEvent, type LoopState } from './state.js';
import { Swapchains } from './swapchains.js';
import { anyUse, copying, firstUse, justAcquired, lastBarrierAdvice, presenting, transition } from './transitions.js';
import { ignoringFailure, inSlices, nextTurn, SLICE_NS } from './waits.js';

/** How long `begin` waits for an image before it lets the caller look at the window's events again. */
const PATIENCE_MS = 50;
/** How long a frame during a drag waits for the GPU. The drag itself stands still meanwhile. */
const BLOCKED_PATIENCE_NS = 16 * SLICE_NS;
/** How long `begin` sleeps when there is nothing to draw on. */
const IDLE_MS = 25;

/** A frame that `draw` has been called for, and what that returned. */
interface DrawnFrame {
  readonly frame: Frame;
  readonly result: unknown;
}

/** What `begin` gives when there is nothing to draw on. It sleeps first, so that the caller's loop does not spin. */
function noFrame(): Promise<null> {
  return new Promise((resolve) => setTimeout(resolve, IDLE_MS, null));
}

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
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
  #captures = new CaptureRequests();
  /** The listeners that have not yet seen the current swapchain. */
  #untold = new Set<(swapchain: Swapchain) => void>();
  #open: OpenFrame | undefined;
  #state: LoopState = 'idle';
  #frames = 0;
  /** Whether `run` is to stop after a number of frames. */
  #isCounting = false;
  #clock: { start: number; last: number } | undefined;

  private constructor(options: FrameLoopOptions, lifetime: Lifetime) {
    const { window, device, swapchain: builder = new SwapchainBuilder(device), framesInFlight = 2 } = options;
    const surface = builder.requireSurface();
    this.#lifetime = lifetime.within(device.lifetime).within(surface.lifetime).within(window?.lifetime);
    this.#device = device;
    this.#window = window;
    this.#layout = options.layout ?? vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL;
    this.framesInFlight = framesInFlight;
    const { queue, presentQueue } = chooseQueues(options, surface);
    this.queue = queue;
    this.presentQueue = presentQueue;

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
      if (this.#state === 'starting') log.warn(stalls.unawaited);
      this.#abandon(objectDestroyed('FrameLoop'));
      ignoringFailure(() => device.vk.queueWaitIdle(this.queue.handle));
      this.#swapchains.destroy();
    };
    this.#swapchains.start();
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

  /**
   * The current swapchain, which belongs to the loop. There is none until the window has had an area.
   * While the driver refuses a new one, this is the last one, destroyed.
   */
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
    return () => {
      this.#listeners.delete(listener);
      this.#untold.delete(listener);
    };
  }

  /** Has the next frame get a new swapchain, as after changing the builder's present mode. */
  recreateSwapchain(): void {
    this.#lifetime.assertAlive();
    if (this.#swapchains.current) this.#swapchains.current.stale = true;
  }

  /**
   * The pixels of the frame being recorded, or else of the next. It resolves when that frame ends, so do not await it there.
   * If `run` ends first, it rejects with `capture_cancelled`.
   */
  capture(): Promise<Capture> {
    this.#lifetime.assertAlive();
    return this.#captures.add(this.#open !== undefined);
  }

  #note(event: LoopEvent): void {
    this.#state = stateAfter(this.#state, event);
  }

  get #slotIndex(): number {
    return this.#frames % this.framesInFlight;
  }

  get #slot(): Slot {
    return this.#slots[this.#slotIndex]!;
  }

  /** Waits until the GPU is done with the slots. False if `giveUp` said so first. */
  #waitFor(slots: Slot[], giveUp: () => boolean = () => this.destroyed): Promise<boolean> {
    return inSlices(() => slots.every((slot) => slot.isDone(SLICE_NS)), giveUp);
  }

  /** A capture, or a run of so many frames, would never end if a covered window got none. */
  get #isIdle(): boolean {
    if (this.#window?.isMinimized) return true;
    const frameIsAwaited = this.#isCounting || !this.#captures.isEmpty;
    return this.#window?.isOutOfSight === true && !frameIsAwaited;
  }

  /** Waits for a slot, a swapchain and an image. Every wait may end with the loop destroyed. */
  async #acquire(): Promise<Frame | null> {
    const deadline = performance.now() + PATIENCE_MS;
    const giveUp = (): boolean => this.destroyed || performance.now() > deadline;
    const swapchains = this.#swapchains;
    if (this.#isIdle) return noFrame();

    const slotIsFree = await this.#waitFor([this.#slot], giveUp);
    if (!slotIsFree || this.destroyed) return null;

    if (swapchains.needsRecreation()) {
      const pauses = swapchains.setbacks.callForPause;
      if (pauses) await noFrame();
      if (this.destroyed) return null;
      const allAreFree = await this.#waitFor(this.#slots, giveUp);
      if (!allAreFree || this.destroyed) return null;
      if (!this.#recreate()) return pauses ? null : noFrame();
    }
    const current = swapchains.current!;
    this.#tellListeners(current.swapchain);
    if (this.destroyed) return null;
    swapchains.collect();

    if (current.isHidden) return noFrame();
    const isWanted = await inSlices(() => current.isWanted(), giveUp);
    if (!isWanted || this.destroyed) return null;
    // Pacing is a courtesy: a hidden window may never show the present that it waits for.
    await inSlices(() => current.caughtUp(this.framesInFlight), giveUp);
    if (this.destroyed) return null;

    const answered = await inSlices(() => this.#tryImage(current), giveUp);
    if (!answered && !this.destroyed) return this.#missImage(current);
    return this.#open?.frame ?? null;
  }

  #recreate(): boolean {
    const recreated = this.#swapchains.recreate();
    if (recreated) this.#untold = new Set(this.#listeners);
    return recreated;
  }

  /** Like `#acquire`, for when the event loop cannot turn. It gives up where that would wait for long. */
  #acquireAtOnce(): OpenFrame | undefined {
    const swapchains = this.#swapchains;
    if (this.destroyed || this.#open || this.#isIdle) return undefined;
    if (!this.#slots.every((slot) => slot.isDone(BLOCKED_PATIENCE_NS))) return undefined;
    if (swapchains.needsRecreation()) {
      if (swapchains.setbacks.callForPause || !this.#recreate()) return undefined;
    }
    const current = swapchains.current!;
    this.#tellListeners(current.swapchain);
    if (this.destroyed) return undefined;
    swapchains.collect();
    if (current.isWanted()) this.#tryImage(current);
    return this.#open;
  }

  /** A swapchain is not to blame for giving no image while the GPU still has the earlier frames. */
  #missImage(current: Generation): Promise<null> | null {
    const { drought } = this.#swapchains;
    const gpuIsDone = this.#slots.every((slot) => slot.isDone(0));
    if (gpuIsDone && drought.addMiss()) current.stale = true;
    return drought.isLasting ? noFrame() : null;
  }

  /** A listener may destroy the loop, and then the others are not called. */
  #tellListeners(swapchain: Swapchain): void {
    for (const listener of this.#untold) {
      this.#untold.delete(listener);
      listener(swapchain);
      if (this.destroyed) return;
    }
  }

  /** Opens a frame if an image comes within a slice. False if it is worth trying again. */
  #tryImage(current: Generation): boolean {
    if (current.stale) return true;
    let imageIndex;
    try {
      imageIndex = current.acquire(this.#slot.acquired);
    } catch (error) {
      if (tookEffect(error)) this.#giveUpImage();
      throw error;
    }
    if (imageIndex === undefined) return current.stale;
    this.#openFrame(current.swapchain, imageIndex);
    return true;
  }

  #openFrame({ images, imageViews, extent, format }: Swapchain, imageIndex: number): void {
    const now = performance.now() / 1000;
    const { start, last } = this.#clock ?? { start: now, last: now };
    this.#clock = { start, last: now };
    const { commandBuffer } = this.#slot;
    const image = images[imageIndex]!;
    const facts = {
      commandBuffer,
      image,
      view: imageViews[imageIndex]!,
      extent,
      format,
      imageIndex,
      slot: this.#slotIndex,
      number: this.#frames,
      time: now - start,
      deltaTime: now - last,
    };
    this.#open = new OpenFrame(facts, this.#layout);
    this.#slot.record();
    const first = firstUse(this.#layout);
    transition(this.#device.vk, commandBuffer, image, justAcquired(first.stage), first);
  }

  /** Drops the open frame. */
  #abandon(error: unknown): void {
    this.#captures.reject(error);
    if (!this.#open) return;
    this.#open.ended = true;
    this.#open = undefined;
    this.#giveUpImage();
  }

  /** An acquired image that is never presented comes back only when the swapchain is replaced. */
  #giveUpImage(): void {
    this.#swapchains.current!.stale = true;
    this.#slot.abandon();
  }

  /** Runs a step, and drops the open frame if that fails. */
  async #step<T>(work: () => Promise<T>): Promise<T> {
    this.#note('step-started');
    const origin = captureStack();
    try {
      return await work();
    } catch (error) {
      if (!this.destroyed) this.#abandon(error);
      throw tracedTo(origin, error);
    } finally {
      this.#note('step-settled');
    }
  }

  /**
   * Starts a frame, for an app with a loop of its own; that app processes the window's events itself.
   * Gives null, after a short wait, when there is nothing to draw on just now: process events and try again.
   */
  async begin(): Promise<Frame | null> {
    this.#lifetime.assertAlive();
    if (this.#open || isInStep(this.#state)) {
      throw invalidArgument('begin: the last frame has not ended', 'Await end(frame) first.');
    }
    return this.#step(async () => {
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
    const requests = this.#captures;
    this.#captures = new CaptureRequests();
    try {
      await this.#step(() => this.#submitAndPresent(open, requests, scratch));
    } catch (error) {
      requests.reject(error);
      // The GPU may still be copying, so the scratch memory stays until the loop goes.
      throw error;
    }
    scratch.end();
  }

  /** Records the end of a frame. If it is to be captured, gives the function that reads it once the GPU is done. */
  #finishRecording(open: OpenFrame, capture: boolean, scratch: Lifetime): (() => Capture) | undefined {
    const { vk: table } = this.#device;
    const { commandBuffer, image } = open.frame;
    const nextUse = capture ? copying : presenting;
    advising(lastBarrierAdvice, () => transition(table, commandBuffer, image, anyUse(open.layout), nextUse));
    let readCapture: (() => Capture) | undefined;
    if (capture) {
      readCapture = recordReadback(this.#device, this.swapchain!, open.frame, scratch);
      transition(table, commandBuffer, image, copying, presenting);
    }
    table.endCommandBuffer(commandBuffer);
    return readCapture;
  }

  #submit(open: OpenFrame): void {
    const { imageIndex } = open.frame;
    const slot = this.#slot;
    const acquired = { semaphore: slot.acquired, stage: firstUse(this.#layout).stage };
    submitTransfers(this.#device);
    slot.submit(open.submitInfo(acquired, this.#swapchains.current!.rendered[imageIndex]!));
    slot.onDone = this.#swapchains.proofFrom(imageIndex);
    open.ended = true;
    this.#open = undefined;
  }

  #present(open: OpenFrame): void {
    this.#swapchains.present(open.frame.imageIndex);
    this.#frames++;
  }

  async #submitAndPresent(open: OpenFrame, requests: CaptureRequests, scratch: Lifetime): Promise<void> {
    const slot = this.#slot;
    const current = this.#swapchains.current!;
    const obstacle = requests.isEmpty ? undefined : captureObstacle(current.swapchain);
    if (obstacle) requests.reject(obstacle);

    const readCapture = this.#finishRecording(open, !requests.isEmpty, scratch);
    this.#submit(open);
    try {
      if (open.hasWaits) {
        await whileHeld(this.#device, slot, () => this.#waitFor([slot]));
      } else if (readCapture || presentMayBlock(this.#device)) {
        await this.#waitFor([slot]);
      }
      if (this.destroyed) {
        requests.reject(objectDestroyed('FrameLoop'));
        return;
      }
      if (readCapture) requests.resolve(readCapture());
      this.#present(open);
    } catch (error) {
      current.stale = true;
      throw error;
    }
  }

  /** Draws and presents without a turn of the event loop. A frame that needs one is given back, still open. */
  #drawAtOnce(draw: (frame: Frame) => unknown): DrawnFrame | undefined {
    try {
      const open = this.#acquireAtOnce();
      if (!open) return undefined;
      const result = draw(open.frame);
      const mustWait = isThenable(result) || open.hasWaits || !this.#captures.isEmpty || hasHeldFrames(this.#device);
      if (mustWait || this.destroyed) return { frame: open.frame, result };
      this.#finishRecording(open, false, this.#lifetime);
      this.#submit(open);
      this.#present(open);
      return undefined;
    } catch (error) {
      if (!this.destroyed) {
        this.#abandon(error);
        this.recreateSwapchain();
      }
      throw error;
    }
  }

  /** Processes the window's events. If a drag blocks that, frames are drawn from inside it until one has to wait. */
  #processEvents(
    draw: (frame: Frame) => unknown,
    goesOn: () => boolean,
  ): { isOpen: boolean; unfinished: DrawnFrame | undefined } {
    const window = this.#window;
    if (!window) return { isOpen: true, unfinished: undefined };
    if (!('whileBlocked' in window)) return { isOpen: window.processEvents(), unfinished: undefined };
    let unfinished: DrawnFrame | undefined;
    window.whileBlocked = () => {
      if (!unfinished && goesOn()) unfinished = this.#drawAtOnce(draw);
    };
    try {
      const isOpen = window.processEvents();
      return { isOpen, unfinished };
    } catch (error) {
      // The listener's error is the one to report, so the drawing's own outcome is dropped.
      Promise.resolve(unfinished?.result).catch(() => undefined);
      if (!this.destroyed) this.#abandon(error);
      throw error;
    } finally {
      window.whileBlocked = undefined;
    }
  }

  async #endAfter(frame: Frame, drawing: () => unknown): Promise<void> {
    await this.#step(async () => drawing());
    if (!this.destroyed) await this.end(frame);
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
    const isEndless = frames === undefined || frames === Infinity;
    const stopAt = isEndless ? Infinity : this.#frames + expectInteger(frames, 'run: frames');
    if (this.#state !== 'idle' || this.#open) throw invalidArgument('run: the loop is running already');
    this.#note('run-called');
    this.#isCounting = !isEndless;
    const goesOn = (): boolean => this.#frames < stopAt && !signal?.aborted && !this.destroyed;
    const origin = captureStack();
    try {
      // A caller that forgot to await goes on first. If it destroys the loop, it gets a warning.
      await Promise.resolve();
      this.#note('run-started');
      while (goesOn()) {
        const { isOpen, unfinished } = this.#processEvents(draw, goesOn);
        if (unfinished) await this.#endAfter(unfinished.frame, () => unfinished.result);
        // A listener of the window may have destroyed the loop.
        if (!isOpen || this.destroyed || this.#frames >= stopAt) break;
        const frame = await this.begin();
        if (!frame || this.destroyed) continue;
        await this.#endAfter(frame, () => draw(frame));
      }
      if (!this.destroyed) await this.#waitFor(this.#slots);
    } catch (error) {
      // The first error is the one to report: after a lost device the wait fails too.
      if (!this.destroyed) await this.#waitFor(this.#slots).catch(() => undefined);
      this.#captures.reject(error);
      throw tracedTo(origin, error);
    } finally {
      if (!this.#captures.isEmpty) this.#captures.reject(captureCancelled());
      this.#isCounting = false;
      this.#note('run-settled');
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
