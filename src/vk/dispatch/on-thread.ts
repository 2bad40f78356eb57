import { addObstacle } from '../exit/obstacles.js';
import type { Callable } from './compile.js';

/** koffi sets a stack aside for each call as it is queued, and Windows commits all of it. So the queue is kept here. */
const MOST_AT_ONCE = Math.max(16, Number(process.env.UV_THREADPOOL_SIZE) || 0);
const waiting: (() => void)[] = [];
let running = 0;

/** Gives the place of a call that has ended to the next in the queue. */
function passOn(): void {
  const next = waiting.shift();
  if (next) next();
  else running--;
}

export async function callOnThread(native: { async: Callable }, args: unknown[]): Promise<unknown> {
  if (running < MOST_AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  const removeObstacle = addObstacle('asyncCall');
  try {
    return await new Promise((resolve, reject) => {
      native.async(...args, (error: Error | null, result: unknown) => {
        if (error) reject(error);
        else resolve(result);
      });
    });
  } finally {
    removeObstacle();
    passOn();
  }
}
