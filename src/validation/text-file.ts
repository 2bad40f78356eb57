import { resolve } from 'node:path';
import { fileUnwritable } from '../errors/index.js';
import { fileSystem } from '../vk/require.js';

/** A file that is opened for each write, so that it is whole when the driver crashes and needs no closing. */
export class TextFile {
  readonly #path: string;

  constructor(path: string, flag: 'a' | 'w') {
    this.#path = resolve(path);
    try {
      fileSystem().writeFileSync(this.#path, '', { flag });
    } catch (cause) {
      throw fileUnwritable(path, cause);
    }
  }

  write(text: string): void {
    fileSystem().appendFileSync(this.#path, text);
  }
}
