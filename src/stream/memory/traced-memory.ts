import { createHash } from 'node:crypto';
import type { Dispatch } from '../../vk/dispatch/dispatch.js';
import type { DeviceLayerContext } from '../../vk/dispatch/layer.js';
import type { Shadowing } from '../../vk/dispatch/mappings.js';
import { OtherTables } from '../../vk/dispatch/other-tables.js';
import type * as vk from '../../vk/generated/types.js';
import type { Allocation, Binding, Unseen } from './allocation.js';
import { DriverMemory, type After } from './driver-memory.js';
import { forEachPage, overlapOf, type Range } from './pages.js';
import { ProgramMemory } from './program-memory.js';
import { realDeviceOf, type RealDevice, type RealMapping } from './real-device.js';

/** Bytes of one buffer, which the GPU has written and the program can now read. */
export interface ReadBack {
  memory: bigint;
  /** From the start of the allocation. */
  offset: number;
  size: number;
  checksum: number;
}

export interface TraceSink {
  /** Borrows a piece of what the program wrote, to record before the call. */
  written(piece: Uint8Array): void;
  /** Is called from `After`, and only while the GPU is idle, so that a replay can get the same. */
  readBack(readBack: ReadBack): void;
}

/** The first 32 bits of the SHA-256 of all the parts, little-endian. */
export function checksumOf(parts: Iterable<Uint8Array>): number {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest().readUInt32LE(0);
}

function watchOtherThreads(dispatch: Dispatch): () => Unseen {
  if (!dispatch.isOwn) return () => 'anything';
  const recording = new OtherTables(dispatch.handle!, 'any');
  const doingMore = new OtherTables(dispatch.handle!, 'beyond-recording');
  dispatch.onDestroy(() => {
    recording.close();
    doingMore.close();
  });
  return () => {
    if (!recording.mayExist) return 'nothing';
    return doingMore.mayExist ? 'anything' : 'recording';
  };
}

/** Both halves in one thread, for one device. So a trace has what the program wrote, and nothing that the GPU did. */
export class TracedMemory implements Shadowing {
  readonly #sink: TraceSink;
  readonly #program: ProgramMemory;
  readonly #driver: DriverMemory;
  /** What lies beneath each shadow. */
  readonly #mappings = new Map<bigint, RealMapping>();
  /** Buffers that have changed since their last checksum. */
  readonly #changed = new Set<Binding>();
  /** Whether the driver's half is mapping for itself, which gets no shadow. */
  #isOwnMapping = false;

  /** Make it before the device maps anything. It ends with the device. */
  constructor(dispatch: Dispatch, layer: DeviceLayerContext, sink: TraceSink) {
    this.#sink = sink;
    this.#program = new ProgramMemory((piece) => {
      this.#driver.receive(piece);
      sink.written(piece);
    });
    this.#driver = new DriverMemory(this.#beneathShadows(realDeviceOf(dispatch, layer)), {
      send: (piece) => this.#program.receive(piece),
      unseen: watchOtherThreads(dispatch),
      onChanged: (allocation, range) => this.#noteChange(allocation, range),
    });
    dispatch.mappings.shadowings.push(this);
  }

  #beneathShadows(device: RealDevice): RealDevice {
    const map = (memory: bigint, size: number): bigint => {
      this.#isOwnMapping = true;
      try {
        return device.map(memory, size);
      } finally {
        this.#isOwnMapping = false;
      }
    };
    return { ...device, map, mappingOf: (memory) => this.#mappings.get(memory) };
  }

  /** Whether `before` has to be told of a command. */
  static watches(command: string): boolean {
    return ProgramMemory.watches(command) || DriverMemory.watches(command) || /^(un)?mapMemory/.test(command);
  }

  /** Call this when the arguments are known to be well formed, and before the call is recorded. */
  before(command: string, args: readonly unknown[]): After {
    // `open` has brought what the GPU wrote by the time that this returns.
    if (command.startsWith('mapMemory')) return () => this.#reportChanged();
    if (command === 'unmapMemory') this.#program.sendChanges(args[0] as bigint);
    else if (command === 'unmapMemory2') this.#program.sendChanges((args[0] as vk.MemoryUnmapInfo).memory);
    else this.#program.before(command, args);
    const after = this.#driver.before(command, args);
    return (result) => {
      after(result);
      this.#reportChanged();
    };
  }

  #noteChange({ bindings }: Allocation, range: Range): void {
    for (const binding of bindings) {
      if (binding.isBuffer && overlapOf(binding, range)) this.#changed.add(binding);
    }
  }

  #reportChanged(): void {
    if (this.#changed.size === 0 || !this.#driver.isIdle) return;
    for (const binding of this.#changed) {
      const { real, bindings } = binding.allocation;
      const mapping = this.#mappings.get(real.handle);
      const range = mapping && bindings.has(binding) && overlapOf(binding, mapping);
      if (!range) continue;
      const parts: Uint8Array[] = [];
      forEachPage(range, (page, from, to) => parts.push(real.base.read(page).subarray(from, to)));
      const size = range.end - range.start;
      this.#sink.readBack({ memory: real.handle, offset: range.start, size, checksum: checksumOf(parts) });
    }
    this.#changed.clear();
  }

  open(memory: bigint, range: Range, address: bigint): bigint {
    if (this.#isOwnMapping) return address;
    this.#mappings.set(memory, { ...range, address });
    this.#driver.mapped(memory);
    return this.#program.open(memory, range);
  }

  close(memory: bigint): void {
    try {
      this.#program.close(memory);
    } finally {
      this.#mappings.delete(memory);
    }
  }

  forget(memory: bigint): void {
    this.#program.forget(memory);
    this.#mappings.delete(memory);
    for (const binding of this.#changed) {
      if (binding.allocation.real.handle === memory) this.#changed.delete(binding);
    }
  }
}
