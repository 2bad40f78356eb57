import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * Gives a folder of .cache, which `fill` makes at its first use. It is filled under another name and then renamed, so
 * a caller beside this one, or after one that was killed, finds it whole or not at all.
 */
export function cachedFolder(name: string, fill: (folder: string) => void): string {
  const folder = fileURLToPath(new URL(`../.cache/${name}`, import.meta.url));
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const partial = mkdtempSync(`${folder}.partial-`);
  try {
    fill(partial);
    renameSync(partial, folder);
  } catch (error) {
    const anotherCallerFinished = existsSync(folder);
    if (!anotherCallerFinished) throw error;
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}
