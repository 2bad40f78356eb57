import { describe, expect, test } from 'vitest';
import { DeviceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { deviceOf, headlessOn, presentingOn } from '../support/scripted.js';

const { GRAPHICS, COMPUTE, TRANSFER } = vk.QueueFlags;

describe('with GPUs that differ in their queue families', () => {
  const withFamilies = (name, ...flags) => ({ name, families: flags.map((each) => ({ flags: each, count: 1 })) });
  const gpus = [
    withFamilies('universal', GRAPHICS | COMPUTE | TRANSFER),
    withFamilies('compute', GRAPHICS | COMPUTE | TRANSFER, COMPUTE | TRANSFER),
    withFamilies('transfer', GRAPHICS | COMPUTE | TRANSFER, TRANSFER),
  ];

  test.each([
    ['requireDedicatedComputeQueue', ['compute']],
    ['requireSeparateComputeQueue', ['compute']],
    ['requireSeparateTransferQueue', ['compute', 'transfer']],
  ])('%s leaves %j', (method, names) => {
    const { selector } = headlessOn(gpus);
    expect(selector[method]().selectDeviceNames().unwrap()).toEqual(names);
  });

  test.each([
    ['universal', false, 'queue_unavailable', 'queue_unavailable'],
    ['compute', true, 1, 1],
    ['transfer', false, 'queue_unavailable', 1],
  ])('a separate queue of the %s one is never of the graphics family', (name, has, compute, transfer) => {
    const device = deviceOf(headlessOn(gpus).selector.setName(name));
    const outcome = (result) => (result.ok ? result.value.familyIndex : result.error.code);
    expect(device.physicalDevice.hasSeparateComputeQueue()).toBe(has);
    expect(outcome(device.getSeparateQueue(COMPUTE))).toBe(compute);
    expect(outcome(device.getSeparateQueue(TRANSFER))).toBe(transfer);
  });
});

test.each([
  ['setRequiredFeatures', 'wideLines'],
  ['setRequiredFeatures11', 'shaderDrawParameters'],
  ['setRequiredFeatures13', 'dynamicRendering'],
  ['setRequiredFeatures14', 'maintenance5'],
])('%s refuses a GPU without %s, and has the driver enable it on one with it', (method, feature) => {
  const apiVersion = vk.API_VERSION_1_4;
  const gpus = [
    { name: 'without', apiVersion },
    { name: 'with', apiVersion, features: { [feature]: true } },
  ];
  const { selector, driver } = headlessOn(gpus, (builder) => builder.desireApiVersion(1, 4));
  selector[method]({ [feature]: true });
  expect(selector.selectDeviceNames().unwrap()).toEqual(['with']);
  deviceOf(selector);
  const { enabledFeatures, next = {} } = driver.last('createDevice').createInfo;
  expect([enabledFeatures, ...Object.values(next)]).toContainEqual(expect.objectContaining({ [feature]: true }));
});

test('setSurface leaves the GPUs that can present to it', () => {
  const blind = { name: 'blind', families: [{ flags: GRAPHICS, count: 1, present: false }] };
  const { instance, surface } = presentingOn([blind, { name: 'presents' }]);
  const selector = new PhysicalDeviceSelector(instance).setSurface(surface);
  expect(selector.selectDeviceNames().unwrap()).toEqual(['presents']);
  expect(selector.select().unwrap().surface).toBe(surface);
});

test('isExtensionPresent tells what the GPU offers, enabled or not', () => {
  const { selector } = headlessOn([{ extensions: ['VK_EXT_memory_budget'] }]);
  const gpu = selector.select().unwrap();
  using device = new DeviceBuilder(gpu).build().unwrap();
  expect(device.isExtensionEnabled('VK_EXT_memory_budget')).toBe(false);
  expect(gpu.isExtensionPresent('VK_EXT_memory_budget')).toBe(true);
  expect(gpu.isExtensionPresent('VK_KHR_swapchain')).toBe(false);
});
