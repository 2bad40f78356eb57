import { SwapchainBuilder, type Queue, type Swapchain } from '../builders/index.js';
import { isShared } from '../builders/swapchain/plan.js';
import { expectFunction, expectInstance, expectInteger, expectObject } from '../errors/arguments.js';
import { attempt, invalidArgument, objectDestroyed, type Result } from '../errors/index.js';
import { captureStack } from '../errors/stack.js';
import { tracedTo } from '../errors/vulkan-error.js';
import { log } from '../validation/log.js';
import { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';
import { Acquirer } from './acquirer.js';
import { captureCancelled } from './capture-requests.js';
import type { Capture } from '../offscreen/capture.js';
import { stepFor, type Deferrable } from './deferred.js';
import { processEvents } from './drag.js';
import type { Frame } from './frame.js';
import { checkOptions, type FrameLoopOptions, type FrameWindow, type RunOptions } from './options.js';
import { Presenter, type LoopParts } from './presenter.js';
import { chooseQueues } from './queues.js';
import { Slots } from './slots.js';
import { stalls } from './stalls.js';
import { isInStep, stateAfter, type LoopEvent, type LoopState } from './state.js';
import { Swapchains } from './swapchains.js';
import { ignoringFailure, nextTurn } from './waits.js';

/** Acquires, submits and presents frames, and replaces the swapchain whenever the window asks for it. */
export class FrameLoop {
  /** The queue that frames are submitted to. */
  readonly queue: Queue;
  /** The queue that presents them. */
  readonly presentQueue: Queue;
  /** How many frames the GPU may be working on at once. */
  readonly framesInFlight: number;
  readonly #lifetime: Lifetime;
  readonly #window: FrameWindow | undefined;
  readonly #parts: LoopParts;
  readonly #acquirer: Acquirer;
  readonly #presenter: Presenter;
  #state: LoopState = 'idle';

  private constructor(options: FrameLoopOptions, lifetime: Lifetime) {
    const { window, device, swapchain: builder = new SwapchainBuilder(device), framesInFlight = 2 } = options;
    const surface = builder.requireSurface();
    this.#lifetime = lifetime.within(device.lifetime).within(surface.lifetime).within(window?.lifetime);
    this.#window = window;
    const layout = options.layout ?? vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL;
    this.framesInFlight = framesInFlight;
    const { queue, presentQueue } = chooseQueues(options, surface);
    this.queue = queue;
    this.presentQueue = presentQueue;

    const { COLOR_ATTACHMENT, TRANSFER_DST, TRANSFER_SRC } = vk.ImageUsageFlags;
    const usage = COLOR_ATTACHMENT | (layout === vk.ImageLayout.TRANSFER_DST_OPTIMAL ? TRANSFER_DST : 0);
    const families = [this.queue.familyIndex, this.presentQueue.familyIndex];
    const slots = new Slots(device, queue, framesInFlight, lifetime);
    const overrides = { surface, families, usage, optionalUsage: TRANSFER_SRC, owner: lifetime };
    const swapchains = new Swapchains(device, builder, overrides, presentQueue);
    this.#parts = { device, lifetime, slots, swapchains };
    this.#presenter = new Presenter(this.#parts, layout, window);
    this.#acquirer = new Acquirer(this.#parts, this.#presenter, window);
    lifetime.defer(() => slots.close());
    lifetime.first = () => {
      if (this.#state === 'starting') log.warn(stalls.unawaited);
      this.#presenter.abandon(objectDestroyed('FrameLoop'));
      ignoringFailure(() => device.vk.queueWaitIdle(queue.handle));
      swapchains.destroy();
    };
    swapchains.start();
    if (this.swapchain && isShared(this.swapchain.presentMode)) {
      throw invalidArgument(
        'FrameLoop does not drive the shared-image present modes',
        'Build that swapchain, and present it yourself.',
      );
    }
  }

  /**
   * Makes a loop and, unless the window has no area, its first swapchain.
   * @returns The loop, or the errors of {@link SwapchainBuilder.build} other than `surface_zero_extent`. It also fails
   * with `queue_unavailable` if no queue can draw, and with `call_failed` if another Vulkan call fails.
   * @throws `invalid_argument` if an option is unknown or wrong.
   * @example
   * ```ts
   * using loop = FrameLoop.create({ window, device }).unwrap();
   * ```
   */
  static create(options: FrameLoopOptions): Result<FrameLoop> {
    const lifetime = new Lifetime('FrameLoop');
    return attempt('call_failed', () => lifetime.build(() => new FrameLoop(checkOptions(options), lifetime)));
  }

  /**
   * The current swapchain, which belongs to the loop. There is none until the window has had an area.
   * While the driver refuses a new one, this is the last one, destroyed.
   */
  get swapchain(): Swapchain | undefined {
    return this.#parts.swapchains.current?.swapchain;
  }

  /** The format of the frames, for making pipelines before the first. */
  get format(): vk.Format {
    this.#lifetime.assertAlive();
    return this.#parts.swapchains.format;
  }

  /** How many frames have been presented, or held back from a hidden window. */
  get frameCount(): number {
    return this.#presenter.frames;
  }

  /** The GPU's milliseconds for each name of {@link Frame.measure}, in the latest frame that it has finished. */
  get timings(): Readonly<Record<string, number>> {
    return this.#parts.slots.timings;
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.#lifetime.ended;
  }

  /**
   * Calls `listener` before the next frame, and before the first frame of each new swapchain. After a change the GPU is
   * done with all of the loop's frames, so what depends on the size can be destroyed. Returns a function that undoes this.
   * @example
   * ```ts
   * loop.onSwapchain(({ extent }) => console.log(`Frames are now ${extent.width} by ${extent.height} pixels.`));
   * ```
   */
  onSwapchain(listener: (swapchain: Swapchain) => void): () => void {
    return this.#acquirer.listen(expectFunction(listener, 'onSwapchain'));
  }

  /** Has the next frame get a new swapchain, as after changing the builder's present mode. */
  recreateSwapchain(): void {
    this.#lifetime.assertAlive();
    this.#parts.swapchains.markStale();
  }

  /**
   * The pixels of the frame being recorded, or else of the next. It resolves when that frame ends, so do not await it there.
   * If `run` ends first, it rejects with `capture_cancelled`.
   * @throws It rejects with `required_usage_not_supported` if the surface does not let its images be read, and with
   * `swapchain_option_not_supported` if their format cannot be captured.
   * @example
   * ```ts
   * const picture = loop.capture();
   * await loop.run(draw, { frames: 1 });
   * await (await picture).savePng('frame.png');
   * ```
   */
  capture(): Promise<Capture> {
    this.#lifetime.assertAlive();
    return this.#presenter.captures.add(this.#presenter.open !== undefined);
  }

  /**
   * Destroys a thing, or calls a function, once the GPU is done with the frames in flight and the one being recorded.
   * If there are none, that is at once. It happens before `run` settles, and at the latest when the loop is destroyed.
   *
   * @example
   * loop.defer(vertices);
   */
  defer(thing: Deferrable): void {
    this.#parts.slots.defer(stepFor(thing));
  }

  #note(event: LoopEvent): void {
    this.#state = stateAfter(this.#state, event);
  }

  /** Runs a step, and drops the open frame if that fails. */
  async #step<T>(work: () => Promise<T>): Promise<T> {
    this.#note('step-started');
    const origin = captureStack();
    try {
      return await work();
    } catch (error) {
      this.#presenter.abandon(error);
      throw tracedTo(origin, error);
    } finally {
      this.#note('step-settled');
    }
  }

  /**
   * Starts a frame, for an app with a loop of its own; that app processes the window's events itself.
   * Gives null, after a short wait, when there is nothing to draw on just now: process events and try again.
   * @throws It rejects with `invalid_argument` if the last frame has not ended, and with `call_failed` if a Vulkan call
   * fails.
   * @example
   * ```ts
   * while (window.processEvents()) {
   *   const frame = await loop.begin();
   *   if (!frame) continue;
   *   draw(frame);
   *   await loop.end(frame);
   * }
   * ```
   */
  async begin(): Promise<Frame | null> {
    this.#lifetime.assertAlive();
    if (this.#presenter.open || isInStep(this.#state)) {
      throw invalidArgument('begin: the last frame has not ended', 'Await end(frame) first.');
    }
    return this.#step(async () => {
      await nextTurn();
      return this.destroyed ? null : this.#acquirer.acquire();
    });
  }

  /**
   * Submits and presents the frame that {@link begin} gave.
   * @throws It rejects with `invalid_argument` for any other frame, and with `call_failed` if a Vulkan call fails.
   */
  async end(frame: Frame): Promise<void> {
    this.#lifetime.assertAlive();
    const open = this.#presenter.open;
    if (!open || open.frame !== frame) {
      throw invalidArgument('end: this is not the frame that begin gave last, or it has ended');
    }
    await this.#step(() => this.#presenter.end(open));
  }

  async #endAfter(frame: Frame, drawing: () => unknown): Promise<void> {
    await this.#step(async () => drawing());
    if (!this.destroyed) await this.end(frame);
  }

  /**
   * Processes the window's events and draws frames, until the window is closed, the loop is destroyed or an option says so.
   * When it settles, the GPU is done with every frame, so what they used can be destroyed. It may be called again.
   * @throws It rejects with what `draw` or a listener throws, with `invalid_argument` if the loop is running already,
   * and with `call_failed` if a Vulkan call fails, as when the device is lost.
   * @example
   * ```ts
   * await loop.run((frame) => {
   *   renderTo(device, frame.commandBuffer, { colors: [{ target: frame, clear: [0, 0, 1, 1] }] }, () => draw(frame));
   * });
   * ```
   */
  async run(draw: (frame: Frame) => unknown, options: RunOptions = {}): Promise<void> {
    this.#lifetime.assertAlive();
    expectFunction(draw, 'run');
    const { frames, signal } = expectObject(options, 'run', ['frames', 'signal']);
    if (signal !== undefined) expectInstance(signal, AbortSignal, 'run: expected signal to be an AbortSignal');
    const isEndless = frames === undefined || frames === Infinity;
    const stopAt = isEndless ? Infinity : this.#presenter.frames + expectInteger(frames, 'run: frames');
    if (this.#state !== 'idle' || this.#presenter.open) throw invalidArgument('run: the loop is running already');
    this.#note('run-called');
    this.#acquirer.isCounting = !isEndless;
    const goesOn = (): boolean => this.#presenter.frames < stopAt && !signal?.aborted && !this.destroyed;
    const run = { parts: this.#parts, acquirer: this.#acquirer, presenter: this.#presenter, draw, goesOn };
    const origin = captureStack();
    try {
      // A caller that forgot to await goes on first. If it destroys the loop, it gets a warning.
      await Promise.resolve();
      this.#note('run-started');
      while (goesOn()) {
        const { isOpen, unfinished } = processEvents(this.#window, run);
        if (unfinished) await this.#endAfter(unfinished.frame, () => unfinished.result);
        // A listener of the window may have destroyed the loop.
        if (!isOpen || this.destroyed || this.#presenter.frames >= stopAt) break;
        const frame = await this.begin();
        if (!frame || this.destroyed) continue;
        await this.#endAfter(frame, () => draw(frame));
      }
      await this.#parts.slots.drain();
    } catch (error) {
      // The first error is the one to report: after a lost device the wait fails too.
      await this.#parts.slots.drain().catch(() => undefined);
      this.#presenter.captures.reject(error);
      throw tracedTo(origin, error);
    } finally {
      if (!this.#presenter.captures.isEmpty) this.#presenter.captures.reject(captureCancelled());
      this.#acquirer.isCounting = false;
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
