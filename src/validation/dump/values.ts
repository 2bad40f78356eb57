/** Arguments and results as text. It sees arguments before anything has checked them, so it takes any value. */
import { describeValue } from '../../errors/index.js';
import { enumName, flagNames } from '../../vk/enum-names.js';
import { bytesOf, isHostMemory } from '../../vk/marshal/host-memory.js';
import { findStruct, structOf } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import { ownerTypeOf } from '../checks/objects.js';

const MOST_BYTES = 64;
const MOST_ELEMENTS = 1024;
const MOST_DEPTH = 12;
/** Integers that differ from run to run. */
const addressLike = /address$|^objectHandle$|^window$/i;

const addressKinds = ['address', 'host', 'callback'];

function describeBytes(bytes: Uint8Array): string {
  if (bytes.length === 0 || bytes.length > MOST_BYTES) return `<${bytes.length} bytes>`;
  return `<${bytes.length} bytes: ${Buffer.from(bytes).toString('hex')}>`;
}

/** The keys of a chain are the names of structs. */
function linkField(name: string): Field | undefined {
  if (!findStruct(name)) return undefined;
  return { name, kind: 'struct', ref: name, shape: 'value', offset: 0 };
}

export class ValueWriter {
  readonly #numbers = new Map<string, number>();
  readonly #counts: Map<string, number>;
  /** The swapchains whose images have their numbers. */
  readonly #listed = new Set<string>();
  /** While set, each handle is of a new object, even if an earlier one had the same value. */
  fresh = false;

  /** Handles are unique only within their instance or device, so each has a writer of its own, within an outer one. */
  constructor(
    readonly addresses: boolean,
    readonly scope?: { type: 'Instance' | 'Device'; outer: ValueWriter },
  ) {
    this.#counts = scope ? scope.outer.#counts : new Map<string, number>();
  }

  #numbersOf(type: string): Map<string, number> {
    const { scope } = this;
    return scope && ownerTypeOf(type) !== scope.type ? scope.outer.#numbersOf(type) : this.#numbers;
  }

  #handle(type: string, handle: bigint): string {
    if (this.addresses) return `${type} 0x${handle.toString(16)}`;
    const numbers = this.#numbersOf(type);
    const key = `${type} ${handle}`;
    if (this.fresh || !numbers.has(key)) {
      const number = (this.#counts.get(type) ?? 0) + 1;
      this.#counts.set(type, number);
      numbers.set(key, number);
    }
    return `${type}#${numbers.get(key)}`;
  }

  /** True once for each swapchain: its images are new objects then, even with the handles of an earlier one's. */
  listsImagesFirst(swapchain: bigint): boolean {
    if (this.addresses) return false;
    const name = this.#handle('SwapchainKHR', swapchain);
    if (this.#listed.has(name)) return false;
    this.#listed.add(name);
    return true;
  }

  address(value: number | bigint): string {
    return this.addresses ? `0x${value.toString(16)}` : '<address>';
  }

  #scalar({ kind, ref = '', name }: Field, value: number | bigint): string {
    if (typeof value === 'number' && !Number.isInteger(value)) return String(value);
    if (kind === 'handle' && typeof value === 'bigint') return value === 0n ? 'null' : this.#handle(ref, value);
    if (kind === 'enum') return enumName(ref, Number(value));
    if (kind === 'flags') return flagNames(ref, BigInt.asUintN(32, BigInt(value)));
    if (kind === 'flags64') return flagNames(ref, BigInt.asUintN(64, BigInt(value)));
    const isAddress = addressKinds.includes(kind) || addressLike.test(name);
    return isAddress && value ? this.address(value) : String(value);
  }

  #member(field: Field | undefined, value: unknown, depth: number): string {
    if (!field) return describeValue(value);
    const isChain = field.shape === 'next' && typeof value === 'object' && value !== null;
    if (isChain) return this.#members(value, linkField, depth);
    return this.value(field, value, depth);
  }

  /** A struct or a chain. */
  #members(value: object, fieldOf: (name: string) => Field | undefined, depth: number): string {
    const given = Object.entries(value).filter(([, member]) => member !== undefined);
    const shown = given.map(([name, member]) => `${name}: ${this.#member(fieldOf(name), member, depth + 1)}`);
    return shown.length === 0 ? '{}' : `{ ${shown.join(', ')} }`;
  }

  #list(field: Field, list: unknown[], depth: number): string {
    const shown = Array.from(list.slice(0, MOST_ELEMENTS), (element) =>
      element === list ? '...' : this.value(field, element, depth + 1),
    );
    if (list.length > MOST_ELEMENTS) shown.push(`... ${list.length} in all`);
    return `[${shown.join(', ')}]`;
  }

  value(field: Field, value: unknown, depth = 0): string {
    if (typeof value === 'number' || typeof value === 'bigint') return this.#scalar(field, value);
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value !== 'object' || value === null) return describeValue(value);
    if (depth > MOST_DEPTH) return '...';
    if (isHostMemory(value)) {
      // A typed array may also stand for a list of numbers.
      const isBytes = field.shape === 'bytes' || field.kind === 'host' || !('length' in value);
      if (isBytes) return describeBytes(bytesOf(value));
    }
    if (Array.isArray(value) || ArrayBuffer.isView(value)) return this.#list(field, value as unknown[], depth);
    if (field.kind !== 'struct') return describeValue(value);
    const { byName } = structOf(field);
    return this.#members(value, (name) => byName.get(name), depth);
  }
}
