import { drop, inCompute, inDraw, replace } from '../support/edits.js';

/** An omitted member and a misspelt constant both become zero. */
export const zeros = [
  inDraw(
    'an image with no depth',
    replace('extent: { width: 2, height: 1, depth: 1 }', 'extent: { width: 2, height: 1 }'),
    /vkCreateImage.*depth/,
  ),
  inDraw('an image with no extent', drop('extent: { width: 16'), /vkCreateImage.*extent/),
  inDraw('an image with no levels', replace('mipLevels: 1, ', ''), /mipLevels/),
  inDraw('an image with no layers', replace('arrayLayers: 1, ', ''), /arrayLayers/),
  inDraw('an image with no samples', replace(', samples: 1', ''), /samples/),
  inDraw(
    'an image with a misspelt format',
    replace('Format.D16_UNORM,\n  extent', 'Format.D16,\n  extent'),
    /vkCreateImage.*format/,
  ),
  inDraw('an image with no usage', drop('usage: ImageUsage.DEPTH'), /vkCreateImage.*usage/),
  inDraw('an image with a misspelt type', replace('ImageType.TYPE_2D', 'ImageType.TYPE2D'), /imageType|1D/),
  inDraw(
    'a view with no format',
    replace('format: Format.R8G8B8A8_UNORM,\n  subresourceRange', 'subresourceRange'),
    /vkCreateImageView.*format/,
  ),
  inDraw('a view with a misspelt type', replace('ImageViewType.TYPE_2D', 'ImageViewType.TYPE2D'), /viewType|1D/),
  inDraw('a view with no range', drop('subresourceRange: colorRange'), /subresourceRange/),
  inDraw('a view with no levels', replace('COLOR, levelCount: 1', 'COLOR'), /levelCount/),
  inDraw('a view with no aspect', replace('aspectMask: DEPTH, ', ''), /aspectMask/),
  inDraw('a copy with no layers', replace('COLOR, layerCount: 1', 'COLOR'), /layerCount/),
  inDraw(
    'a copy with no depth',
    replace('imageExtent: { width: 2, height: 1, depth: 1 }', 'imageExtent: { width: 2, height: 1 }'),
    /imageExtent/,
  ),
  inDraw('rendering with no layers', replace('\n    layerCount: 1,', ''), /layerCount/),
  inDraw('rendering with no area', drop('renderArea:'), /renderArea/),
  inDraw('an attachment with no layout', replace('imageLayout: Layout.COLOR_ATTACHMENT_OPTIMAL, ', ''), /imageLayout/),
  inDraw('a texture with no layout', replace(', imageLayout: Layout.SHADER_READ_ONLY_OPTIMAL', ''), /layout/i),
  inDraw('a viewport with no size', replace('...extent, maxDepth', 'maxDepth'), /vkCmdSetViewport.*width/),
  inDraw(
    'a pipeline with no samples',
    replace('SampleCountFlags.TYPE_1', 'SampleCountFlags.ONE'),
    /rasterizationSamples/,
  ),
  inDraw('a pipeline with no line width', replace('{ lineWidth: 1 }', '{}'), /lineWidth/),
  inDraw('a pipeline with no viewports', replace('{ viewportCount: 1, scissorCount: 1 }', '{}'), /viewportCount/),
  inDraw('an attribute with a misspelt format', replace('Format.R32G32_SFLOAT', 'Format.R32G32_FLOAT'), /format/),
  inCompute(
    'a buffer with no size',
    replace('size, usage: Usage.STORAGE', 'usage: Usage.STORAGE'),
    /vkCreateBuffer.*size/,
  ),
  inCompute(
    'a buffer with no usage',
    replace(', usage: Usage.TRANSFER_SRC | Usage.TRANSFER_DST', ''),
    /vkCreateBuffer.*usage/,
  ),
  inCompute(
    'memory with no size',
    replace('allocationSize: gpu.getBufferMemoryRequirements(storage).size', ''),
    /allocationSize/,
  ),
  inCompute('a descriptor with no range', replace(', range: size', ''), /range/),
  inCompute(
    'a binding with no descriptors',
    replace('descriptorCount: 1, stageFlags', 'stageFlags'),
    /descriptorCount|descriptors/,
  ),
  inCompute('a pool with no sets', replace('maxSets: 1, ', ''), /maxSets/),
  inCompute('a push-constant range with no size', replace(', size: 4', ''), /pushConstantRanges.*size/i),
  inCompute(
    'a copy with no size',
    replace('staging, storage, [{ size }]', 'staging, storage, [{}]'),
    /vkCmdCopyBuffer.*size/,
  ),
  inCompute('no command buffers', replace(', commandBufferCount: 1', ''), /commandBufferCount/),
];

export const unmeant = [
  inDraw('no colour write mask', replace('colorWriteMask: R | G | B | A', ''), /colorWriteMask/),
  inDraw('a depth test that never passes', replace(', depthCompareOp: vk.CompareOp.LESS', ''), /depthCompareOp/),
  inDraw('a vertex binding with no stride', replace(', stride: 20', ''), /stride/),
  inDraw('a scissor with no size', replace('0, [{ extent }]', '0, [{}]'), /scissor/i),
  inDraw('a viewport with no depth range', replace(', maxDepth: 1', ''), /maxDepth/),
  inDraw(
    'depth cleared to the near plane',
    replace(', clearValue: { depthStencil: { depth: 1 } }', ''),
    /clear.*depth|depth.*clear/i,
  ),
];
