/** Making tables: for the library, and for instances and devices, whoever created them. */
import { describeValue, invalidArgument, type Result } from '../../errors/index.js';
import { watchExit } from '../exit/watch.js';
import type * as vk from '../generated/types.js';
import { findLibrary, type VulkanSource } from '../library.js';
import { Dispatch, type DispatchOptions } from './dispatch.js';
import type { DeviceLayerContext, InstanceLayerContext, Layer } from './layer.js';
import { announceTable } from './other-tables.js';
import type { RemoteFinder } from './remote.js';
import { Level } from './stack.js';
import type { DeviceTable, GlobalTable, InstanceTable } from './table-types.js';

/** Options of {@link loadVulkan}. They pass on to every table made from its result. */
export interface LoadOptions {
  /** A loader's path, or a `vkGetInstanceProcAddr`. The default is `VKSTRAP_VULKAN_LIBRARY`, else the system's loader. */
  library?: VulkanSource | undefined;
  /** Passed to every command that takes an allocator. */
  allocator?: vk.AllocationCallbacks | undefined;
  /** The first is nearest to the app. */
  layers?: readonly Layer[] | undefined;
}

/**
 * How an instance or device was created, for one that was not created through the parent table.
 * With these, a command that is not enabled throws; without them only the loader can tell.
 */
export interface TableOptions {
  /** The version that the instance asked for. */
  apiVersion?: number | undefined;
  /** The extensions that were enabled. */
  extensions?: readonly string[] | undefined;
  /** Passed to every command that takes an allocator. The default is the parent table's. */
  allocator?: vk.AllocationCallbacks | undefined;
}

/** Options of {@link createDeviceTable}. */
export interface DeviceTableOptions extends TableOptions {
  /** The GPU that the device was made from. */
  physicalDevice?: vk.PhysicalDevice | undefined;
}

/** @internal What lies beneath a global table. */
export type Foundation = Pick<DispatchOptions, 'getProcAddr' | 'path' | 'remote' | 'remoteOf'>;

/** @internal */
export function findNative(library: VulkanSource | undefined, remoteOf?: RemoteFinder): Result<Foundation> {
  return findLibrary(library).map(({ getInstanceProcAddr, path }) => ({
    getProcAddr: getInstanceProcAddr,
    path,
    remoteOf,
  }));
}

/** @internal The global table, with exactly these layers. `find` gives what is beneath them. */
export function globalTable(
  { allocator, layers = [] }: LoadOptions,
  find: () => Result<Foundation>,
): Result<GlobalTable> {
  for (const layer of layers) {
    if (typeof layer?.name !== 'string') {
      throw invalidArgument(`expected a layer with a name, got ${describeValue(layer)}`);
    }
  }
  return find().map((foundation) => {
    watchExit();
    const dispatch = new Dispatch({ level: 'global', handle: null, allocator, ...foundation });
    let top = new Level(dispatch);
    for (const layer of layers.toReversed()) top = new Level(dispatch, top, layer);
    return top.table as GlobalTable;
  });
}

/** @internal The global table of a native loader, whatever the variables ask for. */
export function loadVulkan(options: LoadOptions = {}): Result<GlobalTable> {
  return globalTable(options, () => findNative(options.library));
}

/** A handle has one table, so that destroying it ends every use. */
const tables = new WeakMap<Dispatch, object>();

/** @internal The live instances that were created through our tables, for when one comes back as a raw handle. */
export const ownInstances = new Map<bigint, InstanceTable>();

/** @internal Layers that must see every object being made, and so stay off an instance or device from elsewhere. */
export const forOwnHandlesOnly = new WeakSet<Layer>();

/** Puts the layer of `parent` on top of `below`, and tells it of the new instance or device. */
function addLayer(below: Level, parent: Level): Level {
  const { dispatch } = below;
  const layer = parent.layer!;
  const { level, extensions = [], physicalDevice } = dispatch.options;
  const common = { handle: dispatch.handle, vk: below.table, extensions };
  if (level === 'instance') {
    const context = common as InstanceLayerContext;
    return new Level(dispatch, below, layer, layer.forInstance?.(context), context);
  }
  const context = { ...common, physicalDevice, instance: parent.context } as DeviceLayerContext;
  return new Level(dispatch, below, layer, layer.forDevice?.(context), context);
}

function childTable(parent: Level, handle: bigint, options: DeviceTableOptions): object {
  const isInstance = parent.dispatch.options.level === 'global';
  const maker = isInstance ? 'createInstanceTable' : 'createDeviceTable';
  if (typeof handle !== 'bigint' || handle === 0n) {
    throw invalidArgument(`${maker}: expected a handle, got ${describeValue(handle)}`);
  }
  parent.dispatch.life.assertAlive(maker);
  const dispatch = parent.dispatch.child(handle, options);
  if (tables.has(dispatch)) return tables.get(dispatch)!;
  let level = new Level(dispatch);
  const { isOwn } = dispatch;
  if (!isInstance && !isOwn) announceTable(handle, 'any');
  for (const parentLevel of parent.layered()) {
    if (isOwn || !forOwnHandlesOnly.has(parentLevel.layer!)) level = addLayer(level, parentLevel);
  }
  tables.set(dispatch, level.table);
  if (isInstance && isOwn) {
    ownInstances.set(handle, level.table as InstanceTable);
    dispatch.onDestroy(() => ownInstances.delete(handle));
  }
  return level.table;
}

/**
 * The commands of an instance, whoever created it.
 * @throws `invalid_argument` if the handle is null, or `vulkan` is not a table from {@link loadVulkan}.
 * @example
 * ```ts
 * const vulkan = loadVulkan().unwrap();
 * const table = createInstanceTable(vulkan, vulkan.createInstance({}));
 * ```
 */
export function createInstanceTable(
  vulkan: GlobalTable,
  instance: vk.Instance,
  options: TableOptions = {},
): InstanceTable {
  return childTable(Level.of(vulkan, 'global'), instance, options) as InstanceTable;
}

/**
 * The commands of a device, whoever created it.
 * @throws `invalid_argument` if the handle is null, or `instance` is not an instance's table. `object_destroyed` if the
 * instance has been destroyed.
 * @example
 * ```ts
 * const queueCreateInfos = [{ queueFamilyIndex: 0, queuePriorities: [1] }];
 * const table = createDeviceTable(instance.vk, instance.vk.createDevice(gpu.handle, { queueCreateInfos }));
 * ```
 */
export function createDeviceTable(
  instance: InstanceTable,
  device: vk.Device,
  options: DeviceTableOptions = {},
): DeviceTable {
  return childTable(Level.of(instance, 'instance'), device, options) as DeviceTable;
}

/** @internal The state behind a table. */
export function dispatchOf(table: object, kind: 'global' | 'instance' | 'device'): Dispatch {
  return Level.of(table, kind).dispatch;
}
