/** What the driver writes through a call's inputs. Both sides walk their own arguments, and meet the same places in turn. */
import type { HostMemory } from '../../vk/base-types.js';
import type { Plain } from '../../vk/marshal/decode.js';
import { bytesOf } from '../../vk/marshal/host-memory.js';
import { findStruct, structOf, type Command, type Entry, type Struct } from '../../vk/schema.js';
import { isIndirect, type Field } from '../../vk/schema-types.js';
import type { ByteReader } from './byte-reader.js';
import { exceptionOf } from './exceptions.js';
import { readElement, readField, type OutputWriter } from './outputs.js';

/** Something of the caller's that the driver fills: memory, or a list of numbers or structs. */
export type Place = { memory: HostMemory } | { field: Field; list: unknown[] };

const routes = new Map<Entry, Field[] | 'unfinished'>();

function isFilled(owner: Entry, field: Field): boolean {
  return field.written === true || exceptionOf(owner, field) === 'filledMemory';
}

function structsBehind(owner: Entry, field: Field): Struct[] {
  if (field.shape === 'next') return ((owner as Struct).chain ?? []).map((name) => findStruct(name)!);
  return field.kind === 'struct' ? [structOf(field)] : [];
}

function mayLeadToPlace(struct: Struct): boolean {
  // In a circle of types it is enough to assume so.
  return routes.get(struct) === 'unfinished' || routesOf(struct).length > 0;
}

/** The fields that are places, or may lead to one. */
function routesOf(owner: Entry): Field[] {
  const known = routes.get(owner);
  if (known) return known as Field[];
  routes.set(owner, 'unfinished');
  const fields = owner.visible.filter(
    (field) => isFilled(owner, field) || structsBehind(owner, field).some(mayLeadToPlace),
  );
  routes.set(owner, fields);
  return fields;
}

/** A wrong name in a chain is left for the writer to refuse. */
function gatherStructs(struct: Struct | undefined, value: unknown, places: Place[]): void {
  if (!struct || value == null) return;
  if (Array.isArray(value)) {
    for (const each of value) gatherStructs(struct, each, places);
  } else {
    for (const field of routesOf(struct)) gather(struct, field, (value as Plain)[field.name], places);
  }
}

function gather(owner: Entry, field: Field, value: unknown, places: Place[]): void {
  if (!value) return;
  if (field.shape === 'next') {
    for (const key in value) gatherStructs(findStruct(key), (value as Plain)[key], places);
    return;
  }
  if (isFilled(owner, field)) {
    const isOneStruct = field.kind === 'struct' && field.shape === 'pointer';
    if (field.shape === 'bytes' || field.kind === 'host') places.push({ memory: value as HostMemory });
    else places.push({ field, list: isOneStruct ? [value] : (value as unknown[]) });
  }
  if (field.kind === 'struct') gatherStructs(structOf(field), value, places);
}

export function placesIn(command: Command, args: unknown[]): Place[] {
  const places: Place[] = [];
  for (const field of routesOf(command)) gather(command, field, args[command.visible.indexOf(field)], places);
  return places;
}

/** Pointer members keep the caller's own objects. */
function filledMembers(field: Field): Field[] {
  return structOf(field).visible.filter((member) => !isIndirect(member));
}

export function writePlace(writer: OutputWriter, place: Place): void {
  if ('memory' in place) {
    writer.out.raw(place.memory);
    return;
  }
  const { field, list } = place;
  for (const item of list) {
    if (field.kind !== 'struct') writer.element(field, item);
    else for (const member of filledMembers(field)) writer.field(member, (item as Plain)[member.name]);
  }
}

/** A number in the form that the caller's list can hold. */
function fitted(list: unknown[], value: unknown): unknown {
  if (!ArrayBuffer.isView(list)) return value;
  return list instanceof BigUint64Array || list instanceof BigInt64Array ? BigInt(value as number) : Number(value);
}

export function fillPlace(reader: ByteReader, place: Place): void {
  if ('memory' in place) {
    bytesOf(place.memory).set(reader.raw(place.memory.byteLength));
    return;
  }
  const { field, list } = place;
  for (const [index, item] of list.entries()) {
    if (field.kind !== 'struct') list[index] = fitted(list, readElement(reader, field));
    else for (const member of filledMembers(field)) (item as Plain)[member.name] = readField(reader, member);
  }
}
