/** The few commands that a table has to know about, beneath every layer: what was enabled, mapped and destroyed. */
import { forcedMode } from '../batch/modes.js';
import { unstoppably } from '../callbacks/relay.js';
import { API_VERSION_1_0 } from '../generated/constants.js';
import { Result } from '../generated/enums.js';
import type * as vk from '../generated/types.js';
import { Checker, located } from '../marshal/check.js';
import { findCommand, type Command } from '../schema.js';
import type { Callable } from './compile.js';
import type { Records } from './records.js';
import type { TableLife } from './table-life.js';

/** What an intercept needs of its table. */
export interface InterceptedTable {
  readonly life: TableLife;
  readonly records: Records;
  find(command: Command): bigint | undefined;
  driver(name: string): Callable;
}

/** Gives the function that takes the place of `call`. */
type Intercept = (table: InterceptedTable, call: Callable, command: Command) => (...args: never[]) => unknown;
type Size = number | bigint | undefined;

/** For an intercept that reads its arguments before the call has had the chance to refuse them. */
function check(command: Command, args: unknown[]): void {
  try {
    new Checker().arguments(command, args);
  } catch (error) {
    throw located(error, command.cName);
  }
}

function destroyTable({ life, records }: InterceptedTable, call: Callable, command: Command): () => void {
  return () => {
    life.assertAlive(command.cName);
    life.assertIdle();
    records.batches.flush();
    try {
      // The loader frees its part even if the layer skips the call, and may unload a driver whose threads still run.
      unstoppably(call);
    } finally {
      life.end();
    }
  };
}

function createMessenger(type: string): Intercept {
  return (table, call) =>
    (...args: unknown[]) => {
      const { batches, callbacks } = table.records;
      batches.flush();
      const handle = call(...args) as bigint;
      batches.addMessenger(`${type} ${handle}`, { callsJavaScript: callbacks.has(type, handle) });
      return handle;
    };
}

function destroyMessenger(type: string): Intercept {
  return (table, call, command) => (handle: bigint) => {
    check(command, [handle]);
    table.records.batches.flush();
    try {
      call(handle);
    } finally {
      table.records.callbacks.release(type, handle);
      table.records.batches.removeMessenger(`${type} ${handle}`);
    }
  };
}

function instanceVersion(table: InterceptedTable, { applicationInfo }: vk.InstanceCreateInfo): number {
  // Only a loader of 1.1 or later has this command.
  if (table.find(findCommand('enumerateInstanceVersion')!) === undefined) return API_VERSION_1_0;
  return applicationInfo?.apiVersion || API_VERSION_1_0;
}

function map(
  table: InterceptedTable,
  { cName }: Command,
  range: { memory: bigint; offset?: Size; size?: Size },
  call: () => unknown,
): ArrayBuffer {
  table.life.assertAlive(cName);
  const { memory } = range;
  const offset = BigInt(range.offset ?? 0);
  const size = BigInt(range.size ?? 0);
  const undo = (): unknown => table.driver('unmapMemory')(memory);
  return table.records.mappings.map(cName, memory, offset, size, call as () => bigint, undo);
}

export const intercepts: Partial<Record<string, Intercept>> = {
  createInstance: (table, call) => (info: vk.InstanceCreateInfo) => {
    const handle = call(info) as bigint;
    const extensions = [...(info.enabledExtensionNames ?? [])];
    table.records.created.set(handle, { apiVersion: instanceVersion(table, info), extensions });
    return handle;
  },
  createDevice: (table, call) => (physicalDevice: vk.PhysicalDevice, info: vk.DeviceCreateInfo) => {
    const forcedBatching = forcedMode();
    const handle = call(physicalDevice, info) as bigint;
    const extensions = [...(info.enabledExtensionNames ?? [])];
    table.records.discarded.delete(handle);
    table.records.created.set(handle, { physicalDevice, extensions, forcedBatching });
    return handle;
  },
  destroyInstance: destroyTable,
  destroyDevice: destroyTable,
  createDebugUtilsMessengerEXT: createMessenger('DebugUtilsMessengerEXT'),
  createDebugReportCallbackEXT: createMessenger('DebugReportCallbackEXT'),
  destroyDebugUtilsMessengerEXT: destroyMessenger('DebugUtilsMessengerEXT'),
  destroyDebugReportCallbackEXT: destroyMessenger('DebugReportCallbackEXT'),

  getDeferredOperationResultKHR: (table, call) => (operation: bigint) => {
    let result;
    try {
      result = call(operation);
      return result;
    } finally {
      // It is over, also when it has failed.
      if (result !== Result.NOT_READY) table.records.completeDeferred(operation);
    }
  },
  destroyDeferredOperationKHR: (table, call) => (operation: bigint) => {
    call(operation);
    table.records.completeDeferred(operation);
  },

  allocateMemory: (table, call) => (info: vk.MemoryAllocateInfo) => {
    const { mappings } = table.records;
    const memory = call(info) as bigint;
    // A worker or another library may have freed an allocation that had this handle.
    mappings.forget(memory);
    mappings.typeIndices.set(memory, info.memoryTypeIndex ?? 0);
    // Imported memory may have a size of 0 here, and a real one that only the driver knows.
    if (info.allocationSize) mappings.sizes.set(memory, BigInt(info.allocationSize));
    const imported = info.next?.ImportMemoryHostPointerInfoEXT?.hostPointer;
    if (imported) mappings.imported.set(memory, imported);
    return memory;
  },
  freeMemory: (table, call, command) => (memory: bigint) => {
    const { mappings } = table.records;
    mappings.assertNotReserved(command.cName, memory);
    mappings.forget(memory);
    call(memory);
    mappings.imported.delete(memory);
  },
  mapMemory: (table, call, command) => (memory: bigint, offset: Size, size: Size, flags: unknown) => {
    check(command, [memory, offset, size, flags]);
    return map(table, command, { memory, offset, size }, () => call(memory, offset, size, flags));
  },
  mapMemory2: (table, call, command) => (info: vk.MemoryMapInfo) => {
    check(command, [info]);
    return map(table, command, info, () => call(info));
  },
  unmapMemory: (table, call, command) => (memory: bigint) => {
    table.records.mappings.assertNotReserved(command.cName, memory);
    table.records.mappings.unmap(memory);
    call(memory);
  },
  unmapMemory2: (table, call, command) => (info: vk.MemoryUnmapInfo) => {
    check(command, [info]);
    table.records.mappings.assertNotReserved(command.cName, info.memory);
    table.records.mappings.unmap(info.memory);
    call(info);
  },
};
