import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { DESTINATIONS, HOST_COMMANDS, SUBMITS, WAITS } from '../../../src/stream/memory/commands.js';
import { MOST_PIECE_BYTES, ProgramMemory } from '../../../src/stream/memory/index.js';
import { PAGE_BYTES } from '../../../src/stream/memory/pages.js';
import { Mappings } from '../../../src/vk/dispatch/mappings.js';
import { commands, structs } from '../../../src/vk/generated/schema.js';
import { findCommand } from '../../../src/vk/schema.js';
import { ATOM, MEMORY, Model, QUEUE, runsOf } from './model.js';

const { UNIFORM_BUFFER, TRANSFER_DST, STORAGE_BUFFER } = vk.BufferUsageFlags;
const SLOTS = 6;

/** A program that keeps Vulkan's rules, and what shared memory would hold. Its buffers lie across the end of a page. */
class Program {
  /** Oldest first. */
  running = [];

  constructor(coherent) {
    this.slotBytes = coherent ? 37 : ATOM;
    this.first = PAGE_BYTES - 2 * ATOM;
    this.truth = new Uint8Array(this.first + SLOTS * this.slotBytes);
    this.model = new Model(this.truth.length, { coherent });
    this.slots = Array.from({ length: SLOTS }, (_, index) => this.#create(index, index));
    this.model.onSend = (piece) => this.#expectOnlyChanges(piece);
    this.#map(0, SLOTS);
  }

  #create(index, kind) {
    const usage = [UNIFORM_BUFFER, TRANSFER_DST, STORAGE_BUFFER][kind % 3];
    const start = this.first + index * this.slotBytes;
    return { usage, start, end: start + this.slotBytes, buffer: this.model.buffer(start, this.slotBytes, usage) };
  }

  #expectOnlyChanges(piece) {
    for (const [offset, ...bytes] of runsOf([piece])) {
      expect(bytes.filter((byte, index) => byte === this.model.gpu[offset + index])).toEqual([]);
    }
  }

  #map(firstSlot, endSlot) {
    this.start = this.slots[firstSlot].start;
    this.view = this.model.map(this.start, this.slots[endSlot - 1].end);
  }

  #isIdle = (slot) => !this.running.some(({ targets }) => targets.includes(slot));
  #isOurs = (slot) => this.#isIdle(slot) && slot.start >= this.start && slot.end <= this.start + this.view.length;

  #expectTrue(slots, bytes, offset) {
    for (const { start, end } of slots) {
      expect(bytes.subarray(start - offset, end - offset).join()).toBe(this.truth.subarray(start, end).join());
    }
  }

  write(index, at, values) {
    const slot = this.slots[index];
    if (!this.#isOurs(slot)) return;
    const fitting = values.slice(0, this.slotBytes - at);
    this.view.set(fitting, slot.start + at - this.start);
    this.truth.set(fitting, slot.start + at);
  }

  gpuWrite(index, at, values) {
    const slot = this.slots[index];
    if (this.#isIdle(slot)) return;
    const fitting = values.slice(0, this.slotBytes - at);
    this.model.gpu.set(fitting, slot.start + at);
    this.truth.set(fitting, slot.start + at);
  }

  submit(index, other) {
    const targets = [this.slots[index], this.slots[other % SLOTS]].filter(({ usage }) => usage !== UNIFORM_BUFFER);
    const fence = this.model.submit(targets.filter(({ usage }) => usage === TRANSFER_DST).map(({ buffer }) => buffer));
    this.running.push({ targets, fence });
    this.#expectTrue(this.slots, this.model.gpu, 0);
  }

  signal() {
    this.model.call('signalSemaphore', [{}]);
    this.#expectTrue(this.slots, this.model.gpu, 0);
  }

  wait() {
    if (this.running.length > 0) this.model.wait(this.running.shift().fence);
  }

  remap(index, count) {
    this.model.unmap();
    this.#map(index, Math.min(index + 1 + count, SLOTS));
  }

  replace(index, kind) {
    if (!this.#isIdle(this.slots[index])) return;
    this.model.call('destroyBuffer', [this.slots[index].buffer]);
    this.slots[index] = this.#create(index, kind);
  }

  expectToSeeTheTruth() {
    this.#expectTrue(this.slots.filter(this.#isOurs), this.view, this.start);
  }
}

describe.each([true, false])('coherent: %s', (coherent) => {
  test('neither side overwrites the other, and only changes are sent', () => {
    const names = ['write', 'write', 'gpuWrite', 'gpuWrite', 'submit', 'wait', 'signal', 'remap', 'replace'];
    // With few values, a byte is often given the one that it has, or had.
    const values = fc.array(fc.nat(2), { maxLength: 40, size: 'max' });
    const step = fc.tuple(fc.constantFrom(...names), fc.nat(SLOTS - 1), fc.nat(36), values);
    const property = fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
      const program = new Program(coherent);
      for (const [name, ...args] of steps) {
        program[name](...args);
        program.expectToSeeTheTruth();
      }
    });
    fc.assert(property, { seed: 18, numRuns: 250 });
  });

  test('what an optimal image leaves behind does not show in the next buffer there', () => {
    const model = new Model(4096, { coherent });
    const view = model.map();
    model.call('createImage', [{ tiling: vk.ImageTiling.OPTIMAL }], 50n);
    model.call('bindImageMemory', [50n, MEMORY, 1024]);
    const fence = model.submit();
    model.gpu.fill(9, 1024, 2048);
    model.wait(fence);
    model.call('destroyImage', [50n]);
    view.set([0, 1, 0], 1024);
    model.submit();
    expect([...model.gpu.subarray(1024, 1027)]).toEqual([0, 1, 0]);
    expect(model.returned).toEqual([]);
  });
});

describe('what the program sends', () => {
  test('is nothing for a mapping that it has not changed', () => {
    const model = new Model(4 * PAGE_BYTES);
    model.map().fill(0);
    model.wait(model.submit());
    model.unmap();
    expect([model.sent, model.returned]).toEqual([[], []]);
  });

  test('is only the flushed range at a flush', () => {
    const model = new Model(256);
    const view = model.map();
    view[3] = 1;
    view[200] = 2;
    model.call('flushMappedMemoryRanges', [[{ memory: MEMORY, offset: 128, size: vk.WHOLE_SIZE }]]);
    expect(runsOf(model.sent)).toEqual([[200, 2]]);
  });

  test('comes in bounded pieces, and little longer than the changes', () => {
    const model = new Model(3 * MOST_PIECE_BYTES);
    const view = model.map();
    new Float32Array(view.buffer).fill(1);
    model.submit();
    const lengths = model.sent.map(({ length }) => length);
    expect(lengths.length).toBeGreaterThan(1);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(MOST_PIECE_BYTES);
    expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(view.length * 0.63);
    expect(Buffer.compare(view, model.gpu)).toBe(0);
  });

  test('has the right offset beyond 4 GiB, from a shadow that is aligned as the real mapping is', () => {
    const mappings = new Mappings();
    const pieces = [];
    ProgramMemory.serve(mappings, (piece) => pieces.push(piece.slice()));
    const offset = 5n * 2n ** 30n + 100n;
    const nothing = () => 0n;
    new Uint8Array(mappings.map('vkMapMemory', MEMORY, offset, 16n, nothing, nothing))[2] = 7;
    expect((mappings.mapped.get(MEMORY).address - offset) % 65536n).toBe(0n);
    mappings.unmap(MEMORY);
    expect(runsOf(pieces)).toEqual([[Number(offset) + 2, 7]]);
  });
});

describe('what the driver reads', () => {
  function mappedBlock(options = {}) {
    const model = new Model(4 * ATOM, { coherent: false, ...options });
    model.buffer(0, ATOM, UNIFORM_BUFFER);
    const destination = model.buffer(ATOM, ATOM, TRANSFER_DST);
    const view = model.map();
    model.reads = [];
    return { model, destination, view };
  }

  test('is nothing that the GPU only reads, and a destination only while its transfer may run', () => {
    const { model, destination } = mappedBlock();
    model.wait(model.submit());
    expect(model.reads).toEqual([]);
    model.wait(model.submit([destination]));
    model.wait(model.submit());
    expect(model.reads).toEqual([[ATOM, ATOM]]);
  });

  test('is no longer a destination once its command buffer is begun again, though the GPU is never idle', () => {
    const { model, destination } = mappedBlock();
    const first = model.submit([destination], 5n);
    const second = model.submit();
    model.wait(first);
    model.submit([], 5n);
    model.wait(second);
    expect(model.reads).toEqual([[ATOM, ATOM]]);
  });

  test('is nothing after a timeout, a counter that has not moved, or with the GPU idle', () => {
    const { model } = mappedBlock();
    model.buffer(3 * ATOM, ATOM, STORAGE_BUFFER);
    const fence = model.submit();
    model.call('waitForFences', [[fence], true, 0], vk.Result.TIMEOUT);
    model.call('getFenceStatus', [fence], vk.Result.NOT_READY);
    expect(model.reads).toEqual([]);
    model.call('getSemaphoreCounterValue', [9n], 1n);
    model.call('getSemaphoreCounterValue', [9n], 1n);
    expect(model.reads).toHaveLength(1);
    model.wait(fence);
    model.call('deviceWaitIdle', []);
    expect(model.reads).toHaveLength(2);
  });

  test('includes the destinations of a secondary command buffer', () => {
    const { model, destination, view } = mappedBlock();
    model.call('cmdFillBuffer', [6n, destination, 0, 4, 1]);
    model.call('cmdExecuteCommands', [5n, [6n]]);
    model.call('queueSubmit2', [QUEUE, [{ commandBufferInfos: [{ commandBuffer: 5n }] }]]);
    model.gpu[ATOM] = 1;
    model.call('queueWaitIdle', [QUEUE]);
    expect(view[ATOM]).toBe(1);
  });

  test('includes any destination, if other threads may record unseen', () => {
    const { model, view } = mappedBlock({ unseen: 'recording' });
    const fence = model.submit();
    model.gpu[ATOM] = 1;
    model.wait(fence);
    expect(view[ATOM]).toBe(1);
  });

  test('includes work that reused the fence of an async wait before that wait resolved', () => {
    const { model, view } = mappedBlock();
    model.buffer(3 * ATOM, ATOM, STORAGE_BUFFER);
    const fence = model.submit();
    const resolve = model.begin('waitForFences', [[fence], true, 1000]);
    model.wait(fence);
    model.call('queueSubmit', [QUEUE, [], fence]);
    resolve(vk.Result.SUCCESS);
    model.gpu[3 * ATOM] = 1;
    model.wait(fence);
    expect(view[3 * ATOM]).toBe(1);
  });
});

test('a thread that maps memory sees what another left there', () => {
  const model = new Model(8);
  model.map(0, 8, 1).set([1, 1]);
  model.unmap(1);
  model.map(0, 8, 2).set([0, 2]);
  model.unmap(2);
  expect([...model.map(0, 3, 1)]).toEqual([0, 2, 0]);
});

test('the listed commands exist by those names, and every transfer to a buffer is among them', () => {
  const listed = [...SUBMITS, ...WAITS, ...HOST_COMMANDS, ...Object.keys(DESTINATIONS)];
  expect(listed.map((name) => findCommand(name)?.name)).toEqual(listed);

  const commandLines = commands();
  const structLines = structs();
  const namesDestination = (line) => line.includes('|dstBuffer handle:Buffer');
  const structsIn = (line) => [...line.matchAll(/ struct:(\w+)/g)].map(([, name]) => structLines[name]);
  const writers = Object.keys(commandLines).filter((name) =>
    [commandLines[name], ...structsIn(commandLines[name])].some(namesDestination),
  );
  // An encoder's destination has a usage of its own, which counts as written at any time.
  expect(writers.sort()).toEqual([...Object.keys(DESTINATIONS), 'cmdEncodeVideoKHR'].sort());
});
