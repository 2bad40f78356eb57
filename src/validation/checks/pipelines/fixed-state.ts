/** The fixed steps from input assembly to the depth test. */
import * as vk from '../../../vk/namespace.js';
import { needsFeature, withinLimit, type Gpu } from './gpu.js';
import type { Graphics } from './graphics.js';
import { problemsAbout, repeatsIn, within, type Problems } from './problem.js';

const { fatal, invalid } = problemsAbout('pipeline-state');
const primitives = problemsAbout('topology-omitted');
const hidden = problemsAbout('nothing-drawn');
const depths = problemsAbout('depth-test');
const Topology = vk.PrimitiveTopology;

function* inputAssemblyProblems(graphics: Graphics, gpu: Gpu): Problems {
  const state = graphics.info.inputAssemblyState;
  if (!state || !graphics.has(vk.ShaderStageFlags.VERTEX) || !graphics.isStatic('PRIMITIVE_TOPOLOGY')) return;
  if (state.topology === undefined && graphics.rasterizes) {
    const hint = 'Give vk.PrimitiveTopology.TRIANGLE_LIST, or POINT_LIST if you mean it.';
    yield primitives.unmeant('topology', 'it is left out, which draws points', hint);
  }
  const isList = [Topology.POINT_LIST, Topology.LINE_LIST, Topology.TRIANGLE_LIST].includes(state.topology ?? 0);
  if (isList && state.primitiveRestartEnable && graphics.isStatic('PRIMITIVE_RESTART_ENABLE')) {
    yield* needsFeature(gpu, 'primitiveTopologyListRestart', 'primitiveRestartEnable', 'restarting a list');
  }
}

function* rasterizationProblems(graphics: Graphics, gpu: Gpu): Problems {
  const state = graphics.info.rasterizationState;
  if (!state) return;
  const { polygonMode, lineWidth = 0 } = state;
  const isOutline = polygonMode === vk.PolygonMode.LINE || polygonMode === vk.PolygonMode.POINT;
  if (isOutline && graphics.isStatic('POLYGON_MODE_EXT')) yield* needsFeature(gpu, 'fillModeNonSolid', 'polygonMode');
  if (state.depthClampEnable && graphics.isStatic('DEPTH_CLAMP_ENABLE_EXT')) {
    yield* needsFeature(gpu, 'depthClamp', 'depthClampEnable');
  }
  if (lineWidth !== 1 && graphics.isStatic('LINE_WIDTH') && gpu.lacks('wideLines')) {
    yield invalid('lineWidth', `it is ${lineWidth}, and must be 1 without the feature wideLines`, 'Give lineWidth: 1.');
  }
  if (state.cullMode === vk.CullModeFlags.FRONT_AND_BACK && graphics.isStatic('CULL_MODE')) {
    yield hidden.unmeant('cullMode', 'FRONT_AND_BACK discards every triangle', 'Give BACK or NONE.');
  }
  if (!graphics.rasterizes && graphics.has(vk.ShaderStageFlags.FRAGMENT)) {
    const text = 'it is on, so the fragment shader never runs';
    yield hidden.unmeant('rasterizerDiscardEnable', text, 'Turn it off, or leave the fragment shader out.');
  }
}

function* viewportProblems(graphics: Graphics, gpu: Gpu): Problems {
  const state = graphics.info.viewportState;
  if (!state || !graphics.isStatic('VIEWPORT_WITH_COUNT', 'SCISSOR_WITH_COUNT')) return;
  const viewports = state.viewportCount ?? state.viewports?.length ?? 0;
  const scissors = state.scissorCount ?? state.scissors?.length ?? 0;
  if (viewports === 0 || viewports !== scissors) {
    const text = `there are ${viewports} viewports and ${scissors} scissors`;
    yield invalid('viewportCount', text, 'Give viewportCount: 1 and scissorCount: 1, also when they are dynamic.');
  }
  yield* withinLimit(gpu, 'maxViewports', viewports, 'viewportCount');
  if (viewports > 1) yield* needsFeature(gpu, 'multiViewport', 'viewportCount');
}

/** SwiftShader crashes on 0, and lavapipe too on a count that it does not have. */
function* sampleCountProblems(samples: number, { limits }: Gpu): Problems {
  const hint = 'Give one bit of vk.SampleCountFlags: TYPE_1, or TYPE_4 for multisampling.';
  if (samples === 0) {
    yield fatal('rasterizationSamples', 'it is 0, as when it is left out', hint);
    return;
  }
  const isOneBit = (samples & (samples - 1)) === 0;
  const offered = limits
    ? limits.framebufferColorSampleCounts |
      limits.framebufferDepthSampleCounts |
      limits.framebufferStencilSampleCounts |
      limits.framebufferNoAttachmentsSampleCounts
    : samples;
  if (isOneBit && (samples === 1 || samples & offered)) return;
  yield fatal('rasterizationSamples', `this GPU cannot draw with ${samples} samples`, hint);
}

function* multisampleProblems(graphics: Graphics, gpu: Gpu): Problems {
  const { multisampleState: state, subpass = 0 } = graphics.info;
  const { samples } = graphics;
  if (state?.sampleShadingEnable) yield* needsFeature(gpu, 'sampleRateShading', 'sampleShadingEnable');
  if (state?.alphaToOneEnable && graphics.isStatic('ALPHA_TO_ONE_ENABLE_EXT')) {
    yield* needsFeature(gpu, 'alphaToOne', 'alphaToOneEnable');
  }
  if (samples === undefined) return;
  yield* sampleCountProblems(samples, gpu);
  if (state?.sampleMask?.[0] === 0 && samples <= 32 && graphics.isStatic('SAMPLE_MASK_EXT')) {
    yield hidden.unmeant('sampleMask', 'it is 0, so no sample is written', 'Leave it out.');
  }
  const attached = graphics.renderPass?.subpasses[subpass]?.samples;
  if (attached && attached !== samples) {
    const text = `it is ${samples}, and the subpass's attachments have ${attached}`;
    yield fatal('rasterizationSamples', text, 'Make the two agree.');
  }
}

function* depthProblems(graphics: Graphics, gpu: Gpu): Problems {
  const { targets } = graphics;
  const state = graphics.info.depthStencilState;
  if (!state || !targets || !graphics.isStatic('DEPTH_TEST_ENABLE')) return;
  if (!targets.depth) {
    const hint = 'Give the pipeline a depthAttachmentFormat or the subpass a depthStencilAttachment, or turn it off.';
    if (state.depthTestEnable) yield depths.unmeant('depthTestEnable', 'there is no depth attachment to test', hint);
    return;
  }
  if (state.depthBoundsTestEnable && graphics.isStatic('DEPTH_BOUNDS_TEST_ENABLE')) {
    yield* needsFeature(gpu, 'depthBounds', 'depthBoundsTestEnable');
  }
  if (state.depthTestEnable && !state.depthCompareOp && graphics.isStatic('DEPTH_COMPARE_OP')) {
    const text = 'it is NEVER, as when it is left out, so every fragment fails the depth test';
    yield hidden.unmeant('depthCompareOp', text, 'Give vk.CompareOp.LESS.');
  }
  if (state.depthWriteEnable && !state.depthTestEnable && graphics.isStatic('DEPTH_WRITE_ENABLE')) {
    const hint = 'Turn the test on. To write without testing, compare with ALWAYS.';
    yield depths.unmeant('depthWriteEnable', 'depth is not written while depthTestEnable is off', hint);
  }
}

function* stencilProblems(graphics: Graphics): Problems {
  const state = graphics.info.depthStencilState;
  if (!state?.stencilTestEnable || !graphics.targets?.stencil) return;
  if (!graphics.isStatic('STENCIL_TEST_ENABLE', 'STENCIL_OP')) return;
  // A test that always fails may still be there to write the stencil.
  if ([state.front, state.back].some((face) => face?.compareOp || face?.failOp)) return;
  const text = 'it is NEVER, as when it is left out, so every fragment fails the stencil test';
  yield hidden.unmeant('front.compareOp', text, 'Give front and back a compareOp.');
}

export function* fixedStateProblems(graphics: Graphics, gpu: Gpu): Problems {
  const dynamic = Array.from(graphics.info.dynamicState?.dynamicStates ?? []);
  for (const index of repeatsIn(dynamic, (state) => state)) {
    const text = `${vk.DynamicState[dynamic[index]!]} is in the list twice`;
    yield invalid(`dynamicState.dynamicStates[${index}]`, text, 'Give each once.');
  }
  yield* within('inputAssemblyState', inputAssemblyProblems(graphics, gpu));
  yield* within('rasterizationState', rasterizationProblems(graphics, gpu));
  if (!graphics.rasterizes) return;
  yield* within('viewportState', viewportProblems(graphics, gpu));
  yield* within('multisampleState', multisampleProblems(graphics, gpu));
  yield* within('depthStencilState', depthProblems(graphics, gpu));
  yield* within('depthStencilState', stencilProblems(graphics));
}
