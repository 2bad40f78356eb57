import { Device } from '../../builders/device/device.js';
import {
  boolean,
  expectFunction,
  expectInstance,
  expectObject,
  expectShape,
  expectText,
  expectValue,
  integer,
  optional,
  type Rule,
} from '../../errors/arguments.js';
import { invalidArgument, objectDestroyed, type Result } from '../../errors/index.js';
import type * as vk from '../../vk/namespace.js';
import { PipelineCache } from '../cache.js';
import type { BindingOptions } from '../layouts/set-infos.js';
import { Pipeline } from '../pipeline.js';
import { followSources } from '../reloading/reload.js';
import type { ShaderTypes } from '../shader-types.js';
import type { Shader } from '../shader.js';
import type { Amendment } from './amendments.js';
import { Recipe, type Built, type Rebuilder, type Kind, type Settings } from './recipe.js';

const constant: Rule = {
  expected: 'a number, a bigint or a boolean',
  accepts: (value) => ['number', 'bigint', 'boolean'].includes(typeof value),
};

const bindingShape = { dynamic: optional(boolean), count: optional(integer(1, 0xffffffff)) };

function pipelineOf<Types extends ShaderTypes>(recipe: Rebuilder, built: Built, watches: boolean): Pipeline<Types> {
  const pipeline = new Pipeline<Types>(recipe, built);
  if (watches) followSources(pipeline);
  return pipeline;
}

/** What {@link GraphicsPipelineBuilder} and {@link ComputePipelineBuilder} have in common. A builder can build many times. */
export abstract class PipelineBuilder<
  Info extends vk.GraphicsPipelineCreateInfo | vk.ComputePipelineCreateInfo,
  Types extends ShaderTypes = ShaderTypes,
> {
  readonly #device: Device;
  #watches = false;
  /** Replaced and never changed, as each pipeline keeps the one that it was built with. */
  #settings: Settings<Info> = {
    constants: new Map(),
    bindings: new Map(),
    amendments: [],
    layoutAmendments: [],
    setLayoutAmendments: [],
    cache: undefined,
    name: undefined,
  };

  /** Its pipelines die with this device. */
  constructor(device: Device) {
    this.#device = expectInstance(device, Device, `${new.target.name}: expected a Device`);
  }

  /** @internal Throws if there are no shaders. */
  abstract gather(): { kind: Kind<Info>; shaders: readonly Shader[] };

  #set(changes: Partial<Settings<Info>>): this {
    this.#settings = { ...this.#settings, ...changes };
    return this;
  }

  /**
   * Sets specialisation constants by name or by id, in each stage that has them. Calls add up.
   * @example
   * ```ts
   * new ComputePipelineBuilder(device).setShader(shader).setSpecialization({ RADIUS: 4 });
   * ```
   */
  setSpecialization(values: Readonly<Record<string, boolean | number | bigint>>): this {
    const constants = new Map(this.#settings.constants);
    for (const [name, value] of Object.entries(expectObject(values, 'setSpecialization'))) {
      constants.set(name, expectValue(value, constant, `setSpecialization: ${name}`));
    }
    return this.#set({ constants });
  }

  /** Makes a buffer dynamic, or sizes an unbounded array. Without names, give the set and the binding, as in `'0.2'`. */
  setBinding(name: string, options: BindingOptions): this {
    expectText(name, 'setBinding: the name');
    expectShape(options, bindingShape, 'setBinding: options');
    const bindings = new Map(this.#settings.bindings);
    bindings.set(name, { ...bindings.get(name), ...options });
    return this.#set({ bindings });
  }

  /** Lets the driver reuse what it has compiled before. */
  setCache(cache: PipelineCache): this {
    expectInstance(cache, PipelineCache, 'setCache: expected a PipelineCache');
    if (cache.destroyed) throw objectDestroyed('pipeline cache');
    if (cache.device !== this.#device) throw invalidArgument('setCache: the cache belongs to another device');
    return this.#set({ cache });
  }

  /** Names the pipeline for validation messages and debuggers. */
  setName(name: string): this {
    return this.#set({ name: expectText(name, 'setName') });
  }

  /**
   * Makes the pipeline follow the files of its shaders and their includes. An edit that is broken, or does not fit the
   * sets and buffers in use, prints its error and leaves the old code running.
   */
  watchSources(): this {
    this.#watches = true;
    return this;
  }

  /** Gives you the pipeline's create-info at each build, before it is checked. Change it, or return another. */
  amend(change: Amendment<Info>): this {
    return this.#set({ amendments: [...this.#settings.amendments, expectFunction(change, 'amend')] });
  }

  /** The same as {@link amend}, for the pipeline layout. */
  amendLayout(change: Amendment<vk.PipelineLayoutCreateInfo>): this {
    return this.#set({ layoutAmendments: [...this.#settings.layoutAmendments, expectFunction(change, 'amendLayout')] });
  }

  /** The same as {@link amend}, for each set layout. The second argument is the set's index. */
  amendSetLayout(change: Amendment<vk.DescriptorSetLayoutCreateInfo, [set: number]>): this {
    expectFunction(change, 'amendSetLayout');
    return this.#set({ setLayoutAmendments: [...this.#settings.setLayoutAmendments, change] });
  }

  /**
   * Fails with `invalid_pipeline` if the shaders disagree with each other or with the options, `pipeline_not_supported`
   * if the device lacks something, and `failed_create_pipeline` if the driver fails.
   * @throws `invalid_argument` if you have given no shader.
   */
  build(): Result<Pipeline<Types>> {
    const { kind, shaders } = this.gather();
    const recipe = new Recipe(this.#device, kind, this.#settings);
    return recipe.build(shaders).map((built) => pipelineOf<Types>(recipe, built, this.#watches));
  }

  /** The same as {@link build}, with the driver compiling on another thread. The builder may be changed at once. */
  async buildAsync(): Promise<Result<Pipeline<Types>>> {
    const { kind, shaders } = this.gather();
    const recipe = new Recipe(this.#device, kind, this.#settings);
    const watches = this.#watches;
    const result = await recipe.buildAsync(shaders);
    return result.map((built) => pipelineOf<Types>(recipe, built, watches));
  }
}
