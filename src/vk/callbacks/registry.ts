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

type Callback = (...args: unknown[]) => unknown;
type CallbackSchema = NonNullable<ReturnType<typeof findCallback>>;

function allowReentry(): void {
  reentry.possible = true;
  for (const step of reentry.steps) step();
  reentry.steps.clear();
}

function readArguments({ fields }: CallbackSchema, nativeArgs: unknown[]): unknown[] {
  return fields.map((field, index) => {
    const value = nativeArgs[index];
    if (field.shape === 'value') return fromNative(field.kind, value);
    return readIndirect(field, (value ?? 0n) as bigint, 1);
  });
}

/** Gives a JavaScript function an address that Vulkan can call, until {@link releaseCallbacks}. */
export function registerCallback(type: string, callback: Callback): bigint {
  const schema = findCallback(type)!;
  allowReentry();

  function answer(nativeArgs: unknown[]): unknown {
    try {
      const result = callback(...readArguments(schema, nativeArgs)) ?? null;
      if (schema.returns === 'address' && result !== null && typeof result !== 'bigint') {
        throw invalidArgument(`${type} must return an address or null, got ${describeValue(result)}`);
      }
      return result;
    } catch (error) {
      // An exception must not cross the driver's frames.
      throwAfterCall(error);
      return null;
    }
  }

  function entry(...nativeArgs: unknown[]): unknown {
    const result = answer(nativeArgs);
    return schema.returns === 'bool' ? Number(result === true) : result;
  }

  if (!pointerTypes.has(type)) pointerTypes.set(type, koffi.pointer(prototypeOf(schema)));
  return koffi.register(entry, pointerTypes.get(type)!);
}

export function releaseCallbacks(addresses: readonly bigint[]): void {
  for (const address of addresses) koffi.unregister(address);
}

/** The callbacks that were given to the objects of one table. They stay registered until their object is destroyed. */
export class HeldCallbacks {
  readonly #byObject = new Map<string, bigint[]>();

  hold(type: string, handle: bigint, addresses: bigint[]): void {
    this.#byObject.set(`${type} ${handle}`, addresses);
  }

  has(type: string, handle: bigint | null): boolean {
    return this.#byObject.has(`${type} ${handle}`);
  }

  release(type: string, handle: bigint | null): void {
    const object = `${type} ${handle}`;
    releaseCallbacks(this.#byObject.get(object) ?? []);
    this.#byObject.delete(object);
  }

  releaseAll(): void {
    for (const addresses of this.#byObject.values()) releaseCallbacks(addresses);
    this.#byObject.clear();
  }
}
