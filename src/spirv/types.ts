/** What reflection tells of a module. A name is '' where the module was stripped of it. Sizes and offsets are in bytes. */

export interface ScalarType {
  readonly kind: 'bool' | 'int' | 'uint' | 'float';
  readonly bits: number;
  /** SPIR-V's FPEncoding, for a float that is not IEEE 754, such as bfloat16. */
  readonly encoding?: number;
}

export interface VectorType {
  readonly kind: 'vector';
  readonly scalar: ScalarType;
  readonly components: number;
}

/** In SPIR-V's terms, which are GLSL's. HLSL and Slang call the columns rows. */
export interface MatrixType {
  readonly kind: 'matrix';
  readonly scalar: ScalarType;
  readonly columns: number;
  readonly rows: number;
  /** From one column to the next, or one row if `rowMajor`. It is 0 outside a block. */
  readonly stride: number;
  readonly rowMajor: boolean;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: DataType;
  /** 'runtime' if the buffer's size decides; 'unknown' if it is an expression that we cannot work out. */
  readonly length: number | 'runtime' | 'unknown';
  /** Whether specialisation constants decide the length. */
  readonly specialized: boolean;
  /** It is 0 outside a block. */
  readonly stride: number;
}

export interface Member {
  readonly name: string;
  readonly type: DataType;
  readonly offset: number;
  /** To the end of its last value, without the padding after that. A runtime array has 0. */
  readonly size: number;
}

export interface StructType {
  readonly kind: 'struct';
  readonly name: string;
  readonly members: readonly Member[];
  /** To the end of its last member. */
  readonly size: number;
}

/** A 64-bit buffer address. `target` may lead back to the struct that holds it, and an untyped pointer's is opaque. */
export interface AddressType {
  readonly kind: 'address';
  readonly target: DataType;
}

/** An image, a sampler, or a type of an extension that we do not know. */
export interface OpaqueType {
  readonly kind: 'opaque';
}

export type DataType = ScalarType | VectorType | MatrixType | ArrayType | StructType | AddressType | OpaqueType;

export interface ImageInfo {
  readonly dimension: '1d' | '2d' | '3d' | 'cube' | 'rect' | 'buffer' | 'subpass' | 'unknown';
  readonly arrayed: boolean;
  readonly multisampled: boolean;
  readonly depth: boolean;
  /** What a read gives. */
  readonly scalar: ScalarType | undefined;
  /** SPIR-V's ImageFormat, which is not a VkFormat. It is 0 if the shader names none. */
  readonly spirvFormat: number;
}

/** One variable. Several may share a set and a binding. */
export interface Binding {
  /** The variable's, else its block's. */
  readonly name: string;
  readonly set: number;
  readonly binding: number;
  /**
   * A `vk.DescriptorType`, or undefined for one that we do not know. A layout may also give a buffer its dynamic type, a
   * uniform buffer an inline block, and a sampler or a sampled image a combined image sampler.
   */
  readonly descriptorType: number | undefined;
  /** It is 0 if `unbounded`, or if it is an expression that we cannot work out. */
  readonly count: number;
  readonly isArray: boolean;
  readonly unbounded: boolean;
  /** Whether specialisation constants decide the count. */
  readonly specialized: boolean;
  /** By its type or its declaration. */
  readonly readOnly: boolean;
  readonly writeOnly: boolean;
  readonly image: ImageInfo | undefined;
  readonly inputAttachmentIndex: number | undefined;
  /** Of a uniform or a storage buffer. */
  readonly block: StructType | undefined;
}

export interface PushConstants {
  /** The variable's, else its block's. */
  readonly name: string;
  readonly block: StructType;
  /** The members that the entry point refers to. To load the whole block is to use them all. */
  readonly usedMembers: readonly Member[];
}

/** The part of one location that a variable fills. */
export interface Slot {
  readonly location: number;
  /** The first component and their number, in units of 32 bits: a double takes two. */
  readonly component: number;
  readonly components: number;
  readonly scalar: ScalarType;
}

/** An input or an output that is not built in. Each member of a block is one, named `block.member`. */
export interface InterfaceVariable {
  readonly name: string;
  readonly location: number;
  readonly component: number;
  /** 1 for the second source of dual-source blending. */
  readonly index: number;
  /** Without the outer array, if `arrayed`. */
  readonly type: DataType;
  /** Whether there is one for each vertex or primitive, as in tessellation, geometry and mesh shaders. */
  readonly arrayed: boolean;
  readonly patch: boolean;
  readonly perPrimitive: boolean;
  readonly flat: boolean;
  /** Whether the entry point's code refers to the variable, or to any of its block. */
  readonly used: boolean;
  /** Every location that it fills. Empty if we cannot work that out. */
  readonly slots: readonly Slot[];
}

export interface BuiltInVariable {
  readonly name: string;
  /** SPIR-V's BuiltIn: 0 is Position, 1 is PointSize. */
  readonly builtIn: number;
  readonly direction: 'input' | 'output';
  /** Whether the entry point's code refers to the variable, or to any of its block. */
  readonly used: boolean;
}

type Triple<T> = readonly [T, T, T];

export interface EntryPoint {
  readonly name: string;
  /** One bit of `vk.ShaderStageFlags`, or 0 for a stage that we do not know. */
  readonly stage: number;
  /** Those that it statically uses, itself or in what it calls, in order of set and binding. */
  readonly bindings: readonly Binding[];
  /** Undefined unless it statically uses them. */
  readonly pushConstants: PushConstants | undefined;
  readonly inputs: readonly InterfaceVariable[];
  readonly outputs: readonly InterfaceVariable[];
  readonly builtIns: readonly BuiltInVariable[];
  /** Undefined if the stage has none, or if it is an expression that we cannot work out. */
  readonly workgroupSize: Triple<number> | undefined;
  /** The specialisation constant that each dimension is, if it is one. */
  readonly workgroupSpecIds: Triple<number | undefined>;
  /** The operands of each of SPIR-V's ExecutionModes. */
  readonly executionModes: ReadonlyMap<number, readonly number[]>;
}

/** A 64-bit integer is a bigint. */
export type ConstantValue = boolean | number | bigint;

export interface Specialization {
  readonly name: string;
  readonly id: number;
  readonly type: ScalarType;
  readonly default: ConstantValue;
}

export interface Reflection {
  /** Of SPIR-V. */
  readonly version: { readonly major: number; readonly minor: number };
  /** SPIR-V's Capability numbers. */
  readonly capabilities: readonly number[];
  readonly extensions: readonly string[];
  readonly entryPoints: readonly EntryPoint[];
  /** All that are declared, used or not, in order of set and binding. */
  readonly bindings: readonly Binding[];
  readonly specializations: readonly Specialization[];
}
