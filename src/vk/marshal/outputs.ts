/** The output parameters of one call: room for them, the rounds that it takes to fill them, and their values. */
import { describeValue, nearestNote } from '../../errors/index.js';
import { Result } from '../generated/enums.js';
import { elementSize, findChainedStruct, structOf, type Command, type Struct } from '../schema.js';
import type { Field } from '../schema-types.js';
import { Fault } from './check.js';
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

export class Outputs {
  private readonly blocks = new Map<string, Block>();
  /** The arrays that were put behind pointer members, by the offset of the pointer. */
  private readonly grown = new Map<number, Block>();

  constructor(
    private readonly memory: Chunk,
    private readonly command: Command,
    private readonly args: unknown[],
    private readonly chain: [string, Struct][],
  ) {}

  private initialise(struct: Struct, at: number): void {
    if (struct.sType !== undefined) this.memory.u32[at >> 2] = struct.sType;
    for (const field of struct.fields) {
      if (field.kind === 'struct' && field.shape === 'value' && !struct.union) {
        this.initialise(structOf(field), at + field.offset);
      }
      if (field.capacity) this.memory.u32[(at + struct.byName.get(field.count!)!.offset) >> 2] = field.capacity;
    }
  }

  /** Chains the requested structs to the one at `at`. A struct that was asked for under two names is there once. */
  private link(at: number): number[] {
    const placed = new Map<Struct, number>();
    for (const [, struct] of this.chain) {
      if (placed.has(struct)) continue;
      const start = this.memory.allocZeroed(struct.size);
      this.initialise(struct, start);
      this.memory.link(at + 8, start);
      placed.set(struct, (at = start));
    }
    return this.chain.map(([, struct]) => placed.get(struct)!);
  }

  private allocate(field: Field, length: number): Block {
    const size = elementSize(field);
    const block: Block = { field, length, start: this.memory.allocZeroed(length * size), links: [] };
    for (let index = 0; field.kind === 'struct' && index < length; index++) {
      this.initialise(structOf(field), block.start + index * size);
      if (field.role && field.name === this.command.chained) block.links.push(this.link(block.start + index * size));
    }
    return block;
  }

  private pass(field: Field, length: number): void {
    const block = this.allocate(field, length);
    this.blocks.set(field.name, block);
    this.args[this.command.fields.indexOf(field)] = this.memory.address(block.start);
  }

  /** The value of a count: a parameter, or `parameter.member`. */
  private readonly count = (path: string): number => {
    const [name = '', member] = path.split('.');
    const field = this.command.byName.get(name)!;
    const argument = this.args[this.command.fields.indexOf(field)];
    if (field.shape === 'value') return Number(argument);
    const target = member === undefined ? field : structOf(field).byName.get(member)!;
    return Number(
      readElement(target, this.memory.view, Number((argument as bigint) - this.memory.base) + target.offset),
    );
  };

  private growBlock({ field, start, length, links }: Block): boolean {
    let grew = false;
    for (let index = 0; field.kind === 'struct' && index < length; index++) {
      grew = this.growStruct(structOf(field), start + index * elementSize(field)) || grew;
      for (const [key, at] of links[index]?.entries() ?? []) grew = this.growStruct(this.chain[key]![1], at) || grew;
    }
    return grew;
  }

  /** Puts an array behind each pointer member whose length the driver has reported. True if it has to be asked again. */
  private growStruct(struct: Struct, start: number): boolean {
    let grew = false;
    for (const field of struct.union ? [] : struct.fields) {
      const at = start + field.offset;
      if (field.kind === 'struct' && field.shape === 'value') grew = this.growStruct(structOf(field), at) || grew;
      if (field.count === undefined || field.shape === 'fixed' || !field.written) continue;
      const count = struct.byName.get(field.count);
      const length = count
        ? Number(readElement(count, this.memory.view, start + count.offset))
        : this.count(field.count);
      let block = this.grown.get(at);
      if (length > (block?.length ?? 0)) {
        this.grown.set(at, (block = this.allocate(field, length)));
        this.memory.link(at, block.start);
        grew = true;
      }
      if (block) grew = this.growBlock(block) || grew;
    }
    return grew;
  }

  private grow(): boolean {
    let grew = false;
    for (const block of this.blocks.values()) grew = this.growBlock(block) || grew;
    return grew;
  }

  /** Whether an output's size is only known after a first call without it. */
  private isCounted(field: Field): boolean {
    if (field.count !== undefined) return this.command.byName.get(field.count)?.role === 'outCount';
    return field.kind === 'struct' && structOf(field).fields.some(({ count }) => count?.includes('.'));
  }

  /** Yields whenever the command is to be called, takes what it returned, and gives the last of that. */
  *rounds(): Generator<void, unknown, unknown> {
    const outputs = this.command.fields.filter(({ role }) => role === 'out' || role === 'outCount');
    const counted = outputs.filter((field) => this.isCounted(field));
    const lengthOf = (field: Field): number => (field.count === undefined ? 1 : this.count(field.count));
    const failed = (result: unknown): boolean => this.command.returns === 'result' && (result as number) < 0;
    for (let round = 1; ; round++) {
      this.blocks.clear();
      for (const field of outputs) {
        if (counted.includes(field)) this.args[this.command.fields.indexOf(field)] = null;
        else this.pass(field, lengthOf(field));
      }
      let result = yield;
      if (failed(result)) return result;
      for (const field of counted) this.pass(field, lengthOf(field));
      let again = this.grow() || counted.some((field) => lengthOf(field) > 0);
      for (let depth = 0; again && depth < MAX_ROUNDS; depth++) {
        result = yield;
        again = !failed(result) && this.grow();
      }
      if (!this.command.enumerates || result !== Result.INCOMPLETE || round === MAX_ROUNDS) return result;
    }
  }

  private read({ field, start, length, links }: Block): unknown {
    const { view, u8 } = this.memory;
    const filled = field.count === undefined ? 1 : Math.min(length, this.count(field.count));
    if (field.shape === 'bytes') return u8.slice(start, start + filled);
    const values: unknown[] = [];
    for (let index = 0; index < filled; index++) {
      const at = start + index * elementSize(field);
      const value =
        field.kind === 'struct' ? decodeMembers(structOf(field), view, at, this.count) : readElement(field, view, at);
      const next = links[index]?.map((link, key) => [
        this.chain[key]![0],
        decodeMembers(this.chain[key]![1], view, link),
      ]);
      if (next) (value as Plain).next = Object.fromEntries(next);
      values.push(value);
    }
    return field.count === undefined ? values[0] : values;
  }

  /** The one output, or an object of several. */
  value(): unknown {
    const outputs = this.command.fields.filter(({ role }) => role === 'out');
    const values = outputs.map(({ name }) => this.read(this.blocks.get(name)!));
    return values.length === 1
      ? values[0]
      : Object.fromEntries(outputs.map(({ name }, index) => [name, values[index]]));
  }

  get exist(): boolean {
    return this.blocks.size > 0;
  }
}
