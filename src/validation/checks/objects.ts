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
  return `Vk${type} 0x${handle.toString(16)}${name === undefined ? '' : ` ${JSON.stringify(name)}`}`;
}

export class Objects {
  /** Vulkan lets objects of different types, and even several of one type, share a non-dispatchable handle. */
  private readonly live = new Map<bigint, Tracked[]>();
  private readonly dead = new Map<bigint, Tracked>();

  add(object: Tracked): Tracked {
    const same = this.live.get(object.handle) ?? [];
    const known =
      object.origin === 'created'
        ? undefined
        : same.find(({ type, owner }) => type === object.type && owner === object.owner);
    if (known) return known;
    this.live.set(object.handle, [...same, object]);
    if (object.parent) (object.parent.children ??= new Set()).add(object);
    return object;
  }

  /** `scope` is the instance or device whose table is being called. An instance's commands take no object of a device. */
  find(type: string, handle: bigint, scope: Tracked | undefined): Tracked | undefined {
    const same = this.live.get(handle);
    if (same === undefined) return undefined;
    for (const object of same) {
      if (object.type !== type) continue;
      if (
        scope === undefined ||
        object === scope ||
        object.owner === scope ||
        object.owner === scope.owner ||
        object === scope.owner
      ) {
        return object;
      }
    }
    return undefined;
  }

  /** Why {@link find} found nothing. */
  fault(type: string, handle: bigint): Fault {
    const same = this.live.get(handle) ?? [];
    const foreign = same.find((object) => object.type === type);
    if (foreign) {
      const owner = foreign.owner ?? foreign;
      return new Fault(
        `${describeTracked(foreign)}, created${placeOf(foreign.stack)}, belongs to another Vk${owner.type}`,
      );
    }
    const dead = this.dead.get(handle);
    if (dead?.type === type) {
      const how = dead.end!.with ? `was freed with its Vk${dead.end!.with.type}` : 'was destroyed';
      return new Fault(
        `${describeTracked(dead)} ${how}${placeOf(dead.end!.stack)}`,
        '',
        'object_destroyed',
        `It was created${placeOf(dead.stack)}.`,
      );
    }
    const other = same[0] ?? dead;
    if (other) return new Fault(`expected a Vk${type}, got ${describeTracked(other)}, created${placeOf(other.stack)}`);
    const hint = `If another library or a worker made it, call instance.checks.adopt('${type}', handle${handles[type]!.parent === 'Instance' ? '' : ', device'}).`;
    return new Fault(`0x${handle.toString(16)} is not a Vk${type} that exists`, '', 'invalid_argument', hint);
  }

  isKnown(handle: bigint): boolean {
    return this.live.has(handle) || this.dead.has(handle);
  }

  removeChildren(object: Tracked, stack: Error): void {
    for (const child of object.children ?? []) this.remove(child, stack, object);
  }

  remove(object: Tracked, stack: Error, cause?: Tracked): void {
    this.removeChildren(object, stack);
    object.parent?.children?.delete(object);
    const rest = (this.live.get(object.handle) ?? []).filter((other) => other !== object);
    if (rest.length > 0) this.live.set(object.handle, rest);
    else this.live.delete(object.handle);
    object.end = { stack, with: cause };
    this.dead.delete(object.handle);
    this.dead.set(object.handle, object);
    if (this.dead.size > MOST_REMEMBERED) this.dead.delete(this.dead.keys().next().value!);
  }

  all(): Tracked[] {
    return [...this.live.values()].flat();
  }
}
