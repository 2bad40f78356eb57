/** The dynamic states that a draw needs whatever the others are. Those that only some draws need are not followed. */
import * as vk from '../../../vk/namespace.js';
import { errorIfSure } from '../elsewhere.js';
import type { GraphicsFacts } from '../pipelines/facts.js';
import type { Topic, TopicContext } from '../topic.js';
import { changing, type DrawState } from './state.js';
import { StateFault } from './sure.js';

const { DynamicState: Dynamic } = vk;

const setters = new Map<string, vk.DynamicState>([
  ['cmdSetViewport', Dynamic.VIEWPORT],
  ['cmdSetScissor', Dynamic.SCISSOR],
  ['cmdSetViewportWithCount', Dynamic.VIEWPORT_WITH_COUNT],
  ['cmdSetScissorWithCount', Dynamic.SCISSOR_WITH_COUNT],
  ['cmdSetCullMode', Dynamic.CULL_MODE],
  ['cmdSetPrimitiveTopology', Dynamic.PRIMITIVE_TOPOLOGY],
  ['cmdSetDepthTestEnable', Dynamic.DEPTH_TEST_ENABLE],
  ['cmdSetDepthWriteEnable', Dynamic.DEPTH_WRITE_ENABLE],
  ['cmdSetDepthCompareOp', Dynamic.DEPTH_COMPARE_OP],
  ['cmdSetRasterizerDiscardEnable', Dynamic.RASTERIZER_DISCARD_ENABLE],
  ['cmdSetPolygonModeEXT', Dynamic.POLYGON_MODE_EXT],
  ['cmdSetRasterizationSamplesEXT', Dynamic.RASTERIZATION_SAMPLES_EXT],
  ['cmdSetVertexInputEXT', Dynamic.VERTEX_INPUT_EXT],
]);

/** The two ways to make the viewports dynamic, and the two for the scissors. */
const areas = [
  [Dynamic.VIEWPORT, Dynamic.VIEWPORT_WITH_COUNT],
  [Dynamic.SCISSOR, Dynamic.SCISSOR_WITH_COUNT],
];

/** Binding a pipeline with a viewport or a scissor of its own replaces the one that was set. */
export function forgetStaticState({ dynamic }: DrawState, pipeline: GraphicsFacts): void {
  if (pipeline.mayDiscard) return;
  for (const states of areas) {
    if (states.some((state) => pipeline.dynamicStates.has(state))) continue;
    for (const state of states) dynamic.delete(state);
  }
}

function isNeeded(state: vk.DynamicState, pipeline: GraphicsFacts): boolean {
  const { dynamicStates, mayDiscard, targets, depthTest } = pipeline;
  if (!dynamicStates.has(state)) return false;
  switch (state) {
    case Dynamic.PRIMITIVE_TOPOLOGY:
    case Dynamic.VERTEX_INPUT_EXT:
    case Dynamic.RASTERIZER_DISCARD_ENABLE:
      return true;
    case Dynamic.DEPTH_TEST_ENABLE:
      return !mayDiscard && Boolean(targets?.depth);
    case Dynamic.DEPTH_WRITE_ENABLE:
    case Dynamic.DEPTH_COMPARE_OP:
      return !mayDiscard && Boolean(targets?.depth) && depthTest && !dynamicStates.has(Dynamic.DEPTH_TEST_ENABLE);
    default:
      return !mayDiscard;
  }
}

export function checkDynamicState(context: TopicContext, { dynamic }: DrawState, pipeline: GraphicsFacts): void {
  for (const [setter, state] of setters) {
    if (dynamic.has(state) || !isNeeded(state, pipeline)) continue;
    const problem = `the pipeline has the dynamic state ${Dynamic[state]}, which is not set`;
    const hint = `Call ${setter} before the draw, in each command buffer.`;
    if (state === Dynamic.VERTEX_INPUT_EXT) throw new StateFault(problem, hint);
    errorIfSure(context, { id: 'vkstrap-dynamic-state-unset', text: `${problem}. ${hint}` });
  }
  if (pipeline.mayDiscard) return;
  for (const states of areas) {
    const ignored = states.find((state) => dynamic.has(state));
    if (ignored === undefined || states.some((state) => pipeline.dynamicStates.has(state))) continue;
    errorIfSure(context, {
      id: 'vkstrap-state-not-dynamic',
      text: `${Dynamic[ignored]} was set after binding a pipeline that has its own. Add it to the pipeline's dynamicStates.`,
    });
  }
}

export const dynamicState: Topic = (context) => ({
  everyCommand({ name }) {
    const set = setters.get(name);
    if (set === undefined) return undefined;
    return changing(context, (state) => {
      if (state.dynamic.has(set)) return;
      state.dynamic.add(set);
      state.isSettled = false;
    });
  },
});
