import { koffi } from '../koffi.js';
import type * as vk from '../generated/types.js';
import { releaseCallbacks } from './registry.js';
import { Checker, located } from '../marshal/check.js';
import { encoderOf } from '../marshal/encode.js';
import { bytesOf } from '../marshal/host-memory.js';
import { Chunk } from '../marshal/arena.js';
import { subscribe } from './relay.js';
import { findStruct } from '../schema.js';

const encoded = new WeakMap<object, { memory: Chunk; address: bigint | null }>();
const unused = new FinalizationRegistry((release: () => void) => release());

/**
 * Mesa frees from its queue thread while we wait for that thread, which would hang a callback of ours.
 * A free needs no answer, so it goes through the relay and reaches the user's function when the call has returned.
 */
function withRelayedFree(allocator: vk.AllocationCallbacks): { struct: vk.AllocationCallbacks; close?: () => void } {
  const { pfnFree, userData, pfnAllocation, pfnReallocation, pfnInternalAllocation, pfnInternalFree } = allocator;
  const others = Object.entries({ pfnAllocation, pfnReallocation, pfnInternalAllocation, pfnInternalFree });
  // The relay needs the user data for itself, which a native function would notice.
  const allOurs = others.every(([, callback]) => callback == null || typeof callback === 'function');
  if (typeof pfnFree !== 'function' || !allOurs) return { struct: allocator };
  const data = userData == null || typeof userData === 'bigint' ? (userData ?? null) : koffi.address(bytesOf(userData));
  const { callbacks, token, close } = subscribe(({ address }: { token: bigint; address: bigint | null }) =>
    pfnFree(data, address),
  );
  const withData = others.map(([name, callback]) => [
    name,
    callback && ((_: unknown, ...rest: unknown[]) => (callback as (...args: unknown[]) => unknown)(data, ...rest)),
  ]);
  return {
    struct: { ...Object.fromEntries(withData), pfnFree: callbacks[2], userData: token } as vk.AllocationCallbacks,
    close,
  };
}

/** Apart from its caller, so that it does not hold the allocator whose end it waits for. */
function releaser(callbacks: bigint[], close?: () => void): () => void {
  return () => {
    releaseCallbacks(callbacks);
    close?.();
  };
}

/** The address of an allocator's struct. It and its callbacks last as long as the object, which every table holds. */
export function allocationCallbacksAddress(allocator: vk.AllocationCallbacks | undefined): bigint | null {
  if (allocator === undefined) return null;
  if (!encoded.has(allocator)) {
    const struct = findStruct('AllocationCallbacks')!;
    const memory = new Chunk(128);
    const at = memory.alloc(struct.size);
    try {
      new Checker().struct(struct, allocator);
    } catch (fault) {
      throw located(fault, 'VkAllocationCallbacks');
    }
    const relayed = withRelayedFree(allocator);
    encoderOf(struct)(memory, at, relayed.struct, 0);
    unused.register(allocator, releaser(memory.callbacks, relayed.close));
    encoded.set(allocator, { memory, address: memory.address(at) });
  }
  return encoded.get(allocator)!.address;
}
