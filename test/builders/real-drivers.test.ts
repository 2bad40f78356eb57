import { describe, expect, test } from 'vitest';
import { DeviceBuilder, PhysicalDeviceSelector, SystemInfo, vk } from 'vkstrap';
import { findStruct } from '../../src/vk/schema.js';
import { chromiumLibrary, realDrivers, useDriver } from '../support/drivers.js';
import { validated } from '../support/vulkan.js';

const structs = ['PhysicalDeviceFeatures', ...findStruct('PhysicalDeviceFeatures2').chain].map(findStruct);
const names = [
  ...new Set(structs.flatMap(({ fields }) => fields.flatMap(({ kind, name }) => (kind === 'bool' ? name : [])))),
];

describe.each(realDrivers.flatMap((driver) => [0, 1, 3].map((minor) => [driver, minor])))(
  '%s at Vulkan 1.%i',
  (driver, minor) => {
    function setUp() {
      // Debian's loader hides the instance extensions that are newer than itself.
      const loader = chromiumLibrary('libvulkan.so.1');
      useDriver(driver);
      const { extensions } = SystemInfo.getSystemInfo(loader).unwrap();
      const instance = validated(
        driver,
        (builder) =>
          extensions
            .pickAll()
            .unpick('VK_LUNARG_direct_driver_loading')
            .picked.reduce(
              (all, name) => all.requestExtension(name),
              builder.setHeadless().requireApiVersion(1, minor),
            ),
        loader,
      );
      const select = () => new PhysicalDeviceSelector(instance);
      return { select, gpu: select().select().unwrap() };
    }

    test('each supported feature builds a device alone', () => {
      const { select, gpu } = setUp();
      const supported = names.filter((name) => gpu.areFeaturesPresent({ [name]: true }));
      const core = Object.entries(gpu.instance.vk.getPhysicalDeviceFeatures(gpu.handle)).flatMap(([name, has]) =>
        has ? name : [],
      );
      expect(supported).toEqual(expect.arrayContaining([...core, 'dynamicRendering', 'timelineSemaphore']));
      for (const name of supported) {
        using device = new DeviceBuilder(
          select()
            .requireFeatures({ [name]: true })
            .select()
            .unwrap(),
        )
          .build()
          .unwrap();
        expect(device.isFeatureEnabled(name)).toBe(true);
      }
    });

    test('each extension builds a device alone, unless it needs a later version', () => {
      const { select, gpu } = setUp();
      expect(gpu.availableExtensions.length).toBeGreaterThan(50);
      for (const name of gpu.availableExtensions) {
        const selected = select().addRequiredExtension(name).select();
        if (!selected.ok && gpu.apiVersion < vk.API_VERSION_1_3) {
          expect(selected.error.message).toMatch(/needs .*Vulkan 1\.\d/);
        } else {
          new DeviceBuilder(selected.unwrap()).build().unwrap().destroy();
        }
      }
    });

    test('all that are compatible build one together', () => {
      const { gpu } = setUp();
      const extensions = gpu.availableExtensions.filter((name) => gpu.enableExtensionIfPresent(name));
      const features = names.filter((name) => gpu.enableFeaturesIfPresent({ [name]: true }));
      const device = new DeviceBuilder(gpu).build().unwrap();
      expect(device.enabledExtensions.sort()).toEqual(extensions.sort());
      expect(Object.keys(device.enabledFeatures).sort()).toEqual(features.sort());
    });
  },
);
