import { koffi } from '../koffi.js';
import type * as vk from '../generated/types.js';
import { releaseCallbacks } from './registry.js';
import { Checker, located } from '../marshal/check.js';
import { encoderOf } from '../marshal/encode.js';
import { bytesOf } from '../marshal/host-memory.js';
import { Chunk } from '../marshal/arena.js';
import type { FreeMessage } from './native-callbacks.js';
import { holdingErrors } from './pending.js';
import { subscribe } from './relay.js';
import { findStruct } from '../schema.js';

interface Encoded {
  /** Held so that the address stays valid. */
  memory: Chunk;
  address: bigint | null;
}

const CHUNK_BYTES = 128;
const OTHER_CALLBACKS = ['pfnAllocation', 'pfnReallocation', 'pfnInternalAllocation', 'pfnInternalFree'] as const;
const encoded = new WeakMap<object, Encoded>();
const unused = new FinalizationRegistry((release: () => void) => release());

function userDataAddress({ userData }: vk.AllocationCallbacks): bigint | null {
  if (userData == null) return null;
  return typeof userData === 'bigint' ? userData : koffi.address(bytesOf(userData));
}

function hasNativeCallback(allocator: vk.AllocationCallbacks): boolean {
  return OTHER_CALLBACKS.some((name) => allocator[name] != null && typeof allocator[name] !== 'function');
}

/**
 * Mesa frees from its queue thread while we wait for that thread, which would hang a callback of ours.
 * A free needs no answer, so it goes through the relay and reaches the user's function when the call has returned.
 */
function withRelayedFree(allocator: vk.AllocationCallbacks): { struct: vk.AllocationCallbacks; close?: () => void } {
  const { pfnFree } = allocator;
  // The relay needs the user data for itself, which a native function would notice.
  if (typeof pfnFree !== 'function' || hasNativeCallback(allocator)) return { struct: allocator };

  const userData = userDataAddress(allocator);
  const { callbacks, token, close } = subscribe((frees: FreeMessage[]) => {
    for (const { address } of frees) holdingErrors(() => pfnFree(userData, address));
  });
  const [, , relayedFree] = callbacks;
  const struct: Record<string, unknown> = { pfnFree: relayedFree, userData: token };
  for (const name of OTHER_CALLBACKS) {
    const callback = allocator[name] as ((...args: unknown[]) => unknown) | null | undefined;
    if (callback) struct[name] = withUserData(callback, userData);
  }
  return { struct: struct as unknown as vk.AllocationCallbacks, close };
}

/** The driver passes the relay's token, and the user's function expects its own data. */
function withUserData(callback: (...args: unknown[]) => unknown, userData: bigint | null): typeof callback {
  return (_token, ...rest) => callback(userData, ...rest);
}

/** Apart from its caller, so that it does not hold the allocator whose end it waits for. */
function releaser(callbacks: bigint[], close?: () => void): () => void {
  return () => {
    releaseCallbacks(callbacks);
    close?.();
  };
}

function encode(allocator: vk.AllocationCallbacks): Encoded {
  const struct = findStruct('AllocationCallbacks')!;
  try {
    new Checker().struct(struct, allocator);
  } catch (fault) {
    throw located(fault, 'VkAllocationCallbacks');
  }
  const memory = new Chunk(CHUNK_BYTES);
  const offset = memory.alloc(struct.size);
  const relayed = withRelayedFree(allocator);
  encoderOf(struct)(memory, offset, relayed.struct, 0);
  unused.register(allocator, releaser(memory.callbacks, relayed.close));
  return { memory, address: memory.address(offset) };
}

/** The address of an allocator's struct. It and its callbacks last as long as the object, which every table holds. */
export function allocationCallbacksAddress(allocator: vk.AllocationCallbacks | undefined): bigint | null {
  if (allocator === undefined) return null;
  if (!encoded.has(allocator)) encoded.set(allocator, encode(allocator));
  return encoded.get(allocator)!.address;
}
