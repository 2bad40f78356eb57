/** A table as one level of a stack of layers, with the driver at the bottom. */
import { describeValue, invalidArgument, nearestNote } from '../../errors/index.js';
import { commandNames, findCommand, type Command } from '../schema.js';
import type { CommandHeader } from '../schema-types.js';
import type { Callable } from './compile.js';
import { withCountLimits } from './count-limits.js';
import type { Dispatch } from './dispatch.js';
import type { CommandName, Hooks, Layer, UntypedHook } from './layer.js';

/** How a command reaches the driver. The usual way is through the device's batch, if it has one. */
type Way = 'usual' | 'unbatched' | 'async';

const LEVEL = Symbol('level');
const prototypes = new Map<string, object>();

/** @internal Layers that cannot tell when a `cmd…` call reaches the driver, so that what they hook is still batched. */
export const keepsBatching = new WeakSet<Layer>();

/** The getter resolves the command and then leaves it on the table, so the second use is a plain load. */
function defineCommand(prototype: object, name: string, async: boolean): void {
  const key = async ? `${name}Async` : name;
  Object.defineProperty(prototype, key, {
    get(this: { [LEVEL]?: Level }) {
      const value = this[LEVEL]?.resolve(findCommand(name)!, async ? 'async' : 'usual');
      if (value) Object.defineProperty(this, key, { value, writable: true, configurable: true });
      return value;
    },
  });
}

function prototypeFor(kind: CommandHeader['level']): object {
  const existing = prototypes.get(kind);
  if (existing) return existing;
  const prototype = {};
  for (const async of [false, true]) {
    for (const name of commandNames(kind, async)) defineCommand(prototype, name, async);
  }
  prototypes.set(kind, prototype);
  return prototype;
}

/** Every level refuses an absurd count, as a layer may work through it, or stand in for the driver. */
function limited(command: Command, call: Callable, async: boolean): Callable {
  const guarded = withCountLimits(command, call);
  return async && guarded !== call ? async (...args) => guarded(...args) : guarded;
}

/** The hooks of one layer for one table. */
class HookSet {
  readonly #byCommand = new Map<Command, UntypedHook | undefined>();
  #otherCommands: Hooks['otherCommands'];

  /** Each takes the place of an earlier hook for the same command. */
  add(layer: Layer, hooks: Hooks | undefined): void {
    for (const [name, hook] of Object.entries(hooks ?? {})) {
      const command = findCommand(name);
      const place = `the layer ${describeValue(layer.name)} hooks ${name}`;
      if (!command && name !== 'otherCommands') {
        throw invalidArgument(`${place}, which is not a command${nearestNote(name, commandNames())}`);
      }
      if (hook === undefined) continue;
      if (typeof hook !== 'function') throw invalidArgument(`${place} with ${describeValue(hook)}, not a function`);
      if (command) this.#byCommand.set(command, hook as UntypedHook);
      else this.#otherCommands = hook as Hooks['otherCommands'];
    }
  }

  find(command: Command): UntypedHook | undefined {
    const otherCommands = this.#otherCommands;
    if (!this.#byCommand.has(command)) this.#byCommand.set(command, otherCommands?.(command.name as CommandName));
    return this.#byCommand.get(command);
  }
}

export class Level {
  readonly table: object;
  readonly #hooks = new HookSet();
  readonly #resolved = new Map<string, Callable>();

  /** With no `layer`, the level is the driver. */
  constructor(
    readonly dispatch: Dispatch,
    readonly below?: Level,
    readonly layer?: Layer,
    /** The layer's hooks for this instance or device alone. */
    ownHooks?: Hooks,
    /** What the layer was told about this instance or device. */
    readonly context?: object,
  ) {
    if (layer) {
      this.#hooks.add(layer, layer.hooks);
      this.#hooks.add(layer, ownHooks);
    }
    this.table = Object.create(prototypeFor(dispatch.options.level), {
      [LEVEL]: { value: this },
      has: { value: (name: string) => this.#has(name) },
    }) as object;
  }

  static of(table: unknown, kind: CommandHeader['level']): Level {
    const level = (table as { [LEVEL]?: Level } | undefined)?.[LEVEL];
    if (level?.dispatch.options.level === kind) return level;
    // The description of a wrapper suggests its `.handle`, but here its table is wanted.
    const got = level ? 'another table' : describeValue(table).replace('.handle', '.vk');
    throw invalidArgument(`expected the ${kind}'s table (its .vk), got ${got}`);
  }

  /** This level and those beneath it that have a layer, the lowest first. */
  layered(): Level[] {
    return this.below ? [...this.below.layered(), this] : [];
  }

  #has(name: string): boolean {
    const command = findCommand(String(name).replace(/Async$/, ''));
    if (command?.level !== this.dispatch.options.level || !(name in this.table)) return false;
    if (this.dispatch.find(command) !== undefined) return true;
    const provided = this.layered().flatMap(({ layer }) => layer!.provides ?? []);
    return provided.some((other) => findCommand(other) === command);
  }

  resolve(command: Command, way: Way): Callable {
    const key = `${command.name} ${way}`;
    if (!this.#resolved.has(key)) this.#resolved.set(key, this.#hooked(command, way));
    return this.#resolved.get(key)!;
  }

  #hooked(command: Command, way: Way): Callable {
    const { dispatch } = this;
    const async = way === 'async';
    if (!this.below) {
      const call = way === 'usual' ? dispatch.batched(command) : dispatch.driver(command.name, async);
      return limited(command, call, async);
    }
    const hook = this.#hooks.find(command);
    if (!hook) return this.below.resolve(command, way);
    const leavesBatch = way === 'usual' && dispatch.hooksLeaveBatch && !keepsBatching.has(this.layer!);
    const next = this.below.resolve(command, leavesBatch ? 'unbatched' : way);
    const { life } = dispatch;
    // call-site.ts knows this name.
    const throughLayer: Callable = (...args) => {
      life.assertAlive(command.cName);
      const result = hook(next, ...args);
      if (async || !(result instanceof Promise)) return result;
      const problem = `the layer ${describeValue(this.layer!.name)} answered ${command.cName} with a Promise`;
      throw invalidArgument(problem, 'A hook must not be an async function: use whenDone(next(...), then).');
    };
    return limited(command, async ? async (...args) => throughLayer(...args) : throughLayer, async);
  }
}
