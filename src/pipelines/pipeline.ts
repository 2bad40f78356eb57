import type { Device } from '../builders/device/device.js';
import { expectInteger } from '../errors/arguments.js';
import { invalidArgument } from '../errors/index.js';
import { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';
import type { Block } from './blocks/block.js';
import { findBlock } from './blocks/find.js';
import { compilePush, type Push } from './blocks/push.js';
import type { Built, Rebuilder } from './building/recipe.js';
import { SetBinder, type BoundSets } from './set-binder.js';
import { createSet, type DescriptorSet } from './sets/descriptor-set.js';
import type { ShaderTypes } from './shader-types.js';

const NONE: readonly never[] = [];
const axisNames = ['dispatchInvocations: x', 'dispatchInvocations: y', 'dispatchInvocations: z'];

/** A pipeline and its layout, from {@link GraphicsPipelineBuilder} or {@link ComputePipelineBuilder}. */
export class Pipeline<out Types extends ShaderTypes = ShaderTypes> {
  /** GRAPHICS or COMPUTE. */
  readonly bindPoint: vk.PipelineBindPoint;
  /** @internal Builds the same pipeline from other shaders, for {@link swap}. */
  readonly recipe: Rebuilder;
  /** @internal */
  readonly lifetime: Lifetime;
  /** @internal Tells reloading where the handle is used. */
  onBind: ((commandBuffer: vk.CommandBuffer) => void) | undefined;
  readonly #device: Device;
  readonly #mostGroups: ArrayLike<number>;
  #built: Built;
  #binder: SetBinder;
  #push: Push | undefined;

  /** @internal */
  constructor(recipe: Rebuilder, built: Built) {
    const { device, bindPoint } = recipe;
    this.bindPoint = bindPoint;
    this.recipe = recipe;
    this.#device = device;
    this.#mostGroups = device.physicalDevice.properties.limits.maxComputeWorkGroupCount;
    this.#built = built;
    this.#binder = new SetBinder(device, bindPoint, built.description);
    this.lifetime = new Lifetime('pipeline').within(device.lifetime);
    this.lifetime.defer(() => device.vk.destroyPipeline(this.#built.handle));
  }

  /** The raw handle. With `watchSources`, each reload changes it. */
  get handle(): vk.Pipeline {
    return this.#built.handle;
  }

  /** The raw pipeline layout. Equal ones are shared, and the device destroys them. */
  get layout(): vk.PipelineLayout {
    return this.#built.description.handle;
  }

  /** The raw set layouts, by set. Equal ones are shared, and the device destroys them. */
  get setLayouts(): vk.DescriptorSetLayout[] {
    return this.#built.description.sets.map(({ layout }) => layout.handle);
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.lifetime.ended;
  }

  /** @internal */
  get built(): Built {
    return this.#built;
  }

  /** @internal Takes on what `recipe` has built, and gives the old handle for the caller to destroy. */
  swap(built: Built): vk.Pipeline {
    this.lifetime.assertAlive();
    const old = this.#built.handle;
    this.#built = built;
    this.#binder = new SetBinder(this.#device, this.bindPoint, built.description);
    this.#push = undefined;
    return old;
  }

  /**
   * Makes a descriptor set from resources by name, or by binding number.
   * @throws `invalid_argument` if a name is missing or unknown, or a resource does not suit its binding.
   * @example
   * ```ts
   * using set = pipeline.createSet(0, { camera: uniforms, albedo: { image, sampler } });
   * ```
   */
  createSet<Index extends keyof Types['sets'] & number>(
    index: Index,
    resources: Types['sets'][Index],
  ): DescriptorSet<Types['sets'][Index]> {
    this.lifetime.assertAlive();
    return createSet(this.#device, this.#built.description, index, resources);
  }

  /**
   * Binds the pipeline, and each set at its place in the list. `dynamicOffsets` has one for each dynamic buffer of
   * those sets, in order of set and binding.
   * @throws `invalid_argument`, having recorded nothing, if a set has another layout or an offset is missing or unaligned.
   * @example
   * ```ts
   * pipeline.bind(commandBuffer, [set]);
   * ```
   */
  bind(commandBuffer: vk.CommandBuffer, sets: BoundSets = NONE, dynamicOffsets: ArrayLike<number> = NONE): void {
    this.lifetime.assertAlive();
    this.#binder.check(sets, dynamicOffsets);
    this.onBind?.(commandBuffer);
    this.#device.vk.cmdBindPipeline(commandBuffer, this.bindPoint, this.#built.handle);
    this.#binder.bind(commandBuffer, sets, dynamicOffsets);
  }

  /**
   * Records the push constants, from an object with the block's members.
   * @throws `invalid_argument` if the shaders have no push constants, or a member is missing, unknown or wrong.
   * @example
   * ```ts
   * pipeline.push(commandBuffer, { tint: [1, 0.5, 0, 1], time: frame.time });
   * ```
   */
  push(commandBuffer: vk.CommandBuffer, values: Types['push']): void {
    this.lifetime.assertAlive();
    this.#push ??= compilePush(this.#device, this.#built.description);
    this.#push(commandBuffer, values);
  }

  /**
   * The writer and reader of a uniform, storage or push block, by its variable's name or its own.
   * @throws `invalid_argument` if the shaders have no such block.
   */
  block<Name extends keyof Types['blocks'] & (string | number)>(
    name: Name,
  ): Block<Types['blocks'][Name]['write'], Types['blocks'][Name]['read']> {
    this.lifetime.assertAlive();
    return findBlock(this.#built.description, name);
  }

  /**
   * Dispatches enough workgroups for this many invocations. It rounds up, so the shader must check its bounds.
   * @throws `invalid_argument` if this is not a compute pipeline, or the work takes more workgroups than the GPU
   * allows.
   * @example
   * ```ts
   * pipeline.bind(commandBuffer, [set]);
   * pipeline.dispatchInvocations(commandBuffer, width, height);
   * ```
   */
  dispatchInvocations(commandBuffer: vk.CommandBuffer, x: number, y = 1, z = 1): void {
    this.lifetime.assertAlive();
    if (this.bindPoint !== vk.PipelineBindPoint.COMPUTE) {
      throw invalidArgument('dispatchInvocations: this is not a compute pipeline');
    }
    this.#device.vk.cmdDispatch(commandBuffer, this.#groupsFor(x, 0), this.#groupsFor(y, 1), this.#groupsFor(z, 2));
  }

  /** Your commands must be done with it: see {@link FrameLoop.defer}. Its sets live on. A second call does nothing. */
  destroy(): void {
    this.lifetime.end();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }

  #groupsFor(invocations: number, axis: number): number {
    const size = this.#built.workgroupSize;
    if (!size) throw invalidArgument('dispatchInvocations: the workgroup size is not known', 'Use cmdDispatch.');
    const what = axisNames[axis]!;
    const groups = Math.ceil(expectInteger(invocations, what, 0, Number.MAX_SAFE_INTEGER) / size[axis]!);
    const most = this.#mostGroups[axis]!;
    if (groups <= most) return groups;
    const text = `${what}: ${invocations} takes ${groups} workgroups, and the GPU's maxComputeWorkGroupCount is ${most}`;
    throw invalidArgument(text, 'Make local_size larger, or spread the work over more dimensions.');
  }
}
