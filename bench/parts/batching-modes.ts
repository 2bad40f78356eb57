// Each mode of batching on this Node, next to C and nvk.
import { fetchTool } from '../../tools/fetch-tool.js';
import type { BatchedFigures } from '../batched.js';
import { frameIn, frameTable, garbageTarget, overC } from '../frames.js';
import { figureTable, table, targetTable } from '../report.js';
import { compileCases, runScript } from '../scripts.js';

const cases = compileCases();
const off = frameIn('off', { cases });
const inline = frameIn('inline', { cases });
const thread = frameIn('thread', { cases });
frameTable('Batching', { off, inline, thread });

const barrier = { mode: 'inline', name: 'image barrier', cases, nvk: fetchTool('nvk') };
const { best } = runScript<BatchedFigures>('batched', 'null', barrier);
const ours = best.vkstrap!.ended;
const theirs = best.nvk!.ended;
table(
  'A batched barrier',
  ['', 'inline, ns', 'nvk, ns', 'times as fast as nvk'],
  [['image barrier', ours, theirs, theirs / ours]],
);

figureTable('Garbage with batching', [garbageTarget('inline', cases), garbageTarget('thread', cases)]);
targetTable('Targets of batching', [
  ['inline, until the end: times C', overC(inline).ended, '<=', 1.3],
  ['inline, image barrier: times as fast as nvk', theirs / ours, '>=', 25],
  ["thread, the caller's time: times C", overC(thread).recorded, '<=', 0.5],
  ['thread, until the end: times C', overC(thread).ended, '<=', 1.5],
]);
