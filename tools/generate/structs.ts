/** Structs and unions, laid out as the C compilers of 64-bit platforms do. */
import { typeName } from '../../src/vk/naming.js';
import { isIndirect, kindSize, POINTER_BYTES, type StructHeader } from '../../src/vk/schema-types.js';
import { queriedStructs } from './exceptions.js';
import { enumValue, flag, toFields, type ModelField } from './fields.js';
import { canonical, type CType, type Registry } from './registry.js';

export interface ModelStruct {
  name: string;
  cName: string;
  header: StructHeader;
  fields: ModelField[];
  returnedOnly: boolean;
}

function alignUp(offset: number, align: number): number {
  return Math.ceil(offset / align) * align;
}

/** Bit fields are packed into words of this many bits. */
const WORD_BITS = 32;

function elementLayout(field: ModelField, structs: Map<string, ModelStruct>): { size: number; align: number } {
  if (isIndirect(field)) return { size: POINTER_BYTES, align: POINTER_BYTES };
  if (field.kind === 'struct') return layOut(structs.get(field.ref!)!, structs);
  const size = kindSize(field.kind);
  return { size, align: size };
}

function layOut(struct: ModelStruct, structs: Map<string, ModelStruct>): StructHeader {
  const { header } = struct;
  const isLaidOut = header.size > 0;
  if (isLaidOut) return header;
  let end = 0;
  /** The word that the previous member, if it was a bit field, went into. */
  let word: { offset: number; used: number } | undefined;
  for (const field of struct.fields) {
    const { size, align } = elementLayout(field, structs);
    field.offset = header.union ? 0 : alignUp(end, align);
    const width = field.c.bits;
    if (width) {
      if (!word || word.used + width > WORD_BITS) word = { offset: field.offset, used: 0 };
      field.offset = word.offset;
      field.bits = [word.used, width];
      word.used += width;
    } else {
      word = undefined;
    }
    const elements = (field.dims ?? []).reduce((product, dim) => product * dim, 1);
    end = Math.max(end, field.offset + elements * size);
    header.align = Math.max(header.align, align);
  }
  header.size = alignUp(end, header.align);
  return header;
}

function parentsOf(registry: Registry, type: CType): string[] {
  return type.attributes.structextends?.split(',').map((name) => canonical(registry, name)) ?? [];
}

function conditionOf(registry: Registry, cName: string): string {
  const providers = [...registry.providers].filter(([name]) => canonical(registry, name) === cName);
  const conditions = new Set(providers.flatMap(([, each]) => each));
  const bracketed = [...conditions].map((part) => (part.includes('+') ? `(${part})` : part));
  return bracketed.join(',');
}

export function buildStructs(registry: Registry, types: CType[]): Map<string, ModelStruct> {
  const structs = new Map<string, ModelStruct>();
  for (const type of types) {
    const sType = type.members[0]?.attributes.values;
    const chain = types.filter((other) => parentsOf(registry, other).includes(type.name));
    const queried = parentsOf(registry, type).some((parent) => queriedStructs.includes(parent));
    structs.set(typeName(type.name), {
      name: typeName(type.name),
      cName: type.name,
      fields: toFields(registry, type.name, type.members),
      returnedOnly: type.attributes.returnedonly === 'true',
      header: {
        size: 0,
        align: 1,
        sType: sType ? enumValue(registry, sType) : undefined,
        union: flag(type.category === 'union'),
        repeats: flag(type.attributes.allowduplicate === 'true'),
        chain: chain.length > 0 ? chain.map(({ name }) => typeName(name)) : undefined,
        from: queried ? conditionOf(registry, type.name) : undefined,
      },
    });
  }
  for (const struct of structs.values()) layOut(struct, structs);
  return structs;
}

/** Every struct that the fields lead to, through members and chains. */
export function reachable(fields: ModelField[], structs: Map<string, ModelStruct>): Set<ModelStruct> {
  const named = (names: (string | undefined)[]): ModelStruct[] =>
    names.flatMap((name) => structs.get(name ?? '') ?? []);
  const found = new Set(named(fields.map(({ ref }) => ref)));
  // A Set's iterator also visits what is added on the way.
  for (const struct of found) {
    const members = named(struct.fields.map(({ ref }) => ref));
    const links = named(struct.header.chain ?? []);
    for (const next of [...members, ...links]) found.add(next);
  }
  return found;
}
