import type { Swapchain } from '../builders/index.js';
import { tookEffect } from '../vk/callbacks/pending.js';
import type { Frame, OpenFrame } from './frame.js';
import type { Generation } from './generation.js';
import type { FrameWindow } from './options.js';
import type { LoopParts, Presenter } from './presenter.js';
import { inSlices, SLICE_NS } from './waits.js';

/** How long `begin` waits for an image before it lets the caller look at the window's events again. */
const PATIENCE_MS = 50;
/** How long a frame during a drag waits for the GPU. The drag itself stands still meanwhile. */
const BLOCKED_PATIENCE_NS = 16 * SLICE_NS;
/** How long `begin` sleeps when there is nothing to draw on. */
const IDLE_MS = 25;

type Listener = (swapchain: Swapchain) => void;

/** What `begin` gives when there is nothing to draw on. It sleeps first, so that the caller's loop does not spin. */
function noFrame(): Promise<null> {
  return new Promise((resolve) => setTimeout(resolve, IDLE_MS, null));
}

/** Gets what a frame needs before it can be opened: a free slot, a swapchain that fits the window, and an image. */
export class Acquirer {
  /** Whether `run` is to stop after a number of frames. */
  isCounting = false;
  readonly #parts: LoopParts;
  readonly #presenter: Presenter;
  readonly #window: FrameWindow | undefined;
  readonly #listeners = new Set<Listener>();
  /** The listeners that have not yet seen the current swapchain. */
  #untold = new Set<Listener>();
  #remappings: number | undefined;

  constructor(parts: LoopParts, presenter: Presenter, window: FrameWindow | undefined) {
    this.#parts = parts;
    this.#presenter = presenter;
    this.#window = window;
    this.#remappings = window?.remappings;
  }

  /** Gives the function that undoes it. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    this.#untold.add(listener);
    return () => {
      this.#listeners.delete(listener);
      this.#untold.delete(listener);
    };
  }

  /** A capture, or a run of so many frames, would never end if a covered window got none. */
  get #isIdle(): boolean {
    if (this.#window?.isMinimized) return true;
    const frameIsAwaited = this.isCounting || !this.#presenter.captures.isEmpty;
    return this.#window?.isOutOfSight === true && !frameIsAwaited;
  }

  /** Every wait, listener and deferred step may end with the loop destroyed. */
  async acquire(): Promise<Frame | null> {
    const { lifetime, slots, swapchains } = this.#parts;
    const deadline = performance.now() + PATIENCE_MS;
    const giveUp = (): boolean => lifetime.ended || performance.now() > deadline;
    if (this.#isIdle) {
      slots.collectWhileIdle();
      return noFrame();
    }

    const slotIsFree = await slots.waitFor([this.#presenter.slot], giveUp);
    slots.collect();
    if (!slotIsFree || lifetime.ended) return null;

    this.#followRemapping();
    if (swapchains.needsRecreation()) {
      const pauses = swapchains.setbacks.callForPause;
      if (pauses) await noFrame();
      if (lifetime.ended) return null;
      const allAreFree = await slots.waitFor(slots.all, giveUp);
      if (!allAreFree || lifetime.ended) return null;
      if (!this.#recreate()) return pauses ? null : noFrame();
    }
    const current = swapchains.current!;
    this.#tellListeners(current.swapchain);
    if (lifetime.ended) return null;
    swapchains.collect();

    if (current.isHidden) return noFrame();
    const isWanted = await inSlices(() => current.isWanted(), giveUp);
    if (!isWanted || lifetime.ended) return null;
    // Pacing is a courtesy: a hidden window may never show the present that it waits for.
    await inSlices(() => current.caughtUp(slots.all.length), giveUp);
    if (lifetime.ended) return null;

    const answered = await inSlices(() => this.#tryImage(current), giveUp);
    if (!answered && !lifetime.ended) return this.#missImage(current);
    return this.#presenter.open?.frame ?? null;
  }

  /** Like `acquire`, for when the event loop cannot turn. It gives up where that would wait for long. */
  acquireAtOnce(): OpenFrame | undefined {
    const { lifetime, slots, swapchains } = this.#parts;
    if (lifetime.ended || this.#presenter.open || this.#isIdle) return undefined;
    if (!slots.areDone(BLOCKED_PATIENCE_NS)) return undefined;
    slots.collect();
    if (lifetime.ended) return undefined;
    if (swapchains.needsRecreation()) {
      if (swapchains.setbacks.callForPause || !this.#recreate()) return undefined;
    }
    const current = swapchains.current!;
    this.#tellListeners(current.swapchain);
    if (lifetime.ended) return undefined;
    swapchains.collect();
    if (current.isWanted()) this.#tryImage(current);
    return this.#presenter.open;
  }

  #followRemapping(): void {
    const remappings = this.#window?.remappings;
    if (remappings !== this.#remappings) this.#parts.swapchains.markStale();
    this.#remappings = remappings;
  }

  #recreate(): boolean {
    const recreated = this.#parts.swapchains.recreate();
    if (recreated) this.#untold = new Set(this.#listeners);
    return recreated;
  }

  /** A swapchain is not to blame for giving no image while the GPU still has the earlier frames. */
  #missImage(current: Generation): Promise<null> | null {
    const { drought } = this.#parts.swapchains;
    const gpuIsDone = this.#parts.slots.areDone(0);
    if (gpuIsDone && drought.addMiss()) current.stale = true;
    return drought.isLasting ? noFrame() : null;
  }

  /** A listener may destroy the loop, and then the others are not called. */
  #tellListeners(swapchain: Swapchain): void {
    for (const listener of this.#untold) {
      this.#untold.delete(listener);
      listener(swapchain);
      if (this.#parts.lifetime.ended) return;
    }
  }

  /** Opens a frame if an image comes within a slice. False if it is worth trying again. */
  #tryImage(current: Generation): boolean {
    if (current.stale) return true;
    let imageIndex;
    try {
      imageIndex = current.acquire(this.#presenter.slot.acquired);
    } catch (error) {
      if (tookEffect(error)) this.#presenter.giveUpImage();
      throw error;
    }
    if (imageIndex === undefined) return current.stale;
    this.#presenter.openFrame(current.swapchain, imageIndex);
    return true;
  }
}
