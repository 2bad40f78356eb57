import { expectFunction, expectObject, expectOneOf } from '../../errors/arguments.js';
import { describeValue, invalidArgument } from '../../errors/index.js';
import type { DeviceLayerContext, Hooks, InstanceLayerContext, Layer } from '../../vk/dispatch/layer.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import type * as vk from '../../vk/namespace.js';
import { handles } from '../../vk/schema.js';
import { callSiteOf, captureStack, formatCallSite, type CallSite } from '../call-site.js';
import { formatMessage } from '../format.js';
import { colorsFor } from '../log.js';
import type { DebugMessage } from '../message.js';
import { expectIdle } from './command-buffers/in-use.js';
import { Findings } from './findings.js';
import { checkingHooks } from './hooks.js';
import { leakedBy, leakMessage } from './leaks.js';
import { Objects, ownerTypeOf, type Tracked } from './objects.js';

/** An object that exists. */
export interface LiveObject {
  /** Its type, without the `Vk`. */
  readonly type: vk.HandleName;
  /** Its handle. */
  readonly handle: bigint;
  /** The name that the app gave it. */
  readonly name: string | undefined;
  /** Where the app's code created it, or first got it. */
  readonly createdAt: CallSite | undefined;
}

/** Options of {@link ChecksLayer}. */
export interface ChecksOptions {
  /** Gets the report when a device or instance is destroyed before its objects. The default is to print it. */
  onLeak?: ((message: DebugMessage) => void) | undefined;
  /** Gets the errors and warnings about calls that are let through. The default is to print each once. */
  onMessage?: ((message: DebugMessage) => void) | undefined;
}

export function printMessage(message: DebugMessage): void {
  process.stderr.write(formatMessage(message, colorsFor(process.stderr)));
}

/** A mistake in a frame is made again in every frame. */
export function printingEachOnce(): (message: DebugMessage) => void {
  const printed = new Set<string>();
  return (message) => {
    const key = `${message.id} ${message.callSite && formatCallSite(message.callSite)}`;
    if (printed.has(key)) return;
    printed.add(key);
    printMessage(message);
  };
}

/** The loader lists the layers that are active, also those that the environment asked for. */
function isUnderKhronosLayer({ instance, physicalDevice }: DeviceLayerContext): boolean {
  if (!physicalDevice || !instance.vk.has('enumerateDeviceLayerProperties')) return false;
  const layers = instance.vk.enumerateDeviceLayerProperties(physicalDevice);
  return layers.some(({ layerName }) => layerName === 'VK_LAYER_KHRONOS_validation');
}

/**
 * The layer that turns mistakes into exceptions before the driver sees them: wrong arguments, and handles that are
 * invented, destroyed, of another type or of another device. Asking for validation layers puts one in `Instance.checks`.
 * @example
 * ```ts
 * const checks = new ChecksLayer();
 * const vulkan = loadVulkan({ layers: [checks] }).unwrap();
 * ```
 */
export class ChecksLayer implements Layer {
  /** `'checks'`. */
  readonly name = 'checks';
  readonly #objects = new Objects();
  /** The instances and devices. */
  readonly #scopes = new Set<Tracked>();
  readonly #onLeak: (message: DebugMessage) => void;
  readonly #onMessage: (message: DebugMessage) => void;
  /** @internal Has later devices report errors under the Khronos layer too, which is how a false alarm is found. */
  repeatsKhronos = false;
  /** @internal */
  readonly hooks = checkingHooks(this.#objects, undefined);

  constructor(options: ChecksOptions = {}) {
    const { onLeak, onMessage } = expectObject(options, 'ChecksLayer', ['onLeak', 'onMessage']);
    this.#onMessage = expectFunction(onMessage ?? printingEachOnce(), 'onMessage');
    this.#onLeak = expectFunction(onLeak ?? printMessage, 'onLeak');
  }

  #track(type: string, handle: bigint, owner: Tracked | undefined): Tracked {
    return this.#objects.add({ type, handle, owner, parent: owner, origin: 'adopted', stack: captureStack() });
  }

  /** `table` is the one beneath this layer. It stays alive when it refuses to be destroyed, and so do the objects. */
  #destroying(scope: Tracked, table: object, kind: 'instance' | 'device'): (next: () => void) => void {
    this.#scopes.add(scope);
    dispatchOf(table, kind).onDestroy(() => this.#scopes.delete(scope));
    return (next) => {
      dispatchOf(table, kind).assertIdle();
      const { discarded } = dispatchOf(table, kind).records;
      const leaked = leakedBy(scope).filter(({ type, handle }) => type !== 'Device' || !discarded.has(handle));
      if (kind === 'device') expectIdle(scope);
      try {
        if (leaked.length > 0) this.#onLeak(leakMessage(scope, leaked));
      } finally {
        this.#objects.remove(scope, captureStack());
        next();
      }
    };
  }

  /** @internal */
  forInstance({ handle, vk: table }: InstanceLayerContext): Hooks {
    const scope = this.#track('Instance', handle, undefined);
    return { ...checkingHooks(this.#objects, scope), destroyInstance: this.#destroying(scope, table, 'instance') };
  }

  /** @internal */
  forDevice(layer: DeviceLayerContext): Hooks {
    const { handle, vk: table, instance, physicalDevice } = layer;
    const owner = this.#objects.find('Instance', instance.handle, undefined);
    const scope = this.#track('Device', handle, owner);
    const gpu = physicalDevice && {
      memoryTypes: instance.vk.getPhysicalDeviceMemoryProperties(physicalDevice).memoryTypes.length,
      families: instance.vk.getPhysicalDeviceQueueFamilyProperties(physicalDevice).length,
    };
    const findings = new Findings(this.#onMessage, !this.repeatsKhronos && isUnderKhronosLayer(layer));
    const hooks = checkingHooks(this.#objects, scope, { layer, findings, gpu });
    return { ...hooks, destroyDevice: this.#destroying(scope, table, 'device') };
  }

  /**
   * Makes known an object that another library or a worker created. It is never reported as a leak.
   * `owner` is its device, or for a surface its instance, and may be left out when there is only one.
   * @throws `invalid_argument` if the owner is not known, or is left out when there are several.
   * @example
   * ```ts
   * instance.checks?.adopt('Buffer', buffer, device);
   * ```
   */
  adopt<Type extends vk.HandleName>(
    type: Type,
    handle: NoInfer<vk.Handle<Type>>,
    owner?: { handle: bigint } | vk.Device | vk.Instance,
  ): void {
    expectOneOf<string>(type, Object.keys(handles), 'adopt: type');
    if (typeof handle !== 'bigint' || handle === 0n) {
      throw invalidArgument(`adopt: expected a handle, got ${describeValue(handle)}`);
    }
    const ownerType = ownerTypeOf(type);
    const given = typeof owner === 'object' ? owner.handle : owner;
    let owners = [...this.#scopes].filter((scope) => scope.type === ownerType);
    if (given != null) owners = owners.filter((scope) => scope.handle === given);
    if (owners.length !== 1) {
      throw invalidArgument(`adopt: give the Vk${ownerType ?? 'Instance'} that the Vk${type} belongs to`);
    }
    this.#track(type, handle, owners[0]);
  }

  /** @internal A raw surface that is given to a builder comes from elsewhere as a rule. */
  adoptSurface(surface: vk.SurfaceKHR, instance: vk.Instance): void {
    if (this.#objects.mayBeForeign('SurfaceKHR', surface)) this.adopt('SurfaceKHR', surface, instance);
  }

  /** The objects that exist, or those of one type. */
  listObjects(type?: vk.HandleName): LiveObject[] {
    if (type !== undefined) expectOneOf<string>(type, Object.keys(handles), 'listObjects: type');
    const chosen = this.#objects.all().filter((object) => type === undefined || object.type === type);
    return chosen.map(({ type, handle, name, stack }) => ({
      type: type as vk.HandleName,
      handle,
      name,
      createdAt: callSiteOf(stack),
    }));
  }

  /** How many objects of each type exist. */
  countObjects(): { [Type in vk.HandleName]?: number } {
    const counts: Record<string, number> = {};
    for (const { type } of this.#objects.all()) counts[type] = (counts[type] ?? 0) + 1;
    return counts;
  }
}
