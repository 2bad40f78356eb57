import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { cachedFolder } from '../../tools/cached-folder.js';
import { cache } from '../support/drivers.js';

const parent = `test-${process.pid}`;
const name = `${parent}/folder`;
const writing = (file) => (folder) => writeFileSync(join(folder, file), '');

afterEach(() => rmSync(join(cache, parent), { recursive: true, force: true }));

test('a cached folder is filled once', () => {
  cachedFolder(name, writing('first'));
  expect(readdirSync(cachedFolder(name, writing('second')))).toEqual(['first']);
});

test('a fill that fails leaves nothing behind', () => {
  function fail(folder) {
    writing('half')(folder);
    throw new Error('no network');
  }
  expect(() => cachedFolder(name, fail)).toThrow('no network');
  expect(readdirSync(join(cache, parent))).toEqual([]);
});

test('of two callers at once, both get the folder of the one that finished first', () => {
  const folder = cachedFolder(name, (partial) => {
    writing('slow')(partial);
    cachedFolder(name, writing('quick'));
  });
  expect(readdirSync(folder)).toEqual(['quick']);
  expect(readdirSync(join(cache, parent))).toEqual(['folder']);
});
