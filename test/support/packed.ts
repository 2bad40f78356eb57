import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './drivers.js';
import { scratch } from './scratch.js';

/** The environment without what `npm test` has put there about this project. */
export const outsideNpm = Object.fromEntries(
  Object.keys(process.env).flatMap((name) =>
    /^npm_(package|lifecycle|config_local_prefix)/.test(name) ? [[name, undefined]] : [],
  ),
);

export function sh(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, ...outsideNpm } });
}

/** The working tree as a new repository, so that packing it leaves this checkout's dist/ alone. */
export function cloneWorkingTree() {
  const clone = scratch();
  const files = sh(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(clone, file));
  }
  sh(clone, 'git', 'init', '-q');
  sh(clone, 'git', 'add', '-A');
  sh(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-qm', 'test');
  return clone;
}

export function pack() {
  const clone = cloneWorkingTree();
  symlinkSync(join(root, 'node_modules'), join(clone, 'node_modules'));
  sh(clone, 'npm', 'pack');
  return join(
    clone,
    readdirSync(clone).find((name) => name.endsWith('.tgz'))!,
  );
}

/** An empty project with these installed. */
export function project(...installArguments: string[]) {
  const folder = scratch();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  sh(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...installArguments);
  return folder;
}

/** Type-checks the files, given by name, in a project. Gives the compiler's complaints. */
export function typeCheck(folder: string, files: Record<string, string>, options = {}) {
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), source);
  }
  const typeRoots = [join(root, 'node_modules/@types')];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node'],
    typeRoots,
    ...options,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: Object.keys(files) }));
  try {
    return sh(folder, process.execPath, join(root, 'node_modules/typescript/lib/tsc.js'), '--pretty', 'false');
  } catch (error) {
    return (error as { stdout?: string }).stdout || String(error);
  }
}
