// What a large mapping adds to a frame that is traced or hosted. It fetches nothing.
import { join } from 'node:path';
import { removeScratch, scratch } from '../../test/support/scratch.js';
import type { MappingFigures, MappingOptions } from '../mapping.js';
import { figureTable, table, type Target } from '../report.js';
import { runScript } from '../scripts.js';

const folder = scratch();
const host = [process.execPath, 'dist/cli.js', 'host'];
const trace = join(folder, 'trace');
const linkFiles = [join(folder, 'to-host'), join(folder, 'from-host')];
const copyingHost = ['sh', '-c', 'to=$0 from=$1; shift; tee "$to" | "$@" | tee "$from"', ...linkFiles, ...host];

/** Bytes are counted in a run of their own, as that slows the link. */
function measure(name: string, timing: MappingOptions, counting: MappingOptions): MappingFigures & { name: string } {
  const { bytes } = runScript<MappingFigures>('mapping', 'lavapipe', counting);
  return { ...runScript<MappingFigures>('mapping', 'lavapipe', timing), name, bytes };
}

const figures = [
  measure('traced', { route: { file: trace }, counted: [] }, { route: { file: trace }, counted: [trace] }),
  measure('hosted', { route: { command: host }, counted: [] }, { route: { command: copyingHost }, counted: linkFiles }),
];
removeScratch();

table(
  'What a mapping of 256 MiB adds to a frame',
  ['', 'untouched, ms', 'untouched, resident MiB', 'written before, ms', 'all changed, ms', 'memcpy, ms'],
  figures.map((each) => [each.name, each.untouched, each.residentMebibytes, each.written, each.changed, each.memcpy]),
);
figureTable(
  'The bytes of an untouched mapping',
  figures.map(({ name, bytes }): Target => [`${name}, untouched: bytes a frame`, bytes, '<=', 0]),
);
