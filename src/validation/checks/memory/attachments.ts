/** What is rendered lies within the images that are rendered to. */
import { formatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import type { Tracked } from '../objects.js';
import { renderPassFacts } from '../pipelines/facts.js';
import type { TopicContext, Watchers } from '../topic.js';
import { extentOfLevel, imageFacts, viewFacts, type ImageFacts, type ViewFacts } from './facts.js';
import type { Gpu } from './gpu.js';
import { chains } from './record.js';
import { aspectNames } from './subresources.js';
import { refuse, type Uses } from './uses.js';

const { ImageUsageFlags: Usage, ImageAspectFlags: Aspect, ImageLayout: Layout } = vk;
const ATTACHMENT_USAGE = Usage.COLOR_ATTACHMENT | Usage.DEPTH_STENCIL_ATTACHMENT | Usage.INPUT_ATTACHMENT;
const unrenderableLayouts = [
  Layout.SHADER_READ_ONLY_OPTIMAL,
  Layout.TRANSFER_SRC_OPTIMAL,
  Layout.TRANSFER_DST_OPTIMAL,
  Layout.PRESENT_SRC_KHR,
];

interface Area {
  width: number;
  height: number;
  layers: number;
}

/** From the origin to the far corner of the render area. A device group gives its areas in the chain. */
function areaOf(info: { renderArea?: vk.Rect2D; next?: object }, layers: number, path: string): Area {
  if (chains(info, /DeviceGroup|Transform/)) return { width: 0, height: 0, layers };
  const { x = 0, y = 0 } = info.renderArea?.offset ?? {};
  const { width = 0, height = 0 } = info.renderArea?.extent ?? {};
  if (x < 0 || y < 0) refuse(`${path}.renderArea.offset`, `(${x}, ${y}) is outside the image`, 'Start at 0 or more.');
  return { width: x + width, height: y + height, layers };
}

function covers(whole: Area, area: Area, what: string, path: string): void {
  if (area.width > whole.width || area.height > whole.height) {
    const problem = `it is ${whole.width} x ${whole.height}, and ${what} reaches ${area.width} x ${area.height}`;
    refuse(path, problem, "Use the attachments' size. After a resize, create each of them again.");
  }
  if (area.layers > whole.layers) {
    refuse(path, `it has ${whole.layers} layers, and ${what} has ${area.layers}`, 'Give the view more layers.');
  }
}

function viewCovers(view: ViewFacts, image: ImageFacts, area: Area, what: string, path: string): void {
  const { width, height } = extentOfLevel(image, view.baseLevel);
  const layers = image.type === vk.ImageType.TYPE_3D ? Infinity : view.layers;
  covers({ width, height, layers }, area, what, path);
}

export function attachmentWatchers({ get, layer }: TopicContext, uses: Uses, gpu: Gpu): Watchers {
  const framebuffers = new WeakMap<Tracked, Area & { views: Tracked[] }>();
  const mayMixSamples = layer.extensions.some((name) => /mixed|render_to_single_sampled/.test(name));

  /** Gives the attachment's number of samples, where that is known. */
  function attachmentFits(
    info: vk.RenderingAttachmentInfo,
    aspect: number,
    area: Area,
    path: string,
  ): number | undefined {
    const usage = aspect === Aspect.COLOR ? 'COLOR_ATTACHMENT' : 'DEPTH_STENCIL_ATTACHMENT';
    const [view, image] = uses.view(info.imageView, usage, `${path}.imageView`) ?? [];
    if (!view || !image) return undefined;
    if (!((formatInfo(view.format)?.aspects ?? aspect) & aspect)) {
      const problem = `${vk.Format[view.format]} has no ${aspectNames(aspect)} aspect`;
      refuse(`${path}.imageView`, problem, 'Leave this attachment out, or choose a format that has.');
    }
    viewCovers(view, image, area, 'the render area', `${path}.imageView`);
    if (unrenderableLayouts.includes(info.imageLayout!)) {
      const text = `nothing is rendered in ${Layout[info.imageLayout!]}. Give ${usage}_OPTIMAL.`;
      uses.report('wrong-layout', `${path}.imageLayout`, text);
    }
    if (!info.resolveMode || mayMixSamples || !formatInfo(view.format)) return image.samples;
    const resolvePath = `${path}.resolveImageView`;
    if (image.samples === 1) refuse(`${path}.resolveMode`, 'the image is not multisampled', 'Leave it out.');
    if (!info.resolveImageView) refuse(resolvePath, 'it is needed with a resolveMode', 'Give a view with 1 sample.');
    const [targetView, target] = uses.view(info.resolveImageView, usage, resolvePath) ?? [];
    if (!targetView || !target) return image.samples;
    if (target.samples > 1) refuse(resolvePath, 'it is multisampled', 'Give a view with 1 sample.');
    viewCovers(targetView, target, { ...area, layers: 1 }, 'the render area', resolvePath);
    return image.samples;
  }

  function beginRendering(info: vk.RenderingInfo): void {
    const layers = info.viewMask ? 32 - Math.clz32(info.viewMask) : (info.layerCount ?? 0);
    const area = areaOf(info, layers, 'renderingInfo');
    const colors = info.colorAttachments ?? [];
    const most = gpu.limits?.maxColorAttachments;
    if (most && colors.length > most) {
      refuse(
        'renderingInfo.colorAttachments',
        `the GPU has ${most}, not ${colors.length}`,
        'Render in several passes.',
      );
    }
    let samples: number | undefined;
    const check = (attachment: vk.RenderingAttachmentInfo | null | undefined, aspect: number, member: string): void => {
      const path = `renderingInfo.${member}`;
      const own = attachment && attachmentFits(attachment, aspect, area, path);
      if (!own || mayMixSamples) return;
      samples ??= own;
      if (own !== samples) refuse(path, `it has ${own} samples, and another has ${samples}`, 'Give all the same.');
    };
    colors.forEach((color, index) => check(color, Aspect.COLOR, `colorAttachments[${index}]`));
    check(info.depthAttachment, Aspect.DEPTH, 'depthAttachment');
    check(info.stencilAttachment, Aspect.STENCIL, 'stencilAttachment');
  }

  function framebufferOf(info: vk.FramebufferCreateInfo): Area & { views: Tracked[] } {
    const { flags = 0, width = 0, height = 0, layers = 0 } = info;
    const handles = flags & vk.FramebufferCreateFlags.IMAGELESS ? [] : (info.attachments ?? []);
    return { width, height, layers, views: Array.from(handles, (handle) => get('ImageView', handle!)) };
  }

  function createFramebuffer(info: vk.FramebufferCreateInfo): void {
    const framebuffer = framebufferOf(info);
    uses.withinLimit(framebuffer.width, gpu.limits?.maxFramebufferWidth, 'createInfo.width', 'maxFramebufferWidth');
    uses.withinLimit(framebuffer.height, gpu.limits?.maxFramebufferHeight, 'createInfo.height', 'maxFramebufferHeight');
    const described = renderPassFacts.get(get('RenderPass', info.renderPass))?.attachments;
    for (const [index, object] of framebuffer.views.entries()) {
      // What no subpass draws to or reads may have any size and usage, as a density map has.
      if (!described?.[index]?.usage) continue;
      const path = `createInfo.attachments[${index}]`;
      const view = viewFacts.get(object);
      const image = imageFacts.get(view?.image);
      if (!view || !image) continue;
      if (!(image.usage & ATTACHMENT_USAGE)) {
        refuse(path, 'its image is no attachment', 'Add COLOR_ATTACHMENT or DEPTH_STENCIL_ATTACHMENT to its usage.');
      }
      viewCovers(view, image, framebuffer, 'the framebuffer', path);
    }
  }

  function beginRenderPass(_: unknown, info: vk.RenderPassBeginInfo): void {
    const object = get('Framebuffer', info.framebuffer);
    const framebuffer = framebuffers.get(object);
    if (!framebuffer) return;
    const path = 'renderPassBegin.framebuffer';
    covers(framebuffer, areaOf(info, 0, 'renderPassBegin'), 'the render area', path);
    for (const view of framebuffer.views) uses.partBacked(view, object, path);
  }

  return {
    cmdBeginRendering: { before: (_, info) => beginRendering(info) },
    createFramebuffer: {
      before: createFramebuffer,
      after: (handle, info) => framebuffers.set(get('Framebuffer', handle), framebufferOf(info)),
    },
    cmdBeginRenderPass: { before: beginRenderPass },
    cmdBeginRenderPass2: { before: beginRenderPass },
  };
}
