/** What the generator tells the run time about Vulkan. */

export type Scalar = 'u8' | 'i8' | 'u16' | 'i16' | 'u32' | 'i32' | 'u64' | 'i64' | 'f32' | 'f64';

export type Kind =
  | Scalar
  | 'bool'
  | 'enum'
  | 'flags'
  | 'flags64'
  | 'handle'
  | 'struct'
  | 'callback'
  /** The address of something that Vulkan does not describe, such as a window. */
  | 'address'
  /** A `void*` with no length: an address, or JavaScript memory. */
  | 'host';

export type Shape =
  | 'value'
  | 'sType'
  | 'next'
  | 'bits'
  /** `T[n]` or `T[n][m]`. */
  | 'fixed'
  /** `char[n]`. */
  | 'chars'
  | 'string'
  | 'strings'
  /** `T*` to one. */
  | 'pointer'
  /** `T*` to many. */
  | 'array'
  /** `void*` with a length. */
  | 'bytes'
  /** `void*` to many, of the type that a sibling names: the values of a layer setting. */
  | 'variant'
  /** `T**`, each to one. */
  | 'pointers'
  /** `T**`, each to many. */
  | 'arrays';

/** A member of a struct, or a parameter of a command or callback. */
export interface Field {
  name: string;
  kind: Kind;
  /** The name of the enum, flags, handle, struct or callback type. */
  ref?: string;
  shape: Shape;
  offset: number;
  dims?: number[];
  /** Shift and width. */
  bits?: number[];
  /** The field that holds the length. `a.b` is a member of parameter `a`. */
  count?: string;
  /** A least length that is a formula: a rule of lengths.ts and its operand. */
  least?: string[];
  /** Must be given, and not null. For an array whose count may be zero: when that count is not. */
  required?: true;
  /** The elements of this array may be null. */
  sparse?: true;
  /** A count: `derived` is taken from its arrays, `given` may also be set by the user. */
  counts?: 'derived' | 'given';
  /** This count or parameter may be zero, so its arrays, or the parameter itself, may be left out. */
  zero?: true;
  /** The driver writes through this pointer. */
  written?: true;
  /** A VkDeviceAddress, or many. */
  deviceAddress?: true;
  /** Elements to set aside for an output array that cannot be asked for its length. */
  capacity?: number;
  /** On a union or a variant: the sibling that says what it holds. */
  selector?: string;
  /** On a union's member: the values of the selector that mean it. */
  selection?: number[];
  /** How a device limit compares: the registry's `limittype`. */
  limit?: string[];
  /** What `ref` names, once the run time has looked it up. */
  resolved?: unknown;
  /** A parameter that the caller does not pass. */
  role?: 'table' | 'allocator' | 'stride' | 'out' | 'outCount';
}

export interface StructHeader {
  size: number;
  align: number;
  sType?: number;
  union?: true;
  /** May stand in a chain more than once. */
  repeats?: true;
  /** The structs that extend this one. */
  chain?: string[];
  /** For features and properties: the condition, in the registry's `depends` notation, under which it exists. */
  from?: string;
}

export interface CommandHeader {
  level: 'global' | 'instance' | 'device';
  /** The C return type: nothing, a VkResult, or a value. */
  returns?: Kind | 'result';
  /** Hands its VkResult to the caller. */
  reports?: true;
  /** An error code that is returned, not thrown. */
  tolerates?: number;
  /** Asks twice, and again on VK_INCOMPLETE. */
  enumerates?: true;
  /** The output parameter that takes a chain. */
  chained?: string;
  /** Has an async twin. */
  blocks?: true;
  /** `name:condition` for the command and each alias, the condition in the registry's `depends` notation. */
  names?: string[];
}

export interface ExtensionInfo {
  type: 'instance' | 'device';
  depends?: string;
  promotedTo?: string;
  /** The features that it guarantees and its core version does not. An entry such as `a,b` means one of them. */
  optionalInCore?: string[];
}

export interface HandleInfo {
  objectType: number;
  parent?: string;
  dispatchable?: true;
}

/** Which attributes of the schema's text are lists or numbers; the rest are words, or flags with no value. */
export const attributeTypes: Readonly<Record<string, 'number' | 'numbers' | 'words'>> = {
  size: 'number',
  align: 'number',
  sType: 'number',
  capacity: 'number',
  tolerates: 'number',
  dims: 'numbers',
  bits: 'numbers',
  selection: 'numbers',
  least: 'words',
  limit: 'words',
  chain: 'words',
  names: 'words',
};

export const POINTER_BYTES = 8;
/** Every struct of a chain begins with an sType and, at this offset, a pNext. */
export const NEXT_OFFSET = 8;
export const CHAIN_HEADER_BYTES = NEXT_OFFSET + POINTER_BYTES;

/** The kinds that are smaller than a pointer. */
const smallSizes: Partial<Record<Kind, number>> = {
  u8: 1,
  i8: 1,
  u16: 2,
  i16: 2,
  u32: 4,
  i32: 4,
  f32: 4,
  bool: 4,
  enum: 4,
  flags: 4,
};

/** The bytes of one value of any kind but a struct. */
export function kindSize(kind: Kind): number {
  return smallSizes[kind] ?? POINTER_BYTES;
}

/** Whether a kind is a 64-bit integer. */
export function isWide(kind: Kind): boolean {
  return kind === 'u64' || kind === 'i64' || kind === 'flags64';
}

/** Whether a field is a pointer in C that the marshalling follows. */
export function isIndirect({ shape }: Field): boolean {
  return !['value', 'sType', 'bits', 'fixed', 'chars'].includes(shape);
}

/** Whether a field is one struct that lies inside its owner. */
export function isInlineStruct({ kind, shape }: Field): boolean {
  return kind === 'struct' && shape === 'value';
}

/** Whether users see a field. */
export function isVisible(field: Field): boolean {
  return field.shape !== 'sType' && field.counts !== 'derived' && field.role === undefined;
}

/** Whether a field must be present whatever its siblings hold. */
export function isMandatory(field: Field, siblings: readonly Field[]): boolean {
  if (!field.required) return false;
  const count = siblings.find(({ name }) => name === field.count);
  return !count?.zero;
}
