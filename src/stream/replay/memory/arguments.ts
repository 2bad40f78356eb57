/** Finds, in the arguments of any command, the untyped data that may hold addresses and the memory handles we invented. */
import { FieldSearch } from '../../../offscreen/field-search.js';
import { wrapHooks } from '../../../offscreen/wrap-hooks.js';
import type { Hooks } from '../../../vk/dispatch/layer.js';
import { bytesOf, isHostMemory } from '../../../vk/marshal/host-memory.js';
import type * as vk from '../../../vk/namespace.js';
import { findCommand, findStruct } from '../../../vk/schema.js';
import { ADDRESS_BYTES, ADDRESS_STEP, type Addresses } from './addresses.js';
import { cannotReplay } from './refusals.js';

/** The members and parameters whose bytes a shader can read. */
const SHADER_DATA = [
  ['cmdPushConstants', 'values'],
  ['cmdUpdateBuffer', 'data'],
  ['cmdUpdateMemoryKHR', 'data'],
  ['PushConstantsInfo', 'values'],
  ['HostAddressRangeConstEXT', 'address'],
  ['WriteDescriptorSetInlineUniformBlock', 'data'],
] as const;

/** These only label an allocation or give a hint about it, so nothing is lost without them. */
const DISPENSABLE = [
  'debugMarkerSetObjectNameEXT',
  'debugMarkerSetObjectTagEXT',
  'getDeviceMemoryCommitment',
  'getDeviceMemoryOpaqueCaptureAddress',
  'getPrivateData',
  'setDebugUtilsObjectNameEXT',
  'setDebugUtilsObjectTagEXT',
  'setDeviceMemoryPriorityEXT',
  'setPrivateData',
];

/** An address may be two 32-bit constants that do not lie side by side, so they are searched in the order of their ids. */
function translateConstants(info: vk.SpecializationInfo, addresses: Addresses): vk.SpecializationInfo {
  if (!info.data) return info;
  const data = new Uint8Array(bytesOf(info.data));
  const constants = (info.mapEntries ?? [])
    .toSorted((a, b) => (a.constantID ?? 0) - (b.constantID ?? 0))
    .map(({ offset = 0, size = 0 }) => data.subarray(offset, offset + Number(size)))
    .filter(({ length }) => length === ADDRESS_STEP || length === ADDRESS_BYTES);
  const translated = addresses.translate(Buffer.concat(constants), 'specialization constants');
  let offset = 0;
  for (const constant of constants) {
    constant.set(translated.subarray(offset, offset + constant.length));
    offset += constant.length;
  }
  return { ...info, data };
}

export function withTranslatedData(hooks: Hooks, addresses: Addresses): Hooks {
  const fields = SHADER_DATA.map(([owner, name]) => (findCommand(owner) ?? findStruct(owner))!.byName.get(name));
  const search = new FieldSearch((field) => field.ref === 'SpecializationInfo' || fields.includes(field));
  return wrapHooks(hooks, search, (command, hook) => {
    function translate(value: unknown): unknown {
      if (isHostMemory(value)) return addresses.translate(bytesOf(value), `the data of ${command.cName}`);
      return value && translateConstants(value, addresses);
    }
    return (next, ...args) => hook(next, ...(addresses.isEmpty ? args : search.rewrite(command, args, translate)));
  });
}

/** The same hooks, but a call that would give the driver an invented handle is left out or refused. */
export function withoutInventedMemory(hooks: Hooks, isInvented: (handle: unknown) => boolean): Hooks {
  const search = new FieldSearch(({ kind, ref, name }) => {
    return ref === 'DeviceMemory' || (kind === 'u64' && (name === 'objectHandle' || name === 'object'));
  });
  return wrapHooks(hooks, search, (command, hook) => (next, ...args) => {
    function toDriver(...passed: unknown[]): unknown {
      if (!search.values(command, passed).some(isInvented)) return next(...passed);
      if (DISPENSABLE.includes(command.name)) return command.name.startsWith('get') ? 0n : undefined;
      throw cannotReplay(`${command.cName} uses memory in a way that only the traced GPU can repeat`);
    }
    return hook(toDriver, ...args);
  });
}
