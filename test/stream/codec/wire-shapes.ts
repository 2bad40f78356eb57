/** All that decides how a command or a struct travels, as a hash. With `--pin`, this adds the new ones to the fixture. */
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { exceptionOf } from '../../../src/stream/codec/exceptions.js';
import { commandNames, findCommand, findStruct, handles, structNames, structOf } from '../../../src/vk/schema.js';

const fixture = new URL('wire-shapes.txt', import.meta.url);

/** No name is part of it, as a promotion changes names. */
function fieldShape(owner, field) {
  const { kind, shape, offset, dims, bits, counts, written, role } = field;
  const exception = exceptionOf(owner, field);
  const inner = kind === 'struct' && shape !== 'next' ? wireShape(structOf(field)) : undefined;
  const type = kind === 'handle' ? handles[field.ref].objectType : inner;
  const handling = typeof exception === 'object' ? 'refused' : exception;
  return [kind, type, shape, offset, dims, bits, counts, written, role, handling];
}

export function wireShape(entry) {
  const { sType, union, repeats, returns, reports, chained, fields } = entry;
  const header = [sType, union, repeats, returns, reports, chained !== undefined];
  const text = JSON.stringify([header, fields.map((field) => fieldShape(entry, field))]);
  return createHash('sha256').update(text).digest('base64url').slice(0, 5);
}

export const findEntry = (name) => findCommand(name) ?? findStruct(name);

export function pinnedShapes() {
  const lines = readFileSync(fixture, 'utf8').split('\n').filter(Boolean);
  return new Map(lines.map((line) => line.trim().split(' ')));
}

export function unpinnedEntries() {
  const pinned = new Set([...pinnedShapes().keys()].map(findEntry));
  return [...new Set([...commandNames(), ...structNames()].map(findEntry))].filter((entry) => !pinned.has(entry));
}

if (process.argv.includes('--pin')) {
  const lines = unpinnedEntries().map((entry) => `${entry.name} ${wireShape(entry)}\n`);
  writeFileSync(fixture, lines.join(''), { flag: 'a' });
}
