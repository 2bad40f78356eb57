/** Random calls that can travel, and a walk over their values. */
import { exceptionOf, refusalOf } from '../../../src/stream/codec/exceptions.js';
import {
  ByteReader,
  ByteWriter,
  callWriterOf,
  Decoder,
  HandleMap,
  readCommand,
} from '../../../src/stream/codec/index.js';
import { DescriptorType, Format, ObjectType } from '../../../src/vk/generated/enums.js';
import { commandNames, findCommand, findStruct, structOf } from '../../../src/vk/schema.js';
import { randomCalls } from '../../support/random-calls.js';

export const allCommands = [...new Set(commandNames().map(findCommand))];
export const travellingCommands = allCommands.filter((command) => !refusalOf(command));

/** What stands for every callback and window, on both sides. */
export const NATIVE = 0x5000n;
const TEMPLATE = 1n;
const IMAGE = 1n;

export function encode(name, ...args) {
  const out = new ByteWriter(16);
  callWriterOf(findCommand(name))(out, ...args);
  return out.written();
}

export function decode(decoder, bytes) {
  const reader = new ByteReader(bytes);
  const command = readCommand(reader);
  const args = decoder.readArguments(reader, command);
  return { command, args, left: reader.left };
}

/** A decoder that knows the template and the image of the random calls. `real(type, handle)` maps handles. */
export function decoderFor(real, options = {}) {
  const decoder = new Decoder({
    handles: new HandleMap(),
    unknownHandle: real,
    callback: () => NATIVE,
    nativeWindow: () => NATIVE,
    ...options,
  });
  const entry = { descriptorType: DescriptorType.INLINE_UNIFORM_BLOCK, descriptorCount: 4 };
  const template = real('DescriptorUpdateTemplate', TEMPLATE);
  decoder.made(findCommand('createDescriptorUpdateTemplate'), [{ descriptorUpdateEntries: [entry] }], template);
  decoder.made(findCommand('createImage'), [{ format: Format.R8G8B8A8_UNORM, arrayLayers: 1 }], real('Image', IMAGE));
  return decoder;
}

/** Calls `visit(entry, value)` for a struct and then for each struct in it. */
export function eachStruct(entry, value, visit) {
  visit(entry, value);
  for (const field of entry.visible) {
    const member = value[field.name];
    if (member == null) continue;
    if (field.shape === 'next') {
      for (const [key, links] of Object.entries(member)) eachOf(findStruct(key), links, visit);
    } else if (field.kind === 'struct') {
      eachOf(structOf(field), member, visit);
    }
  }
}

function eachOf(struct, values, visit) {
  for (const value of [values].flat(2)) eachStruct(struct, value, visit);
}

export function byName(command, args) {
  return Object.fromEntries(command.visible.map(({ name }, index) => [name, args[index]]));
}

export function inOrder(command, value) {
  return command.visible.map(({ name }) => value[name]);
}

export function mapElements(value, change) {
  if (Array.isArray(value)) return value.map((each) => mapElements(each, change));
  return value ? change(value) : value;
}

function isRefused(entry, field) {
  return typeof exceptionOf(entry, field) === 'object';
}

/** Whether a struct has a refused member that cannot be left out. */
export function neverTravels(entry) {
  const isNeeded = (field) => field.kind === 'i32' || (field.required && !field.count && !entry.union);
  return entry.visible.some((field) => isRefused(entry, field) && isNeeded(field));
}

function tameException(entry, field, value) {
  const exception = exceptionOf(entry, field);
  if (exception === 'stays' || isRefused(entry, field)) value[field.name] = undefined;
  if (['callback', 'window', 'windowId'].includes(exception)) value[field.name] = NATIVE;
  if (['memory', 'filledMemory'].includes(exception)) value[field.name] = Uint8Array.of(1, 2, 3, 4);
  // Both enums of object types have this value.
  if (exception === 'hiddenHandle') value.objectType = ObjectType.BUFFER;
}

/** Changes a random struct into one that is not refused. */
function tame(entry, value) {
  for (const field of entry.visible) tameException(entry, field, value);
  for (const key of Object.keys(value.next ?? {})) {
    if (neverTravels(findStruct(key))) Reflect.deleteProperty(value.next, key);
  }
  if (entry.byName.has('descriptorUpdateTemplate')) value.descriptorUpdateTemplate = TEMPLATE;
  if (entry.name === 'DescriptorUpdateTemplateEntry') value.descriptorType = DescriptorType.STORAGE_IMAGE;
  if (entry.name === 'CopyMemoryToImageInfo') Object.assign(value, { flags: 0, dstImage: IMAGE });
  if (entry.name === 'CopyImageToMemoryInfo') Object.assign(value, { flags: 0, srcImage: IMAGE });
  for (const { name, shape, kind, least } of entry.visible) {
    if (least?.[0] !== 'geometries' || value[name] == null) continue;
    // The builds may have been replaced, and these need an element for each geometry.
    const enough = () => Array.from({ length: 4 }, () => (kind === 'struct' ? { primitiveCount: 3 } : 3));
    value[name] = shape === 'arrays' ? value[least[1]]?.map(enough) : enough();
  }
  if (entry.byName.has('memoryRowLength')) {
    value.imageExtent = { width: 1, height: 1, depth: 1 };
    value.imageSubresource = { aspectMask: 1, layerCount: 1 };
  }
}

/** For each struct that can be in a call, the shortest way there from a command. */
export function waysToStructs(commands) {
  const ways = new Map(commands.map((command) => [command, []]));
  for (const [owner, way] of ways) {
    for (const field of owner.visible) {
      const behind = field.shape === 'next' ? (owner.chain ?? []).map(findStruct) : [];
      if (field.kind === 'struct' && field.shape !== 'next') behind.push(structOf(field));
      for (const struct of behind) {
        if (!ways.has(struct) && !neverTravels(struct)) ways.set(struct, [...way, { owner, field, struct }]);
      }
    }
  }
  for (const command of commands) ways.delete(command);
  return ways;
}

/** The same seed gives the same calls, as `{ command, args }`. */
export function travellingCalls(seed) {
  const { values, between } = randomCalls(seed);

  function finish(command, value) {
    eachStruct(command, value, tame);
    return { command, args: inOrder(command, value) };
  }

  /** A random owner that holds `inner`. */
  function around({ owner, field, struct }, inner) {
    if (owner.union) return { [field.name]: inner };
    const isEmpty = (value) => field.shape !== 'next' && [value[field.name] ?? []].flat(2).length === 0;
    let value = values.struct(owner, 3);
    for (let tries = 0; tries < 20 && isEmpty(value); tries++) value = values.struct(owner, 3);
    if (isEmpty(value)) value[field.name] = [inner];
    if (field.shape === 'next') value.next = { [struct.name]: inner };
    else value[field.name] = mapElements(value[field.name], () => structuredClone(inner));
    if (field.selector) value[field.selector] = struct.byName.get(Object.keys(inner)[0]).selection?.[0] ?? -1;
    return value;
  }

  return {
    between,
    of: (command) => finish(command, values.struct(command)),
    along(way) {
      const value = way.reduceRight((inner, step) => around(step, inner), values.struct(way.at(-1).struct, 3));
      return finish(way[0].owner, value);
    },
  };
}
