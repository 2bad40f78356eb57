import type { Queue } from '../builders/index.js';
import type { Overrides } from '../builders/swapchain/builder.js';
import { VulkanError } from '../errors/index.js';
import * as vk from '../vk/namespace.js';
import type { FrameLoopOptions } from './options.js';

/** The queues that the options name. For those that they leave out, one queue does both jobs if it can. */
export function chooseQueues(
  options: FrameLoopOptions,
  surface: Overrides['surface'],
): { queue: Queue; presentQueue: Queue } {
  const { device } = options;
  const { GRAPHICS } = vk.QueueFlags;
  const canPresent = ({ familyIndex }: Queue): boolean =>
    device.physicalDevice.facts.presents(familyIndex, surface.handle);

  const presenting = device.getPresentQueue(surface).unwrap();
  const presentingCanDraw = (presenting.flags & GRAPHICS) !== 0;
  const queue = options.queue ?? (presentingCanDraw ? presenting : device.getFirstQueue(GRAPHICS).unwrap());
  const presentQueue = options.presentQueue ?? (canPresent(queue) ? queue : presenting);
  if (!canPresent(presentQueue)) {
    throw new VulkanError('queue_unavailable', 'presentQueue cannot present to the surface', {
      hint: 'Leave it out, and the loop finds one.',
    });
  }
  return { queue, presentQueue };
}
