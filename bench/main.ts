// `npm run bench` prints the tables of docs/performance.md, and `npm run bench -- allocator` those of one part.
import { cpus } from 'node:os';

const parts = new Map<string, () => Promise<unknown>>([
  ['binding', () => import('./parts/binding.js')],
  ['batching:inline', () => import('./parts/batching-inline.js')],
  ['batching:thread', () => import('./parts/batching-thread.js')],
  ['batching:pipeline', () => import('./parts/batching-pipeline.js')],
  ['batching:runtimes', () => import('./parts/batching-runtimes.js')],
  ['batching:dawn', () => import('./parts/batching-dawn.js')],
  ['host', () => import('./parts/host.js')],
  ['allocator', () => import('./parts/allocator.js')],
  ['trace', () => import('./parts/trace.js')],
  ['mapping', () => import('./parts/mapping.js')],
  ['push', () => import('./parts/push.js')],
]);
const names = [...parts.keys()];

/** The word before a colon stands for all the parts that start with it. */
function partsFor(word: string): string[] {
  return names.filter((name) => name === word || name.startsWith(`${word}:`));
}

const words = process.argv.slice(2);
const unknown = words.find((word) => partsFor(word).length === 0);
if (unknown !== undefined) {
  console.error(`There is no part named ${unknown}. The parts are: ${names.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
const asked = words.length === 0 ? names : words.flatMap(partsFor);
for (const name of asked) await parts.get(name)!();
