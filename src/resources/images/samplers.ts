import type { Device } from '../../builders/device/device.js';
import { expectObject } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import type { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';

const { REPEAT, CLAMP_TO_EDGE } = vk.SamplerAddressMode;

const trilinear: vk.SamplerCreateInfo = {
  magFilter: vk.Filter.LINEAR,
  minFilter: vk.Filter.LINEAR,
  mipmapMode: vk.SamplerMipmapMode.LINEAR,
  addressModeU: REPEAT,
  addressModeV: REPEAT,
  addressModeW: REPEAT,
  maxLod: vk.LOD_CLAMP_NONE,
};

/** Unnormalized coordinates allow neither mip levels nor repeating. */
const unnormalized: vk.SamplerCreateInfo = {
  ...trilinear,
  mipmapMode: vk.SamplerMipmapMode.NEAREST,
  addressModeU: CLAMP_TO_EDGE,
  addressModeV: CLAMP_TO_EDGE,
  maxLod: 0,
};

/** Equal for equal create-infos, whatever the order of their members. */
function keyOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Object.entries(value).map(([name, member]) => `${name}:${keyOf(member)}`);
  return `{${members.sort().join()}}`;
}

/** One sampler for each distinct create-info, since a GPU may allow as few as 4000. */
export class Samplers {
  readonly #device: Device;
  readonly #made = new Map<string, vk.Sampler>();

  constructor(device: Device, lifetime: Lifetime) {
    this.#device = device;
    lifetime.defer(() => {
      for (const sampler of this.#made.values()) device.vk.destroySampler(sampler);
    });
  }

  get(changes: vk.SamplerCreateInfo): vk.Sampler {
    const info = this.#complete(expectObject(changes, 'getSampler: info'));
    const key = keyOf(info);
    if (!this.#made.has(key)) this.#made.set(key, this.#device.vk.createSampler(info));
    return this.#made.get(key)!;
  }

  #complete(changes: vk.SamplerCreateInfo): vk.SamplerCreateInfo {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    const defaults = changes.unnormalizedCoordinates ? unnormalized : trilinear;
    const info: vk.SamplerCreateInfo = { ...defaults, ...Object.fromEntries(given) };
    if (!info.anisotropyEnable) return info;
    if (!this.#device.isFeatureEnabled('samplerAnisotropy')) {
      const hint = 'Require the feature when you select the GPU.';
      throw invalidArgument('getSampler: anisotropyEnable needs the feature samplerAnisotropy', hint);
    }
    const most = this.#device.physicalDevice.properties.limits.maxSamplerAnisotropy;
    return { ...info, maxAnisotropy: Math.min(info.maxAnisotropy ?? most, most) };
  }
}
