import { resolve } from 'node:path';
import { expectObject, expectText } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import type { DeviceLayerContext, Hooks, InstanceLayerContext, Layer, UntypedHook } from '../../vk/dispatch/layer.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import { ALLOCATOR_NOTE } from '../codec/index.js';
import { askAboutGpu } from './facts.js';
import { TableTracer } from './hooks.js';
import { Recorder } from './recorder.js';
import type { Earlier } from './writer.js';

/** Options of {@link TraceLayer}. */
export interface TraceOptions {
  /** The file to write. It is replaced, unless another layer or thread of this process is writing to it: then they share it. */
  file: string;
}

/** Hooks for all commands of a table. `special` may put another hook around one. */
function hooksOf(tracer: TableTracer, special: (name: string, hook: UntypedHook) => UntypedHook | undefined): Hooks {
  return {
    otherCommands(name) {
      const hook = tracer.hookFor(name);
      return special(name, hook) ?? hook;
    },
  };
}

/** @internal The layer itself, for whoever decides what becomes of an earlier trace. */
export class Tracing implements Layer {
  readonly name = 'trace';
  readonly hooks: Hooks;
  readonly #recorder: Recorder;

  constructor(file: string, earlier: Earlier) {
    this.#recorder = new Recorder(file, earlier);
    this.hooks = hooksOf(new TableTracer(this.#recorder, 0n), (name, hook) => {
      if (name !== 'createInstance') return undefined;
      return (next, ...args) => {
        const instance = hook(next, ...args) as bigint;
        this.#recorder.addInstance(instance);
        return instance;
      };
    });
  }

  forInstance({ handle, vk: below }: InstanceLayerContext): Hooks {
    const dispatch = dispatchOf(below, 'instance');
    if (dispatch.options.allocator) this.#recorder.sayOnce(ALLOCATOR_NOTE);
    const tracer = new TableTracer(this.#recorder, handle, below);
    const destroying =
      (hook: UntypedHook): UntypedHook =>
      (next) => {
        try {
          return hook(next);
        } finally {
          if (dispatch.destroyed) this.#recorder.removeInstance(handle);
        }
      };
    return hooksOf(tracer, (name, hook) => {
      if (name === 'destroyInstance') return destroying(hook);
      if (name !== 'createDevice') return undefined;
      return (next, ...args) => {
        askAboutGpu(tracer.ask, below, args[0]);
        return hook(next, ...args);
      };
    });
  }

  forDevice(context: DeviceLayerContext): Hooks {
    const { handle, vk: below } = context;
    const dispatch = dispatchOf(below, 'device');
    if (dispatch.options.allocator) this.#recorder.sayOnce(ALLOCATOR_NOTE);
    const tracer = new TableTracer(this.#recorder, handle, below);
    tracer.watchMemory(dispatch, context);
    return hooksOf(tracer, () => undefined);
  }
}

/**
 * The layer that writes every call, and what the program writes to mapped memory, to a file for `replay`. The file is
 * written as the program runs, and is complete once the last instance is destroyed or the process exits.
 * @example
 * ```ts
 * new InstanceBuilder().addLayer(new TraceLayer({ file: 'bug.vktrace' }));
 * ```
 */
export class TraceLayer implements Layer {
  /** `'trace'`. */
  readonly name = 'trace';
  /** @internal */
  readonly hooks: Hooks;
  /** @internal The absolute path that it was asked to write. */
  readonly path: string;
  readonly #tracing: Tracing;

  /** @throws `file_unavailable` if the file cannot be written. */
  constructor(options: TraceOptions) {
    const file = expectText(expectObject(options, 'TraceLayer', ['file']).file, 'TraceLayer: file');
    if (file === '') throw invalidArgument('TraceLayer: file must not be empty');
    this.path = resolve(file);
    this.#tracing = new Tracing(file, 'replace');
    this.hooks = this.#tracing.hooks;
  }

  /** @internal */
  forInstance(instance: InstanceLayerContext): Hooks {
    return this.#tracing.forInstance(instance);
  }

  /** @internal */
  forDevice(device: DeviceLayerContext): Hooks {
    return this.#tracing.forDevice(device);
  }
}
