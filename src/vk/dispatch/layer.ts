import type * as vk from '../generated/types.js';
import type { Commands, DeviceTable, InstanceTable } from './table-types.js';

/** The name of a command, without the async twins. */
export type CommandName = Exclude<keyof Commands, `${string}Async`>;

/** What a command gives its hook. For one with an async twin it is a Promise when the twin was called. */
export type HookResult<Name extends CommandName> = `${Name}Async` extends keyof Commands
  ? ReturnType<Commands[Name]> | Promise<ReturnType<Commands[Name]>>
  : ReturnType<Commands[Name]>;

/** Stands in for a command. It may call `next`, with these arguments or others, or answer by itself. */
export type Hook<Name extends CommandName> = (
  next: (...args: Parameters<Commands[Name]>) => HookResult<Name>,
  ...args: Parameters<Commands[Name]>
) => HookResult<Name>;

/** A hook that does not know its command's types. */
export type UntypedHook = (next: (...args: unknown[]) => unknown, ...args: unknown[]) => unknown;

/** Hooks by command. One serves all the names of its command, and the async twin. */
export type Hooks = { [Name in CommandName]?: Hook<Name> } & {
  /** Asked once for each command that is used and has no hook of its own. */
  otherCommands?: (name: CommandName) => UntypedHook | undefined;
};

/** What a layer is told about a new instance. */
export interface InstanceLayerContext {
  /** The instance. */
  readonly handle: vk.Instance;
  /** Its commands, from the next layer down. */
  readonly vk: InstanceTable;
  /** Its extensions; empty if it was made elsewhere and they were not given. */
  readonly extensions: readonly string[];
}

/** What a layer is told about a new device. */
export interface DeviceLayerContext {
  /** The device. */
  readonly handle: vk.Device;
  /** Its commands, from the next layer down. */
  readonly vk: DeviceTable;
  /** Its extensions; empty if it was made elsewhere and they were not given. */
  readonly extensions: readonly string[];
  /** Its GPU, unless it was made elsewhere and that was not given. */
  readonly physicalDevice: vk.PhysicalDevice | undefined;
  /** Its instance: the same object that `forInstance` got. */
  readonly instance: InstanceLayerContext;
}

/** TypeScript between the tables and the driver. A command with no hook costs nothing. */
export interface Layer {
  /** Names the layer in errors. */
  readonly name: string;
  /** Hooks for every table. */
  readonly hooks?: Hooks;
  /** Hooks for one instance. Each takes the place of the same one in `hooks`. */
  forInstance?(instance: InstanceLayerContext): Hooks | undefined;
  /** Hooks for one device. Each takes the place of the same one in `hooks`. */
  forDevice?(device: DeviceLayerContext): Hooks | undefined;
  /** Commands that the layer answers by itself, so that `has` is true even where the driver lacks them. */
  readonly provides?: readonly CommandName[];
}

/**
 * Goes on with a hook's result: at once for a plain call, and when the Promise resolves for an async twin.
 * @example
 * ```ts
 * new InstanceBuilder().addLayer({
 *   name: 'idle',
 *   hooks: { deviceWaitIdle: (next) => whenDone(next(), () => console.log('The GPU is idle.')) },
 * });
 * ```
 */
export function whenDone<T, U>(result: T | Promise<T>, then: (value: T) => U): U | Promise<U> {
  return result instanceof Promise ? result.then(then) : then(result);
}
