import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { AllocatorBuilder, submitAndWait, vk } from 'vkstrap';
import { awkwardDevice } from '../support/awkward/index.js';
import { realDrivers } from '../support/drivers.js';
import { thrown, validatedDevice } from '../support/vulkan.js';

const { Format, ImageUsageFlags: Usage, ImageAspectFlags: Aspect, ImageLayout: Layout } = vk;
const rgba = { format: Format.R8G8B8A8_UNORM, width: 8, height: 8, usage: Usage.SAMPLED };

const modern = (selector) =>
  selector.requireFeatures({ synchronization2: true, dynamicRendering: true, imageCubeArray: true });
const allocatorOf = (device) => new AllocatorBuilder(device).build().unwrap();
const digest = (bytes) => createHash('sha1').update(bytes).digest('hex');

function noise(size, seed = 0) {
  return new Uint8Array(createHash('shake128', { outputLength: size }).update(String(seed)).digest());
}

function filled(texels, texel) {
  return Uint8Array.from({ length: texels * texel.length }, (_, index) => texel[index % texel.length]);
}

/** An allocator on lavapipe with some calls answered by hooks. */
function hooked(hooks) {
  const configure = (builder) => builder.setHeadless().requireApiVersion(1, 3).addLayer({ name: 'test', hooks });
  return allocatorOf(validatedDevice('lavapipe', undefined, configure));
}

function withoutFeatures(features) {
  return hooked({
    getPhysicalDeviceFormatProperties(next, ...args) {
      const real = next(...args);
      return { ...real, optimalTilingFeatures: real.optimalTilingFeatures & ~features };
    },
  });
}

function onQueueFamily(changes, hooks = {}) {
  return hooked({
    ...hooks,
    getPhysicalDeviceQueueFamilyProperties: (next, gpu) => next(gpu).map((family) => ({ ...family, ...changes })),
  });
}

/** A pass that only clears its attachments. */
function clearPass(device, commandBuffer, color, depth, float32) {
  const loadOp = vk.AttachmentLoadOp.CLEAR;
  color.transition(commandBuffer, 'color');
  depth?.transition(commandBuffer, 'depth');
  device.vk.cmdBeginRendering(commandBuffer, {
    renderArea: { extent: { width: color.extent.width, height: color.extent.height } },
    layerCount: 1,
    colorAttachments: [
      {
        imageView: color.view,
        imageLayout: Layout.COLOR_ATTACHMENT_OPTIMAL,
        loadOp,
        clearValue: { color: { float32 } },
      },
    ],
    depthAttachment: depth && {
      imageView: depth.view,
      imageLayout: Layout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
      loadOp,
      clearValue: { depthStencil: { depth: 0.25 } },
    },
  });
  device.vk.cmdEndRendering(commandBuffer);
}

/** Submits frames with no wait between them, so that only barriers order them. */
function frames({ device, queue }) {
  const commandPool = device.vk.createCommandPool({ queueFamilyIndex: queue.familyIndex });
  return {
    submit(record) {
      const [commandBuffer] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
      device.vk.beginCommandBuffer(commandBuffer, {});
      record(commandBuffer);
      device.vk.endCommandBuffer(commandBuffer);
      device.vk.queueSubmit(queue.handle, [{ commandBuffers: [commandBuffer] }]);
    },
    [Symbol.dispose]() {
      device.vk.deviceWaitIdle();
      device.vk.destroyCommandPool(commandPool);
    },
  };
}

/** Each with the bytes of each of its levels. */
const kinds = {
  '1D': [{ format: Format.R8_UNORM, width: 37 }, [37]],
  '1D array': [{ format: Format.R16G16_UINT, width: 5, layers: 3 }, [60]],
  '2D with levels': [{ ...rgba, width: 7, height: 3, mipLevels: 'all' }, [84, 12, 4]],
  'array with odd rows': [{ format: Format.R8_UNORM, width: 333, height: 301, layers: 2 }, [200466]],
  '3D': [{ format: Format.R32G32B32A32_UINT, width: 5, height: 4, depth: 3, mipLevels: 2 }, [960, 64]],
  '3D with large slices': [{ ...rgba, width: 150, height: 130, depth: 3 }, [234000]],
  cube: [{ ...rgba, cube: true, mipLevels: 2 }, [1536, 384]],
  compressed: [{ format: Format.BC1_RGBA_UNORM_BLOCK, width: 10, height: 6, mipLevels: 'all' }, [48, 16, 8, 8]],
  'compressed array': [{ format: Format.BC7_UNORM_BLOCK, width: 301, height: 299, layers: 2 }, [182400]],
  depth: [{ format: Format.D16_UNORM, width: 3, height: 3, layers: 2 }, [36]],
  storage: [{ ...rgba, usage: Usage.STORAGE }, [256]],
  'only for copies': [{ ...rgba, usage: Usage.TRANSFER_DST }, [256]],
};

const oldest = (builder) => builder.setHeadless().requireApiVersion(1, 0);
const modernGpus = [
  ...realDrivers.map((driver) => [driver, () => validatedDevice(driver, modern)]),
  ['the awkward GPU', () => awkwardDevice({}, modern).device],
];
const gpus = [...modernGpus, ['Vulkan 1.0', () => validatedDevice('lavapipe', undefined, oldest)]];

describe.each(gpus)('on %s', (_, makeDevice) => {
  test('every kind of image gives back what was written', async () => {
    using allocator = allocatorOf(makeDevice());
    for (const [name, [options, sizes]] of Object.entries(kinds)) {
      using image = allocator.createImage({ usage: Usage.SAMPLED, name, ...options }).unwrap();
      expect(image.mipLevels, name).toBe(sizes.length);
      const levels = sizes.map(noise);
      await Promise.all(levels.map((bytes, level) => image.write(bytes, { level })));
      const read = await Promise.all(levels.map((_bytes, level) => image.read({ level })));
      expect(read.map(digest), name).toEqual(levels.map(digest));
    }
  });

  test('depth and stencil are copied apart', async () => {
    using allocator = allocatorOf(makeDevice());
    const options = { ...rgba, format: Format.D32_SFLOAT_S8_UINT, usage: Usage.DEPTH_STENCIL_ATTACHMENT };
    using image = allocator.createImage(options).unwrap();
    const depths = Float32Array.from({ length: 64 }, (_value, index) => index / 64);
    await Promise.all([image.write(depths), image.write(noise(64), { aspect: Aspect.STENCIL })]);
    expect(new Float32Array((await image.read()).buffer)).toEqual(depths);
    expect(await image.read({ aspect: Aspect.STENCIL })).toEqual(noise(64));
  });

  test('write averages the other levels, of the layer that it is given alone', async () => {
    using allocator = allocatorOf(makeDevice());
    using image = allocator.createImage({ ...rgba, layers: 2, mipLevels: 'all' }).unwrap();
    void image.write(filled(64, [0, 40, 200, 255, 100, 40, 0, 255]));
    void image.write(filled(64, [1, 2, 3, 4]), { layer: 1 });
    expect([...(await image.read({ level: 3 }))]).toEqual([50, 40, 100, 255, 1, 2, 3, 4]);
    expect(await image.read({ level: 1, layer: 1 })).toEqual(filled(16, [1, 2, 3, 4]));

    using volume = allocator.createImage({ ...rgba, format: Format.R8_UINT, depth: 4, mipLevels: 'all' }).unwrap();
    await volume.write(filled(256, [9]));
    expect([...(await volume.read({ level: 3 }))]).toEqual([9]);
  });
});

describe.each(modernGpus)('on %s', (_, makeDevice) => {
  test('frames, writes and reads take effect in their order, with nothing awaited', async () => {
    using allocator = allocatorOf(makeDevice());
    using color = allocator.createImage({ ...rgba, usage: Usage.COLOR_ATTACHMENT | Usage.SAMPLED }).unwrap();
    using depth = allocator
      .createImage({ ...rgba, format: Format.D32_SFLOAT, usage: Usage.DEPTH_STENCIL_ATTACHMENT })
      .unwrap();
    using loop = frames(allocator);
    const draw = (value) => loop.submit((commands) => clearPass(allocator.device, commands, color, depth, value));
    draw([0, 0, 1, 1]);
    draw([1, 0, 0, 1]);
    const reads = [color.read()];
    void color.write(noise(256));
    reads.push(color.read());
    draw([0, 1, 0, 1]);
    reads.push(color.read());
    expect(await Promise.all(reads)).toEqual([filled(64, [255, 0, 0, 255]), noise(256), filled(64, [0, 255, 0, 255])]);
    expect(new Float32Array((await depth.read()).buffer)).toEqual(new Float32Array(64).fill(0.25));
  });

  test('a multisampled image is drawn to, and read through a resolve', async () => {
    using allocator = allocatorOf(makeDevice());
    const { device, queue } = allocator;
    using samples = allocator.createImage({ ...rgba, usage: Usage.COLOR_ATTACHMENT, samples: 4 }).unwrap();
    using resolved = allocator.createImage(rgba).unwrap();
    await submitAndWait(device, queue, (commands) => {
      clearPass(device, commands, samples, undefined, [1, 0, 1, 1]);
      samples.transition(commands, 'copy-from');
      resolved.transition(commands, 'copy-to');
      const layers = { aspectMask: Aspect.COLOR, layerCount: 1 };
      const regions = [{ srcSubresource: layers, dstSubresource: layers, extent: samples.extent }];
      const { TRANSFER_SRC_OPTIMAL: from, TRANSFER_DST_OPTIMAL: to } = Layout;
      device.vk.cmdResolveImage(commands, samples.handle, from, resolved.handle, to, regions);
    });
    expect(await resolved.read()).toEqual(filled(64, [255, 0, 255, 255]));
    await expect(samples.read()).rejects.toThrow(/multisampled/);
  });

  test('an image larger than the ring is read as it was at the call', async () => {
    using allocator = allocatorOf(makeDevice());
    using image = allocator.createImage({ ...rgba, width: 4099, height: 2500, usage: Usage.COLOR_ATTACHMENT }).unwrap();
    using loop = frames(allocator);
    const pixels = Buffer.alloc(4099 * 2500 * 4, noise(65537));
    void image.write(pixels);
    const reading = image.read();
    loop.submit((commands) => clearPass(allocator.device, commands, image, undefined, [0, 0, 0, 0]));
    expect(pixels.equals(await reading)).toBe(true);
  });
});

test('24 bits of depth come back with zeros above them', async () => {
  using allocator = allocatorOf(validatedDevice());
  using image = allocator.createImage({ ...rgba, format: Format.D24_UNORM_S8_UINT }).unwrap();
  await image.write(filled(64, [1, 2, 3, 77]));
  await image.write(filled(64, [5]), { aspect: Aspect.STENCIL });
  expect(await image.read()).toEqual(filled(64, [1, 2, 3, 0]));
});

test('a transfer queue copies in whole steps, and refuses mipmaps and depth', async () => {
  const regions = [];
  using allocator = onQueueFamily(
    { queueFlags: vk.QueueFlags.TRANSFER, minImageTransferGranularity: { width: 16, height: 16, depth: 8 } },
    {
      cmdCopyBufferToImage(next, ...args) {
        regions.push(...args.at(-1));
        next(...args);
      },
    },
  );
  using image = allocator.createImage({ ...rgba, width: 2001, height: 1501, mipLevels: 2 }).unwrap();
  const pixels = Buffer.alloc(2001 * 1501 * 4, noise(65537));
  await image.write(pixels, { level: 0 });
  expect(pixels.equals(await image.read())).toBe(true);
  expect(regions.length).toBeGreaterThan(1);
  expect(regions.filter(({ imageOffset }) => imageOffset.y % 16 !== 0)).toEqual([]);
  await expect(image.write(pixels)).rejects.toThrow(/blits need GRAPHICS/);
  using depth = allocator.createImage({ ...rgba, format: Format.D16_UNORM }).unwrap();
  await expect(depth.read()).rejects.toThrow(/depth or stencil needs GRAPHICS/);
});

test('write leaves an image sampled, reads need no barrier between them, and assume is believed', async () => {
  const changes = [];
  using allocator = hooked({
    cmdPipelineBarrier(next, ...args) {
      for (const { oldLayout, newLayout } of args.at(-1) ?? []) changes.push([oldLayout, newLayout]);
      next(...args);
    },
  });
  using image = allocator.createImage({ ...rgba, usage: Usage.SAMPLED | Usage.STORAGE }).unwrap();
  await image.write(noise(256));
  changes.length = 0;
  await submitAndWait(allocator.device, allocator.queue, (commands) => {
    for (const use of ['sampled', 'storage', 'storage']) image.transition(commands, use);
    image.assume('undefined');
    image.transition(commands, 'general');
    expect(thrown(() => image.transition(commands, 'color')).message).toMatch(/needs the usage COLOR_ATTACHMENT/);
    expect(thrown(() => image.transition(commands, 'sample')).message).toMatch(/sampled/);
  });
  expect(changes).toEqual([
    [Layout.SHADER_READ_ONLY_OPTIMAL, Layout.GENERAL],
    [Layout.GENERAL, Layout.GENERAL],
    [Layout.UNDEFINED, Layout.GENERAL],
  ]);
});

test('an image can be written again after its first submit failed', async () => {
  let fails = true;
  using allocator = hooked({
    queueSubmit(next, ...args) {
      if (fails) throw new Error('no submit');
      next(...args);
    },
  });
  using image = allocator.createImage(rgba).unwrap();
  await expect(image.write(noise(256))).rejects.toThrow('no submit');
  fails = false;
  await image.write(noise(256, 1));
  expect(await image.read()).toEqual(noise(256, 1));
});

test('transfers outlive the image, and the image dies with its allocator', async () => {
  const allocator = allocatorOf(validatedDevice());
  const image = allocator.createImage(rgba).unwrap();
  void image.write(noise(256));
  const reading = image.read();
  image.destroy();
  expect(thrown(() => image.view).code).toBe('object_destroyed');
  expect(await reading).toEqual(noise(256));
  expect(image.allocation.destroyed).toBe(true);

  const other = allocator.createImage(rgba).unwrap();
  const writing = other.write(noise(256));
  allocator.device.destroy();
  await writing;
  expect(other.destroyed).toBe(true);
});

test('views are shared, and take their type from their layers', () => {
  const made = [];
  using allocator = hooked({
    createImageView(next, info) {
      made.push(vk.ImageViewType[info.viewType]);
      return next(info);
    },
  });
  using cube = allocator.createImage({ ...rgba, cube: true, mipLevels: 'all' }).unwrap();
  expect(cube.getView({ level: 0, levelCount: 4 })).toBe(cube.view);
  expect(cube.getView({ layer: 2 })).toBe(cube.getView({ layer: 2, layerCount: 1 }));
  cube.getView({ type: vk.ImageViewType.TYPE_2D_ARRAY });
  expect(made).toEqual(['CUBE', 'TYPE_2D', 'TYPE_2D_ARRAY']);
  expect(thrown(() => cube.getView({ level: 2, levelCount: 3 })).message).toMatch(/levelCount.*from 1 to 2/);
  expect(thrown(() => cube.getView({ aspect: Aspect.DEPTH })).message).toMatch(/COLOR for R8G8B8A8_UNORM/);
  expect(thrown(() => cube.getView({ type: vk.ImageViewType.CUBE_ARRAY })).message).toMatch(/not CUBE_ARRAY/);
});

test('an array of cubes needs its feature', async () => {
  const options = { ...rgba, cube: true, layers: 12 };
  expect(allocatorOf(validatedDevice()).createImage(options).error.message).toMatch(/imageCubeArray/);
  const cubes = allocatorOf(validatedDevice('lavapipe', modern)).createImage(options).unwrap();
  await cubes.write(noise(12 * 256));
  expect(await cubes.read({ layer: 11 })).toEqual(noise(12 * 256).subarray(11 * 256));
});

test('what the GPU lacks is a Result that names it, and a contradiction throws', () => {
  using allocator = allocatorOf(validatedDevice());
  for (const [changes, words] of [
    [{ format: Format.BC1_RGB_UNORM_BLOCK, usage: Usage.STORAGE }, /BC1_RGB_UNORM_BLOCK[^]*the usage STORAGE/],
    [{ format: Format.ASTC_4x4_UNORM_BLOCK }, /ASTC_4x4_UNORM_BLOCK[^]*not have this format/],
    [{ format: Format.G8_B8R8_2PLANE_420_UNORM }, /YCbCr/],
    [{ format: Format.R8G8B8A8_SRGB, usage: Usage.STORAGE }, /sRGB storage images. Use R8G8B8A8_UNORM/],
    [{ format: Format.R8G8B8_UNORM, usage: Usage.STORAGE }, /three channels/],
    [{ format: Format.R8G8B8A8_SRGB, width: 2 ** 20 }, /GPUs differ/],
    [{ width: 2 ** 20 }, /1048576x8[^]*largest size is/],
    [{ layers: 2 ** 20 }, /1048576 layers/],
    [{ samples: 64 }, /64 samples were asked for, and it offers 1, 4/],
  ]) {
    const { error } = allocator.createImage({ ...rgba, ...changes });
    expect(error).toMatchObject({ code: 'image_not_supported', message: expect.stringMatching(words) });
  }
  for (const [changes, words] of [
    [{ width: 0 }, /width/],
    [{ format: undefined }, /vk.Format/],
    [{ mipLevels: 5 }, /at most 4 mip levels/],
    [{ cube: true, height: 4 }, /square/],
    [{ depth: 2, layers: 2 }, /3D image cannot have layers/],
    [{ samples: 4, mipLevels: 2 }, /one mip level/],
    [{ usage: Usage.TRANSIENT_ATTACHMENT | Usage.SAMPLED }, /TRANSIENT_ATTACHMENT/],
  ]) {
    expect(thrown(() => allocator.createImage({ ...rgba, ...changes })).message).toMatch(words);
  }
});

test('a wrong length says the right one, and levels that cannot be made say why', async () => {
  const allocator = withoutFeatures(vk.FormatFeatureFlags.SAMPLED_IMAGE_FILTER_LINEAR);
  const image = allocator.createImage({ ...rgba, mipLevels: 2 }).unwrap();
  await expect(image.write(noise(256), { level: 1 })).rejects.toThrow(/expected 64 bytes, got 256/);
  await expect(image.write(noise(256))).rejects.toThrow(/R8G8B8A8_UNORM[^]*cannot filter/);
  const compressed = allocator.createImage({ ...rgba, format: Format.BC1_RGB_UNORM_BLOCK, mipLevels: 2 }).unwrap();
  await expect(compressed.write(noise(32))).rejects.toThrow(/cannot compress[^]*Write each level/);
});

test('transfer usage is added only where it is allowed', async () => {
  const allocator = withoutFeatures(vk.FormatFeatureFlags.TRANSFER_SRC);
  const image = allocator.createImage(rgba).unwrap();
  expect(image.usage).toBe(Usage.SAMPLED | Usage.TRANSFER_DST);
  await expect(image.read()).rejects.toThrow(/does not allow TRANSFER_SRC/);
  const usage = Usage.TRANSIENT_ATTACHMENT | Usage.COLOR_ATTACHMENT;
  expect(allocator.createImage({ ...rgba, usage }).unwrap().usage).toBe(usage);
});

test('equal samplers are one, and the default is trilinear and repeating', () => {
  const made = [];
  using allocator = hooked({
    createSampler(next, info) {
      made.push(info);
      return next(info);
    },
  });
  const { LINEAR, NEAREST } = vk.Filter;
  expect(allocator.getSampler({ magFilter: LINEAR, minFilter: undefined })).toBe(allocator.getSampler());
  expect(allocator.getSampler({ magFilter: NEAREST })).not.toBe(allocator.getSampler());
  allocator.getSampler({ unnormalizedCoordinates: true });
  expect(made).toHaveLength(3);
  expect(made[0]).toMatchObject({
    minFilter: LINEAR,
    mipmapMode: vk.SamplerMipmapMode.LINEAR,
    addressModeU: vk.SamplerAddressMode.REPEAT,
    maxLod: vk.LOD_CLAMP_NONE,
  });
  expect(thrown(() => allocator.getSampler({ anisotropyEnable: true })).message).toMatch(/samplerAnisotropy/);
});
