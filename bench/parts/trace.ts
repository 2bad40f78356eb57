// The frame with tracing on, next to C under gfxreconstruct's capture layer.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { table, targetTable } from '../report.js';
import { compileCases, runScript } from '../scripts.js';
import type { TracedFigures } from '../traced.js';

function measure(): TracedFigures {
  const folder = mkdtempSync(join(tmpdir(), 'vkstrap-bench-'));
  try {
    return runScript<TracedFigures>('traced', 'lavapipe', { cases: compileCases(), folder });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { best, bytes } = measure();
const labels = { C: 'C', gfxreconstruct: 'C under gfxreconstruct', vkstrap: 'vkstrap with a trace' };
const rows = Object.entries(labels).map(([who, label]) => {
  const { ended } = best[who]!;
  return [label, ended, ended / best.C!.ended, bytes[who]];
});
table('Tracing, for one object', ['', 'ns', 'times C', 'bytes'], rows);

targetTable('Targets of tracing', [
  ['time: times gfxreconstruct', best.vkstrap!.ended / best.gfxreconstruct!.ended, '<=', 1],
  ['bytes: times gfxreconstruct', bytes.vkstrap! / bytes.gfxreconstruct!, '<=', 1],
]);
