/** Numbers a swapchain's images backwards, so that they are not acquired as 0, 1, 2. */
import { whenDone } from 'vkstrap';

export function acquireOrderHooks(table) {
  function mirrored(swapchain, index) {
    return table.getSwapchainImagesKHR(swapchain).length - 1 - index;
  }

  function acquired(swapchain, outcome) {
    return whenDone(outcome, ({ result, value }) => ({ result, value: mirrored(swapchain, value) }));
  }

  return {
    getSwapchainImagesKHR: (next, swapchain) => next(swapchain).toReversed(),
    acquireNextImageKHR: (next, swapchain, ...rest) => acquired(swapchain, next(swapchain, ...rest)),
    acquireNextImage2KHR: (next, info) => acquired(info.swapchain, next(info)),
    queuePresentKHR(next, queue, info) {
      const imageIndices = info.swapchains.map((swapchain, at) => mirrored(swapchain, info.imageIndices[at]));
      return next(queue, { ...info, imageIndices });
    },
    releaseSwapchainImagesKHR(next, info) {
      const imageIndices = info.imageIndices.map((index) => mirrored(info.swapchain, index));
      return next({ ...info, imageIndices });
    },
  };
}
