/** Long spans with a mask, which may be written whole. */
import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { PAGE_BYTES } from '../../../src/stream/memory/pages.js';
import { Model } from './model.js';

const { TRANSFER_SRC, STORAGE_BUFFER } = vk.BufferUsageFlags;
const SIZE = 2 * PAGE_BYTES + 5;

function writeEvenBytes(bytes) {
  for (let at = 0; at < SIZE; at += 2) bytes[at] = 1 + (at % 251);
}

test.each([true, false])('an upload arrives as it was written (coherent: %s)', (coherent) => {
  const model = new Model(SIZE, { coherent });
  model.buffer(0, SIZE, TRANSFER_SRC);
  const mapped = model.map();
  mapped.fill(255, 1000, 90_000);
  model.submit();
  writeEvenBytes(mapped);
  model.submit();
  expect(Buffer.compare(model.gpu, mapped)).toBe(0);
});

test.each([
  ['a buffer that it can write', STORAGE_BUFFER, 'nothing'],
  ['memory that another thread may give it', TRANSFER_SRC, 'anything'],
])("a long write leaves the GPU's bytes between its own, in %s", (_, usage, unseen) => {
  const model = new Model(SIZE, { unseen });
  model.buffer(4000, 16, usage);
  const mapped = model.map();
  model.submit();
  model.gpu[4001] = 77;
  writeEvenBytes(mapped);
  model.submit();
  expect([...model.gpu.subarray(4000, 4003)]).toEqual([mapped[4000], 77, mapped[4002]]);
});
