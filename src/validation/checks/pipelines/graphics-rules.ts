/** All the rules about a graphics pipeline but those that any stage has, and the facts that draws need. */
import * as vk from '../../../vk/namespace.js';
import { colorOutputProblems } from './color-output.js';
import type { GraphicsFacts } from './facts.js';
import { fixedStateProblems } from './fixed-state.js';
import type { Gpu } from './gpu.js';
import type { Graphics } from './graphics.js';
import { within, type Problems } from './problem.js';
import { interfaceProblems } from './shader-interfaces.js';
import { describeVertexBindings, strideProblems, vertexInputProblems } from './vertex-input.js';

const { VERTEX, TESSELLATION_CONTROL, TESSELLATION_EVALUATION, GEOMETRY, MESH_EXT, FRAGMENT } = vk.ShaderStageFlags;
const stageOrder = [VERTEX, TESSELLATION_CONTROL, TESSELLATION_EVALUATION, GEOMETRY, MESH_EXT, FRAGMENT];

/** Undefined where the pipeline ignores it. */
function vertexInputOf(graphics: Graphics): vk.PipelineVertexInputStateCreateInfo | undefined {
  if (!graphics.has(VERTEX) || !graphics.isStatic('VERTEX_INPUT_EXT')) return undefined;
  return graphics.info.vertexInputState ?? undefined;
}

function* chainProblems({ stages, rasterizes }: Graphics): Problems {
  const running = stageOrder.filter((bit) => bit !== FRAGMENT || rasterizes);
  const chain = running.flatMap((bit) => stages.filter(({ info }) => info.stage === bit));
  for (const [index, { entryPoint: consumer }] of chain.entries()) {
    const before = chain[index - 1];
    if (!consumer || !before?.entryPoint) continue;
    yield* interfaceProblems(before.entryPoint, consumer, before.reflection!.capabilities);
  }
}

/** For a pipeline that is complete. */
export function* graphicsProblems(graphics: Graphics, gpu: Gpu): Problems {
  const vertexInput = vertexInputOf(graphics);
  if (vertexInput) {
    yield* within('vertexInputState', vertexInputProblems(vertexInput, graphics.shader(VERTEX), gpu));
    if (graphics.isStatic('VERTEX_INPUT_BINDING_STRIDE')) {
      yield* within('vertexInputState', strideProblems(vertexInput));
    }
  }
  yield* chainProblems(graphics);
  yield* fixedStateProblems(graphics, gpu);
  yield* colorOutputProblems(graphics, gpu);
}

export function describeGraphics(graphics: Graphics): GraphicsFacts {
  const { info, targets } = graphics;
  const depth = targets?.depth ? info.depthStencilState : undefined;
  const depthTest = Boolean(depth?.depthTestEnable) && graphics.isStatic('DEPTH_TEST_ENABLE');
  return {
    dynamicStates: graphics.dynamicStates,
    vertexBindings: describeVertexBindings(vertexInputOf(graphics) ?? {}, graphics.shader(VERTEX)),
    mayDiscard: !graphics.rasterizes || !graphics.isStatic('RASTERIZER_DISCARD_ENABLE'),
    dynamicRendering: !info.renderPass,
    renderPass: graphics.renderPass,
    subpass: info.subpass ?? 0,
    targets,
    samples: graphics.samples,
    depthTest,
    depthCompareOp: depthTest && graphics.isStatic('DEPTH_COMPARE_OP') ? depth?.depthCompareOp : undefined,
    depthWrite: depthTest && Boolean(depth?.depthWriteEnable) && graphics.isStatic('DEPTH_WRITE_ENABLE'),
  };
}
