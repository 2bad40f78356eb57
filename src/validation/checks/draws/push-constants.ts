/** Push constants: within the ranges of their layout, and pushed before a shader reads them. */
import { Fault } from '../../../vk/marshal/check.js';
import type * as vk from '../../../vk/namespace.js';
import { isUsedElsewhere } from '../elsewhere.js';
import { pipelineLayoutFacts, type PipelineFacts, type PushRange } from '../pipelines/facts.js';
import { gpuOf } from '../pipelines/gpu.js';
import { stageNames } from '../pipelines/problem.js';
import type { Topic, TopicContext } from '../topic.js';
import { current, type DrawState } from './state.js';

const WORD = 4;

function describeRange({ stages, offset, size }: PushRange): string {
  return `${size} bytes at offset ${offset} for ${stageNames(stages)}`;
}

/** Each stage must have all the bytes in its range, and each range that they touch must have all its stages named. */
function fits(ranges: readonly PushRange[], stages: number, offset: number, end: number): boolean {
  let covered = 0;
  for (const range of ranges) {
    const rangeEnd = range.offset + range.size;
    if (range.offset >= end || rangeEnd <= offset) continue;
    if (range.stages & ~stages) return false;
    if (range.offset <= offset && end <= rangeEnd) covered |= range.stages;
  }
  return stages !== 0 && (stages & ~covered) === 0;
}

function reportUnpushed(context: TopicContext, state: DrawState, range: PushRange): void {
  state.hasReportedPush = true;
  if (isUsedElsewhere(context)) return;
  const text = `the shaders read push constants that were not pushed: ${describeRange(range)}. Give them to cmdPushConstants first, or to pipeline.push.`;
  // With a part pushed, the shader may read the rest only in a branch that it does not take.
  const hasPart = state.pushed.some((stages) => stages & range.stages);
  // With maintenance4 it is legal to push none.
  const isLegal = hasPart || !gpuOf(context).lacks('maintenance4');
  if (isLegal) context.findings.warn({ id: 'vkstrap-push-constants-short', text });
  else context.findings.error({ id: 'vkstrap-push-constants-unset', text });
}

/** Padding need not be pushed, so only the first and the last word of each member are looked at. */
export function checkPushed(context: TopicContext, state: DrawState, pipeline: PipelineFacts): void {
  for (const range of pipeline.pushConstants) {
    const first = state.pushed[Math.floor(range.offset / WORD)] ?? 0;
    const last = state.pushed[Math.floor((range.offset + range.size - 1) / WORD)] ?? 0;
    if (!(first & last & range.stages) && !state.hasReportedPush) reportUnpushed(context, state, range);
  }
}

export const pushConstants: Topic = (context) => {
  const { find, findings } = context;
  const mostBytes = gpuOf(context).limits?.maxPushConstantsSize ?? Infinity;

  /** A driver copies them into an array of this size. */
  function expectWithinLimit(offset: number, size: number, path: string): void {
    if (offset + size <= mostBytes) return;
    throw new Fault(`${size} bytes at offset ${offset} end past the GPU's ${mostBytes} bytes of push constants`, path);
  }

  function check(handle: vk.PipelineLayout | null | undefined, stages: number, offset: number, size: number): void {
    if (offset % WORD !== 0 || size % WORD !== 0) {
      const text = `${size} bytes at offset ${offset} are pushed. Both must be multiples of 4.`;
      findings.error({ id: 'vkstrap-push-constants-alignment', text });
    }
    const layout = find('PipelineLayout', handle);
    const ranges = layout && pipelineLayoutFacts.get(layout)?.pushRanges;
    if (!ranges || fits(ranges, stages, offset, offset + size)) return;
    const held = ranges.map(describeRange).join('; ') || 'none';
    findings.error({
      id: 'vkstrap-push-constants-range',
      text: `${describeRange({ stages, offset, size })} do not match the layout's pushConstantRanges: ${held}. Stay within a range, and name exactly its stages.`,
      objects: [layout],
    });
  }

  function record(stages: number, offset: number, size: number): void {
    const pushed = current(context)?.pushed;
    if (!pushed) return;
    for (let word = Math.floor(offset / WORD); word * WORD < offset + size; word++) {
      pushed[word] = (pushed[word] ?? 0) | stages;
    }
  }

  return {
    cmdPushConstants: {
      before(_commands, layout, stages, offset, values) {
        expectWithinLimit(offset, values.byteLength, 'values');
        check(layout, stages, offset, values.byteLength);
      },
      after: (_, _commands, _layout, stages, offset, values) => record(stages, offset, values.byteLength),
    },
    cmdPushConstants2: {
      before(_commands, { layout, stageFlags = 0, offset = 0, values }) {
        expectWithinLimit(offset, values.byteLength, 'pushConstantsInfo.values');
        check(layout, stageFlags, offset, values.byteLength);
      },
      after: (_, _commands, { stageFlags = 0, offset = 0, values }) => record(stageFlags, offset, values.byteLength),
    },
  };
};
