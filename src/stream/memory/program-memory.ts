import type { Mappings, Shadowing } from '../../vk/dispatch/mappings.js';
import type * as vk from '../../vk/generated/types.js';
import type { Malformed } from '../codec/byte-reader.js';
import { ChangeWriter, forEachRunOf, forEachSpan, memoryOf, writeSpan, type Send, type Span } from './changes.js';
import { letsGpuRead, rangeOf } from './commands.js';
import { arePagesEqual, Base, EVERYTHING, forEachPage, overlapOf, PAGE_BYTES, type Range } from './pages.js';
import { Shadow } from './shadow.js';
import { untouchedIn } from './untouched.js';

/** Writes what came from the GPU, except over bytes that the program has changed and not yet sent. */
function merge(span: Span, shadow: Buffer, base: Buffer): void {
  if (arePagesEqual(shadow, base, span.from, span.to)) {
    writeSpan(span, base, span.from);
    base.copy(shadow, span.from, span.from, span.to);
    return;
  }
  forEachRunOf(span, (offset, bytes) => {
    bytes.forEach((byte, index) => {
      const at = (offset % PAGE_BYTES) + index;
      if (shadow[at] === base[at]) shadow[at] = byte;
      base[at] = byte;
    });
  });
}

/** The program's half, for one device in one thread. It gives out shadows, and sends what is written to them. */
export class ProgramMemory implements Shadowing {
  readonly #send: Send;
  readonly #malformed: Malformed | undefined;
  /** They outlast a mapping, so that mapping again costs only what has changed since. */
  readonly #bases = new Map<bigint, Base>();
  readonly #shadows = new Map<bigint, Shadow>();

  /** `send` must get each piece to the driver's half before any later call. */
  constructor(send: Send, malformed?: Malformed) {
    this.#send = send;
    this.#malformed = malformed;
  }

  /** Has a device's mappings be shadows. The address that the call to map gives is then not used. */
  static serve(mappings: Mappings, send: Send, malformed?: Malformed): ProgramMemory {
    const memory = new ProgramMemory(send, malformed);
    mappings.shadowings.unshift(memory);
    return memory;
  }

  /** Whether `before` has to be told of a command. */
  static watches(command: string): boolean {
    return letsGpuRead(command) || command === 'flushMappedMemoryRanges';
  }

  /** Sends what the GPU may read once this call is made. */
  before(command: string, args: readonly unknown[]): void {
    if (letsGpuRead(command)) {
      for (const memory of this.#shadows.keys()) this.sendChanges(memory);
    } else if (command === 'flushMappedMemoryRanges') {
      for (const range of args[0] as vk.MappedMemoryRange[]) this.sendChanges(range.memory, rangeOf(range));
    }
  }

  sendChanges(memory: bigint, within = EVERYTHING): void {
    const shadow = this.#shadows.get(memory);
    const range = shadow && overlapOf(shadow.range, within);
    if (!range) return;
    const base = this.#baseOf(memory);
    const isUntouched = untouchedIn(shadow.address - BigInt(shadow.range.start), range);
    const writer = new ChangeWriter(memory, this.#send);
    forEachPage(range, (page, from, to) => {
      if (isUntouched(page) && !base.has(page)) return;
      const now = shadow.page(page)!;
      if (arePagesEqual(now, base.read(page), from, to)) return;
      writer.add(page, now, base.read(page), from, to);
      now.copy(base.edit(page), from, from, to);
      writer.sendIfFull();
    });
    writer.finish();
  }

  /** Takes a piece from the driver's half. Pieces must come in the order of sending, and before the call's result. */
  receive(piece: Uint8Array): void {
    const memory = memoryOf(piece, this.#malformed);
    const base = this.#baseOf(memory);
    const shadow = this.#shadows.get(memory);
    const take = (span: Span): void => {
      const now = shadow?.page(span.page);
      if (now) merge(span, now, base.edit(span.page));
      else writeSpan(span, base.edit(span.page), span.from);
    };
    if (forEachSpan(piece, Infinity, take, this.#malformed) === 0) base.clear();
  }

  #baseOf(memory: bigint): Base {
    if (!this.#bases.has(memory)) this.#bases.set(memory, new Base());
    return this.#bases.get(memory)!;
  }

  open(memory: bigint, range: Range): bigint {
    const base = this.#baseOf(memory);
    const shadow = new Shadow(range);
    forEachPage(range, (page, from, to) => {
      if (base.has(page)) base.read(page).copy(shadow.page(page)!, from, from, to);
    });
    this.#shadows.set(memory, shadow);
    return shadow.address;
  }

  close(memory: bigint): void {
    try {
      this.sendChanges(memory);
    } finally {
      this.#dropShadow(memory);
    }
  }

  forget(memory: bigint): void {
    this.#dropShadow(memory);
    this.#bases.delete(memory);
  }

  #dropShadow(memory: bigint): void {
    this.#shadows.get(memory)?.close();
    this.#shadows.delete(memory);
  }
}
