import { after, before, drop, inCompute, inDraw, repeat, replace } from '../support/edits.js';

const upload = 'staging, storage, [{ size }]';
const unbound = /no memory|not bound|bind\w+Memory/i;

export const memory = [
  inCompute('a storage buffer with no memory', drop('gpu.bindBufferMemory(storage'), unbound),
  inCompute('a staging buffer with no memory', drop('gpu.bindBufferMemory(staging'), unbound),
  inCompute(
    'binding memory twice',
    repeat('gpu.bindBufferMemory(storage'),
    /vkBindBufferMemory.*(already|bound before)/,
  ),
  inCompute(
    'too little memory',
    replace('gpu.getBufferMemoryRequirements(storage).size', '64'),
    /vkBindBufferMemory.*(large enough|bytes)/,
  ),
  inCompute(
    'binding past the memory',
    replace('storageMemory, 0)', 'storageMemory, 4096)'),
    /vkBindBufferMemory.*offset/i,
  ),
  inCompute(
    'binding at an odd offset',
    replace('storageMemory, 0)', 'storageMemory, 1)'),
    /vkBindBufferMemory.*(align|offset)/i,
  ),
  inCompute(
    'mapping past the memory',
    before('gpu.beginCommandBuffer(', 'gpu.mapMemory(stagingMemory, 0, 1 << 20, 0);'),
    /vkMapMemory.*(size|bytes)/,
  ),
  inCompute(
    'writing more than the memory holds',
    replace('stagingMemory, input)', 'stagingMemory, new Uint32Array(1 << 20))'),
    /bytes|size/,
  ),
  inCompute(
    'copying more than the buffers hold',
    replace(upload, 'staging, storage, [{ size: 1 << 26 }]'),
    /vkCmdCopyBuffer.*(size|bytes)/,
  ),
  inCompute(
    'copying from past the source',
    replace(upload, 'staging, storage, [{ size, srcOffset: 128 }]'),
    /vkCmdCopyBuffer.*(src|source|bytes)/,
  ),
  inCompute(
    'copying to past the destination',
    replace(upload, 'staging, storage, [{ size, dstOffset: 1 << 26 }]'),
    /vkCmdCopyBuffer.*(dst|destination|bytes)/,
  ),
  inCompute(
    'filling past the buffer',
    after('gpu.beginCommandBuffer(', 'gpu.cmdFillBuffer(commands, storage, 0, 1 << 26, 0);'),
    /vkCmdFillBuffer.*(size|bytes)/,
  ),
  inCompute(
    'a descriptor range past the buffer',
    replace('range: size', 'range: size * 4'),
    /vkUpdateDescriptorSets.*(range|bytes)/,
  ),
  inCompute(
    'indirect arguments past the buffer',
    replace('gpu.cmdDispatch(commands, 4, 1, 1)', 'gpu.cmdDispatchIndirect(commands, staging, 1 << 26)'),
    /vkCmdDispatchIndirect.*(offset|bytes)/,
  ),
  inDraw(
    'buffers with no memory',
    replace(
      'allocateBufferMemory(device, buffer, Memory.HOST_VISIBLE | Memory.HOST_COHERENT).unwrap()',
      'gpu.allocateMemory({ allocationSize: 256 })',
    ),
    unbound,
  ),
  inDraw('a texture with no memory', drop('const textureMemory'), unbound),
  inDraw('a depth buffer with no memory', drop('const depthMemory'), unbound),
  inDraw(
    'three bytes for each texel',
    replace('0, 255, 0, 255, 255, 0, 0, 255', '0, 255, 0, 255, 0, 0'),
    /vkCmdCopyBufferToImage.*bytes/,
  ),
  inDraw(
    'copying more than the image holds',
    replace('imageExtent: { width: 2, height: 1', 'imageExtent: { width: 2048, height: 2048'),
    /vkCmdCopyBufferToImage.*(extent|exceed|bytes)/i,
  ),
  inDraw(
    'copying to past the image',
    replace('imageExtent: {', 'imageOffset: { x: 1 }, imageExtent: {'),
    /vkCmdCopyBufferToImage.*(offset|extent)/i,
  ),
  inDraw(
    'copying to a level that does not exist',
    replace('imageSubresource: {', 'imageSubresource: { mipLevel: 3,'),
    /vkCmdCopyBufferToImage.*level/i,
  ),
  inDraw(
    'a view of levels that do not exist',
    replace('COLOR, levelCount: 1', 'COLOR, levelCount: 4'),
    /vkCreateImageView.*level/i,
  ),
  inDraw(
    'a view of layers that do not exist',
    replace('COLOR, levelCount: 1, layerCount: 1', 'COLOR, levelCount: 1, layerCount: 6'),
    /vkCreateImageView.*layer/i,
  ),
  inDraw('the colour aspect of a depth image', replace('aspectMask: DEPTH', 'aspectMask: COLOR'), /aspect/i),
];

export const usage = [
  inCompute('no STORAGE_BUFFER', replace('Usage.STORAGE_BUFFER | ', ''), /STORAGE_BUFFER/),
  inCompute('no TRANSFER_SRC', replace('usage: Usage.TRANSFER_SRC | ', 'usage: '), /TRANSFER_SRC/),
  inCompute('no TRANSFER_DST', replace('Usage.TRANSFER_DST | ', ''), /TRANSFER_DST/),
  inDraw('no VERTEX_BUFFER', replace('BufferUsage.VERTEX_BUFFER', 'BufferUsage.TRANSFER_DST'), /VERTEX_BUFFER/),
  inDraw('no INDEX_BUFFER', replace('BufferUsage.INDEX_BUFFER', 'BufferUsage.VERTEX_BUFFER'), /INDEX_BUFFER/),
  inDraw('no UNIFORM_BUFFER', replace('BufferUsage.UNIFORM_BUFFER', 'BufferUsage.STORAGE_BUFFER'), /UNIFORM_BUFFER/),
  inDraw('no SAMPLED', replace('ImageUsage.SAMPLED', 'ImageUsage.COLOR_ATTACHMENT'), /SAMPLED/),
  inDraw('no TRANSFER_DST', replace(' | ImageUsage.TRANSFER_DST', ''), /TRANSFER_DST/),
  inDraw(
    'no DEPTH_STENCIL_ATTACHMENT',
    replace('ImageUsage.DEPTH_STENCIL_ATTACHMENT', 'ImageUsage.SAMPLED'),
    /DEPTH_STENCIL_ATTACHMENT/,
  ),
];
