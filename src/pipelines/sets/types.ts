import type { AllocatedBuffer } from '../../resources/buffers/buffer.js';
import type { AllocatedImage } from '../../resources/images/image.js';
import type * as vk from '../../vk/namespace.js';

/** A buffer, or a part of one, for a uniform or a storage block. */
export type BufferResource =
  | AllocatedBuffer
  | {
      readonly buffer: AllocatedBuffer | vk.Buffer;
      /** In bytes. By default 0. */
      readonly offset?: number | bigint | undefined;
      /** In bytes. By default the rest of the buffer, or one block if the binding is dynamic. */
      readonly range?: number | bigint | undefined;
    };

/** An image, or a view of one, with a sampler if the binding is a combined one such as `sampler2D`. */
export type ImageResource =
  | AllocatedImage
  | {
      /** Without `view`, the shader sees all its levels and layers. */
      readonly image?: AllocatedImage | undefined;
      readonly view?: vk.ImageView | undefined;
      readonly sampler?: vk.Sampler | undefined;
      /** By default GENERAL for a storage image, and SHADER_READ_ONLY_OPTIMAL for any other. */
      readonly layout?: vk.ImageLayout | undefined;
    };

/** What one descriptor refers to. */
export type DescriptorResource =
  | BufferResource
  | ImageResource
  | { readonly sampler: vk.Sampler }
  | { readonly bufferView: vk.BufferView }
  | { readonly accelerationStructure: vk.AccelerationStructureKHR };

/** Resources by a binding's name or number. An array binding takes an array, or an object whose keys are indices. */
export interface SetResources {
  readonly [binding: string]:
    DescriptorResource | { readonly [index: number]: DescriptorResource | undefined } | undefined;
}
