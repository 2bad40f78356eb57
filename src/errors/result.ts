import type { ErrorCode } from './codes.js';
import { VulkanError } from './vulkan-error.js';

/** What both sides of a {@link Result} can do. */
export interface ResultMethods<T> {
  /** The value. Throws the error if there is none. */
  unwrap(): T;
  /** The value, or `fallback` if there is none. */
  unwrapOr<U>(fallback: U): T | U;
  /** Transforms the value; an error passes through. */
  map<U>(transform: (value: T) => U): Result<U>;
  /** Continues with a step that can fail; an error passes through. */
  andThen<U>(step: (value: T) => Result<U>): Result<U>;
}

/**
 * The outcome of something that can fail because of the machine. It narrows on `ok`.
 * @example
 * ```ts
 * const opened = WSIWindow.create();
 * if (opened.ok) opened.value.setTitle('Ready');
 * else console.error(opened.error.code, opened.error.hint);
 * ```
 */
export type Result<T> = ResultMethods<T> &
  ({ readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: VulkanError });

class Success<T> implements ResultMethods<T> {
  readonly ok = true;
  constructor(readonly value: T) {}
  unwrap(): T {
    return this.value;
  }
  unwrapOr(): T {
    return this.value;
  }
  map<U>(transform: (value: T) => U): Result<U> {
    return new Success(transform(this.value));
  }
  andThen<U>(step: (value: T) => Result<U>): Result<U> {
    return step(this.value);
  }
}

class Failure implements ResultMethods<never> {
  readonly ok = false;
  constructor(readonly error: VulkanError) {}
  unwrap(): never {
    throw this.error;
  }
  unwrapOr<U>(fallback: U): U {
    return fallback;
  }
  map(): Result<never> {
    return this;
  }
  andThen(): Result<never> {
    return this;
  }
}

/** A Result that holds a value. */
export function ok<T>(value: T): Result<T> {
  return new Success(value);
}

/** A Result that holds an error. */
export function err<T = never>(error: VulkanError): Result<T> {
  return new Failure(error);
}

const mistakes: readonly ErrorCode[] = ['invalid_argument', 'object_destroyed', 'validation_failed'];

/**
 * Runs steps that throw, and gives their failure as a Result. A failed Vulkan call takes on `code`.
 * Programming mistakes are not the machine's fault, so they stay exceptions.
 */
export function attempt<T>(code: ErrorCode, steps: () => T): Result<T> {
  try {
    return ok(steps());
  } catch (error) {
    if (!(error instanceof VulkanError) || mistakes.includes(error.code)) throw error;
    const takesCode = error.code === 'call_failed' && code !== 'call_failed';
    if (!takesCode) return err(error);
    const { summary, vkResult, reasons, hint, location } = error;
    return err(new VulkanError(code, summary, { vkResult, reasons, hint, location }));
  }
}
