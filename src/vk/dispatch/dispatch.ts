/** What lies beneath the layers of one library, instance or device. It binds each command at its first use. */
import type { Batch } from '../batch/batch.js';
import { batchOfDevice } from '../batch/batches.js';
import type { BatchingMode } from '../batch/modes.js';
import { allocationCallbacksAddress } from '../callbacks/allocation-callbacks.js';
import { addObstacle } from '../exit/obstacles.js';
import type * as vk from '../generated/types.js';
import { findCommand, type Command } from '../schema.js';
import { bindAsync, bindBatched, bindSync } from './call.js';
import { CommandFinder, type Enabled, type FinderOptions, type GpuSupport } from './command-finder.js';
import type { Callable } from './compile.js';
import type { Caller } from './exchange.js';
import { commandNotOnGpu, commandUnavailable } from './failures.js';
import { intercepts, type InterceptedTable } from './intercepts.js';
import type { Mappings } from './mappings.js';
import { announceTable, onlyRecords } from './other-tables.js';
import { Records } from './records.js';
import type { RemoteFinder } from './remote.js';
import { quickestMode } from './runtime-ffi.js';
import { TableLife } from './table-life.js';

export interface DispatchOptions extends FinderOptions {
  allocator: vk.AllocationCallbacks | undefined;
  /** Of the loader, if it was opened by us. */
  path: string | undefined;
  parent?: Dispatch;
  /** What the program asks for. */
  batching?: BatchingMode | undefined;
  /** Of a global table. */
  remoteOf?: RemoteFinder | undefined;
}

type ChildOptions = Enabled & { allocator?: vk.AllocationCallbacks | undefined; batching?: BatchingMode };

const handleTypes = { global: '', instance: 'Instance', device: 'Device' };

export class Dispatch implements Caller, InterceptedTable {
  readonly handle: bigint | null;
  allocator: bigint | null;
  readonly life: TableLife;
  readonly records = new Records();
  /** The batch that its `cmd…` calls are written to. */
  readonly batch: Batch | undefined;
  readonly queued: Batch | undefined;
  readonly #finder: CommandFinder;
  readonly #children = new Map<bigint, Dispatch>();
  readonly #bound = new Map<string, Callable>();

  constructor(readonly options: DispatchOptions) {
    const { handle, level, parent } = options;
    this.handle = handle;
    this.allocator = allocationCallbacksAddress(options.allocator);
    this.#finder = new CommandFinder(options, parent?.options);
    this.life = new TableLife(handleTypes[level], parent?.life);
    this.life.onEnd(() => this.#release());
    if (parent) parent.#children.set(handle!, this);
    if (level === 'device' && !this.isRemote) {
      this.batch = this.#openBatch(parent!);
      this.queued = batchOfDevice(handle!);
    }
  }

  /** A callback has to run inside the call that causes it, and on that thread. So a device that has one never batches. */
  #openBatch(instance: Dispatch): Batch | undefined {
    const { batches, callbacks } = instance.records;
    const hasAllocator = this.allocator !== null || instance.allocator !== null;
    if (!this.isOwn || hasAllocator || callbacks.has('Device', this.handle)) return undefined;
    const forced = this.#forcedBatching;
    return batches.open(this.handle!, forced ?? quickestMode(this.options.batching ?? 'off'), forced !== undefined);
  }

  get #forcedBatching(): BatchingMode | undefined {
    return this.options.parent?.records.created.get(this.handle!)?.forcedBatching;
  }

  /** Whether a command that a layer hooks is to leave the batch, so that it has been made when `next` returns. */
  get hooksLeaveBatch(): boolean {
    return this.batch !== undefined && this.#forcedBatching === undefined;
  }

  /** Whether its driver is in another process. */
  get isRemote(): boolean {
    return this.options.remote !== undefined;
  }

  /** Hands the driver the `cmd…` calls that have gathered. */
  flush(): void {
    this.batch?.flush();
    this.options.remote?.flush();
  }

  get destroyed(): boolean {
    return this.life.ended;
  }

  get mappings(): Mappings {
    return this.records.mappings;
  }

  assertIdle(): void {
    this.life.assertIdle();
  }

  onDestroy(step: () => void): void {
    this.life.onEnd(step);
  }

  /** The address of a command, if it is enabled. */
  find(command: Command): bigint | undefined {
    this.life.assertAlive(command.cName);
    return this.#finder.find(command);
  }

  /** A command as the driver has it, beneath every layer. */
  driver(name: string, async = false): Callable {
    const key = async ? `${name}Async` : name;
    if (!this.#bound.has(key)) this.#bound.set(key, this.#bind(findCommand(name)!, async));
    return this.#bound.get(key)!;
  }

  /** The same, but written to the batch, if there is one and the command can be. */
  batched(command: Command): Callable {
    const direct = this.driver(command.name);
    const address = this.batch && !this.destroyed ? this.find(command) : undefined;
    return address === undefined ? direct : bindBatched(command, address, this, this.batch!, direct);
  }

  /** Whether its instance or device was created through the parent table. */
  get isOwn(): boolean {
    return this.options.parent?.records.created.has(this.handle!) ?? false;
  }

  #bind(command: Command, async: boolean): Callable {
    const address = this.destroyed ? undefined : this.find(command);
    if (address === undefined) {
      const refuse = (): never => {
        this.life.assertAlive(command.cName);
        throw commandUnavailable(command);
      };
      return async ? async () => refuse() : refuse;
    }
    const isForeignDevice = this.options.level === 'device' && !this.isOwn;
    if (isForeignDevice && !onlyRecords(command.name)) announceTable(this.handle!, 'beyond-recording');
    const { remote } = this.options;
    if (async) return remote ? remote.bind(command, this, true) : bindAsync(command, address, this);
    const call = remote ? remote.bind(command, this, false) : bindSync(command, address, this);
    // A remote driver's own table chooses the name for each GPU.
    if (!remote && this.#finder.dependsOnGpu(command)) return this.#bindPerGpu(command, address, call);
    const intercept = intercepts[command.name];
    return intercept ? (intercept(this, call, command) as Callable) : call;
  }

  /** The loader aborts when a GPU is asked a question by a name from an extension that it lacks. */
  #bindPerGpu(command: Command, usualAddress: bigint, usualCall: Callable): Callable {
    const calls = new Map<bigint, Callable>();
    return (gpu, ...rest) => {
      // The call itself refuses what is no handle, and a table that is destroyed.
      const isHandle = typeof gpu === 'bigint' && gpu !== 0n;
      if (!isHandle || this.destroyed) return usualCall(gpu, ...rest);
      if (!calls.has(gpu)) {
        const address = this.#finder.findForGpu(command, this.#supportOf(gpu));
        if (!address) throw commandNotOnGpu(command);
        calls.set(gpu, address === usualAddress ? usualCall : bindSync(command, address, this));
      }
      return calls.get(gpu)!(gpu, ...rest);
    };
  }

  #supportOf(gpu: bigint): GpuSupport {
    const { apiVersion } = this.driver('getPhysicalDeviceProperties')(gpu) as vk.PhysicalDeviceProperties;
    const offers = (name: string): boolean => {
      const offered = this.driver('enumerateDeviceExtensionProperties')(gpu) as vk.ExtensionProperties[];
      return offered.some(({ extensionName }) => extensionName === name);
    };
    return { apiVersion, offers };
  }

  /** Runs a command that creates something with another allocator than the table's. */
  withAllocator<T>(allocator: vk.AllocationCallbacks | undefined, create: () => T): T {
    const own = this.allocator;
    this.allocator = allocationCallbacksAddress(allocator) ?? own;
    try {
      return create();
    } finally {
      this.allocator = own;
    }
  }

  loaderFor(command: Command, address: bigint): string | undefined {
    const foundByOwnName = this.#finder.askLoader(command.cName) === address;
    return foundByOwnName ? this.options.path : undefined;
  }

  discard(type: string, handle: bigint): void {
    if (type === 'Device') this.records.discarded.add(handle);
    try {
      if (type === 'Instance' || type === 'Device') this.child(handle, {}).driver(`destroy${type}`)();
      else if (type === 'DeviceMemory') this.driver('freeMemory')(handle);
      else this.driver(`destroy${type}`)(handle);
    } catch {
      // The error that made the object useless is the one to report.
    }
  }

  /** Runs the step that makes a new object usable, and destroys the object if that throws. */
  orDiscard<T>(type: string, handle: bigint, step: () => T): T {
    try {
      return step();
    } catch (error) {
      this.discard(type, handle);
      throw error;
    }
  }

  /** The dispatch of an instance of this library, or of a device of this instance. `given` counts the first time only. */
  child(handle: bigint, given: ChildOptions): Dispatch {
    const existing = this.#children.get(handle);
    if (existing) return existing;

    const known = this.records.created.get(handle);
    const physicalDevice = given.physicalDevice ?? known?.physicalDevice;
    const isInstance = this.options.level === 'global';
    let apiVersion = given.apiVersion ?? known?.apiVersion ?? this.options.apiVersion;
    if (physicalDevice) {
      const properties = this.driver('getPhysicalDeviceProperties')(physicalDevice) as vk.PhysicalDeviceProperties;
      apiVersion = Math.min(apiVersion ?? Infinity, properties.apiVersion);
    }
    const child = new Dispatch({
      level: isInstance ? 'instance' : 'device',
      handle,
      parent: this,
      remote: isInstance ? this.options.remoteOf?.(handle) : this.options.remote,
      path: this.options.path,
      apiVersion,
      physicalDevice,
      extensions: given.extensions ?? known?.extensions,
      batching: given.batching,
      allocator: given.allocator ?? this.options.allocator,
      getProcAddr: isInstance ? this.options.getProcAddr : this.#finder.askLoader('vkGetDeviceProcAddr')!,
    });
    // We would not learn of the end of a device from elsewhere.
    if (known?.physicalDevice && !this.isRemote && this.#isValidated(known.physicalDevice)) {
      child.onDestroy(addObstacle('validatedDevice'));
    }
    return child;
  }

  /** The loader answers with the layers that are active, whoever turned them on. */
  #isValidated(gpu: bigint): boolean {
    if (this.find(findCommand('enumerateDeviceLayerProperties')!) === undefined) return false;
    const layers = this.driver('enumerateDeviceLayerProperties')(gpu) as vk.LayerProperties[];
    return layers.some(({ layerName }) => layerName === 'VK_LAYER_KHRONOS_validation');
  }

  #release(): void {
    this.records.mappings.clear();
    this.records.callbacks.releaseAll();
    const { parent, level } = this.options;
    if (!parent) return;
    parent.records.batches.close(this.handle!);
    parent.#children.delete(this.handle!);
    parent.records.created.delete(this.handle!);
    parent.records.callbacks.release(handleTypes[level], this.handle);
  }
}
