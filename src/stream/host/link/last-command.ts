/** The word in which the driver process notes the command that it begins. It is in a file, so that it outlives a crash. */
import { randomUUID } from 'node:crypto';
import { closeSync, constants, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MappedFile } from '../../../vk/mapped-file.js';
import type { DriverEnd } from './types.js';

const WORD_BYTES = 4;
const OWNER_ONLY = 0o600;
const IS_WINDOWS = process.platform === 'win32';
/** Windows removes such a file when its last user has gone, however that happens. */
const O_TEMPORARY = 0x40;

/** The supervisor's side. */
export class CommandFile {
  readonly path = join(tmpdir(), `vkstrap-host-${randomUUID()}`);
  readonly #descriptor: number | undefined;

  /** With no folder to write in, a host still runs, and its loss names no command. */
  constructor() {
    const flags = constants.O_RDWR | constants.O_CREAT | constants.O_EXCL;
    try {
      this.#descriptor = openSync(this.path, IS_WINDOWS ? flags | O_TEMPORARY : flags, OWNER_ONLY);
    } catch {
      this.path = '';
    }
  }

  /** 0 if none is known. */
  read(): number {
    const word = new Uint32Array(1);
    if (this.#descriptor !== undefined) readSync(this.#descriptor, new Uint8Array(word.buffer), 0, WORD_BYTES, 0);
    return word[0]!;
  }

  remove(): void {
    if (this.#descriptor === undefined) return;
    closeSync(this.#descriptor);
    rmSync(this.path, { force: true });
  }
}

/** The driver process's side. */
export function openCommandFile(path: string): Pick<DriverEnd, 'begin' | 'begun'> {
  if (path === '') return { begin() {}, begun: undefined };
  const descriptor = openSync(path, 'r+');
  const range = new MappedFile(path).map(0, WORD_BYTES);
  // Both sides have it open, so from here on nothing is left behind even if both are killed.
  if (!IS_WINDOWS) rmSync(path);
  const word = range ? new Uint32Array(range.buffer) : new Uint32Array(1);
  const bytes = new Uint8Array(word.buffer);
  return {
    begin(command) {
      word[0] = command;
      if (!range) writeSync(descriptor, bytes, 0, WORD_BYTES, 0);
    },
    begun: range && word,
  };
}
