/** Mistakes that would otherwise look like a program that does nothing. */
import { log } from '../validation/log.js';

export const STALL_MS = 5000;

/** Gives the function that calls the warning off. */
export function warnIfSlow(text: string): () => void {
  const timer = setTimeout(() => log.warn(text), STALL_MS);
  return () => clearTimeout(timer);
}

export const stalls = {
  unawaited: 'The FrameLoop was destroyed before run() could start. Is an await missing?',
  capture:
    'A frame has been open for seconds since capture(). Its picture comes when the frame ends, so do not await it in the callback.',
  noImage:
    'The swapchain has given no image for seconds, and nor has a new one. The loop goes on waiting. Is the window out of sight?',
  waiting:
    'A frame has been on the GPU for seconds, and the loop cannot stop before it ends. Will the semaphore of addWait be signalled?',
};
