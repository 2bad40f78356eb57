/** A table as one level of a stack of layers, with the driver at the bottom. */
import { describeValue, invalidArgument, nearestNote } from '../../errors/index.js';
import { commandNames, findCommand, type Command } from '../schema.js';
import type { CommandHeader } from '../schema-types.js';
import type { Callable } from './compile.js';
import type { Dispatch } from './dispatch.js';
import type { CommandName, Hooks, Layer, UntypedHook } from './layer.js';

const LEVEL = Symbol('level');
const prototypes = new Map<string, object>();

/** Each command is a getter that resolves it and then leaves it on the table, so the second use is a plain load. */
function prototypeFor(kind: CommandHeader['level']): object {
  let prototype = prototypes.get(kind);
  if (prototype) return prototype;
  prototypes.set(kind, (prototype = {}));
  for (const async of [false, true]) {
    for (const name of commandNames(kind, async)) {
      const key = async ? `${name}Async` : name;
      Object.defineProperty(prototype, key, {
        get(this: { [LEVEL]?: Level }) {
          const value = this[LEVEL]?.resolve(findCommand(name)!, async);
          if (value) Object.defineProperty(this, key, { value, writable: true, configurable: true });
          return value;
        },
      });
    }
  }
  return prototype;
}

function byCommand(layer: Layer, sets: (Hooks | undefined)[]): Map<Command | 'others', unknown> {
  const hooks = new Map<Command | 'others', unknown>();
  for (const [name, hook] of sets.flatMap((set) => Object.entries(set ?? {}))) {
    const command = name === 'otherCommands' ? 'others' : findCommand(name);
    const place = `the layer ${describeValue(layer.name)} hooks ${name}`;
    if (!command) throw invalidArgument(`${place}, which is not a command${nearestNote(name, commandNames())}`);
    if (hook === undefined) continue;
    if (typeof hook !== 'function') throw invalidArgument(`${place} with ${describeValue(hook)}, not a function`);
    hooks.set(command, hook);
  }
  return hooks;
}

export class Level {
  readonly table: object;
  private readonly hooks: Map<Command | 'others', unknown>;
  private readonly resolved = new Map<string, Callable>();

  /** With no `layer`, the level is the driver. */
  constructor(
    readonly dispatch: Dispatch,
    readonly below?: Level,
    readonly layer?: Layer,
    own?: Hooks,
    /** What the layer was told about this instance or device. */
    readonly context?: object,
  ) {
    this.hooks = layer ? byCommand(layer, [layer.hooks, own]) : new Map<never, never>();
    this.table = Object.create(prototypeFor(dispatch.options.level), {
      [LEVEL]: { value: this },
      has: { value: (name: string) => this.has(name) },
    }) as object;
  }

  static of(table: unknown, kind: CommandHeader['level']): Level {
    const level = (table as { [LEVEL]?: Level } | undefined)?.[LEVEL];
    if (level?.dispatch.options.level === kind) return level;
    throw invalidArgument(
      `expected the ${kind}'s table (its .vk), got ${level ? 'another table' : describeValue(table).replace('.handle', '.vk')}`,
    );
  }

  /** This level and those beneath it that have a layer, the lowest first. */
  layered(): Level[] {
    return this.below ? [...this.below.layered(), this] : [];
  }

  private has(name: string): boolean {
    const command = findCommand(String(name).replace(/Async$/, ''));
    if (command?.level !== this.dispatch.options.level || !(name in this.table)) return false;
    const provided = this.layered().some(({ layer }) =>
      layer!.provides?.some((other) => findCommand(other) === command),
    );
    return this.dispatch.find(command) !== undefined || provided;
  }

  resolve(command: Command, async: boolean): Callable {
    const key = async ? `${command.name}Async` : command.name;
    if (!this.resolved.has(key)) this.resolved.set(key, this.hooked(command, async));
    return this.resolved.get(key)!;
  }

  private hooked(command: Command, async: boolean): Callable {
    const { dispatch, below, hooks } = this;
    if (!below) return dispatch.driver(command.name, async);
    const next = below.resolve(command, async);
    if (!hooks.has(command)) {
      hooks.set(command, (hooks.get('others') as Hooks['otherCommands'])?.(command.name as CommandName));
    }
    const hook = hooks.get(command) as UntypedHook | undefined;
    if (!hook) return next;
    // call-site.ts knows this name.
    const throughLayer: Callable = (...args) => {
      dispatch.assertAlive(command.cName);
      const result = hook(next, ...args);
      if (async || !(result instanceof Promise)) return result;
      const problem = `the layer ${describeValue(this.layer!.name)} answered ${command.cName} with a Promise`;
      throw invalidArgument(problem, 'A hook must not be an async function: use whenDone(next(...), then).');
    };
    return async ? async (...args) => throughLayer(...args) : throughLayer;
  }
}
