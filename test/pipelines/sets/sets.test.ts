import { describe, expect, test } from 'vitest';
import { DescriptorSet, vk } from 'vkstrap';
import { realDrivers } from '../../support/drivers.js';
import { thrown } from '../../support/vulkan.js';
import { computeRig, wordsOf } from '../support/compute-rig.js';

const { BufferUsageFlags: BufferUsage, ImageUsageFlags: ImageUsage } = vk;
const nearest = {
  magFilter: vk.Filter.NEAREST,
  minFilter: vk.Filter.NEAREST,
  mipmapMode: vk.SamplerMipmapMode.NEAREST,
};
const resultBlock = 'layout(binding = 0) buffer Result { uint words[]; } result;';

describe.each(realDrivers)('on %s', (driver) => {
  test('a shader reads through each kind of descriptor', async () => {
    const { device, allocator, pipelineOf, bufferOf, imageOf, run } = computeRig(driver);
    const pipeline = await pipelineOf(`${resultBlock}
      layout(binding = 1) uniform Settings { uint value; } settings;
      layout(binding = 2) uniform usampler2D combined[2];
      layout(binding = 3) uniform utexture2DArray layered;
      layout(binding = 4) uniform sampler plain;
      layout(binding = 5, r32ui) readonly uniform uimage2D stored;
      layout(binding = 6) uniform usamplerBuffer texels;
      layout(binding = 7, r32ui) readonly uniform uimageBuffer storedTexels;
      layout(binding = 8) uniform texture2D unused;
      void main() {
        result.words[0] = settings.value;
        result.words[1] = texture(combined[0], vec2(0)).r;
        result.words[2] = texture(combined[1], vec2(0)).r;
        result.words[3] = texture(usampler2DArray(layered, plain), vec3(0)).r;
        result.words[4] = imageLoad(stored, ivec2(0)).r;
        result.words[5] = texelFetch(texels, 0).r;
        result.words[6] = imageLoad(storedTexels, 1).r;
      }`);
    const sampler = allocator.getSampler(nearest);
    const texels = await bufferOf(
      Uint32Array.of(6, 7),
      BufferUsage.UNIFORM_TEXEL_BUFFER | BufferUsage.STORAGE_TEXEL_BUFFER,
    );
    const viewInfo = { buffer: texels.handle, format: vk.Format.R32_UINT, range: vk.WHOLE_SIZE };
    using view = device.own('BufferView', device.vk.createBufferView(viewInfo));
    const result = await bufferOf(new Uint32Array(7));
    const stored = await imageOf(5, { usage: ImageUsage.STORAGE });
    using set = pipeline.createSet(0, {
      0: { buffer: result.handle },
      Settings: { buffer: await bufferOf(new Uint32Array(65).fill(1, 64)), offset: 256 },
      combined: [
        { image: await imageOf(2), sampler },
        { view: (await imageOf(3)).view, sampler },
      ],
      layered: await imageOf(4),
      plain: { sampler },
      stored,
      texels: { bufferView: view.handle },
      storedTexels: { bufferView: view.handle },
    });
    const before = (commandBuffer) => stored.transition(commandBuffer, 'storage');
    await run(pipeline, [set], { before });
    expect(await wordsOf(result)).toEqual([1, 2, 3, 4, 5, 6, 7]);

    set.update({ combined: { 1: { image: await imageOf(30), sampler } } });
    await run(pipeline, [set], { before });
    expect(await wordsOf(result)).toEqual([1, 2, 30, 4, 5, 6, 7]);
  });

  test('a sampler must be given even if it is not used', async () => {
    const { pipelineOf } = computeRig(driver);
    const pipeline = await pipelineOf('layout(binding = 0) uniform sampler2D unused; void main() {}');
    expect(() => pipeline.createSet(0, {})).toThrow('"unused", a COMBINED_IMAGE_SAMPLER, is missing');
  });

  test('a dynamic buffer shows one block, wherever the offset puts it', async () => {
    const { pipelineOf, bufferOf, run } = computeRig(driver);
    const pipeline = await pipelineOf(
      `${resultBlock}
      layout(binding = 1) uniform Item { uint value; } item;
      void main() { result.words[0] = item.value; }`,
      (builder) => builder.setBinding('item', { dynamic: true }).setBinding('result', { dynamic: true }),
    );
    const result = await bufferOf(new Uint32Array(1));
    const item = await bufferOf(Uint32Array.from({ length: 129 }, (_, index) => index));
    expect(() => pipeline.createSet(0, { result, item })).toThrow('"result" is dynamic and has no fixed size');
    await run(pipeline, [pipeline.createSet(0, { result: { buffer: result, range: 4 }, item })], { offsets: [0, 512] });
    expect(await wordsOf(result)).toEqual([128]);
  });
});

test('an unbounded array may be filled in part, and later', async () => {
  const features = {
    runtimeDescriptorArray: true,
    descriptorBindingPartiallyBound: true,
    descriptorBindingStorageBufferUpdateAfterBind: true,
    shaderStorageBufferArrayDynamicIndexing: true,
  };
  const { pipelineOf, bufferOf, run } = computeRig('swiftshader', features);
  const pipeline = await pipelineOf(`
    #extension GL_EXT_nonuniform_qualifier : require
    ${resultBlock}
    layout(binding = 1) buffer Item { uint value; } items[];
    void main() { result.words[0] = items[result.words[0]].value; }`);
  const result = await bufferOf(Uint32Array.of(700));
  const item = await bufferOf(Uint32Array.of(42));
  const set = pipeline.createSet(0, { result });
  set.update({ items: { 700: item } });
  expect(() => set.update({ items: { 5000: item } })).toThrow(/no element 5000[^]*setBinding/);
  await run(pipeline, [set]);
  expect(await wordsOf(result)).toEqual([42]);
});

test('what does not suit its binding is refused by name, and a refused update changes nothing', async () => {
  const { allocator, pipelineOf, bufferOf, imageOf, run } = computeRig('swiftshader');
  const pipeline = await pipelineOf(`${resultBlock}
    layout(binding = 1) uniform Camera { uvec4 eye; } camera;
    layout(binding = 2) uniform usampler2D maps[2];
    layout(binding = 3, r32ui) readonly uniform uimage2D field;
    void main() { result.words[0] = camera.eye.x + texture(maps[1], vec2(0)).r + imageLoad(field, ivec2(0)).r; }`);
  const sampler = allocator.getSampler(nearest);
  const image = await imageOf(20);
  const map = { image, sampler };
  const camera = await bufferOf(new Uint32Array(8).fill(1));
  const field = await imageOf(300, { usage: ImageUsage.STORAGE });
  const right = { result: await bufferOf(new Uint32Array(1)), camera, maps: [map, map], field };
  const gone = await bufferOf(new Uint32Array(4));
  gone.destroy();
  const withMap = (other) => ({ maps: [map, other] });
  const withImage = async (options) => withMap({ image: await imageOf(0, options), sampler });

  const mistakes = [
    [{ camera: undefined }, '"camera", a UNIFORM_BUFFER, is missing'],
    [{ camra: camera }, 'unknown binding "camra" (nearest: camera)'],
    [
      { camera: await bufferOf(new Uint32Array(4), BufferUsage.VERTEX_BUFFER) },
      '"camera" needs the usage UNIFORM_BUFFER',
    ],
    [{ camera: await bufferOf(new Uint32Array(3)) }, '"camera" needs 16 bytes at offset 0, and the buffer has 12'],
    [{ camera: { buffer: camera, offset: 2 } }, '"camera": the offset 2 is not a multiple of'],
    [{ camera: { buffer: camera, range: 8 } }, '"camera": the range of 8 bytes is less than'],
    [{ camera: { buffer: camera, size: 16 } }, '"camera": unknown member "size"'],
    [{ camera: gone }, '"camera" has been destroyed'],
    [{ camera: image }, '"camera": expected an AllocatedBuffer or { buffer, offset?, range? }, got an AllocatedImage'],
    [{ maps: map }, '"maps": expected an array of up to 2'],
    [{ maps: [map] }, '"maps" needs all its 2 elements, and element 1 is missing'],
    [{ maps: [map, map, map] }, '"maps" has room for 2'],
    [withMap(image), '"maps"[1] needs a sampler'],
    [withMap({ image: image.handle, sampler }), '"maps"[1].image: expected an AllocatedImage'],
    [await withImage({ usage: ImageUsage.STORAGE }), '"maps"[1] needs the usage SAMPLED'],
    [await withImage({ format: vk.Format.R8G8B8A8_UNORM }), '"maps"[1] reads uint texels'],
    [await withImage({ layers: 2 }), '"maps"[1] needs a view of type TYPE_2D'],
    [
      { field: await imageOf(0, { usage: ImageUsage.STORAGE, format: vk.Format.R8G8B8A8_UINT }) },
      '"field" is declared with the format R32_UINT',
    ],
    [
      { field: await imageOf(0, { usage: ImageUsage.STORAGE, format: vk.Format.R8G8B8A8_UINT }) },
      "Create the image with vk.Format.R32_UINT, or write rgba8ui in the shader's layout.",
    ],
  ];
  for (const [change, message] of mistakes) {
    expect(thrown(() => pipeline.createSet(0, { ...right, ...change })).message).toContain(message);
  }
  expect(() => pipeline.createSet(1, right)).toThrow('a set from 0 to 0, got 1');

  const set = pipeline.createSet(0, right);
  const other = await bufferOf(new Uint32Array(4));
  expect(() => set.update({ camera: other, field: image })).toThrow('update: "field" needs the usage STORAGE');
  await run(pipeline, [set], { before: (commandBuffer) => field.transition(commandBuffer, 'storage') });
  expect(await wordsOf(right.result)).toEqual([321]);
});

describe('pools', () => {
  const source = `${resultBlock} void main() { result.words[0]++; }`;

  test('grow with the sets, and shrink when those are destroyed', async () => {
    let pools = 0;
    let made = 0;
    const hooks = {
      createDescriptorPool(next, ...args) {
        pools++;
        made++;
        return next(...args);
      },
      destroyDescriptorPool(next, ...args) {
        pools--;
        return next(...args);
      },
    };
    const { pipelineOf, bufferOf } = computeRig('swiftshader', {}, hooks);
    const pipeline = await pipelineOf(source);
    const result = await bufferOf(new Uint32Array(1));
    const sets = Array.from({ length: 300 }, () => pipeline.createSet(0, { result }));
    expect(new Set(sets.map(({ handle }) => handle)).size).toBe(300);
    expect(pools).toBe(7);
    for (const set of sets) set.destroy();
    for (let round = 0; round < 300; round++) pipeline.createSet(0, { result }).destroy();
    expect({ pools, made }).toEqual({ pools: 1, made: 7 });
  });

  test('keep a set for other pipelines until the device goes', async () => {
    const { device, pipelineOf, bufferOf, run } = computeRig();
    const first = await pipelineOf(source);
    const result = await bufferOf(new Uint32Array(1));
    const set = first.createSet(0, { result });
    expect(set).toBeInstanceOf(DescriptorSet);
    first.destroy();
    await run(await pipelineOf(source), [set]);
    expect(await wordsOf(result)).toEqual([1]);
    device.destroy();
    expect(set.destroyed).toBe(true);
    expect(thrown(() => set.update({})).code).toBe('object_destroyed');
    set.destroy();
  });
});
