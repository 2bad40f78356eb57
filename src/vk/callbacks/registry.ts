import type { TypeObject } from 'koffi';
import { koffi } from '../koffi.js';
import { describeValue, invalidArgument } from '../../errors/index.js';
import { findCallback } from '../schema.js';
import { readIndirect } from '../marshal/decode.js';
import { fromNative, prototypeOf } from '../marshal/native-types.js';
import { throwAfterCall } from './pending.js';

const pointerTypes = new Map<string, TypeObject>();

/** Whether a driver may call JavaScript on this thread, and the steps to run when that becomes so. */
export const reentry = { possible: false, steps: new Set<() => void>() };

/** Gives a JavaScript function an address that Vulkan can call, until {@link releaseCallbacks}. */
export function registerCallback(type: string, callback: (...args: unknown[]) => unknown): bigint {
  const schema = findCallback(type)!;
  reentry.possible = true;
  for (const step of reentry.steps) step();
  reentry.steps.clear();
  const entry = (...raw: unknown[]): unknown => {
    let result: unknown;
    try {
      const args = schema.fields.map((field, index) =>
        field.shape === 'value'
          ? fromNative(field.kind, raw[index])
          : readIndirect(field, (raw[index] ?? 0n) as bigint, 1),
      );
      result = callback(...args);
      if (schema.returns === 'address' && result != null && typeof result !== 'bigint') {
        throw invalidArgument(`${type} must return an address or null, got ${describeValue(result)}`);
      }
    } catch (error) {
      // An exception must not cross the driver's frames.
      throwAfterCall(error);
      result = null;
    }
    return schema.returns === 'bool' ? Number(result === true) : (result ?? null);
  };
  if (!pointerTypes.has(type)) pointerTypes.set(type, koffi.pointer(prototypeOf(schema)));
  return koffi.register(entry, pointerTypes.get(type)!);
}

export function releaseCallbacks(addresses: readonly bigint[]): void {
  for (const address of addresses) koffi.unregister(address);
}
