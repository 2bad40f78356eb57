/** Draws and dispatches, and the pipeline that each needs. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { isUsedElsewhere } from '../elsewhere.js';
import { pipelineFacts } from '../pipelines/facts.js';
import { gpuOf } from '../pipelines/gpu.js';
import type { Topic } from '../topic.js';
import { checkIndices, checkVertices } from './buffers.js';
import { checkDynamicState, forgetStaticState } from './dynamic-state.js';
import { checkPushed } from './push-constants.js';
import { changing, current, type BindPoint, type DrawState } from './state.js';
import { StateFault } from './sure.js';
import { checkTargets } from './targets.js';
import { checkUsedSets } from './used-sets.js';

/** The commands that bind in ways which are not followed. */
const opaque =
  /^cmd(BindShaders|BindPipelineShaderGroup|BindDescriptorBuffer|SetDescriptorBuffer|Bind\w+Heap|PushData|ExecuteGenerated|Bind(IndexBuffer|VertexBuffers)3)/;

/** Drivers run a dispatch that is past their limit, but one with this many workgroups does not end. */
const ENDLESS_GROUPS = 2 ** 28;

export const work: Topic = (context) => {
  const { get, findings } = context;
  const gpu = gpuOf(context);
  const mostGroups = gpu.limits?.maxComputeWorkGroupCount;
  // With these it is legal to read past the end of a buffer.
  const needsIndexBuffer = gpu.lacks('maintenance6');
  const hasRobustIndices = !gpu.lacks('robustBufferAccess2') || !gpu.lacks('pipelineRobustness');
  const hasRobustVertices = hasRobustIndices || !gpu.lacks('robustBufferAccess');

  function checkPipeline(state: DrawState, point: BindPoint): void {
    if (!point.pipeline) {
      const problem = `no pipeline is bound at ${point.name}`;
      throw new StateFault(problem, 'Call cmdBindPipeline first, or pipeline.bind, in each command buffer.');
    }
    if (!point.facts) return;
    checkUsedSets(context, state, point, point.facts);
    checkPushed(context, state, point.facts);
  }

  function noteAmount(point: BindPoint, isEmpty: boolean): void {
    if (isEmpty) point.firstEmpty ??= findings.command;
    else point.hasWork = true;
  }

  function settle(state: DrawState): void {
    const pipeline = state.graphics.facts?.graphics;
    if (pipeline) {
      checkTargets(context, gpu, state, pipeline);
      checkDynamicState(context, state, pipeline);
    }
    if (state.rendering) state.rendering.clearedDepth = undefined;
    state.isSettled = true;
  }

  /** What seems to be missing may have been given where we cannot see. */
  function excuse(error: unknown): void {
    if (!(error instanceof Fault) || !isUsedElsewhere(context)) throw error;
  }

  /**
   * It draws `copies` of `elements`. Each further count is how many the buffers must hold, or 0 where that is not known.
   * A draw without indices gives none.
   */
  function draw(elements: number, copies: number, vertices: number, instances: number, indices?: number): void {
    const state = current(context);
    if (!state || state.isOpaque) return;
    try {
      checkPipeline(state, state.graphics);
      if (!state.isSettled) settle(state);
      // No vertices is a list with no items.
      noteAmount(state.graphics, elements > 0 && copies === 0);
      if (elements * copies === 0) return;
      const readsIndices = indices !== undefined && (state.indices !== undefined || needsIndexBuffer);
      if (readsIndices) checkIndices(state, hasRobustIndices ? 0 : indices);
      if (hasRobustVertices) checkVertices(state, 0, 0);
      else checkVertices(state, vertices, instances);
    } catch (error) {
      excuse(error);
    }
  }

  function dispatch(isEmpty: boolean): void {
    const state = current(context);
    if (!state || state.isOpaque) return;
    try {
      checkPipeline(state, state.compute);
      noteAmount(state.compute, isEmpty);
    } catch (error) {
      excuse(error);
    }
  }

  function checkGroups(count: number, axis: 0 | 1 | 2, total: number): void {
    const most = mostGroups?.[axis] ?? Infinity;
    if (count <= most) return;
    const hint = "Count workgroups: divide the number of items by the shader's local size.";
    const problem = `${count} is more than the GPU's limit of ${most}`;
    const path = `groupCount${'XYZ'[axis]}`;
    if (total >= ENDLESS_GROUPS) throw new Fault(problem, path, 'invalid_argument', hint);
    findings.error({ id: 'vkstrap-over-limit', text: `${path}: ${problem}. ${hint}` });
  }

  function dispatchGroups(x: number, y: number, z: number): void {
    const total = x * y * z;
    checkGroups(x, 0, total);
    checkGroups(y, 1, total);
    checkGroups(z, 2, total);
    // No groups along x alone is a list with no items.
    dispatch(y * z === 0);
  }

  return {
    everyCommand({ name }) {
      if (/^cmdDraw(Indexed)?(Indirect|Multi|Mesh)/.test(name)) {
        const indices = name.includes('Indexed') ? 0 : undefined;
        return { before: () => draw(1, 1, 0, 0, indices) };
      }
      if (name.startsWith('cmdDispatchIndirect')) return { before: () => dispatch(false) };
      if (!opaque.test(name)) return undefined;
      return changing(context, (state) => {
        state.isOpaque = true;
      });
    },
    cmdBindPipeline: {
      before(_commands, bindPoint, pipeline) {
        const own = pipelineFacts.get(get('Pipeline', pipeline))?.bindPoint;
        if (own === undefined || own === bindPoint || own > vk.PipelineBindPoint.COMPUTE) return;
        const names = vk.PipelineBindPoint;
        throw new Fault(
          `expected ${names[own]}, which the pipeline is for, got ${names[bindPoint]}`,
          'pipelineBindPoint',
        );
      },
      after(_, _commands, bindPoint, handle) {
        const state = current(context);
        const point = state?.point(bindPoint);
        if (!state || !point) return;
        const pipeline = get('Pipeline', handle);
        if (pipeline !== point.pipeline) {
          point.pipeline = pipeline;
          point.facts = pipelineFacts.get(pipeline);
          point.passed.clear();
          state.isSettled = false;
        }
        if (point.facts?.graphics) forgetStaticState(state, point.facts.graphics);
      },
    },
    cmdDraw: {
      before: (_commands, vertices, instances, firstVertex, firstInstance) =>
        draw(vertices, instances, firstVertex + vertices, firstInstance + instances),
    },
    cmdDrawIndexed: {
      before: (_commands, indices, instances, firstIndex, _vertexOffset, firstInstance) =>
        draw(indices, instances, 0, firstInstance + instances, firstIndex + indices),
    },
    cmdDispatch: { before: (_commands, x, y, z) => dispatchGroups(x, y, z) },
    cmdDispatchBase: { before: (_commands, _baseX, _baseY, _baseZ, x, y, z) => dispatchGroups(x, y, z) },
    // An empty draw among others is usual, as for a list that has no items yet.
    endCommandBuffer: {
      before() {
        const state = current(context);
        for (const { firstEmpty, hasWork } of state ? [state.graphics, state.compute] : []) {
          if (!firstEmpty || hasWork) continue;
          const text = `every ${firstEmpty} in the command buffer has a count of 0, and does nothing. One instance, or one group along an unused axis, is a count of 1.`;
          findings.warn({ id: 'vkstrap-no-work', text });
        }
      },
    },
  };
};
