import { appendFileSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ByteWriter } from '../../../src/stream/codec/index.js';
import { claimFor, HEADER_BYTES, mix, RecordKind, tagFor } from '../../../src/stream/trace/format.js';
import { GLOBAL, Recorder } from '../../../src/stream/trace/recorder.js';
import { TraceWriter } from '../../../src/stream/trace/writer.js';
import { MappedFile } from '../../../src/vk/mapped-file.js';
import { thrown } from '../../support/vulkan.js';
import { readRecords, traceFile } from './support/records.js';

const bodyOf = (length) => Uint8Array.from({ length }, (_, index) => (index * 7 + length) % 251);

function call(recorder, body, owner = GLOBAL) {
  recorder.write(RecordKind.call, owner, (out) => out.raw(body));
}

/** A whole trace with calls of these lengths. */
function written(lengths) {
  const file = traceFile();
  const recorder = new Recorder(file, 'replace');
  for (const length of lengths) call(recorder, bodyOf(length));
  recorder.leave(false);
  return file;
}

function readBytes(bytes, file = traceFile()) {
  writeFileSync(file, bytes);
  return readRecords(file);
}

const LENGTHS = [0, 1, 2, 3, 4, 5, 90, 17];

describe.each(['mapped', 'appended'])('a file that is %s', (way) => {
  function chooseWay() {
    if (way === 'mapped') return;
    const spy = vi.spyOn(MappedFile.prototype, 'map').mockReturnValue(undefined);
    onTestFinished(() => spy.mockRestore());
  }

  test('gives back bodies of any length, and is trimmed', () => {
    chooseWay();
    const lengths = [...LENGTHS, 700_001, 700_002, 2_500_003, 9];
    const file = written(lengths);
    const { records, isComplete, info } = readRecords(file);
    const sizes = records.map(({ body }) => (Buffer.from(body).equals(bodyOf(body.length)) ? body.length : 'wrong'));
    expect({ sizes, isComplete }).toEqual({ sizes: lengths, isComplete: true });
    expect(info).toMatchObject({ vkstrap: expect.stringMatching(/^\d/), registry: expect.stringMatching(/^1\.4\./) });
    expect(statSync(file).size).toBe(records.at(-1).offset + 24 + 12);
    expect(readdirSync(dirname(file))).toEqual(['test.vktrace']);
  });

  test('keeps the order of two writers, and the table of each', () => {
    chooseWay();
    const file = traceFile();
    const first = new Recorder(file, 'replace');
    const second = new Recorder(file, 'replace');
    call(first, bodyOf(1), { handle: 2n ** 63n });
    call(second, bodyOf(3_000_000));
    call(first, bodyOf(3), { handle: 2n ** 63n });
    first.leave(false);
    call(second, bodyOf(4), { handle: 5n });
    expect(readRecords(file).isComplete).toBe(false);
    second.leave(false);
    const { records, isComplete } = readRecords(file);
    expect(records.map(({ thread, table, body }) => [thread, table, body.length])).toEqual([
      [1, 2n ** 63n, 1],
      [2, 0n, 3_000_000],
      [1, 2n ** 63n, 3],
      [2, 5n, 4],
    ]);
    expect(isComplete).toBe(true);
  });
});

test('the framing is what the manual describes', () => {
  const bytes = readFileSync(written([5]));
  expect(bytes.subarray(0, 12).toString('hex')).toBe('89564b545241434501000000');
  // A call of 5 bytes as record 1 of thread 1, and then the end.
  expect(bytes.subarray(-32).toString('hex')).toBe('050000a098eb823204010000050c131a21000000000000f0b506062102010000');
  // MurmurHash3's published value for the bytes 21 43 65 87, with its final step added here.
  let hash = mix(0, 0x87654321) ^ 4;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  expect((hash ^ (hash >>> 16)) >>> 0).toBe(0xf55b516b);
});

test('a file that is cut at any byte reads as far as it goes, and says so', () => {
  const file = written(LENGTHS);
  const { records } = readRecords(file);
  const { size } = statSync(file);
  const ends = [...records.slice(1).map(({ offset }) => offset), size - 12];
  for (let length = size - 1; length > 0; length--) {
    truncateSync(file, length);
    const whole = records.filter((_, index) => ends[index] <= length);
    expect(readRecords(file)).toMatchObject({ records: whole, isComplete: false });
  }
});

test('a wrong bit in any byte outside the notes of the header is invalid_trace', () => {
  const file = written(LENGTHS);
  const bytes = readFileSync(file);
  for (let bit = 0; bit < bytes.length * 8; bit += 7) {
    const at = bit >> 3;
    if (at >= 12 && at < HEADER_BYTES) continue;
    bytes[at] ^= 1 << (bit & 7);
    expect(thrown(() => readBytes(bytes, file)).code).toBe('invalid_trace');
    bytes[at] ^= 1 << (bit & 7);
  }
});

test('seeded damage never gives a record that was not written', () => {
  const file = written(LENGTHS);
  const bytes = readFileSync(file);
  const { records } = readRecords(file);
  const patch = fc.oneof(
    fc.uint8Array({ maxLength: 24 }),
    fc.nat(24).map((length) => new Uint8Array(length)),
  );
  const property = fc.property(fc.nat(bytes.length), fc.nat(24), patch, (at, removed, added) => {
    let read;
    try {
      read = readBytes(Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]), file);
    } catch (error) {
      expect(error.code).toBe('invalid_trace');
      return;
    }
    expect(read.records).toEqual(read.isComplete ? records : records.slice(0, read.records.length));
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test('a record that is missing or repeated is damage', () => {
  const file = written([8, 8, 8]);
  const bytes = readFileSync(file);
  const [, second, third] = readRecords(file).records.map(({ offset }) => offset);
  const spliced = (end, start) => Buffer.concat([bytes.subarray(0, end), bytes.subarray(start)]);
  expect(thrown(() => readBytes(spliced(second, third))).summary).toContain(`damaged at byte ${second}`);
  expect(thrown(() => readBytes(spliced(third, second))).summary).toContain(`damaged at byte ${third}`);
});

test.each([
  ['a claim alone', 0],
  ['a claim and a tag', tagFor(RecordKind.call, 7)],
])('a thread that was killed after %s does not hide the records of others', (_, tag) => {
  const file = written([8, 8]);
  const bytes = readFileSync(file);
  const { offset } = readRecords(file).records[1];
  const unfinished = new Uint8Array(Int32Array.of(claimFor(4), 0, tag, 0).buffer);
  const { records } = readBytes(Buffer.concat([bytes.subarray(0, offset), unfinished, bytes.subarray(offset)]));
  expect(records.map((record) => record.offset)).toEqual([offset - 20, offset + 16]);
});

test('a record that claims to be huge gets no memory', () => {
  const file = written([8]);
  appendFileSync(file, Int32Array.of(claimFor(200 * 2 ** 20), 1, tagFor(RecordKind.call, 1)));
  truncateSync(file, 201 * 2 ** 20);
  const before = process.memoryUsage().arrayBuffers;
  expect(thrown(() => readRecords(file)).summary).toContain('does not match its checksum');
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(20 * 2 ** 20);
});

test.each([
  ['', 'is empty'],
  ['{"version":1}', 'is not a vkstrap trace'],
  ['\x89PNG\r\n\x1a\n', 'is not a vkstrap trace'],
  ['\x89VKTRACE\x02\0\0\0', 'has format version 2, and this vkstrap reads version 1'],
])('%j is refused: it %s', (text, problem) => {
  const error = thrown(() => readBytes(Buffer.from(text, 'latin1')));
  expect([error.code, error.summary]).toEqual(['invalid_trace', expect.stringContaining(problem)]);
});

test.each([
  [RecordKind.result, '\x09\0\0\0', 'answers no call'],
  [RecordKind.failure, '\0\0\0\0null', 'does not hold what its kind says'],
  [RecordKind.refusal, '{"command":1', 'does not hold what its kind says'],
  [RecordKind.table, 'abc', 'not a handle'],
  [RecordKind.begin, '{}', 'no beginning'],
  [200, '', 'unknown kind 200'],
])('a record of kind %i with a right checksum and the body %j is refused', (kind, body, problem) => {
  const file = traceFile();
  const recorder = new Recorder(file, 'replace');
  recorder.write(kind as never, GLOBAL, (out) => out.raw(Buffer.from(body)));
  recorder.leave(false);
  expect(thrown(() => readRecords(file)).summary).toContain(problem);
});

test('a thread must begin before it calls', () => {
  const file = traceFile();
  const writer = TraceWriter.open(file, 'replace');
  writer.append(RecordKind.call, new ByteWriter(), 0);
  writer.leave(false);
  expect(thrown(() => readRecords(file)).summary).toContain('no beginning');
});

test('a missing file and a folder are file_unavailable', () => {
  const file = traceFile();
  expect(thrown(() => readRecords(file)).code).toBe('file_unavailable');
  expect(thrown(() => readRecords(dirname(file))).reasons).toEqual(['it is not a regular file']);
});
