/** The features that dynamic states need. */
import { needsFeature, type Gpu } from '../../validation/checks/pipelines/gpu.js';
import type { Problems } from '../../validation/checks/pipelines/problem.js';
import * as vk from '../../vk/namespace.js';

const State = vk.DynamicState;

const ownFeatures = new Map<vk.DynamicState, vk.FeatureName>([
  [State.PATCH_CONTROL_POINTS_EXT, 'extendedDynamicState2PatchControlPoints'],
  [State.LOGIC_OP_EXT, 'extendedDynamicState2LogicOp'],
  [State.VERTEX_INPUT_EXT, 'vertexInputDynamicState'],
  [State.COLOR_WRITE_ENABLE_EXT, 'colorWriteEnable'],
]);

/** POLYGON_MODE_EXT is PolygonMode. */
function wordsOf(state: vk.DynamicState): string {
  const words = State[state]!.split('_').slice(0, -1);
  return words.map((word) => word[0] + word.slice(1).toLowerCase()).join('');
}

/** Each extension's states have a run of numbers. */
function featureOf(state: vk.DynamicState, { apiVersion }: Gpu): string | undefined {
  if (ownFeatures.has(state)) return ownFeatures.get(state);
  if (state >= State.TESSELLATION_DOMAIN_ORIGIN_EXT && state <= State.COVERAGE_REDUCTION_MODE_NV) {
    return `extendedDynamicState3${wordsOf(state)}`;
  }
  if (apiVersion >= vk.makeApiVersion(0, 1, 3, 0)) return undefined;
  if (state >= State.CULL_MODE && state <= State.STENCIL_OP) return 'extendedDynamicState';
  const isSecond = state >= State.RASTERIZER_DISCARD_ENABLE && state <= State.PRIMITIVE_RESTART_ENABLE;
  return isSecond ? 'extendedDynamicState2' : undefined;
}

export function* dynamicStateProblems(states: Iterable<vk.DynamicState>, gpu: Gpu): Problems {
  for (const state of states) {
    const feature = featureOf(state, gpu);
    if (feature) yield* needsFeature(gpu, feature, 'addDynamicStates', State[state]);
  }
}
