import { describe, expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { resolveOrigin } from '../../src/builders/extensions.js';
import { extensions as registry, findStruct, structNames } from '../../src/vk/schema.js';
import { deviceOf, headlessOn } from '../support/scripted.js';

const upTo14 = (builder) => builder.desireApiVersion(1, 4);

describe('a core version that made a feature optional', () => {
  test.each([
    ['VK_KHR_16bit_storage', 1, 'storageBuffer16BitAccess'],
    ['VK_KHR_variable_pointers', 1, 'variablePointersStorageBuffer'],
    ['VK_KHR_sampler_ycbcr_conversion', 1, 'samplerYcbcrConversion'],
    ['VK_KHR_shader_float16_int8', 2, 'shaderFloat16'],
    ['VK_KHR_shader_float16_int8', 2, 'shaderInt8'],
    ['VK_KHR_8bit_storage', 2, 'storageBuffer8BitAccess'],
    ['VK_KHR_shader_atomic_int64', 2, 'shaderBufferInt64Atomics'],
    ['VK_KHR_vulkan_memory_model', 2, 'vulkanMemoryModel'],
    ['VK_EXT_scalar_block_layout', 2, 'scalarBlockLayout'],
    ['VK_KHR_buffer_device_address', 2, 'bufferDeviceAddress'],
    ['VK_EXT_texture_compression_astc_hdr', 3, 'textureCompressionASTC_HDR'],
    ['VK_EXT_host_image_copy', 4, 'hostImageCopy'],
    ['VK_EXT_pipeline_protected_access', 4, 'pipelineProtectedAccess'],
  ])('stands in for %s at 1.%i only with %s', (extension, minor, feature) => {
    const apiVersion = vk.makeApiVersion(0, 1, minor, 0);
    const { selector } = headlessOn([{ apiVersion }, { apiVersion, features: { [feature]: true } }], upTo14);
    const [without, able] = selector.addRequiredExtension(extension).explain();
    expect(without.reasons).toEqual([expect.stringContaining(feature)]);
    expect(able.reasons).toEqual([]);
  });

  test.each(['VK_EXT_4444_formats', 'VK_EXT_ycbcr_2plane_444_formats'])(
    'does not promise the formats of %s',
    (name) => {
      const gpus = headlessOn([{}, { extensions: [name] }]).selector.selectDevices();
      expect(gpus.unwrap().map((gpu) => gpu.enableExtensionIfPresent(name))).toEqual([false, true]);
    },
  );
});

describe('a struct that the core never took in', () => {
  test('is never within reach of a GPU with no extensions', () => {
    const instance = { apiVersion: vk.API_VERSION_1_4, enabled: new Set() };
    const offer = { level: 'device', apiVersion: vk.API_VERSION_1_4, available: new Set(), instance };
    const ofExtensions = structNames().filter((name) => /[A-Z]{2}$/.test(name) && findStruct(name).from);
    expect(ofExtensions.length).toBeGreaterThan(300);
    expect(ofExtensions.filter((name) => resolveOrigin(findStruct(name).from, offer).enable)).toEqual([]);
  });

  test.each([
    ['extendedDynamicState', 'VK_EXT_extended_dynamic_state', true],
    ['extendedDynamicState2', 'VK_EXT_extended_dynamic_state2', true],
    ['texelBufferAlignment', 'VK_EXT_texel_buffer_alignment', true],
    ['extendedDynamicState2LogicOp', 'VK_EXT_extended_dynamic_state2', false],
    ['extendedDynamicState2PatchControlPoints', 'VK_EXT_extended_dynamic_state2', false],
    ['formatA4R4G4B4', 'VK_EXT_4444_formats', false],
    ['formatA4B4G4R4', 'VK_EXT_4444_formats', false],
    ['ycbcr2plane444Formats', 'VK_EXT_ycbcr_2plane_444_formats', false],
  ])('with %s enables %s; the core alone will do: %s', (feature, extension, coreWillDo) => {
    const features = { [feature]: true };
    const { selector } = headlessOn([{ features, extensions: [extension] }, { features }]);
    selector.requireFeatures(features);
    expect(deviceOf(selector).enabledExtensions).toEqual([extension]);
    expect(selector.explain()[1].suitable).toBe(coreWillDo);
  });

  test('is left out of the chain where the core has its feature always on', () => {
    const { selector, driver } = headlessOn([{}]);
    const device = deviceOf(selector.requireFeatures({ extendedDynamicState: true }));
    expect(device.isFeatureEnabled('extendedDynamicState')).toBe(true);
    expect(device.enabledFeatures).toEqual({ extendedDynamicState: true });
    expect(driver.last('createDevice').createInfo.next ?? {}).toEqual({});
  });
});

test('every promoted extension can be asked for, and the core stands in for those that left nothing optional', () => {
  const features = { shaderDrawParameters: true, pushDescriptor: true };
  const { selector } = headlessOn([{ apiVersion: vk.API_VERSION_1_4, features }], upTo14);
  const gpu = selector.select().unwrap();
  const promoted = Object.keys(registry).filter(
    (name) => registry[name].type === 'device' && registry[name].promotedTo?.startsWith('VK_VERSION'),
  );
  const refused = promoted.filter((name) => !gpu.enableExtensionIfPresent(name));
  expect(refused.filter((name) => !registry[name].optionalInCore)).toEqual([
    'VK_KHR_sampler_mirror_clamp_to_edge',
    'VK_EXT_sampler_filter_minmax',
    'VK_EXT_shader_viewport_index_layer',
    'VK_KHR_draw_indirect_count',
  ]);
  expect(refused).toEqual(expect.arrayContaining(promoted.filter((name) => registry[name].optionalInCore)));
});

test('generated commands bring VK_KHR_maintenance5 along where it is offered', () => {
  const both = ['VK_KHR_maintenance5', 'VK_EXT_device_generated_commands'];
  const { selector } = headlessOn([{ extensions: both }, { extensions: [both[1]] }]);
  const gpus = selector.addRequiredExtension(both[1]).selectDevices().unwrap();
  expect(gpus.map((gpu) => gpu.enabledExtensions)).toEqual([both, [both[1]]]);
});
