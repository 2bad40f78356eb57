import { expect, test, vi } from 'vitest';
import { subscribe } from '../../src/vk/callbacks/relay.js';
import { koffi, openLibrary } from '../../src/vk/koffi.js';

vi.mock('../../src/vk/workers/start.js', () => ({
  startWorker() {
    throw new Error('threads are forbidden');
  },
}));

test('where no worker can start, callbacks arrive on this thread, after a warning', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const addresses = [];
  const { callbacks, token, close } = subscribe((frees) => addresses.push(...frees.map(({ address }) => address)));
  // koffi can only call an address in a thread that has loaded a library.
  openLibrary('libc.so.6');
  const free = koffi.decode(callbacks[2], koffi.proto('void', ['void *', 'void *']));
  free(token, 0x1234n);
  close();
  expect(addresses).toEqual([0x1234n]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('threads are forbidden'));
});
