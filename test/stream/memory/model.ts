/** Both halves around a GPU that is only an array, which a test reads and writes as the GPU would. */
import { onTestFinished } from 'vitest';
import { vk } from 'vkstrap';
import { DriverMemory, forEachRun, ProgramMemory } from '../../../src/stream/memory/index.js';
import { Mappings } from '../../../src/vk/dispatch/mappings.js';
import { addressOf } from '../../../src/vk/marshal/host-memory.js';

export const ATOM = 64;
export const MEMORY = 7n;
export const QUEUE = 1n;
const GARBAGE = 0xcd;

export class Model {
  /** What the program has sent, and what it has been sent. */
  sent = [];
  returned = [];
  /** The ranges that were invalidated, and so read, if the memory is not coherent. */
  reads = [];
  #handles = 100n;
  #mapping;
  #threads = new Map();

  /** Memory that is not coherent is two arrays, and a flush or invalidation copies its whole range between them. */
  constructor(size, { coherent = true, unseen = 'nothing' } = {}) {
    const { HOST_VISIBLE, HOST_COHERENT } = vk.MemoryPropertyFlags;
    this.size = size;
    this.gpu = new Uint8Array(size).fill(GARBAGE);
    this.cache = coherent ? this.gpu : this.gpu.slice();
    const device = {
      atomSize: ATOM,
      flagsOf: () => (coherent ? HOST_VISIBLE | HOST_COHERENT : HOST_VISIBLE),
      mappingOf: () => this.#mapping,
      map: () => addressOf(this.cache),
      unmap() {},
      flush: (ranges) => this.#copy(ranges, this.cache, this.gpu),
      invalidate: (ranges) => {
        this.reads.push(...ranges.map(({ offset, size }) => [offset, size]));
        this.#copy(ranges, this.gpu, this.cache);
      },
      sizeOfImage: () => 1024,
    };
    const send = (piece, thread) => {
      this.returned.push(piece.slice());
      this.#thread(thread).program.receive(piece);
    };
    this.driver = new DriverMemory(device, { send, unseen: () => unseen });
    this.call('allocateMemory', [{ allocationSize: size }], MEMORY);
    this.reads = [];
  }

  #copy(ranges, from, to) {
    for (const { offset, size } of ranges) {
      const isWhole = offset % ATOM === 0 && (size % ATOM === 0 || offset + size === this.size);
      const { start = 0, end = this.size } = this.#mapping ?? {};
      if (!isWhole || offset < start || offset + size > end) throw new Error(`bad range: ${size} at ${offset}`);
      to.set(from.subarray(offset, offset + size), offset);
    }
  }

  #thread(thread) {
    if (!this.#threads.has(thread)) {
      const mappings = new Mappings();
      const program = ProgramMemory.serve(mappings, (piece) => {
        this.onSend?.(piece);
        this.sent.push(piece.slice());
        this.driver.receive(piece);
      });
      mappings.sizes.set(MEMORY, BigInt(this.size));
      onTestFinished(() => mappings.clear());
      this.#threads.set(thread, { mappings, program });
    }
    return this.#threads.get(thread);
  }

  /** Begins a call, and gives what ends it. */
  begin(command, args, thread = 0) {
    if (ProgramMemory.watches(command)) this.#thread(thread).program.before(command, args);
    return DriverMemory.watches(command) ? this.driver.before(command, args, thread) : () => {};
  }

  call(command, args, result = undefined, thread = 0) {
    this.begin(command, args, thread)(result);
  }

  newHandle() {
    this.#handles++;
    return this.#handles;
  }

  buffer(offset, size, usage) {
    const buffer = this.newHandle();
    this.call('createBuffer', [{ size, usage }], buffer);
    this.call('bindBufferMemory', [buffer, MEMORY, offset]);
    return buffer;
  }

  /** Submits a command buffer that copies to these buffers. */
  submit(destinations = [], commandBuffer = this.newHandle()) {
    const fence = this.newHandle();
    this.call('beginCommandBuffer', [commandBuffer, {}]);
    for (const buffer of destinations) this.call('cmdCopyBuffer', [commandBuffer, 0n, buffer, []]);
    this.call('queueSubmit', [QUEUE, [{ commandBuffers: [commandBuffer] }], fence]);
    return fence;
  }

  wait(fence, thread = 0) {
    this.call('waitForFences', [[fence], true, 1000], vk.Result.SUCCESS, thread);
  }

  map(start = 0, end = this.size, thread = 0) {
    const call = () => {
      this.#mapping = { start, end, address: addressOf(this.cache) + BigInt(start) };
      this.call('mapMemory', [MEMORY, start, end - start], undefined, thread);
      return 0n;
    };
    const { mappings } = this.#thread(thread);
    return new Uint8Array(mappings.map('vkMapMemory', MEMORY, BigInt(start), BigInt(end - start), call, () => {}));
  }

  /** Maps all of it with no view, and gives the address. */
  mapForCopying() {
    const { mappings } = this.#thread(0);
    mappings.forCopying(this.size, () => this.map());
    return mappings.mapped.get(MEMORY).address;
  }

  unmap(thread = 0) {
    this.#thread(thread).mappings.unmap(MEMORY);
    this.#mapping = undefined;
  }
}

/** Each run of some pieces, as its offset and then its bytes. */
export function runsOf(pieces) {
  const runs = [];
  for (const piece of pieces) forEachRun(piece, Infinity, (offset, bytes) => runs.push([offset, ...bytes]));
  return runs;
}
