/** Runs the segments of one device's ring, and ends when the ring is closed. */
import { createRequire } from 'node:module';
import type Koffi from 'koffi';
import { deepenStacks } from '../../koffi.js';
import { runWorker } from '../../workers/run.js';
import { bindLoop } from '../loop/bind.js';
import { Ring } from './ring.js';

export interface RingData {
  koffiPath: string;
  loopAddress: bigint;
  words: Int32Array;
  /** Holding it here keeps it allocated while the loop reads it, whatever becomes of the thread that wrote it. */
  segments: Uint8Array;
}

runWorker<RingData>((data) => {
  const koffi = createRequire(data.koffiPath)(data.koffiPath) as typeof Koffi;
  deepenStacks(koffi);
  const run = bindLoop(koffi, data.loopAddress);
  const ring = new Ring(data.words, koffi.address(data.segments), run);
  // It blocks, so it begins after the worker has said that it is ready.
  setImmediate(() => {
    try {
      ring.serve();
    } finally {
      ring.close();
    }
  });
});
