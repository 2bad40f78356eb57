/** The state behind the tables of one library, instance or device. */
import type { TypeObject } from 'koffi';
import { koffi } from '../koffi.js';
import { invalidArgument, Location, objectDestroyed } from '../../errors/index.js';
import { alternatives, versionNamed } from '../condition.js';
import type * as vk from '../generated/types.js';
import { releaseCallbacks } from '../callbacks/registry.js';
import { cCommandName } from '../naming.js';
import { extensions, findCommand, type Command } from '../schema.js';
import type { CommandHeader } from '../schema-types.js';
import { allocationCallbacksAddress } from '../callbacks/allocation-callbacks.js';
import { bindAsync, bindSync, type Caller } from './call.js';
import type { Callable } from './compile.js';
import { commandUnavailable } from './failures.js';
import { intercepts } from './intercepts.js';
import { Mappings } from './mappings.js';

/** What an instance or device was created with. What is not known is taken to be enabled. */
export interface Enabled {
  apiVersion?: number | undefined;
  extensions?: readonly string[] | undefined;
  physicalDevice?: vk.PhysicalDevice | undefined;
}

export interface DispatchOptions extends Enabled {
  level: CommandHeader['level'];
  handle: bigint | null;
  /** vkGetInstanceProcAddr, or for a device vkGetDeviceProcAddr. */
  getProcAddr: bigint;
  allocator: vk.AllocationCallbacks | undefined;
  path: string | undefined;
  parent?: Dispatch;
}

const ownerTypes = { global: '', instance: 'Instance', device: 'Device' };
let getProcAddrType: TypeObject | undefined;

export class Dispatch implements Caller {
  readonly handle: bigint | null;
  allocator: bigint | null;
  readonly children = new Map<bigint, Dispatch>();
  /** How the instances or devices that were made through this table were made. */
  readonly created = new Map<bigint, Enabled>();
  readonly mappings = new Mappings();
  readonly deferred = new Map<bigint, () => void>();
  busy = 0;
  destroyed = false;
  private readonly procAddr: (handle: bigint | null, name: string) => bigint | null;
  private readonly bound = new Map<string, Callable>();
  private readonly found = new Map<Command, bigint | undefined>();
  private readonly callbacks = new Map<string, bigint[]>();
  private readonly destroySteps: (() => void)[] = [];

  constructor(readonly options: DispatchOptions) {
    this.handle = options.handle;
    this.allocator = allocationCallbacksAddress(options.allocator);
    getProcAddrType ??= koffi.proto('void *', ['void *', 'str']);
    this.procAddr = koffi.decode(options.getProcAddr, getProcAddrType) as typeof this.procAddr;
    options.parent?.children.set(options.handle!, this);
  }

  /** `offered` tells about device extensions, which an instance cannot enable but whose queries it has. */
  private meets(condition: string, offered: (extension: string) => boolean): boolean {
    const { apiVersion = Infinity, level, parent } = this.options;
    const has = (name: string): boolean => {
      const version = versionNamed(name);
      if (version !== undefined) return version <= apiVersion || level === 'global';
      const type = extensions[name]?.type;
      if (type === 'device' && level !== 'device') return offered(name);
      const owner = type === 'instance' && level === 'device' ? parent! : this;
      return type === undefined || (owner.options.extensions?.includes(name) ?? true);
    };
    return alternatives(condition).some((way) => way.every(has));
  }

  /** The loader hands out addresses for commands that are not enabled, and they crash, so the registry is asked first. */
  private lookUp(command: Command, offered: (extension: string) => boolean): bigint | undefined {
    for (const entry of command.names!) {
      const [name = '', condition = ''] = entry.split(':');
      const address = this.meets(condition, offered) && this.procAddr(this.handle, cCommandName(name));
      if (address) return address;
    }
    return undefined;
  }

  /** The address of a command, by whichever of its names is enabled. */
  find(command: Command): bigint | undefined {
    this.assertAlive(command.cName);
    if (command.name === 'getInstanceProcAddr' || command.name === 'getDeviceProcAddr') return this.options.getProcAddr;
    if (!this.found.has(command)) {
      this.found.set(
        command,
        this.lookUp(command, () => true),
      );
    }
    return this.found.get(command);
  }

  /** The loader aborts when a GPU is asked a question from an extension that it lacks. */
  private guardPerGpu(command: Command, call: Callable): Callable {
    const able = new Set<unknown>();
    return (gpu, ...rest) => {
      if (!able.has(gpu) && typeof gpu === 'bigint' && gpu !== 0n) {
        const list = this.driver('enumerateDeviceExtensionProperties')(gpu) as vk.ExtensionProperties[];
        const offered = (name: string): boolean => list.some(({ extensionName }) => extensionName === name);
        if (!this.lookUp(command, offered)) throw commandUnavailable(command, 'is not offered by this GPU');
        able.add(gpu);
      }
      return call(gpu, ...rest);
    };
  }

  private bind(command: Command, async: boolean): Callable {
    const address = this.destroyed ? undefined : this.find(command);
    if (address === undefined) {
      const refuse = (): never => {
        this.assertAlive(command.cName);
        throw commandUnavailable(command);
      };
      return async ? async () => refuse() : refuse;
    }
    if (async) return bindAsync(command, address, this);
    const call = bindSync(command, address, this);
    const perGpu = command.fields[0]!.ref === 'PhysicalDevice' && !this.lookUp(command, () => false);
    if (perGpu) return this.guardPerGpu(command, call);
    return (intercepts[command.name]?.(this, call, command.name) as Callable | undefined) ?? call;
  }

  /** A command as the driver has it, beneath every layer. */
  driver(name: string, async = false): Callable {
    const key = async ? `${name}Async` : name;
    if (!this.bound.has(key)) this.bound.set(key, this.bind(findCommand(name)!, async));
    return this.bound.get(key)!;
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

  loaderFor(command: Command): string | undefined {
    return this.procAddr(this.handle, command.cName) === this.find(command) ? this.options.path : undefined;
  }

  assertAlive(command: string): void {
    if (this.destroyed) {
      throw objectDestroyed(`Vk${ownerTypes[this.options.level]} of this table`, new Location(command));
    }
  }

  /** Another thread is inside the driver while an async call runs, and would crash if its device went away. */
  assertIdle(): void {
    if (this.busy > 0) {
      const what = `the Vk${ownerTypes[this.options.level]} cannot be destroyed while ${this.busy} of its async calls are under way`;
      throw invalidArgument(what, 'Await them first. Is an await missing, perhaps before submitAndWait?');
    }
    for (const child of this.children.values()) child.assertIdle();
  }

  completeDeferred(operation: bigint): void {
    const complete = this.deferred.get(operation);
    this.deferred.delete(operation);
    complete?.();
  }

  onDestroy(step: () => void): void {
    this.destroySteps.push(step);
  }

  holdCallbacks(type: string, handle: bigint, callbacks: bigint[]): void {
    this.callbacks.set(`${type} ${handle}`, callbacks);
  }

  releaseCallbacks(type: string, handle: bigint | null): void {
    releaseCallbacks(this.callbacks.get(`${type} ${handle}`) ?? []);
    this.callbacks.delete(`${type} ${handle}`);
  }

  discard(type: string, handle: bigint): void {
    try {
      if (type === 'Instance' || type === 'Device') {
        (this.children.get(handle) ?? this.child(handle, {})).driver(`destroy${type}`)();
      } else {
        this.driver(type === 'DeviceMemory' ? 'freeMemory' : `destroy${type}`)(handle);
      }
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

  /** The dispatch of an instance of this library, or of a device of this instance. */
  child(handle: bigint, given: Enabled & { allocator?: vk.AllocationCallbacks | undefined }): Dispatch {
    const known = this.created.get(handle);
    const physicalDevice = given.physicalDevice ?? known?.physicalDevice;
    const isInstance = this.options.level === 'global';
    let apiVersion = given.apiVersion ?? known?.apiVersion ?? this.options.apiVersion;
    if (physicalDevice) {
      const properties = this.driver('getPhysicalDeviceProperties')(physicalDevice) as vk.PhysicalDeviceProperties;
      apiVersion = Math.min(apiVersion ?? Infinity, properties.apiVersion);
    }
    return new Dispatch({
      level: isInstance ? 'instance' : 'device',
      handle,
      parent: this,
      path: this.options.path,
      apiVersion,
      physicalDevice,
      extensions: given.extensions ?? known?.extensions,
      allocator: given.allocator ?? this.options.allocator,
      getProcAddr: isInstance ? this.options.getProcAddr : this.procAddr(this.handle, 'vkGetDeviceProcAddr')!,
    });
  }

  /** Marks the tables as destroyed. The Vulkan object is gone by now. */
  destroy(): void {
    this.destroyed = true;
    for (const child of [...this.children.values()]) child.destroy();
    for (const step of this.destroySteps.splice(0)) step();
    this.mappings.clear();
    releaseCallbacks([...this.callbacks.values()].flat());
    this.callbacks.clear();
    const { parent, level } = this.options;
    parent?.children.delete(this.handle!);
    parent?.created.delete(this.handle!);
    parent?.releaseCallbacks(ownerTypes[level], this.handle);
  }
}
