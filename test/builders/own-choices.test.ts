import { describe, expect, test } from 'vitest';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { planInstance } from '../../src/builders/instance/plan.js';
import { playGpus } from '../support/scripted-gpus.js';
import { deviceOf, headlessOn, presentingOn } from '../support/scripted.js';

const { DATA_GRAPH_ARM, TRANSFER } = vk.QueueFlags;

test('a surface brings VK_KHR_swapchain where it is offered, though presenting is not required', () => {
  const { selector } = presentingOn([{}, { extensions: [] }]);
  const gpus = selector.requirePresent(false).selectDevices().unwrap();
  expect(gpus.map((gpu) => gpu.enabledExtensions)).toEqual([['VK_KHR_swapchain'], []]);
});

test("what is enabled after a build shows in later devices, and not in the first one's GPU", () => {
  const gpu = headlessOn([{ features: { wideLines: true, depthClamp: true } }])
    .selector.select()
    .unwrap();
  const first = new DeviceBuilder(gpu).build().unwrap();
  expect(first.physicalDevice).toBe(gpu);
  expect(gpu.enableFeaturesIfPresent({ wideLines: true })).toBe(true);
  first.physicalDevice.enableFeaturesIfPresent({ depthClamp: true });
  expect(first.physicalDevice.enabledFeatures).toEqual({});
  expect(new DeviceBuilder(gpu).build().unwrap().enabledFeatures).toEqual({ wideLines: true });
});

describe("Qualcomm's data-graph family", () => {
  const adreno = {
    families: [7, DATA_GRAPH_ARM | TRANSFER].map((flags) => ({ flags, count: 2 })),
    features: { dataGraphModel: true },
    extensions: [
      'VK_KHR_maintenance5',
      'VK_KHR_deferred_host_operations',
      'VK_ARM_data_graph',
      'VK_QCOM_data_graph_model',
    ],
  };
  const same = (each) => each;

  // The validation layer is older than these extensions.
  function instanceAt(minor) {
    playGpus([adreno]);
    return new InstanceBuilder().setHeadless().requireApiVersion(1, minor).build().unwrap();
  }

  test.each([
    ['by default', same, same, false],
    ['for a transfer queue', same, (builder) => builder.addQueue(TRANSFER), false],
    ['with the feature', (selector) => selector.requireFeatures({ dataGraphModel: true }), same, true],
    ['with requireQueue', (selector) => selector.requireQueue(DATA_GRAPH_ARM), same, true],
    ['with addQueue', same, (builder) => builder.addQueue(DATA_GRAPH_ARM), true],
    ['in a custom setup', same, (builder) => builder.customQueueSetup([{ familyIndex: 1, priorities: [1] }]), true],
  ])('has a queue and its feature, or neither: %s', (_, select, configure, expected) => {
    using instance = instanceAt(3);
    const device = deviceOf(select(new PhysicalDeviceSelector(instance)), configure);
    expect([device.getQueue(1).ok, device.isFeatureEnabled('dataGraphModel')]).toEqual([expected, expected]);
  });

  test('is refused where the feature is out of reach', () => {
    using instance = instanceAt(2);
    const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
    const { error } = new DeviceBuilder(gpu).addQueue(DATA_GRAPH_ARM).build();
    expect(error.reasons).toEqual([expect.stringContaining('dataGraphModel')]);
  });
});

describe("the chain of an instance's create-info", () => {
  const VALIDATION = 'VK_LAYER_KHRONOS_validation';

  function plan(options, available) {
    const versions = { requiredVersion: vk.API_VERSION_1_0, desiredVersion: 0 };
    const lists = { layers: new Map(), extensions: new Map(), windows: [], validation: [], settings: [], next: [] };
    const system = {
      instanceApiVersion: vk.API_VERSION_1_2,
      layers: { available: [VALIDATION] },
      extensions: { available },
      getLayerExtensions: () => [],
    };
    return planInstance({ headless: true, ...versions, ...lists, ...options }, system);
  }

  test.each([
    ['MoltenVK', ['VK_EXT_layer_settings']],
    [VALIDATION, []],
  ])('with a setting for %s enables %j before 1.3.272', (layerName, expected) => {
    const { enabledExtensionNames } = plan({ settings: [{ layerName }] }, ['VK_EXT_layer_settings']);
    expect(enabledExtensionNames).toEqual(expected);
  });

  test.each([
    ['ValidationFeaturesEXT', 'VK_EXT_validation_features'],
    ['ValidationFlagsEXT', 'VK_EXT_validation_flags'],
    ['DebugUtilsMessengerCreateInfoEXT', 'VK_EXT_debug_utils'],
    ['DebugReportCallbackCreateInfoEXT', 'VK_EXT_debug_report'],
    ['DirectDriverLoadingListLUNARG', 'VK_LUNARG_direct_driver_loading'],
  ])('with %s enables %s', (struct, extension) => {
    expect(plan({ next: [{ [struct]: {} }] }, [extension]).enabledExtensionNames).toEqual([extension]);
  });

  test('has no validation features for a layer that lacks their extension', () => {
    const options = { layers: new Map([[VALIDATION, true]]), validation: [{ ValidationFeaturesEXT: {} }] };
    expect(plan(options, []).next).toEqual({});
  });
});
