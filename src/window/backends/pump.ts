/**
 * User code that runs inside a blocked `pump()`, as during a drag on SDL and GLFW. The library is then in the middle of
 * a callback, where it allows neither another pump nor the end of a window.
 */
import type { Backend } from './backend.js';

let isInsideCallback = false;
const postponed: (() => void)[] = [];

/** Pumps a backend, unless a pump is waiting for this code to return. */
export function pump(backend: Backend): void {
  if (isInsideCallback) return;
  try {
    backend.pump();
  } finally {
    while (postponed.length > 0) postponed.shift()!();
  }
}

/** Runs user code from a native callback. A callback that this code causes in turn runs none. */
export function insideCallback(work: () => void): void {
  if (isInsideCallback) return;
  isInsideCallback = true;
  try {
    work();
  } finally {
    isInsideCallback = false;
  }
}

/** Runs a step now, or else as soon as the blocked pump has returned. */
export function outsideCallback(step: () => void): void {
  if (isInsideCallback) postponed.push(step);
  else step();
}
