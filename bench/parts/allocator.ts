// Commands with outputs, and the allocator that is built on them. It fetches nothing.
import type { ChurnFigures } from '../churn.js';
import type { OutputTimings } from '../outputs.js';
import { figureTable, table, targetTable, type Cell, type Target } from '../report.js';
import { runScript } from '../scripts.js';
import type { UploadFigures } from '../uploads.js';

const { direct, outputs } = runScript<OutputTimings>('outputs', 'null');
figureTable(
  'Commands with outputs',
  Object.entries(outputs).map(([name, time]): Target => [`${name}: times cmdDraw`, time / direct, '<=', 4]),
);

const [real] = runScript<[ChurnFigures]>('churn', 'lavapipe', { populations: [10_000] });
const tenfold = { populations: [10_000, 100_000], vastHeaps: true };
const [few, many] = runScript<[ChurnFigures, ChurnFigures]>('churn', 'null', tenfold);

const timesRaw = ({ allocator, raw }: ChurnFigures): number => allocator / raw;

function churnRow(name: string, figures: ChurnFigures): Cell[] {
  const { allocator, raw, blocks, reservedPerUsed } = figures;
  return [name, allocator, raw, timesRaw(figures).toFixed(2), String(blocks), reservedPerUsed.toFixed(2)];
}

table(
  'Replacing a buffer',
  ['', 'allocator, ns', 'raw calls, ns', 'times the raw calls', 'blocks', 'reserved for each byte used'],
  [churnRow('10,000, lavapipe', real), churnRow('10,000, null driver', few), churnRow('100,000, null driver', many)],
);

targetTable('Targets of the allocator', [
  // What VMA reserves on such a churn.
  ['churn: bytes reserved for each byte used', real.reservedPerUsed, '<=', 1.36],
  ['churn: blocks', real.blocks, '<=', 64],
  ['churn: times the raw calls', timesRaw(real), '<=', 3],
  ['ten times the buffers: times the raw calls', timesRaw(many), '<=', 3],
]);

const { upload, memcpy, submits } = runScript<UploadFigures>('uploads', 'lavapipe');
figureTable('Growth and uploads', [
  ['ten times the buffers: times the time for each', many.allocator / few.allocator, '<=', 1.25],
  ["upload: share of memcpy's speed", memcpy / upload, '>=', 1 / 3],
  ['10,000 small writes: submits', submits, '<=', 4],
]);
