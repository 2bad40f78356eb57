// An esbuild plugin that puts the finished script of every worker in the place of src/vk/workers/scripts.ts.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';

async function finishedScripts() {
  const { workerScript } = await tsImport('../src/vk/workers/scripts.ts', import.meta.url);
  const paths = readdirSync(fileURLToPath(new URL('../src', import.meta.url)), { recursive: true });
  const files = paths.filter((path) => path.endsWith('.worker.ts')).map((path) => path.replaceAll('\\', '/'));
  const scripts = Object.fromEntries(files.map((file) => [file, workerScript(file)]));
  return `const scripts = ${JSON.stringify(scripts)};
    export function workerScript(file) { return scripts[file]; }`;
}

export const inlineWorkers = {
  name: 'inline workers',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]vk[\\/]workers[\\/]scripts\.ts$/ }, async () => ({
      contents: await finishedScripts(),
    }));
  },
};
