/** A block as its user sees it: what values it takes and where each goes, without the wrappers that compilers add. */
import { describeValue, invalidArgument } from '../../errors/index.js';
import type { DataType, MatrixType, Member, StructType } from '../../spirv/types.js';
import { address, scalarOf, type Scalar } from './scalars.js';

export interface ScalarShape {
  readonly kind: 'scalar';
  readonly scalar: Scalar;
}

/** A vector or a matrix: a flat list, and the offset of each of its numbers. */
export interface NumbersShape {
  readonly kind: 'numbers';
  readonly scalar: Scalar;
  readonly offsets: readonly number[];
  readonly isMatrix: boolean;
}

export interface ArrayShape {
  readonly kind: 'array';
  readonly element: Shape;
  readonly length: number | 'runtime';
  readonly stride: number;
}

export interface Field {
  /** Its name, or its position if it has none. */
  readonly key: string;
  readonly offset: number;
  readonly shape: Shape;
}

export interface StructShape {
  readonly kind: 'struct';
  readonly fields: readonly Field[];
  /** Whether no member has a name, so that an array can stand for it. */
  readonly isPositional: boolean;
}

export type Shape = ScalarShape | NumbersShape | ArrayShape | StructShape;

function onlyMember({ members }: StructType): Member | undefined {
  return members.length === 1 && members[0]!.offset === 0 ? members[0] : undefined;
}

/** naga wraps the struct of a uniform in a block whose one member has no name. */
export function unwrapBlock(block: StructType): StructType {
  const only = onlyMember(block);
  return only?.name === '' && only.type.kind === 'struct' ? only.type : block;
}

/** Slang wraps an array in a struct, and a matrix as an array of vectors. Any other type comes back as it is. */
export function unwrapMember(type: DataType): DataType {
  if (type.kind !== 'struct') return type;
  const data = onlyMember(type)?.type;
  if (data?.kind !== 'array') return type;
  if (type.name.startsWith('_Array_')) return data;
  const { element, length, stride } = data;
  if (!type.name.startsWith('_MatrixStorage_') || element.kind !== 'vector' || typeof length !== 'number') return type;
  // Slang's columns are SPIR-V's rows, which is also how it declares a matrix that it does not wrap.
  const rowMajor = type.name.includes('_ColMajor');
  const columns = rowMajor ? element.components : length;
  const rows = rowMajor ? length : element.components;
  return { kind: 'matrix', scalar: element.scalar, columns, rows, stride, rowMajor };
}

function matrixOffsets({ columns, rows, stride, rowMajor }: MatrixType, bytes: number): number[] {
  const offsets: number[] = [];
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      offsets.push(rowMajor ? row * stride + column * bytes : column * stride + row * bytes);
    }
  }
  return offsets;
}

/** The way to a member, for an error. */
export function pathTo(parent: string, key: string): string {
  if (/^\d+$/.test(key)) return `${parent}[${key}]`;
  return /^[A-Za-z_]\w*$/.test(key) ? `${parent}.${key}` : `${parent}[${describeValue(key)}]`;
}

function unsupported(path: string): never {
  throw invalidArgument(
    `${path}: its type, or its length, is not one that can be written or read by name`,
    'Fill a typed array yourself, and pass that to buffer.write or cmdPushConstants.',
  );
}

/** A struct that many members share is worked out once, and so compiled once. */
const structShapes = new WeakMap<StructType, StructShape>();

export function structShapeOf(struct: StructType, path: string): StructShape {
  const known = structShapes.get(struct);
  if (known) return known;
  const fields = struct.members.map(({ name, offset, type }, position): Field => {
    const key = name || String(position);
    return { key, offset, shape: shapeOf(unwrapMember(type), pathTo(path, key)) };
  });
  const shape: StructShape = { kind: 'struct', fields, isPositional: struct.members.every(({ name }) => !name) };
  structShapes.set(struct, shape);
  return shape;
}

function shapeOf(type: DataType, path: string): Shape {
  switch (type.kind) {
    case 'struct':
      return structShapeOf(type, path);
    case 'array': {
      const { length, stride } = type;
      if (length === 'unknown' || stride === 0) return unsupported(path);
      return { kind: 'array', element: shapeOf(unwrapMember(type.element), path), length, stride };
    }
    case 'matrix': {
      const scalar = scalarOf(type.scalar) ?? unsupported(path);
      return { kind: 'numbers', scalar, offsets: matrixOffsets(type, scalar.bytes), isMatrix: true };
    }
    case 'vector': {
      const scalar = scalarOf(type.scalar) ?? unsupported(path);
      const offsets = Array.from({ length: type.components }, (_, index) => index * scalar.bytes);
      return { kind: 'numbers', scalar, offsets, isMatrix: false };
    }
    case 'address':
      return { kind: 'scalar', scalar: address };
    case 'opaque':
      return unsupported(path);
    default:
      return { kind: 'scalar', scalar: scalarOf(type) ?? unsupported(path) };
  }
}
