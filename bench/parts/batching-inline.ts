// The targets of inline batching, on this Node, next to C and nvk.
import { fetchTool } from '../../tools/fetch-tool.js';
import type { BatchedFigures } from '../batched.js';
import { frameIn, frameTable, garbageTarget, overC } from '../frames.js';
import { targetTable } from '../report.js';
import { compileCases, runScript } from '../scripts.js';

const cases = compileCases();
const inline = frameIn('inline', { cases });
frameTable('Batching', { off: frameIn('off', { cases }), inline });

const barrier = { mode: 'inline', name: 'image barrier', cases, nvk: fetchTool('nvk') };
const { best } = runScript<BatchedFigures>('batched', 'null', barrier);
const ours = best.vkstrap!.ended;
const theirs = best.nvk!.ended;

targetTable('Targets of inline batching', [
  ['inline, until the end: times C', overC(inline).ended, '<=', 1.3],
  [
    `inline, image barrier: times as fast as nvk (${ours.toFixed(0)} ns to ${theirs.toFixed(0)})`,
    theirs / ours,
    '>=',
    25,
  ],
  garbageTarget('inline', cases),
]);
