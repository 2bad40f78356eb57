// Push constants by name. It needs a GLSL compiler, and fetches nothing.
import { measuringGarbage } from '../garbage.js';
import type { PushFigures } from '../push.js';
import { figureTable, type Target } from '../report.js';
import { runScript } from '../scripts.js';

const figures = runScript<PushFigures[]>('push', 'null', {}, measuringGarbage);
const garbage = Math.max(...figures.map((each) => each.garbage));
figureTable('Push constants', [
  ...figures.map(({ name, raw, push }): Target => [`${name}: times a raw push`, push / raw, '<=', 1.5]),
  ['garbage: whole bytes a push, worst case', Math.floor(garbage), '<=', 0],
]);
