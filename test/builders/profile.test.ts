import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { PhysicalDeviceSelector, vk } from 'vkstrap';
import { conflicts, givesWay, robustnessConflicts } from '../../src/builders/gpu/feature-rules.js';
import { deviceOf, headlessOn } from '../support/scripted.js';

const file = {
  capabilities: {
    base: {
      extensions: { VK_EXT_memory_budget: 2 },
      features: { VkPhysicalDeviceFeatures2: { features: { geometryShader: true, wideLines: false } } },
      properties: {
        VkPhysicalDeviceProperties: {
          limits: { maxViewports: 4, framebufferColorSampleCounts: ['VK_SAMPLE_COUNT_4_BIT'] },
        },
      },
    },
    more: {
      formats: {
        VK_FORMAT_R8_UNORM: {
          VkFormatProperties3KHR: { optimalTilingFeatures: ['VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT'] },
        },
      },
      queueFamiliesProperties: [{ VkQueueFamilyProperties: { queueFlags: ['VK_QUEUE_COMPUTE_BIT'], queueCount: 2 } }],
    },
    lines: { features: { VkPhysicalDeviceFeatures: { wideLines: true } } },
    points: { features: { VkPhysicalDeviceFeatures: { largePoints: true } } },
  },
  profiles: {
    BASE: { 'api-version': '1.1.0', capabilities: ['base'] },
    FULL: {
      'api-version': '1.3.204',
      profiles: ['BASE', 'FULL'],
      capabilities: ['more', ['lines', 'points']],
      optionals: ['lines'],
    },
  },
};
const able = {
  // An older revision than the profile's, which does not count.
  extensions: [['VK_EXT_memory_budget', 1]],
  features: { geometryShader: true, largePoints: true },
  limits: { maxViewports: 16, framebufferColorSampleCounts: 5 },
  families: [
    { flags: 1, count: 9 },
    { flags: 2, count: 3 },
  ],
};
const text = JSON.stringify(file, null, 2);

test.each([
  ['an object', file],
  ['text', text],
  ['text with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['a view of part of a buffer', new DataView(new TextEncoder().encode(`xx${text}`).buffer, 2)],
  ['UTF-16 bytes', Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('a profile given as %s enables its extensions, its features and the first alternative that is met', (_, source) => {
  const device = deviceOf(headlessOn([able]).selector.requireProfile(source, 'FULL'));
  expect([device.enabledExtensions, device.enabledFeatures]).toEqual([
    ['VK_EXT_memory_budget'],
    { geometryShader: true, largePoints: true },
  ]);
});

test('each part of a profile can turn a GPU away', () => {
  const lacking = [
    [
      { apiVersion: vk.API_VERSION_1_2, extensions: [...able.extensions, 'VK_KHR_format_feature_flags2'] },
      'Vulkan 1.3 is required',
    ],
    [{ extensions: [] }, 'lacks the extension VK_EXT_memory_budget'],
    [{ features: { largePoints: true } }, 'lacks the feature geometryShader'],
    [
      { features: { geometryShader: true } },
      'meets none of: lines (lacks the feature wideLines), points (lacks the feature largePoints)',
    ],
    [{ limits: { ...able.limits, maxViewports: 1 } }, 'maxViewports is 1, and must be at least 4'],
    [
      { formatProperties: () => ({ optimalTilingFeatures: 1 }) },
      'R8_UNORM.optimalTilingFeatures is SAMPLED_IMAGE, and must be all of STORAGE_IMAGE',
    ],
    [{ families: [{ flags: 7, count: 1 }] }, 'in the closest, queueCount is 1, and must be at least 2'],
  ];
  const { selector } = headlessOn(lacking.map(([change]) => ({ ...able, ...change })));
  const verdicts = selector.requireProfile(file, 'FULL').explain();
  expect(verdicts.map(({ reasons }) => reasons)).toEqual(
    lacking.map(([, reason]) => [expect.stringContaining(reason)]),
  );
});

test('a part that cannot be evaluated is an error that names it', () => {
  const { instance } = headlessOn([able]);
  const withBase = (base) => ({ capabilities: { base }, profiles: { BASE: file.profiles.BASE } });
  for (const [source, reason] of [
    ['{ "profiles": ', 'it is not JSON'],
    [Promise.resolve(text), 'got a Promise'],
    [new Blob([text]), 'got a Blob'],
    [[], 'the list is empty'],
    [[file, 7], 'the file at index 1: expected an object, got 7'],
    [new URL('data:,{}'), 'only a file: URL is read'],
    [new URL('absent.json', import.meta.url), 'absent.json'],
    [withBase({ properties: { VkPhysicalDeviceProperties: { limits: { maxViewports: '' } } } }), 'expected a number'],
    ['profiles/roadmap.json', 'got the path'],
    [{ ...file, profiles: { OTHER: {} } }, 'there is none named "BASE"; the file has OTHER'],
    [{ ...file, capabilities: {} }, 'capabilities: there is none named "base"'],
    [withBase({ videoProfiles: [] }), 'capabilities.base.videoProfiles: only'],
    [
      withBase({ features: { VkPhysicalDeviceFutureFeatures: {} } }),
      'VkPhysicalDeviceFutureFeatures: it is not a struct',
    ],
    [withBase({ features: { VkPhysicalDeviceFeatures: { wideLine: true } } }), 'nearest: wideLines'],
    [withBase({ features: { VkPhysicalDeviceFeatures: { wideLines: 'false' } } }), 'expected a boolean'],
    [withBase({ formats: { VK_FORMAT_R9_UNORM: {} } }), 'is not a value of VkFormat'],
    [
      withBase({ properties: { VkPhysicalDeviceProperties: { limits: { maxViewportDimensions: 1 } } } }),
      'expected an array',
    ],
  ]) {
    const { error } = new PhysicalDeviceSelector(instance).requireProfile(source, 'BASE').select();
    expect(error).toMatchObject({ code: 'invalid_profile', reasons: [expect.stringContaining(reason)] });
  }
});

function fileOf(MUST, name = 'ONLY', profiles = []) {
  return { capabilities: { MUST }, profiles: { [name]: { 'api-version': '1.0.0', capabilities: ['MUST'], profiles } } };
}

test('a file: URL is read', () => {
  const folder = mkdtempSync(join(tmpdir(), 'profile-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'a profile.json');
  writeFileSync(path, text);
  const gpu = headlessOn([able]).selector.requireProfile(pathToFileURL(path), 'BASE').select().unwrap();
  expect(gpu.enabledFeatures).toEqual({ geometryShader: true });
});

test('a profile may require one from another file, given in a list or in an earlier or later call', () => {
  const { instance } = headlessOn([able]);
  const selector = () => new PhysicalDeviceSelector(instance);
  const low = fileOf(file.capabilities.points, 'LOW');
  const high = fileOf({ features: { VkPhysicalDeviceFeatures: { geometryShader: true } } }, 'HIGH', ['LOW']);
  for (const given of [
    selector().requireProfile([high, JSON.stringify(low)], 'HIGH'),
    selector().requireProfile(low).requireProfile(high),
    selector()
      .requireProfile(high)
      .requireProfile([low, fileOf({})], 'ONLY'),
  ]) {
    expect(given.select().unwrap().enabledFeatures).toEqual({ geometryShader: true, largePoints: true });
  }
  expect(selector().requireProfile(high).select().error).toMatchObject({
    code: 'invalid_profile',
    reasons: ['profiles.HIGH.profiles: there is none named "LOW"'],
  });
  expect(selector().requireProfile([low, high]).select().error.reasons).toEqual([
    'profiles: a name is needed; the file has LOW, HIGH',
  ]);
});

test.each([
  ['a quoted number', 'nonCoherentAtomSize', '64', 64, 128],
  ['a quoted 64-bit number', 'sparseAddressSpaceSize', '18446744073709551615', 2n ** 64n - 1n, 2n ** 64n - 2n],
  ['a hexadecimal number', 'maxViewports', '0x10', 16, 15],
  ['a quoted float', 'maxSamplerLodBias', '15.5', 15.5, 15],
  ['a float rounded up', 'maxSamplerLodBias', 2047.94, 2047.9375, 2047.875],
  ['a size rounded up', 'sparseAddressSpaceSize', '17523500000000', 17523466567680, 17523400000000],
  ['flags as a number', 'framebufferColorSampleCounts', 5, 7, 3],
  ['flags as names and numbers', 'framebufferColorSampleCounts', ['VK_SAMPLE_COUNT_1_BIT', 4], 5, 1],
  ['a boolean as a number', 'strictLines', 1, true, false],
])('a limit may be written as %s', (_, limit, written, enough, tooLittle) => {
  const { selector } = headlessOn([enough, tooLittle].map((value) => ({ limits: { [limit]: value } })));
  selector.requireProfile(fileOf({ properties: { VkPhysicalDeviceProperties: { limits: { [limit]: written } } } }));
  expect(selector.explain().map(({ reasons }) => reasons)).toEqual([[], [expect.stringContaining(`${limit} is`)]]);
});

test.each([14, '14', 'VK_DRIVER_ID_MOLTENVK_KHR'])('an enum may be written as %j', (driverID) => {
  const gpus = [vk.DriverId.MOLTENVK, vk.DriverId.MESA_RADV].map((id) => ({
    properties: { PhysicalDeviceDriverProperties: { driverID: id } },
  }));
  const profile = fileOf({ properties: { VkPhysicalDeviceDriverPropertiesKHR: { driverID } }, formats: [] });
  const verdicts = headlessOn(gpus).selector.requireProfile(profile).explain();
  expect(verdicts.map(({ suitable }) => suitable)).toEqual([true, false]);
});

test('a maximum is a lower bound even where the registry marks it as a minimum', () => {
  const gpus = [512, 128].map((maxPushDataSize) => ({
    apiVersion: vk.API_VERSION_1_3,
    extensions: ['VK_EXT_descriptor_heap', 'VK_KHR_maintenance5'],
    properties: { PhysicalDeviceDescriptorHeapPropertiesEXT: { maxPushDataSize } },
  }));
  const profile = fileOf({ properties: { VkPhysicalDeviceDescriptorHeapPropertiesEXT: { maxPushDataSize: 256 } } });
  const verdicts = headlessOn(gpus).selector.requireProfile(profile).explain();
  expect(verdicts.map(({ suitable }) => suitable)).toEqual([true, false]);
});

const robust = { VkPhysicalDeviceFeatures: { robustBufferAccess: true } };
const afterBind = { VkPhysicalDeviceVulkan12Features: { descriptorBindingStorageBufferUpdateAfterBind: true } };
const both = { robustBufferAccess: true, descriptorBindingStorageBufferUpdateAfterBind: true };

test('robustness gives way to update-after-bind, unless the GPU allows both or the app requires it', () => {
  const allowing = { PhysicalDeviceDescriptorIndexingProperties: { robustBufferAccessUpdateAfterBind: true } };
  const { selector } = headlessOn([
    { features: both },
    { features: both, properties: allowing },
    { features: { ...both, robustBufferAccess: false } },
  ]);
  const enabled = () =>
    selector
      .selectDevices()
      .unwrap()
      .map((gpu) => gpu.enabledFeatures);
  selector.requireProfile(fileOf({ features: { ...robust, ...afterBind } }));
  expect(enabled()).toEqual([{ descriptorBindingStorageBufferUpdateAfterBind: true }, both]);
  selector.requireFeatures({ robustBufferAccess: true });
  expect(enabled()).toEqual([{ robustBufferAccess: true }, both]);
});

test('of extensions and features that exclude each other, a device gets the standard ones', () => {
  const standard = ['VK_KHR_buffer_device_address', 'VK_KHR_fragment_shading_rate'];
  const extensions = [
    'VK_AMD_negative_viewport_height',
    'VK_EXT_buffer_device_address',
    'VK_NV_shading_rate_image',
    ...standard,
  ];
  const features = {
    VkPhysicalDeviceBufferDeviceAddressFeaturesEXT: { bufferDeviceAddress: true },
    VkPhysicalDeviceShadingRateImageFeaturesNV: { shadingRateImage: true },
    VkPhysicalDeviceFragmentShadingRateFeaturesKHR: { pipelineFragmentShadingRate: true },
  };
  const { selector } = headlessOn([{ extensions, features: Object.assign({}, ...Object.values(features)) }]);
  const revisions = Object.fromEntries(extensions.map((name) => [name, 1]));
  const device = deviceOf(selector.requireProfile(fileOf({ features, extensions: revisions })));
  expect(device.enabledExtensions).toEqual(['VK_NV_shading_rate_image', ...standard]);
  expect(device.enabledFeatures).toEqual({ pipelineFragmentShadingRate: true });
});

test('one side of every conflict gives way', () => {
  for (const pair of [...conflicts, ...robustnessConflicts]) {
    expect(
      pair.filter((side) => givesWay.includes(side)),
      pair.join(),
    ).toHaveLength(1);
  }
});

test('an alternative that conflicts with what is required is passed over for one that does not', () => {
  const profile = {
    capabilities: { robust: { features: robust }, points: file.capabilities.points },
    profiles: { EITHER: { 'api-version': '1.2.0', capabilities: [['robust', 'points']] } },
  };
  const { selector } = headlessOn([{ features: { ...both, largePoints: true } }]);
  selector.requireProfile(profile).requireFeatures(afterBind.VkPhysicalDeviceVulkan12Features);
  expect(selector.select().unwrap().isFeatureEnabled('largePoints')).toBe(true);
});

test.each([
  [false, true],
  [true, false],
])('a property of %s in a struct that the GPU cannot report: suitable is %s', (wanted, suitable) => {
  const properties = { VkPhysicalDeviceProvokingVertexPropertiesEXT: { provokingVertexModePerPipeline: wanted } };
  expect(headlessOn([{}]).selector.requireProfile(fileOf({ properties })).select().ok).toBe(suitable);
});

test('properties of an extension are read without the second extension that the registry lists for them', () => {
  const members = { triStripVertexOrderIndependentOfProvokingVertex: true };
  const properties = { PhysicalDeviceFragmentShaderBarycentricPropertiesKHR: members };
  const { selector } = headlessOn([{ extensions: ['VK_KHR_fragment_shader_barycentric'], properties }, { properties }]);
  selector.requireProfile(fileOf({ properties: { VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR: members } }));
  expect(selector.explain().map(({ suitable }) => suitable)).toEqual([true, false]);
});
