/** Raw handles that are destroyed like our own objects. */
import { expectValue, oneOf } from '../../errors/arguments.js';
import { describeValue, invalidArgument } from '../../errors/index.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import { Lifetime } from '../../vk/lifetime.js';
import type * as vk from '../../vk/namespace.js';
import { findCommand, handles } from '../../vk/schema.js';

/** The types of handle that {@link Device.own} takes: those that the device destroys one by one. */
export type OwnableName =
  | 'DeviceMemory'
  | { [Name in vk.HandleName]: `destroy${Name}` extends keyof DeviceTable ? Name : never }[Exclude<
      vk.HandleName,
      'Device'
    >];

function destroyerOf(type: string): string {
  return type === 'DeviceMemory' ? 'freeMemory' : `destroy${type}`;
}

function isOwnable(type: string): boolean {
  return type !== 'Device' && findCommand(destroyerOf(type))?.level === 'device';
}

function checkType(type: string): void {
  if (type === 'CommandBuffer' || type === 'DescriptorSet') {
    throw invalidArgument(`own: a Vk${type} belongs to its pool`, 'Own the pool.');
  }
  if (typeof type === 'string' && isOwnable(type)) return;
  const names = Object.keys(handles).filter(isOwnable);
  expectValue(type, oneOf(names, "the type of one of a device's objects, such as 'Sampler'"), 'own: type');
}

/** A raw handle with an owner, from {@link Device.own}. */
export class Owned<Type extends OwnableName = OwnableName> {
  /** The raw handle. */
  readonly handle: vk.Handle<Type>;
  readonly #lifetime: Lifetime;

  /** @internal */
  constructor(table: DeviceTable, parent: Lifetime, type: Type, handle: vk.Handle<Type>) {
    checkType(type);
    if (typeof handle !== 'bigint' || handle === 0n) {
      throw invalidArgument(`own: expected a Vk${type}, got ${describeValue(handle)}`);
    }
    // All of these commands have one shape, so one stands for the rest.
    const destroyer = destroyerOf(type) as 'destroyFence';
    if (!table.has(destroyer)) {
      throw invalidArgument(`own: the device has no ${destroyer}`, 'Is the type right, and the handle of this device?');
    }
    this.handle = handle;
    this.#lifetime = new Lifetime(`Vk${type}`).within(parent);
    this.#lifetime.defer(() => table[destroyer](handle as bigint as vk.Fence));
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.#lifetime.ended;
  }

  /** Destroys the object, which the GPU must be done with. A second call does nothing. */
  destroy(): void {
    this.#lifetime.end();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
