import { afterEach, describe, expect, test, vi } from 'vitest';
import { PhysicalDeviceSelector, vk } from 'vkstrap';
import { formatDriverVersion } from '../../src/builders/gpu/driver-version.js';
import { deviceOf, headlessOn, presentingOn } from '../support/scripted.js';
import { thrown } from '../support/vulkan.js';

const Type = vk.PhysicalDeviceType;
const ofTypes = (...types) => types.map((type, index) => ({ name: `${type} ${index}`, type: Type[type] }));
const all = ofTypes('CPU', 'OTHER', 'INTEGRATED_GPU', 'DISCRETE_GPU', 'VIRTUAL_GPU', 'DISCRETE_GPU');
const order = (selector) =>
  selector
    .selectDeviceNames()
    .unwrap()
    .map((name) => name.at(-1))
    .join('');
const reasons = (selector) => selector.explain().map((verdict) => verdict.reasons);

afterEach(() => vi.unstubAllEnvs());

describe('the order', () => {
  test.each([
    ['by type, then the loader', (s) => s, '352410'],
    ['with a preferred type first', (s) => s.preferGpuDeviceType(Type.CPU), '035241'],
    ['of that type only', (s) => s.allowAnyGpuDeviceType(false), '35'],
    ['by score, then type', (s) => s.preferByScore((gpu) => Number(/[01]$/.test(gpu.name))), '103524'],
    ['by name', (s) => s.setName('OTHER 1'), '1'],
    [
      'of the first, whatever it lacks',
      (s) => s.requireFeatures({ meshShader: true }).selectFirstDeviceUnconditionally(),
      '0',
    ],
  ])('is %s', (_, configure, expected) => expect(order(configure(headlessOn(all).selector))).toBe(expected));

  test.each([
    ['4', '4'],
    ['discrete', '35'],
    ['4070', '6'],
  ])('is narrowed by VKSTRAP_GPU=%s', (choice, expected) => {
    const { selector } = headlessOn([...all, { name: 'RTX 4070 no. 6' }]);
    vi.stubEnv('VKSTRAP_GPU', choice);
    expect(order(selector)).toBe(expected);
  });
});

describe('a failure', () => {
  test('lists every unmet requirement of every GPU', () => {
    const { selector } = headlessOn([
      { name: 'old', apiVersion: vk.API_VERSION_1_1 },
      { name: 'small', heap: 5, features: { geometryShader: true } },
    ]);
    selector
      .requireFeatures({ geometryShader: true })
      .requiredDeviceMemorySize(6)
      .requireDedicatedTransferQueue()
      .addRequiredExtension('VK_KHR_swapchian');
    const { code, reasons } = selector.select().error;
    expect(code).toBe('no_suitable_device');
    expect(reasons).toEqual([
      'GPU 0, old: Vulkan 1.3 is required, and it has 1.1.0',
      'GPU 0, old: lacks the extension VK_KHR_swapchian (nearest: VK_KHR_swapchain)',
      'GPU 0, old: lacks the feature geometryShader',
      'GPU 0, old: has no dedicated queue family with TRANSFER',
      'GPU 1, small: its largest DEVICE_LOCAL heap has 5 bytes, and 6 are required',
      'GPU 1, small: lacks the extension VK_KHR_swapchian (nearest: VK_KHR_swapchain)',
      'GPU 1, small: has no dedicated queue family with TRANSFER',
    ]);
  });

  test('blames the instance where only its version holds a GPU back', () => {
    const { selector } = headlessOn([{ features: { dynamicRendering: true } }], (builder) =>
      builder.requireApiVersion(1, 2),
    );
    expect(selector.select().unwrap().apiVersion).toBe(vk.API_VERSION_1_2);
    expect(reasons(selector.requireFeatures({ dynamicRendering: true }))).toEqual([
      [
        'lacks the feature dynamicRendering, which needs Vulkan 1.3 or VK_KHR_dynamic_rendering (the instance asked for only 1.2: see requireApiVersion)',
      ],
    ]);
  });

  test('with no GPU says what to install', () => {
    const { selector } = headlessOn([], (builder) =>
      builder.setDebugMessengerOptions({ ignoreIds: ['Loader Message'] }),
    );
    expect(selector.select().error).toMatchObject({
      code: 'no_physical_devices_found',
      hint: expect.stringContaining('mesa'),
    });
    expect(selector.explain()).toEqual([]);
  });

  test.each([
    [(s) => s.requireFeatures({ timelineSemaphores: true }), 'nearest: timelineSemaphore'],
    [(s) => s.requireFeatures({ multiview: 1 }), 'true or false'],
    [
      (s) => s.addRequiredExtensionFeatures({ PhysicalDeviceMeshShaderFeaturesNV: { meshShaderQueries: true } }),
      'has no feature meshShaderQueries',
    ],
    [(s) => s.requireLimits({ maxImageDimension2d: 1 }), 'nearest: maxImageDimension2D'],
    [(s) => s.setUuid('12'), '32 hexadecimal digits'],
  ])('of the caller throws: %s', (configure, text) =>
    expect(thrown(() => configure(headlessOn([{}]).selector)).message).toContain(text),
  );
});

describe('presenting', () => {
  test('needs a surface unless that is deferred or waived', () => {
    const { instance } = presentingOn([{}]);
    const selector = () => new PhysicalDeviceSelector(instance);
    expect(selector().select().error.code).toBe('no_surface_provided');
    expect(selector().explain()[0].suitable).toBe(false);
    expect(selector().deferSurfaceInitialization().select().unwrap().enabledExtensions).toEqual(['VK_KHR_swapchain']);
    expect(selector().requirePresent(false).select().unwrap().enabledExtensions).toEqual([]);
  });

  test('turns away GPUs that cannot', () => {
    const split = [
      { flags: 1, count: 1, present: false },
      { flags: 4, count: 1 },
    ];
    const { selector } = presentingOn([
      { families: [split[0]] },
      { extensions: [] },
      { surfaceFormats: [] },
      { families: split },
    ]);
    expect(reasons(selector).map(String)).toEqual([
      'no queue family can present to the surface',
      'lacks the extension VK_KHR_swapchain',
      'has no format or no present mode for the surface',
      '',
    ]);
    expect(reasons(selector.requireQueue(vk.QueueFlags.GRAPHICS, { present: true }))[3]).toEqual([
      'has no queue family with GRAPHICS that can present',
    ]);
  });
});

describe('features', () => {
  const features = {
    dynamicRendering: true,
    timelineSemaphore: true,
    meshShader: true,
    multiview: true,
    drawIndirectCount: true,
  };
  const extensions = ['dynamic_rendering', 'depth_stencil_resolve', 'create_renderpass2', 'timeline_semaphore'].map(
    (name) => `VK_KHR_${name}`,
  );
  const created = (driver) => driver.last('createDevice').createInfo;
  const on = (next) =>
    Object.fromEntries(
      Object.entries(next ?? {}).map(([name, members]) => [name, Object.keys(members).filter((key) => members[key])]),
    );

  test('come from extensions, with their dependencies, on an old GPU', () => {
    const { selector, driver } = headlessOn([{ apiVersion: vk.API_VERSION_1_1, features, extensions }]);
    deviceOf(
      selector
        .setMinimumVersion(1, 1)
        .requireFeatures({ dynamicRendering: true })
        .setRequiredFeatures12({ timelineSemaphore: true }),
    );
    expect(created(driver).enabledExtensionNames.sort()).toEqual([...extensions].sort());
    expect(on(created(driver).next)).toEqual({
      PhysicalDeviceDynamicRenderingFeatures: ['dynamicRendering'],
      PhysicalDeviceTimelineSemaphoreFeatures: ['timelineSemaphore'],
    });
  });

  test('merge into the core structs on a new one, however they were asked for', () => {
    const { selector, driver } = headlessOn([{ features: { ...features, geometryShader: true }, extensions }]);
    selector
      .requireFeatures({ drawIndirectCount: true })
      .addRequiredExtensionFeatures({ PhysicalDeviceTimelineSemaphoreFeaturesKHR: { timelineSemaphore: true } });
    const next = {
      PhysicalDeviceFeatures2: {
        features: { geometryShader: true },
        next: { PhysicalDeviceMultiviewFeatures: { multiview: true } },
      },
    };
    const device = deviceOf(selector, (builder) =>
      builder.addNext({ ...next, DevicePrivateDataCreateInfo: { privateDataSlotRequestCount: 2 } }),
    );
    expect(created(driver)).toMatchObject({ enabledExtensionNames: [], enabledFeatures: { geometryShader: true } });
    const { DevicePrivateDataCreateInfo: extra, ...rest } = created(driver).next;
    expect(extra).toEqual([{ privateDataSlotRequestCount: 2 }]);
    expect(on(rest)).toEqual({
      PhysicalDeviceVulkan11Features: ['multiview'],
      PhysicalDeviceVulkan12Features: ['drawIndirectCount', 'timelineSemaphore'],
    });
    expect([device.isFeatureEnabled('multiview'), device.physicalDevice.isFeatureEnabled('multiview')]).toEqual([
      true,
      false,
    ]);
  });

  test("mean EXT before the vendor's, unless the struct is named", () => {
    const both = ['VK_NV_mesh_shader', 'VK_EXT_mesh_shader'];
    const { instance } = headlessOn([
      { features, extensions: both },
      { features, extensions: both.slice(0, 1) },
    ]);
    const chosen = (configure) =>
      configure(new PhysicalDeviceSelector(instance))
        .selectDevices()
        .unwrap()
        .flatMap((gpu) => gpu.enabledExtensions);
    expect(chosen((s) => s.requireFeatures({ meshShader: true }))).toEqual(['VK_EXT_mesh_shader', 'VK_NV_mesh_shader']);
    expect(
      chosen((s) => s.addRequiredExtensionFeatures({ PhysicalDeviceMeshShaderFeaturesNV: { meshShader: true } })),
    ).toEqual([both[0], both[0]]);
  });

  test('stand in for an extension only where the core really has it', () => {
    const { selector } = headlessOn([{ features }, {}]);
    selector.addRequiredExtensions(['VK_KHR_draw_indirect_count', 'VK_KHR_maintenance3']);
    expect(reasons(selector)).toEqual([[], ['lacks the feature drawIndirectCount (for VK_KHR_draw_indirect_count)']]);
    const gpu = selector.select().unwrap();
    expect([gpu.enabledExtensions, gpu.enabledFeatures, gpu.isExtensionEnabled('VK_KHR_maintenance3')]).toEqual([
      [],
      { drawIndirectCount: true },
      true,
    ]);
  });

  test('that are optional are enabled all together or not at all', () => {
    const addresses = ['VK_EXT_buffer_device_address', 'VK_KHR_buffer_device_address'];
    const gpu = headlessOn([{ features, extensions: [...addresses, 'VK_EXT_memory_budget'] }])
      .selector.select()
      .unwrap();
    expect(gpu.enableExtensionsIfPresent(['VK_EXT_memory_budget', 'VK_EXT_mesh_shader'])).toBe(false);
    expect(gpu.enableFeaturesIfPresent({ multiview: true, geometryShader: true })).toBe(false);
    expect([gpu.enabledExtensions, gpu.enabledFeatures]).toEqual([[], {}]);
    expect(addresses.map((name) => gpu.enableExtensionIfPresent(name))).toEqual([true, false]);
    expect(gpu.enableFeaturesIfPresent({ PhysicalDeviceVulkan11Features: { multiview: true } })).toBe(true);
    expect([gpu.areFeaturesPresent({ drawIndirectCount: true }), gpu.isFeatureEnabled('drawIndirectCount')]).toEqual([
      true,
      false,
    ]);
    expect([gpu.enabledExtensions, gpu.enabledFeatures]).toEqual([[addresses[0]], { multiview: true }]);
  });

  test('include the portability subset wherever it is offered', () => {
    const { selector } = headlessOn([{ extensions: ['VK_KHR_portability_subset'] }]);
    expect(deviceOf(selector).enabledExtensions).toEqual(['VK_KHR_portability_subset']);
    expect(selector.disablePortabilitySubset().select().unwrap().enabledExtensions).toEqual([]);
  });
});

test('each limit is compared in its own direction', () => {
  const limits = {
    maxImageDimension2D: 4096,
    minUniformBufferOffsetAlignment: 64,
    minTexelOffset: -8,
    maxComputeWorkGroupSize: [128, 128, 64],
    pointSizeRange: [1, 64],
    pointSizeGranularity: 0.1,
    framebufferColorSampleCounts: 5,
    timestampComputeAndGraphics: false,
  };
  const { instance } = headlessOn([
    { limits, properties: { PhysicalDeviceVulkan11Properties: { maxMultiviewViewCount: 6 } } },
  ]);
  const short = (wanted) => new PhysicalDeviceSelector(instance).requireLimits(wanted).explain()[0].reasons;
  expect(short(limits)).toEqual([]);
  expect(
    short({
      maxImageDimension2D: 1,
      minUniformBufferOffsetAlignment: 256n,
      minTexelOffset: -1,
      pointSizeRange: [2, 3],
      framebufferColorSampleCounts: 4,
    }),
  ).toEqual([]);
  expect(
    short({
      maxImageDimension2D: 8192,
      minUniformBufferOffsetAlignment: 16,
      minTexelOffset: -9,
      maxComputeWorkGroupSize: [1, 256],
      pointSizeRange: [0.5, 65],
      framebufferColorSampleCounts: 3,
      timestampComputeAndGraphics: true,
    }),
  ).toEqual([
    'maxImageDimension2D is 4096, and must be at least 8192',
    'minUniformBufferOffsetAlignment is 64, and must be at most 16',
    'minTexelOffset is -8, and must be at most -9',
    'maxComputeWorkGroupSize[1] is 128, and must be at least 256',
    'pointSizeRange[0] is 1, and must be at most 0.5',
    'pointSizeRange[1] is 64, and must be at least 65',
    'framebufferColorSampleCounts is TYPE_1 | TYPE_4, and must be all of TYPE_1 | TYPE_2',
    'timestampComputeAndGraphics is false, and must be true',
  ]);
  const selector = new PhysicalDeviceSelector(instance).requireProperties({
    PhysicalDeviceVulkan11Properties: { maxMultiviewViewCount: 7 },
  });
  expect(reasons(selector)).toEqual([['maxMultiviewViewCount is 6, and must be at least 7']]);
});

test('a GPU has a UUID to be selected by, a driver, and memory types', () => {
  const deviceUUID = Array.from({ length: 16 }, (_, index) => index * 17);
  const properties = {
    PhysicalDeviceIDProperties: { deviceUUID },
    PhysicalDeviceDriverProperties: { driverName: 'ours', driverInfo: '1.2' },
  };
  const { selector } = headlessOn([{}, { properties, memoryTypes: [0x21, 1, 6, 14] }]);
  const gpu = selector.setUuid('00112233-4455-6677-8899-AABBCCDDEEFF').select().unwrap();
  expect(gpu).toMatchObject({ uuid: '00112233-4455-6677-8899-aabbccddeeff', driverName: 'ours', driverVersion: '1.2' });
  expect(selector.setUuid(deviceUUID).select().unwrap().handle).toBe(gpu.handle);
  expect(
    [gpu.findMemoryType(15, 1), gpu.findMemoryType(15, 2), gpu.findMemoryType(8, 2)].map((found) => found.unwrap()),
  ).toEqual([1, 2, 3]);
  expect(gpu.findMemoryType(2, 2).error).toMatchObject({
    code: 'memory_type_unavailable',
    reasons: ['type 1 has DEVICE_LOCAL'],
  });
  expect([formatDriverVersion(2312060928, 0x10de), formatDriverVersion(1659116, 0x8086, 'win32')]).toEqual([
    '551.61.0.0',
    '101.4332',
  ]);
});
