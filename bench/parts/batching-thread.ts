// The targets of batching with a thread, on this Node, next to C.
import { frameIn, frameTable, garbageTarget, overC } from '../frames.js';
import { targetTable } from '../report.js';
import { compileCases } from '../scripts.js';

const cases = compileCases();
const thread = frameIn('thread', { cases });
frameTable('Batching with a thread', { thread });

targetTable('Targets of the thread', [
  ["thread, the caller's time: times C", overC(thread).recorded, '<=', 0.5],
  ['thread, until the end: times C', overC(thread).ended, '<=', 1.5],
  garbageTarget('thread', cases),
]);
