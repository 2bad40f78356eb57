import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { realDrivers, root } from '../../support/drivers.js';
import { scratch } from '../../support/scratch.js';
import { outcomeOf, type Machine } from './outcome.js';

const programs = join(import.meta.dirname, '../programs');

export const machines: Machine[] = [false, true].flatMap((khronos) =>
  realDrivers.map((driver) => ({ driver, khronos })),
);

export function sourceOf(program: string) {
  return readFileSync(join(programs, `${program}.ts`), 'utf8');
}

/** Makes a project with the build and the programs' SPIR-V. The function that it gives runs a program's text there. */
export function programRunner() {
  const folder = scratch();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/vkstrap'));
  for (const shader of readdirSync(programs).filter((name) => !name.endsWith('.ts'))) {
    execFileSync('glslangValidator', ['-V', join(programs, shader), '-o', join(folder, `${shader}.spv`)]);
  }
  let count = 0;
  return (source: string, machine: Machine) => {
    count++;
    const file = join(folder, `${count}.mjs`);
    writeFileSync(file, transformSync(source, { loader: 'ts', target: 'node20' }).code);
    return outcomeOf([file], folder, machine);
  };
}
