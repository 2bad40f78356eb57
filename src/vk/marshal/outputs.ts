/** The output parameters of one call: room for them, the rounds that it takes to fill them, and their values. */
import { describeValue, nearestNote } from '../../errors/index.js';
import { Result } from '../generated/enums.js';
import { elementSize, findChainedStruct, structOf, type Command, type Struct } from '../schema.js';
import { isInlineStruct, NEXT_OFFSET, type Field } from '../schema-types.js';
import { Fault, located } from './check.js';
import { decodeMembers, readElement, type Plain } from './decode.js';
import type { Chunk } from './arena.js';

/** Elements in the arena. For structs, `links` has the offsets of each one's chain, in the order of the keys. */
interface Block {
  field: Field;
  start: number;
  length: number;
  links: number[][];
}

/** A driver that is still incomplete after this many rounds is not going to finish. */
const MAX_ROUNDS = 64;

/** How much more room each further round gives than the driver asked for. Some layers count too few. */
const SPARE_ROOM = 4;

/** The structs that the caller asked for with the output, by the names that the caller used. */
export function requestedChain(command: Command, keys: unknown): [string, Struct][] {
  if (command.chained === undefined || keys == null) return [];
  if (!Array.isArray(keys)) throw new Fault(`expected an array of struct names, got ${describeValue(keys)}`, 'next');
  const parent = structOf(command.byName.get(command.chained)!);
  const chain = new Map<string, Struct>();
  for (const [index, key] of (keys as unknown[]).entries()) {
    const struct = typeof key === 'string' ? findChainedStruct(parent, key) : undefined;
    if (!struct) {
      const note = typeof key === 'string' ? nearestNote(key, parent.chain!) : '';
      throw new Fault(`${describeValue(key)} does not extend ${parent.name}${note}`, `next[${index}]`);
    }
    chain.set(key as string, struct);
  }
  return [...chain];
}

/** The same, with a fault turned into the command's error. */
export function chainAskedFor(command: Command, keys: unknown): [string, Struct][] {
  try {
    return requestedChain(command, keys);
  } catch (fault) {
    throw located(fault, command.cName);
  }
}

export class Outputs {
  readonly #blocks = new Map<string, Block>();
  /** The arrays that were put behind pointer members, by the offset of the pointer. */
  readonly #grown = new Map<number, Block>();

  readonly #chunk: Chunk;
  readonly #command: Command;
  readonly #args: unknown[];
  readonly #chain: [string, Struct][];

  constructor(chunk: Chunk, command: Command, args: unknown[], chain: [string, Struct][]) {
    this.#chunk = chunk;
    this.#command = command;
    this.#args = args;
    this.#chain = chain;
  }

  /** Writes what the driver reads from an output: each sType, and the capacity of arrays that it cannot be asked about. */
  #initialise(struct: Struct, at: number): void {
    const { u32 } = this.#chunk;
    if (struct.sType !== undefined) u32[at >> 2] = struct.sType;
    for (const field of struct.fields) {
      if (isInlineStruct(field) && !struct.union) this.#initialise(structOf(field), at + field.offset);
      if (field.capacity) {
        const count = struct.byName.get(field.count!)!;
        u32[(at + count.offset) >> 2] = field.capacity;
      }
    }
  }

  /** Chains the requested structs to the one at `at`. A struct that was asked for under two names is there once. */
  #link(at: number): number[] {
    const placed = new Map<Struct, number>();
    let last = at;
    for (const [, struct] of this.#chain) {
      if (placed.has(struct)) continue;
      const start = this.#chunk.allocZeroed(struct.size);
      this.#initialise(struct, start);
      this.#chunk.link(last + NEXT_OFFSET, start);
      placed.set(struct, start);
      last = start;
    }
    return this.#chain.map(([, struct]) => placed.get(struct)!);
  }

  #allocate(field: Field, length: number): Block {
    const size = elementSize(field);
    const block: Block = { field, length, start: this.#chunk.allocZeroed(length * size), links: [] };
    if (field.kind !== 'struct') return block;
    const takesChain = field.role !== undefined && field.name === this.#command.chained;
    for (let index = 0; index < length; index++) {
      const at = block.start + index * size;
      this.#initialise(structOf(field), at);
      if (takesChain) block.links.push(this.#link(at));
    }
    return block;
  }

  #positionOf(parameter: Field): number {
    return this.#command.fields.indexOf(parameter);
  }

  #lengthOf(field: Field): number {
    return field.count === undefined ? 1 : this.#count(field.count);
  }

  /** Makes room for an output, and points its argument there. */
  #pass(field: Field): void {
    const block = this.#allocate(field, this.#lengthOf(field));
    this.#blocks.set(field.name, block);
    this.#args[this.#positionOf(field)] = this.#chunk.address(block.start);
  }

  #readNumber(field: Field, ownerStart: number): number {
    return Number(readElement(field, this.#chunk.view, ownerStart + field.offset));
  }

  /** The value of a count: a parameter, or `parameter.member`. */
  readonly #count = (path: string): number => {
    const [name = '', member] = path.split('.');
    const parameter = this.#command.byName.get(name)!;
    const argument = this.#args[this.#positionOf(parameter)];
    if (parameter.shape === 'value') return Number(argument);
    const start = Number((argument as bigint) - this.#chunk.base);
    const count = member === undefined ? parameter : structOf(parameter).byName.get(member)!;
    return this.#readNumber(count, start);
  };

  #growBlock({ field, start, length, links }: Block): void {
    if (field.kind !== 'struct') return;
    for (let index = 0; index < length; index++) {
      this.#growStruct(structOf(field), start + index * elementSize(field));
      const offsets = links[index];
      if (!offsets) continue;
      for (const [position, [, link]] of this.#chain.entries()) this.#growStruct(link, offsets[position]!);
    }
  }

  #growStruct(struct: Struct, start: number): void {
    if (struct.union) return;
    for (const field of struct.fields) {
      const at = start + field.offset;
      if (isInlineStruct(field)) this.#growStruct(structOf(field), at);
      if (field.count === undefined || field.shape === 'fixed' || !field.written) continue;
      const sibling = struct.byName.get(field.count);
      const length = sibling ? this.#readNumber(sibling, start) : this.#count(field.count);
      this.#growArray(field, at, length);
    }
  }

  /** Sees that the pointer at `at` has room for `length` elements behind it. */
  #growArray(field: Field, at: number, length: number): void {
    let block = this.#grown.get(at);
    if (length > (block?.length ?? 0)) {
      block = this.#allocate(field, length);
      this.#grown.set(at, block);
      this.#chunk.link(at, block.start);
    }
    if (block) this.#growBlock(block);
  }

  /** Puts an array behind each pointer member whose length the driver has reported. True if that took more room. */
  #grow(): boolean {
    const topBefore = this.#chunk.top;
    for (const block of this.#blocks.values()) this.#growBlock(block);
    return this.#chunk.top !== topBefore;
  }

  /** Whether an output's size is only known after a first call without it. */
  #isCounted(field: Field): boolean {
    if (field.count !== undefined) return this.#command.byName.get(field.count)?.role === 'outCount';
    return field.kind === 'struct' && structOf(field).fields.some(({ count }) => count?.includes('.'));
  }

  /** Raises the counts that the driver gave. */
  #addRoom(elements: number): void {
    for (const { field, start } of this.#blocks.values()) {
      if (field.role === 'outCount') this.#chunk.u32[start >> 2]! += elements;
    }
  }

  /** Whether the lists did not fill their room, so that more would not help. Bytes may be left out whole, and do not tell. */
  #leftRoomIn(lists: Field[]): boolean {
    if (lists.length === 0 || this.#grown.size > 0) return false;
    return lists.every(
      (field) => field.shape !== 'bytes' && this.#lengthOf(field) < this.#blocks.get(field.name)!.length,
    );
  }

  /** Yields whenever the command is to be called, takes what it returned, and gives the last of that. */
  *rounds(): Generator<void, unknown, unknown> {
    const outputs = this.#command.fields.filter(({ role }) => role === 'out' || role === 'outCount');
    const counted = outputs.filter((field) => this.#isCounted(field));
    const failed = (result: unknown): boolean => this.#command.returns === 'result' && (result as number) < 0;
    for (let round = 1; ; round++) {
      this.#blocks.clear();
      for (const field of outputs) {
        if (counted.includes(field)) this.#args[this.#positionOf(field)] = null;
        else this.#pass(field);
      }
      let result = yield;
      if (failed(result)) return result;
      this.#addRoom((round - 1) * SPARE_ROOM);
      for (const field of counted) this.#pass(field);
      const grew = this.#grow();
      let again = grew || counted.some((field) => this.#lengthOf(field) > 0);
      for (let depth = 0; again && depth < MAX_ROUNDS; depth++) {
        result = yield;
        again = !failed(result) && this.#grow();
      }
      // The list may have grown between the call that counted it and the call that fetched it.
      const missedSome = this.#command.enumerates && result === Result.INCOMPLETE;
      if (!missedSome || round === MAX_ROUNDS) return result;
      if (round > 1 && this.#leftRoomIn(counted)) return Result.SUCCESS;
    }
  }

  #readStruct(struct: Struct, at: number, links: number[] | undefined): Plain {
    const { view } = this.#chunk;
    const value = decodeMembers(struct, view, at, this.#count);
    if (!links) return value;
    const next: Plain = {};
    for (const [position, [key, link]] of this.#chain.entries()) {
      next[key] = decodeMembers(link, view, links[position]!);
    }
    value.next = next;
    return value;
  }

  #read({ field, start, length, links }: Block): unknown {
    const { view, u8 } = this.#chunk;
    const filled = Math.min(length, this.#lengthOf(field));
    if (field.shape === 'bytes') return u8.slice(start, start + filled);
    const values: unknown[] = [];
    for (let index = 0; index < filled; index++) {
      const at = start + index * elementSize(field);
      if (field.kind === 'struct') values.push(this.#readStruct(structOf(field), at, links[index]));
      else values.push(readElement(field, view, at));
    }
    return field.count === undefined ? values[0] : values;
  }

  /** The one output, or an object of several. */
  value(): unknown {
    const outputs = this.#command.fields.filter(({ role }) => role === 'out');
    const values = outputs.map(({ name }) => this.#read(this.#blocks.get(name)!));

    if (values.length === 1) return values[0];
    return Object.fromEntries(outputs.map(({ name }, index) => [name, values[index]]));
  }

  get exist(): boolean {
    return this.#blocks.size > 0;
  }
}
