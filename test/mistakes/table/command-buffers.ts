import { after, before, drop, inCompute, inDraw, repeat, replace } from '../support/edits.js';

const wait = 'gpu.waitForFences(';
const draw = 'gpu.cmdDrawIndexed(';
const copy = 'gpu.cmdCopyBuffer(commands, pixels.buffer, material.buffer, [{ size: 4 }]);';

export const lifeCycle = [
  inCompute('recording without beginning', drop('gpu.beginCommandBuffer('), /beginCommandBuffer/i),
  inCompute('beginning twice', repeat('gpu.beginCommandBuffer('), /vkBeginCommandBuffer.*(recording|already)/),
  inCompute('submitting without ending', drop('gpu.endCommandBuffer('), /vkQueueSubmit.*endCommandBuffer/i),
  inCompute('ending twice', repeat('gpu.endCommandBuffer('), /vkEndCommandBuffer.*(record|ended)/),
  inCompute(
    'recording after the end',
    after('gpu.endCommandBuffer(', 'gpu.cmdDispatch(commands, 1, 1, 1);'),
    /vkCmdDispatch.*(record|begin|ended)/i,
  ),
  inCompute(
    'submitting after a reset of the pool',
    before('gpu.queueSubmit(', 'gpu.resetCommandPool(commandPool, 0);'),
    /vkQueueSubmit.*(record|reset)/,
  ),
  inCompute(
    'submitting a one-time buffer again',
    after(wait, 'gpu.queueSubmit(queue.handle, [{ commandBuffers: [commands] }], null); gpu.deviceWaitIdle();'),
    /ONE_TIME_SUBMIT/,
  ),
  inCompute(
    'resetting a buffer whose pool does not allow it',
    after(wait, 'gpu.resetCommandBuffer(commands, 0);'),
    /RESET_COMMAND_BUFFER/,
  ),
  inCompute(
    'recording again where the pool does not allow it',
    after(wait, 'gpu.beginCommandBuffer(commands, {});'),
    /RESET_COMMAND_BUFFER/,
  ),
  inCompute(
    'a secondary buffer in place of a primary',
    replace('commandBufferCount: 1', 'commandBufferCount: 1, level: 1'),
    /secondary|inheritanceInfo/i,
  ),
  inCompute(
    'submitting a freed buffer',
    before('gpu.queueSubmit(', 'gpu.freeCommandBuffers(commandPool, [commands]);'),
    /vkQueueSubmit.*(freed|destroyed)/,
  ),
  inDraw(
    "beginning the frame's buffer",
    before('gpu.cmdBeginRendering(', 'gpu.beginCommandBuffer(commands, {});'),
    /vkBeginCommandBuffer.*(recording|already)/,
  ),
  inDraw(
    "ending the frame's buffer",
    after('gpu.cmdEndRendering(', 'gpu.endCommandBuffer(commands);'),
    /beginCommandBuffer|recording|ended/i,
  ),
];

export const rendering = [
  inDraw('drawing outside rendering', drop('gpu.cmdBeginRendering('), /vkCmdDrawIndexed.*render/i),
  inDraw('beginning rendering twice', repeat('gpu.cmdBeginRendering('), /vkCmdBeginRendering.*(inside|already)/),
  inDraw('not ending rendering', drop('gpu.cmdEndRendering('), /endRendering|render pass/i),
  inDraw('ending rendering twice', repeat('gpu.cmdEndRendering('), /vkCmdEndRendering.*render/i),
  inDraw(
    'ending rendering as a render pass',
    replace('gpu.cmdEndRendering(', 'gpu.cmdEndRenderPass('),
    /vkCmdEndRenderPass.*rendering/i,
  ),
  inDraw('copying inside rendering', before(draw, copy), /vkCmdCopyBuffer.*render/i),
  inDraw(
    'dispatching inside rendering',
    before(draw, 'gpu.cmdDispatch(commands, 1, 1, 1);'),
    /vkCmdDispatch.*(render|pipeline)/i,
  ),
  inDraw(
    'a transition inside rendering',
    before(draw, 'transition(commands, texture, colorRange, 0, Layout.GENERAL);'),
    /vkCmdPipelineBarrier2.*render/i,
  ),
  inDraw(
    'a render area beyond the attachments',
    replace('renderArea: { extent }', 'renderArea: { extent: { width: 800, height: 600 } }'),
    /render ?area/i,
  ),
  inDraw(
    'a depth buffer smaller than the window',
    replace('width: 16, height: 16, depth', 'width: 4, height: 4, depth'),
    /render ?area/i,
  ),
  inDraw(
    'the depth view as the colour attachment',
    replace('imageView: view,', 'imageView: depthView,'),
    /COLOR_ATTACHMENT|colorAttachments/,
  ),
  inDraw('an image where a view belongs', replace('imageView: depthView', 'imageView: depth'), /imageView.*VkImage/),
];
