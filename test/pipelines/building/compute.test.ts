import { describe, expect, test } from 'vitest';
import { ComputePipelineBuilder, vk } from 'vkstrap';
import { realDrivers } from '../../support/drivers.js';
import { submit, thrown } from '../../support/vulkan.js';
import { bench, cover, glsl, wordsOf } from './support.js';

const results = 'layout(binding = 0) buffer Results { uint words[]; } results;';
const counter = () =>
  glsl(
    'comp',
    `layout(local_size_x_id = 9) in; ${results}
    layout(constant_id = 0) const int base = 0; layout(constant_id = 1) const float scale = 1;
    layout(constant_id = 2) const bool on = false;
    void main() { if (on) results.words[gl_GlobalInvocationID.x] = uint(base * scale); }`,
  );
const adder = () =>
  glsl(
    'comp',
    `${results} layout(set = 2, binding = 1) uniform Step { uint amount; } step;
    void main() { results.words[0] += step.amount; }`,
  );
const gatherer = () =>
  glsl(
    'comp',
    `#extension GL_EXT_nonuniform_qualifier : require
    ${results} layout(binding = 1) readonly buffer Table { uint value; } tables[];
    void main() { results.words[0] = tables[results.words[0]].value; }`,
  );

const compute = (device, shader) => new ComputePipelineBuilder(device).setShader(shader);

function run(device, pipeline, sets, invocations = 1, offsets = undefined) {
  submit(device, (commands) => {
    pipeline.bind(commands, sets, offsets);
    pipeline.dispatchInvocations(commands, invocations);
  });
}

describe.each(realDrivers)('on %s', (driver) => {
  test('constants go by name or id, and invocations round up to the specialised workgroup', async () => {
    const { device, buffer } = bench(driver);
    const builder = compute(device, await counter()).setSpecialization({ base: -4, scale: -1.5 });
    const building = builder.setSpecialization({ on: true, 9: 3 }).buildAsync();
    builder.setSpecialization({ on: false });
    const pipeline = (await building).unwrap();
    const words = await buffer(new Uint32Array(8));
    run(device, pipeline, [pipeline.createSet(0, { results: words })], 4);
    expect(await wordsOf(words)).toEqual([6, 6, 6, 6, 6, 6, 0, 0]);
  });

  test("a set outlives its pipeline and binds to another's, beside a gap and a dynamic offset", async () => {
    const { device, buffer } = bench(driver);
    const first = compute(device, await counter())
      .build()
      .unwrap();
    const second = compute(device, await adder())
      .setBinding('step', { dynamic: true })
      .build()
      .unwrap();
    expect(second.setLayouts[0]).toBe(first.setLayouts[0]);
    expect(
      compute(device, await counter())
        .build()
        .unwrap().layout,
    ).toBe(first.layout);
    const words = await buffer(new Uint32Array([100]));
    const shared = first.createSet(0, { results: words });
    first.destroy();
    const steps = await buffer(
      Uint32Array.from({ length: 128 }, (_, index) => index),
      vk.BufferUsageFlags.UNIFORM_BUFFER,
    );
    run(device, second, [shared, null, second.createSet(2, { step: { buffer: steps, range: 4 } })], 1, [256]);
    expect(await wordsOf(words)).toEqual([164]);
    expect(thrown(() => first.bind(1n)).code).toBe('object_destroyed');
  });
});

test.each([
  ['swiftshader', {}],
  ['swiftshader', { descriptorBindingStorageBufferUpdateAfterBind: true }],
])('on %s with %o an unbounded array may be partly filled', async (driver, more) => {
  const indexing = { runtimeDescriptorArray: true, shaderStorageBufferArrayDynamicIndexing: true };
  const { device, buffer } = bench(driver, { ...indexing, descriptorBindingPartiallyBound: true, ...more });
  const pipeline = compute(device, await gatherer())
    .build()
    .unwrap();
  const words = await buffer(new Uint32Array([1]));
  const tables = [await buffer(new Uint32Array([5])), await buffer(new Uint32Array([7]))];
  run(device, pipeline, [pipeline.createSet(0, { results: words, tables })]);
  expect(await wordsOf(words)).toEqual([7]);
});

test('an unbounded array needs partial binding or a count', async () => {
  const { device } = bench('swiftshader', { runtimeDescriptorArray: true });
  const builder = compute(device, await gatherer());
  expect(builder.build().error.message).toMatch(/"tables".*descriptorBindingPartiallyBound/);
  expect(builder.setBinding('tables', { count: 2 }).build().ok).toBe(true);
  expect(
    builder
      .setBinding('0.1', {})
      .setBinding('tables', { count: 2 ** 20 })
      .build().error.message,
  ).toContain('maxPerStage');
});

test('layouts can be amended, and the shader is held against the result', async () => {
  const { device, buffer } = bench();
  const builder = compute(device, await counter()).setSpecialization({ on: true, base: 3 });
  const plain = builder.build().unwrap();
  const range = { stageFlags: vk.ShaderStageFlags.COMPUTE, size: 8 };
  const amended = builder
    .amendLayout((info) => ({ ...info, pushConstantRanges: [range] }))
    .build()
    .unwrap();
  const words = await buffer(new Uint32Array(1));
  submit(device, (commands) =>
    device.vk.cmdPushConstants(commands, amended.layout, range.stageFlags, 0, new Uint8Array(8)),
  );
  run(device, amended, [plain.createSet(0, { results: words })]);
  expect(await wordsOf(words)).toEqual([3]);
  builder.amendSetLayout((info, set) => {
    info.bindings[0].binding = set + 5;
  });
  expect(builder.build().error.message).toMatch(/"results".*only the bindings \[5\]/);
});

test('options that do not fit the shader are named', async () => {
  const { device } = bench();
  const shader = await counter();
  const failure = (configure) => configure(compute(device, shader)).build().error.message;
  expect(failure((builder) => builder.setSpecialization({ scal: 1 }))).toContain('nearest: scale');
  expect(failure((builder) => builder.setSpecialization({ base: 0.5 }))).toMatch(/"base" takes a whole number/);
  expect(failure((builder) => builder.setSpecialization({ 9: 1e6 }))).toContain('workgroup size');
  expect(failure((builder) => builder.setBinding('result', { dynamic: true }))).toContain('nearest: results');
  expect(failure((builder) => builder.setBinding('results', { count: 2 }))).toContain('not an array');
  expect(compute(device, await cover()).build().error.message).toContain('VERTEX shader');
});

test('bind and dispatchInvocations refuse what a driver would not survive', async () => {
  const { device, buffer } = bench();
  const pipeline = compute(device, await adder())
    .setBinding('results', { dynamic: true })
    .build()
    .unwrap();
  const resources = { results: { buffer: await buffer(new Uint32Array(128)), range: 4 } };
  const set = pipeline.createSet(0, resources);
  const other = compute(device, await adder())
    .build()
    .unwrap()
    .createSet(0, resources);
  submit(device, (commands) => {
    const refusal = (...args) => thrown(() => pipeline.bind(commands, ...args)).message;
    expect(refusal(set)).toContain('an array of sets');
    expect(refusal([set])).toContain('take 1 dynamic offsets');
    expect(refusal([set], [2])).toContain('a multiple of');
    expect(refusal([other], [0])).toContain('same setBinding');
    expect(refusal([null, set], [0])).toContain('made as set 0');
    expect(refusal([null, null, null, set])).toContain('no set 3');
    set.destroy();
    expect(refusal([set], [0])).toContain('destroyed');
    expect(thrown(() => pipeline.dispatchInvocations(commands, 2 ** 40)).message).toContain('maxComputeWorkGroupCount');
    expect(thrown(() => pipeline.dispatchInvocations(commands, 1, 0.5)).message).toContain('y: expected a whole');
  });
});
