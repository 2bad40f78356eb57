/** From what the user asked for to a begin-info. Every mistake is found here, before anything is recorded. */
import type { Device } from '../../builders/index.js';
import {
  between,
  boolean,
  callable,
  expectObject,
  expectValue,
  integer,
  optional,
  type Rule,
} from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import { AllocatedImage } from '../../resources/index.js';
import { enumName } from '../../vk/enum-names.js';
import { formatInfo } from '../../vk/formats.js';
import * as vk from '../../vk/namespace.js';
import { leadingTarget, targetOf, type Request, type Target } from './targets.js';
import type { Attachments, ColorAttachment, DepthAttachment } from './types.js';

const { AttachmentLoadOp: Load, AttachmentStoreOp: Store, ImageAspectFlags: Aspect, ResolveModeFlags: Resolve } = vk;

const colorKeys = ['target', 'clear', 'resolve', 'level', 'layer', 'store'];
const depthKeys = [...colorKeys, 'clearStencil'];
const list: Rule = { expected: 'an array', accepts: Array.isArray };
const depthValue = optional(between(0, 1));
const stencilValue = optional(integer(0, 255));

function fourOf(expected: string, accepts: (component: unknown) => boolean): Rule {
  return {
    expected: `[red, green, blue, alpha] as ${expected}`,
    accepts: (value) => (value as unknown[] | null)?.length === 4 && Array.from(value as unknown[]).every(accepts),
  };
}

/** The member of VkClearColorValue that each kind of format reads. */
const clearKinds: Record<'float' | 'int' | 'uint', { colorOf: (rgba: number[]) => vk.ClearColorValue; rule: Rule }> = {
  float: { colorOf: (float32) => ({ float32 }), rule: fourOf('numbers', (component) => typeof component === 'number') },
  int: { colorOf: (int32) => ({ int32 }), rule: fourOf('whole numbers', integer(-(2 ** 31), 2 ** 31 - 1).accepts) },
  uint: { colorOf: (uint32) => ({ uint32 }), rule: fourOf('whole numbers from 0', integer(0, 2 ** 32 - 1).accepts) },
};

/** An attachment, but for how it is loaded. */
interface Planned {
  readonly target: Target;
  readonly resolve: Target | undefined;
  readonly info: vk.RenderingAttachmentInfo;
}

/** Integers cannot be averaged, and for depth only the first sample works on every GPU. */
function resolveMode(target: Target, use: Request['use']): vk.ResolveModeFlags {
  const canAverage = use === 'color' && numericType(target) === 'float';
  return canAverage ? Resolve.AVERAGE : Resolve.SAMPLE_ZERO;
}

function numericType({ format }: Target): keyof typeof clearKinds {
  return formatInfo(format)?.numericType ?? 'float';
}

function expectResolvable(target: Target, resolve: Target): void {
  if (target.samples === vk.SampleCountFlags.TYPE_1) {
    throw invalidArgument(
      `renderTo: ${target.path} has one sample, so there is nothing to resolve`,
      'Give createImage `samples`, or draw straight into the other image.',
    );
  }
  if (resolve.samples !== vk.SampleCountFlags.TYPE_1) {
    throw invalidArgument(`renderTo: ${resolve.path} must have one sample, and has ${resolve.samples}`);
  }
  if (resolve.format !== target.format) {
    const [from, to] = [target, resolve].map(({ path, format }) => `${path} is ${enumName('Format', format)}`);
    throw invalidArgument(`renderTo: a resolve cannot change the format, but ${from} and ${to}`);
  }
}

function planAttachment(given: ColorAttachment | DepthAttachment, request: Request): Planned {
  const { path, use } = request;
  if (given instanceof AllocatedImage) {
    throw invalidArgument(`renderTo: ${path} is an image, not an attachment`, 'Give { target: image, clear }.');
  }
  expectObject(given, `renderTo: ${path}`, use === 'color' ? colorKeys : depthKeys);
  const { level, layer, store = true } = given;
  expectValue(store, boolean, `renderTo: ${path}.store`);
  const target = targetOf(given.target, { ...request, path: `${path}.target`, level, layer });
  const info = { imageView: target.view, imageLayout: target.layout, storeOp: store ? Store.STORE : Store.DONT_CARE };
  if (given.resolve === undefined) return { target, resolve: undefined, info };
  const resolve = targetOf(given.resolve, { ...request, path: `${path}.resolve` });
  expectResolvable(target, resolve);
  const resolving = {
    resolveMode: resolveMode(target, use),
    resolveImageView: resolve.view,
    resolveImageLayout: resolve.layout,
  };
  return { target, resolve, info: { ...info, ...resolving } };
}

function colorInfo(
  { target, info }: Planned,
  clear: ColorAttachment['clear'],
  path: string,
): vk.RenderingAttachmentInfo {
  if (clear === undefined) return { ...info, loadOp: Load.LOAD };
  const { colorOf, rule } = clearKinds[numericType(target)];
  expectValue(clear, rule, `renderTo: ${path}.clear`);
  return { ...info, loadOp: Load.CLEAR, clearValue: { color: colorOf(Array.from(clear)) } };
}

function depthInfos({ info }: Planned, { target, clear, clearStencil }: DepthAttachment): Partial<vk.RenderingInfo> {
  expectValue(clear, depthValue, 'renderTo: depth.clear');
  expectValue(clearStencil, stencilValue, 'renderTo: depth.clearStencil');
  const clearValue = { depthStencil: { depth: clear ?? 0, stencil: clearStencil ?? 0 } };
  const infos: Partial<vk.RenderingInfo> = {};
  if (target.aspects & Aspect.DEPTH) {
    infos.depthAttachment = { ...info, clearValue, loadOp: clear === undefined ? Load.LOAD : Load.CLEAR };
  }
  if (target.aspects & Aspect.STENCIL) {
    const keeps = clear === undefined && clearStencil === undefined;
    infos.stencilAttachment = { ...info, clearValue, loadOp: keeps ? Load.LOAD : Load.CLEAR };
  } else if (clearStencil !== undefined) {
    throw invalidArgument(
      `renderTo: depth.clearStencil is given, but ${enumName('Format', target.format)} has no stencil`,
    );
  }
  return infos;
}

function expectSameSamples(planned: readonly Planned[]): void {
  const first = planned[0]!.target;
  const other = planned.find(({ target }) => target.samples !== first.samples)?.target;
  if (!other) return;
  throw invalidArgument(
    `renderTo: the samples differ: ${first.path} has ${first.samples}, and ${other.path} has ${other.samples}`,
    'Give createImage the same `samples` for each. A Frame has one, so with MSAA it is the `resolve`.',
  );
}

export function planRendering(
  device: Device,
  commandBuffer: vk.CommandBuffer,
  attachments: Attachments,
): { info: vk.RenderingInfo; targets: Target[] } {
  const { colors = [], depth, amend } = expectObject(attachments, 'renderTo', ['colors', 'depth', 'amend']);
  expectValue(colors, list, 'renderTo: colors');
  expectValue(amend, optional(callable), 'renderTo: amend');
  const { maxColorAttachments } = device.physicalDevice.properties.limits;
  if (colors.length > maxColorAttachments) {
    throw invalidArgument(
      `renderTo: ${colors.length} colors are more than the GPU's maxColorAttachments, ${maxColorAttachments}`,
    );
  }

  const planned: Planned[] = [];
  const colorAttachments: vk.RenderingAttachmentInfo[] = [];
  for (const [index, color] of colors.entries()) {
    const path = `colors[${index}]`;
    const attachment = planAttachment(color, { device, commandBuffer, path, use: 'color' });
    planned.push(attachment);
    colorAttachments.push(colorInfo(attachment, color.clear, path));
  }
  let depthAndStencil: Partial<vk.RenderingInfo> = {};
  if (depth !== undefined) {
    const attachment = planAttachment(depth, { device, commandBuffer, path: 'depth', use: 'depth' });
    planned.push(attachment);
    depthAndStencil = depthInfos(attachment, depth);
  }
  if (planned.length === 0) {
    throw invalidArgument('renderTo: there is nothing to draw into', 'Give colors, depth or both.');
  }
  expectSameSamples(planned);

  const targets = planned.flatMap(({ target, resolve }) => (resolve ? [target, resolve] : [target]));
  const { width, height } = leadingTarget(targets);
  const info: vk.RenderingInfo = {
    renderArea: { offset: { x: 0, y: 0 }, extent: { width, height } },
    layerCount: Math.min(...targets.map(({ layers }) => layers)),
    colorAttachments,
    ...depthAndStencil,
  };
  amend?.(info);
  return { info, targets };
}
