/** What a replay learns from the answers that the traced driver gave. */
import type { CommandName, Hooks, UntypedHook } from '../../../vk/dispatch/layer.js';
import { bytesOf } from '../../../vk/marshal/host-memory.js';
import type * as vk from '../../../vk/namespace.js';
import type { DeviceMemory } from './device-memory.js';
import type { Gpu } from './gpu.js';
import { assertBuildFits, assertSameGroupHandles, assertSameLayout } from './opaque.js';
import { contradiction } from './refusals.js';

/** Takes the traced answer, this run's, and the arguments. */
type Observer = (traced: never, actual: never, ...args: never[]) => void;

type Layout2 = vk.Out<vk.SubresourceLayout2>;

export class Observations {
  readonly #gpus = new Map<vk.PhysicalDevice, Partial<Gpu>>();
  /** The device of the last call that is observed, or that a fact may follow. */
  #device: DeviceMemory | undefined;
  #groupHandles: Uint8Array = new Uint8Array(0);

  /** These need only the traced answer. */
  readonly #facts: Partial<Record<CommandName, Observer>> = {
    getPhysicalDeviceProperties: (properties: Gpu['properties'], _, gpu: vk.PhysicalDevice) => {
      this.#gpus.set(gpu, { ...this.#gpus.get(gpu), properties });
    },
    getPhysicalDeviceMemoryProperties: (memory: Gpu['memory'], _, gpu: vk.PhysicalDevice) => {
      this.#gpus.set(gpu, { ...this.#gpus.get(gpu), memory });
    },
    getImageMemoryRequirements: ({ size }: vk.MemoryRequirements, _, handle: vk.Image) => {
      const image = this.#device?.images.get(handle);
      if (image) image.tracedSize = Number(size);
    },
  };

  readonly #comparisons: Partial<Record<CommandName, Observer>> = {
    getBufferDeviceAddress: (traced: bigint, actual: bigint, { buffer }: vk.BufferDeviceAddressInfo) => {
      this.#device?.setAddress(this.#device.buffers.get(buffer), traced, actual);
    },
    getAccelerationStructureDeviceAddressKHR: (
      traced: bigint,
      actual: bigint,
      { accelerationStructure }: vk.AccelerationStructureDeviceAddressInfoKHR,
    ) => {
      this.#device?.setAddress(this.#device.structures.get(accelerationStructure), traced, actual);
    },
    getAccelerationStructureBuildSizesKHR: assertBuildFits,
    getRayTracingShaderGroupHandlesKHR: (_traced, _actual, ...args: [vk.Pipeline, number, number, Uint8Array]) => {
      assertSameGroupHandles(bytesOf(args[3]), this.#groupHandles);
    },
    getImageSubresourceLayout: (traced: vk.SubresourceLayout, actual: vk.SubresourceLayout, image: vk.Image) => {
      assertSameLayout(this.#device?.images.get(image)?.info, traced, actual);
    },
    getImageSubresourceLayout2: (traced: Layout2, actual: Layout2, image: vk.Image) => {
      assertSameLayout(this.#device?.images.get(image)?.info, traced.subresourceLayout, actual.subresourceLayout);
    },
    getDeviceImageSubresourceLayout: (traced: Layout2, actual: Layout2, info: vk.DeviceImageSubresourceInfo) => {
      assertSameLayout(info.createInfo, traced.subresourceLayout, actual.subresourceLayout);
    },
  };

  wants(command: string): boolean {
    return Object.hasOwn(this.#facts, command) || Object.hasOwn(this.#comparisons, command);
  }

  take(command: string, args: unknown[], traced: unknown, actual: unknown): void {
    const name = command as CommandName;
    const observer = this.#facts[name] ?? this.#comparisons[name];
    observer?.(traced as never, actual as never, ...(args as never[]));
  }

  tracedGpu(handle: vk.PhysicalDevice): Gpu {
    const { properties, memory } = this.#gpus.get(handle) ?? {};
    if (!properties || !memory) throw contradiction('it creates a device, and does not describe the GPU');
    return { properties, memory };
  }

  /** The same hooks, and others that note what `take` cannot tell from its arguments. */
  watching(hooks: Hooks, device: DeviceMemory): Hooks {
    const onThisDevice: UntypedHook = (next, ...args) => {
      this.#device = device;
      return next(...args);
    };
    return {
      ...hooks,
      createImage: (next, info) => {
        this.#device = device;
        return hooks.createImage!(next, info);
      },
      getRayTracingShaderGroupHandlesKHR: (next, pipeline, first, count, data) => {
        next(pipeline, first, count, data);
        this.#groupHandles = new Uint8Array(bytesOf(data));
      },
      otherCommands: (name) => (this.wants(name) ? onThisDevice : hooks.otherCommands?.(name)),
    };
  }
}
