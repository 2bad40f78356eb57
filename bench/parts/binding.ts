// The cost of a call next to C, koffi and nvk, and the size of the package.
import type { Driver } from '../../test/support/drivers.js';
import { removeScratch } from '../../test/support/scratch.js';
import { fetchTool, runtimes } from '../../tools/fetch-tool.js';
import type { Timings } from '../calls.js';
import { footprint } from '../footprint.js';
import { measuringGarbage } from '../garbage.js';
import type { MemoryFigures } from '../memory.js';
import { figureTable, table, type Cell } from '../report.js';
import { compileCases, runScript } from '../scripts.js';

const cases = compileCases();
const nvk = fetchTool('nvk');

function run<T>(script: string, driver: Driver, options: object = {}, runtime?: string[]): T {
  return runScript<T>(script, driver, { cases, ...options }, runtime);
}

function callTable(title: string, timings: Timings, checked?: Timings): void {
  const header = ['ns', 'C', 'bare koffi', 'vkstrap', 'nvk'];
  if (checked) header.push('vkstrap with checks');
  const rows = Object.entries(timings).map(([name, { vkstrap, nvk, koffi, C }]) => {
    const row: Cell[] = [name, C, koffi, vkstrap, nvk];
    if (checked) row.push(checked[name as keyof Timings].vkstrap);
    return row;
  });
  table(title, header, rows);
}

run('validate', 'lavapipe');
const none = run<Timings>('calls', 'null', { nvk });
const real = run<Timings>('calls', 'lavapipe', { nvk });
const checked = run<Timings>('calls', 'null', { nvk, checks: true });
callTable('Null driver', none, checked);
callTable('lavapipe', real);

const others = Object.entries(runtimes).map(([name, command]) => {
  const { draw, viewport } = run<Timings>('calls', 'null', {}, command());
  return [name, draw.vkstrap, viewport.vkstrap];
});
table('Other runtimes', ['ns', 'draw, null driver', 'viewport, null driver'], others);

const overNvk = ({ vkstrap, nvk }: Record<string, number>): number => nvk! / vkstrap!;
figureTable('Ratios', [
  ['draw: times as fast as nvk', overNvk(none.draw), '>=', 8],
  ['draw: times a bare koffi call', none.draw.vkstrap! / none.draw.koffi!, '<=', 1.25],
  ['viewport: times as fast as nvk', overNvk(none.viewport), '>=', 15],
  ['image barrier: times as fast as nvk', overNvk(none['image barrier']), '>=', 15],
  ['frame on lavapipe: times C', real.frame.vkstrap! / real.frame.C!, '<=', 3],
  ['frame with checks: times as fast as nvk', overNvk(checked.frame), '>=', 1],
]);

const memory = run<MemoryFigures>('memory', 'null', {}, measuringGarbage);
figureTable('Garbage and growth', [
  // The smallest object has 16 bytes, so less than one is the measurement's own.
  ['garbage: whole bytes a call, worst case', Math.floor(memory.garbage), '<=', 0],
  ['ten times the array: times the time', memory.arrayGrowth, '<=', 11],
  ['ten times the objects: times the time', memory.objectGrowth, '<=', 11],
  ['MiB kept after a call of 64 MiB', memory.kept, '<=', 1],
]);

const size = footprint(nvk);
removeScratch();
table('Import', ['', 'vkstrap, ms', 'nvk, ms'], [['import', size.ours, size.theirs]]);
figureTable('The package', [
  ["import: share of nvk's time", size.ours / size.theirs, '<=', 1],
  ['installed MB, without koffi', size.megabytes, '<=', 6],
  ['type-checking raw-triangle: times an empty project', size.typeChecking, '<=', 3],
]);
