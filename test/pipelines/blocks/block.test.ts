import { describe, expect, test } from 'vitest';
import { Block } from '../../../src/pipelines/blocks/block.js';
import { toHalf } from '../../../src/pipelines/blocks/scalars.js';
import { halfOf } from '../../../src/spirv/constants.js';
import { reflect } from '../../../src/spirv/reflect.js';
import { naga, slang } from '../../spirv/support/compilers.js';

const float = { kind: 'float', bits: 32 };
const vec3 = { kind: 'vector', scalar: float, components: 3 };
const arrayOf = (element, length, stride) => ({ kind: 'array', element, length, stride });

function structOf(size, ...members) {
  return { kind: 'struct', name: '', size, members: members.map(([name, offset, type]) => ({ name, offset, type })) };
}

const scene = new Block(
  'scene',
  structOf(
    112,
    ['turn', 0, { kind: 'matrix', scalar: float, columns: 3, rows: 3, stride: 16, rowMajor: false }],
    ['lights', 48, arrayOf(structOf(16, ['color', 0, vec3], ['power', 12, float]), 2, 16)],
    ['count', 80, { kind: 'uint', bits: 32 }],
    ['next', 88, { kind: 'address' }],
    ['points', 112, arrayOf(vec3, 'runtime', 16)],
  ),
);
const light = { color: [1, 2, 3], power: 4 };
const right = { turn: [1, 2, 3, 4, 5, 6, 7, 8, 9], lights: [light, light], count: 2, next: 5n, points: [[1, 2, 3]] };

test.each([
  [{ count: undefined }, 'scene.count is missing'],
  [{ cuont: 1 }, 'scene: unknown member "cuont" (nearest: count)'],
  [{ turn: new Float32Array(12) }, 'scene.turn: expected 9 numbers, got a Float32Array of 12'],
  [{ lights: [light] }, 'scene.lights: expected an array of 2, got an array of 1'],
  [{ lights: [light, { color: [1, 2, 3] }] }, 'scene.lights[1].power is missing'],
  [{ lights: [light, { ...light, color: [1, '2', 3] }] }, 'scene.lights[1].color[1]: expected a number, got "2"'],
  [{ lights: [light, null] }, 'scene.lights[1]: expected an object with color, power, got null'],
  [{ count: -1 }, 'scene.count: expected a whole number from 0 to 4294967295'],
  [{ count: 1.5 }, 'scene.count: expected a whole number'],
  [{ next: 2 ** 60 }, 'scene.next: expected a bigint'],
  [{ next: 2n ** 64n }, 'scene.next: expected a bigint'],
  [{ points: new Float32Array(4) }, 'scene.points: expected an array, or a multiple of 3 numbers'],
  [{ points: new Float32Array(6) }, 'scene: cannot write 144 bytes at offset 0, as there are only 128'],
])('%o is refused by name, and nothing is written', (change, message) => {
  const target = new Uint8Array(scene.sizeFor(1));
  expect(() => scene.write(target, { ...right, ...change })).toThrow(message);
  expect(target).toEqual(new Uint8Array(128));
});

test('a write keeps to its own bytes, at any offset of any view', () => {
  const memory = new Uint8Array(200).fill(0xee);
  scene.write(memory.subarray(3), right, 6);
  expect(scene.read(memory.subarray(1, 9 + 128), 8)).toEqual(right);
  const paddingOfFirstColumn = memory.subarray(9 + 12, 9 + 16);
  expect(new Set([...memory.subarray(0, 9), ...paddingOfFirstColumn, ...memory.subarray(9 + 128)])).toEqual(
    new Set([0xee]),
  );
  expect(() => scene.read(memory, 100)).toThrow('cannot read 112 bytes at offset 100');
  expect(() => scene.write(memory, right, -1)).toThrow('offset: expected a whole number');
  expect(() => scene.write(undefined, right)).toThrow('.mapped');
});

test('an array of vectors may be one flat list, and a uint may be a boolean', () => {
  const target = new ArrayBuffer(scene.sizeFor(2));
  scene.write(target, { ...right, count: true, points: Float32Array.of(1, 2, 3, 4, 5, 6) });
  expect(scene.read(target)).toMatchObject({
    count: 1,
    points: [
      [1, 2, 3],
      [4, 5, 6],
    ],
  });
});

test.each(['"]; throw 1; //', "'", '`${x}`', 'a\nb', '\\', '__proto__', 'constructor', 'view', 'key0'])(
  'a member named %j stays text',
  (name) => {
    const block = new Block('odd', structOf(4, [name, 0, float]));
    const target = new Float32Array(1);
    block.write(target, { [name]: 7 });
    expect(Object.entries(block.read(target))).toEqual([[name, 7]]);
    expect(() => block.write(target, {})).toThrow('invalid_argument');
  },
);

test('a member that JavaScript cannot write is refused by name', () => {
  const bfloat = { kind: 'float', bits: 16, encoding: 0 };
  expect(() => new Block('weights', structOf(2, ['bias', 0, bfloat]))).toThrow('weights.bias: its type');
});

test('16-bit floats survive exactly, and what lies between two goes to the nearer or the even one', () => {
  const wrong = [];
  for (let bits = 0; bits < 0x7bff; bits++) {
    const value = halfOf(bits);
    const middle = (value + halfOf(bits + 1)) / 2;
    const got = [value, -value, middle * 0.999999, middle, middle * 1.000001].map(toHalf);
    if (got.join() !== [bits, bits | 0x8000, bits, bits + (bits % 2), bits + 1].join()) wrong.push(bits);
  }
  expect(wrong).toEqual([]);
  expect([65519, 65520, 1e9, -Infinity, NaN].map(toHalf)).toEqual([0x7bff, 0x7c00, 0x7c00, 0xfc00, 0x7e00]);
});

describe("other compilers' wrappers do not show", () => {
  const view = Array.from({ length: 16 }, (_, index) => index);
  const firstBlock = (code) => new Block('scene', reflect(code).unwrap().bindings[0].block);

  test('naga', () => {
    const block = firstBlock(naga('stages.wgsl'));
    const floats = new Float32Array(block.size / 4);
    // naga makes a member of each column of a uniform's mat2x2.
    const lamp = [
      [1, 2, 3],
      [4, 5],
      [6, 7],
    ];
    block.write(floats, [view, [lamp, lamp]]);
    expect([...floats.subarray(0, 24)]).toEqual([...view, 1, 2, 3, 0, 4, 5, 6, 7]);
    expect(block.read(floats)[0]).toEqual(view);
    expect(() => block.write(floats, { view })).toThrow('The shader has no names');
  });

  test('Slang', () => {
    const block = firstBlock(slang('stages.slang'));
    const floats = new Float32Array(block.size / 4);
    const values = { view, tint: [1, 2, 3], gains: [4, 5] };
    block.write(floats, values);
    expect([...floats.subarray(16)]).toEqual([1, 2, 3, 0, 4, 0, 0, 0, 5]);
    expect(block.read(floats)).toEqual(values);
  });
});
