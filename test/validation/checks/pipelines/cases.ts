/** Changes to the correct scene. A mistake has the words that are to be said of it. */
import { vk } from 'vkstrap';
import { COMPUTE, FRAGMENT, VERTEX } from './scene.js';

const { Format, DynamicState: Dynamic, DescriptorType: Type } = vk;

/** Sets the member at each path, or deletes it for undefined. A pair of strings replaces text in a shader. */
export function change(scene, changes) {
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    const last = keys.pop();
    const owner = keys.reduce((object, key) => object[key], scene);
    if (value === undefined) Reflect.deleteProperty(owner, last);
    else if (typeof owner[last] === 'string' && Array.isArray(value)) owner[last] = owner[last].replace(...value);
    else owner[last] = value;
  }
  return scene;
}

const dynamic = (state) => ({ 'graphics.dynamicState.dynamicStates.2': state });
const onlyVertex = { 'graphics.stages.length': 1 };

// prettier-ignore
export const refused = [
  ['stages[0].name: the module has no entry point "Main"', { 'graphics.stages.0.name': 'Main' }],
  ['it is VERTEX, but "main" in the module is a FRAGMENT shader', { 'graphics.stages.0.module': 'frag' }],
  ['stages[1].stage: it is no stage', { 'graphics.stages.1.stage': undefined }],
  ['VERTEX is in the list twice', { 'graphics.stages.1': { stage: VERTEX, module: 'vert', name: 'main' } }],
  ['there is no VERTEX stage', { 'graphics.stages': [{ stage: FRAGMENT, module: 'frag', name: 'main' }] }],
  ['a graphics pipeline cannot have COMPUTE', { 'graphics.stages.1': { stage: COMPUTE, module: 'comp', name: 'main' } }],
  ['a compute pipeline cannot have VERTEX', { 'compute.stage': VERTEX }],
  ['takes 4 bytes, not 1', { 'constants.mapEntries.0.size': 1 }],
  ['the workgroup size is 0 x 1 x 1', { 'constants.data': new Uint32Array([0]) }],
  ['PATCH_LIST and tessellation shaders go together', { 'graphics.inputAssemblyState.topology': vk.PrimitiveTopology.PATCH_LIST }],
  ['"tints" at set 0, binding 0, but the layout has 0 set layouts', { 'layout.setLayouts': [] }],
  ['has only the bindings [1, 2]', { 'tints.binding': 2 }],
  ['it is a STORAGE_BUFFER and the layout has a UNIFORM_BUFFER', { 'numbers.descriptorType': Type.UNIFORM_BUFFER }],
  ["the layout's descriptorCount is 1", { 'tints.descriptorCount': 1 }],
  ["the layout's descriptorCount is 0", { 'numbers.descriptorCount': undefined }],
  ['the layout gives it to VERTEX', { 'tints.stageFlags': VERTEX }],
  ['setLayouts[0]: expected a VkDescriptorSetLayout', { 'layout.setLayouts': [null] }],
  ['maxPushConstantsSize of 65536', { 'range.size': 65536 }],
  ['maxPerStageDescriptorUniformBuffers', { 'tints.descriptorCount': 2_000_000 }],
  ['vertexBindingDescriptions has no binding 1', { 'attributes.1.binding': 1 }],
  ['cannot read vertices of the format UNDEFINED', { 'attributes.1.format': undefined }],
  ['maxVertexInputAttributes of 100', { 'attributes.1.location': 99 }],
  ['there are 0 for 1 colour attachments', { 'graphics.colorBlendState': {} }],
  ['depthStencilState: it is needed', { 'graphics.depthStencilState': undefined }],
  ['depthStencilState: it is needed', { usesPass: true, 'graphics.depthStencilState': undefined }],
  ['colorBlendState: it is needed', { usesPass: true, 'graphics.colorBlendState': undefined }],
  ['multisampleState: it is needed', { ...dynamic(Dynamic.CULL_MODE), 'graphics.multisampleState': undefined }],
  ['D32_SFLOAT is not a colour format', { 'rendering.colorAttachmentFormats.0': Format.D32_SFLOAT }],
  ['R8G8B8A8_UNORM is not a depth format', { 'rendering.depthAttachmentFormat': Format.R8G8B8A8_UNORM }],
  ['rasterizationSamples: it is 0', { 'graphics.multisampleState': {} }],
  ['cannot draw with 64 samples', { 'graphics.multisampleState.rasterizationSamples': 64 }],
  ['cannot draw with 3 samples', { 'graphics.multisampleState.rasterizationSamples': 3 }],
  ['subpass: 1 is out of range', { usesPass: true, 'graphics.subpass': 1 }],
  ["it is 4, and the subpass's attachments have 1", { usesPass: true, 'graphics.multisampleState.rasterizationSamples': 4 }],
  ['depthStencilAttachment.attachment: 2 is out of range', { 'subpass.depthStencilAttachment.attachment': 2 }],
  ['R8G8B8A8_UNORM is not a depth or stencil format', { 'subpass.depthStencilAttachment.attachment': undefined }],
  ['dependencies[0].dstSubpass: 1 is out of range', { 'pass.dependencies': [{ srcSubpass: vk.SUBPASS_EXTERNAL, dstSubpass: 1 }] }],
  ['attachments with 4 and 1 samples', { 'pass.attachments.0.samples': 4 }],
  ['it resolves 1 samples to 1', { 'subpass.resolveAttachments': [{ layout: vk.ImageLayout.GENERAL }] }],
  ['there are 1, and the render pass has 2', { 'images.length': 1 }],
  ['the view is R8_UNORM, not R8G8B8A8_UNORM', { 'images.0.format': Format.R8_UNORM }],
  ['the image has 4 samples, not 1', { 'images.0.samples': 4 }],
];

// prettier-ignore
export const invalid = [
  ['binding 0 is in the list twice', { 'numbers.binding': 0, 'numbers.descriptorType': Type.UNIFORM_BUFFER, 'numbers.descriptorCount': 2, 'numbers.stageFlags': FRAGMENT, comp: ['numbers[gl_GlobalInvocationID.x] = 1;', ''] }],
  ['no range is for that stage', { 'range.stageFlags': FRAGMENT }],
  ['no range is for that stage', { 'layout.pushConstantRanges': [] }],
  ['reads "scale", 4 bytes at offset 16, outside', { 'range.size': 16 }],
  ['22 is not a multiple of 4', { 'range.size': 22 }],
  ['an earlier range is for VERTEX too', { 'layout.pushConstantRanges.1': { stageFlags: VERTEX, offset: 32, size: 4 } }],
  ['reads "corner" at location 1, and no attribute has that location', { 'attributes.length': 1 }],
  ['reads "position" at location 0, and no attribute', { 'graphics.vertexInputState': {} }],
  ['an earlier attribute has the same location', { 'attributes.1.location': undefined }],
  ['an earlier binding has the same number', { 'buffers.1': { stride: 20 } }],
  ['as float, but R32G32_UINT gives uint', { 'attributes.1.format': Format.R32G32_UINT }],
  ['the VERTEX shader has no output at location 2', { frag: ['location = 0) in', 'location = 2) in'] }],
  ['writes no component 2 at location 0', { frag: ['in vec2', 'in vec3'] }],
  ['writes float32 at location 0, not int32', { frag: ['in vec2', 'flat in ivec2'] }],
  ['takes 4 bytes, not 0', { 'constants.mapEntries.0.size': undefined }],
  ['constant 1 is in the list twice', { 'constants.mapEntries.1': { constantID: 1, size: 4 } }],
  ['the workgroup size is 2048 x 1 x 1', { 'constants.data': new Uint32Array([2048]) }],
  ['the capability Float64, which needs shaderFloat64', { comp: ['= 1;', '= uint(sqrt(double(numbers[0])));'] }],
  ['needs the feature fragmentStoresAndAtomics', { frag: ['uniform Tint', 'buffer Tint'], 'tints.descriptorType': Type.STORAGE_BUFFER }],
  ['needs the feature fillModeNonSolid', { 'graphics.rasterizationState.polygonMode': vk.PolygonMode.LINE }],
  ['needs the feature independentBlend', { 'rendering.colorAttachmentFormats.1': Format.UNDEFINED, 'graphics.colorBlendState.attachments.1': {} }],
  ['lineWidth: it is 0', { 'graphics.rasterizationState': {} }],
  ['there are 0 viewports and 0 scissors', { 'graphics.viewportState': {} }],
  ['needs a maxVertexInputAttributeOffset', { 'attributes.1.offset': 4000 }],
  ['VIEWPORT is in the list twice', dynamic(Dynamic.VIEWPORT)],
  ['there are 2 for 1 colour attachments', { 'graphics.colorBlendState.attachments.1': { colorWriteMask: 15 } }],
  ['D32_SFLOAT is not a stencil format', { 'rendering.stencilAttachmentFormat': Format.D32_SFLOAT }],
  ['loadOp: it is LOAD', { 'pass.attachments.0.loadOp': undefined }],
  ['the view is B8G8R8A8_UNORM, not R8G8B8A8_UNORM', { usesPass: true, 'images.0.format': Format.B8G8R8A8_UNORM }],
  ['the image lacks the usage COLOR_ATTACHMENT', { usesPass: true, 'images.0.usage': vk.ImageUsageFlags.INPUT_ATTACHMENT }],
];

// prettier-ignore
export const unmeant = [
  ['colorWriteMask: it is 0', { 'blend.colorWriteMask': undefined }],
  ['colorWriteMask: it is 0', { 'blend.colorWriteMask': 0, 'rendering.depthAttachmentFormat': undefined, 'graphics.depthStencilState': undefined }],
  ['both colour factors are ZERO', { 'blend.blendEnable': true }],
  ['FRONT_AND_BACK discards every triangle', { 'graphics.rasterizationState.cullMode': vk.CullModeFlags.FRONT_AND_BACK }],
  ['the fragment shader never runs', { 'graphics.rasterizationState.rasterizerDiscardEnable': true }],
  ['depthCompareOp: it is NEVER', { 'graphics.depthStencilState.depthCompareOp': undefined }],
  ['depth is not written', { 'graphics.depthStencilState.depthTestEnable': undefined }],
  ['there is no depth attachment to test', { 'rendering.depthAttachmentFormat': undefined }],
  ['no sample is written', { 'graphics.multisampleState.sampleMask': [0] }],
  ['topology: it is left out', { 'graphics.inputAssemblyState': {} }],
  ['every vertex reads the same bytes', { 'buffers.0.stride': 0 }],
  ['5 bytes end inside the attribute at location 0', { 'buffers.0.stride': 5 }],
  ['it overlaps the 12 bytes at offset 0', { 'attributes.1.offset': 4 }],
  ['it overlaps the 12 bytes at offset 0', { 'attributes.1.offset': undefined }],
  ['where the pipeline has no colour attachment', { 'rendering.colorAttachmentFormats': undefined }],
  ['Give its format in setColorFormats', { 'rendering.colorAttachmentFormats': undefined }],
  ['but R8G8B8A8_UINT holds uint', { 'rendering.colorAttachmentFormats.0': Format.R8G8B8A8_UINT }],
  ['there is no FRAGMENT stage', onlyVertex],
  ['the entries are for the constants [0], and the shaders have [1]', { 'constants.mapEntries.0.constantID': undefined }],
  ['attachments[1]: no subpass uses it', { 'subpass.depthStencilAttachment': undefined }],
];

// prettier-ignore
export const legal = [
  ['dynamic rendering', {}],
  ['a render pass', { usesPass: true }],
  ['a dynamic buffer, with more descriptors and stages than are used', { 'tints.descriptorType': Type.UNIFORM_BUFFER_DYNAMIC, 'tints.descriptorCount': 3, 'tints.stageFlags': vk.ShaderStageFlags.ALL }],
  ['a pass for depth alone', { ...onlyVertex, 'blend.colorWriteMask': 0 }],
  ['a depth prepass with the fragment shader of the colour pass', { 'blend.colorWriteMask': 0 }],
  ['null for a chain', { usesPass: true, 'graphics.next': null }],
  ['a constant attribute', { 'buffers.1': { binding: 1, stride: 0 }, 'attributes.1.binding': 1 }],
  ['attributes in runs of their own', { 'buffers.0.stride': 12, 'attributes.1.offset': 120 }],
  ['a format with fewer components than its input', { 'attributes.0.format': Format.R8G8_UNORM }],
  ['a dynamic stride', { ...dynamic(Dynamic.VERTEX_INPUT_BINDING_STRIDE), 'buffers.0.stride': 0 }],
  ['a dynamic comparison', { ...dynamic(Dynamic.DEPTH_COMPARE_OP), 'graphics.depthStencilState.depthCompareOp': undefined }],
  ['a dynamic line width', { ...dynamic(Dynamic.LINE_WIDTH), 'graphics.rasterizationState': {} }],
  ['dynamic counts of viewports', { 'graphics.dynamicState.dynamicStates': [Dynamic.VIEWPORT_WITH_COUNT, Dynamic.SCISSOR_WITH_COUNT], 'graphics.viewportState': {} }],
  ['blending by the maximum', { 'blend.blendEnable': true, 'blend.colorBlendOp': vk.BlendOp.MAX }],
  ['no rasterisation, and none of its state', { ...onlyVertex, 'graphics.rasterizationState.rasterizerDiscardEnable': true, 'graphics.viewportState': undefined, 'graphics.colorBlendState': undefined }],
  ['a constant that the shader does not have, beside one that it has', { 'constants.mapEntries.1': { constantID: 9, size: 4 } }],
  ['a framebuffer smaller than its views', { 'framebuffer.width': 8 }],
];
