import { SwapchainBuilder } from 'vkstrap';
import { loopOn } from '../support/loops.js';

/** A validated device with a headless swapchain of two images, and no loop. `checks` is off, so that mistakes reach the layer. */
export function swapchainOn(driver, features = {}) {
  const { loop, ...made } = loopOn(driver, {
    instance: (builder) => builder.enableChecks(false),
    select: (selector) => selector.requireFeatures(features),
  });
  loop.destroy();
  const { device } = made;
  const builder = new SwapchainBuilder(device).setRequiredMinImageCount(2);
  return { ...made, builder, swapchain: builder.build().unwrap(), table: device.vk, queue: device.queues[0].handle };
}
