/**
 * Image layouts, where a mistake can be proved: against a barrier for the whole image in the same recording, and for an
 * image that nothing has ever given a layout. submitted-layouts.ts follows them from one recording to the next.
 */
import * as vk from '../../../vk/namespace.js';
import { errorIfSure } from '../elsewhere.js';
import { imageFacts, viewFacts } from '../memory/facts.js';
import { describeTracked, type Tracked } from '../objects.js';
import type { Topic, TopicContext } from '../topic.js';
import { attachmentsOf } from './attachments.js';
import { changing, current, stateOf, type DrawState, type LayoutClaim } from './state.js';

const { ImageLayout: Layout, ImageAspectFlags: Aspect, Format } = vk;

type Barrier = vk.ImageMemoryBarrier | vk.ImageMemoryBarrier2;

/** Layouts that are the same for an image with one aspect. */
const families = new Map<vk.ImageLayout, vk.ImageLayout>([
  [Layout.COLOR_ATTACHMENT_OPTIMAL, Layout.ATTACHMENT_OPTIMAL],
  [Layout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL, Layout.ATTACHMENT_OPTIMAL],
  [Layout.DEPTH_ATTACHMENT_OPTIMAL, Layout.ATTACHMENT_OPTIMAL],
  [Layout.DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, Layout.ATTACHMENT_OPTIMAL],
  [Layout.SHADER_READ_ONLY_OPTIMAL, Layout.READ_ONLY_OPTIMAL],
  [Layout.DEPTH_STENCIL_READ_ONLY_OPTIMAL, Layout.READ_ONLY_OPTIMAL],
  [Layout.DEPTH_READ_ONLY_OPTIMAL, Layout.READ_ONLY_OPTIMAL],
  [Layout.DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL, Layout.READ_ONLY_OPTIMAL],
]);

const initialLayouts: readonly vk.ImageLayout[] = [
  Layout.UNDEFINED,
  Layout.PREINITIALIZED,
  Layout.ZERO_INITIALIZED_EXT,
];

/** The images of which some part may have been given a layout. */
const transitioned = new WeakSet<Tracked>();

function helperFor(layout: vk.ImageLayout): string {
  if (layout === Layout.SHADER_READ_ONLY_OPTIMAL) {
    return "For an allocator's image, call image.transition(commandBuffer, 'sampled') after the pass that writes it.";
  }
  return "For an allocator's image, call image.transition. For a FrameLoop's image, use its layout option or frame.setLayout.";
}

export function compareLayouts(
  context: TopicContext,
  image: Tracked,
  claim: LayoutClaim,
  actual: vk.ImageLayout,
): void {
  const { layout, source } = claim;
  if ((families.get(actual) ?? actual) === (families.get(layout) ?? layout)) return;
  errorIfSure(context, {
    id: 'vkstrap-image-layout',
    text:
      `${source} says ${Layout[layout]}, and the last barrier left the image in ${Layout[actual]}. ` +
      `Make them agree, or record a barrier between them. ${helperFor(layout)}`,
    objects: [image],
  });
}

function assume({ assumed }: DrawState, image: Tracked, claim: LayoutClaim): void {
  const claims = assumed.get(image) ?? [];
  if (!claims.some(({ layout }) => layout === claim.layout)) assumed.set(image, [...claims, claim]);
}

/** `source` says what gave the layout. */
export function checkLayout(
  context: TopicContext,
  state: DrawState,
  image: Tracked,
  layout: vk.ImageLayout,
  source: string,
): void {
  // An omitted layout is reported as a zero.
  if (layout === Layout.UNDEFINED) return;
  const actual = state.layouts.get(image);
  if (actual !== undefined) compareLayouts(context, image, { layout, source }, actual);
  else if (!state.moved.has(image)) assume(state, image, { layout, source });
}

/** Stencil may have a layout of its own, so an image that has it is never followed. */
function coversImage(image: Tracked, { subresourceRange = {} }: Barrier): boolean {
  const facts = imageFacts.get(image);
  if (!facts || (facts.format >= Format.S8_UINT && facts.format <= Format.D32_SFLOAT_S8_UINT)) return false;
  const { aspectMask, baseMipLevel, levelCount = 0, baseArrayLayer, layerCount = 0 } = subresourceRange;
  if (aspectMask !== Aspect.COLOR && aspectMask !== Aspect.DEPTH) return false;
  // The slices of a 3D image may count as layers.
  const layers = facts.flags & vk.ImageCreateFlags.TYPE_2D_ARRAY_COMPATIBLE ? vk.REMAINING_ARRAY_LAYERS : facts.layers;
  return !baseMipLevel && !baseArrayLayer && levelCount >= facts.levels && layerCount >= layers;
}

function changesOwner({ srcQueueFamilyIndex = 0, dstQueueFamilyIndex = 0 }: Barrier): boolean {
  return srcQueueFamilyIndex !== dstQueueFamilyIndex;
}

/** Whether the image starts in no layout, and is one that nothing but its own barriers can give one. */
export function startsUndefined(image: Tracked): boolean {
  const facts = imageFacts.get(image);
  return facts !== undefined && !facts.hasOtherBacking && !(facts.flags & vk.ImageCreateFlags.ALIAS);
}

export const imageLayouts: Topic = (context) => {
  const { get, find, named } = context;

  function use(handle: vk.Image, layout: vk.ImageLayout, source: string): void {
    const state = current(context);
    if (state) checkLayout(context, state, get('Image', handle), layout, source);
  }

  function transfer(handle: vk.Image, layout: vk.ImageLayout, side: 'src' | 'dst'): void {
    use(handle, layout, `${side}ImageLayout`);
  }

  function between(_commands: unknown, from: vk.Image, fromLayout: number, to: vk.Image, toLayout: number): void {
    transfer(from, fromLayout, 'src');
    transfer(to, toLayout, 'dst');
  }

  function between2(commands: unknown, info: vk.CopyImageInfo2 | vk.BlitImageInfo2 | vk.ResolveImageInfo2): void {
    between(commands, info.srcImage, info.srcImageLayout ?? 0, info.dstImage, info.dstImageLayout ?? 0);
  }

  function clear(_commands: unknown, image: vk.Image, layout: vk.ImageLayout): void {
    use(image, layout, 'imageLayout');
  }

  function attach(handle: vk.ImageView | null | undefined, layout: vk.ImageLayout, source: string): void {
    const image = viewFacts.get(find('ImageView', handle))?.image;
    const state = current(context);
    if (state && image) checkLayout(context, state, image, layout, source);
  }

  function checkBarriers(barriers: readonly Barrier[] | null | undefined): void {
    const seen = new Set<vk.Image>();
    for (const [index, barrier] of (barriers ?? []).entries()) {
      const { image, oldLayout = Layout.UNDEFINED, newLayout = Layout.UNDEFINED } = barrier;
      const path = `imageMemoryBarriers[${index}]`;
      const isRepeated = seen.has(image);
      seen.add(image);
      // With synchronization2, equal layouts mean no transition, whichever they are.
      if (oldLayout === newLayout || changesOwner(barrier) || isRepeated) continue;
      if (current(context)?.rendering?.kind === 'dynamic') {
        const text = `${path} changes a layout inside a rendering. Call cmdEndRendering first.`;
        errorIfSure(context, { id: 'vkstrap-inside-rendering', text });
      }
      if (!initialLayouts.includes(oldLayout)) use(image, oldLayout, `${path}.oldLayout`);
    }
  }

  function recordBarriers(barriers: readonly Barrier[] | null | undefined): void {
    const state = current(context);
    for (const barrier of barriers ?? []) {
      const { oldLayout = Layout.UNDEFINED, newLayout = Layout.UNDEFINED } = barrier;
      if (oldLayout === newLayout) continue;
      const image = get('Image', barrier.image);
      if (initialLayouts.includes(oldLayout)) transitioned.add(image);
      state?.moved.add(image);
      if (coversImage(image, barrier) && !changesOwner(barrier)) state?.layouts.set(image, newLayout);
      else state?.layouts.delete(image);
    }
    if (!state || !barriers?.length) return;
    state.graphics.passed.clear();
    state.compute.passed.clear();
  }

  function trustNamedImages(): void {
    for (const object of named) transitioned.add(viewFacts.get(object)?.image ?? object);
  }

  function checkSubmitted(): void {
    for (const object of named) {
      const assumed = object.type === 'CommandBuffer' ? stateOf(object)?.assumed : undefined;
      for (const [image, claims] of assumed ?? []) {
        if (transitioned.has(image) || !startsUndefined(image)) continue;
        errorIfSure(context, {
          id: 'vkstrap-image-never-transitioned',
          text:
            `${describeTracked(image)} is used as ${Layout[claims[0]!.layout]}, and no barrier has given it a layout. ` +
            "Before its first use, record one from UNDEFINED, or call transition if it is an allocator's image.",
          objects: [image],
        });
      }
    }
  }

  const forget = changing(context, (state) => {
    state.layouts.clear();
    state.hidesLayouts = true;
  });

  return {
    everyCommand({ name }) {
      if (/^(createFramebuffer|transitionImageLayout)$/.test(name)) return { before: trustNamedImages };
      const mayTransition = /^cmd(BeginRenderPass2?|WaitEvents2?|SetEvent2|ExecuteCommands)$/.test(name);
      return mayTransition ? { ...forget, before: trustNamedImages } : undefined;
    },
    cmdPipelineBarrier: {
      before: (_commands, _from, _to, _flags, _memory, _buffers, images) => checkBarriers(images),
      after: (_, _commands, _from, _to, _flags, _memory, _buffers, images) => recordBarriers(images),
    },
    cmdPipelineBarrier2: {
      before: (_commands, info) => checkBarriers(info.imageMemoryBarriers),
      after: (_, _commands, info) => recordBarriers(info.imageMemoryBarriers),
    },
    cmdBeginRendering: {
      before(_commands, rendering) {
        for (const { info, path } of attachmentsOf(rendering)) {
          attach(info.imageView, info.imageLayout ?? 0, `${path}.imageLayout`);
          if (!info.imageView || !info.resolveMode) continue;
          attach(info.resolveImageView, info.resolveImageLayout ?? 0, `${path}.resolveImageLayout`);
        }
      },
    },
    cmdCopyImage: { before: between },
    cmdBlitImage: { before: between },
    cmdResolveImage: { before: between },
    cmdCopyImage2: { before: between2 },
    cmdBlitImage2: { before: between2 },
    cmdResolveImage2: { before: between2 },
    cmdClearColorImage: { before: clear },
    cmdClearDepthStencilImage: { before: clear },
    cmdCopyBufferToImage: { before: (_commands, _buffer, image, layout) => transfer(image, layout, 'dst') },
    cmdCopyImageToBuffer: { before: (_commands, image, layout) => transfer(image, layout, 'src') },
    cmdCopyBufferToImage2: { before: (_commands, info) => transfer(info.dstImage, info.dstImageLayout ?? 0, 'dst') },
    cmdCopyImageToBuffer2: { before: (_commands, info) => transfer(info.srcImage, info.srcImageLayout ?? 0, 'src') },
    queueSubmit: { before: checkSubmitted },
    queueSubmit2: { before: checkSubmitted },
  };
};
