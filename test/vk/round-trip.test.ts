import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Checker } from '../../src/vk/marshal/check.js';
import { decodeStruct } from '../../src/vk/marshal/decode.js';
import { encoderOf } from '../../src/vk/marshal/encode.js';
import { Chunk } from '../../src/vk/marshal/arena.js';
import { requireHere } from '../../src/vk/require.js';
import { findStruct, structNames, structOf } from '../../src/vk/schema.js';
import { randomValues } from '../support/arbitrary.js';

const memory = new Chunk(1 << 20);
const START = memory.top;

/** The arena is dirty, as it is in use, so a member that the encoder leaves unwritten shows. */
function roundTrip(struct, value) {
  memory.u8.fill(0xcd, 0, Math.max(memory.top, 1 << 14));
  memory.top = START;
  memory.after.length = 0;
  const at = memory.alloc(struct.size);
  encoderOf(struct)(memory, at, value, 0);
  if (struct.sType !== undefined) expect(memory.i32[at >> 2]).toBe(struct.sType);
  return decodeStruct(struct, memory.view, at);
}

/** A scalar that the driver writes goes in as an array of one. */
function asInput(struct, value) {
  const input = { ...value };
  for (const { name, written, shape, kind } of struct.visible) {
    if (written && shape === 'pointer' && kind !== 'struct') input[name] = [value[name]];
  }
  const link = ([name, each]) => [name, Array.isArray(each) ? each : asInput(findStruct(name), each)];
  return value.next ? { ...input, next: Object.fromEntries(Object.entries(value.next).map(link)) } : input;
}

/** A union with no selector is read as all its members, of which the one that was written must be right. */
function narrow(struct, decoded, original) {
  const inner = (field, got, want) =>
    Array.isArray(want)
      ? got.map((each, index) => inner(field, each, want[index]))
      : narrow(structOf(field), got, want);
  const result = struct.union ? {} : { ...decoded };
  for (const field of struct.visible.filter(({ name, shape }) => name in original && shape !== 'next')) {
    result[field.name] =
      field.kind === 'struct' ? inner(field, decoded[field.name], original[field.name]) : decoded[field.name];
  }
  for (const ref of Object.keys(original.next ?? {})) {
    result.next[ref] = inner({ ref }, decoded.next[ref], original.next[ref]);
  }
  return result;
}

/** Nothing in the bytes says which pointer of these unions is live; their parents, which have a selector, cover them. */
const needsSelector = (struct) => struct.union && struct.fields.some(({ selection }) => selection);

test('random values of every struct come back as they went in', () => {
  const structs = structNames().map(findStruct);
  expect(structs.length).toBeGreaterThan(1450);
  for (const [index, struct] of structs.filter((each) => !needsSelector(each)).entries()) {
    const property = fc.property(fc.gen(), (pick) => {
      const value = randomValues(pick).struct(struct);
      new Checker().struct(struct, asInput(struct, value));
      expect(narrow(struct, roundTrip(struct, asInput(struct, value)), value), struct.name).toEqual(value);
    });
    fc.assert(property, { seed: index, numRuns: 5, endOnFailure: true });
  }
});

test('an omitted member is zero', () => {
  const isZero = (value) => (typeof value === 'object' && value !== null ? Object.values(value).every(isZero) : !value);
  const empty = structNames()
    .map(findStruct)
    .filter((struct) => {
      try {
        new Checker().struct(struct, {});
        return true;
      } catch {
        expect(() => roundTrip(struct, {}), struct.name).toThrow();
        return false;
      }
    });
  expect(empty.length).toBeGreaterThan(1000);
  expect(empty.filter((struct) => !isZero(roundTrip(struct, {}))).map(({ name }) => name)).toEqual([]);
});

test('a chain inside a chain joins it', () => {
  const next = {
    PhysicalDeviceFeatures2: { next: { PhysicalDeviceVulkan12Features: { timelineSemaphore: true } } },
    PhysicalDeviceVulkan13Features: {},
  };
  expect(Object.keys(roundTrip(findStruct('DeviceCreateInfo'), { next }).next).sort()).toEqual([
    'PhysicalDeviceFeatures2',
    'PhysicalDeviceVulkan12Features',
    'PhysicalDeviceVulkan13Features',
  ]);
});

test('a pointer is right where the arena crosses a 4 GiB line', () => {
  const fakeBase = vi.spyOn(requireHere()('koffi'), 'address').mockReturnValue(0x7_ffff_fff0n);
  const straddling = new Chunk(64);
  fakeBase.mockRestore();
  for (const [target, address] of [
    [8, 0x7_ffff_fff8n],
    [16, 0x8_0000_0000n],
    [40, 0x8_0000_0018n],
    [0, 0n],
  ]) {
    straddling.link(0, target);
    expect(straddling.u64[0]).toBe(address);
  }
});
