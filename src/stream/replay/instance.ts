/** A traced instance, made again with a stack of layers of its own. */
import { VulkanError } from '../../errors/index.js';
import { offscreenLayer, type OffscreenDevice } from '../../offscreen/layer.js';
import { ChecksLayer } from '../../validation/checks/layer.js';
import { DebugMessenger } from '../../validation/messenger.js';
import type { Layer } from '../../vk/dispatch/layer.js';
import type { InstanceTable } from '../../vk/dispatch/table-types.js';
import { createDeviceTable, createInstanceTable } from '../../vk/dispatch/tables.js';
import { installHint } from '../../vk/install-hints.js';
import { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';
import { openVulkan } from '../host/client/open.js';
import { ReplayDevice, type DeviceParts } from './device.js';
import { formatHooks } from './formats.js';
import { Gates } from './gates.js';
import { chooseGpu, type DevicePlan, type TracedGpu } from './gpu.js';
import { instanceInfo } from './instance-info.js';
import type { Journal } from './journal.js';
import { Leftovers } from './leftovers.js';
import { tighterLimits } from './limits.js';
import { queueHooks } from './queue-layer.js';
import type { QueuePlan } from './queue-plan.js';

export interface Settings {
  journal: Journal;
  validate: boolean;
  timeout: number;
  takesPictures: boolean;
  /** Between the layers that adapt the calls and the checks. */
  upperLayers: readonly Layer[];
  /** Next to the driver. */
  lowerLayers: readonly Layer[];
}

export class ReplayInstance {
  readonly table: InstanceTable;
  readonly checks: ChecksLayer;
  readonly #settings: Settings;
  readonly #apiVersion: number;
  readonly #lifetime = new Lifetime('Instance');
  /** Of the device whose table is being made. The layers fill it in. */
  #parts: Partial<DeviceParts> = {};
  #queuePlan: QueuePlan | undefined;

  constructor(traced: vk.InstanceCreateInfo, settings: Settings) {
    this.#settings = settings;
    this.checks = new ChecksLayer({ onLeak: settings.journal.hear, onMessage: settings.journal.hear });
    this.#apiVersion = traced.applicationInfo?.apiVersion || vk.API_VERSION_1_0;
    this.table = this.#lifetime.build(() => this.#create(traced));
  }

  /** From the trace's side to the driver's. */
  #layers(): Layer[] {
    const { upperLayers, lowerLayers } = this.#settings;
    const leftovers: Layer = {
      name: 'replay leftovers',
      forInstance: ({ vk: table }) => {
        const surfaces = new Leftovers(table);
        this.#lifetime.defer(() => table.destroyInstance());
        this.#lifetime.defer(() => surfaces.destroyAll());
        return surfaces.hooks;
      },
      forDevice: ({ vk: table }) => {
        this.#parts.leftovers = new Leftovers(table);
        return this.#parts.leftovers.hooks;
      },
    };
    const gates: Layer = {
      name: 'replay gates',
      forDevice: ({ vk: table }) => {
        this.#parts.gates = new Gates(table);
        return this.#parts.gates.hooks;
      },
    };
    const queues: Layer = {
      name: 'replay queues',
      forDevice: () => queueHooks(this.#queuePlan!, this.#parts.queueFamilies!),
    };
    const formats: Layer = { name: 'replay formats', forDevice: formatHooks };
    const offscreen = offscreenLayer((device: OffscreenDevice) => {
      this.#parts.offscreen = device;
    });
    return [leftovers, gates, queues, formats, ...upperLayers, this.checks, offscreen, ...lowerLayers];
  }

  #create(traced: vk.InstanceCreateInfo): InstanceTable {
    const { journal, validate } = this.#settings;
    const vulkan = openVulkan({ layers: this.#layers() }).unwrap();
    const info = instanceInfo(vulkan, traced, validate);
    let handle;
    try {
      handle = vulkan.createInstance(info);
    } catch (error) {
      if (!(error instanceof VulkanError) || error.vkResult !== vk.Result.ERROR_INCOMPATIBLE_DRIVER) throw error;
      const summary = `no driver here has Vulkan ${vk.formatApiVersion(this.#apiVersion)}`;
      throw new VulkanError('vulkan_unavailable', summary, { hint: installHint('driver') });
    }
    const table = createInstanceTable(vulkan, handle);
    if (validate) {
      const messenger = new DebugMessenger({ callback: journal.hear });
      this.#lifetime.defer(() => messenger.destroy());
      messenger.attach(table);
    }
    return table;
  }

  /** Every kind of surface is an offscreen one here. */
  createSurface(): vk.SurfaceKHR {
    return this.table.createHeadlessSurfaceEXT({});
  }

  planDevice(traced: TracedGpu, info: vk.DeviceCreateInfo): DevicePlan {
    return chooseGpu({ table: this.table, apiVersion: this.#apiVersion, traced, info });
  }

  createDevice({ gpu, properties, info, queues, isOlder }: DevicePlan, traced: TracedGpu): ReplayDevice {
    const { journal } = this.#settings;
    const handle = this.table.createDevice(gpu, info);
    this.#queuePlan = queues;
    this.#parts = { queueFamilies: new Map() };
    const table = createDeviceTable(this.table, handle);
    journal.gpus.add(properties.deviceName);
    for (const [name, sentence] of tighterLimits(properties, traced.properties)) {
      journal.tighterLimits.set(name, sentence);
    }
    if (isOlder) journal.note(`The program ran with Vulkan 1.4, and ${properties.deviceName} has 1.3.`);
    if (queues.shares) {
      journal.note(`${properties.deviceName} has fewer queues than the trace uses, so some are shared.`);
    }
    return new ReplayDevice(handle, table, this.#parts as DeviceParts, this.#settings);
  }

  /** Its devices must be gone. */
  destroy(): void {
    this.#lifetime.end();
  }
}
