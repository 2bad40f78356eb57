export { Capture } from '../offscreen/capture.js';
export type { Deferrable } from './deferred.js';
export { FrameLoop } from './frame-loop.js';
export type { Frame } from './frame.js';
export type { FrameLoopOptions, FrameWindow, RunOptions } from './options.js';
