/** What compiled writers call. Each check refuses what its counterpart in vk/marshal does. */
import type { HostMemory } from '../../vk/base-types.js';
import { BAD } from '../../vk/marshal/arena.js';
import type { Plain } from '../../vk/marshal/decode.js';
import { addressOf, bytesOf, isHostMemory } from '../../vk/marshal/host-memory.js';
import { chainAskedFor } from '../../vk/marshal/outputs.js';
import type { Command } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import type { ByteWriter } from './byte-writer.js';
import { endChain, writeLink } from './chains.js';
import { Refused, refusals, type Handling, type Refusal } from './exceptions.js';
import type { Guard } from './guards.js';

/** A length travels in 32 bits, with 1 added. */
const MOST_BYTES = 2 ** 32 - 2;

export function bad(): never {
  throw BAD;
}

export function refuse(refusal: Refusal, place?: string): never {
  throw new Refused(refusal, place);
}

export function guard(check: Guard, value: Plain, place: string): void {
  const refusal = check(value);
  if (refusal) refuse(refusal, place);
}

export function wide(value: unknown): unknown {
  return typeof value === 'bigint' || Number.isSafeInteger(value) ? value : bad();
}

export function handle(out: ByteWriter, value: unknown, required: boolean): void {
  if (typeof value === 'bigint') out.u64(required ? value || bad() : value);
  else out.u64(value == null && !required ? 0n : bad());
}

export function string(out: ByteWriter, value: unknown, room = Infinity): void {
  if (typeof value !== 'string' || value.includes('\0') || Buffer.byteLength(value) >= room) bad();
  out.string(value);
}

export function bytes(out: ByteWriter, memory: HostMemory, size: number): void {
  if (size > MOST_BYTES) throw new RangeError('4 GiB or more cannot travel in one argument');
  out.varint(size + 1);
  out.raw(memory);
}

/** Whether a pointer or a handle is other than null. */
function isGiven({ kind, required }: Field, value: unknown): boolean {
  let given = false;
  if (typeof value === 'bigint') given = value !== 0n;
  else if (kind === 'host' && isHostMemory(value)) given = value.byteLength > 0;
  else if (kind === 'callback' && typeof value === 'function') given = true;
  else if (value != null) bad();
  return given || (required === true && bad());
}

/** Makes the writer of a field that is in the table of exceptions. */
export function exceptionWriter(
  exception: Exclude<Handling, 'hiddenHandle'> | Refusal,
  field: Field,
  place: string,
): (out: ByteWriter, value: unknown) => void {
  switch (exception) {
    case 'mapping':
    case 'function':
    case 'stays':
      return (_, value) => isGiven(field, value);
    case 'callback':
    case 'window':
      return (out, value) => out.u8(isGiven(field, value) ? 1 : 0);
    case 'windowId':
    case 'token':
      return (out, value) => {
        if (!isGiven(field, value)) out.u64(0n);
        else out.u64(isHostMemory(value) ? addressOf(bytesOf(value)) : (value as bigint));
      };
    case 'memory':
    case 'filledMemory':
      return (out, value) => {
        if (!isGiven(field, value)) out.u8(0);
        else if (isHostMemory(value)) bytes(out, value, value.byteLength);
        else refuse(refusals.address, place);
      };
    default:
      // A file descriptor has no null.
      return (_, value) => {
        if (field.kind === 'i32' || isGiven(field, value)) refuse(exception, place);
      };
  }
}

export function chainRequest(out: ByteWriter, command: Command, keys: unknown): void {
  const structs = new Set(chainAskedFor(command, keys).map(([, struct]) => struct));
  for (const struct of structs) writeLink(out, struct);
  endChain(out);
}
