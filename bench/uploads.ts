// Times one large upload next to memcpy, counts the submits of many small ones, and prints JSON.
import { AllocatorBuilder, vk } from 'vkstrap';
import { plainDevice } from './device.js';
import { millisecondsOf } from './ratio.js';

export interface UploadFigures {
  /** Milliseconds for 256 MiB. */
  upload: number;
  memcpy: number;
  /** For 10,000 small writes in one turn. */
  submits: number;
}

const LARGE_BYTES = 256 * 2 ** 20;
const SMALL_BYTES = 64;
const SMALL_WRITES = 10_000;
const ROUNDS = 8;

let submits = 0;
const device = plainDevice({
  otherCommands(name) {
    if (!name.startsWith('queueSubmit')) return undefined;
    return (next, ...args) => {
      submits++;
      return next(...args);
    };
  },
});
const allocator = new AllocatorBuilder(device).build().unwrap();
const buffer = allocator.createBuffer({ size: LARGE_BYTES, usage: vk.BufferUsageFlags.STORAGE_BUFFER }).unwrap();

const source = new Uint8Array(LARGE_BYTES).fill(7);
const target = new Uint8Array(LARGE_BYTES);
const copy = (): void => target.set(source);
let upload = Infinity;
let memcpy = Infinity;
for (let round = 0; round < ROUNDS; round++) {
  memcpy = Math.min(memcpy, millisecondsOf(copy));
  const start = performance.now();
  await buffer.write(source);
  upload = Math.min(upload, performance.now() - start);
}
if (submits === 0) throw new Error('The upload did not go through the staging ring.');

submits = 0;
const small = source.subarray(0, SMALL_BYTES);
await Promise.all(Array.from({ length: SMALL_WRITES }, (_, index) => buffer.write(small, index * SMALL_BYTES)));

const figures: UploadFigures = { upload, memcpy, submits };
console.log(JSON.stringify(figures));
process.exit();
