import type { Device, Queue } from '../builders/device/device.js';
import { expectInstance } from '../errors/arguments.js';
import { attempt, invalidArgument, type Result } from '../errors/index.js';
import type * as vk from '../vk/namespace.js';
import type { AllocatedBuffer } from './buffers/buffer.js';
import { createBuffer, type BufferOptions } from './buffers/create.js';
import type { ResourceContext } from './context.js';
import { createImage } from './images/create.js';
import type { ImageOptions } from './images/description.js';
import type { AllocatedImage } from './images/image.js';
import { Samplers } from './images/samplers.js';
import { requestOf, type AllocateOptions } from './memory/allocate.js';
import { Allocation } from './memory/allocation.js';
import type { AllocatorStatistics } from './memory/heaps.js';

/** Buffers, images and memory, out of a few large blocks. From {@link AllocatorBuilder}. */
export class Allocator {
  /** Its device. */
  readonly device: Device;
  /** The queue that uses its resources, and on which it uploads and reads back. */
  readonly queue: Queue;
  readonly #context: ResourceContext;
  readonly #samplers: Samplers;

  /** @internal */
  constructor(context: ResourceContext) {
    this.device = context.device;
    this.queue = context.queue;
    this.#context = context;
    this.#samplers = new Samplers(context.device, context.lifetime);
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.#context.lifetime.ended;
  }

  /**
   * A buffer with its memory. It fails with `out_of_memory` or `memory_type_unavailable`.
   * @throws `invalid_argument` if an option is unknown or wrong.
   * @example
   * ```ts
   * const usage = vk.BufferUsageFlags.VERTEX_BUFFER;
   * using vertices = allocator.createBuffer({ size: positions.byteLength, usage }).unwrap();
   * await vertices.write(positions);
   * ```
   */
  createBuffer(options: BufferOptions): Result<AllocatedBuffer> {
    this.#context.lifetime.assertAlive();
    return attempt('call_failed', () => createBuffer(this.#context, options));
  }

  /**
   * An image with its memory and a view. It fails with `image_not_supported`, `out_of_memory` or `memory_type_unavailable`.
   * @throws `invalid_argument` if an option is unknown or wrong.
   * @example
   * ```ts
   * const format = vk.Format.R8G8B8A8_SRGB;
   * const usage = vk.ImageUsageFlags.SAMPLED;
   * using albedo = allocator.createImage({ format, width, height, mipLevels: 'all', usage }).unwrap();
   * await albedo.write(pixels);
   * ```
   */
  createImage(options: ImageOptions): Result<AllocatedImage> {
    return createImage(this.#context, options);
  }

  /**
   * A trilinear, repeating sampler, but for what `info` says. Equal ones are shared, and the allocator destroys them.
   * With `anisotropyEnable`, `maxAnisotropy` is the GPU's limit unless you give a lower one.
   * @example
   * ```ts
   * const sampler = allocator.getSampler({ magFilter: vk.Filter.NEAREST });
   * ```
   */
  getSampler(info: vk.SamplerCreateInfo = {}): vk.Sampler {
    this.#context.lifetime.assertAlive();
    return this.#samplers.get(info);
  }

  /**
   * Memory for a resource that you make and bind yourself. It fails with `out_of_memory` or `memory_type_unavailable`.
   * @example
   * ```ts
   * const needs = device.vk.getBufferMemoryRequirements(buffer);
   * using allocation = allocator.allocate(needs, { buffer, memory: 'upload' }).unwrap();
   * device.vk.bindBufferMemory(buffer, allocation.memory, allocation.offset);
   * ```
   */
  allocate(
    requirements: { size: number | bigint; alignment: number | bigint; memoryTypeBits: number },
    options: AllocateOptions = {},
  ): Result<Allocation> {
    const context = this.#context;
    context.lifetime.assertAlive();
    return attempt('call_failed', () => context.pools.allocate(requestOf(context, requirements, options)));
  }

  /** Gives back what {@link allocate} gave. The GPU must be done with it. A second call does nothing. */
  free(allocation: Allocation): void {
    expectInstance(allocation, Allocation, 'free: expected an Allocation');
    if (allocation.pools !== this.#context.pools) throw invalidArgument("free: the allocation is another allocator's");
    allocation.destroy();
  }

  /** What it holds, in all and of each heap. */
  statistics(): AllocatorStatistics {
    this.#context.lifetime.assertAlive();
    return this.#context.pools.statistics();
  }

  /** Waits until the GPU is idle, then destroys all that it made. A warning names what was still alive. */
  destroy(): void {
    this.#context.destroy();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
