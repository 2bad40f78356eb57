/**
 * Compiles the code for an output that holds no pointer, so that its size is known before the call.
 * It gives what outputs.ts would. In the source `m` is the Chunk and `p` the offset of the output.
 */
import { roundUp } from '../bits.js';
import { structOf, type Command, type Struct } from '../schema.js';
import { isInlineStruct, NEXT_OFFSET, POINTER_BYTES, type Field } from '../schema-types.js';
import type { Chunk } from './arena.js';
import { requestedChain } from './outputs.js';

/** An output struct together with the chain that was asked for. */
export interface Layout {
  /** Takes room, writes what the driver reads there, and gives its offset. */
  place(chunk: Chunk): number;
  read(chunk: Chunk, at: number): unknown;
}

/** A longer chain is a survey of a GPU, which is made once and would not repay compiling. */
const MOST_LINKS = 4;
/** For one command. They are searched in turn. */
const MOST_LAYOUTS = 16;

function isFlatMember(field: Field): boolean {
  if (!isInlineStruct(field)) return ['value', 'sType', 'next'].includes(field.shape);
  const struct = structOf(field);
  return !struct.chain && isFlat(struct);
}

/** Whether a struct is made of numbers, handles and more such structs. */
export function isFlat(struct: Struct): boolean {
  return !struct.union && struct.fields.every(isFlatMember);
}

/** An expression for the element at `at`. */
export function elementSource(field: Field, at: string): string {
  switch (field.kind) {
    case 'u8':
      return `m.u8[${at}]`;
    case 'i8':
      return `m.view.getInt8(${at})`;
    case 'u16':
      return `m.u16[(${at}) >> 1]`;
    case 'i16':
      return `m.view.getInt16(${at}, true)`;
    case 'u32':
    case 'flags':
      return `m.u32[(${at}) >> 2]`;
    case 'i32':
    case 'enum':
      return `m.i32[(${at}) >> 2]`;
    case 'f32':
      return `m.f32[(${at}) >> 2]`;
    case 'f64':
      return `m.f64[(${at}) >> 3]`;
    case 'bool':
      return `m.u32[(${at}) >> 2] !== 0`;
    case 'u64':
    case 'flags64':
      return `m.u64[(${at}) >> 3]`;
    case 'i64':
      return `m.view.getBigInt64(${at}, true)`;
    case 'struct':
      return `{ ${membersSource(structOf(field), at).join(', ')} }`;
    default:
      return `m.u64[(${at}) >> 3] || null`;
  }
}

function membersSource(struct: Struct, at: string): string[] {
  const members = struct.visible.filter(({ shape }) => shape !== 'next');
  return members.map((field) => `${field.name}: ${elementSource(field, `${at} + ${field.offset}`)}`);
}

/** Statements that set `p` to zeroed room. For so few bytes a loop is quicker than `fill`. */
export function zeroedRoomSource(bytes: string): string {
  return `const p = m.alloc(${bytes});
    for (let words = m.i32, w = p >> 2, end = m.top >> 2; w < end; w++) words[w] = 0;`;
}

function sTypesSource(struct: Struct, offset: number): string[] {
  const own = struct.sType === undefined ? [] : [`m.u32[(p + ${offset}) >> 2] = ${struct.sType};`];
  const inner = struct.fields.filter(isInlineStruct);
  return [...own, ...inner.flatMap((field) => sTypesSource(structOf(field), offset + field.offset))];
}

/** `chain` is undefined for an output that takes none. */
function compileLayout(struct: Struct, chain: [string, Struct][] | undefined): Layout {
  const offsets = new Map<Struct, number>();
  const stores = sTypesSource(struct, 0);
  let last = 0;
  let size = struct.size;
  // A struct that was asked for under two names is there once.
  for (const link of new Set(chain?.map(([, each]) => each))) {
    const offset = roundUp(size, POINTER_BYTES);
    stores.push(...sTypesSource(link, offset), `m.link(p + ${last + NEXT_OFFSET}, p + ${offset});`);
    offsets.set(link, offset);
    last = offset;
    size = offset + link.size;
  }

  const members = membersSource(struct, 'p');
  if (chain) {
    // Each key has been found in the schema, as a name or an alias.
    const links = chain.map(([key, link]) => `${key}: { ${membersSource(link, `p + ${offsets.get(link)}`).join()} }`);
    members.push(`next: { ${links.join(', ')} }`);
  }
  const source = `'use strict'; return {
    place(m) { ${zeroedRoomSource(String(size))} ${stores.join('\n')} return p; },
    read(m, p) { return { ${members.join(', ')} }; },
  };\n//# sourceURL=vkstrap:${struct.name}`;
  return new Function(source)() as Layout;
}

function areSame(known: readonly unknown[], keys: readonly unknown[]): boolean {
  if (known.length !== keys.length) return false;
  for (let index = 0; index < known.length; index++) {
    if (known[index] !== keys[index]) return false;
  }
  return true;
}

/** The layouts of one command's output struct. */
export class Layouts {
  /** For a call that asks for no chain. */
  readonly plain: Layout;
  readonly #known: { keys: unknown[]; layout: Layout | undefined }[] = [];
  readonly #command: Command;
  readonly #struct: Struct;

  constructor(command: Command, output: Field) {
    this.#command = command;
    this.#struct = structOf(output);
    this.plain = compileLayout(this.#struct, command.chained === undefined ? undefined : []);
  }

  /** Undefined if the chain needs the general path. A wrong one does, to have its fault named. */
  withChain(keys: unknown): Layout | undefined {
    if (!Array.isArray(keys)) return undefined;
    const known = this.#known;
    for (let index = 0; index < known.length; index++) {
      if (areSame(known[index]!.keys, keys)) return known[index]!.layout;
    }
    return keys.length > MOST_LINKS || known.length === MOST_LAYOUTS ? undefined : this.#add([...keys]);
  }

  #add(keys: unknown[]): Layout | undefined {
    let chain;
    try {
      chain = requestedChain(this.#command, keys);
    } catch {
      return undefined;
    }
    const layout = chain.every(([, link]) => isFlat(link)) ? compileLayout(this.#struct, chain) : undefined;
    this.#known.push({ keys, layout });
    return layout;
  }
}
