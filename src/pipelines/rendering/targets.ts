/** Frames and images, in one shape. */
import type { Device } from '../../builders/index.js';
import { expectInteger } from '../../errors/arguments.js';
import { describeValue, invalidArgument, objectDestroyed } from '../../errors/index.js';
import { neededUsage } from '../../resources/images/uses.js';
import { AllocatedImage } from '../../resources/index.js';
import { frameRecording } from '../../resources/loops.js';
import { Barriers } from '../../resources/transfers/barriers.js';
import { enumName, flagNames } from '../../vk/enum-names.js';
import * as vk from '../../vk/namespace.js';
import type { FrameTarget } from './types.js';

const { PipelineStageFlags: Stage, AccessFlags: Access, ImageLayout: Layout } = vk;

export interface Target {
  /** Where the user gave it, such as `colors[0].resolve`. */
  readonly path: string;
  readonly isFrame: boolean;
  readonly image: vk.Image;
  readonly view: vk.ImageView;
  readonly layout: vk.ImageLayout;
  readonly format: vk.Format;
  readonly samples: vk.SampleCountFlags;
  readonly width: number;
  readonly height: number;
  readonly level: number;
  readonly firstLayer: number;
  readonly layers: number;
  /** The image, if the target is all of one. */
  readonly whole: AllocatedImage | undefined;
  /** Records the barrier from its last use. */
  prepare(): void;
}

export interface Request {
  readonly device: Device;
  readonly commandBuffer: vk.CommandBuffer;
  readonly path: string;
  readonly use: 'color' | 'depth';
  readonly level?: number | undefined;
  readonly layer?: number | undefined;
}

function expectUsage(usage: vk.ImageUsageFlags, { path, use }: Request, where: string): void {
  if (usage & neededUsage[use]) return;
  const needed = flagNames('ImageUsageFlags', neededUsage[use]);
  throw invalidArgument(
    `renderTo: ${path} needs the usage ${needed}, and has ${flagNames('ImageUsageFlags', usage)}`,
    `Add vk.ImageUsageFlags.${needed} to the usage in ${where}.`,
  );
}

/** No usage would help, because the format cannot have it. */
function expectKind({ aspects, format }: AllocatedImage, { path, use }: Request): void {
  const isColor = (aspects & vk.ImageAspectFlags.COLOR) !== 0;
  if (isColor === (use === 'color')) return;
  throw invalidArgument(
    `renderTo: ${path} is ${enumName('Format', format)}, which is not a ${isColor ? 'depth' : 'colour'} format`,
    isColor ? 'Put it in colors, or give createImage a format such as D32_SFLOAT.' : 'Give it as depth, beside colors.',
  );
}

function imageTarget(image: AllocatedImage, request: Request): Target {
  const { device, commandBuffer, path, use, level = 0, layer } = request;
  if (image.destroyed) throw objectDestroyed(`image of ${path}`);
  if (image.device !== device) throw invalidArgument(`renderTo: ${path} is another device's image`);
  expectKind(image, request);
  expectUsage(image.usage, request, 'createImage');
  if (image.type !== vk.ImageType.TYPE_2D) throw invalidArgument(`renderTo: ${path} is not a 2D image`);
  expectInteger(level, `renderTo: the level of ${path}`, 0, image.mipLevels - 1);
  if (layer !== undefined) expectInteger(layer, `renderTo: the layer of ${path}`, 0, image.layers - 1);
  const layers = layer === undefined ? image.layers : 1;
  const type = layers > 1 ? vk.ImageViewType.TYPE_2D_ARRAY : vk.ImageViewType.TYPE_2D;
  return {
    path,
    isFrame: false,
    image: image.handle,
    view: image.getView({ level, layer, type, aspect: image.aspects }),
    layout: image.layoutOf(use),
    format: image.format,
    samples: image.samples,
    width: Math.max(1, image.extent.width >> level),
    height: Math.max(1, image.extent.height >> level),
    level,
    firstLayer: layer ?? 0,
    layers,
    whole: image.mipLevels === 1 && layers === image.layers ? image : undefined,
    prepare: () => image.transition(commandBuffer, use),
  };
}

const drawing = {
  layout: Layout.COLOR_ATTACHMENT_OPTIMAL,
  stage: Stage.COLOR_ATTACHMENT_OUTPUT,
  access: Access.COLOR_ATTACHMENT_READ | Access.COLOR_ATTACHMENT_WRITE,
};
const wholeFrame = { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: vk.REMAINING_ARRAY_LAYERS };

function frameTarget(frame: FrameTarget, request: Request): Target {
  const { device, commandBuffer, path } = request;
  const open = frameRecording(device, frame.commandBuffer);
  if (open?.frame.image !== frame.image) {
    throw invalidArgument(
      `renderTo: ${path} is a frame that has ended, or another device's`,
      'Is an await missing in the callback?',
    );
  }
  // Only the frame's own submit waits for the image to be acquired.
  if (commandBuffer !== frame.commandBuffer) {
    throw invalidArgument(`renderTo: ${path} is a Frame, so the command buffer must be frame.commandBuffer`);
  }
  if (request.level || request.layer) {
    throw invalidArgument(`renderTo: ${path} is a Frame, which has no other level or layer`);
  }
  expectUsage(open.usage, request, 'the SwapchainBuilder');
  return {
    path,
    isFrame: true,
    image: frame.image,
    view: frame.view,
    layout: drawing.layout,
    format: frame.format,
    samples: vk.SampleCountFlags.TYPE_1,
    width: frame.extent.width,
    height: frame.extent.height,
    level: 0,
    firstLayer: 0,
    layers: 1,
    whole: undefined,
    prepare() {
      // Even in the right layout, it must wait for any rendering before it, which may have been a raw one.
      const { layout } = open;
      const before =
        layout === drawing.layout ? drawing : { layout, stage: Stage.ALL_COMMANDS, access: Access.MEMORY_WRITE };
      new Barriers(device).image(commandBuffer, frame.image, wholeFrame, before, drawing);
      open.layout = drawing.layout;
    },
  };
}

/** Checks what the user gave, and records nothing. */
export function targetOf(given: FrameTarget | AllocatedImage, request: Request): Target {
  if (given instanceof AllocatedImage) return imageTarget(given, request);
  const isFrame = typeof given?.commandBuffer === 'bigint' && typeof given.image === 'bigint';
  if (isFrame && request.use === 'color') return frameTarget(given, request);
  const expected = request.use === 'color' ? 'a Frame or an AllocatedImage' : 'an AllocatedImage';
  throw invalidArgument(`renderTo: expected ${request.path} to be ${expected}, got ${describeValue(given)}`);
}

function overlap(a: Target, b: Target): boolean {
  if (a.image !== b.image || a.level !== b.level) return false;
  return a.firstLayer < b.firstLayer + b.layers && b.firstLayer < a.firstLayer + a.layers;
}

/** The target whose size is drawn: the Frame, or else the first. No other may be smaller, or be given twice. */
export function leadingTarget(targets: readonly Target[]): Target {
  const lead = targets.find(({ isFrame }) => isFrame) ?? targets[0]!;
  for (const target of targets) {
    const { path, width, height } = target;
    if (width < lead.width || height < lead.height) {
      throw invalidArgument(
        `renderTo: ${path} is ${width}x${height}, smaller than ${lead.path}, which is ${lead.width}x${lead.height}`,
        lead.isFrame ? 'Make the image again when frame.extent changes.' : undefined,
      );
    }
    const first = targets.find((other) => overlap(other, target))!;
    if (first !== target) throw invalidArgument(`renderTo: ${first.path} and ${path} are the same image`);
  }
  return lead;
}
