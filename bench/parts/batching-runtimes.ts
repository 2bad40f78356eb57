// Batching on other runtimes. With it off, Bun and Deno call through their own FFI.
import { runtimes } from '../../tools/fetch-tool.js';
import { framesByMode, frameTable, type Frame } from '../frames.js';
import { compileCases } from '../scripts.js';

const cases = compileCases();
const frames: Record<string, Frame> = {};
for (const [name, command] of Object.entries(runtimes)) {
  for (const [mode, frame] of Object.entries(framesByMode({ cases }, command()))) frames[`${name}, ${mode}`] = frame;
}
frameTable('Batching on other runtimes', frames);
