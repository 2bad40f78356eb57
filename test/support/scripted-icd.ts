/**
 * A Vulkan driver whose commands are JavaScript. The real loader loads a shim that asks this process for each one.
 * A handler gets its arguments by name, and returns its output in the form that a table would.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import koffi from 'koffi';
import { openLibrary } from '../../src/vk/koffi.js';
import { nativeView, readIndirect } from '../../src/vk/marshal/decode.js';
import { encoderOf } from '../../src/vk/marshal/encode.js';
import { readNative, writeNative } from '../../src/vk/marshal/host-memory.js';
import { Chunk } from '../../src/vk/marshal/arena.js';
import { fromNative, prototypeOf } from '../../src/vk/marshal/native-types.js';
import { throwAfterCall } from '../../src/vk/callbacks/pending.js';
import { commandName } from '../../src/vk/naming.js';
import { commandNames, elementSize, findCommand, findStruct, structOf } from '../../src/vk/schema.js';
import { compileC, scratch } from './processes.js';

const shim = `
  #include <string.h>
  static void *(*lookup)(const char *);
  void script(void *(*to)(const char *)) { lookup = to; }
  int vk_icdNegotiateLoaderICDInterfaceVersion(unsigned *version) { if (*version > 5) *version = 5; return 0; }
  void *vk_icdGetInstanceProcAddr(void *instance, const char *name) { return lookup(name); }
  void *vk_icdGetPhysicalDeviceProcAddr(void *instance, const char *name) {
    return strstr(name, "PhysicalDevice") ? lookup(name) : 0;
  }`;
const INCOMPLETE = 5;

/** Thrown by a handler to return a VkResult. */
export class Status {
  constructor(readonly result) {}
}

const memory = new Chunk(1 << 16);
const START = memory.top;
const bytes = (Type, value) => new Uint8Array(Type.of(value).buffer);

function writeElement(field, address, value) {
  if (field.kind === 'struct') return writeStruct(structOf(field), address, value ?? {});
  writeNative(
    address,
    elementSize(field) === 8 ? bytes(BigUint64Array, BigInt(value ?? 0)) : bytes(Uint32Array, Number(value ?? 0)),
  );
}

/** Both calls of an enumeration: the count alone, or as many elements as there is room for. */
function writeList(field, countAddress, address, list) {
  const room = address ? Math.min(list.length, nativeView(countAddress, 4).getUint32(0, true)) : list.length;
  writeNative(countAddress, bytes(Uint32Array, room));
  if (address) {
    list
      .slice(0, room)
      .forEach((each, index) => writeElement(field, address + BigInt(index * elementSize(field)), each));
  }
  return room < list.length ? INCOMPLETE : 0;
}

const byType = new Map();

function linkOf(parent, sType) {
  if (!byType.has(parent)) {
    byType.set(parent, new Map(parent.chain.map(findStruct).map((struct) => [struct.sType, struct])));
  }
  return byType.get(parent).get(sType);
}

/** Leaves the caller's header and pointers alone. `value.link(name)` answers for each struct in the caller's chain. */
function writeStruct(struct, address, { link, ...value }) {
  const lists = struct.fields.filter(({ written, shape }) => written && shape === 'array');
  const original = readNative(address, struct.size);
  memory.top = START;
  memory.after.length = 0;
  encoderOf(struct)(memory, memory.allocZeroed(struct.size), value, 0);
  const encoded = memory.u8.slice(START, START + struct.size);
  const keep = (at, size) => encoded.set(original.subarray(at, at + size), at);
  if (struct.sType !== undefined) keep(0, 16);
  for (const { offset, count } of lists) {
    keep(offset, 8);
    keep(struct.byName.get(count).offset, 4);
  }
  writeNative(address, encoded);
  const pointerAt = (at) => nativeView(at, 8).getBigUint64(0, true);
  for (const field of lists) {
    writeList(
      field,
      address + BigInt(struct.byName.get(field.count).offset),
      pointerAt(address + BigInt(field.offset)),
      value[field.name] ?? [],
    );
  }
  for (let next = link && pointerAt(address + 8n); next; next = pointerAt(next + 8n)) {
    const linked = linkOf(struct, nativeView(next, 4).getInt32(0, true));
    if (linked) writeStruct(linked, next, link(linked.name) ?? {});
  }
}

function serve(command, raw, answer) {
  const rawOf = (name) => raw[command.fields.findIndex((field) => field.name === name)];
  const args = {};
  for (const field of command.fields.filter(({ role }) => role === undefined || role === 'table')) {
    const value = rawOf(field.name);
    args[field.name] =
      field.shape === 'value'
        ? fromNative(field.kind, value)
        : readIndirect(field, value ?? 0n, Number(rawOf(field.count) ?? 0));
  }
  const value = answer(command, args, raw);
  const [output] = command.fields.filter(({ role }) => role === 'out');
  if (!output) return 0;
  const address = rawOf(output.name);
  if (command.byName.get(output.count)?.role === 'outCount') {
    return writeList(output, rawOf(output.count), address, value ?? []);
  }
  (output.count ? value : [value]).forEach((each, index) =>
    writeElement(output, address + BigInt(index * elementSize(output)), each),
  );
  return 0;
}

const addresses = new Map();
let current;
let library;
let manifest;

function lookup(cName) {
  return addresses.get(findCommand(commandName(cName))) ?? null;
}

function register(command) {
  const entry = (...raw) => {
    if (command.name.endsWith('ProcAddr')) return lookup(koffi.decode.string(raw[1]));
    try {
      return serve(command, raw, current);
    } catch (error) {
      if (error instanceof Status) return error.result;
      throwAfterCall(error);
      return -13;
    }
  };
  addresses.set(command, koffi.register(entry, koffi.pointer(prototypeOf(command))));
}

/** Makes `answer(command, args)` the driver, and gives the manifest that points the loader at it. */
export function install(answer) {
  current = answer;
  if (!library) {
    const path = compileC(shim, join(scratch(), 'driver.so'), '-shared', '-fPIC');
    library = openLibrary(path);
    manifest = path.replace(/so$/, 'json');
    writeFileSync(
      manifest,
      JSON.stringify({ file_format_version: '1.0.1', ICD: { library_path: path, api_version: '1.4.0' } }),
    );
    // All at once: a callback that koffi registers inside another one later runs on the wrong stack.
    const script = library.func('void script(void *)');
    for (const command of new Set(commandNames().map(findCommand))) register(command);
    script(koffi.register(lookup, koffi.pointer(koffi.proto('void *', ['str']))));
  }
  return manifest;
}

/** The loader keeps its table in the first word of a dispatchable object, and expects a magic number there. */
export function dispatchableHandle() {
  const address = koffi.alloc('uint64_t', 1);
  koffi.encode(address, 'uint64_t', 0x01cdc0de);
  return address;
}
