/** Render passes, in either form of their create-info. */
import { formatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import { attachmentFormatProblems } from './attachment-formats.js';
import type { AttachmentFacts, RenderPassFacts, SubpassFacts } from './facts.js';
import { withinLimit, type Gpu } from './gpu.js';
import { formatName, problemsAbout, within, type Problems } from './problem.js';

const { fatal, invalid } = problemsAbout('render-pass');
const { unmeant } = problemsAbout('attachment-lost');
const { COLOR, DEPTH, STENCIL } = vk.ImageAspectFlags;
const { UNDEFINED } = vk.Format;

export type RenderPassInfo = vk.RenderPassCreateInfo | vk.RenderPassCreateInfo2;
type Subpass = RenderPassInfo['subpasses'][number];

const usageOfMember = {
  inputAttachments: vk.ImageUsageFlags.INPUT_ATTACHMENT,
  colorAttachments: vk.ImageUsageFlags.COLOR_ATTACHMENT,
  resolveAttachments: vk.ImageUsageFlags.COLOR_ATTACHMENT,
  depthStencilAttachment: vk.ImageUsageFlags.DEPTH_STENCIL_ATTACHMENT,
};

interface Reference {
  member: keyof typeof usageOfMember;
  path: string;
  attachment: number;
  layout: vk.ImageLayout | undefined;
}

/** Those that are not ATTACHMENT_UNUSED. */
function referencesOf(subpass: Subpass): Reference[] {
  const references: Reference[] = [];
  const add = (member: Reference['member'], path: string, { attachment = 0, layout }: vk.AttachmentReference): void => {
    if (attachment !== vk.ATTACHMENT_UNUSED) references.push({ member, path, attachment, layout });
  };
  for (const member of ['inputAttachments', 'colorAttachments', 'resolveAttachments'] as const) {
    subpass[member]?.forEach((reference, index) => add(member, `${member}[${index}]`, reference));
  }
  const depth = subpass.depthStencilAttachment;
  if (depth) add('depthStencilAttachment', 'depthStencilAttachment', depth);
  return references;
}

function depthResolvedBy(subpass: Subpass): number | undefined {
  const { next } = subpass as vk.SubpassDescription2;
  const chained = next?.SubpassDescriptionDepthStencilResolve ?? next?.SubpassDescriptionDepthStencilResolveKHR;
  const reference = chained?.depthStencilResolveAttachment;
  return reference ? (reference.attachment ?? 0) : undefined;
}

function drawnTo(subpass: Subpass): Reference[] {
  return referencesOf(subpass).filter(({ member }) => ['colorAttachments', 'depthStencilAttachment'].includes(member));
}

function aspectsOf(format: vk.Format): number {
  return formatInfo(format)?.aspects ?? COLOR;
}

function allowsMixedSamples(gpu: Gpu): boolean {
  const ways = [
    'VK_AMD_mixed_attachment_samples',
    'VK_NV_framebuffer_mixed_samples',
    'multisampledRenderToSingleSampled',
  ];
  return !ways.every((way) => gpu.lacks(way));
}

function describeSubpass(subpass: Subpass, attachments: readonly AttachmentFacts[], gpu: Gpu): SubpassFacts {
  const formatOf = ({ attachment = 0 }: vk.AttachmentReference): vk.Format =>
    attachments[attachment]?.format ?? UNDEFINED;
  const depthStencil = subpass.depthStencilAttachment ? formatOf(subpass.depthStencilAttachment) : UNDEFINED;
  const [first] = drawnTo(subpass);
  return {
    colors: (subpass.colorAttachments ?? []).map(formatOf),
    depth: aspectsOf(depthStencil) & DEPTH ? depthStencil : UNDEFINED,
    stencil: aspectsOf(depthStencil) & STENCIL ? depthStencil : UNDEFINED,
    samples: first && !allowsMixedSamples(gpu) ? attachments[first.attachment]?.samples : undefined,
  };
}

export function describeRenderPass(info: RenderPassInfo, gpu: Gpu): RenderPassFacts {
  const { CLEAR } = vk.AttachmentLoadOp;
  const references = info.subpasses.flatMap(referencesOf);
  const attachments = (info.attachments ?? []).map((description, index): AttachmentFacts => {
    const { format = UNDEFINED, samples = 0, loadOp, stencilLoadOp } = description;
    const aspects = aspectsOf(format);
    const uses = references.filter(({ attachment }) => attachment === index);
    const isResolved = info.subpasses.some((subpass) => depthResolvedBy(subpass) === index);
    const resolveUsage = isResolved ? usageOfMember.depthStencilAttachment : 0;
    return {
      format,
      samples,
      clears: (aspects !== STENCIL && loadOp === CLEAR) || ((aspects & STENCIL) !== 0 && stencilLoadOp === CLEAR),
      usage: uses.reduce((usage, { member }) => usage | usageOfMember[member], resolveUsage),
    };
  });
  return { attachments, subpasses: info.subpasses.map((subpass) => describeSubpass(subpass, attachments, gpu)) };
}

function* indexProblems(index: number, count: number, path: string, what: string): Problems {
  if (index >= count) {
    yield fatal(path, `${index} is out of range: the number of ${what} is ${count}`, 'The first is 0.');
  }
}

function* descriptionProblems(description: vk.AttachmentDescription): Problems {
  const { format = UNDEFINED, loadOp, storeOp, initialLayout, finalLayout } = description;
  if (!loadOp && !initialLayout && aspectsOf(format) !== STENCIL) {
    const text = 'it is LOAD, as when it is left out, but an initialLayout of UNDEFINED discards what is there';
    yield invalid('loadOp', text, 'Give CLEAR, or the layout that the image is in.');
  }
  if (storeOp === vk.AttachmentStoreOp.DONT_CARE && finalLayout === vk.ImageLayout.PRESENT_SRC_KHR) {
    yield unmeant('storeOp', 'DONT_CARE discards the picture that is to be presented', 'Give STORE.');
  }
}

function* referenceProblems(reference: Reference, attachments: readonly AttachmentFacts[], gpu: Gpu): Problems {
  const { member, attachment, layout } = reference;
  yield* indexProblems(attachment, attachments.length, 'attachment', 'attachments');
  if (layout === vk.ImageLayout.PRESENT_SRC_KHR) {
    const text = 'a subpass cannot use an attachment in the layout PRESENT_SRC_KHR';
    yield invalid('layout', text, 'Give one such as COLOR_ATTACHMENT_OPTIMAL or DEPTH_STENCIL_ATTACHMENT_OPTIMAL.');
  }
  if (member === 'inputAttachments') return;
  const role = member === 'depthStencilAttachment' ? 'depth or stencil' : 'colour';
  yield* attachmentFormatProblems(attachments[attachment]?.format ?? UNDEFINED, role, 'attachment', gpu);
}

function* resolveProblems(subpass: Subpass, attachments: readonly AttachmentFacts[]): Problems {
  for (const [index, { attachment = 0 }] of (subpass.resolveAttachments ?? []).entries()) {
    const target = attachments[attachment];
    const source = attachments[subpass.colorAttachments?.[index]?.attachment ?? 0];
    // An external format is UNDEFINED, and has rules of its own.
    if (!target?.format || !source) continue;
    const path = `resolveAttachments[${index}]`;
    if (source.samples === 1 || target.samples !== 1) {
      const text = `it resolves ${source.samples} samples to ${target.samples}`;
      yield fatal(path, text, 'Resolve a multisampled attachment to one with a single sample.');
    }
    const isCustom = (subpass.flags ?? 0) & vk.SubpassDescriptionFlags.CUSTOM_RESOLVE_EXT;
    if (source.format !== target.format && !isCustom) {
      const text = `it resolves ${formatName(source.format)} to ${formatName(target.format)}`;
      yield invalid(path, text, 'Give both the same format.');
    }
  }
}

function* subpassProblems(subpass: Subpass, attachments: readonly AttachmentFacts[], gpu: Gpu): Problems {
  yield* withinLimit(gpu, 'maxColorAttachments', subpass.colorAttachments?.length ?? 0, 'colorAttachments');
  for (const reference of referencesOf(subpass)) {
    yield* within(reference.path, referenceProblems(reference, attachments, gpu));
  }
  for (const [index, attachment] of Array.from(subpass.preserveAttachments ?? []).entries()) {
    yield* indexProblems(attachment, attachments.length, `preserveAttachments[${index}]`, 'attachments');
  }
  const counts = new Set(drawnTo(subpass).map(({ attachment }) => attachments[attachment]?.samples));
  if (counts.size > 1 && !allowsMixedSamples(gpu)) {
    const text = `the subpass draws to attachments with ${[...counts].join(' and ')} samples`;
    yield fatal('colorAttachments', text, 'Give its colour and depth attachments the same number.');
  }
  yield* resolveProblems(subpass, attachments);
}

function* dependencyProblems({ dependencies, subpasses }: RenderPassInfo): Problems {
  for (const [index, dependency] of (dependencies ?? []).entries()) {
    for (const member of ['srcSubpass', 'dstSubpass'] as const) {
      const subpass = dependency[member] ?? 0;
      if (subpass === vk.SUBPASS_EXTERNAL) continue;
      yield* indexProblems(subpass, subpasses.length, `dependencies[${index}].${member}`, 'subpasses');
    }
  }
}

export function* renderPassProblems(info: RenderPassInfo, gpu: Gpu): Problems {
  const { attachments } = describeRenderPass(info, gpu);
  for (const [index, subpass] of info.subpasses.entries()) {
    yield* within(`subpasses[${index}]`, subpassProblems(subpass, attachments, gpu));
  }
  yield* dependencyProblems(info);
  // Chained structs refer to attachments too.
  const hasChains = [info, ...info.subpasses].some((struct) => 'next' in struct && struct.next);
  for (const [index, description] of (info.attachments ?? []).entries()) {
    yield* within(`attachments[${index}]`, descriptionProblems(description));
    if (hasChains || attachments[index]!.usage !== 0) continue;
    const hint = "Refer to it in a subpass's colorAttachments or depthStencilAttachment.";
    yield unmeant(`attachments[${index}]`, 'no subpass uses it, so it is neither cleared nor drawn to', hint);
  }
}
