/** The programs of the manual's pages: finding them, type-checking them and running them. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformSync } from 'esbuild';
import { cache, driverEnv, root } from './drivers.js';
import { typeCheck } from './packed.js';
import { noDisplay, start } from './processes.js';

/** The fenced blocks of a page, each with its language and the heading that it stands under. */
export function listingsOf(page) {
  const parts = readFileSync(join(root, page), 'utf8').matchAll(/^#+ (.*)$|^```(\w*)\n([^]*?)^```/gm);
  const blocks = [];
  let heading;
  for (const [, title, language, code] of parts) {
    heading = title ?? heading;
    if (code !== undefined) blocks.push({ heading, language, code });
  }
  return blocks;
}

/** The `ts` blocks of a page. */
export function blocksOf(page) {
  return listingsOf(page).filter(({ language }) => language === 'ts');
}

/** A page's blocks as files. A block whose first line is `// name.ts` has that name, so that others can import it. */
export function filesOf(page) {
  return blocksOf(page).map(({ heading, code }, index) => {
    const name = /^\/\/ ([\w-]+\.ts)\n/.exec(code)?.[1];
    return { heading, code, name: name ?? `${page.replace(/\W/g, '-')}-${index}.ts`, isProgram: !name };
  });
}

/** Inside the package, so that 'vkstrap' is the build. */
function folderOf(page) {
  const folder = join(cache, 'manual', basename(page, '.md'));
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** The compiler's complaints about files, given by name, against the source's types. Empty if there are none. */
export function typeCheckAgainstSource(folder, files) {
  const paths = { vkstrap: [join(root, 'src/index.ts')] };
  const lib = ['es2023', 'esnext.disposable'];
  return typeCheck(folder, files, { paths, lib, skipLibCheck: true, noUncheckedIndexedAccess: true });
}

export function typeCheckPage(page) {
  const files = Object.fromEntries(filesOf(page).map(({ name, code }) => [name, code]));
  return typeCheckAgainstSource(folderOf(page), files);
}

/** The headings of a page's programs. */
export function programsOf(page) {
  return filesOf(page).flatMap(({ heading, isProgram }) => (isProgram ? [heading] : []));
}

/**
 * Starts the program under a heading, with no display unless `env` names one. `edit` may change the page's code first.
 * Gives what `start` gives, and its `folder`.
 */
export function startProgram(page, heading, { driver = 'lavapipe', flags = [], env = {}, edit = (code) => code } = {}) {
  const folder = folderOf(page);
  const files = filesOf(page);
  const built = ({ name }) => join(folder, name.replace(/\.ts$/, '.js'));
  for (const file of files) {
    writeFileSync(built(file), transformSync(edit(file.code), { loader: 'ts', target: 'node20' }).code);
  }
  const program = files.find((file) => file.isProgram && file.heading === heading);
  const options = { cwd: folder, env: { ...noDisplay, ...driverEnv(driver), ...env } };
  return { ...start(process.execPath, [...flags, built(program)], options), folder };
}

/** Runs the program under a heading. Gives what `run` gives, and the `folder` that it ran in. */
export async function runProgram(page, heading, options = undefined) {
  const { done, folder } = startProgram(page, heading, options);
  return { ...(await done), folder };
}
