/** Finds the value that a writer refused, by walking the same shape slowly. */
import { describeValue, invalidArgument, type VulkanError } from '../../errors/index.js';
import { nearestNote } from '../../errors/text.js';
import { isFlat, isList } from './program.js';
import type { Scalar } from './scalars.js';
import { pathTo, type ArrayShape, type NumbersShape, type Shape, type StructShape } from './shapes.js';

type Fault = VulkanError | undefined;

const tests = new WeakMap<Scalar, (value: unknown) => boolean>();

function mismatch(path: string, expected: string, value: unknown, hint?: string): VulkanError {
  const length = isList(value) && !Array.isArray(value) ? ` of ${value.length}` : '';
  return invalidArgument(`${path}: expected ${expected}, got ${describeValue(value)}${length}`, hint);
}

function scalarFault(scalar: Scalar, value: unknown, path: string): Fault {
  if (!tests.has(scalar)) tests.set(scalar, new Function('x', `return ${scalar.test};`) as () => boolean);
  return tests.get(scalar)!(value) ? undefined : mismatch(path, scalar.expected, value);
}

function elementFault(element: Shape, list: ArrayLike<unknown>, path: string): Fault {
  for (let index = 0; index < list.length; index++) {
    const fault = faultIn(element, list[index], `${path}[${index}]`);
    if (fault) return fault;
  }
  return undefined;
}

function numbersFault({ scalar, offsets, isMatrix }: NumbersShape, value: unknown, path: string): Fault {
  if (isList(value) && value.length === offsets.length) return elementFault({ kind: 'scalar', scalar }, value, path);
  const hint = isMatrix ? 'Give a matrix as one list, column by column, without padding.' : undefined;
  return mismatch(path, `${offsets.length} numbers`, value, hint);
}

function arrayFault({ element, length }: ArrayShape, value: unknown, path: string): Fault {
  let expected = length === 'runtime' ? 'an array' : `an array of ${length}`;
  if (element.kind === 'numbers') {
    const each = element.offsets.length;
    expected += `, or ${length === 'runtime' ? `a multiple of ${each}` : length * each} numbers`;
    if (isList(value) && isFlat(value)) {
      const fits = length === 'runtime' ? value.length % each === 0 : value.length === length * each;
      if (!fits) return mismatch(path, expected, value);
      return elementFault({ kind: 'scalar', scalar: element.scalar }, value, path);
    }
  }
  const fits = isList(value) && (length === 'runtime' || value.length === length);
  return fits ? elementFault(element, value, path) : mismatch(path, expected, value);
}

function structFault({ fields, isPositional }: StructShape, value: unknown, path: string): Fault {
  const keys = fields.map(({ key }) => key);
  const isObject = typeof value === 'object' && value !== null;
  if (!isObject || (isList(value) && !isPositional)) return mismatch(path, `an object with ${keys.join(', ')}`, value);
  const hint = isPositional
    ? `The shader has no names, so give its ${keys.length} members in order, as an array.`
    : `The members are ${keys.join(', ')}.`;
  for (const key in value) {
    if (keys.includes(key)) continue;
    return invalidArgument(`${path}: unknown member ${describeValue(key)}${nearestNote(key, keys)}`, hint);
  }
  for (const { key, shape } of fields) {
    const member: unknown = Reflect.get(value, key);
    if (member === undefined) return invalidArgument(`${pathTo(path, key)} is missing`, hint);
    const fault = faultIn(shape, member, pathTo(path, key));
    if (fault) return fault;
  }
  return undefined;
}

function faultIn(shape: Shape, value: unknown, path: string): Fault {
  if (shape.kind === 'scalar') return scalarFault(shape.scalar, value, path);
  if (shape.kind === 'numbers') return numbersFault(shape, value, path);
  return shape.kind === 'array' ? arrayFault(shape, value, path) : structFault(shape, value, path);
}

export function refusal(shape: StructShape, values: unknown, path: string): VulkanError {
  return faultIn(shape, values, path) ?? invalidArgument(`${path}: a value changed while it was being written`);
}
