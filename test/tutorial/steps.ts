/** Follows docs/tutorial.md as a reader does: saves its listings, makes its changes and runs the program. */
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { driverEnv, root } from '../support/drivers.js';
import { listingsOf } from '../support/manual.js';
import { readPng } from '../support/pictures.js';
import { noDisplay, run, scratch } from '../support/processes.js';

const listings = listingsOf('docs/tutorial.md');

/** The files with one text replaced. A reader must be able to tell where, so it has to occur just once. */
export function edited(files, name, before, after) {
  const parts = files[name].split(before);
  if (parts.length !== 2) throw new Error(`${name} has this ${parts.length - 1} times:\n${before}`);
  return { ...files, [name]: parts.join(after) };
}

function withDiff(files, diff) {
  let result = files;
  for (const [, name, hunk] of diff.matchAll(/^@@ (\S+) @@\n((?:[ +-].*\n)+)/gm)) {
    const before = hunk.replace(/^\+.*\n/gm, '').replace(/^./gm, '');
    const after = hunk.replace(/^-.*\n/gm, '').replace(/^./gm, '');
    result = edited(result, name, before, after);
  }
  return result;
}

function withListing(files, { language, code }) {
  if (language === 'sh') return files;
  if (language === 'diff') return withDiff(files, code);
  const name = /^\/\/ (\S+)\n/.exec(code)?.[1];
  if (!name) throw new Error(`This listing names no file:\n${code}`);
  return { ...files, [name]: code };
}

function followPage() {
  const filesByHeading = {};
  let files = {};
  for (const listing of listings) {
    files = withListing(files, listing);
    filesByHeading[listing.heading] = files;
  }
  return filesByHeading;
}

/** The reader's files at the end of each step, by its heading. */
export const steps = followPage();

/** A folder with the packages that the page installs, and no others. */
export function emptyProject() {
  const folder = scratch();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const commands = listings.find(({ language }) => language === 'sh').code;
  const packages = [...commands.matchAll(/^npm install (?:-D )?(.*)/gm)].flatMap(([, names]) => names.split(' '));
  for (const name of packages) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(name === 'vkstrap' ? root : join(root, 'node_modules', name), link);
  }
  return folder;
}

/** Runs main.ts under tsx, for a frame of each shot: `{ time, size? }`. Gives what `run` gives, and `pictures()`. */
export async function runStep(files, shots, { driver = 'lavapipe', flags = [], env = {} } = {}) {
  const cwd = emptyProject();
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, name), code);
  const preloads = ['--import', 'tsx', '--import', new URL('take-shots.mjs', import.meta.url).href];
  const headless = { ...noDisplay, VKSTRAP_WINDOW: 'headless' };
  const result = await run(process.execPath, [...preloads, ...flags, 'main.ts'], {
    cwd,
    env: { ...headless, ...driverEnv(driver), TUTORIAL_SHOTS: JSON.stringify(shots), ...env },
  });
  return { ...result, pictures: () => shots.map((_, index) => readPng(join(cwd, `shot-${index}.png`))) };
}
