import type { AllocatedImage } from '../../resources/index.js';
import type * as vk from '../../vk/namespace.js';

/** What {@link renderTo} needs of a {@link Frame}. */
export interface FrameTarget {
  /** The frame's command buffer. */
  readonly commandBuffer: vk.CommandBuffer;
  /** Its image. */
  readonly image: vk.Image;
  /** The image's view. */
  readonly view: vk.ImageView;
  /** Its size in pixels. */
  readonly extent: { readonly width: number; readonly height: number };
  /** Its format. */
  readonly format: vk.Format;
}

/** What colour and depth attachments have in common. */
export interface Attachment<Target> {
  /** What is drawn into. */
  target: Target;
  /** Gets one value for each pixel of a multisampled `target`, in its first level. */
  resolve?: Target | undefined;
  /** The mip level of `target`. The default is 0. */
  level?: number | undefined;
  /** One layer of `target`, or one face of a cube. Without it, shaders choose among all with `gl_Layer`. */
  layer?: number | undefined;
  /** False if nothing reads `target` afterwards, which spares a tiled GPU the writing of it. */
  store?: boolean | undefined;
}

/** A colour attachment of {@link renderTo}. */
export interface ColorAttachment extends Attachment<FrameTarget | AllocatedImage> {
  /** Red, green, blue and alpha. Without it, the target keeps what it holds. */
  clear?: ArrayLike<number> | undefined;
}

/** The depth and stencil attachment of {@link renderTo}. */
export interface DepthAttachment extends Attachment<AllocatedImage> {
  /** The depth, from 0 to 1. Without it, the target keeps what it holds. */
  clear?: number | undefined;
  /** The stencil's value. The default is 0 if `clear` is given; otherwise the stencil is kept. */
  clearStencil?: number | undefined;
}

/** What {@link renderTo} draws into. */
export interface Attachments {
  /** In the order of the fragment shader's output locations. */
  colors?: readonly ColorAttachment[] | undefined;
  /** Also the stencil, if its format has one. */
  depth?: DepthAttachment | undefined;
  /** Changes the begin-info in place before it is used. The viewport and scissor follow its `renderArea`. */
  amend?: ((info: vk.RenderingInfo) => void) | undefined;
}
