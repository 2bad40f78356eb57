/** The descriptor of an image, a sampler, or both. */
import { expectValue } from '../../errors/arguments.js';
import { invalidArgument, VulkanError } from '../../errors/index.js';
import { AllocatedImage } from '../../resources/images/image.js';
import type { ImageInfo } from '../../spirv/types.js';
import { enumName } from '../../vk/enum-names.js';
import { formatInfo } from '../../vk/formats.js';
import * as vk from '../../vk/namespace.js';
import type { SetBinding } from '../layouts/description.js';
import { describeResource, expectForm, expectUsable, handleOf } from './resource-rules.js';
import { declaredFormat, qualifierOf } from './storage-formats.js';

const { DescriptorType: Type, ImageLayout: Layout, ImageUsageFlags: Usage, ImageViewType: View } = vk;

function viewTypeFor({ dimension, arrayed }: ImageInfo): vk.ImageViewType | undefined {
  if (dimension === '1d') return arrayed ? View.TYPE_1D_ARRAY : View.TYPE_1D;
  if (dimension === '2d') return arrayed ? View.TYPE_2D_ARRAY : View.TYPE_2D;
  if (dimension === 'cube') return arrayed ? View.CUBE_ARRAY : View.CUBE;
  return dimension === '3d' ? View.TYPE_3D : undefined;
}

/** The view of the whole image that the shader declares: one layer may be an array, and a cube may be six layers. */
function wholeView(image: AllocatedImage, declared: ImageInfo | undefined, what: string): vk.ImageView {
  const type = declared && viewTypeFor(declared);
  if (type === undefined) return image.view;
  try {
    return image.getView({ type });
  } catch (error) {
    if (!(error instanceof VulkanError) || error.code !== 'invalid_argument') throw error;
    throw new VulkanError('invalid_argument', `${what} needs a view of type ${enumName('ImageViewType', type)}`, {
      reasons: [error.summary],
      hint: 'Declare it in the shader as what it is, or give { image, view: image.getView(range) }.',
    });
  }
}

function expectTexels(image: AllocatedImage, declared: ImageInfo, what: string): void {
  if (declared.multisampled !== image.samples > 1) {
    const kind = declared.multisampled ? 'a multisampled image' : 'an image with one sample';
    throw invalidArgument(`${what} needs ${kind}, and this one has ${image.samples}`);
  }
  // Of depth and stencil, the view decides what is read.
  if (image.aspects !== vk.ImageAspectFlags.COLOR) return;
  const held = formatInfo(image.format)?.numericType;
  const read = declared.scalar?.kind;
  if (!held || !read || held === read) return;
  throw invalidArgument(
    `${what} reads ${read} texels, and ${enumName('Format', image.format)} has ${held} ones`,
    'In GLSL, the types of int and uint images start with i and u, as in usampler2D.',
  );
}

/** With another format, what a shader loads and stores is undefined, though many drivers make it work. */
function expectStorageFormat(image: AllocatedImage, { spirvFormat }: ImageInfo, what: string): void {
  const format = declaredFormat(spirvFormat);
  if (format === undefined || format === image.format) return;
  const change = `Create the image with vk.Format.${enumName('Format', format)}`;
  const qualifier = qualifierOf(image.format);
  throw invalidArgument(
    `${what} is declared with the format ${enumName('Format', format)}, and the image has ${enumName('Format', image.format)}`,
    qualifier ? `${change}, or write ${qualifier} in the shader's layout.` : `${change}: no qualifier fits its format.`,
  );
}

function samplerOf(sampler: unknown, { hasImmutableSamplers }: SetBinding, what: string): vk.Sampler | undefined {
  if (hasImmutableSamplers) return undefined;
  if (sampler !== undefined) return expectValue(sampler as vk.Sampler, handleOf('VkSampler'), `${what}.sampler`);
  throw invalidArgument(`${what} needs a sampler`, 'Give { image, sampler: allocator.getSampler() }.');
}

export function samplerInfo(resource: unknown, binding: SetBinding, what: string): vk.DescriptorImageInfo {
  if (binding.hasImmutableSamplers) throw invalidArgument(`${what} has an immutable sampler`, 'Leave it out.');
  const { sampler } = expectForm(resource, ['sampler'], '{ sampler }', what);
  return { sampler: samplerOf(sampler, binding, what) };
}

function usageFor(type: vk.DescriptorType): vk.ImageUsageFlags {
  if (type === Type.STORAGE_IMAGE) return Usage.STORAGE;
  return type === Type.INPUT_ATTACHMENT ? Usage.INPUT_ATTACHMENT : Usage.SAMPLED;
}

export function imageInfo(resource: unknown, binding: SetBinding, what: string): vk.DescriptorImageInfo {
  const { type, variables } = binding;
  const isCombined = type === Type.COMBINED_IMAGE_SAMPLER;
  const forms = isCombined ? '{ image, sampler } or { view, sampler }' : 'an AllocatedImage, { image } or { view }';
  const form = resource instanceof AllocatedImage ? { image: resource } : resource;
  const { image, view, sampler, layout } = expectForm(form, ['image', 'view', 'sampler', 'layout'], forms, what);
  const declared = variables.find((variable) => variable.image)?.image;

  let imageView = view as vk.ImageView;
  if (image instanceof AllocatedImage) {
    expectUsable(image, usageFor(type), what);
    if (declared) expectTexels(image, declared, what);
    if (declared && type === Type.STORAGE_IMAGE) expectStorageFormat(image, declared, what);
    imageView ??= wholeView(image, declared, what);
  } else if (image !== undefined || view === undefined) {
    const hint = 'A descriptor cannot refer to a raw VkImage. Give its VkImageView as { view }.';
    throw invalidArgument(`${what}.image: expected an AllocatedImage, got ${describeResource(image)}`, hint);
  }
  const usualLayout = type === Type.STORAGE_IMAGE ? Layout.GENERAL : Layout.SHADER_READ_ONLY_OPTIMAL;
  return {
    imageView: expectValue(imageView, handleOf('VkImageView'), `${what}.view`),
    imageLayout: (layout ?? usualLayout) as vk.ImageLayout,
    sampler: isCombined ? samplerOf(sampler, binding, what) : undefined,
  };
}
