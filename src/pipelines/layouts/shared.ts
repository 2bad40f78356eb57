/** A device's layouts. Equal ones are made once, and all live until the device ends, so no set outlives its layout. */
import type { Device } from '../../builders/device/device.js';
import type { SetLayoutFacts } from '../../validation/checks/pipelines/facts.js';
import { describeGpu, type Gpu } from '../../validation/checks/pipelines/gpu.js';
import { describeSetLayout } from '../../validation/checks/pipelines/layouts.js';
import * as vk from '../../vk/namespace.js';
import type { SetLayout } from './description.js';

function keyOf(info: object): string {
  return JSON.stringify(info, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
}

function offsetAlignmentsOf({ bindings }: SetLayoutFacts, limits: vk.Out<vk.PhysicalDeviceLimits>): number[] {
  const alignments = new Map([
    [vk.DescriptorType.UNIFORM_BUFFER_DYNAMIC, limits.minUniformBufferOffsetAlignment],
    [vk.DescriptorType.STORAGE_BUFFER_DYNAMIC, limits.minStorageBufferOffsetAlignment],
  ]);
  const dynamic = bindings.filter(({ type }) => alignments.has(type));
  return dynamic.flatMap(({ type, count }) => new Array<number>(count).fill(Number(alignments.get(type))));
}

const ofDevices = new WeakMap<Device, SharedLayouts>();

export class SharedLayouts {
  readonly gpu: Gpu;
  readonly #device: Device;
  readonly #setLayouts = new Map<string, SetLayout>();
  readonly #byHandle = new Map<vk.DescriptorSetLayout, SetLayout>();
  readonly #pipelineLayouts = new Map<string, vk.PipelineLayout>();

  private constructor(device: Device) {
    const { vk: table, instance, enabledExtensions: extensions } = device;
    const features = new Set(Object.keys(device.enabledFeatures));
    this.gpu = describeGpu({ vk: table, instance, extensions, physicalDevice: device.physicalDevice.handle }, features);
    this.#device = device;
  }

  static of(device: Device): SharedLayouts {
    if (!ofDevices.has(device)) ofDevices.set(device, new SharedLayouts(device));
    return ofDevices.get(device)!;
  }

  /** Undefined for a layout that the user made. */
  find(handle: vk.DescriptorSetLayout): SetLayout | undefined {
    return this.#byHandle.get(handle);
  }

  setLayout(info: vk.DescriptorSetLayoutCreateInfo): SetLayout {
    const key = keyOf(info);
    const known = this.#setLayouts.get(key);
    if (known) return known;
    const { handle } = this.#device.own('DescriptorSetLayout', this.#device.vk.createDescriptorSetLayout(info));
    const facts = describeSetLayout(info);
    const offsetAlignments = offsetAlignmentsOf(facts, this.gpu.limits!);
    const layout = { ...facts, handle, device: this.#device, key, offsetAlignments };
    this.#byHandle.set(handle, layout);
    // Once the user destroys a sampler, its handle may come to mean another.
    if (!facts.bindings.some(({ hasImmutableSamplers }) => hasImmutableSamplers)) this.#setLayouts.set(key, layout);
    return layout;
  }

  pipelineLayout(info: vk.PipelineLayoutCreateInfo): vk.PipelineLayout {
    const key = keyOf(info);
    const known = this.#pipelineLayouts.get(key);
    if (known) return known;
    const { handle } = this.#device.own('PipelineLayout', this.#device.vk.createPipelineLayout(info));
    // The same goes for the handle of a user's set layout.
    const isAllOurs = (info.setLayouts ?? []).every((setLayout) => setLayout && this.find(setLayout));
    if (isAllOurs) this.#pipelineLayouts.set(key, handle);
    return handle;
  }
}
