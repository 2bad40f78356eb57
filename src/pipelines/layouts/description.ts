/** What a pipeline's layout is, in the terms of its shaders. Sets, blocks and reloading all work from this. */
import type { Device } from '../../builders/device/device.js';
import type { Binding, PushConstants } from '../../spirv/types.js';
import type { LayoutBinding, SetLayoutFacts } from '../../validation/checks/pipelines/facts.js';
import type * as vk from '../../vk/namespace.js';

/** A descriptor set layout, as it was created. Equal ones are one object, which lives as long as the device. */
export interface SetLayout extends SetLayoutFacts {
  readonly handle: vk.DescriptorSetLayout;
  /** Undefined for a layout that the user made. */
  readonly device?: Device;
  /** The same for layouts that are identically defined, so that a set of one can be bound for the other. */
  readonly key: string;
  /** What each dynamic offset must be a multiple of, in the order that they are given. */
  readonly offsetAlignments: readonly number[];
}

/** One binding of a set. Its `type` is the layout's, so it may be dynamic, and `count` is what it has room for. */
export interface SetBinding extends LayoutBinding {
  /** The variables that the shaders declare there, the used ones first. None if only `amendSetLayout` added it. */
  readonly variables: readonly Binding[];
  /** Whether a shader's code refers to it. */
  readonly used: boolean;
}

export interface SetDescription {
  readonly layout: SetLayout;
  /** In the order of their numbers. */
  readonly bindings: readonly SetBinding[];
}

/** The one range that all stages share. It starts at 0. */
export interface PushDescription {
  readonly stages: vk.ShaderStageFlags;
  /** A multiple of 4. */
  readonly size: number;
  /** That of each stage that reads push constants. Members with one name have one offset and size. */
  readonly blocks: readonly PushConstants[];
}

export interface LayoutDescription {
  readonly handle: vk.PipelineLayout;
  /** By index. A set that the shaders skip has no bindings. */
  readonly sets: readonly SetDescription[];
  readonly push: PushDescription | undefined;
}
