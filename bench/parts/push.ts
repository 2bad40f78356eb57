// Push constants by name. It needs a GLSL compiler, and fetches nothing.
import { measuringGarbage } from '../garbage.js';
import type { PushFigures } from '../push.js';
import { table, targetTable, type Target } from '../report.js';
import { runScript } from '../scripts.js';

const figures = runScript<PushFigures[]>('push', 'null', {}, measuringGarbage);
table(
  'Push constants',
  ['', 'raw, ns', 'push, ns'],
  figures.map(({ name, raw, push }) => [name, raw, push]),
);

const garbage = Math.max(...figures.map((each) => each.garbage));
targetTable('Targets of push', [
  ...figures.map(({ name, raw, push }): Target => [`${name}: times a raw push`, push / raw, '<=', 1.5]),
  ['garbage: whole bytes a push, worst case', Math.floor(garbage), '<=', 0],
]);
