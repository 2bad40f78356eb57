/** The trace of one layer over time: it has the file open while the program uses Vulkan, and never throws into a call. */
import { resolve } from 'node:path';
import { fileUnwritable, messageOf } from '../../errors/index.js';
import { log } from '../../validation/log.js';
import { HEADER_VERSION_COMPLETE } from '../../vk/generated/constants.js';
import { threads } from '../../vk/require.js';
import { formatApiVersion } from '../../vk/version.js';
import { ByteWriter } from '../codec/index.js';
import { VERSION } from '../version.js';
import { MOST_BODY_BYTES, RecordKind, type Failure, type Refusal, type TraceInfo } from './format.js';
import { TraceWriter, type Earlier } from './writer.js';

/** A buffer that one large record has grown past this is given back. */
const MOST_KEPT_BYTES = 4 * 1024 * 1024;

/** The number of a record that was not written. */
export const UNRECORDED = -1;

/** The instance or device whose table is called. It is an object, which is quicker to compare than a bigint. */
export interface Owner {
  readonly handle: bigint;
}

export const GLOBAL: Owner = { handle: 0n };

const open = new Set<Recorder>();

function leaveAll(): void {
  for (const recorder of open) recorder.leave(threads().isMainThread);
}

export class Recorder {
  /** Bodies are put together here, as on a stack: a getter among the arguments of one call may make another. */
  out = new ByteWriter();
  #path: string;
  #writer: TraceWriter | undefined;
  #owner = GLOBAL;
  #hasStopped = false;
  readonly #instances = new Set<bigint>();
  readonly #said = new Set<string>();

  /** Throws `file_unavailable`. */
  constructor(file: string, earlier: Earlier) {
    this.#path = resolve(file);
    try {
      this.#open(earlier);
    } catch (cause) {
      this.#drop()?.abandon();
      throw fileUnwritable(file, cause);
    }
  }

  #open(earlier: Earlier): TraceWriter {
    const writer = TraceWriter.open(this.#path, earlier);
    this.#writer = writer;
    this.#path = writer.path;
    this.#owner = GLOBAL;
    if (open.size === 0) process.on('exit', leaveAll);
    open.add(this);
    const info: TraceInfo = {
      vkstrap: VERSION,
      registry: formatApiVersion(HEADER_VERSION_COMPLETE),
      platform: `${process.platform}-${process.arch}`,
    };
    this.#appendOwn(writer, RecordKind.begin, (out) => writeJson(out, info));
    return writer;
  }

  /** Puts a record in front of the one that is being written. */
  #appendOwn(writer: TraceWriter, kind: RecordKind, write: (out: ByteWriter) => void): void {
    const { out } = this;
    const start = out.length;
    write(out);
    writer.append(kind, out, start);
    out.length = start;
  }

  /** Makes a record of what `out` holds from `start` on, takes that off, and gives the record's number. */
  record(kind: RecordKind, owner: Owner, start: number): number {
    const { out } = this;
    let number = UNRECORDED;
    try {
      const writer = this.#writer && owner === this.#owner ? this.#writer : this.#prepare(owner);
      if (out.length - start > MOST_BODY_BYTES) throw new Error('a call has more than 256 MiB of data');
      if (writer) number = writer.append(kind, out, start);
    } catch (error) {
      this.#stop(error);
    }
    if (start === 0 && out.length > MOST_KEPT_BYTES) this.out = new ByteWriter();
    out.length = start;
    return number;
  }

  #prepare(owner: Owner): TraceWriter | undefined {
    if (this.#hasStopped) return undefined;
    const writer = this.#writer ?? this.#open('continue');
    if (owner.handle !== this.#owner.handle) this.#appendOwn(writer, RecordKind.table, (out) => out.u64(owner.handle));
    this.#owner = owner;
    return writer;
  }

  /** The same for a body that `write` gives. If that throws, nothing is recorded. */
  write(kind: RecordKind, owner: Owner, write: (out: ByteWriter) => void): void {
    const { out } = this;
    const start = out.length;
    try {
      write(out);
    } catch (error) {
      out.length = start;
      throw error;
    }
    this.record(kind, owner, start);
  }

  failure(owner: Owner, call: number, failure: Failure): void {
    this.write(RecordKind.failure, owner, (out) => {
      out.u32(call);
      writeJson(out, failure);
    });
  }

  /** Notes, and says, that the trace lacks a call. */
  refuse(owner: Owner, refusal: Refusal): void {
    this.write(RecordKind.refusal, owner, (out) => writeJson(out, refusal));
    this.sayOnce(`${refusal.command} cannot be traced, so the trace will not replay past it: ${refusal.reason}`);
  }

  sayOnce(text: string): void {
    if (!this.#said.has(text)) log.warn(text);
    this.#said.add(text);
  }

  addInstance(instance: bigint): void {
    this.#instances.add(instance);
    try {
      this.#writer?.becomeOwner();
    } catch (error) {
      this.#stop(error);
    }
  }

  removeInstance(instance: bigint): void {
    if (this.#instances.delete(instance) && this.#instances.size === 0) this.leave(false);
  }

  /** Closes the file. A later call opens it again, and goes on at its end. */
  leave(isExit: boolean): void {
    try {
      this.#writer?.leave(isExit);
      this.#drop();
    } catch (error) {
      this.#stop(error);
    }
  }

  #drop(): TraceWriter | undefined {
    const writer = this.#writer;
    this.#writer = undefined;
    open.delete(this);
    if (open.size === 0) process.off('exit', leaveAll);
    return writer;
  }

  /** A trace with a gap would be wrong, so it ends here. The program is not at fault, and goes on. */
  #stop(error: unknown): void {
    this.#hasStopped = true;
    this.#drop()?.abandon();
    log.error(`The trace in ${this.#path} stops here, and the program goes on: ${messageOf(error)}`);
  }
}

function writeJson(out: ByteWriter, value: object): void {
  out.raw(Buffer.from(JSON.stringify(value)));
}
