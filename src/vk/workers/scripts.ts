/**
 * Turns a worker's file, and all that it imports, into one script.
 *
 * This module only runs from source. tools/build-workers.mjs puts the finished scripts in its place, so users need no esbuild.
 */
import { fileURLToPath } from 'node:url';
import type * as Esbuild from 'esbuild';
import { requireHere } from '../require.js';

/** A path from src/. */
export type WorkerFile = `${string}.worker.ts`;

export function workerScript(file: WorkerFile): string {
  const { buildSync } = requireHere()('esbuild') as typeof Esbuild;
  const { outputFiles } = buildSync({
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    entryPoints: [file],
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    write: false,
    // A worker may import a module that leads to require.ts, as long as it does not call it.
    logOverride: { 'empty-import-meta': 'silent' },
    // Runtimes differ in whether a worker's text is a script or a module, and `import()` works in both.
    banner: {
      js: "import('node:module').then(({ createRequire }) => {\nconst require = createRequire(process.execPath);",
    },
    footer: { js: '});' },
  });
  return outputFiles[0]!.text;
}
