/**
 * A shader and the state of its files.
 *
 * The paths are polled. `fs.watch` loses a file that an editor saves by renaming, cannot wait for an include whose folder
 * does not exist yet, and hears nothing on many network and container mounts.
 */
import { ok, type Result } from '../../errors/index.js';
import { fileSystem } from '../../vk/require.js';
import type { Shader } from '../shader.js';

interface Stamp {
  /** It differs after any edit. */
  readonly text: string;
  readonly isOlderThanProcess: boolean;
}

async function stampOf(path: string): Promise<Stamp> {
  try {
    const { ino, size, mtimeMs, ctimeMs } = await fileSystem().promises.stat(path);
    const isOlderThanProcess = Math.max(mtimeMs, ctimeMs) < performance.timeOrigin;
    return { text: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, isOlderThanProcess };
  } catch {
    return { text: 'missing', isOlderThanProcess: true };
  }
}

export class FollowedShader {
  /** What its files gave when they were last compiled. */
  latest: Result<Shader>;
  readonly #first: Shader;
  #files: readonly string[];
  #stamps = new Map<string, string>();
  #isStale = false;

  constructor(shader: Shader) {
    this.latest = ok(shader);
    this.#first = shader;
    this.#files = shader.origin.files;
  }

  /** Whether a file has changed since the last look. */
  async look(): Promise<boolean> {
    const stamps = new Map<string, string>();
    let hasChanged = false;
    for (const path of this.#files) {
      const { text, isOlderThanProcess } = await stampOf(path);
      const known = this.#stamps.get(path);
      // A file that is seen for the first time may have been edited since the compiler read it, unless it is old.
      hasChanged ||= known === undefined ? !isOlderThanProcess : known !== text;
      stamps.set(path, text);
    }
    this.#stamps = stamps;
    this.#isStale ||= hasChanged;
    return hasChanged;
  }

  /** Compiles it if a look has found a change, and tells whether it did. */
  async refresh(): Promise<boolean> {
    if (!this.#isStale) return false;
    this.#isStale = false;
    const { result, files } = await this.#first.origin.reload();
    this.latest = result;
    this.#files = files;
    return true;
  }
}
