import { describe, expect, it } from 'vitest';
import { ByteReader, HandleMap, readCommand } from '../../../../src/stream/codec/index.js';
import { transcriberOf } from '../../../../src/stream/host/server/transcriber.js';
import { Batch } from '../../../../src/vk/batch/batch.js';
import { layoutOf } from '../../../../src/vk/batch/layout.js';
import { FIRST_SEGMENT, SEGMENT_BYTES } from '../../../../src/vk/batch/runner.js';
import { compileWriter } from '../../../../src/vk/batch/writer.js';
import { Chunk } from '../../../../src/vk/marshal/arena.js';
import { findCommand } from '../../../../src/vk/schema.js';
import { kindSize } from '../../../../src/vk/schema-types.js';
import { decode, decoderFor, encode, travellingCalls, travellingCommands } from '../../codec/support.js';

const ADDRESS = 0x7f12_3456_7890n;
const LATER_CALLS = new Uint8Array(1024);

const memory = new Chunk(FIRST_SEGMENT + SEGMENT_BYTES);
const batch = new Batch({ memory, drain: () => FIRST_SEGMENT, submit: () => FIRST_SEGMENT });
const handles = new HandleMap();
const decoder = decoderFor((type, sent) => {
  const real = BigInt.asUintN(64, sent * 3n);
  handles.set(type, sent, real);
  return real;
});

/** What the driver would be given for the one call that is queued. */
function takeCall(command) {
  const { view, bytes, base } = memory;
  const { slots } = layoutOf(command);
  const valueOf = ({ offset, type }) =>
    type === 'u64' ? view.getBigUint64(FIRST_SEGMENT + offset, true) : view.getUint32(FIRST_SEGMENT + offset, true);
  const args = command.fields.map((field, index) => {
    const value = valueOf(slots[index]);
    if (field.shape === 'value') return value;
    const count = Number(valueOf(slots[command.fields.findIndex(({ name }) => name === field.count)]));
    const size = field.shape === 'bytes' ? count : count * kindSize(field.kind);
    const start = Number(value - base);
    expect(size === 0 || start + size <= batch.end).toBe(true);
    return size === 0 ? '' : bytes.toString('hex', start, start + size);
  });
  expect(view.getUint32(FIRST_SEGMENT + 8, true)).toBe(batch.end - FIRST_SEGMENT);
  const call = [view.getBigUint64(FIRST_SEGMENT, true), view.getUint32(FIRST_SEGMENT + 12, true), ...args];
  batch.flush();
  memory.u8.fill(0xaa);
  return call;
}

function transcribe(bytes, transcriber) {
  const reader = new ByteReader(Buffer.concat([bytes, LATER_CALLS]));
  const command = readCommand(reader);
  const isDone = (transcriber ?? transcriberOf(command, ADDRESS, batch, handles))(reader);
  if (isDone) expect(reader.at).toBe(bytes.length);
  expect(batch.hasQueued).toBe(isDone);
  return isDone;
}

describe('a transcriber', () => {
  it('queues the same call as the decoder and the batch writer do', () => {
    const random = travellingCalls(1);
    const compared = new Set();
    for (const command of travellingCommands) {
      const transcriber = transcriberOf(command, ADDRESS, batch, handles);
      if (!transcriber) continue;
      const write = compileWriter(command, { address: ADDRESS, batch, life: {} });
      expect(write, command.name).toBeDefined();
      for (let round = 0; round < 12; round++) {
        const bytes = encode(command.name, ...random.of(command).args);
        const { args } = decode(decoder, bytes);
        if (!transcribe(bytes, transcriber)) continue;
        const transcribed = takeCall(command);
        write(...args);
        expect(transcribed, command.name).toEqual(takeCall(command));
        compared.add(command.name);
      }
    }
    expect([...compared]).toEqual(expect.arrayContaining(['cmdBindDescriptorSets', 'cmdPushConstants', 'cmdDraw']));
    expect(compared.size).toBeGreaterThan(100);
  });

  it('leaves long arrays, odd bytes and arrays that disagree to the decoder', () => {
    decode(decoder, encode('cmdBindVertexBuffers2', 1n, 0, [2n], [0]));
    handles.set('PipelineLayout', 3n, 9n);
    const push = (size) => transcribe(encode('cmdPushConstants', 1n, 3n, 1, 0, new Uint8Array(size)));
    expect([push(6), push(260)]).toEqual([false, false]);
    expect(transcribe(encode('cmdBindVertexBuffers', 1n, 0, Array(9).fill(2n), Array(9).fill(0)))).toBe(false);
    expect(transcribe(encode('cmdBindVertexBuffers2', 1n, 0, [2n], [0], null, null))).toBe(false);
    expect(push(256)).toBe(true);
    batch.flush();
  });

  it('leaves a handle to the decoder once it has been destroyed', () => {
    const transcriber = transcriberOf(findCommand('cmdDraw'), ADDRESS, batch, handles);
    const bytes = encode('cmdDraw', 5n, 3, 1, 0, 0);
    handles.set('CommandBuffer', 5n, 15n);
    expect(transcribe(bytes, transcriber)).toBe(true);
    batch.flush();
    handles.delete('CommandBuffer', 5n);
    expect(transcribe(bytes, transcriber)).toBe(false);
  });
});
