import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { describeValue } from '../../../src/errors/index.js';
import { exceptionOf } from '../../../src/stream/codec/exceptions.js';
import * as codec from '../../../src/stream/codec/index.js';
import { marshallerOf } from '../../../src/vk/dispatch/compile.js';
import { Chunk } from '../../../src/vk/marshal/arena.js';
import { support } from '../../../src/vk/marshal/encode.js';
import { bytesOf } from '../../../src/vk/marshal/host-memory.js';
import { findStruct, structOf } from '../../../src/vk/schema.js';
import { randomValues } from '../../support/arbitrary.js';
import * as calls from './support.js';

const { byName, decode, decoderFor, eachStruct, encode, inOrder, mapElements, travellingCalls, travellingCommands } =
  calls;

const chunk = new Chunk(2 ** 22);
const { top: emptyTop } = chunk;

/** What the driver would be given. */
function marshalled(command, args) {
  chunk.u8.fill(0, 0, chunk.top);
  chunk.top = emptyTop;
  chunk.after.length = 0;
  const native = marshallerOf(command)(chunk, 1n, null, ...args);
  // A 64-bit argument goes as a number or as a bigint.
  return [...native.map(String), chunk.bytes.toString('hex', 0, chunk.top)].join(' ');
}

// The user's own memory would show only as an address, so it is copied in. The decoder pads some with zeros.
beforeAll(() => {
  const { pin } = support;
  vi.spyOn(support, 'pin').mockImplementation((memory, value) => {
    if (pin(memory, value) === 0n) return 0n;
    const size = bytesOf(value).findLastIndex(Boolean) + 1;
    return memory.address(support.copy(memory, bytesOf(value).slice(0, size), size));
  });
});
afterAll(() => vi.restoreAllMocks());

const realHandle = (type, handle) => BigInt.asUintN(64, handle * 3n + BigInt(type.length) * 4n) || 1n;
const realAddress = (address) => address ^ 0xff00n;

/** The arguments as the other side should get them. */
function mapped(command, args) {
  const value = structuredClone(byName(command, args));
  eachStruct(command, value, (entry, struct) => {
    for (const field of entry.visible) {
      const type = exceptionOf(entry, field) === 'hiddenHandle' ? 'Buffer' : field.kind === 'handle' && field.ref;
      if (type) struct[field.name] = mapElements(struct[field.name], (handle) => realHandle(type, handle));
      if (field.deviceAddress) struct[field.name] = mapElements(struct[field.name], realAddress);
    }
  });
  return inOrder(command, value);
}

describe('arguments', () => {
  const decoder = decoderFor(realHandle, { deviceAddress: realAddress });

  function expectRoundTrip({ command, args }) {
    const decoded = decode(decoder, encode(command.name, ...args));
    expect(decoded.command).toBe(command);
    expect(decoded.left, command.name).toBe(0);
    expect(marshalled(command, decoded.args), command.name).toBe(marshalled(command, mapped(command, args)));
  }

  it('of every command reach the driver unchanged, but for mapped handles and addresses', () => {
    const random = travellingCalls(1);
    for (const command of travellingCommands) expectRoundTrip(random.of(command));
  });

  it('do so with every struct that a call can hold', () => {
    const random = travellingCalls(2);
    const ways = calls.waysToStructs(travellingCommands);
    const reached = new Set();
    for (const [struct, way] of ways) {
      if (reached.has(struct)) continue;
      const { command, args } = random.along(way);
      expectRoundTrip({ command, args });
      eachStruct(command, byName(command, args), (entry) => reached.add(entry));
    }
    expect([...ways.keys()].filter((struct) => !reached.has(struct)).map(({ name }) => name)).toEqual([]);
    expect(ways.size).toBeGreaterThan(1000);
  });

  it('are the same when they are only lent', () => {
    const random = travellingCalls(3);
    for (const command of travellingCommands.filter(({ visible }) => visible.some(({ shape }) => shape === 'bytes'))) {
      const { args } = random.of(command);
      const reader = new codec.ByteReader(encode(command.name, ...args));
      const made = decoder.callerOf(codec.readCommand(reader))(reader, (...lent) => marshalled(command, lent));
      expect(made, command.name).toBe(marshalled(command, mapped(command, args)));
    }
  });
});

describe('bad arguments', () => {
  const junk = () => [
    ...[undefined, null, true, 0, -1, 1.5, 2 ** 33, 2 ** 60, NaN, 0n, 3n, -1n, '', '2', 'a\0b', 'x'.repeat(300)],
    ...[{}, { Unknown: {} }, [], [null], [1], [0n], [{}], [[]], new Array(40).fill(1), Symbol('junk')],
    ...[
      new Uint32Array(1),
      new Float32Array(3),
      new BigUint64Array(1),
      new ArrayBuffer(4),
      new DataView(new ArrayBuffer(4)),
    ],
  ];

  function slotsIn(holder) {
    return Object.entries(holder).flatMap(([key, value]) => {
      const isContainer = typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
      return [{ holder, key }, ...(isContainer ? slotsIn(value) : [])];
    });
  }

  function errorOf(action) {
    try {
      action();
      return undefined;
    } catch (error) {
      return error;
    }
  }

  it('are refused by the writer exactly when a table refuses them', () => {
    const random = travellingCalls(4);
    const decoder = decoderFor((_, handle) => handle);
    const pick = (list) => list[random.between(0, list.length - 1)];
    const out = new codec.ByteWriter();
    const tally = { refused: 0, accepted: 0 };
    for (const command of travellingCommands.filter(({ visible }) => visible.length > 0)) {
      const { args } = random.of(command);
      const slots = slotsIn(args);
      for (let round = 0; round < 5; round++) {
        const { holder, key } = pick(slots);
        const before = holder[key];
        holder[key] = pick(junk());
        const label = `${command.name}: ${key} = ${describeValue(holder[key])}`;
        out.length = 0;
        const error = errorOf(() => codec.callWriterOf(command)(out, ...args));
        const tableRefuses = errorOf(() => marshalled(command, args)) !== undefined;
        if (error) expect(out.length, label).toBe(0);
        if (!codec.isRefusal(error)) expect(error?.code, label).toBe(tableRefuses ? 'invalid_argument' : undefined);
        // What the writer takes, the reader can follow. It may still miss a template or an image.
        if (!error && !/Template|Memory/.test(command.name)) expect(decode(decoder, out.written()).left, label).toBe(0);
        tally[error ? 'refused' : 'accepted']++;
        holder[key] = before;
      }
    }
    expect(Math.min(tally.refused, tally.accepted)).toBeGreaterThan(500);
  });

  it('get the error that a table gives', () => {
    expect(() => encode('cmdBindVertexBuffers', 1n, 0, [2n, 'x'], [0, 0])).toThrow(
      /^vkCmdBindVertexBuffers\(\): buffers\[1\]: expected a VkBuffer handle/,
    );
  });
});

describe('results', () => {
  const [pick] = fc.sample(fc.gen(), { seed: 5, numRuns: 1, unbiased: true });
  const values = randomValues(pick, { chainDepth: 0 });

  function randomOutput(command, field) {
    const value = values.member(field, 2, 0);
    if (field.name !== command.chained) return value;
    const links = structOf(field).chain.map(findStruct);
    const next = Object.fromEntries(links.map((link) => [link.name, values.struct(link)]));
    return mapElements(value, (struct) => ({ ...struct, next }));
  }

  function randomResult(command) {
    const { name, returns, reports, fields } = command;
    if (name.startsWith('mapMemory')) return undefined;
    if (name.endsWith('ProcAddr')) return 1n;
    if (returns && returns !== 'result') return values.member({ kind: returns, shape: 'value' }, 0, 0);
    const outputs = fields
      .filter(({ role }) => role === 'out')
      .map((field) => [field.name, randomOutput(command, field)]);
    if (outputs.length === 0) return reports ? -4 : undefined;
    const value = outputs.length === 1 ? outputs[0][1] : Object.fromEntries(outputs);
    return reports ? { result: 5, value } : value;
  }

  function blank(value) {
    if (ArrayBuffer.isView(value)) return value.fill(0);
    if (typeof value !== 'object') return 0;
    for (const [key, member] of Object.entries(value)) {
      if (['number', 'bigint'].includes(typeof member)) value[key] = 0;
      else if (Array.isArray(value)) blank(member);
    }
    return value;
  }

  /** The caller's arguments before the driver wrote to them. */
  function unwritten(command, args) {
    const value = structuredClone(byName(command, args));
    eachStruct(command, value, (entry, struct) => {
      const written = entry.visible.filter((field) => field.written || exceptionOf(entry, field) === 'filledMemory');
      for (const { name } of written) blank(struct[name] ?? []);
    });
    return inOrder(command, value);
  }

  function expectRoundTrip({ command, args }) {
    const result = randomResult(command);
    const asked = command.chained ? [structOf(command.byName.get(command.chained)).chain] : [];
    const out = new codec.ByteWriter(16);
    codec.writeResult(out, command, [...args, ...asked], result);
    expect(codec.hasResult(command, args) || out.length === 0, command.name).toBe(true);

    const reader = new codec.ByteReader(out.written());
    const callers = unwritten(command, args);
    expect(codec.readResult(reader, command, [...callers, ...asked]), command.name).toEqual(result);
    expect(reader.left, command.name).toBe(0);
    expect(callers, command.name).toEqual(args);
  }

  it('of every command come back, with every struct that can be asked for', () => {
    const random = travellingCalls(6);
    for (const command of travellingCommands) expectRoundTrip(random.of(command));
  });

  it('bring what the driver wrote through any struct among the inputs', () => {
    const random = travellingCalls(7);
    for (const [struct, way] of calls.waysToStructs(travellingCommands)) {
      if (struct.visible.some(({ written }) => written)) expectRoundTrip(random.along(way));
    }
  });
});
