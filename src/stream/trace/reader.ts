/** Reads the records of a trace in order, and trusts none of its bytes. It holds one record at a time. */
import { messageOf, VulkanError } from '../../errors/index.js';
import { viewOf } from '../../vk/marshal/host-memory.js';
import { fileSystem } from '../../vk/require.js';
import { FileWindow, WINDOW_BYTES } from './file-window.js';
import {
  bodyBytesOf,
  CHECKSUM_WORD,
  claimFor,
  finishChecksum,
  FORMAT_VERSION,
  FRAME_BYTES,
  HEADER_BYTES,
  MAGIC,
  mixWords,
  MOST_THREADS,
  NOTES_OFFSET,
  recordBytes,
  RecordKind,
  startChecksum,
  TAG_WORD,
  VERSION_OFFSET,
  type Failure,
  type Refusal,
  type TraceInfo,
} from './format.js';

const MOST_JSON_BYTES = 64 * 1024;
const SEQUENCES = 2 ** 32;

interface Common {
  /** Counts from 1. */
  thread: number;
  /** The instance or device whose table was called, or 0n for the global table. */
  table: bigint;
  /** Where the record is in the file. */
  offset: number;
}

/** A `body` is valid until the next record is read. `call` is the `id` of the call that a record answers. */
type Content =
  | { kind: 'call'; id: number; async: boolean; body: Uint8Array }
  | { kind: 'result'; call: number; body: Uint8Array }
  | ({ kind: 'failure'; call: number } & Failure)
  | ({ kind: 'refusal' } & Refusal)
  | { kind: 'fact'; body: Uint8Array }
  | { kind: 'memoryWrite'; body: Uint8Array }
  | { kind: 'readBack'; body: Uint8Array };

/** `RecordKind` says what each holds. */
export type TraceRecord = Common & Content;

interface Thread {
  readonly number: number;
  /** Of its next record. */
  sequence: number;
  table: bigint;
  /** It left a record unfinished, so it can have written no other. */
  isStopped: boolean;
}

function openFile(path: string | URL): FileWindow {
  const { closeSync, constants, fstatSync, openSync } = fileSystem();
  try {
    // Opening a pipe would wait for its writer.
    const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    const stats = fstatSync(descriptor);
    if (stats.isFile()) return new FileWindow(descriptor, stats.size);
    closeSync(descriptor);
    throw new Error('it is not a regular file');
  } catch (cause) {
    throw new VulkanError('file_unavailable', `cannot read ${String(path)}`, { reasons: [messageOf(cause)], cause });
  }
}

export class TraceReader {
  /** Who wrote the trace, once its first record has been read. */
  info: TraceInfo | undefined;
  /** Once `next` has given undefined: whether the program ended the trace. If not, it crashed or the file was cut. */
  isComplete = false;
  /** How far the file has been read. */
  position = HEADER_BYTES;
  readonly #name: string;
  readonly #file: FileWindow;
  readonly #threads = new Map<number, Thread>();
  #isClosed = false;

  /** Throws `file_unavailable`, or `invalid_trace` for a file that is empty, foreign or newer. */
  constructor(path: string | URL) {
    this.#name = String(path);
    this.#file = openFile(path);
    try {
      this.#checkHeader();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get size(): number {
    return this.#file.size;
  }

  /** The next record, or undefined where the file ends. Throws `invalid_trace` at damage. */
  next(): TraceRecord | undefined {
    while (this.position < this.size) {
      const record = this.#readRecord();
      if (record) return record;
    }
    return undefined;
  }

  /** Starts again at the first record, for a second pass. */
  rewind(): void {
    this.position = HEADER_BYTES;
    this.isComplete = false;
    this.#threads.clear();
  }

  close(): void {
    if (!this.#isClosed) fileSystem().closeSync(this.#file.descriptor);
    this.#isClosed = true;
  }

  /** The error for a record that makes no sense. */
  damaged(problem: string, offset: number): VulkanError {
    return new VulkanError('invalid_trace', `${this.#name} is damaged at byte ${offset}: ${problem}`, {
      hint: 'Copy the file again, as binary data, or record it again.',
    });
  }

  #checkHeader(): void {
    const refuse = (problem: string, hint: string): never => {
      throw new VulkanError('invalid_trace', `${this.#name} ${problem}`, { hint });
    };
    const howToRecord = 'Record one with VKSTRAP_LAYERS=trace and VKSTRAP_TRACE_FILE.';
    if (this.size === 0) refuse('is empty', howToRecord);
    const start = Buffer.alloc(Math.min(this.size, NOTES_OFFSET));
    this.#file.copy(0, start);
    if (!MAGIC.startsWith(start.toString('latin1', 0, VERSION_OFFSET))) refuse('is not a vkstrap trace', howToRecord);
    if (start.length < NOTES_OFFSET) return;
    const version = start.readUInt32LE(VERSION_OFFSET);
    if (version === 0) throw this.damaged('there is no format version 0', VERSION_OFFSET);
    if (version > FORMAT_VERSION) {
      refuse(`has format version ${version}, and this vkstrap reads version ${FORMAT_VERSION}`, 'Update vkstrap.');
    }
  }

  /** Moves on by one record. Undefined for those that only the reader needs. */
  #readRecord(): TraceRecord | undefined {
    const file = this.#file;
    const offset = this.position;
    const left = file.size - offset;
    if (left < FRAME_BYTES) return this.#stop(offset);
    const at = file.show(offset, FRAME_BYTES) / 4;
    const claim = file.words[at]!;
    const checksum = file.words[at + CHECKSUM_WORD]!;
    const tag = file.words[at + TAG_WORD]!;
    if (claim === 0) {
      if (!file.isZero(offset, file.size)) throw this.damaged('a record is missing', offset);
      return this.#stop(file.size);
    }
    const length = bodyBytesOf(claim);
    if (claim !== claimFor(length)) throw this.damaged('the length of a record is wrong', offset);
    if (recordBytes(length) > left) return this.#stop(offset);

    const start = offset + FRAME_BYTES;
    this.position = offset + recordBytes(length);
    this.isComplete = false;
    // Its thread was stopped just after it had claimed the space.
    if (tag === 0 && checksum === 0 && file.isZero(start, this.position)) return undefined;
    const thread = this.#thread(tag >>> 8, offset);
    if (checksum === 0) {
      thread.isStopped = true;
      return undefined;
    }
    const hash = this.#mixRange(startChecksum(thread.sequence, claim, tag), start, this.position);
    if (checksum !== finishChecksum(hash)) throw this.damaged('a record does not match its checksum', offset);
    const record = this.#interpret(tag & 0xff, thread, this.#body(start, length), offset) as TraceRecord | undefined;
    thread.sequence = thread.sequence + 1;
    if (!record) return undefined;
    record.thread = thread.number;
    record.table = thread.table;
    record.offset = offset;
    return record;
  }

  /** Zeros are space that was set aside. Anything else from `offset` on is a record that was cut. */
  #stop(offset: number): undefined {
    this.isComplete &&= this.#file.isZero(offset, this.size);
    this.position = this.size;
    return undefined;
  }

  #thread(number: number, offset: number): Thread {
    let thread = this.#threads.get(number);
    if (!thread) {
      if (number === 0 || number > MOST_THREADS) throw this.damaged('a record belongs to no thread', offset);
      thread = { number, sequence: 0, table: 0n, isStopped: false };
      this.#threads.set(number, thread);
    }
    if (thread.isStopped) throw this.damaged('an earlier record has no checksum', offset);
    return thread;
  }

  #mixRange(start: number, offset: number, end: number): number {
    const file = this.#file;
    let hash = start;
    for (let next = offset; next < end; next += WINDOW_BYTES) {
      const length = Math.min(WINDOW_BYTES, end - next);
      const at = file.show(next, length);
      hash = mixWords(hash, file.words, at / 4, (at + length) / 4);
    }
    return hash;
  }

  /** A long body gets memory only once its checksum has held. */
  #body(offset: number, length: number): Uint8Array {
    if (length <= WINDOW_BYTES) {
      const at = this.#file.show(offset, length);
      return this.#file.bytes.subarray(at, at + length);
    }
    const body = new Uint8Array(length);
    this.#file.copy(offset, body);
    return body;
  }

  #interpret(kind: number, thread: Thread, body: Uint8Array, offset: number): Content | undefined {
    if ((kind === RecordKind.begin) !== (thread.sequence === 0)) {
      throw this.damaged('a thread has no beginning', offset);
    }
    switch (kind) {
      case RecordKind.call:
      case RecordKind.asyncCall:
        return { kind: 'call', id: thread.number * SEQUENCES + thread.sequence, async: kind !== RecordKind.call, body };
      case RecordKind.result:
        return { kind: 'result', call: this.#callOf(thread, body, offset), body: body.subarray(4) };
      case RecordKind.failure: {
        const call = this.#callOf(thread, body, offset);
        const { code, vkResult } = this.#json<Failure>(body.subarray(4), ['code'], offset);
        return { kind: 'failure', call, code, vkResult: Number.isInteger(vkResult) ? vkResult : undefined };
      }
      case RecordKind.refusal: {
        const { command, reason } = this.#json<Refusal>(body, ['command', 'reason'], offset);
        return { kind: 'refusal', command, reason };
      }
      case RecordKind.fact:
        return { kind: 'fact', body };
      case RecordKind.memoryWrite:
        return { kind: 'memoryWrite', body };
      case RecordKind.readBack:
        return { kind: 'readBack', body };
      case RecordKind.begin: {
        const { vkstrap, registry, platform } = this.#json<TraceInfo>(
          body,
          ['vkstrap', 'registry', 'platform'],
          offset,
        );
        this.info ??= { vkstrap, registry, platform };
        return undefined;
      }
      case RecordKind.table:
        if (body.length !== 8) throw this.damaged('a table is not a handle', offset);
        thread.table = viewOf(body).getBigUint64(0, true);
        return undefined;
      case RecordKind.end:
        this.isComplete = true;
        return undefined;
      default:
        throw new VulkanError('invalid_trace', `${this.#name} has a record of the unknown kind ${kind}`, {
          hint: `It was written by vkstrap ${this.info?.vkstrap}. Update vkstrap.`,
        });
    }
  }

  #callOf(thread: Thread, body: Uint8Array, offset: number): number {
    const sequence = body.length < 4 ? Infinity : viewOf(body).getUint32(0, true);
    if (sequence >= thread.sequence) throw this.damaged('a result answers no call', offset);
    return thread.number * SEQUENCES + sequence;
  }

  #json<T>(body: Uint8Array, texts: (keyof T)[], offset: number): T {
    try {
      const value = body.length <= MOST_JSON_BYTES && (JSON.parse(Buffer.from(body).toString()) as T);
      if (value && texts.every((key) => typeof value[key] === 'string')) return value;
    } catch {
      // It is refused below.
    }
    throw this.damaged('a record does not hold what its kind says', offset);
  }
}
