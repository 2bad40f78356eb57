/** A graphics pipeline against the rendering that it draws in. */
import * as vk from '../../../vk/namespace.js';
import { errorIfSure } from '../elsewhere.js';
import type { GraphicsFacts, Targets } from '../pipelines/facts.js';
import type { Gpu } from '../pipelines/gpu.js';
import type { TopicContext } from '../topic.js';
import type { DrawState, Rendering } from './state.js';
import { StateFault } from './sure.js';

const { CompareOp, Format } = vk;

/** With any of these, a pipeline and its attachments may differ in their samples. */
const mixedSamples = [
  'VK_AMD_mixed_attachment_samples',
  'VK_NV_framebuffer_mixed_samples',
  'multisampledRenderToSingleSampled',
  'customResolve',
];
/** With any of these, they may differ in which attachments they have. */
const unusedAttachments = ['dynamicRenderingUnusedAttachments', 'externalFormatResolve', 'customResolve'];

function describeTargets({ colors, depth, stencil }: Targets): string {
  const parts = [`colour [${colors.map((format) => Format[format]).join(', ')}]`];
  if (depth) parts.push(`depth ${Format[depth]}`);
  if (stencil) parts.push(`stencil ${Format[stencil]}`);
  return parts.join(', ');
}

/** With `allowsUnused`, either side may lack an attachment that the other has. */
function areAlike(ours: Targets, theirs: Targets, allowsUnused: boolean): boolean {
  const match = (one: number = Format.UNDEFINED, other: number = Format.UNDEFINED): boolean =>
    one === other || (allowsUnused && (one === Format.UNDEFINED || other === Format.UNDEFINED));
  const longer = ours.colors.length > theirs.colors.length ? ours.colors : theirs.colors;
  const colorsMatch = longer.every((_, index) => match(ours.colors[index], theirs.colors[index]));
  return colorsMatch && match(ours.depth, theirs.depth) && match(ours.stencil, theirs.stencil);
}

function mismatch(gpu: Gpu, pipeline: GraphicsFacts, rendering: Rendering): string | undefined {
  const isDynamic = rendering.kind === 'dynamic';
  if (pipeline.dynamicRendering !== isDynamic) {
    return isDynamic
      ? 'the pipeline was created for a render pass. Begin that, or create it with PipelineRenderingCreateInfo instead.'
      : 'the pipeline was created for dynamic rendering. Use cmdBeginRendering, or create it with this renderPass.';
  }
  if (!isDynamic && pipeline.subpass !== rendering.subpass) {
    return `the pipeline was created for subpass ${pipeline.subpass}, and this is subpass ${rendering.subpass}.`;
  }
  if (!pipeline.targets || !rendering.targets) return undefined;
  const allowsUnused = isDynamic && !unusedAttachments.every(gpu.lacks);
  if (areAlike(pipeline.targets, rendering.targets, allowsUnused)) return undefined;
  const source = isDynamic
    ? 'the formats in its PipelineRenderingCreateInfo (setColorFormats and setDepthFormat)'
    : 'its renderPass';
  return (
    `the pipeline was created for ${describeTargets(pipeline.targets)}, ` +
    `and the attachments are ${describeTargets(rendering.targets)}. Make ${source} match them.`
  );
}

function checkDepth({ findings }: TopicContext, pipeline: GraphicsFacts, rendering: Rendering): void {
  const { clearedDepth } = rendering;
  const { depthCompareOp } = pipeline;
  const isTooNear = clearedDepth === 0 && depthCompareOp === CompareOp.LESS;
  const isTooFar = clearedDepth === 1 && depthCompareOp === CompareOp.GREATER;
  if (!isTooNear && !isTooFar) return;
  findings.warn({
    id: 'vkstrap-depth-clear',
    text:
      `the depth attachment was cleared to ${clearedDepth}, so nothing passes the test ${CompareOp[depthCompareOp]}. ` +
      `Give it the clearValue { depthStencil: { depth: ${isTooNear ? 1 : 0} } }.`,
  });
}

export function checkTargets(context: TopicContext, gpu: Gpu, state: DrawState, pipeline: GraphicsFacts): void {
  const { rendering } = state;
  if (!rendering || rendering.kind === 'inherited') return;
  const { samples } = rendering;
  if (samples && pipeline.samples && samples !== pipeline.samples && mixedSamples.every(gpu.lacks)) {
    throw new StateFault(
      `its pipeline has ${pipeline.samples} rasterizationSamples, and the attachments have ${samples}`,
      'Create the pipeline and the images with the same number of samples.',
    );
  }
  const text = mismatch(gpu, pipeline, rendering);
  if (text) errorIfSure(context, { id: 'vkstrap-pipeline-attachments', text, objects: [state.graphics.pipeline!] });
  if (rendering.takesSecondaries) {
    errorIfSure(context, {
      id: 'vkstrap-inline-draw',
      text: 'the rendering was begun for secondary command buffers only. Begin it with inline contents.',
    });
  }
  checkDepth(context, pipeline, rendering);
}
