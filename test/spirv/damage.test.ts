import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSpirv } from 'vkstrap';
import { instructionsOf, wordsOf } from '../../src/spirv/instructions.js';
import { Op } from '../../src/spirv/numbers.js';
import { reflect } from '../../src/spirv/reflect.js';
import { assemble, glslang } from './support/compilers.js';

const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');
const voidTypes = '%void = OpTypeVoid  %signature = OpTypeFunction %void';
const functionOf = (name: string, body = '') =>
  `%${name} = OpFunction %void None %signature  %${name}_start = OpLabel  ${body}  OpReturn  OpFunctionEnd`;

test.each([[[]], [['-g0']]])('every prefix of a module with several functions is refused (%j)', (flags) => {
  const code = glslang('descriptors.frag', 'vulkan1.2', ...flags);
  const accepted = [...code.keys()].filter((length) => loadSpirv(code.subarray(0, length)).ok);
  expect(accepted).toEqual([]);
  expect(loadSpirv(code).ok).toBe(true);
});

test('a module that lost the end of a function is refused', () => {
  const words = wordsOf(glslang('descriptors.frag'));
  const { at } = [...instructionsOf(words)].find(({ opcode }) => opcode === Op.FunctionEnd)!;
  expect(loadSpirv(words.filter((_, index) => index !== at)).error?.message).toMatch(/damaged at byte/);
});

test('code that is not aligned is read', () => {
  const code = glslang('patches.tesc');
  expect(reflect(Uint8Array.of(0, ...code).subarray(1)).unwrap()).toEqual(reflect(code).unwrap());
});

test('an opcode that we do not know changes nothing, wherever it stands', () => {
  const words = wordsOf(glslang('layouts.comp'));
  const unknown = (2 << 16) | 0xfff0;
  const copies = [...instructionsOf(words)].flatMap(({ at, length }) => [
    ...words.subarray(at, at + length + 1),
    unknown,
    0,
  ]);
  expect(reflect(Uint32Array.of(...words.subarray(0, 5), ...copies)).unwrap()).toEqual(reflect(words).unwrap());
});

test('a descriptor of a type that we do not know is reflected, with its use by an unknown instruction', () => {
  const code = assemble(`OpMemoryModel Logical GLSL450
    OpEntryPoint GLCompute %main "main" %51
    OpDecorate %51 Binding 3  OpDecorate %52 Binding 4
    !0x0002fff0 !50
    ${voidTypes}
    %pointer = OpTypePointer UniformConstant %50
    %51 = OpVariable %pointer UniformConstant  %52 = OpVariable %pointer UniformConstant
    ${functionOf('main', '!0x0003fff1 !51 !52')}`);
  expect(reflect(code).unwrap().entryPoints[0]!.bindings).toMatchObject([{ binding: 3, descriptorType: undefined }]);
});

function callChain(entryPoints: number, functions: number) {
  return assemble(`OpMemoryModel Logical GLSL450
    ${lines(entryPoints, (i) => `OpEntryPoint GLCompute %f0 "main${i}"`)}
    ${voidTypes}
    ${lines(functions, (i) => functionOf(`f${i}`, `%r${i} = OpFunctionCall %void %f${(i + 1) % functions}`))}`);
}

test('a long ring of calls ends, and work beyond the length of a module is refused', () => {
  expect(reflect(callChain(1, 20_000)).ok).toBe(true);
  const shared = callChain(2000, 2000);
  expect(reflect(shared).error?.message).toMatch(/too intricate/);
  expect(loadSpirv(shared).ok).toBe(true);
});

test.each([
  ['%float', 'has no slots'],
  ['', 'is refused'],
])('an input that doubles at each of 200 levels of {%s} %s', (leaf) => {
  const code = assemble(`OpMemoryModel Logical GLSL450
    OpEntryPoint Vertex %main "main" %input
    OpDecorate %input Location 0
    ${voidTypes}  %float = OpTypeFloat 32  %s0 = OpTypeStruct ${leaf}
    ${lines(200, (i) => `%s${i + 1} = OpTypeStruct %s${i} %s${i}`)}
    %pointer = OpTypePointer Input %s200  %input = OpVariable %pointer Input
    ${functionOf('main')}`);
  const result = reflect(code);
  if (leaf) expect(result.unwrap().entryPoints[0]!.inputs[0]!.slots).toEqual([]);
  else expect(result.error?.message).toMatch(/too intricate/);
});

test.each(['layouts.comp', 'descriptors.frag', 'patches.tesc'])(
  'changed words of %s give a Result, never an exception',
  (name) => {
    const original = wordsOf(glslang(name));
    const index = fc.nat(original.length - 1);
    const word = fc.oneof(
      fc.nat(100),
      fc.constantFrom(0, 0x7fffffff, 0xffffffff),
      index.map((i) => original[i]!),
    );
    const outcomes = new Set<string | undefined>();
    const property = fc.property(fc.array(fc.tuple(index, word), { minLength: 1, maxLength: 4 }), (changes) => {
      const words = original.slice();
      for (const [at, value] of changes) words[at] = value;
      outcomes.add(reflect(words).error?.code);
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
    expect(outcomes).toEqual(new Set([undefined, 'invalid_spirv']));
  },
);
