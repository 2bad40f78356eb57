// `npm run bench` prints the tables of docs/performance.md, and `npm run bench -- allocator` those of one part.
// With `--write`, each part also puts its tables into that page as soon as it has ended.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { checkParts, PAGE, withMachine, withTables, type Tables } from './page.js';
import { parts } from './parts.js';
import { takeTables } from './report.js';

const names = [...parts.keys()];
const machine = `Node ${process.version}, on ${cpus().length} cores of ${cpus()[0]?.model.trim()}`;

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

/** The word before a colon stands for all the parts that start with it. */
function partsFor(word: string): string[] {
  const found = names.filter((name) => name === word || name.startsWith(`${word}:`));
  if (found.length === 0) refuse(`There is no part named ${word}. The parts are: ${names.join(', ')}.`);
  return found;
}

/** Finds what would stop the writing, before minutes go into measuring. */
function checkPage(asked: Set<string>): void {
  const page = readFileSync(PAGE, 'utf8');
  checkParts(page, names);
  const isOtherMachine = withMachine(page, machine) !== page;
  if (isOtherMachine && asked.size < names.length) {
    refuse(`The figures in ${PAGE} are not from ${machine}. Write all the parts, so that they are from one machine.`);
  }
}

async function write(part: string, tables: Tables): Promise<void> {
  const page = withTables(withMachine(readFileSync(PAGE, 'utf8'), machine), part, tables);
  const style = await resolveConfig(PAGE);
  writeFileSync(PAGE, await format(page, { ...style, filepath: PAGE }));
  console.log(`\nWrote the tables of ${part} to ${PAGE}.`);
}

const args = process.argv.slice(2);
const writes = args.includes('--write');
const words = args.filter((word) => word !== '--write');
const asked = new Set(words.length === 0 ? names : words.flatMap(partsFor));
if (writes) checkPage(asked);

console.log(machine);
for (const name of asked) {
  await parts.get(name)!();
  const tables = takeTables();
  if (writes) await write(name, tables);
}
