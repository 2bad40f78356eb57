import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadSpirv, vk } from 'vkstrap';
import { unwrapArrays } from '../../src/spirv/data-types.js';
import { instructionsOf, wordsOf } from '../../src/spirv/instructions.js';
import { Op } from '../../src/spirv/numbers.js';
import { reflect } from '../../src/spirv/reflect.js';
import type { Reflection, StructType } from '../../src/spirv/types.js';
import { scratch } from '../support/scratch.js';
import { glslang, naga, slang } from './support/compilers.js';

interface CrossItem {
  name: string;
  type: string;
  [field: string]: unknown;
}
type Cross = Record<string, CrossItem[] | undefined> & { types: Record<string, { members: CrossItem[] }> };

const { DescriptorType: Type, ShaderStageFlags: Stage } = vk;

/** The lists of spirv-cross, each with its type for an image and for a texel buffer. */
const lists = {
  ubos: [Type.UNIFORM_BUFFER],
  ssbos: [Type.STORAGE_BUFFER],
  textures: [Type.COMBINED_IMAGE_SAMPLER, Type.UNIFORM_TEXEL_BUFFER],
  separate_images: [Type.SAMPLED_IMAGE, Type.UNIFORM_TEXEL_BUFFER],
  images: [Type.STORAGE_IMAGE, Type.STORAGE_TEXEL_BUFFER],
  separate_samplers: [Type.SAMPLER],
  subpass_inputs: [Type.INPUT_ATTACHMENT],
  acceleration_structures: [Type.ACCELERATION_STRUCTURE_KHR],
};
const stages: Record<string, number> = {
  vert: Stage.VERTEX,
  tesc: Stage.TESSELLATION_CONTROL,
  frag: Stage.FRAGMENT,
  comp: Stage.COMPUTE,
};

/** spirv-cross reflects a module's first entry point whatever `--entry` says, so the wanted one is moved there. */
function withFirstEntry(code: Uint8Array, name: string) {
  const words = wordsOf(code);
  const entries = [...instructionsOf(words)].filter(({ opcode }) => opcode === Op.EntryPoint);
  const first = entries[0]!.at;
  const { at, length } = entries.find((entry) => entry.string(2).text === name)!;
  const moved = words.slice();
  moved.copyWithin(first + length + 1, first, at);
  moved.set(words.subarray(at, at + length + 1), first);
  return moved;
}

function spirvCross(code: Uint8Array, entry: string): Cross {
  const file = join(scratch(), 'module.spv');
  writeFileSync(file, withFirstEntry(code, entry));
  return JSON.parse(execFileSync('spirv-cross', [file, '--reflect'], { encoding: 'utf8' }));
}

function expectLayout(struct: StructType, cross: Cross, typeName: string) {
  const { members } = cross.types[typeName]!;
  expect(struct.members).toHaveLength(members.length);
  for (const [index, { name, offset, type }] of struct.members.entries()) {
    const theirs = members[index]!;
    const { arrays, element } = unwrapArrays(type);
    const matrix = element.kind === 'matrix' ? element : undefined;
    expect(name || `_m${index}`).toBe(theirs.name);
    expect(offset).toBe(theirs.offset);
    // For an address it gives the step of pointer arithmetic, which is no part of the layout.
    if (type.kind !== 'address') expect(arrays[0]?.stride).toBe(theirs.array_stride);
    expect(matrix?.stride).toBe(theirs.matrix_stride);
    expect(matrix?.rowMajor ?? false).toBe(theirs.row_major ?? false);
    expect(element.kind === 'address').toBe(theirs.physical_pointer ?? false);
    // It lists lengths from the inside out, and gives an id for one that is specialised.
    const lengths = arrays.map(({ length }) => (length === 'runtime' ? 0 : length)).reverse();
    if (!arrays.some(({ specialized }) => specialized)) expect(lengths).toEqual(theirs.array ?? []);
    if (element.kind === 'struct') expectLayout(element, cross, theirs.type);
  }
}

/** Gives the bindings that it compared. */
function expectBindings({ bindings }: Reflection, cross: Cross) {
  return Object.entries(lists).flatMap(([list, types]) =>
    (cross[list] ?? []).map((theirs) => {
      const ours = bindings.find(({ set, binding }) => set === theirs.set && binding === theirs.binding)!;
      expect(ours.descriptorType).toBe(types[theirs.type.endsWith('Buffer') ? 1 : 0]);
      expect(ours.inputAttachmentIndex).toBe(theirs.input_attachment_index);
      if (!ours.specialized) expect([ours.count]).toEqual(theirs.array ?? [1]);
      if (list === 'ssbos') expect([ours.readOnly, ours.writeOnly]).toEqual([!!theirs.readonly, !!theirs.writeonly]);
      if (ours.block) expectLayout(ours.block, cross, theirs.type);
      return ours;
    }),
  );
}

function expectAgreement(code: Uint8Array) {
  const reflection = reflect(code).unwrap();
  const compared = new Set();
  expect(reflection.entryPoints.length).toBeGreaterThan(0);
  for (const entry of reflection.entryPoints) {
    const cross = spirvCross(code, entry.name);
    expect(reflection.entryPoints).toHaveLength(cross.entryPoints!.length);
    expect(entry.stage).toBe(stages[cross.entryPoints!.find(({ name }) => name === entry.name)!.mode as string]);
    for (const binding of expectBindings(reflection, cross)) compared.add(binding);
    if (entry.pushConstants) expectLayout(entry.pushConstants.block, cross, cross.push_constants![0]!.type);
    for (const side of ['inputs', 'outputs'] as const) {
      // It does not list the members of a block.
      const ours = entry[side].filter(({ name }) => !/^(extra|corners)\./.test(name));
      const theirs = (cross[side] ?? []).filter(({ type }) => !(type in (cross.types ?? {})));
      expect(ours.map(({ location }) => location).sort()).toEqual(theirs.map(({ location }) => location).sort());
    }
    const defaults = (cross.specialization_constants ?? []).map(
      ({ id, default_value }) => [id, default_value] as const,
    );
    expect(new Map(reflection.specializations.map((each) => [each.id, each.default]))).toEqual(new Map(defaults));
  }
  expect(compared).toEqual(new Set(reflection.bindings));
}

test.each([
  ['layouts.comp', 'vulkan1.0'],
  ['layouts.comp', 'vulkan1.2'],
  ['descriptors.frag', 'vulkan1.2'],
  ['patches.tesc', 'vulkan1.2'],
])('reflection of %s from glslang for %s agrees with spirv-cross', (name, target) => {
  expectAgreement(glslang(name, target));
});

describe.each([
  ['naga', () => naga('stages.wgsl')],
  ['Slang', () => slang('stages.slang')],
])('a module of three stages from %s', (_, compile) => {
  let code: Uint8Array;
  beforeAll(() => {
    code = compile();
  });

  test('is reflected as spirv-cross does', () => expectAgreement(code));

  test('has the bindings and the workgroup of each entry point', () => {
    const { entryPoints } = reflect(code).unwrap();
    const used = entryPoints.map(({ name, bindings }) => [
      name,
      bindings.map(({ set, binding }) => `${set}.${binding}`),
    ]);
    expect(Object.fromEntries(used)).toEqual({ place: ['0.0'], paint: ['1.0', '1.1'], advance: ['2.3'] });
    expect(entryPoints.map(({ workgroupSize }) => workgroupSize)).toEqual([undefined, undefined, [4, 2, 1]]);
  });

  test('is refused wherever it is cut', () => {
    expect([...code.keys()].filter((length) => loadSpirv(code.subarray(0, length)).ok)).toEqual([]);
  });
});
