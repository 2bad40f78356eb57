/** A call's result travels as what the table returned, and then what the driver wrote through the inputs. */
import type { Plain } from '../../vk/marshal/decode.js';
import { chainAskedFor } from '../../vk/marshal/outputs.js';
import { structOf, type Command, type Struct } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import type { ByteReader } from './byte-reader.js';
import type { ByteWriter } from './byte-writer.js';
import { endChain, readLink, writeLink } from './chains.js';
import { perEntry } from './compiled.js';
import { exceptionOf, exceptions } from './exceptions.js';
import { membersOf, OutputWriter, rankOf, readField, readList, readStruct, type MapHandle } from './outputs.js';
import { scalars } from './scalars.js';
import { fillPlace, placesIn, writePlace } from './written.js';

type Links = [key: string, struct: Struct][];
type Pair = (type: string, sent: bigint, real: bigint) => void;

/** Stands for the address of a function that exists on the other side. */
const FAR_FUNCTION = 1n;

const outputsOf = perEntry((command: Command) =>
  command.fields.filter((field) => field.role === 'out' && exceptionOf(command, field) !== 'mapping'),
);

/** The value of each output, from what a table returned. */
function outputValues(command: Command, result: unknown): unknown[] {
  const outputs = outputsOf(command);
  const value = command.reports ? (result as Plain | undefined)?.value : result;
  return outputs.length === 1 ? [value] : outputs.map(({ name }) => (value as Plain | undefined)?.[name]);
}

function linksAskedFor(command: Command, args: unknown[]): Links {
  return chainAskedFor(command, args[command.visible.length]);
}

function writeChained(writer: OutputWriter, struct: Struct, value: Plain, links: Links): void {
  writer.struct(struct, value);
  const next = (value.next ?? {}) as Plain;
  const keys = new Map(links.map(([key, link]) => [link, key]));
  for (const [link, key] of keys) {
    writeLink(writer.out, link);
    writer.struct(link, (next[key] ?? {}) as Plain);
  }
  endChain(writer.out);
}

/** Without `links`, the structs of the chain go by their main names. */
function readChained(reader: ByteReader, struct: Struct, links: Links | undefined): Plain {
  const value = readStruct(reader, struct);
  const sent: Plain = {};
  for (let link = readLink(reader, struct); link; link = readLink(reader, struct)) {
    sent[link.name] = readStruct(reader, link);
  }
  const named = links?.map(([key, { name }]) => [key, sent[name] ?? reader.fail(`a result lacks its ${name}`)]);
  value.next = named ? Object.fromEntries(named) : sent;
  return value;
}

function writeOutput(writer: OutputWriter, command: Command, field: Field, value: unknown, args: unknown[]): void {
  if (field.name !== command.chained) {
    writer.field(field, value);
    return;
  }
  const isList = rankOf(field) > 0;
  const structs = (isList ? (value ?? []) : [value ?? {}]) as Plain[];
  if (isList) writer.out.varint(structs.length);
  const links = linksAskedFor(command, args);
  for (const struct of structs) writeChained(writer, structOf(field), struct, links);
}

function readOutput(reader: ByteReader, command: Command, field: Field, args: unknown[] | undefined): unknown {
  if (field.name !== command.chained) return readField(reader, field);
  const links = args && linksAskedFor(command, args);
  const read = (): Plain => readChained(reader, structOf(field), links);
  return rankOf(field) > 0 ? readList(reader, read) : read();
}

function writeReturned(out: ByteWriter, command: Command, result: unknown): void {
  const { name, returns, reports } = command;
  if (exceptions().get(name) === 'function') out.u8(result ? 1 : 0);
  else if (reports) out.varint((outputsOf(command).length > 0 ? (result as Plain).result : result) as number);
  else if (returns && returns !== 'result') scalars[returns]!.write(out, (result ?? 0) as never);
}

function readReturned(reader: ByteReader, { name, returns, reports }: Command): unknown {
  if (exceptions().get(name) === 'function') return reader.u8() === 0 ? null : FAR_FUNCTION;
  if (reports) return reader.varint() | 0;
  return returns && returns !== 'result' ? scalars[returns]!.read(reader) : undefined;
}

/** Whether a call that succeeds has anything for `writeResult` to write: a value, or inputs that the driver writes. */
export function hasResult(command: Command, args: unknown[]): boolean {
  const returnsValue = command.returns === 'result' ? command.reports : command.returns !== undefined;
  return returnsValue || outputsOf(command).length > 0 || placesIn(command, args).length > 0;
}

/** Writes what a call returned, and what the driver wrote into `args`. Nothing of a mapping travels. */
export function writeResult(
  out: ByteWriter,
  command: Command,
  args: unknown[],
  result: unknown,
  mapHandle?: MapHandle,
): void {
  const writer = new OutputWriter(out, mapHandle);
  writeReturned(out, command, result);
  const values = outputValues(command, result);
  for (const [index, field] of outputsOf(command).entries()) writeOutput(writer, command, field, values[index], args);
  for (const place of placesIn(command, args)) writePlace(writer, place);
}

/**
 * Gives the result as a table would, with handles as they were written. With `args`, what the driver wrote is put into
 * them. Without, that last part is left unread.
 */
export function readResult(reader: ByteReader, command: Command, args?: unknown[]): unknown {
  const result = readReturned(reader, command);
  const outputs = outputsOf(command).map((field) => [field.name, readOutput(reader, command, field, args)] as const);
  const places = args ? placesIn(command, args) : [];
  for (const place of places) fillPlace(reader, place);
  if (outputs.length === 0) return result;
  const value = outputs.length === 1 ? outputs[0]![1] : Object.fromEntries(outputs);
  return command.reports ? { result, value } : value;
}

function pairField(field: Field, sent: unknown, real: unknown, pair: Pair): void {
  if (!sent || !real) return;
  if (Array.isArray(sent)) {
    for (const [index, each] of sent.entries()) pairField(field, each, (real as unknown[])[index], pair);
  } else if (field.kind === 'handle') {
    pair(field.ref!, sent as bigint, real as bigint);
  } else if (field.kind === 'struct') {
    for (const member of membersOf(structOf(field))) {
      pairField(member, (sent as Plain)[member.name], (real as Plain)[member.name], pair);
    }
  }
}

/** Calls `pair` for each handle that is at the same place in both results, and null in neither. */
export function pairHandles(command: Command, sent: unknown, real: unknown, pair: Pair): void {
  const sentValues = outputValues(command, sent);
  const realValues = outputValues(command, real);
  for (const [index, field] of outputsOf(command).entries()) {
    pairField(field, sentValues[index], realValues[index], pair);
  }
}
