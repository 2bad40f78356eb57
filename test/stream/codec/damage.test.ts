import { expect, it } from 'vitest';
import { exceptionOf } from '../../../src/stream/codec/exceptions.js';
import { ByteReader, ByteWriter, commandId, readResult } from '../../../src/stream/codec/index.js';
import { VulkanError } from '../../../src/errors/index.js';
import { DescriptorType } from '../../../src/vk/generated/enums.js';
import { findStruct } from '../../../src/vk/schema.js';
import * as calls from './support.js';

const { allCommands, byName, decode, decoderFor, eachStruct, encode, NATIVE, travellingCalls, travellingCommands } =
  calls;

/** Quicker than fast-check, for so many draws. */
function numbers(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const below = numbers(1);
const edgeBytes = [0, 1, 2, 0x7f, 0x80, 0xff];
const someByte = () => (below(2) ? below(256) : edgeBytes[below(edgeBytes.length)]);
const someBytes = (length) => Array.from({ length }, someByte);

/** Overwrites, inserts, removes or cuts off a few bytes, but not the command's. */
function mutated(message) {
  const bytes = [...message];
  for (let left = 1 + below(3); left > 0; left--) {
    const at = 4 + below(bytes.length - 4);
    const kind = below(8);
    if (kind < 5) bytes[at] = someByte();
    else if (kind === 5) bytes.splice(at, below(3), ...someBytes(below(6)));
    else if (kind === 6) bytes.splice(at, 1, 0xff, 0xff, 0xff, 0xff, 0x0f);
    else bytes.length = at;
  }
  return Uint8Array.from(bytes);
}

/** Each type has one real handle, which no other has. */
const realOf = (type) => (BigInt(commandId(type)) << 32n) | 1n;
const decoder = decoderFor(realOf);

function isHarmless(entry, field, value) {
  const exception = exceptionOf(entry, field);
  if (value == null || exception === 'token') return true;
  if (exception === 'hiddenHandle') return value === 0n || BigInt.asUintN(32, value) === 1n;
  if (exception) return value === NATIVE || value instanceof Uint8Array;
  return field.kind !== 'handle' || value === realOf(field.ref);
}

function harmfulMembers(command, args) {
  const harmful = [];
  eachStruct(command, byName(command, args), (entry, value) => {
    for (const field of entry.visible) {
      const elements = Array.isArray(value[field.name]) ? value[field.name] : [value[field.name]];
      if (!elements.every((each) => isHarmless(entry, field, each))) harmful.push(`${entry.name}.${field.name}`);
    }
  });
  return harmful;
}

function countValues(value) {
  if (ArrayBuffer.isView(value)) return 1 + value.byteLength;
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce((sum, member) => sum + countValues(member), 1);
}

/** Gives what was read, or nothing after our own error. What is read is in proportion to the bytes. */
function survive(bytes, read) {
  try {
    const value = read();
    if (countValues(value) > 32 + 8 * bytes.length) throw new Error(`too much came of ${bytes.join()}`);
    return value;
  } catch (error) {
    if (error instanceof VulkanError && error.code === 'invalid_trace') return undefined;
    throw error;
  }
}

function fuzzCall(command, bytes) {
  const args = survive(bytes, () => decode(decoder, bytes).args);
  const harmful = args ? harmfulMembers(command, args) : [];
  if (harmful.length > 0) expect.fail(`${harmful.join()} from ${bytes.join()}`);
  return args !== undefined;
}

it('reads a damaged call as harmless values, or refuses it', () => {
  const random = travellingCalls(8);
  const outcomes = travellingCommands.flatMap((command) => {
    const message = encode(command.name, ...random.of(command).args);
    return Array.from({ length: 12 }, () => fuzzCall(command, mutated(message)));
  });
  expect(outcomes.filter(Boolean).length).toBeGreaterThan(1000);
  expect(outcomes.filter((isRead) => !isRead).length).toBeGreaterThan(1000);
});

it('does the same with random bytes, as the arguments and as the result of every command', () => {
  for (const command of allCommands) {
    for (let round = 0; round < 4; round++) {
      const out = new ByteWriter(256);
      out.u32(commandId(command.name));
      out.raw(Uint8Array.from(someBytes(below(200))));
      const bytes = out.written();
      fuzzCall(command, bytes);
      survive(bytes, () => readResult(new ByteReader(bytes.subarray(4)), command));
    }
  }
});

it('refuses a command that it does not know', () => {
  expect(() => decode(decoder, Uint8Array.of(1, 2, 3, 4))).toThrow(
    /no command of this version has the number 0x4030201/,
  );
});

it('refuses a struct in a chain that it does not extend, or twice in one', () => {
  const chain = (...names) => {
    const out = new ByteWriter();
    out.u32(commandId('createFence'));
    out.u8(1);
    for (const name of names) {
      out.varint(findStruct(name).sType + 1);
      // Its own chain is empty, and so is its one member.
      out.raw(new Uint8Array(2));
    }
    out.raw(new Uint8Array(2));
    return () => decode(decoder, out.written());
  };
  expect(chain('ExportFenceCreateInfo')().left).toBe(0);
  expect(chain('ExportSemaphoreCreateInfo')).toThrow(/extends FenceCreateInfo/);
  expect(chain(...new Array(3).fill('ExportFenceCreateInfo'))).toThrow(/in a chain twice/);
});

it('refuses a number where the type beside a union makes the driver follow a pointer', () => {
  const bytes = encode('getDescriptorEXT', { type: 100, data: { accelerationStructure: 0xbad0n } }, new Uint8Array(1));
  expect(decode(decoder, bytes).left).toBe(0);
  bytes[bytes.indexOf(100, 4)] = DescriptorType.UNIFORM_BUFFER;
  expect(() => decode(decoder, bytes)).toThrow(/DescriptorGetInfoEXT: a union that does not hold/);
});
