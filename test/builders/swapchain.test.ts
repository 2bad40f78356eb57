import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { preRotation, SwapchainBuilder, vk } from 'vkstrap';
import { planSwapchain } from '../../src/builders/swapchain/plan.js';
import { deviceOf, presentingOn } from '../support/scripted.js';

const { Format, PresentModeKHR: Mode, ImageUsageFlags: Usage, SurfaceTransformFlagsKHR: Transform } = vk;
const size = (width, height) => ({ width, height });
const OPEN = size(0xffffffff, 0xffffffff);

test('over random surfaces, the plan asks only for what is supported, or fails for a true reason', () => {
  const formats = [
    Format.B8G8R8A8_SRGB,
    Format.R8G8B8A8_SRGB,
    Format.B8G8R8A8_UNORM,
    Format.R16G16B16A16_SFLOAT,
    Format.R5G6B5_UNORM_PACK16,
  ];
  const anyFormat = fc.record({
    format: fc.constantFrom(...formats),
    colorSpace: fc.constantFrom(0, vk.ColorSpaceKHR.HDR10_ST2084_EXT),
  });
  const anyModes = fc.shuffledSubarray([Mode.MAILBOX, Mode.IMMEDIATE, Mode.FIFO_RELAXED, Mode.SHARED_DEMAND_REFRESH]);
  const between = (min, max) => fc.integer({ min, max });
  const anySize = (min, max) => fc.record({ width: between(min, max), height: between(min, max) });
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const surface = fc.record({
    formats: fc.array(anyFormat, { minLength: 1 }),
    modes: anyModes,
    least: between(1, 4),
    spare: between(-1, 3),
    current: fc.oneof(fc.constant(OPEN), anySize(10, 90), anySize(10, 90), fc.constant(size(0, 0))),
    transforms: between(1, 15),
    alpha: between(1, 15),
    usage: between(0, 15).map((bits) => bits | Usage.COLOR_ATTACHMENT),
  });
  const asked = fc.record({
    formats: fc.array(anyFormat, { maxLength: 2 }),
    presentModes: anyModes,
    usage: fc.constantFrom(Usage.COLOR_ATTACHMENT, Usage.COLOR_ATTACHMENT, Usage.STORAGE, Usage.TRANSFER_DST),
    extent: maybe(anySize(0, 200)),
    desiredImageCount: maybe(between(1, 9)),
    requiredImageCount: maybe(between(1, 6)),
    families: fc.array(between(0, 2), { maxLength: 3 }),
  });
  const formatUsage = (format) => (Format[format].endsWith('SRGB') ? ~Usage.STORAGE : ~0);
  let planned = 0;
  const property = fc.property(surface, asked, (s, options) => {
    const most = s.spare < 0 ? Infinity : s.least + s.spare;
    const capabilities = {
      minImageCount: s.least,
      maxImageCount: s.spare < 0 ? 0 : most,
      currentExtent: s.current,
      minImageExtent: size(10, 10),
      maxImageExtent: size(100, 100),
      maxImageArrayLayers: 1,
      supportedTransforms: s.transforms,
      currentTransform: 1 << (31 - Math.clz32(s.transforms)),
      supportedCompositeAlpha: s.alpha,
      supportedUsageFlags: s.usage,
    };
    const support = {
      formats: s.formats,
      presentModes: [...s.modes, Mode.FIFO],
      forMode: () => ({ capabilities }),
      formatUsage,
      hasExtension: () => false,
    };
    const usable = s.formats.filter(({ format }) => formatUsage(format) & options.usage);
    const wantedSize = s.current === OPEN ? options.extent : s.current;
    const causes = {
      required_usage_not_supported: !(s.usage & options.usage) || usable.length === 0,
      required_min_image_count_too_low: options.requiredImageCount < s.least,
      required_min_image_count_too_high: options.requiredImageCount > most,
      surface_zero_extent: wantedSize?.width === 0 || wantedSize?.height === 0,
    };
    let plan;
    try {
      plan = planSwapchain(
        { ...options, switchableModes: [], viewFormats: [], next: [], layers: 1, flags: 0, optionalUsage: 0 },
        support,
      );
    } catch (error) {
      expect(causes[error.code], error.message).toBe(true);
      return;
    }
    planned++;
    expect(Object.values(causes)).not.toContain(true);
    const format = { format: plan.imageFormat, colorSpace: plan.imageColorSpace };
    const offered = (wanted) =>
      usable.some((each) => each.format === wanted.format && each.colorSpace === wanted.colorSpace);
    expect(offered(format)).toBe(true);
    const defaults = formats.slice(0, 3).map((each) => ({ format: each, colorSpace: 0 }));
    const lastResort = usable.find(({ colorSpace }) => colorSpace === 0) ?? usable[0];
    expect(format).toEqual([...options.formats, ...defaults].find(offered) ?? lastResort);
    expect(plan.presentMode).toBe(
      options.presentModes.find((mode) => s.modes.includes(mode) && mode !== Mode.SHARED_DEMAND_REFRESH) ?? Mode.FIFO,
    );
    expect(plan.minImageCount).toBe(
      options.requiredImageCount ?? Math.max(s.least, Math.min(options.desiredImageCount ?? s.least + 1, most)),
    );
    for (const side of Object.values(plan.imageExtent)) expect(side >= 10 && side <= 100).toBe(true);
    if (s.current !== OPEN && plan.preTransform === Transform.IDENTITY) expect(plan.imageExtent).toEqual(s.current);
    for (const [bit, supported] of [
      [plan.preTransform, s.transforms],
      [plan.compositeAlpha, s.alpha],
    ]) {
      expect([bit & supported, bit & (bit - 1)]).toEqual([bit, 0]);
    }
    expect(plan.imageSharingMode).toBe(Number(new Set(options.families).size > 1));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(planned).toBeGreaterThan(500);
});

describe('on a scripted surface', () => {
  function setUp(gpu = {}, select = (selector) => selector, options = undefined) {
    const { selector, ...rest } = presentingOn(
      [gpu],
      (builder) => builder.enableExtension('VK_EXT_surface_maintenance1'),
      options,
    );
    const device = deviceOf(select(selector));
    return {
      ...rest,
      device,
      builder: new SwapchainBuilder(device),
      created: () => rest.driver.last('createSwapchainKHR').createInfo,
    };
  }
  const live = (driver, type) => [...driver.live.values()].filter((each) => each === type).length;

  test('the default is sRGB and FIFO, and the swapchain owns its views', () => {
    const { builder, driver, surface } = setUp();
    const swapchain = builder.build().unwrap();
    expect(swapchain).toMatchObject({
      format: Format.B8G8R8A8_SRGB,
      colorSpace: 0,
      presentMode: Mode.FIFO,
      extent: size(640, 480),
      preTransform: 1,
    });
    expect([swapchain.images.length, swapchain.imageViews.length, live(driver, 'ImageView')]).toEqual([3, 3, 3]);
    surface.destroy();
    swapchain.destroy();
    expect([swapchain.destroyed, live(driver, 'ImageView'), live(driver, 'SwapchainKHR')]).toEqual([true, 0, 0]);
  });

  test('raw handles do as well', () => {
    const { instance, device, surface } = setUp();
    const raw = { instance: instance.vk, physicalDevice: device.physicalDevice.handle, device: device.vk };
    expect(new SwapchainBuilder(raw).build().error.code).toBe('surface_handle_not_provided');
    using swapchain = new SwapchainBuilder(raw, surface.handle)
      .setDesiredPresentMode(Mode.MAILBOX)
      .addFallbackPresentMode(Mode.IMMEDIATE)
      .build()
      .unwrap();
    expect(swapchain.presentMode).toBe(Mode.IMMEDIATE);
  });

  test("the window's size decides where the surface has none, and an old swapchain is passed on once", () => {
    const window = size(300, 200);
    const { builder, created, driver } = setUp({ capabilities: { currentExtent: OPEN } }, undefined, {
      getPixelSize: () => window,
    });
    const first = builder.build().unwrap();
    // The validation layer gives us other handles than the driver has.
    const [firstHandle] = [...driver.live].find(([, type]) => type === 'SwapchainKHR');
    window.width = 9000;
    const second = builder.setOldSwapchain(first).build().unwrap();
    expect([first.extent, second.extent, created().oldSwapchain]).toEqual([
      size(300, 200),
      size(4096, 200),
      firstHandle,
    ]);
    second.destroy();
    expect([builder.setDesiredExtent(5, 6).build().unwrap().extent, created().oldSwapchain]).toEqual([
      size(5, 6),
      null,
    ]);
  });

  test('images are shared when another family presents', () => {
    const { builder, created } = setUp({
      families: [
        { flags: 7, count: 1, present: false },
        { flags: 4, count: 1 },
      ],
    });
    builder.build().unwrap();
    expect(created()).toMatchObject({ imageSharingMode: vk.SharingMode.CONCURRENT, queueFamilyIndices: [0, 1] });
  });

  test('usage picks a format that allows it, and transfer alone gets no views', () => {
    const { builder } = setUp();
    const storage = builder.addImageUsageFlags(Usage.STORAGE).build().unwrap();
    expect(storage.format).toBe(Format.B8G8R8A8_UNORM);
    expect(builder.setOldSwapchain(storage).setImageUsageFlags(Usage.TRANSFER_DST).build().unwrap().imageViews).toEqual(
      [],
    );
    expect(builder.setImageUsageFlags(Usage.SAMPLED).build().error.summary).toBe(
      'the surface does not support SAMPLED',
    );
  });

  test('a mutable format gives storage on images that can be viewed as sRGB', () => {
    const name = 'VK_KHR_swapchain_mutable_format';
    const { builder, created } = setUp({ extensions: ['VK_KHR_swapchain', name] }, (selector) =>
      selector.addRequiredExtension(name),
    );
    expect(
      builder.addImageUsageFlags(Usage.STORAGE).setViewFormats([Format.B8G8R8A8_SRGB]).build().unwrap().format,
    ).toBe(Format.B8G8R8A8_UNORM);
    expect(created().next.ImageFormatListCreateInfo.viewFormats).toEqual([Format.B8G8R8A8_UNORM, Format.B8G8R8A8_SRGB]);
  });

  test('a shared-image mode has one image and usage of its own', () => {
    const name = 'VK_KHR_shared_presentable_image';
    const gpu = { extensions: ['VK_KHR_swapchain', name], presentModes: [Mode.FIFO, Mode.SHARED_DEMAND_REFRESH] };
    const { builder } = setUp(gpu, (selector) => selector.addRequiredExtension(name));
    expect(builder.setDesiredPresentMode(Mode.SHARED_DEMAND_REFRESH).build().unwrap().images).toHaveLength(1);
    expect(builder.addImageUsageFlags(Usage.TRANSFER_DST).build().error.code).toBe('required_usage_not_supported');
  });

  test('with swapchain maintenance, it can switch among the compatible modes that were asked for', () => {
    const gpu = {
      extensions: ['VK_KHR_swapchain', 'VK_EXT_swapchain_maintenance1'],
      features: { swapchainMaintenance1: true },
      presentModes: [Mode.FIFO, Mode.MAILBOX, Mode.IMMEDIATE],
      compatibleModes: [Mode.FIFO, Mode.MAILBOX],
    };
    const { builder } = setUp(gpu, (selector) => selector.requireFeatures({ swapchainMaintenance1: true }));
    expect(
      builder.addSwitchablePresentMode(Mode.IMMEDIATE).addSwitchablePresentMode(Mode.MAILBOX).build().unwrap()
        .presentModes,
    ).toEqual([Mode.FIFO, Mode.MAILBOX]);
  });

  test('pre-rotation swaps the extent, and stereo gets array views', () => {
    const { builder, driver } = setUp({
      capabilities: { supportedTransforms: 3, currentTransform: Transform.ROTATE_90, maxImageArrayLayers: 2 },
    });
    expect(builder.usePreRotation().setImageArrayLayerCount(2).setClipped(false).build().unwrap()).toMatchObject({
      preTransform: 2,
      extent: size(480, 640),
    });
    expect(driver.last('createImageView').createInfo.viewType).toBe(vk.ImageViewType.TYPE_2D_ARRAY);
  });

  test.each([
    [(b) => b.setImageArrayLayerCount(2), '2 layers'],
    [(b) => b.setPreTransformFlags(Transform.ROTATE_180), 'ROTATE_180'],
    [(b) => b.setCompositeAlphaFlags(vk.CompositeAlphaFlagsKHR.PRE_MULTIPLIED), 'Use one of OPAQUE'],
    [(b) => b.setViewFormats([Format.B8G8R8A8_UNORM]), 'needs VK_KHR_swapchain_mutable_format'],
  ])('what is not supported never reaches the driver: %s', (configure, text) => {
    const { builder, driver } = setUp();
    expect(configure(builder).build().error).toMatchObject({
      code: 'swapchain_option_not_supported',
      message: expect.stringContaining(text),
    });
    expect(driver.last('createSwapchainKHR')).toBeUndefined();
  });
});

test.each([
  ['IDENTITY', [1, 2]],
  ['ROTATE_90', [-2, 1]],
  ['ROTATE_180', [-1, -2]],
  ['ROTATE_270', [2, -1]],
  ['HORIZONTAL_MIRROR', [-1, 2]],
  ['HORIZONTAL_MIRROR_ROTATE_90', [-2, -1]],
  ['INHERIT', [1, 2]],
])('preRotation for %s mirrors, then turns clockwise with y down', (name, expected) => {
  const { matrix, extent } = preRotation(Transform[name], size(4, 3));
  expect([matrix[0] + 2 * matrix[4], matrix[1] + 2 * matrix[5]]).toEqual(expected);
  expect(extent.width).toBe(/90|270/.test(name) ? 3 : 4);
});
