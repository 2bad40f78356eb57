import { types } from 'node:util';
import { Device } from '../../builders/index.js';
import { expectFunction, expectInstance } from '../../errors/arguments.js';
import { describeValue, invalidArgument, type VulkanError } from '../../errors/index.js';
import { warnOfUndefinedDepth } from '../../resources/images/contents.js';
import { frameRecording } from '../../resources/loops.js';
import { expectOutsideRendering, whileRendering } from '../../resources/renderings.js';
import * as vk from '../../vk/namespace.js';
import { planRendering } from './plan.js';
import type { Target } from './targets.js';
import type { Attachments } from './types.js';

function recordIsAsync(): VulkanError {
  return invalidArgument(
    'renderTo: record must not be async, because the rendering ends when it returns',
    'Await what you need before renderTo.',
  );
}

function cover(device: Device, commandBuffer: vk.CommandBuffer, area: vk.Rect2D = {}): void {
  const { x = 0, y = 0 } = area.offset ?? {};
  const { width = 0, height = 0 } = area.extent ?? {};
  device.vk.cmdSetViewport(commandBuffer, 0, [{ x, y, width, height, minDepth: 0, maxDepth: 1 }]);
  device.vk.cmdSetScissor(commandBuffer, 0, [area]);
}

/** Records each target's barrier. What is loaded and stored is read from `info`, because `amend` may have changed it. */
function prepareTargets(targets: readonly Target[], info: vk.RenderingInfo): void {
  const { colorAttachments, depthAttachment, stencilAttachment } = info;
  const attachments = [...(colorAttachments ?? []), depthAttachment, stencilAttachment];
  for (const { view, whole, prepare } of targets) {
    const own = attachments.filter((attachment) => attachment?.imageView === view);
    // A pass that clears only the stencil may have no use for the depth.
    const loadsAll = own.every((attachment) => attachment?.loadOp === vk.AttachmentLoadOp.LOAD);
    const loadsDepth = loadsAll && own.includes(depthAttachment);
    if (loadsDepth && whole?.isBlank) warnOfUndefinedDepth(whole.device, whole.name);
    prepare();
    const storesNothing = own.every((attachment) => attachment?.storeOp === vk.AttachmentStoreOp.DONT_CARE);
    if (own.length > 0 && storesNothing) whole?.noteDiscarded();
  }
}

/**
 * Records one dynamic rendering: the barriers of the attachments, its beginning, a viewport and scissor that cover it,
 * the commands of `record`, and its end, even if `record` throws. It gives back what `record` returns.
 *
 * Images are left as `'color'` or `'depth'`, and a Frame in COLOR_ATTACHMENT_OPTIMAL, which its loop is told.
 *
 * @example
 * ```ts
 * renderTo(device, frame.commandBuffer, { colors: [{ target: frame, clear: [0, 0, 0, 1] }] }, () => {
 *   pipeline.bind(frame.commandBuffer);
 *   device.vk.cmdDraw(frame.commandBuffer, 3, 1, 0, 0);
 * });
 * ```
 * @throws `invalid_argument`, with nothing recorded, if the device lacks `dynamicRendering` or the attachments do not fit.
 */
export function renderTo<T>(
  device: Device,
  commandBuffer: vk.CommandBuffer,
  attachments: Attachments,
  record: () => T,
): T {
  expectInstance(device, Device, 'renderTo: expected a Device');
  device.lifetime.assertAlive();
  if (typeof commandBuffer !== 'bigint' || commandBuffer === 0n) {
    throw invalidArgument(`renderTo: expected a VkCommandBuffer, got ${describeValue(commandBuffer)}`);
  }
  expectFunction(record, 'renderTo: record');
  if (types.isAsyncFunction(record)) throw recordIsAsync();
  if (!device.isFeatureEnabled('dynamicRendering')) {
    throw invalidArgument(
      'renderTo: the device was built without the feature dynamicRendering',
      'Call requireFeatures({ dynamicRendering: true }) on the PhysicalDeviceSelector, or use a render pass.',
    );
  }
  expectOutsideRendering(commandBuffer, 'renderTo');
  const { info, targets } = planRendering(device, commandBuffer, attachments);
  const frame = frameRecording(device, commandBuffer);

  prepareTargets(targets, info);
  device.vk.cmdBeginRendering(commandBuffer, info);
  try {
    cover(device, commandBuffer, info.renderArea);
    const result = whileRendering(commandBuffer, record);
    if (types.isPromise(result)) throw recordIsAsync();
    return result;
  } finally {
    // `record` may have destroyed the loop or the device, and the command buffer with it.
    const isGone = device.destroyed || frameRecording(device, commandBuffer) !== frame;
    if (!isGone) device.vk.cmdEndRendering(commandBuffer);
  }
}
