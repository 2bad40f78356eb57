/** What a `Shader` tells of itself. A name is `''` where the module was stripped of it. */

/** A descriptor, or an array of them, that a shader uses. */
export interface ShaderBinding {
  /** Its variable's, or else its block's. */
  readonly name: string;
  /** The index of its set. */
  readonly set: number;
  /** Its number in that set. */
  readonly binding: number;
  /** A `vk.DescriptorType`, or undefined for a kind that vkstrap does not know. */
  readonly descriptorType: number | undefined;
  /** The length of its array, or 1. It is 0 for an unbounded array. */
  readonly count: number;
}

/** A member of a block. */
export interface ShaderMember {
  /** As the shader spells it. */
  readonly name: string;
  /** In bytes, from the start of the block. */
  readonly offset: number;
  /** In bytes, without the padding that follows it. */
  readonly size: number;
}

/** A shader's block of push constants. */
export interface ShaderPushConstants {
  /** Its variable's, or else its block's. */
  readonly name: string;
  /** Its layout. */
  readonly block: {
    /** In bytes, to the end of the last member. */
    readonly size: number;
    /** In the order of their declaration. */
    readonly members: readonly ShaderMember[];
  };
}

/** An input of a shader that is not built in. */
export interface ShaderInput {
  /** As the shader spells it. */
  readonly name: string;
  /** The first location that it fills. */
  readonly location: number;
}

/** A specialisation constant. */
export interface ShaderSpecialization {
  /** As the shader spells it. */
  readonly name: string;
  /** Its `constant_id`. */
  readonly id: number;
  /** Its value unless a pipeline gives another. A 64-bit integer is a bigint. */
  readonly default: boolean | number | bigint;
}
