/** When another swapchain is worth making, and when it is not. Nothing here calls Vulkan. */
import { VulkanError } from '../errors/index.js';
import { log } from '../validation/log.js';
import { stalls } from './stalls.js';

export const MOST_SETBACKS = 100;
/** So many tries follow each other at once. The loop pauses before each later one. */
export const QUICK_TRIES = 3;

/** Counts the failures since a frame was last presented. */
export class Setbacks {
  #count = 0;
  #surface = '';

  get callForPause(): boolean {
    return this.#count >= QUICK_TRIES;
  }

  clear(): void {
    this.#count = 0;
  }

  /** Throws after too many. A surface that has changed starts the count again, as a drag may last for any time. */
  add(error: VulkanError, surface: string): void {
    if (surface !== this.#surface) this.clear();
    this.#surface = surface;
    this.#count++;
    if (this.#count < MOST_SETBACKS) return;
    this.clear();
    const { code, summary, vkResult, location } = error;
    throw new VulkanError(code, summary, {
      vkResult,
      location,
      reasons: [`${MOST_SETBACKS} tries at a swapchain failed in a row, while the window stayed as it was`],
      hint: 'Make a new window and surface, or try another GPU or driver.',
      cause: error,
    });
  }
}

/** How many `begin`s in a row wait in vain before a swapchain counts as stuck. */
export const MOST_MISSES = 40;
const MOST_RESCUES = 3;

/** Counts the waits for an image that came to nothing. It never rejects: a hidden window may rightly get no images. */
export class Drought {
  #misses = 0;

  /** Whether new swapchains have not helped, so that the loop should idle between its tries. */
  get isLasting(): boolean {
    return this.#misses >= MOST_MISSES * 2;
  }

  clear(): void {
    this.#misses = 0;
  }

  /** Gives whether to replace the swapchain. */
  addMiss(): boolean {
    this.#misses++;
    if (this.#misses === MOST_MISSES * 2) log.warn(stalls.noImage);
    return this.#misses % MOST_MISSES === 0 && this.#misses <= MOST_MISSES * MOST_RESCUES;
  }
}

const CALM_STEP = 4;

/**
 * How many optimal frames in a row the next swapchain must show before SUBOPTIMAL counts as news. Some systems call
 * every swapchain suboptimal, always or now and then, so the number grows with each one that was replaced for that alone.
 */
export function calmAfterSuboptimal(calm: number, surfaceChanged: boolean): number {
  if (surfaceChanged) return Math.min(calm, CALM_STEP);
  return Math.max(calm, 1) * CALM_STEP;
}
