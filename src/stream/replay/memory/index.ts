/** Replays a trace's use of memory on the GPU at hand. */
import type { DeviceLayerContext, Hooks, Layer } from '../../../vk/dispatch/layer.js';
import type * as vk from '../../../vk/namespace.js';
import { findCommand } from '../../../vk/schema.js';
import { rangeOfSpan, type Span } from '../../memory/changes.js';
import { letsGpuRead } from '../../memory/commands.js';
import { Addresses } from './addresses.js';
import { withoutInventedMemory, withTranslatedData } from './arguments.js';
import { allocationBudget, objectBudget } from './budget.js';
import { DeviceMemory } from './device-memory.js';
import { Observations } from './observations.js';
import { opaqueHooks } from './opaque.js';
import { contradiction } from './refusals.js';

/** One for each replay. Every handle that it is given is already mapped to this run's. */
export interface MemoryReplay {
  /** Goes directly beneath the replayer, above `checks`. Calls reach it as traced: sizes, offsets and type indices. */
  readonly layer: Layer;
  /** Whether `observe` needs the results of this command, so that it must be made even if it only asks. */
  observes(command: string): boolean;
  /** Takes what a call that succeeded returned in the traced run, and just now. A fact has no `actual`. */
  observe(command: string, args: unknown[], traced: unknown, actual: unknown): void;
  /** The codec's address map. Throws `invalid_trace` for an address outside every known buffer. */
  address(traced: bigint): bigint;
  /** Bytes that the program wrote. */
  write(device: vk.Device, memory: vk.DeviceMemory, span: Span): void;
  /** Compares a read-back. `matches` gets the bytes of each range here, and says whether they have the traced checksum. */
  compare(
    device: vk.Device,
    memory: vk.DeviceMemory,
    ranges: readonly { offset: number; size: number }[],
    matches: (bytes: Uint8Array[]) => boolean,
  ): void;
  /** For the report. */
  readonly readBacks: { compared: number; differing: number };
  /** Sentences for the report, each once. */
  readonly notes: readonly string[];
}

export function memoryReplay(budget = allocationBudget()): MemoryReplay {
  const heapBudget = objectBudget();
  const notes: string[] = [];
  const readBacks = { compared: 0, differing: 0 };
  const devices = new Map<vk.Device, DeviceMemory>();
  const addresses = new Addresses(note);
  const observations = new Observations();

  function note(text: string): void {
    if (!notes.includes(text)) notes.push(text);
  }

  function memoryOf(device: vk.Device): DeviceMemory {
    const memory = devices.get(device);
    if (!memory) throw contradiction('it uses the memory of a device that does not exist');
    return memory;
  }

  function forDevice({ handle, vk: table, physicalDevice, instance }: DeviceLayerContext): Hooks {
    const traced = observations.tracedGpu(physicalDevice!);
    const gpu = {
      properties: instance.vk.getPhysicalDeviceProperties(physicalDevice!),
      memory: instance.vk.getPhysicalDeviceMemoryProperties(physicalDevice!),
    };
    const memory = new DeviceMemory({ table, gpu, budget, heapBudget }, traced, addresses, note);
    devices.set(handle, memory);

    const own: Hooks = {
      ...memory.hooks(),
      ...opaqueHooks(),
      destroyDevice(next) {
        devices.delete(handle);
        memory.destroy();
        next();
      },
      otherCommands(name) {
        if (!letsGpuRead(name)) return undefined;
        return (next, ...args) => {
          memory.settle();
          return next(...args);
        };
      },
    };
    const hooks = withTranslatedData(observations.watching(own, memory), addresses);
    return memory.isSameGpu ? hooks : withoutInventedMemory(hooks, (value) => memory.isInvented(value));
  }

  return {
    layer: { name: 'replayed memory', forDevice },
    notes,
    readBacks,
    observes: (command) => observations.wants(findCommand(command)!.name),
    observe: (command, args, traced, actual) => observations.take(findCommand(command)!.name, args, traced, actual),
    address: (traced) => addresses.typed(traced),
    write(device, memory, span) {
      const { start, end } = rangeOfSpan(span);
      memoryOf(device)
        .contentsOf('it writes', memory, start, end - start)
        .write(span);
    },
    compare(device, memory, ranges, matches) {
      const deviceMemory = memoryOf(device);
      const total = ranges.reduce((sum, { size }) => sum + size, 0);
      // Ranges that repeat could add up to any amount.
      const contents = deviceMemory.contentsOf('it reads', memory, 0, total);
      for (const { offset, size } of ranges) deviceMemory.contentsOf('it reads', memory, offset, size);
      const spans = ranges.map(({ offset, size }) => ({ start: offset, end: offset + size }));
      if (spans.some((span) => deviceMemory.isOpaque(memory, span))) return;
      deviceMemory.settle();

      function isSame(withGpuAddresses: boolean): boolean {
        return matches(ranges.map(({ offset, size }) => contents.readAsTraced(offset, size, withGpuAddresses)));
      }
      readBacks.compared++;
      // Plain data may look like an address, so the bytes are first tried as they are.
      if (!isSame(false) && (addresses.isEmpty || !isSame(true))) readBacks.differing++;
    },
  };
}
