import type { Device, Queue, SwapchainBuilder } from '../builders/index.js';
import type { Overrides } from '../builders/swapchain/builder.js';
import { invalidArgument } from '../errors/index.js';
import * as vk from '../vk/namespace.js';
import type { FramePacer } from '../vk/roles.js';
import { Generation } from './generation.js';
import { ignoringFailure } from './waits.js';

/** In a long resize no swapchain lives to show that the last is free, so beyond this many the loop waits for them. */
const MOST_RETIRED = 3;
/** Some systems call every swapchain suboptimal. One that replaced a suboptimal one gets this many frames. */
const SUBOPTIMAL_PATIENCE = 120;

/** The current swapchain of a loop, and the old ones until they can be freed. */
export class Swapchains {
  current: Generation | undefined;
  #retired: Generation[] = [];
  /** How many frames the current swapchain keeps going for once it is called suboptimal. */
  #patience = 0;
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
    return `${size?.width}x${size?.height}`;
  }

  get needsRecreation(): boolean {
    const { current } = this;
    if (!current || current.stale) return true;
    if (current.suboptimal && current.presents >= this.#patience) return true;
    return current.windowSize !== this.#windowSize();
  }

  /** The GPU must be done with every frame. False if there can be no swapchain just now. */
  recreate(): boolean {
    const old = this.current;
    if (old) old.stale = true;
    const size = this.#windowSize();
    const built = this.#builder.buildFor({ ...this.#overrides, old: old?.swapchain });
    if (!built.ok) {
      // The window can change again between the query and the creation.
      const { code, vkResult } = built.error;
      if (code === 'surface_zero_extent' || vkResult === vk.Result.ERROR_OUT_OF_DATE_KHR) return false;
      throw built.error;
    }
    if (built.value.imageViews.length === 0) {
      built.value.destroy();
      throw invalidArgument('FrameLoop needs a view of each image, which deferred memory allocation rules out');
    }
    this.current = new Generation(this.#device, built.value, size, this.#pacer);
    const wasOnlySuboptimal = old?.suboptimal && old.windowSize === size;
    this.#patience = wasOnlySuboptimal ? SUBOPTIMAL_PATIENCE : 0;
    if (old) this.#retired.push(old);
    if (this.#retired.length > MOST_RETIRED) this.#drain(this.#retired.splice(0));
    return true;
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

  destroy(): void {
    this.#pacer?.destroy();
    const all = [...this.#retired];
    if (this.current) all.push(this.current);
    this.#drain(all);
  }
}
