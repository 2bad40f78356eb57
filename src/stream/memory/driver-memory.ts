import { Result } from '../../vk/generated/enums.js';
import type * as vk from '../../vk/generated/types.js';
import { VulkanError } from '../../errors/index.js';
import type { Malformed } from '../codec/byte-reader.js';
import type { Allocation, Binding, Unseen } from './allocation.js';
import { Allocations, type ResourceKind } from './allocations.js';
import { ChangeWriter, memoryOf, startOver } from './changes.js';
import { DESTINATIONS, HOST_COMMANDS, rangeOf, SUBMITS, WAITS } from './commands.js';
import { EVERYTHING, overlapOf, type Range } from './pages.js';
import type { RealDevice } from './real-device.js';
import { Work } from './work.js';

/** To be called with a call's result, unless it throws. For an async twin, that is the Promise's value. */
export type After = (result: unknown) => void;

export interface DriverMemoryOptions {
  /** Borrows a piece for the thread that made the call. It must arrive before that call's result. */
  send(piece: Uint8Array, thread: number): void;
  /** From the driver's handle of a memory to the program's, which pieces have. By default they are the same. */
  toProgram?(memory: bigint): bigint;
  /** The other way. Undefined if there is no such memory. */
  toDriver?(memory: bigint): bigint | undefined;
  /** What calls there may be that this is not told of. By default there are none. */
  unseen?(): Unseen;
  /** Told of each range in which the GPU has changed something. */
  onChanged?(allocation: Allocation, range: Range): void;
}

const OTHER_BINDS = /^bind(AccelerationStructure|Tensor|DataGraphPipelineSession|VideoSession)Memory/;
const FOLLOWED =
  /^((allocate|free|map)Memory2?|(create|destroy)(Buffer|Image)|bind(Buffer|Image)Memory2?|invalidateMappedMemoryRanges|beginCommandBuffer|freeCommandBuffers|cmdExecuteCommands|destroySemaphore)$/;

const brokenLink: Malformed = (reason) => new VulkanError('host_lost', `the link is damaged: ${reason}`);

function saysNotYet(result: unknown): boolean {
  return result === Result.TIMEOUT || result === Result.NOT_READY || result === Result.EVENT_RESET;
}

/** Every `memory` member in some arguments. */
function memoriesIn(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) => (key === 'memory' ? [member] : memoriesIn(member)));
}

/**
 * The driver's half, for one device. It writes what the program sends, and sends back what the GPU has written.
 * Reading uncached memory is very slow, so it follows the calls to know the few ranges that it has to read.
 */
export class DriverMemory {
  readonly #device: RealDevice;
  readonly #options: DriverMemoryOptions;
  readonly #allocations: Allocations;
  readonly #work = new Work();
  /** Those that have been mapped, and may still be. */
  readonly #mapped = new Set<Allocation>();
  readonly #counterValues = new Map<unknown, unknown>();
  /** Goes up whenever we look after the GPU may have written. */
  #round = 0;

  constructor(device: RealDevice, options: DriverMemoryOptions) {
    this.#device = device;
    this.#options = options;
    this.#allocations = new Allocations(device);
  }

  /** Whether `before` has to be told of a command. */
  static watches(command: string): boolean {
    const isListed = [SUBMITS, WAITS, HOST_COMMANDS].some((commands) => commands.has(command));
    return isListed || Object.hasOwn(DESTINATIONS, command) || FOLLOWED.test(command) || OTHER_BINDS.test(command);
  }

  /** Whether the GPU is known to have finished all its work. */
  get isIdle(): boolean {
    return !this.#work.isBusy && this.#unseen !== 'anything';
  }

  get #unseen(): Unseen {
    return this.#options.unseen?.() ?? 'nothing';
  }

  /** Writes a piece from the program. Another thread may have freed that memory, and then nothing is done. */
  receive(piece: Uint8Array): void {
    const theirs = memoryOf(piece, brokenLink);
    const allocation = this.#allocations.get(this.#options.toDriver ? this.#options.toDriver(theirs) : theirs);
    const mapping = allocation && this.#device.mappingOf(allocation.real.handle);
    if (!mapping) return;
    allocation.real.apply(piece, mapping, brokenLink, (range) => allocation.isProgramsAlone(range, this.#unseen));
  }

  /** Call this before a call is made, with the driver's handles. `thread` tells the program's threads apart. */
  before(command: string, args: readonly unknown[], thread = 0): After {
    const submitsBefore = this.#work.submits;
    return (result) => {
      if (WAITS.has(command)) this.#waited(command, args, result, submitsBefore, thread);
      else if (SUBMITS.has(command)) this.#submitted(command, args);
      else if (HOST_COMMANDS.has(command)) this.#wroteOnHost(thread);
      else if (Object.hasOwn(DESTINATIONS, command)) this.#recordedTransfer(args[0], DESTINATIONS[command]!(args));
      else if (OTHER_BINDS.test(command)) this.#openToAll(args);
      else this.#follow(command, args, result, thread);
    };
  }

  #follow(command: string, args: readonly unknown[], result: unknown, thread: number): void {
    const allocations = this.#allocations;
    const [first, second, third] = args;
    switch (command) {
      case 'allocateMemory':
        return allocations.allocate(result as bigint, first as vk.MemoryAllocateInfo);
      case 'freeMemory':
        this.#mapped.delete(allocations.get(first)!);
        return allocations.free(first);
      case 'mapMemory':
        return this.mapped(first as bigint, thread);
      case 'mapMemory2':
        return this.mapped((first as vk.MemoryMapInfo).memory, thread);
      case 'invalidateMappedMemoryRanges':
        return this.#invalidated(first as vk.MappedMemoryRange[], thread);
      case 'createBuffer':
        return allocations.createBuffer(result as bigint, first as vk.BufferCreateInfo);
      case 'createImage':
        return allocations.createImage(result as bigint, first as vk.ImageCreateInfo);
      case 'bindBufferMemory':
        return allocations.bind('buffer', first, second, third);
      case 'bindImageMemory':
        return allocations.bind('image', first, second, third);
      case 'bindBufferMemory2':
        return this.#boundMany('buffer', first);
      case 'bindImageMemory2':
        return this.#boundMany('image', first);
      case 'destroyBuffer':
        return this.#destroyed('buffer', first);
      case 'destroyImage':
        return this.#destroyed('image', first);
      case 'beginCommandBuffer':
        return this.#work.forgetCommands(first);
      case 'freeCommandBuffers':
        return (second as unknown[]).forEach((commandBuffer) => this.#work.forgetCommands(commandBuffer));
      case 'cmdExecuteCommands':
        return this.#work.recordExecution(first, second as unknown[]);
      case 'destroySemaphore':
        this.#counterValues.delete(first);
    }
  }

  #boundMany(kind: ResourceKind, infos: unknown): void {
    for (const info of infos as (vk.BindBufferMemoryInfo & vk.BindImageMemoryInfo)[]) {
      this.#allocations.bind(kind, info[kind], info.memory, info.memoryOffset);
    }
  }

  #openToAll(args: readonly unknown[]): void {
    for (const memory of memoriesIn(args)) this.#allocations.openToAll(memory);
  }

  #destroyed(kind: ResourceKind, handle: unknown): void {
    for (const binding of this.#allocations.bindingsOf(kind, handle)) this.#retire(binding);
    this.#allocations.destroy(kind, handle);
  }

  /** What the GPU wrote to a resource stays in the memory, and may be mapped later. */
  #retire(binding: Binding): void {
    binding.allocation.catchUp(this.#round, this.#unseen);
    if (binding.writing === 'by-transfer') this.#work.forgetDestination(binding);
  }

  #recordedTransfer(commandBuffer: unknown, buffer: unknown): void {
    for (const binding of this.#allocations.bindingsOf('buffer', buffer)) {
      if (binding.writing === 'by-transfer') this.#work.recordTransfer(commandBuffer, binding);
    }
  }

  #submitted(command: string, [queue, batches, fence]: readonly unknown[]): void {
    if (command === 'queueBindSparse') {
      this.#openToAll([batches]);
      // Its fence says nothing of what the queue was given before.
      this.#work.submit(queue, [], undefined);
    } else {
      this.#work.submit(queue, (batches ?? []) as [], fence);
    }
  }

  #wroteOnHost(thread: number): void {
    this.#round++;
    this.#sendAll(thread);
  }

  #waited(command: string, args: readonly unknown[], result: unknown, submitsBefore: number, thread: number): void {
    // Some queries of a pool may be ready though others are not.
    if (command !== 'getQueryPoolResults' && saysNotYet(result)) return;
    const [subject, waitsForAll] = args;
    if (command === 'getSemaphoreCounterValue') {
      const seen = `${thread} ${String(result)}`;
      if (this.#counterValues.get(subject) === seen) return;
      this.#counterValues.set(subject, seen);
    }
    this.#startRound();
    this.#work.finish(submitsBefore, (queue, lastFence) => {
      if (command === 'deviceWaitIdle') return true;
      if (command === 'queueWaitIdle') return queue === subject;
      if (command === 'getFenceStatus') return lastFence === subject;
      if (command !== 'waitForFences') return false;
      const fences = subject as unknown[];
      return (Boolean(waitsForAll) || fences.length === 1) && fences.includes(lastFence);
    });
    this.#sendAll(thread);
  }

  #startRound(): void {
    if (this.isIdle) return;
    this.#round++;
    this.#work.markRunningTransfers();
  }

  /** Sends what is new in memory that was just mapped. `before` has this called for the commands that map. */
  mapped(memory: bigint, thread = 0): void {
    const known = this.#allocations.get(memory);
    const allocation = known ?? this.#allocations.adopt(memory);
    const changesHands = allocation.owner !== undefined && allocation.owner !== thread;
    if (changesHands) {
      allocation.real.base.clear();
      this.#options.send(startOver(this.#toProgram(memory)), thread);
    }
    if (!known || changesHands) allocation.stale.add(EVERYTHING);
    allocation.owner = thread;
    this.#mapped.add(allocation);
    this.#startRound();
    this.#send(allocation, EVERYTHING, thread);
  }

  #invalidated(ranges: readonly vk.MappedMemoryRange[], thread: number): void {
    this.#startRound();
    for (const range of ranges) {
      const allocation = this.#allocations.get(range.memory);
      if (allocation) this.#send(allocation, rangeOf(range), thread);
    }
  }

  #sendAll(thread: number): void {
    for (const allocation of this.#mapped) this.#send(allocation, EVERYTHING, thread);
  }

  #send(allocation: Allocation, within: Range, thread: number): void {
    const { real, stale, owner } = allocation;
    const mapping = this.#device.mappingOf(real.handle);
    if (!mapping) this.#mapped.delete(allocation);
    const wanted = mapping && owner === thread && overlapOf(mapping, within);
    if (!wanted) return;
    allocation.catchUp(this.#round, this.#unseen);
    const ranges = stale.take(wanted);
    if (ranges.length === 0) return;
    const writer = new ChangeWriter(this.#toProgram(real.handle), (piece) => this.#options.send(piece, thread));
    for (const range of ranges) {
      if (real.collect(range, mapping, writer)) this.#options.onChanged?.(allocation, range);
    }
    writer.finish();
  }

  #toProgram(memory: bigint): bigint {
    return this.#options.toProgram?.(memory) ?? memory;
  }
}
