import { resolve } from 'node:path';
import { invalidArgument, variable } from '../../errors/index.js';
import { namedLayers } from '../../validation/built-in-layers.js';
import type { Layer } from '../../vk/dispatch/layer.js';
import { TraceLayer, Tracing } from './layer.js';

/** One for each file, so that all instances of a thread share it. */
const byFile = new Map<string, Layer>();

/** The trace that `VKSTRAP_LAYERS` asks for, if any. It goes beneath the app's layers, and so holds what they pass on. */
export function traceFromEnvironment(own: readonly Layer[]): Layer[] {
  if (!namedLayers().includes('trace')) return [];
  const file = variable('VKSTRAP_TRACE_FILE').text();
  if (!file) {
    const hint = 'Set it to the file to write, such as VKSTRAP_TRACE_FILE=bug.vktrace.';
    throw invalidArgument('VKSTRAP_LAYERS has trace, and VKSTRAP_TRACE_FILE is not set', hint);
  }
  // Each call would be in the file twice.
  if (own.some((layer) => layer instanceof TraceLayer && layer.path === resolve(file))) return [];
  // A worker must not replace what another thread has written.
  if (!byFile.has(file)) byFile.set(file, new Tracing(file, 'continue'));
  return [byFile.get(file)!];
}
