import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import koffi from 'koffi';
import { describe, expect, test } from 'vitest';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, SystemInfo, vk } from 'vkstrap';
import { planInstance } from '../../src/builders/instance/plan.js';
import { chromiumLibrary, driverEnv, useDriver } from '../support/drivers.js';
import { runScript, scratch } from '../support/processes.js';
import { playGpus } from '../support/scripted-gpus.js';
import { submit, thrown, validated } from '../support/vulkan.js';

const VALIDATION = 'VK_LAYER_KHRONOS_validation';

describe('SystemInfo', () => {
  test('lists and answers', () => {
    useDriver('lavapipe');
    const system = SystemInfo.getSystemInfo().unwrap();
    expect([system.validationLayersAvailable, system.debugUtilsAvailable, system.isLayerAvailable('x')]).toEqual([
      true,
      true,
      false,
    ]);
    expect([system.isInstanceVersionAvailable(1, 1), system.isInstanceVersionAvailable(2)]).toEqual([true, false]);
    const ofLayer = 'VK_EXT_validation_features';
    expect([system.isExtensionAvailable(ofLayer), system.isExtensionAvailable(ofLayer, VALIDATION)]).toEqual([
      false,
      true,
    ]);
  });

  test('has pick lists that print with ticks and go into the builder', () => {
    useDriver('lavapipe');
    const { extensions } = SystemInfo.getSystemInfo().unwrap();
    expect(extensions.pickAll().picked).toEqual(extensions.available);
    extensions.clear().pick('VK_KHR_xcb_surface', 'VK_EXT_debug_report').unwrap().unpick('VK_EXT_debug_report');
    expect(extensions.pick('VK_EXT_debug_report', 'VK_KHR_surfase').error.reasons).toEqual([
      'VK_KHR_surfase (nearest: VK_KHR_surface)',
    ]);
    expect(
      String(extensions)
        .split('\n')
        .filter((line) => line.startsWith('✓')),
    ).toEqual(['✓ VK_KHR_xcb_surface']);
    const instance = validated('lavapipe', (builder) => builder.setHeadless().enableExtensions(extensions));
    expect(instance.enabledExtensions.slice(0, 2)).toEqual(['VK_KHR_surface', 'VK_KHR_xcb_surface']);
  });
});

describe('InstanceBuilder', () => {
  test('passes names, versions and extra structs to the driver', () => {
    const driver = playGpus();
    validated(driver, (builder) =>
      builder
        .setHeadless()
        .setAppName('%s 雪')
        .setAppVersion(1, 2, 3)
        .setEngineName('engine')
        .setEngineVersion(7)
        .requireApiVersion(vk.API_VERSION_1_2)
        .addValidationFeatureEnable(vk.ValidationFeatureEnableEXT.SYNCHRONIZATION_VALIDATION)
        .addNext({
          ValidationFeaturesEXT: { disabledValidationFeatures: [vk.ValidationFeatureDisableEXT.THREAD_SAFETY] },
        }),
    );
    const { applicationInfo, next } = driver.last('createInstance').createInfo;
    expect(applicationInfo).toEqual({
      applicationName: '%s 雪',
      applicationVersion: vk.makeApiVersion(0, 1, 2, 3),
      engineName: 'engine',
      engineVersion: 7,
      apiVersion: vk.API_VERSION_1_2,
    });
    expect(next.ValidationFeaturesEXT).toEqual({ enabledValidationFeatures: [4], disabledValidationFeatures: [2] });
  });

  test.each([
    [(b) => b.enableLayer('VK_LAYER_KHRONOS_validaton'), 'requested_layers_not_present', `nearest: ${VALIDATION}`],
    [(b) => b.enableExtension('VK_EXT_debug_util'), 'requested_extensions_not_present', 'nearest: VK_EXT_debug_utils'],
    [(b) => b.enableExtension('VK_KHR_swapchain'), 'requested_extensions_not_present', 'is a device extension'],
    [
      (b) => b.enableExtension('VK_EXT_validation_features'),
      'requested_extensions_not_present',
      `comes with ${VALIDATION}`,
    ],
    [(b) => b.requireApiVersion(1, 9), 'vulkan_version_unavailable', 'Vulkan 1.9 is required, and the loader has 1.'],
  ])('says what is missing: %s', (configure, code, text) => {
    useDriver('lavapipe');
    expect(configure(new InstanceBuilder()).build().error).toMatchObject({
      code,
      message: expect.stringContaining(text),
    });
  });

  test('lowers a desired version for a driver that refuses it, and blames the version where it was required', () => {
    useDriver('swiftshader');
    const builder = new InstanceBuilder(chromiumLibrary('libvulkan.so.1')).setHeadless();
    using instance = builder.desireApiVersion(1, 4).build().unwrap();
    expect(instance.apiVersion).toBe(vk.API_VERSION_1_3);
    expect(builder.requireApiVersion(1, 4).build().error.code).toBe('vulkan_version_unavailable');
  });

  test('goes on without a requested layer whose library does not load, and names that cause for a required one', async () => {
    const folder = scratch();
    const layer = {
      name: VALIDATION,
      type: 'GLOBAL',
      library_path: 'libnowhere.so',
      api_version: '1.3.0',
      implementation_version: '1',
      description: '',
    };
    writeFileSync(join(folder, 'broken.json'), JSON.stringify({ file_format_version: '1.0.1', layer }));
    const source = `import { InstanceBuilder } from 'vkstrap';
      const { enabledLayers, checks } = new InstanceBuilder().requestValidationLayers().build().unwrap();
      console.log(enabledLayers.length, checks.name, new InstanceBuilder().enableValidationLayers().build().error.summary);`;
    expect(await runScript(source, { env: { ...driverEnv('lavapipe'), VK_LAYER_PATH: folder } })).toMatchObject({
      stdout: '0 checks a layer is listed, but its library did not load\n',
      stderr: expect.stringContaining(`Going on without ${VALIDATION}`),
    });
  });

  test('goes on without what was only requested, and builds again', () => {
    useDriver('lavapipe');
    process.env.VK_LAYER_PATH = '/nowhere';
    const builder = new InstanceBuilder()
      .requestValidationLayers()
      .addValidationFeatureEnable(4)
      .requestLayer('x')
      .requestExtension('y');
    using first = builder.build().unwrap();
    using second = builder.build().unwrap();
    expect([first.enabledLayers, first.handle === second.handle]).toEqual([[], false]);
    expect(builder.enableValidationLayers().build().error.hint).toContain('vulkan-validationlayers');
  });

  test.each([undefined, chromiumLibrary('libvulkan.so.1')])(
    'layer settings reach the layer through the loader %s',
    (library) => {
      useDriver('lavapipe');
      const idsWith = (settings) => {
        const ids = [];
        const builder = new InstanceBuilder(library)
          .setHeadless()
          .enableValidationLayers()
          .setDebugCallback(({ id }) => ids.push(id));
        for (const setting of settings) builder.addLayerSetting(setting);
        using instance = builder.build().unwrap();
        const device = new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
        device.vk.destroyBuffer(device.vk.createBuffer({ size: 0, usage: 1 }));
        return ids;
      };
      const id = 'VUID-VkBufferCreateInfo-size-00912';
      expect(idsWith([])).toEqual([id]);
      expect(
        idsWith([
          {
            layerName: VALIDATION,
            settingName: 'message_id_filter',
            type: vk.LayerSettingTypeEXT.STRING,
            values: [id],
          },
        ]),
      ).toEqual([]);
    },
  );

  test('uses allocation callbacks, and frees all that they gave', () => {
    const libc = koffi.load('libc.so.6');
    const [allocate, reallocate, free] = [
      'void *aligned_alloc(size_t, size_t)',
      'void *realloc(void *, size_t)',
      'void free(void *)',
    ].map((c) => libc.func(c));
    const counting = () => {
      const live = new Set();
      const made = [];
      const keep = (address) => {
        if (address) {
          live.add(address);
          made.push(address);
        }
        return address;
      };
      return {
        live,
        made,
        allocator: {
          pfnAllocation: (_, size, alignment) => keep(allocate(alignment, size)),
          pfnReallocation: (_, old, size) => {
            live.delete(old);
            return keep(reallocate(old, size));
          },
          pfnFree: (_, address) => {
            live.delete(address);
            free(address);
          },
        },
      };
    };
    const ofInstance = counting();
    const ofDevice = counting();
    const instance = validated('lavapipe', (builder) =>
      builder.setHeadless().setAllocationCallbacks(ofInstance.allocator),
    );
    const device = new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap())
      .setAllocationCallbacks(ofDevice.allocator)
      .build()
      .unwrap();
    const before = ofDevice.made.length;
    device.vk.destroySampler(device.vk.createSampler({}));
    expect([ofInstance.made.length > 0, ofDevice.made.length]).toEqual([true, before + 1]);
    // lavapipe frees a submission from its own thread.
    submit(device, () => {});
    instance.destroy();
    expect([ofInstance.live.size, ofDevice.live.size]).toEqual([0, 0]);
  });

  test.each([
    [(b) => b.requireApiVersion(1.3), 'expected numbers such as (1, 3)'],
    [(b) => b.setAppName(undefined), 'setAppName: expected a string'],
    [(b) => b.enableExtensions('VK_KHR_surface'), 'expected a list of names'],
    [(b) => b.addNext({ SemaphoreTypeCreateInfo: {} }), 'does not extend InstanceCreateInfo'],
    [(b) => b.addLayer(VALIDATION), 'use enableLayer'],
    [(b) => b.forWindow({ unwrap() {} }), 'is .unwrap() missing'],
    [(b) => b.useDefaultDebugMessenger({ throwOnErrors: true }), 'nearest: throwOnError'],
  ])('refuses a mistake at the setter: %s', (configure, text) => {
    expect(thrown(() => configure(new InstanceBuilder())).message).toContain(text);
  });
});

describe('the plan', () => {
  const plan = (options, available, { platform = 'linux', loader = vk.API_VERSION_1_3 } = {}) => {
    const base = {
      application: {},
      requiredVersion: vk.API_VERSION_1_0,
      desiredVersion: 0,
      layers: new Map(),
      extensions: new Map(),
    };
    const system = {
      instanceApiVersion: loader,
      layers: { available: [] },
      extensions: { available },
      getLayerExtensions: () => [],
    };
    return planInstance({ ...base, windows: [], validation: [], settings: [], next: [], ...options }, system, platform);
  };
  const surfaces = [
    'VK_KHR_surface',
    'VK_KHR_xcb_surface',
    'VK_KHR_wayland_surface',
    'VK_KHR_win32_surface',
    'VK_EXT_metal_surface',
  ];

  test("enables the platform's surfaces, a window's own, or none", () => {
    expect(plan({}, surfaces).enabledExtensionNames).toEqual(surfaces.slice(0, 3));
    expect(plan({}, surfaces, { platform: 'win32' }).enabledExtensionNames).toEqual([
      'VK_KHR_surface',
      'VK_KHR_win32_surface',
    ]);
    const windows = [{ getRequiredExtensions: () => ['VK_KHR_wayland_surface'] }];
    expect(plan({ windows }, surfaces).enabledExtensionNames).toEqual(['VK_KHR_surface', 'VK_KHR_wayland_surface']);
    expect(plan({ headless: true }, surfaces).enabledExtensionNames).toEqual([]);
    expect(thrown(() => plan({}, ['VK_KHR_surface'])).code).toBe('windowing_extensions_not_present');
  });

  test('enables the further colour spaces wherever it presents', () => {
    const colorSpaces = 'VK_EXT_swapchain_colorspace';
    expect(plan({}, [...surfaces, colorSpaces]).enabledExtensionNames).toContain(colorSpaces);
    expect(plan({ headless: true }, [...surfaces, colorSpaces]).enabledExtensionNames).toEqual([]);
  });

  test('enumerates portability drivers by itself', () => {
    expect(plan({}, [...surfaces, 'VK_KHR_portability_enumeration'], { platform: 'darwin' })).toMatchObject({
      flags: vk.InstanceCreateFlags.ENUMERATE_PORTABILITY_KHR,
      enabledExtensionNames: ['VK_KHR_surface', 'VK_EXT_metal_surface', 'VK_KHR_portability_enumeration'],
    });
  });

  test('asks for the required version through an older loader that was allowed, but never through 1.0', () => {
    const options = { headless: true, requiredVersion: vk.API_VERSION_1_3, minimumVersion: vk.API_VERSION_1_0 };
    expect(plan(options, [], { loader: vk.API_VERSION_1_1 }).applicationInfo.apiVersion).toBe(vk.API_VERSION_1_3);
    expect(plan(options, [], { loader: vk.API_VERSION_1_0 }).applicationInfo.apiVersion).toBe(vk.API_VERSION_1_0);
  });

  test('names the dependency that an extension lacks', () => {
    const extensions = new Map([['VK_EXT_surface_maintenance1', true]]);
    expect(
      thrown(() => plan({ headless: true, extensions }, ['VK_KHR_surface', 'VK_EXT_surface_maintenance1'])).reasons,
    ).toEqual(['VK_EXT_surface_maintenance1 needs VK_KHR_get_surface_capabilities2']);
  });
});
