/** The promises of `FrameLoop.capture`. */
import { VulkanError } from '../errors/index.js';
import type { Capture } from '../offscreen/capture.js';
import { stalls, warnIfSlow } from './stalls.js';

interface Request {
  resolve(capture: Capture): void;
  reject(error: unknown): void;
}

export function captureCancelled(): VulkanError {
  return new VulkanError('capture_cancelled', 'run ended before there was a frame to capture', {
    hint: 'A closed or minimised window gets no frames. Call capture() before a run that draws one.',
  });
}

/** Those who wait for the picture of one frame. */
export class CaptureRequests {
  readonly #requests: Request[] = [];

  get isEmpty(): boolean {
    return this.#requests.length === 0;
  }

  add(frameIsOpen: boolean): Promise<Capture> {
    const promise = new Promise<Capture>((resolve, reject) => this.#requests.push({ resolve, reject }));
    const cancelWarning = frameIsOpen ? warnIfSlow(stalls.capture) : () => undefined;
    // This also handles a rejection: a failed frame rejects `run` as well, and the app may await only that.
    promise.then(cancelWarning, cancelWarning);
    return promise;
  }

  resolve(capture: Capture): void {
    for (const { resolve } of this.#requests.splice(0)) resolve(capture);
  }

  reject(error: unknown): void {
    for (const { reject } of this.#requests.splice(0)) reject(error);
  }
}
