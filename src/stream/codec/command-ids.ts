/** A command travels as a hash of its name, which no later registry changes. */
import { commandNames, findCommand, type Command } from '../../vk/schema.js';
import type { ByteReader } from './byte-reader.js';

/** 32-bit FNV-1a of a name as the tables have it. */
export function commandId(name: string): number {
  let hash = 0x811c9dc5;
  for (const character of name) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return hash >>> 0;
}

let names: Map<number, string> | undefined;

/** Aliases are known too, since a promotion turns a command's main name into one. */
export function commandOfId(id: number): Command | undefined {
  names ??= new Map(commandNames().map((name) => [commandId(name), name]));
  const name = names.get(id);
  return name === undefined ? undefined : findCommand(name);
}

/** Reads the start of a call. A loop that must be quick reads `u32()` itself, and keeps what it needs by that. */
export function readCommand(reader: ByteReader): Command {
  const id = reader.u32();
  return commandOfId(id) ?? reader.fail(`no command of this version has the number 0x${id.toString(16)}`);
}
