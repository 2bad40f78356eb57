import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGE_BYTES } from '../../../src/stream/memory/pages.js';
import { untouchedIn, untouchedInDrivers } from '../../../src/stream/memory/untouched.js';
import { MappedFile } from '../../../src/vk/mapped-file.js';
import { addressOf } from '../../../src/vk/marshal/host-memory.js';
import { scratch } from '../../support/scratch.js';

const PAGES = 1024;
const range = { start: 0, end: PAGES * PAGE_BYTES };
const pages = Array.from({ length: PAGES }, (_, page) => page);

test.each([untouchedIn, untouchedInDrivers])('%o finds untouched pages, and no page that was written', (find) => {
  // It is not aligned, so a page of the system can lie in two of ours.
  const bytes = new Uint8Array(range.end + 100).subarray(100);
  bytes[5 * PAGE_BYTES] = 1;
  bytes[700 * PAGE_BYTES - 1] = 1;
  bytes[range.end - 1] = 1;
  const untouched = pages.filter(find(addressOf(bytes), range));
  expect(untouched.filter((page) => [5, 699, PAGES - 1].includes(page))).toEqual([]);
  expect(untouched.length).toBeGreaterThan(PAGES / 2);
});

test('a page of a file is never taken for zeros', () => {
  const path = join(scratch(), 'ones');
  const size = 32 * PAGE_BYTES;
  writeFileSync(path, new Uint8Array(size).fill(1));
  const file = new MappedFile(path);
  const mapping = file.map(0, size);
  const isUntouched = untouchedInDrivers(addressOf(new Uint8Array(mapping.buffer)), { start: 0, end: size });
  mapping.unmap();
  file.close();
  expect(pages.filter(isUntouched)).toEqual([]);
});
