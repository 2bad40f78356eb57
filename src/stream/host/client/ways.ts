/** How each command travels. */
import type { Command } from '../../../vk/schema.js';

/**
 * - `gather`: it is sent with whatever comes next.
 * - `post`: it is sent at once, as another thread may depend on it, and nobody waits.
 * - `wait`: the thread waits for the answer.
 */
export type Way = 'gather' | 'post' | 'wait';

/** The commands on a frame's path that have a VkResult, but fail only when memory runs out or the device is lost. */
const RARELY_FAIL =
  /^((begin|end|reset)Command(Buffer|Pool)|reset(Fences|DescriptorPool)|queueSubmit2?|flushMappedMemoryRanges)$/;
/** Every message has to have come before these return, as nobody may be listening afterwards. */
const LAST_CHANCES = /^destroy(Instance|Device|DebugUtilsMessengerEXT|DebugReportCallbackEXT)$/;
/** A program expects its own message to have been delivered. */
const SENDS_MESSAGE = /^(submitDebugUtilsMessageEXT|debugReportMessageEXT)$/;

export function wayOf({ name, returns, fields }: Command): Way {
  const givesNothing = !returns && !fields.some(({ written }) => written);
  if (LAST_CHANCES.test(name) || SENDS_MESSAGE.test(name)) return 'wait';
  if (givesNothing) return name.startsWith('cmd') ? 'gather' : 'post';
  return RARELY_FAIL.test(name) ? 'post' : 'wait';
}

/** Whether it only gives something up, which a lost host has done already. */
export function onlyReleases({ name }: Command): boolean {
  return /^(destroy|free|unmap)/.test(name);
}

/** Whether it waits for a signal, and changes nothing. */
export function waitsForSignal({ name }: Command): boolean {
  return /^wait(ForFences|Semaphores|ForPresent)/.test(name);
}
