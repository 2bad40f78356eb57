import koffi from 'koffi';
import { expect, test, vi } from 'vitest';
import { vk } from 'vkstrap';
import { readNative, writeNative } from '../../../src/vk/marshal/host-memory.js';
import { Model } from './model.js';

test('both halves work where external ArrayBuffers are forbidden, as in Electron', () => {
  const view = vi.spyOn(koffi, 'view').mockImplementation(() => {
    throw new Error('External buffers are not allowed');
  });
  const model = new Model(4);
  model.buffer(0, 4, vk.BufferUsageFlags.STORAGE_BUFFER);
  const address = model.mapForCopying();
  const fence = model.submit();
  model.gpu[1] = 5;
  writeNative(address, Uint8Array.of(1, 0, 2));
  model.call('setEvent', [1n]);
  model.wait(fence);
  expect([...model.gpu]).toEqual([1, 5, 2, 0]);
  expect([...readNative(address, 4)]).toEqual([1, 5, 2, 0]);
  expect(view).toHaveBeenCalledOnce();
});
