/** Which frames must be done before they are presented. */
import type { Device } from '../builders/index.js';
import * as vk from '../vk/namespace.js';
import type { Slot } from './slot.js';

/** For each device, the slots of all its loops whose frames wait for a semaphore of the app's. */
const heldSlots = new WeakMap<Device, Set<Slot>>();

function heldSlotsOf(device: Device): Set<Slot> {
  const slots = heldSlots.get(device) ?? new Set<Slot>();
  heldSlots.set(device, slots);
  return slots;
}

function isSoftware(device: Device): boolean {
  return device.physicalDevice.properties.deviceType === vk.PhysicalDeviceType.CPU;
}

/** lavapipe waits for the whole device in vkGetQueryPoolResults, so also for a frame that a timer has yet to let go. */
export function queriesMayBlock(device: Device): boolean {
  return hasHeldFrames(device) && isSoftware(device);
}

/** Whether the present of a frame with no waits of its own could still hold up the thread. */
export function presentMayBlock(device: Device): boolean {
  // A software driver's present blocks until the frame is drawn.
  if (isSoftware(device)) return true;
  // The frame may be queued behind another loop's, or depend on it.
  return hasHeldFrames(device);
}

/** Whether some frame of the device waits for a semaphore of the app's. */
export function hasHeldFrames(device: Device): boolean {
  return heldSlotsOf(device).size > 0;
}

/**
 * Runs `wait` for a frame that waits for a semaphore of the app's. Nothing may be presented before every signal that it
 * depends on is submitted (VUID-vkQueuePresentKHR-pWaitSemaphores-03268), and drivers block there until then. Only the
 * frame's end proves that: even a binary semaphore may depend on a timeline value that a timer has yet to signal.
 */
export async function whileHeld(device: Device, slot: Slot, wait: () => Promise<unknown>): Promise<void> {
  const slots = heldSlotsOf(device);
  slots.add(slot);
  try {
    await wait();
  } finally {
    slots.delete(slot);
  }
}
