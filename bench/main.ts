// `npm run bench` prints the tables of docs/performance.md, and `npm run bench -- allocator` those of one part.
import { cpus } from 'node:os';

const parts = new Map<string, () => Promise<unknown>>([
  ['binding', () => import('./parts/binding.js')],
  ['allocator', () => import('./parts/allocator.js')],
  ['push', () => import('./parts/push.js')],
]);

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !parts.has(name));
if (unknown !== undefined) {
  console.error(`There is no part named ${unknown}. The parts are: ${[...parts.keys()].join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const [name, run] of parts) {
  if (asked.length === 0 || asked.includes(name)) await run();
}
