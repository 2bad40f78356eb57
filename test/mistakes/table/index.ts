import { lifeCycle, rendering } from './command-buffers.js';
import { draws } from './draws.js';
import { memory, usage } from './memory.js';
import { shaders } from './shaders.js';
import { lifetimes, waits } from './time.js';
import { unmeant, zeros } from './zeros.js';

const kinds = { lifeCycle, rendering, draws, memory, usage, lifetimes, waits, zeros, shaders, unmeant };

export const mistakes = Object.entries(kinds).flatMap(([kind, rows]) =>
  rows.map((row) => ({ ...row, title: `${kind}, in ${row.program}: ${row.name}` })),
);
