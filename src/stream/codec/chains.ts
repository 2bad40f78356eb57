/** A chain travels as its structs, each behind its sType plus 1, and then a 0. */
import { findStruct, type Struct } from '../../vk/schema.js';
import type { ByteReader } from './byte-reader.js';
import type { ByteWriter } from './byte-writer.js';
import { perEntry } from './compiled.js';

/** Only a chain can lead back to its own type, so this bounds all nesting. No valid call comes near it. */
export const MOST_CHAIN_DEPTH = 16;

const extendersOf = perEntry((parent: Struct) => {
  const structs = (parent.chain ?? []).map((name) => findStruct(name)!);
  return new Map(structs.map((struct) => [struct.sType!, struct]));
});

export function writeLink(out: ByteWriter, link: Struct): void {
  out.varint(link.sType! + 1);
}

export function endChain(out: ByteWriter): void {
  out.u8(0);
}

/** The struct that comes next in a chain of `parent`, or nothing at its end. */
export function readLink(reader: ByteReader, parent: Struct): Struct | undefined {
  const sType = reader.varint() - 1;
  if (sType < 0) return undefined;
  return extendersOf(parent).get(sType) ?? reader.fail(`no struct of type ${sType} extends ${parent.name}`);
}
