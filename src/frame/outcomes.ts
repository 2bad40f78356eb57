/** What the loop does about each result of the commands that it makes for a swapchain. */
import { VulkanError } from '../errors/index.js';
import { enumName } from '../vk/enum-names.js';
import type * as vk from '../vk/namespace.js';

export type Outcome =
  | 'go-on'
  /** Ask again, after a turn of the event loop. */
  | 'wait'
  /** Go on, and make a new swapchain if that may help. */
  | 'suboptimal'
  /** Make a new swapchain, a bounded number of times. */
  | 'rebuild'
  | 'reject';

/** `create` includes the queries of the surface and the listing of the images. */
export type Step = 'create' | 'acquire' | 'present' | 'presentWait' | 'fenceWait';

type Outcomes = Partial<Record<keyof typeof vk.Result, Outcome>>;

/** What holds unless a step says otherwise. */
const usual: Outcomes = {
  SUCCESS: 'go-on',
  // Only the app can free memory, or make another device or surface.
  ERROR_OUT_OF_HOST_MEMORY: 'reject',
  ERROR_OUT_OF_DEVICE_MEMORY: 'reject',
  ERROR_DEVICE_LOST: 'reject',
  ERROR_SURFACE_LOST_KHR: 'reject',
  ERROR_VALIDATION_FAILED: 'reject',
};

const ofSwapchain: Outcomes = {
  ...usual,
  SUBOPTIMAL_KHR: 'suboptimal',
  ERROR_OUT_OF_DATE_KHR: 'rebuild',
  ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT: 'rebuild',
  ERROR_UNKNOWN: 'rebuild',
};

export const outcomes: Record<Step, Outcomes> = {
  create: {
    ...usual,
    // The table asks again by itself.
    INCOMPLETE: 'go-on',
    // The window changed between the query and the creation. Drivers say so in each of these ways.
    ERROR_INITIALIZATION_FAILED: 'rebuild',
    ERROR_OUT_OF_DATE_KHR: 'rebuild',
    ERROR_UNKNOWN: 'rebuild',
    // The old swapchains may hold what is lacking, and they are destroyed before the next try.
    ERROR_NATIVE_WINDOW_IN_USE_KHR: 'rebuild',
    ERROR_COMPRESSION_EXHAUSTED_EXT: 'rebuild',
    ERROR_OUT_OF_HOST_MEMORY: 'rebuild',
    ERROR_OUT_OF_DEVICE_MEMORY: 'rebuild',
  },
  acquire: { ...ofSwapchain, TIMEOUT: 'wait', NOT_READY: 'wait' },
  // A new swapchain has an empty timing queue, and makes up for the image that was not presented.
  present: { ...ofSwapchain, ERROR_PRESENT_TIMING_QUEUE_FULL_EXT: 'rebuild' },
  presentWait: { ...ofSwapchain, TIMEOUT: 'wait' },
  // Without its fence, nothing shows that a frame's resources are free. So every error that the wait throws is final.
  fenceWait: { ...usual, TIMEOUT: 'wait', ERROR_UNKNOWN: 'reject' },
};

/** A result that the registry does not list for the step is not guessed at. */
export function outcomeOf(step: Step, result: number): Outcome {
  const name = enumName('Result', result) as keyof Outcomes;
  return outcomes[step][name] ?? 'reject';
}

/** Whether a new swapchain may get past an error. */
export function mayPass(step: Step, error: unknown): error is VulkanError {
  if (!(error instanceof VulkanError) || error.vkResult === undefined) return false;
  return outcomeOf(step, error.vkResult) === 'rebuild';
}
