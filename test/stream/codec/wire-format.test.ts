import { describe, expect, it } from 'vitest';
import * as codec from '../../../src/stream/codec/index.js';
import { commandNames, findCommand } from '../../../src/vk/schema.js';
import { decode, encode } from './support.js';
import { findEntry, pinnedShapes, unpinnedEntries, wireShape } from './wire-shapes.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');

describe('the stored meaning', () => {
  it('of no pinned command or struct has changed', () => {
    const changed = [...pinnedShapes()].filter(
      ([name, hash]) => !findEntry(name) || wireShape(findEntry(name)) !== hash,
    );
    expect(changed).toEqual([]);
  });

  it('is pinned for every command and struct', () => {
    expect(unpinnedEntries().map(({ name }) => name)).toEqual([]);
  });

  it('of a command is found by each of its names, and no two names share a number', () => {
    const names = commandNames();
    expect(new Set(names.map(codec.commandId)).size).toBe(names.length);
    for (const name of names) expect(codec.commandOfId(codec.commandId(name))).toBe(findCommand(name));
    // A test vector of FNV-1a.
    expect(codec.commandId('foobar')).toBe(0xbf9cf968);
  });

  it('is what the manual says', () => {
    const draw = encode('cmdDraw', 0x1122n, 300, 1, 0, 0);
    expect(hex(draw.subarray(4))).toBe(['2211000000000000', 'ac02', '01', '00', '00'].join(''));
    const semaphore = encode('createSemaphore', {
      next: { SemaphoreTypeCreateInfo: { semaphoreType: 1, initialValue: 2 ** 32 } },
    });
    const link = ['9be5f7dc03', '00', '01', '0001'];
    expect(hex(semaphore.subarray(4))).toBe(['01', ...link, '00', '00'].join(''));
  });
});

describe('bytes', () => {
  it('keep the bits of floats, also of a signalling NaN', () => {
    const words = Uint32Array.of(0x7f800001, 0xffc12345);
    const message = encode('cmdPushConstants', 1n, 2n, 1, 0, new Float32Array(words.buffer));
    expect(hex(message.subarray(-8))).toBe(hex(words.buffer));
  });

  it('are lent to a quick call whole, from any alignment', () => {
    const decoder = new codec.Decoder({ handles: new codec.HandleMap(), unknownHandle: (_, handle) => handle });
    for (const size of [4, 6, 64, 256, 260]) {
      const values = Uint8Array.from({ length: size }, (_, index) => index + 1);
      const reader = new codec.ByteReader(encode('cmdPushConstants', 1n, 2n, 1, 0, values));
      const lent = decoder.callerOf(codec.readCommand(reader))(reader, (...args) => args[4]);
      expect(new Uint8Array(lent.buffer)).toEqual(values);
    }
  });
});

describe('handles', () => {
  it('are mapped by type and by all 64 bits, as the map is now', () => {
    const handles = new codec.HandleMap();
    const decoder = new codec.Decoder({ handles });
    const read = (handle) => decode(decoder, encode('destroyBuffer', handle)).args[0];
    const high = 0xffff000000000005n;
    handles.set('Buffer', 5n, 50n);
    handles.set('Buffer', high, 51n);
    handles.set('Image', 5n, 52n);
    expect([5n, high, null, 5n].map(read)).toEqual([50n, 51n, null, 50n]);
    handles.set('Buffer', 5n, 53n);
    expect(read(5n)).toBe(53n);
    handles.delete('Buffer', 5n);
    expect(() => read(5n)).toThrow(/there is no VkBuffer 0x5 \[invalid_trace\]/);
    expect(handles.get('Image', 5n)).toBe(52n);
  });

  it("of one decoder are not another's", () => {
    const handles = new codec.HandleMap();
    handles.set('Fence', 1n, 2n);
    const message = encode('destroyFence', 1n);
    decode(new codec.Decoder({ handles }), message);
    expect(() => decode(new codec.Decoder({ handles: new codec.HandleMap() }), message)).toThrow(/no VkFence/);
  });

  it('in a result can be replaced, and paired with the real ones', () => {
    const command = findCommand('enumeratePhysicalDeviceGroups');
    const real = [{ physicalDevices: [10n, 11n], subsetAllocation: false }];
    const out = new codec.ByteWriter();
    codec.writeResult(out, command, [], real, (_, handle) => handle + 100n);
    const sent = codec.readResult(new codec.ByteReader(out.written()), command);
    const pairs = [];
    codec.pairHandles(command, sent, real, (...pair) => pairs.push(pair));
    expect(pairs).toEqual([
      ['PhysicalDevice', 110n, 10n],
      ['PhysicalDevice', 111n, 11n],
    ]);
  });
});

it("gives the structs of an output's chain the names that the caller used", () => {
  const command = findCommand('getPhysicalDeviceFeatures2');
  const args = [1n, ['PhysicalDeviceHostQueryResetFeaturesEXT']];
  const decoder = new codec.Decoder({ handles: new codec.HandleMap(), unknownHandle: () => 1n });
  const far = decode(decoder, encode(command.name, ...args)).args;
  const out = new codec.ByteWriter();
  codec.writeResult(out, command, far, { next: { [far[1][0]]: { hostQueryReset: true } } });
  const { next } = codec.readResult(new codec.ByteReader(out.written()), command, args);
  expect(next).toEqual({ PhysicalDeviceHostQueryResetFeaturesEXT: { hostQueryReset: true } });
});
