/** Runs every part of the benchmark on made-up measurements, as a real run finds a missing place only after minutes. */
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { checkParts, PAGE, withMachine, withTables } from '../../bench/page.js';
import { parts } from '../../bench/parts.js';
import { takeTables } from '../../bench/report.js';

vi.mock('../../bench/scripts.js', () => {
  const ones = (...keys) => Object.fromEntries(keys.map((key) => [key, 1]));
  const call = ones('C', 'koffi', 'vkstrap', 'nvk');
  const moments = ones('recorded', 'ended');
  const best = { C: moments, vkstrap: moments, nvk: moments, gfxreconstruct: moments };
  const churn = ones('allocator', 'raw', 'blocks', 'reservedPerUsed');
  const results = {
    batched: { best, garbage: 1 },
    calls: { draw: call, viewport: call, 'image barrier': call, frame: call },
    churn: [churn, churn],
    dawn: best,
    hosted: best,
    mapping: ones('bytes', 'untouched', 'residentMebibytes', 'written', 'changed', 'memcpy'),
    memory: ones('garbage', 'arrayGrowth', 'objectGrowth', 'kept'),
    outputs: { direct: 1, outputs: ones('a handle') },
    push: [{ name: 'a matrix', ...ones('raw', 'push', 'garbage') }],
    'round-trips': 1,
    traced: { best, bytes: ones('vkstrap', 'gfxreconstruct') },
    uploads: ones('upload', 'memcpy', 'submits'),
  };
  return { compileCases: () => 'cases.so', runScript: (script) => results[script] };
});
vi.mock('../../bench/footprint.js', () => ({
  footprint: () => ({ ours: 1, theirs: 1, megabytes: 1, typeChecking: 1 }),
}));
vi.mock('../../tools/fetch-tool.js', () => ({ fetchTool: (name) => name, runtimes: { bun: () => ['bun'] } }));

const page = readFileSync(PAGE, 'utf8');

/** The first line of each table, without its padding. */
function headersOf(text) {
  return text.match(/(?<=\n\n)\|.*/g).map((line) => line.replace(/ +/g, ' '));
}

test('the benchmark can write the machine and every table of the page', () => {
  checkParts(page, [...parts.keys()]);
  expect(withMachine(page, 'an abacus')).toContain('an abacus');
  expect(page.match(/ -->\n\n\|/g)).toHaveLength(headersOf(page).length);
});

test.each([...parts])('the tables of %s have their places, with the same columns', async (name, run) => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  await run();
  const written = withTables(page, name, takeTables());
  expect(written).not.toBe(page);
  expect(headersOf(written)).toEqual(headersOf(page));
  expect(written).not.toMatch(/\| (met|missed|NaN) \|/);
});
