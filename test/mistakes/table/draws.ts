import { drop, inCompute, inDraw, replace } from '../support/edits.js';

export const draws = [
  inDraw('no pipeline', drop('gpu.cmdBindPipeline('), /vkCmdDrawIndexed.*pipeline/i),
  inDraw(
    'a graphics pipeline bound for compute',
    replace('GRAPHICS, pipeline)', 'vk.PipelineBindPoint.COMPUTE, pipeline)'),
    /vkCmdBindPipeline.*graphics/i,
  ),
  inDraw('no viewport', drop('gpu.cmdSetViewport('), /viewport/i),
  inDraw('no scissor', drop('gpu.cmdSetScissor('), /scissor/i),
  inDraw(
    'a dynamic state that is never set',
    replace('vk.DynamicState.SCISSOR', 'vk.DynamicState.SCISSOR, vk.DynamicState.CULL_MODE'),
    /CULL_?MODE/i,
  ),
  inDraw('no descriptor set', drop('gpu.cmdBindDescriptorSets('), /vkCmdDrawIndexed.*set/i),
  inDraw(
    'a set bound for compute',
    replace('GRAPHICS, layout, 0', 'vk.PipelineBindPoint.COMPUTE, layout, 0'),
    /vkCmdDrawIndexed.*set/i,
  ),
  inDraw(
    'a set bound past the layout',
    replace('layout, 0, [set]', 'layout, 1, [set]'),
    /vkCmdBindDescriptorSets.*(firstSet|layout)/,
  ),
  inDraw('a dynamic offset too many', replace('0, [set])', '0, [set], [0])'), /dynamic ?Offset/i),
  inDraw('a uniform buffer that is never written', drop('dstBinding: 0'), /binding 0/i),
  inDraw('a texture that is never written', drop('dstBinding: 1'), /binding 1/i),
  inDraw('a texture without its sampler', replace('{ sampler, imageView', '{ imageView'), /sampler/i),
  inDraw('a sampler without its texture', replace('imageView: textureView, ', ''), /imageView/),
  inDraw('a write to a binding that does not exist', replace('dstBinding: 1', 'dstBinding: 2'), /binding/i),
  inDraw('no vertex buffer', drop('gpu.cmdBindVertexBuffers('), /vertex.*b(uffer|inding)/i),
  inDraw(
    'a vertex buffer at another binding',
    replace('0, [vertices.buffer]', '1, [vertices.buffer]'),
    /vertex.*b(uffer|inding)/i,
  ),
  inDraw('a vertex offset past the buffer', replace('[vertices.buffer], [0]', '[vertices.buffer], [4096]'), /offset/i),
  inDraw(
    'far more vertices than the buffer has',
    replace('gpu.cmdDrawIndexed(commands, 6, 1, 0, 0, 0)', 'gpu.cmdDraw(commands, 300000, 1, 0, 0)'),
    /vkCmdDraw.*vert/i,
  ),
  inDraw('no index buffer', drop('gpu.cmdBindIndexBuffer('), /index ?buffer/i),
  inDraw(
    'more indices than the buffer has',
    replace('commands, 6, 1', 'commands, 6000000, 1'),
    /vkCmdDrawIndexed.*ind(ex|ices)/,
  ),
  inDraw(
    '16-bit indices read as 32-bit',
    replace('IndexType.UINT16', 'IndexType.UINT32'),
    /vkCmdDrawIndexed.*ind(ex|ices)/,
  ),
  inDraw('no instances', replace('commands, 6, 1', 'commands, 6, 0'), /vkCmdDrawIndexed.*count of 0/),
  inDraw('no push constants', drop('gpu.cmdPushConstants('), /push.?constant/i),
  inDraw(
    'push constants for another stage',
    replace('layout, VERTEX, 0', 'layout, FRAGMENT, 0'),
    /vkCmdPushConstants[^]*(stage|FRAGMENT)/,
  ),
  inDraw(
    'push constants past their range',
    replace('VERTEX, 0, Float32Array', 'VERTEX, 16, Float32Array'),
    /vkCmdPushConstants[^]*range/i,
  ),
  inCompute('no pipeline', drop('gpu.cmdBindPipeline('), /vkCmdDispatch.*pipeline/i),
  inCompute(
    'a compute pipeline bound for graphics',
    replace('COMPUTE, pipeline)', 'vk.PipelineBindPoint.GRAPHICS, pipeline)'),
    /vkCmdBindPipeline.*compute/i,
  ),
  inCompute('no descriptor set', drop('gpu.cmdBindDescriptorSets('), /vkCmdDispatch.*set/i),
  inCompute('a set that is never written', drop('gpu.updateDescriptorSets('), /binding 0/i),
  inCompute('no push constants', drop('gpu.cmdPushConstants('), /push.?constant/i),
  inCompute('no workgroups in y and z', replace('4, 1, 1)', '4, 0, 0)'), /vkCmdDispatch.*count of 0/),
];
