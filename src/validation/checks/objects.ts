/** The objects that exist, and what became of those that no longer do. */
import { Fault } from '../../vk/marshal/check.js';
import { handles } from '../../vk/schema.js';
import { callSiteOf, formatCallSite } from '../call-site.js';

export interface Tracked {
  readonly type: string;
  readonly handle: bigint;
  /** The instance or device that it belongs to. An instance has none. */
  readonly owner: Tracked | undefined;
  /** What it goes with: its pool or swapchain, or else its owner. */
  readonly parent: Tracked | undefined;
  /** `created` has to be destroyed by the app, `retrieved` must not be, and `adopted` may be. */
  readonly origin: 'created' | 'retrieved' | 'adopted';
  readonly stack: Error;
  children?: Set<Tracked>;
  name?: string;
  /** What the rules need to remember about it. */
  facts?: Record<string, unknown>;
  end?: { stack: Error; with: Tracked | undefined };
}

/** So many destroyed objects are remembered, to tell a stale handle from an invented one. */
const MOST_REMEMBERED = 1024;

export function placeOf(stack: Error): string {
  const site = callSiteOf(stack);
  return site ? ` at ${formatCallSite(site)}` : '';
}

export function describeTracked({ type, handle, name }: Pick<Tracked, 'type' | 'handle' | 'name'>): string {
  const description = `Vk${type} 0x${handle.toString(16)}`;
  return name === undefined ? description : `${description} ${JSON.stringify(name)}`;
}

/** 'Device' or 'Instance': the nearest of them above a type. */
export function ownerTypeOf(type: string): string | undefined {
  const { parent } = handles[type]!;
  if (parent === undefined || parent === 'Device' || parent === 'Instance') return parent;
  return ownerTypeOf(parent);
}

/** A driver may give several swapchains the same images, and each has to keep its own. */
function isSameObject(known: Tracked, object: Tracked): boolean {
  if (known.type !== object.type || known.owner !== object.owner) return false;
  return object.origin === 'adopted' || known.parent === object.parent;
}

/** A table takes its own instance or device, the owner of that, and the objects of either. */
function isInScope(object: Tracked, scope: Tracked | undefined): boolean {
  if (scope === undefined) return true;
  if (object === scope || object.owner === scope) return true;
  return object === scope.owner || object.owner === scope.owner;
}

function destroyedFault(object: Tracked): Fault {
  const { stack, with: parent } = object.end!;
  const how = parent ? `was freed with its Vk${parent.type}` : 'was destroyed';
  const hint = `It was created${placeOf(object.stack)}.`;
  return new Fault(`${describeTracked(object)} ${how}${placeOf(stack)}`, '', 'object_destroyed', hint);
}

function unknownFault(type: string, handle: bigint): Fault {
  const adoptArguments = handles[type]!.parent === 'Instance' ? 'handle' : 'handle, device';
  const hint = `If another library or a worker made it, call instance.checks.adopt('${type}', ${adoptArguments}).`;
  return new Fault(`0x${handle.toString(16)} is not a Vk${type} that exists`, '', 'invalid_argument', hint);
}

export class Objects {
  /** Vulkan lets objects of different types, and even several of one type, share a non-dispatchable handle. */
  readonly #live = new Map<bigint, Tracked[]>();
  /** By type, handle and owner, the oldest first. */
  readonly #dead = new Map<string, Tracked>();

  add(object: Tracked): Tracked {
    const same = this.#live.get(object.handle) ?? [];
    if (object.origin !== 'created') {
      // An object may be retrieved or adopted any number of times.
      const known = same.find((other) => isSameObject(other, object));
      if (known) return known;
    }
    // The newest is found first: an older one may have been destroyed by another library.
    this.#live.set(object.handle, [object, ...same]);
    if (object.parent) {
      object.parent.children ??= new Set();
      object.parent.children.add(object);
    }
    return object;
  }

  /** `scope` is the instance or device whose table is being called. An instance's commands take no object of a device. */
  find(type: string, handle: bigint, scope: Tracked | undefined): Tracked | undefined {
    const same = this.#live.get(handle);
    if (same === undefined) return undefined;
    for (const object of same) {
      if (object.type === type && isInScope(object, scope)) return object;
    }
    return undefined;
  }

  /** All that share the handle. */
  findAll(type: string, handle: bigint, scope: Tracked | undefined): Tracked[] {
    const same = this.#live.get(handle) ?? [];
    return same.filter((object) => object.type === type && isInScope(object, scope));
  }

  /** The newest first. */
  #destroyed(handle: bigint): Tracked[] {
    return [...this.#dead.values()].filter((object) => object.handle === handle).reverse();
  }

  /** Why {@link find} found nothing. */
  fault(type: string, handle: bigint, scope: Tracked | undefined): Fault {
    const destroyed = this.#destroyed(handle);
    const own = destroyed.find((object) => object.type === type && isInScope(object, scope));
    if (own) return destroyedFault(own);
    const same = this.#live.get(handle) ?? [];
    const foreign = same.find((object) => object.type === type);
    if (foreign) {
      const owner = foreign.owner ?? foreign;
      return new Fault(
        `${describeTracked(foreign)}, created${placeOf(foreign.stack)}, belongs to another Vk${owner.type}`,
      );
    }
    const dead = destroyed.find((object) => object.type === type);
    if (dead) return destroyedFault(dead);
    const other = same[0] ?? destroyed[0];
    if (other) return new Fault(`expected a Vk${type}, got ${describeTracked(other)}, created${placeOf(other.stack)}`);
    return unknownFault(type, handle);
  }

  /** Whether a handle may be of an object that another library has just made, and that reuses the value. */
  mayBeForeign(type: string, handle: bigint): boolean {
    const live = this.#live.get(handle) ?? [];
    // An instance, a GPU or a device is an address, which nothing else shares.
    const neverShared = [type, 'Instance', 'PhysicalDevice', 'Device'];
    if (live.some((object) => neverShared.includes(object.type))) return false;
    const last = this.#destroyed(handle).find((object) => object.type === type);
    return last?.origin !== 'created';
  }

  removeChildren(object: Tracked, stack: Error): void {
    for (const child of object.children ?? []) this.remove(child, stack, object);
  }

  remove(object: Tracked, stack: Error, cause?: Tracked): void {
    this.removeChildren(object, stack);
    object.parent?.children?.delete(object);
    const rest = (this.#live.get(object.handle) ?? []).filter((other) => other !== object);
    if (rest.length > 0) this.#live.set(object.handle, rest);
    else this.#live.delete(object.handle);
    object.end = { stack, with: cause };
    this.#remember(object);
  }

  #remember(object: Tracked): void {
    const key = `${object.type} ${object.handle} ${object.owner?.handle}`;
    // A Map keeps the order of insertion, so deleting first makes this entry the newest.
    this.#dead.delete(key);
    this.#dead.set(key, object);
    if (this.#dead.size > MOST_REMEMBERED) {
      const [oldest] = this.#dead.keys();
      this.#dead.delete(oldest!);
    }
  }

  all(): Tracked[] {
    return [...this.#live.values()].flatMap((same) => same.toReversed());
  }
}
