/** The fragment shader's outputs and the blend state against the colour attachments. */
import type { EntryPoint, Slot } from '../../../spirv/types.js';
import { formatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import { attachmentFormatProblems } from './attachment-formats.js';
import type { Targets } from './facts.js';
import { needsFeature, withinLimit, type Gpu } from './gpu.js';
import type { Graphics } from './graphics.js';
import { formatName, problemsAbout, variableName, within, type Problems } from './problem.js';

const { fatal, invalid } = problemsAbout('blend-state');
const masks = problemsAbout('color-write-mask');
const factors = problemsAbout('blend-factors');
const outputs = problemsAbout('fragment-output');
const { FRAGMENT } = vk.ShaderStageFlags;

type Blend = vk.PipelineColorBlendAttachmentState;

function writtenBy(shader: EntryPoint | undefined): (Slot & { name: string })[] {
  const written = (shader?.outputs ?? []).filter(({ used, index }) => used && index === 0);
  return written.flatMap(({ name, slots }) => slots.map((slot) => ({ ...slot, name })));
}

function* renderingProblems({ colors, depth, stencil }: Targets, gpu: Gpu): Problems {
  yield* withinLimit(gpu, 'maxColorAttachments', colors.length, 'colorAttachmentFormats');
  for (const [index, format] of colors.entries()) {
    yield* attachmentFormatProblems(format, 'colour', `colorAttachmentFormats[${index}]`, gpu);
  }
  yield* attachmentFormatProblems(depth, 'depth', 'depthAttachmentFormat', gpu);
  yield* attachmentFormatProblems(stencil, 'stencil', 'stencilAttachmentFormat', gpu);
}

function* blendingProblems(blend: Blend, format: vk.Format, graphics: Graphics, gpu: Gpu): Problems {
  if (!blend.blendEnable || !graphics.isStatic('COLOR_BLEND_ENABLE_EXT')) return;
  if (gpu.formatLacks(format, vk.FormatFeatureFlags.COLOR_ATTACHMENT_BLEND)) {
    yield invalid('blendEnable', `this GPU cannot blend ${formatName(format)}`, 'Turn it off, or use another format.');
  }
  if (!graphics.isStatic('COLOR_BLEND_EQUATION_EXT', 'COLOR_BLEND_ADVANCED_EXT')) return;
  const all = [
    blend.srcColorBlendFactor,
    blend.dstColorBlendFactor,
    blend.srcAlphaBlendFactor,
    blend.dstAlphaBlendFactor,
  ];
  if (all.some((factor = 0) => factor >= vk.BlendFactor.SRC1_COLOR)) {
    yield* needsFeature(gpu, 'dualSrcBlend', 'blendEnable', 'a SRC1 factor');
  }
  const usesFactors = (blend.colorBlendOp ?? 0) <= vk.BlendOp.REVERSE_SUBTRACT;
  const writesColor = (blend.colorWriteMask ?? 0) & ~vk.ColorComponentFlags.A;
  if (usesFactors && writesColor && !blend.srcColorBlendFactor && !blend.dstColorBlendFactor) {
    const text = 'both colour factors are ZERO, as when they are left out, so all that is drawn is black';
    yield factors.unmeant('srcColorBlendFactor', text, 'For transparency, give SRC_ALPHA and ONE_MINUS_SRC_ALPHA.');
  }
}

/** A mask of 0 is the way to draw only to depth or stencil, or to some of several attachments. */
function* maskProblems({ colorWriteMask }: Blend, location: number, graphics: Graphics): Problems {
  if (colorWriteMask || !graphics.isStatic('COLOR_WRITE_MASK_EXT')) return;
  if (!writtenBy(graphics.shader(FRAGMENT)).some((slot) => slot.location === location)) return;
  const { colors, depth } = graphics.targets!;
  const hasOtherUse = colors.length > 1 || depth || graphics.info.depthStencilState?.stencilTestEnable;
  if (colorWriteMask === 0 && hasOtherUse) return;
  const text = 'it is 0, as when it is left out, so no colour is written';
  yield masks.unmeant('colorWriteMask', text, 'Give R | G | B | A of vk.ColorComponentFlags.');
}

function areAlike(a: Blend, b: Blend): boolean {
  const members = Object.keys({ ...a, ...b }) as (keyof Blend)[];
  return members.every((member) => Number(a[member] ?? 0) === Number(b[member] ?? 0));
}

function* blendStateProblems(graphics: Graphics, { colors }: Targets, gpu: Gpu): Problems {
  const state = graphics.info.colorBlendState;
  if (!state || !colors.some(Boolean)) return;
  if (state.logicOpEnable && graphics.isStatic('LOGIC_OP_ENABLE_EXT')) {
    yield* needsFeature(gpu, 'logicOp', 'logicOpEnable');
  }
  const blends = state.attachments ?? [];
  if (blends.length !== colors.length && graphics.isStatic('COLOR_WRITE_MASK_EXT')) {
    const problem = colors.slice(blends.length).some(Boolean) ? fatal : invalid;
    const text = `there are ${blends.length} for ${colors.length} colour attachments`;
    yield problem('attachments', text, 'Give one for each, with its colorWriteMask.');
  }
  const isFixed = graphics.isStatic('COLOR_WRITE_MASK_EXT', 'COLOR_BLEND_ENABLE_EXT', 'COLOR_BLEND_EQUATION_EXT');
  if (isFixed && !blends.every((blend) => areAlike(blend, blends[0]!))) {
    yield* needsFeature(gpu, 'independentBlend', 'attachments', 'a different state for each attachment');
  }
  for (const [index, blend] of blends.entries()) {
    const format = colors[index];
    if (!format) continue;
    yield* within(`attachments[${index}]`, blendingProblems(blend, format, graphics, gpu));
    yield* within(`attachments[${index}]`, maskProblems(blend, index, graphics));
  }
}

function* outputProblems(graphics: Graphics, { colors, depth, stencil }: Targets): Problems {
  const blends = graphics.info.colorBlendState?.attachments ?? [];
  // A pass for depth alone often borrows the fragment shader of another.
  if (colors.length === 0 && blends.length === 0 && (depth || stencil)) return;
  for (const { name, location, scalar } of writtenBy(graphics.shader(FRAGMENT))) {
    const write = `the fragment shader writes ${variableName(name)} to location ${location}`;
    const format = colors[location];
    // UNDEFINED beside other formats is the way to leave one out.
    if (format === undefined || (!colors.some(Boolean) && !depth)) {
      const hint = graphics.info.renderPass
        ? "Add it to the subpass's colorAttachments."
        : 'Give its format in setColorFormats (next.PipelineRenderingCreateInfo.colorAttachmentFormats), or give a renderPass.';
      yield outputs.unmeant('stages', `${write}, where the pipeline has no colour attachment`, hint);
      continue;
    }
    const held = formatInfo(format)?.numericType ?? scalar.kind;
    if (held === scalar.kind || !blends[location]?.colorWriteMask) continue;
    const text = `${write} as ${scalar.kind}, but ${formatName(format)} holds ${held}, so the result is undefined`;
    yield outputs.unmeant('stages', text, "Change the output's type or the attachment's format.");
  }
}

function* unwrittenProblems(graphics: Graphics, { colors, depth, stencil }: Targets): Problems {
  const shader = graphics.shader(FRAGMENT);
  const hasShader = graphics.has(FRAGMENT);
  if (hasShader && (!shader || shader.outputs.some(({ slots }) => slots.length === 0))) return;
  if (!graphics.isStatic('COLOR_WRITE_MASK_EXT', 'COLOR_WRITE_ENABLE_EXT')) return;
  const state = graphics.info.colorBlendState;
  if (state?.next?.PipelineColorWriteCreateInfoEXT) return;
  const written = writtenBy(shader).map(({ location }) => location);
  for (const [location, format] of colors.entries()) {
    if (!format || !state?.attachments?.[location]?.colorWriteMask || written.includes(location)) continue;
    const cause = hasShader
      ? `the fragment shader writes nothing to location ${location}`
      : 'there is no FRAGMENT stage';
    const other = depth || stencil || colors.length > 1 ? ', or give that attachment a colorWriteMask of 0' : '';
    const text = `${cause}, so colour attachment ${location} gets undefined values`;
    yield outputs.unmeant('stages', text, `Write it in a fragment shader${other}.`);
  }
}

export function* colorOutputProblems(graphics: Graphics, gpu: Gpu): Problems {
  const { targets, info } = graphics;
  if (!info.renderPass) yield* needsFeature(gpu, 'dynamicRendering', 'renderPass', 'a pipeline without one');
  if (!targets) return;
  if (!info.renderPass) yield* within('next<PipelineRenderingCreateInfo>', renderingProblems(targets, gpu));
  yield* within('colorBlendState', blendStateProblems(graphics, targets, gpu));
  const isRemapped = info.next?.RenderingAttachmentLocationInfo ?? info.next?.RenderingAttachmentLocationInfoKHR;
  if (isRemapped) return;
  yield* outputProblems(graphics, targets);
  yield* unwrittenProblems(graphics, targets);
}
