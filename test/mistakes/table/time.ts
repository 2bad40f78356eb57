import { after, before, drop, inCompute, inDraw, repeat, replace } from '../support/edits.js';

const submit = 'gpu.queueSubmit(';
const frames = 'const [picture]';
const end = 'gpu.cmdEndRendering(';
const gone = /destroyed|freed/;
const inUse = /in use|pending|still|not finished/;

export const lifetimes = [
  inCompute(
    'destroying a recorded buffer',
    before(submit, 'gpu.destroyBuffer(staging);'),
    /vkQueueSubmit[^]*destroyed/,
  ),
  inCompute(
    "freeing a recorded buffer's memory",
    before(submit, 'gpu.freeMemory(storageMemory);'),
    /vkQueueSubmit[^]*(freed|destroyed)/,
  ),
  inCompute(
    'destroying a recorded pipeline',
    before(submit, 'gpu.destroyPipeline(pipeline);'),
    /vkQueueSubmit[^]*destroyed/,
  ),
  inCompute(
    "destroying a recorded set's pool",
    before(submit, 'gpu.destroyDescriptorPool(descriptorPool);'),
    /vkQueueSubmit[^]*(freed|destroyed)/,
  ),
  inCompute(
    "resetting a recorded set's pool",
    before(submit, 'gpu.resetDescriptorPool(descriptorPool, 0);'),
    /vkQueueSubmit[^]*(freed|destroyed)/,
  ),
  inCompute('destroying a pending buffer', after(submit, 'gpu.destroyBuffer(storage);'), /vkDestroyBuffer/),
  inCompute('freeing pending memory', after(submit, 'gpu.freeMemory(storageMemory);'), /vkFreeMemory/),
  inCompute('destroying a pending pipeline', after(submit, 'gpu.destroyPipeline(pipeline);'), /vkDestroyPipeline/),
  inCompute(
    'destroying a pending command pool',
    after(submit, 'gpu.destroyCommandPool(commandPool);'),
    /vkDestroyCommandPool/,
  ),
  inCompute('resetting a pending command pool', after(submit, 'gpu.resetCommandPool(commandPool, 0);'), inUse),
  inCompute(
    'destroying a pending fence',
    after(submit, 'gpu.destroyFence(fence);'),
    /vkDestroyFence|VkFence.*destroyed/,
  ),
  inCompute(
    'destroying the module before the pipeline is made',
    before('const [pipeline]', 'gpu.destroyShaderModule(module);'),
    /VkShaderModule.*destroyed/,
  ),
  inCompute('destroying twice', repeat('gpu.destroyPipeline('), /VkPipeline.*destroyed/),
  inDraw(
    "destroying a written set's view",
    before(frames, 'gpu.destroyImageView(textureView);'),
    /vkCmdDrawIndexed.*destroyed/,
  ),
  inDraw(
    "destroying a written set's sampler",
    before(frames, 'gpu.destroySampler(sampler);'),
    /vkCmdDrawIndexed.*destroyed/,
  ),
  inDraw(
    "destroying a written set's buffer",
    before(frames, 'gpu.destroyBuffer(material.buffer);'),
    /vkCmdDrawIndexed.*destroyed/,
  ),
  inDraw('destroying the image of a view', before(frames, 'gpu.destroyImage(texture);'), /vkCmdDrawIndexed.*destroyed/),
  inDraw(
    "freeing a texture's memory",
    before(frames, 'gpu.freeMemory(textureMemory);'),
    /vk(Cmd|Queue).*(freed|destroyed)/,
  ),
  inDraw(
    "freeing a vertex buffer's memory",
    before(frames, 'gpu.freeMemory(vertices.memory);'),
    /vk(Cmd|Queue).*(freed|destroyed)/,
  ),
  inDraw('destroying a vertex buffer within its frame', after(end, 'gpu.destroyBuffer(vertices.buffer);'), gone),
  inDraw('destroying the depth view within its frame', after(end, 'gpu.destroyImageView(depthView);'), gone),
  inDraw(
    'destroying the staging buffer before the submit',
    after('gpu.cmdCopyBufferToImage(', 'gpu.destroyBuffer(pixels.buffer);'),
    /vk(Cmd|End|Queue)[^]*destroyed/,
  ),
];

const unsignalled = /wait may never end|semaphore.*signal/i;
const waitForBinary = 'waitSemaphores: [binary], waitDstStageMask: [Stage.TRANSFER], commandBuffers:';

export const waits = [
  inCompute('waiting without submitting', drop(submit), unsignalled),
  inCompute('submitting without the fence', replace('[submit], fence)', '[submit], null)'), unsignalled),
  inCompute(
    'waiting for a fence that was reset',
    after(
      'gpu.waitForFences(',
      'gpu.resetFences([fence]); await gpu.waitForFencesAsync([fence], true, vk.UINT64_MAX);',
    ),
    unsignalled,
  ),
  inCompute('waiting for a later value', replace('values: [1n]', 'values: [2n]'), unsignalled),
  inCompute(
    'a submit that waits for a semaphore that nothing signals',
    replace('commandBuffers:', waitForBinary),
    unsignalled,
  ),
  inCompute(
    'submitting a signalled fence',
    replace('createFence({})', 'createFence({ flags: vk.FenceCreateFlags.SIGNALED })'),
    /vkQueueSubmit.*(signal|reset)/i,
  ),
  inCompute(
    'a timeline semaphore without its value',
    drop('TimelineSemaphoreSubmitInfo'),
    /TimelineSemaphoreSubmitInfo/,
  ),
];
