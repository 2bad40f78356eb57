import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { computeRig, wordsOf } from '../support/compute-rig.js';
import { allScalars, anyBlock, commonScalars } from '../support/random-blocks.js';

const everyWidth = {
  scalars: allScalars,
  preamble: `
    #extension GL_EXT_shader_explicit_arithmetic_types : require
    #extension GL_EXT_buffer_reference : require
    layout(buffer_reference) buffer Address { uint unread; };`,
  features: {
    shaderFloat16: true,
    shaderFloat64: true,
    shaderInt8: true,
    shaderInt16: true,
    shaderInt64: true,
    storageBuffer8BitAccess: true,
    storageBuffer16BitAccess: true,
    uniformAndStorageBuffer8BitAccess: true,
    uniformAndStorageBuffer16BitAccess: true,
    bufferDeviceAddress: true,
  },
};
const only32Bits = { scalars: commonScalars, preamble: '', features: {} };

describe.each([
  ['lavapipe', everyWidth, 6],
  ['swiftshader', only32Bits, 2],
])('on %s', (driver, { scalars, preamble, features }, numRuns) => {
  test.each([
    ['std140', 'uniform', 140],
    ['std430', 'buffer', 430],
    ['scalar', 'buffer', 1],
  ])(
    'a shader reads what was written to random %s blocks, and its copy reads back equal',
    async (layout, kind, seed) => {
      const { pipelineOf, bufferOf, run } = computeRig(driver, { ...features, scalarBlockLayout: true });
      const hasRuntimeArray = kind === 'buffer';

      for (const { type, values, order, runtimeCount } of fc.sample(anyBlock(scalars, hasRuntimeArray), {
        seed,
        numRuns,
      })) {
        // The shader lists each number as plain words, so the writer is judged without the reader.
        const leaves = type.leaves('', values);
        const listed = leaves.flatMap(({ path, scalar }) => scalar.glsl(`given${path}`));
        const source = `
        #extension GL_EXT_scalar_block_layout : require
        ${preamble}
        ${type.inner.join('\n')}
        layout(binding = 0, ${layout}, ${order}) ${kind} Given { ${type.body} } given;
        layout(binding = 1, ${layout}, ${order}) buffer Copy { ${type.body} } copy;
        layout(binding = 2, std430) buffer List { uint words[]; } list;
        void main() {
          ${listed.map((word, at) => `list.words[${at}] = ${word};`).join('\n')}
          ${leaves.map(({ path }) => `copy${path} = given${path};`).join('\n')}
        }`;
        using pipeline = await pipelineOf(source);
        const block = pipeline.block('given');
        const bytes = new Uint8Array(hasRuntimeArray ? block.sizeFor(runtimeCount) : block.size).fill(0xa5);
        using copy = await bufferOf(bytes);
        block.write(bytes, values);
        using given = await bufferOf(bytes);
        using list = await bufferOf(new Uint32Array(listed.length));
        using set = pipeline.createSet(0, { given, copy, list });
        await run(pipeline, [set]);

        expect(await wordsOf(list), source).toEqual(leaves.flatMap(({ scalar, value }) => scalar.words(value)));
        expect(pipeline.block('copy').read(await copy.read()), source).toEqual(values);
      }
    },
  );
});
