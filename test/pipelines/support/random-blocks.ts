/** Random GLSL blocks with values for them. It knows nothing of offsets: those are the compiler's and the library's. */
import fc from 'fast-check';

const bitsOf = (typed) => [...new Uint32Array(typed.buffer)];

function narrow(name, prefix, min, max) {
  const words = (value) => [value >>> 0];
  return { name, prefix, values: fc.integer({ min, max }), words, glsl: (x) => [`uint(int(${x}))`] };
}

function float(name, prefix, values) {
  const words = (value) => bitsOf(Float32Array.of(value));
  return { name, prefix, values, words, isFloat: true, glsl: (x) => [`floatBitsToUint(float(${x}))`] };
}

function wide(name, prefix, min, max) {
  const words = (value) => bitsOf(BigUint64Array.of(value));
  const glsl = (x) => [`uint(uint64_t(${x}))`, `uint(uint64_t(${x}) >> 32)`];
  return { name, prefix, values: fc.bigInt({ min, max }), words, glsl };
}

/** Multiples of a quarter, which every GPU holds exactly. */
const quarters = (most) => fc.integer({ min: -most, max: most }).map((count) => count / 4);

export const commonScalars = [
  float('float', '', quarters(2 ** 24)),
  narrow('int', 'i', -(2 ** 31), 2 ** 31 - 1),
  narrow('uint', 'u', 0, 2 ** 32 - 1),
];

export const allScalars = [
  ...commonScalars,
  float('float16_t', 'f16', quarters(2048)),
  narrow('int16_t', 'i16', -32768, 32767),
  narrow('uint16_t', 'u16', 0, 65535),
  narrow('int8_t', 'i8', -128, 127),
  narrow('uint8_t', 'u8', 0, 255),
  wide('int64_t', 'i64', -(2n ** 63n), 2n ** 63n - 1n),
  wide('uint64_t', 'u64', 0n, 2n ** 64n - 1n),
  wide('Address', undefined, 0n, 2n ** 64n - 1n),
  {
    ...float('double', 'd', quarters(2 ** 50)),
    words: (value) => bitsOf(Float64Array.of(value)),
    glsl: (x) => [`unpackDouble2x32(${x}).x`, `unpackDouble2x32(${x}).y`],
  },
];

const listOf = (values, length) => fc.array(values, { minLength: length, maxLength: length });
const side = fc.integer({ min: 2, max: 4 });

/** A type has its GLSL `name`, `dimensions` and `structs`, arbitrary `values`, and the `leaves` of a value at a path. */
function scalarType(scalar) {
  const leaves = (path, value) => [{ path, scalar, value }];
  return { name: scalar.name, dimensions: '', structs: [], values: scalar.values, leaves };
}

function numbersType(scalar, name, suffixes) {
  const leaves = (path, list) => suffixes.map((suffix, at) => ({ path: path + suffix, scalar, value: list[at] }));
  return {
    name: scalar.prefix + name,
    dimensions: '',
    structs: [],
    values: listOf(scalar.values, suffixes.length),
    leaves,
  };
}

const indices = (length) => Array.from({ length }, (_, index) => `[${index}]`);

function matrixType(scalar, columns, rows) {
  const suffixes = indices(columns).flatMap((column) => indices(rows).map((row) => column + row));
  return numbersType(scalar, `mat${columns}x${rows}`, suffixes);
}

function arrayType(element, length, declared = length) {
  return {
    ...element,
    dimensions: `[${declared}]${element.dimensions}`,
    values: listOf(element.values, length),
    leaves: (path, list) => list.flatMap((value, index) => element.leaves(`${path}[${index}]`, value)),
  };
}

let structCount = 0;

function structType(members) {
  structCount++;
  const name = `Struct${structCount}`;
  const body = members.map((member, at) => `${member.name} m${at}${member.dimensions};`).join(' ');
  const inner = members.flatMap((member) => member.structs);
  return {
    name,
    body,
    inner,
    dimensions: '',
    structs: [...inner, `struct ${name} { ${body} };`],
    values: fc.tuple(...members.map((member) => member.values)).map(named),
    leaves: (path, value) => members.flatMap((member, at) => member.leaves(`${path}.m${at}`, value[`m${at}`])),
  };
}

function named(values) {
  return Object.fromEntries(values.map((value, at) => [`m${at}`, value]));
}

function anyType(scalars, depth) {
  const among = (accepts) => fc.constantFrom(...scalars.filter(accepts));
  const plain = [
    fc.constantFrom(...scalars).map(scalarType),
    fc
      .tuple(
        among(({ prefix }) => prefix !== undefined),
        side,
      )
      .map(([scalar, length]) => numbersType(scalar, `vec${length}`, indices(length))),
    fc
      .tuple(
        among(({ isFloat }) => isFloat),
        side,
        side,
      )
      .map((parts) => matrixType(...parts)),
  ];
  if (depth === 0) return fc.oneof(...plain);
  const inner = anyType(scalars, depth - 1);
  return fc.oneof(
    ...plain,
    fc.tuple(inner, fc.integer({ min: 1, max: 3 })).map((parts) => arrayType(...parts)),
    fc.array(inner, { minLength: 1, maxLength: 3 }).map(structType),
  );
}

/** `runtimeCount` is the length of the runtime array that ends the block, if it may have one. */
export function anyBlock(scalars, hasRuntimeArray) {
  const member = anyType(scalars, 2);
  const parts = fc.tuple(fc.array(member, { minLength: 4, maxLength: 7 }), member, fc.integer({ min: 1, max: 3 }));
  return parts.chain(([members, element, runtimeCount]) => {
    const type = structType(hasRuntimeArray ? [...members, arrayType(element, runtimeCount, '')] : members);
    const order = fc.constantFrom('column_major', 'row_major');
    return fc.record({ type: fc.constant(type), values: type.values, order, runtimeCount: fc.constant(runtimeCount) });
  });
}
