/** The attachments of a dynamic rendering. */
import * as vk from '../../../vk/namespace.js';
import { imageFacts, viewFacts } from '../memory/facts.js';
import type { TopicContext } from '../topic.js';
import type { Rendering } from './state.js';

const { AttachmentLoadOp: LoadOp, Format } = vk;

interface Attachment {
  readonly info: vk.RenderingAttachmentInfo;
  readonly path: string;
}

export function attachmentsOf({
  colorAttachments,
  depthAttachment,
  stencilAttachment,
}: vk.RenderingInfo): Attachment[] {
  const all = (colorAttachments ?? []).map((info, index) => ({
    info,
    path: `renderingInfo.colorAttachments[${index}]`,
  }));
  if (depthAttachment) all.push({ info: depthAttachment, path: 'renderingInfo.depthAttachment' });
  if (stencilAttachment) all.push({ info: stencilAttachment, path: 'renderingInfo.stencilAttachment' });
  return all;
}

export function warnOfLostResults({ find, findings }: TopicContext, rendering: vk.RenderingInfo): void {
  for (const { info, path } of attachmentsOf(rendering)) {
    if (info.imageView === undefined && info.loadOp === LoadOp.CLEAR) {
      const text = `${path} is to be cleared and has no imageView, so nothing is drawn to it. Give the view, or null.`;
      findings.warn({ id: 'vkstrap-attachment-without-view', text });
    }
    const isShown = viewFacts.get(find('ImageView', info.imageView))?.image.parent?.type === 'SwapchainKHR';
    if (isShown && info.storeOp === vk.AttachmentStoreOp.DONT_CARE) {
      const text = `${path} is a swapchain's image with the storeOp DONT_CARE, so what is drawn may be lost. Give STORE.`;
      findings.warn({ id: 'vkstrap-frame-not-stored', text });
    }
  }
}

/** A clear value is a union, so a colour's first number is read as the depth. */
function clearedDepth(info: vk.RenderingAttachmentInfo | null | undefined): number | undefined {
  if (!info?.imageView || info.loadOp !== LoadOp.CLEAR) return undefined;
  return info.clearValue?.depthStencil?.depth ?? info.clearValue?.color?.float32?.[0] ?? 0;
}

export function renderingOf({ find }: TopicContext, info: vk.RenderingInfo): Rendering {
  const { flags = 0 } = info;
  const formatOf = (attachment: vk.RenderingAttachmentInfo | null | undefined): vk.Format | undefined =>
    attachment?.imageView ? viewFacts.get(find('ImageView', attachment.imageView))?.format : Format.UNDEFINED;
  const colors = (info.colorAttachments ?? []).map(formatOf);
  const depth = formatOf(info.depthAttachment);
  const stencil = formatOf(info.stencilAttachment);
  const isKnown = colors.every((format) => format !== undefined) && depth !== undefined && stencil !== undefined;
  const views = attachmentsOf(info).map((attachment) => viewFacts.get(find('ImageView', attachment.info.imageView)));
  const { CONTENTS_SECONDARY_COMMAND_BUFFERS, CONTENTS_INLINE_KHR, RESUMING } = vk.RenderingFlags;
  return {
    kind: 'dynamic',
    subpass: 0,
    targets: isKnown ? { colors, depth, stencil } : undefined,
    samples: imageFacts.get(views.find(Boolean)?.image)?.samples,
    takesSecondaries: Boolean(flags & CONTENTS_SECONDARY_COMMAND_BUFFERS) && !(flags & CONTENTS_INLINE_KHR),
    clearedDepth: flags & RESUMING ? undefined : clearedDepth(info.depthAttachment),
  };
}
