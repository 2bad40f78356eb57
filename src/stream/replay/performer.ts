/** Makes one traced call, on the instance or device that stands for the traced one. */
import { VulkanError } from '../../errors/index.js';
import type * as vk from '../../vk/namespace.js';
import type { Command } from '../../vk/schema.js';
import type { ReplayDevice } from './device.js';
import { isDroppedCommand } from './dropped.js';
import type { TracedGpu } from './gpu.js';
import { ReplayInstance, type Settings } from './instance.js';
import type { MemoryReplay } from './memory/index.js';
import { isTimeout, waitsByCommand } from './waits.js';

export interface Call {
  readonly command: Command;
  /** The traced instance or device whose table was called. */
  readonly table: bigint;
  /** With this run's handles. Those of GPUs stay as they were traced, as the GPU is chosen at `createDevice`. */
  readonly args: unknown[];
}

/** The answers about a GPU that a replay goes by. The trace has them before each `createDevice`. */
const gpuQuestions: Partial<Record<string, keyof TracedGpu>> = {
  getPhysicalDeviceProperties: 'properties',
  getPhysicalDeviceMemoryProperties: 'memory',
  getPhysicalDeviceQueueFamilyProperties: 'queueFamilies',
};

/** Their names say that they only ask, or their extensions are left out, but later calls depend on them. */
const stillMade = ['getDeviceQueue', 'getDeviceQueue2', 'getSwapchainImagesKHR', 'releaseSwapchainImagesKHR'];
/** Of an instance's commands. */
const lifeCycle = ['createInstance', 'destroyInstance', 'createDevice', 'destroySurfaceKHR'];

/** After a wait has failed, the next is not likely to do better. */
const SECOND_TIMEOUT_MS = 1000;

function createsSurface({ fields }: Command): boolean {
  return fields.some(({ role, ref }) => role === 'out' && ref === 'SurfaceKHR');
}

function notInTrace(what: string): VulkanError {
  return new VulkanError('invalid_trace', `the ${what} is destroyed, or the trace does not hold its creation`, {
    hint: 'A trace cannot be replayed if another library made its instance or device.',
  });
}

export class Performer {
  /** These three are by traced handle. */
  readonly #instances = new Map<bigint, ReplayInstance>();
  readonly #devices = new Map<bigint, { device: ReplayDevice; instance: ReplayInstance }>();
  readonly #gpus = new Map<unknown, TracedGpu>();
  readonly #settings: Settings;
  readonly #memory: MemoryReplay;

  constructor(settings: Settings, memory: MemoryReplay) {
    this.#settings = settings;
    this.#memory = memory;
  }

  /** False for a command that leaves nothing behind which a later call needs. Such a call is not even decoded. */
  needs(command: Command): boolean {
    const { name, level } = command;
    if (this.#memory.observes(name) || name in gpuQuestions) return true;
    if (level !== 'device') return lifeCycle.includes(name) || createsSurface(command);
    if (name in waitsByCommand || stillMade.includes(name)) return true;
    // The codec has every deferred operation complete at once.
    return !/^(get|deferredOperationJoin)/.test(name) && !isDroppedCommand(command);
  }

  device(traced: bigint): ReplayDevice {
    const found = this.#devices.get(traced);
    if (!found) throw notInTrace('device');
    return found.device;
  }

  liveHandles(): Set<bigint> {
    const objects = [...this.#instances.values()].flatMap(({ checks }) => checks.listObjects());
    return new Set(objects.map(({ handle }) => handle));
  }

  #instance(traced: bigint): ReplayInstance {
    const instance = this.#instances.get(traced);
    if (!instance) throw notInTrace('instance');
    return instance;
  }

  /** Gives the result, or a Promise for a call that has none and takes time. `traced` is the result that it had. */
  perform(call: Call, traced: unknown): unknown {
    const { command, table, args } = call;
    const { name } = command;
    if (command.level !== 'device') return this.#performAboveDevices(call, traced);
    if (name === 'destroyDevice') return this.#destroyTracedDevice(table);
    const device = this.device(table);
    if (name in waitsByCommand) return device.wait(name, args, traced);
    return device.call(name, args, traced);
  }

  #performAboveDevices(call: Call, traced: unknown): unknown {
    const { command, table, args } = call;
    const [first] = args;
    if (createsSurface(command)) return this.#instance(table).createSurface();
    switch (command.name) {
      case 'createInstance':
        return this.#createInstance(first as vk.InstanceCreateInfo, traced as bigint);
      case 'destroyInstance':
        return this.#destroyInstance(table);
      case 'createDevice':
        return this.#createDevice(call, traced as bigint);
      case 'destroySurfaceKHR':
        return this.#instance(table).table.destroySurfaceKHR(first as vk.SurfaceKHR);
    }
    const question = gpuQuestions[command.name];
    if (question) this.#gpus.set(first, { ...this.#gpus.get(first), [question]: traced });
    return undefined;
  }

  #createInstance(info: vk.InstanceCreateInfo, traced: bigint): undefined {
    if (this.#instances.has(traced)) throw new VulkanError('invalid_trace', 'two instances have one handle');
    this.#instances.set(traced, new ReplayInstance(info, this.#settings));
  }

  #createDevice({ table, args }: Call, traced: bigint): vk.Device {
    if (this.#devices.has(traced)) throw new VulkanError('invalid_trace', 'two devices have one handle');
    const instance = this.#instance(table);
    const [tracedGpu, info] = args as [bigint, vk.DeviceCreateInfo];
    const facts = this.#gpus.get(tracedGpu) ?? {};
    const plan = instance.planDevice(facts, info);
    for (const [name, question] of Object.entries(gpuQuestions)) {
      this.#memory.observe(name, [plan.gpu], facts[question!], undefined);
    }
    const device = instance.createDevice(plan, facts);
    this.#devices.set(traced, { device, instance });
    return device.handle;
  }

  finishDevice(traced: bigint): Promise<void> {
    return this.device(traced).finish(this.#settings.timeout);
  }

  /** Gives the number of objects that had to be destroyed first. */
  destroyFinishedDevice(traced: bigint): number {
    const device = this.device(traced);
    this.#devices.delete(traced);
    return device.destroy();
  }

  async #destroyTracedDevice(traced: bigint): Promise<void> {
    const { journal } = this.#settings;
    await this.finishDevice(traced);
    const leaked = this.destroyFinishedDevice(traced);
    if (leaked > 0) journal.note(`Call ${journal.call} destroys a device before ${leaked} of its objects.`);
  }

  async #destroyInstance(traced: bigint): Promise<void> {
    const instance = this.#instance(traced);
    for (const [handle, owned] of this.#devices) {
      if (owned.instance === instance) await this.#destroyTracedDevice(handle);
    }
    this.#instances.delete(traced);
    instance.destroy();
  }

  /** Destroys all that is left, and gives the errors of that. `failure` is what ended the replay, if anything did. */
  async close(failure: unknown): Promise<unknown[]> {
    const { journal, timeout } = this.#settings;
    const errors: unknown[] = [];
    const busy = new Set<ReplayInstance>();
    for (const { device, instance } of this.#devices.values()) {
      try {
        await device.finish(isTimeout(failure) ? SECOND_TIMEOUT_MS : timeout);
      } catch (error) {
        errors.push(error);
        if (isTimeout(error)) busy.add(instance);
      }
      if (!busy.has(instance)) gather(errors, () => device.destroy());
    }
    for (const instance of this.#instances.values()) {
      if (!busy.has(instance)) gather(errors, () => instance.destroy());
    }
    if (busy.size > 0) journal.note('The GPU is still at work, so its device could not be destroyed.');
    return errors;
  }
}

function gather(errors: unknown[], step: () => unknown): void {
  try {
    step();
  } catch (error) {
    errors.push(error);
  }
}
