import type { Device, Queue, SwapchainBuilder } from '../builders/index.js';
import type { Overrides } from '../builders/swapchain/builder.js';
import { attempt, invalidArgument, type VulkanError } from '../errors/index.js';
import * as vk from '../vk/namespace.js';
import type { FramePacer } from '../vk/roles.js';
import { Generation, type Circumstances } from './generation.js';
import { mayPass } from './outcomes.js';
import { calmAfterSuboptimal, Drought, QUICK_TRIES, Setbacks } from './patience.js';
import { ignoringFailure } from './waits.js';

/** In a long resize no swapchain lives to show that the last is free, so beyond this many the loop waits for them. */
const MOST_RETIRED = 3;
const UNKNOWN_SIZE = 'unknown';

/** The current swapchain of a loop, and the old ones until they can be freed. */
export class Swapchains {
  current: Generation | undefined;
  readonly setbacks = new Setbacks();
  readonly drought = new Drought();
  #retired: Generation[] = [];
  /** See {@link calmAfterSuboptimal}. */
  #calmNeeded = 0;
  #latestSurface = '';
  readonly #pacer: FramePacer | undefined;
  readonly #device: Device;
  readonly #builder: SwapchainBuilder;
  readonly #overrides: Omit<Overrides, 'old'>;
  readonly #presentQueue: Queue;

  constructor(device: Device, builder: SwapchainBuilder, overrides: Omit<Overrides, 'old'>, presentQueue: Queue) {
    this.#device = device;
    this.#builder = builder;
    this.#overrides = overrides;
    this.#presentQueue = presentQueue;
    this.#pacer = overrides.surface.makePacer?.();
  }

  get format(): vk.Format {
    return this.current?.swapchain.format ?? this.#builder.formatFor({ ...this.#overrides, old: undefined });
  }

  /** On Wayland nothing goes out of date, so the window's size is compared as well. */
  #windowSize(): string {
    const size = this.#overrides.surface.getPixelSize?.();
    return size ? `${size.width}x${size.height}` : UNKNOWN_SIZE;
  }

  #querySurface(): string {
    const { instance, physicalDevice } = this.#device;
    const { currentExtent, currentTransform } = instance.vk.getPhysicalDeviceSurfaceCapabilitiesKHR(
      physicalDevice.handle,
      this.#overrides.surface.handle,
    );
    this.#latestSurface = `${currentExtent.width}x${currentExtent.height} ${currentTransform}`;
    return this.#latestSurface;
  }

  #surfaceHasChanged({ madeIn }: Generation): boolean {
    try {
      return this.#querySurface() !== madeIn.surface;
    } catch (error) {
      // The swapchain still works, and the next frame asks again.
      if (mayPass('create', error)) return false;
      throw error;
    }
  }

  /** Has the next frame get a new swapchain. */
  markStale(): void {
    if (this.current) this.current.stale = true;
  }

  needsRecreation(): boolean {
    const { current } = this;
    if (!current || current.stale) return true;
    const windowSize = this.#windowSize();
    if (windowSize !== current.madeIn.windowSize) return true;
    if (current.suboptimal && current.longestCalm >= this.#calmNeeded) return true;
    // A driver need not report a resize, so the surface is asked where no window tells its size.
    const mayHaveChanged = current.suboptimal || windowSize === UNKNOWN_SIZE;
    return mayHaveChanged && this.#surfaceHasChanged(current);
  }

  /** Makes the first swapchain. Nothing can pause here, so the tries are few. */
  start(): void {
    let error: VulkanError | undefined;
    for (let tries = 0; tries < QUICK_TRIES; tries++) {
      error = this.#tryToReplace();
      if (!error || error.code === 'surface_zero_extent') return;
    }
    // That result can only mean a window in motion, which the first frame will catch up with.
    if (error?.vkResult !== vk.Result.ERROR_OUT_OF_DATE_KHR) throw error;
  }

  /** The GPU must be done with every frame. False if there can be no swapchain just now. */
  recreate(): boolean {
    const old = this.current;
    const earlierFailure = old?.failure;
    if (old) {
      old.stale = true;
      old.failure = undefined;
    }
    if (earlierFailure) this.#addSetback(earlierFailure);
    const error = this.#tryToReplace();
    if (error && error.code !== 'surface_zero_extent') this.#addSetback(error);
    return !error;
  }

  #addSetback(error: VulkanError): void {
    this.setbacks.add(error, `${this.#windowSize()} ${this.#latestSurface}`);
  }

  /** Gives an error that may pass, and throws any other. */
  #tryToReplace(): VulkanError | undefined {
    const old = this.current;
    const made = attempt('failed_query_surface_support_details', () => this.#make());
    if (made.ok) {
      this.current = made.value;
      if (old) this.#retire(old, made.value.madeIn);
      return undefined;
    }
    const { error } = made;
    if (error.code !== 'surface_zero_extent' && !mayPass('create', error)) throw made.error;
    // A failed creation retires the old swapchain too. The next try cannot name it, yet it may still hold the window.
    if (old?.swapchain.retired) this.#drainAll();
    return error;
  }

  #make(): Generation {
    // These come first: a change during the creation then shows as a difference.
    const madeIn = { windowSize: this.#windowSize(), surface: this.#querySurface() };
    const swapchain = this.#builder.buildFor({ ...this.#overrides, old: this.current?.swapchain }).unwrap();
    if (swapchain.imageViews.length === 0) {
      swapchain.destroy();
      throw invalidArgument('FrameLoop needs a view of each image, which deferred memory allocation rules out');
    }
    return new Generation(this.#device, swapchain, madeIn, this.#pacer);
  }

  #retire(old: Generation, now: Circumstances): void {
    if (old.suboptimal) {
      const changed = old.madeIn.windowSize !== now.windowSize || old.madeIn.surface !== now.surface;
      this.#calmNeeded = calmAfterSuboptimal(this.#calmNeeded, changed);
    }
    if (!old.swapchain.destroyed) this.#retired.push(old);
    if (this.#retired.length > MOST_RETIRED) this.#drain(this.#retired.splice(0));
  }

  present(imageIndex: number): void {
    const current = this.current!;
    current.present(this.#presentQueue, imageIndex);
    this.drought.clear();
    if (!current.failure) this.setbacks.clear();
  }

  /** Frees the old swapchains whose present fences have come. */
  collect(): void {
    if (this.#retired.length > 0) this.#free(this.#retired.filter((generation) => generation.released));
  }

  /**
   * What to do once a frame on this image has run. An image that comes back shows that its last present is over,
   * and with it those of every older swapchain.
   */
  proofFrom(imageIndex: number): (() => void) | undefined {
    if (this.#retired.length === 0 || !this.current!.presented.has(imageIndex)) return undefined;
    const older = this.#retired.filter((generation) => !generation.usesFences);
    return () => this.#free(older);
  }

  #free(generations: Generation[]): void {
    this.#retired = this.#retired.filter((generation) => !generations.includes(generation));
    for (const { swapchain } of generations) swapchain.destroy();
  }

  /** Frees swapchains without proof that they are free, after waiting as well as it can. */
  #drain(generations: Generation[]): void {
    ignoringFailure(() => this.#device.vk.queueWaitIdle(this.#presentQueue.handle));
    for (const generation of generations) generation.awaitRelease();
    this.#free(generations);
  }

  #drainAll(): void {
    const all = [...this.#retired];
    if (this.current && !this.current.swapchain.destroyed) all.push(this.current);
    this.#drain(all);
  }

  destroy(): void {
    this.#pacer?.destroy();
    this.#drainAll();
  }
}
