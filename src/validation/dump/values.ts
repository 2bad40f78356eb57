/** Arguments and results as text. It sees arguments before anything has checked them, so it takes any value. */
import { describeValue } from '../../errors/index.js';
import { enumName, flagNames } from '../../vk/enum-names.js';
import { bytesOf, isHostMemory } from '../../vk/marshal/host-memory.js';
import { findStruct, structOf, type Struct } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';

const MOST_BYTES = 64;
const MOST_ELEMENTS = 1024;
const MOST_DEPTH = 12;
/** Integers that differ from run to run. */
const addressLike = /address$|^objectHandle$|^window$/i;

export class ValueWriter {
  private readonly numbers = new Map<string, number>();
  private readonly counts = new Map<string, number>();
  /** While set, each handle is of a new object, even if an earlier one had the same value. */
  fresh = false;

  constructor(readonly addresses: boolean) {}

  private handle(type: string, handle: bigint): string {
    if (this.addresses) return `${type} 0x${handle.toString(16)}`;
    const key = `${type} ${handle}`;
    if (this.fresh || !this.numbers.has(key)) {
      this.counts.set(type, (this.counts.get(type) ?? 0) + 1);
      this.numbers.set(key, this.counts.get(type)!);
    }
    return `${type}#${this.numbers.get(key)}`;
  }

  address(value: number | bigint): string {
    return this.addresses ? `0x${value.toString(16)}` : '<address>';
  }

  private bytes(bytes: Uint8Array): string {
    return `<${bytes.length} bytes${bytes.length > 0 && bytes.length <= MOST_BYTES ? `: ${Buffer.from(bytes).toString('hex')}` : ''}>`;
  }

  private scalar({ kind, ref = '', name }: Field, value: number | bigint): string {
    if (typeof value === 'number' && !Number.isInteger(value)) return String(value);
    if (kind === 'handle' && typeof value === 'bigint') return value === 0n ? 'null' : this.handle(ref, value);
    if (kind === 'enum') return enumName(ref, Number(value));
    if (kind === 'flags' || kind === 'flags64') {
      return flagNames(ref, BigInt.asUintN(kind === 'flags' ? 32 : 64, BigInt(value)));
    }
    return value && (['address', 'host', 'callback'].includes(kind) || addressLike.test(name))
      ? this.address(value)
      : String(value);
  }

  private struct(struct: Struct | undefined, value: object, depth: number): string {
    const members = Object.entries(value).flatMap(([name, member]: [string, unknown]) => {
      if (member === undefined) return [];
      const field = struct?.byName.get(name);
      // The keys of a chain are the names of structs.
      const linked: Field | undefined =
        !struct && findStruct(name) ? { name, kind: 'struct', ref: name, shape: 'value', offset: 0 } : undefined;
      if (field?.shape === 'next' && typeof member === 'object' && member) {
        return `next: ${this.struct(undefined, member, depth + 1)}`;
      }
      return `${name}: ${(field ?? linked) ? this.value((field ?? linked)!, member, depth + 1) : describeValue(member)}`;
    });
    return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
  }

  value(field: Field, value: unknown, depth = 0): string {
    if (typeof value === 'number' || typeof value === 'bigint') return this.scalar(field, value);
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value !== 'object' || value === null) return describeValue(value);
    if (depth > MOST_DEPTH) return '...';
    if (isHostMemory(value) && (field.shape === 'bytes' || field.kind === 'host' || !('length' in value))) {
      return this.bytes(bytesOf(value));
    }
    if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      const list = value as unknown[];
      const shown = Array.from(list.slice(0, MOST_ELEMENTS), (each) =>
        each === value ? '...' : this.value(field, each, depth + 1),
      );
      return `[${[...shown, ...(list.length > MOST_ELEMENTS ? [`... ${list.length} in all`] : [])].join(', ')}]`;
    }
    return field.kind === 'struct' ? this.struct(structOf(field), value, depth) : describeValue(value);
  }
}
