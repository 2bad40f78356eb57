import { describe, expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { reflect } from '../../src/spirv/reflect.js';
import type { AddressType, InterfaceVariable, StructType } from '../../src/spirv/types.js';
import { assemble, glslang } from './support/compilers.js';

const names = (items: readonly { name: string }[]) => items.map(({ name }) => name);
const mainOf = (code: Uint8Array) => reflect(code).unwrap().entryPoints[0]!;

/** Each slot as location.component+components. */
function places(variables: readonly InterfaceVariable[]) {
  return variables.map(({ name, slots }) =>
    [name, ...slots.map((s) => `${s.location}.${s.component}+${s.components}`)].join(' '),
  );
}

describe('static use', () => {
  test.each([[[]], [['-gVS']]])('follows calls, atomics and lengths, and not debug information (%j)', (flags) => {
    const { bindings, inputs } = mainOf(glslang('descriptors.frag', 'vulkan1.2', ...flags));
    expect(names(bindings)).toEqual(['plain', 'skies', 'counts', 'Lengths']);
    expect(names(inputs.filter(({ used }) => used))).toEqual(['uv', 'extra.a', 'extra.b']);
  });

  test('tells the members of push constants apart', () => {
    const { name, block, usedMembers } = mainOf(glslang('layouts.comp')).pushConstants!;
    expect([name, block.size]).toEqual(['push', 32]);
    expect(usedMembers).toMatchObject([
      { name: 'head', offset: 16, size: 8 },
      { name: 'index', offset: 28, size: 4 },
    ]);
  });
});

test('bindings tell their count, their image and their access', () => {
  const { bindings, extensions, capabilities, version } = reflect(glslang('descriptors.frag')).unwrap();
  expect(bindings.slice(1, 9)).toMatchObject([
    { count: 2, specialized: true, image: { dimension: '2d', arrayed: true, depth: true } },
    { count: 0, unbounded: true, image: { dimension: 'cube' }, readOnly: true },
    { count: 1, isArray: false, image: { dimension: '3d', scalar: { kind: 'uint' } }, readOnly: false },
    { name: 'table', image: { dimension: 'buffer' } },
    { name: 'texels', readOnly: true },
    { name: 'idles', count: 4, specialized: false },
    { name: 'Lengths', readOnly: false },
    { image: { dimension: 'subpass', multisampled: true } },
  ]);
  const float64 = 10;
  expect(capabilities).toContain(float64);
  expect(extensions).toContain('SPV_KHR_ray_query');
  expect(version).toEqual({ major: 1, minor: 5 });
});

test('members have their types and sizes, and an address may lead back to its own struct', () => {
  const { bindings, pushConstants } = mainOf(glslang('layouts.comp'));
  expect(bindings[0]!.block!.members).toMatchObject([
    { size: 1, type: { kind: 'uint', bits: 8 } },
    { size: 2, type: { kind: 'float', bits: 16 } },
    { size: 12, type: { kind: 'vector', components: 3 } },
    { size: 16, type: { scalar: { kind: 'int', bits: 64 } } },
    { size: 32, type: { kind: 'matrix', scalar: { bits: 64 } } },
    { size: 0, type: { length: 'runtime', element: { name: 'Light', size: 36 } } },
  ]);
  const skew = { columns: 3, rows: 2, rowMajor: true };
  expect(bindings[2]!.block!.members[1]).toMatchObject({ size: 188, type: { element: { element: skew } } });
  const node = (pushConstants!.block.members[0]!.type as AddressType).target as StructType;
  expect(names(node.members)).toEqual(['next', 'weight']);
  expect((node.members[0]!.type as AddressType).target).toBe(node);
});

describe('specialisation', () => {
  test.each(['vulkan1.0', 'vulkan1.3'])('decides lengths and the workgroup for %s', (target) => {
    const code = glslang('layouts.comp', target);
    expect(mainOf(code)).toMatchObject({ workgroupSize: [8, 4, 1], workgroupSpecIds: [undefined, undefined, 9] });
    expect(mainOf(code).bindings[1]!.block!.members[1]!.type).toMatchObject({ length: 7, specialized: true });
    const given = new Map([
      [0, 10],
      [9, 2],
    ]);
    const entry = reflect(code, given).unwrap().entryPoints[0]!;
    expect(entry.workgroupSize).toEqual([8, 4, 2]);
    expect(entry.bindings[1]!.block!.members[1]).toMatchObject({ size: 84, type: { length: 21 } });
  });

  const withConstants = (annotations: string, constants: string) =>
    assemble(`OpMemoryModel Logical GLSL450
      OpEntryPoint GLCompute %main "main"
      ${annotations}
      %void = OpTypeVoid  %signature = OpTypeFunction %void  %int = OpTypeInt 32 1
      ${constants}
      %main = OpFunction %void None %signature  %start = OpLabel  OpReturn  OpFunctionEnd`);

  test('has names, and defaults of 16 and 64 bits, also through a decoration group', () => {
    const code = withConstants(
      `OpName %a "HALF"  OpDecorate %a SpecId 0  OpDecorate %b SpecId 1
       OpDecorate %group SpecId 2  %group = OpDecorationGroup  OpGroupDecorate %group %c`,
      `%half = OpTypeFloat 16  %long = OpTypeInt 64 1  %double = OpTypeFloat 64
       %a = OpSpecConstant %half -2.5  %b = OpSpecConstant %long -5000000000  %c = OpSpecConstant %double 0.1`,
    );
    expect(reflect(code).unwrap().specializations).toEqual([
      { name: 'HALF', id: 0, type: { kind: 'float', bits: 16 }, default: -2.5 },
      { name: '', id: 1, type: { kind: 'int', bits: 64 }, default: -5_000_000_000n },
      { name: '', id: 2, type: { kind: 'float', bits: 64 }, default: 0.1 },
    ]);
  });

  test.each([
    ['SMod %negative %three', 2],
    ['SDiv %negative %negative', 1],
    ['ShiftRightLogical %negative %three', 0x1fffffff],
    ['Select %less %three %zero', 3],
    ['UDiv %three %zero', undefined],
  ])('works out %s', (expression, expected) => {
    const code = withConstants(
      'OpExecutionModeId %main LocalSizeId %x %three %three',
      `%bool = OpTypeBool  %negative = OpSpecConstant %int -7  %three = OpConstant %int 3  %zero = OpConstantNull %int
       %less = OpSpecConstantOp %bool SLessThan %negative %three  %x = OpSpecConstantOp %int ${expression}`,
    );
    expect(mainOf(code).workgroupSize?.[0]).toBe(expected);
  });
});

describe('inputs and outputs', () => {
  test('fill locations by their types, with built-ins apart', () => {
    const { inputs, outputs, builtIns } = mainOf(glslang('descriptors.frag'));
    expect(places(inputs)).toEqual([
      'uv 0.0+2',
      'fade 0.2+1',
      'exact 1.0+4 2.0+2',
      'turns 3.0+2 4.0+2 5.0+2 6.0+2 7.0+2 8.0+2',
      'extra.a 9.0+4 10.0+4',
      'extra.b 11.0+1',
    ]);
    expect(names(inputs.filter(({ flat }) => flat))).toEqual(['exact', 'extra.b']);
    expect(outputs).toMatchObject([
      { name: 'color', index: 0 },
      { name: 'second', index: 1 },
    ]);
    expect(builtIns).toEqual([{ name: 'gl_FragCoord', builtIn: 15, direction: 'input', used: true }]);
  });

  test('lose the array over vertices, unless they belong to the patch', () => {
    const { inputs, outputs, builtIns } = mainOf(glslang('patches.tesc'));
    expect(places(inputs)).toEqual(['normals 0.0+3']);
    expect(places(outputs)).toEqual(['corners.uv 0.0+2', 'corners.weights 1.0+1 2.0+1', 'planes 4.0+4 5.0+4']);
    expect(outputs).toMatchObject([
      { arrayed: true },
      { arrayed: true, patch: false },
      { arrayed: false, patch: true },
    ]);
    expect(names(builtIns)).toEqual(expect.arrayContaining(['gl_Position', 'gl_TessLevelInner']));
  });

  test('of a mesh shader are for each vertex or primitive', () => {
    const { stage, outputs, workgroupSize } = mainOf(glslang('faces.mesh'));
    expect([stage, workgroupSize]).toEqual([vk.ShaderStageFlags.MESH_EXT, [32, 1, 1]]);
    expect(places(outputs)).toEqual(['uvs 0.0+2', 'tints 1.0+4']);
    expect(outputs).toMatchObject([{ perPrimitive: false }, { perPrimitive: true }]);
  });
});
