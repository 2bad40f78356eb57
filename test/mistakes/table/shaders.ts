import { drop, inCompute, inDraw, replace } from '../support/edits.js';

const material = 'binding: 0, descriptorType: UNIFORM_BUFFER, descriptorCount: 1, stageFlags: ';

export const shaders = [
  inCompute('another entry point', replace("name: 'main'", "name: 'run'"), /entry ?point/i),
  inCompute('a vertex shader', replace('compute.comp.spv', 'draw.vert.spv'), /entry ?point|vertex/i),
  inCompute('no stage', replace('stage: stageFlags, ', ''), /stage/),
  inCompute('no module', replace('module, name', 'name'), /module/),
  inCompute('no layout', replace('{ layout, stage }', '{ stage }'), /layout/),
  inCompute('a layout with no sets', replace('setLayouts: [setLayout], push', 'push'), /set 0/i),
  inCompute('a layout with no push constants', replace(', pushConstantRanges })', ' })'), /push.?constant/i),
  inCompute(
    'a uniform buffer for a storage buffer',
    replace('DescriptorType.STORAGE_BUFFER', 'DescriptorType.UNIFORM_BUFFER'),
    /UNIFORM_BUFFER/,
  ),
  inCompute('SPIR-V cut in half', replace('({ code })', '({ code: code.slice(0, code.length >> 1) })'), /SPIR-?V/i),
  inCompute('SPIR-V without its last word', replace('({ code })', '({ code: code.slice(0, -1) })'), /SPIR-?V/i),
  inCompute(
    'GLSL in place of SPIR-V',
    replace('({ code })', "({ code: Buffer.from('#version 450\\nvoid main() {}\\n') })"),
    /SPIR-?V|Uint32Array/i,
  ),
  inDraw(
    'the fragment shader as the vertex stage',
    replace('module: vertexModule', 'module: fragmentModule'),
    /entry ?point|fragment/i,
  ),
  inDraw(
    'two vertex stages',
    replace('stage: FRAGMENT, module: fragmentModule', 'stage: VERTEX, module: vertexModule'),
    /stage/i,
  ),
  inDraw('no vertex stage', drop('stage: VERTEX, module'), /vertex/i),
  inDraw('a binding hidden from its stage', replace(`${material}FRAGMENT`, `${material}VERTEX`), /binding 0/i),
  inDraw('a layout with no sets', replace('setLayouts: [setLayout], push', 'push'), /set 0/i),
  inDraw('a push-constant range too short', replace('VERTEX, size: 16', 'VERTEX, size: 8'), /push.?constant/i),
  inDraw(
    'a push-constant range for another stage',
    replace('VERTEX, size: 16', 'FRAGMENT, size: 16'),
    /push.?constant/i,
  ),
  inDraw('a vertex input with no attribute', drop('location: 1'), /location 1/i),
  inDraw('an integer attribute for a float input', replace('R32G32_SFLOAT', 'R32G32_UINT'), /R32G32_UINT/),
  inDraw('attributes with no binding', drop('vertexBindingDescriptions'), /binding/i),
  inDraw('no attachment formats', drop('PipelineRenderingCreateInfo'), /PipelineRenderingCreateInfo|attachment/i),
  inDraw('another colour format', replace('[loop.format]', '[Format.R32G32B32A32_SFLOAT]'), /R32G32B32A32_SFLOAT/),
  inDraw(
    'another depth format',
    replace('depthAttachmentFormat: Format.D16_UNORM', 'depthAttachmentFormat: Format.D32_SFLOAT'),
    /D32_SFLOAT/,
  ),
  inDraw('no depth format', replace(', depthAttachmentFormat: Format.D16_UNORM', ''), /depth/i),
  inDraw('more samples than the attachments', replace('SampleCountFlags.TYPE_1', 'SampleCountFlags.TYPE_4'), /sample/i),
  inDraw('no blend attachments', replace('[{ colorWriteMask: R | G | B | A }]', '[]'), /attachment/i),
  inDraw('no depth state', drop('depthStencilState'), /depthStencilState/i),
  inDraw('no dynamic state', drop('dynamicState:'), /viewport/i),
];
