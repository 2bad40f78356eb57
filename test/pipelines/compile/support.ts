import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { scratch } from '../../support/scratch.js';

/** Writes files into a new folder, and gives a function from a name to its path. Each can be run as a program. */
export function folderWith(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
  return (name = '') => join(folder, name);
}

/** A compute shader whose workgroup's width is the macro WIDTH, which `head` has to provide. */
export function sized(head = '') {
  return `#version 450\n${head}\nlayout(local_size_x = WIDTH) in;\nvoid main() {}\n`;
}

export function errorOf(result, code = 'shader_compile_failed') {
  expect(result.error?.code).toBe(code);
  return result.error;
}
