/** One thread's part in a trace file, from its `begin` record until it leaves. Failures are thrown as Node throws them. */
import { format, parse } from 'node:path';
import { log } from '../../validation/log.js';
import { MappedFile } from '../../vk/mapped-file.js';
import { fileSystem } from '../../vk/require.js';
import type { ByteWriter } from '../codec/index.js';
import {
  CHECKSUM_WORD,
  claimFor,
  finishChecksum,
  FRAME_BYTES,
  HEADER_BYTES,
  mix,
  MOST_THREADS,
  recordBytes,
  RecordKind,
  startChecksum,
  TAG_WORD,
  tagFor,
} from './format.js';
import {
  exclusively,
  freshNotes,
  isAnotherLiveProcess,
  isThisProcess,
  readNotes,
  writeNotes,
  type Notes,
} from './notes.js';
import { AppendedSpace, MappedSpace, type Space } from './space.js';

const MOST_RECORDS = 2 ** 32;
const NOTHING = new DataView(new ArrayBuffer(0));

/** What to do with a trace that this process wrote earlier, and that no thread has open. */
export type Earlier = 'replace' | 'continue';

function openHeader(path: string): number {
  const { closeSync, constants, fstatSync, openSync } = fileSystem();
  const descriptor = openSync(path, constants.O_RDWR | constants.O_CREAT);
  if (fstatSync(descriptor).isFile()) return descriptor;
  closeSync(descriptor);
  throw new Error('it is not a regular file');
}

/** `trace.vkt` becomes `trace.1234.vkt`. */
function nameForThisProcess(path: string): string {
  const { dir, name, ext } = parse(path);
  return format({ dir, name: `${name}.${process.pid}`, ext });
}

export class TraceWriter {
  readonly path: string;
  /** For the header and the file's length, which a descriptor that appends cannot set. */
  readonly #header: number;
  readonly #file: MappedFile;
  readonly #space: Space;
  readonly #thread: number;
  #sequence = 0;
  #isOwner = false;

  private constructor(path: string, header: number, notes: Notes) {
    if (notes.threads === MOST_THREADS) throw new Error('too many threads and instances have written to it');
    this.path = path;
    this.#header = header;
    this.#file = new MappedFile(path);
    try {
      this.#space = this.#openSpace(notes);
      this.#thread = notes.threads + 1;
      writeNotes(header, { ...notes, threads: this.#thread, writers: notes.writers + 1 });
    } catch (error) {
      this.#file.close();
      throw error;
    }
  }

  /** Joins the trace that this process has in the file, or starts one. Another running process keeps its file. */
  static open(path: string, earlier: Earlier): TraceWriter {
    const writer = exclusively(path, () => TraceWriter.#openUnlessTaken(path, earlier));
    if (writer) return writer;
    const other = nameForThisProcess(path);
    log.warn(`${path} is the trace of another running process, so this one is traced to ${other}.`);
    return TraceWriter.open(other, earlier);
  }

  static #openUnlessTaken(path: string, earlier: Earlier): TraceWriter | undefined {
    const header = openHeader(path);
    let writer;
    try {
      let notes = readNotes(header);
      if (notes && isAnotherLiveProcess(notes)) return undefined;
      const goesOn = notes && isThisProcess(notes) && (notes.writers > 0 || earlier === 'continue');
      if (!notes || !goesOn) {
        notes = freshNotes();
        fileSystem().ftruncateSync(header, 0);
        writeNotes(header, notes);
      }
      writer = new TraceWriter(path, header, notes);
      return writer;
    } finally {
      if (!writer) fileSystem().closeSync(header);
    }
  }

  /** The first thread decides, since the two ways cannot share a file. */
  #openSpace(notes: Notes): Space {
    if (notes.mapped) {
      const space = new MappedSpace(this.#file, notes.position);
      if (space.moveWindow(FRAME_BYTES)) return space;
      if (notes.threads > 0) throw new Error('it can no longer be mapped');
      notes.mapped = 0;
      fileSystem().ftruncateSync(this.#header, HEADER_BYTES);
    }
    return new AppendedSpace(this.#file);
  }

  /** Makes a record of what `out` holds from `start` on, and gives its number. `out` gets zeros after it. */
  append(kind: RecordKind, out: ByteWriter, start: number): number {
    const length = out.length - start;
    // The padding.
    out.u32(0);
    return this.#store(kind, out.view, start, length);
  }

  #store(kind: RecordKind, body: DataView, start: number, length: number): number {
    const sequence = this.#sequence;
    if (sequence === MOST_RECORDS) throw new Error('it has as many records as a trace can hold');
    const claim = claimFor(length);
    const tag = tagFor(kind, this.#thread);
    const bytes = recordBytes(length);
    const space = this.#space;
    const index = space.claim(claim, bytes);
    const { words } = space;
    words[index + TAG_WORD] = tag;
    let hash = startChecksum(sequence, claim, tag);
    let to = index + FRAME_BYTES / 4;
    for (let at = start; at < start + length; at += 4) {
      const word = body.getInt32(at, true);
      words[to] = word;
      hash = mix(hash, word);
      to++;
    }
    // Last, since it says that the record is whole.
    words[index + CHECKSUM_WORD] = finishChecksum(hash);
    space.commit(bytes);
    this.#sequence = sequence + 1;
    return sequence;
  }

  /** From now on, the trace does not end before this writer has left. */
  becomeOwner(): void {
    if (this.#isOwner) return;
    this.#changeNotes((notes) => {
      notes.owners++;
    });
    this.#isOwner = true;
  }

  /** The last owner to leave ends the trace, and the last writer trims the file. An exit ends it in any case. */
  leave(isExit: boolean): void {
    this.#changeNotes((notes) => {
      notes.writers--;
      if (this.#isOwner) notes.owners--;
      if (notes.owners === 0 || isExit) this.#store(RecordKind.end, NOTHING, 0, 0);
      notes.position = this.#space.position;
      this.#space.release();
      if (notes.writers === 0) this.#trim(notes.position);
    });
    this.abandon();
  }

  #trim(size: number): void {
    try {
      fileSystem().ftruncateSync(this.#header, size);
    } catch {
      // Windows refuses while another program has the file mapped. Readers pass over the zeros.
    }
  }

  /** Lets go of the file, which then reads as cut short. */
  abandon(): void {
    this.#space.release();
    this.#file.close();
    fileSystem().closeSync(this.#header);
  }

  #changeNotes(change: (notes: Notes) => void): void {
    exclusively(this.path, () => {
      const notes = readNotes(this.#header);
      if (notes?.pid !== process.pid) throw new Error('another program has written over it');
      change(notes);
      writeNotes(this.#header, notes);
    });
  }
}
