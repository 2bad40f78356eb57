/** The thread that owns the windows and takes their messages. See thread.ts. */
import { createRequire } from 'node:module';
import type Koffi from 'koffi';
import { runWorker } from '../../../vk/workers/run.js';
import { MessageLoop } from './message-loop.js';
import type { ThreadData } from './protocol.js';

runWorker<ThreadData>(({ koffiPath, mailbox, stopped }, port) => {
  const koffi = createRequire(koffiPath)(koffiPath) as typeof Koffi;
  const loop = new MessageLoop(koffi, port);
  mailbox[0] = loop.mailbox;

  function turn(): void {
    if (loop.turn()) {
      setImmediate(turn);
      return;
    }
    Atomics.store(stopped, 0, 1);
    Atomics.notify(stopped, 0);
  }
  setImmediate(turn);
});
