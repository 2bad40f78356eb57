/** Ends the driver process when its supervisor has been killed. It has a thread of its own, as the main one may be stuck in the driver. */
import { runWorker } from '../../../vk/workers/run.js';
import { PULSE_MS } from './wire.js';

runWorker<number>((supervisor) => {
  setInterval(() => {
    if (process.ppid !== supervisor) process.kill(process.pid, 'SIGKILL');
  }, PULSE_MS);
});
