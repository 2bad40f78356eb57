/** The stages and the structs that a graphics pipeline cannot do without. */
import * as vk from '../../../vk/namespace.js';
import type { Graphics } from './graphics.js';
import { problemsAbout, repeatsIn, stageNames, type Problems } from './problem.js';

const { fatal } = problemsAbout('pipeline-incomplete');
const Stage = vk.ShaderStageFlags;
const TESSELLATION = Stage.TESSELLATION_CONTROL | Stage.TESSELLATION_EVALUATION;
const MESHES = Stage.TASK_EXT | Stage.MESH_EXT;
const GRAPHICS = Stage.ALL_GRAPHICS | MESHES | Stage.CLUSTER_CULLING_HUAWEI;

export function* need(present: unknown, path: string, reason: string): Problems {
  if (!present) yield fatal(path, `it is needed ${reason}`, 'Add it to the create-info.');
}

function* stageListProblems(graphics: Graphics): Problems {
  const bits = graphics.stages.map(({ info }) => info.stage ?? 0);
  for (const [index, bit] of bits.entries()) {
    if (bit & GRAPHICS) continue;
    const text = `a graphics pipeline cannot have ${stageNames(bit)}`;
    yield fatal(`stages[${index}].stage`, text, 'Give a graphics stage, such as vk.ShaderStageFlags.VERTEX.');
  }
  for (const index of repeatsIn(bits, (bit) => bit)) {
    yield fatal(`stages[${index}].stage`, `${stageNames(bits[index]!)} is in the list twice`, 'Give each stage once.');
  }
  if (!graphics.has(Stage.VERTEX | Stage.MESH_EXT)) {
    yield fatal('stages', 'there is no VERTEX stage', 'Add a vertex shader, or a mesh shader.');
  }
  if (graphics.has(MESHES) && graphics.has(Stage.VERTEX | TESSELLATION | Stage.GEOMETRY)) {
    yield fatal('stages', 'task and mesh shaders replace the other stages before FRAGMENT', 'Keep one kind.');
  }
}

function* tessellationProblems(graphics: Graphics): Problems {
  const { tessellationState, inputAssemblyState } = graphics.info;
  const tessellates = graphics.has(TESSELLATION);
  if (graphics.has(Stage.TESSELLATION_CONTROL) !== graphics.has(Stage.TESSELLATION_EVALUATION)) {
    yield fatal('stages', 'there is only one of the two tessellation stages', 'Give both, or neither.');
  }
  if (tessellates && graphics.isStatic('PATCH_CONTROL_POINTS_EXT')) {
    yield* need(tessellationState?.patchControlPoints, 'tessellationState.patchControlPoints', 'for tessellation');
  }
  if (!graphics.has(Stage.VERTEX) || !inputAssemblyState || !graphics.isStatic('PRIMITIVE_TOPOLOGY')) return;
  if (tessellates === (inputAssemblyState.topology === vk.PrimitiveTopology.PATCH_LIST)) return;
  const text = 'PATCH_LIST and tessellation shaders go together';
  yield fatal('inputAssemblyState.topology', text, 'Give both, or neither.');
}

/** A struct may be left out when all its members are dynamic. The rarest of them stands for the rest. */
function* structProblems(graphics: Graphics): Problems {
  const { info } = graphics;
  if (graphics.has(Stage.VERTEX)) {
    const reason = 'with a vertex shader, even if it is {}';
    if (graphics.isStatic('VERTEX_INPUT_EXT')) yield* need(info.vertexInputState, 'vertexInputState', reason);
    if (graphics.isStatic('PRIMITIVE_RESTART_ENABLE')) {
      yield* need(info.inputAssemblyState, 'inputAssemblyState', reason);
    }
  }
  if (graphics.isStatic('DEPTH_CLAMP_ENABLE_EXT')) {
    yield* need(info.rasterizationState, 'rasterizationState', 'for a complete pipeline');
  }
  if (!graphics.rasterizes) return;
  const reason = 'unless rasterisation is discarded';
  if (graphics.isStatic('VIEWPORT_WITH_COUNT')) yield* need(info.viewportState, 'viewportState', reason);
  if (graphics.isStatic('RASTERIZATION_SAMPLES_EXT')) yield* need(info.multisampleState, 'multisampleState', reason);
  if (graphics.isStatic('VIEWPORT', 'VIEWPORT_WITH_COUNT')) {
    yield* need(info.viewportState?.viewports?.length, 'viewportState.viewports', 'unless VIEWPORT is a dynamic state');
  }
  if (graphics.isStatic('SCISSOR', 'SCISSOR_WITH_COUNT')) {
    yield* need(info.viewportState?.scissors?.length, 'viewportState.scissors', 'unless SCISSOR is a dynamic state');
  }
}

function* attachmentStateProblems(graphics: Graphics): Problems {
  const { info, targets, renderPass } = graphics;
  const { subpass = 0 } = info;
  if (renderPass && subpass >= renderPass.subpasses.length) {
    const text = `${subpass} is out of range: the number of subpasses is ${renderPass.subpasses.length}`;
    yield fatal('subpass', text, 'The first is 0.');
  }
  if (!targets) return;
  if (targets.colors.some(Boolean) && graphics.isStatic('COLOR_WRITE_MASK_EXT')) {
    yield* need(info.colorBlendState, 'colorBlendState', 'with colour attachments');
  }
  const hasDepth = targets.depth || targets.stencil;
  if (!hasDepth || info.depthStencilState || !graphics.isStatic('DEPTH_BOUNDS_TEST_ENABLE')) return;
  const text = 'it is needed with a depth or stencil attachment';
  yield fatal(
    'depthStencilState',
    text,
    'Give it depthTestEnable, depthWriteEnable and depthCompareOp, or make it {}.',
  );
}

export function* completenessProblems(graphics: Graphics): Problems {
  yield* need(graphics.stages.length, 'stages', 'for a complete pipeline');
  yield* stageListProblems(graphics);
  yield* structProblems(graphics);
  yield* tessellationProblems(graphics);
  yield* attachmentStateProblems(graphics);
}
