import { runWorker } from '../../../src/vk/workers/run.js';

runWorker<number>((factor, port) => {
  if (factor === 0) throw new Error('the factor is zero');
  port.on('message', (value: number) => port.postMessage(value * factor));
});
