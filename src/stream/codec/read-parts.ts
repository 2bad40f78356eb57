/** What compiled readers call. */
import type { Plain } from '../../vk/marshal/decode.js';
import { structOf, type Command } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import type { ByteReader } from './byte-reader.js';
import { SMALL_BYTES } from './byte-writer.js';
import { readLink } from './chains.js';
import { describeRefusal, type Handling, type Refusal } from './exceptions.js';
import type { FarSide } from './far-side.js';
import type { Guard } from './guards.js';
import type { HandleMap, Pairing } from './handle-map.js';

export function refuse(reader: ByteReader, refusal: Refusal, place: string): never {
  return reader.fail(`${place}: ${describeRefusal(refusal)}`);
}

export function guard(reader: ByteReader, check: Guard, value: Plain, place: string): void {
  const refusal = check(value);
  if (refusal) refuse(reader, refusal, place);
}

/** A power of two. */
const RECENT_HANDLES = 16;

/** One place where a handle is read. Most often it meets one that it has met lately. */
export class HandleSite {
  readonly #type: string;
  readonly #recent = new Array<Pairing | undefined>(RECENT_HANDLES).fill(undefined);

  constructor(type: string) {
    this.#type = type;
  }

  /** Takes the two words of the sent handle. */
  find(handles: HandleMap, low: number, high: number): Pairing | undefined {
    // The lowest bits tell a host's handles apart, but are zeros in an address.
    const place = (low ^ (low >> 6)) & (RECENT_HANDLES - 1);
    const recent = this.#recent[place];
    if (recent !== undefined && recent.low === low && recent.high === high && recent.owner === handles) return recent;
    const found = handles.find(recent?.type ?? this.#type, low, high);
    if (found) this.#recent[place] = found;
    return found;
  }

  read(reader: ByteReader, far: FarSide): bigint | null {
    const at = reader.skip(8);
    const { view } = reader;
    const found = this.find(far.handles, view.getInt32(at, true), view.getInt32(at + 4, true));
    return found ? found.real : far.real(reader, this.#type, view.getBigUint64(at, true));
  }
}

export function deviceAddress(reader: ByteReader, { options }: FarSide, place: string): bigint {
  const address = reader.wide();
  return address !== 0n && options.deviceAddress ? options.deviceAddress(address, place) : address;
}

export function bytes(reader: ByteReader, size: number): Uint8Array {
  return reader.raw(size).slice();
}

/** One array for each length. Making a typed array would cost more than all else in a push of constants. */
const lent: (Float32Array | undefined)[] = [];
/** They are floats because a batch has a shortcut for those. They are filled as words, which keeps the bits of a NaN. */
const lentWords: Int32Array[] = [];

function newLent(count: number): Float32Array {
  const floats = new Float32Array(count);
  lent[count] = floats;
  lentWords[count] = new Int32Array(floats.buffer);
  return floats;
}

/** Like `bytes`, but the next call may overwrite the array. */
export function lentBytes(reader: ByteReader, size: number): ArrayBufferView {
  if (size > SMALL_BYTES || (size & 3) !== 0) return bytes(reader, size);
  const count = size >> 2;
  const floats = lent[count] ?? newLent(count);
  const words = lentWords[count]!;
  const at = reader.skip(size);
  const { view } = reader;
  for (let index = 0; index < count; index++) words[index] = view.getInt32(at + index * 4, true);
  return floats;
}

function nativeWindow(reader: ByteReader, { options }: FarSide, place: string, id: bigint): bigint {
  return options.nativeWindow ? options.nativeWindow(place, id) : reader.fail(`${place}: there is no window here`);
}

const ignoreMessage = (): boolean => false;

/** Makes the reader of a field that is in the table of exceptions. */
export function exceptionReader(
  exception: Exclude<Handling, 'hiddenHandle'> | Refusal,
  field: Field,
  place: string,
): (reader: ByteReader, far: FarSide) => unknown {
  switch (exception) {
    case 'mapping':
    case 'function':
    case 'stays':
      return () => null;
    case 'callback':
      return (reader, { options }) => (reader.u8() === 0 ? null : (options.callback?.(place) ?? ignoreMessage));
    case 'window':
      return (reader, far) => (reader.u8() === 0 ? null : nativeWindow(reader, far, place, 0n));
    case 'windowId':
      return (reader, far) => {
        const id = reader.u64();
        return id === 0n ? null : nativeWindow(reader, far, place, id);
      };
    case 'token':
      return (reader) => reader.u64() || null;
    case 'memory':
    case 'filledMemory':
      return (reader) => {
        const size = reader.varint() - 1;
        return size < 0 ? null : bytes(reader, size);
      };
    default:
      return (reader) => (field.kind === 'i32' ? refuse(reader, exception, place) : null);
  }
}

export function chainRequest(reader: ByteReader, command: Command): string[] | undefined {
  const parent = structOf(command.byName.get(command.chained!)!);
  const names = new Set<string>();
  for (let link = readLink(reader, parent); link; link = readLink(reader, parent)) names.add(link.name);
  return names.size > 0 ? [...names] : undefined;
}
