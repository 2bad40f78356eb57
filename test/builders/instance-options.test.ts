import { describe, expect, test } from 'vitest';
import { InstanceBuilder, SystemInfo, vk } from 'vkstrap';
import { useDriver } from '../support/drivers.js';
import { bareDevice, validated } from '../support/vulkan.js';

const VALIDATION = 'VK_LAYER_KHRONOS_validation';
const Severity = vk.DebugUtilsMessageSeverityFlagsEXT;
const Type = vk.DebugUtilsMessageTypeFlagsEXT;

function headless() {
  useDriver('lavapipe');
  return new InstanceBuilder().setHeadless();
}

test('enableLayers requires every layer, and isLayerEnabled tells which are on', () => {
  using plain = headless().build().unwrap();
  using layered = headless().enableLayers([VALIDATION]).build().unwrap();
  expect(plain.isLayerEnabled(VALIDATION)).toBe(false);
  expect(layered.isLayerEnabled(VALIDATION)).toBe(true);
  expect(headless().enableLayers([VALIDATION, 'VK_LAYER_absent']).build().error).toMatchObject({
    code: 'requested_layers_not_present',
    reasons: [expect.stringContaining('VK_LAYER_absent')],
  });
});

test('setMinimumInstanceVersion binds the loader in place of the required version', () => {
  expect(headless().requireApiVersion(1, 9).build().error.code).toBe('vulkan_version_unavailable');
  expect(headless().setMinimumInstanceVersion(1, 9).build().error.code).toBe('vulkan_version_unavailable');
  using instance = headless().requireApiVersion(1, 9).setMinimumInstanceVersion(1, 1).build().unwrap();
  expect(instance.instanceVersion).toBeLessThan(vk.makeApiVersion(0, 1, 9, 0));
});

test('isPicked follows pick and unpick', () => {
  useDriver('lavapipe');
  const { extensions } = SystemInfo.getSystemInfo().unwrap();
  extensions.clear().pick('VK_KHR_surface').unwrap();
  expect(extensions.isPicked('VK_KHR_surface')).toBe(true);
  expect(extensions.isPicked('VK_EXT_debug_utils')).toBe(false);
  expect(extensions.unpick('VK_KHR_surface').isPicked('VK_KHR_surface')).toBe(false);
});

describe('the messenger hears', () => {
  const samples = {
    error: [Severity.ERROR, Type.GENERAL],
    info: [Severity.INFO, Type.GENERAL],
    performance: [Severity.WARNING, Type.PERFORMANCE],
    validation: [Severity.WARNING, Type.VALIDATION],
  };

  test.each([
    ['warnings and errors by default', (b) => b, ['error', 'performance', 'validation']],
    ['only the severity that is set', (b) => b.setDebugMessengerSeverity(Severity.INFO), ['info']],
    ['only the type that is set', (b) => b.setDebugMessengerType(Type.PERFORMANCE), ['performance']],
    [
      'a type that is added as well',
      (b) => b.setDebugMessengerType(Type.PERFORMANCE).addDebugMessengerType(Type.GENERAL),
      ['error', 'performance'],
    ],
  ])('%s', (_, configure, expected) => {
    const heard = [];
    const options = { callback: ({ id }) => heard.push(id), onlyIds: Object.keys(samples) };
    const instance = validated('lavapipe', (b) => configure(b.setHeadless().setDebugMessengerOptions(options)));
    for (const [id, [severity, types]] of Object.entries(samples)) {
      instance.vk.submitDebugUtilsMessageEXT(severity, types, { messageIdName: id, message: 'text' });
    }
    expect(heard).toEqual(expected);
  });
});

describe('a buffer of size 0 is', () => {
  const { API_PARAMETERS } = vk.ValidationFeatureDisableEXT;

  test.each([
    ['reported by default', (b) => b, true],
    ['not reported without the checks of parameters', (b) => b.addValidationFeatureDisable(API_PARAMETERS), false],
    ['not reported without any checks', (b) => b.addValidationDisable(vk.ValidationCheckEXT.ALL), false],
    [
      'still reported without the checks of shaders',
      (b) => b.addValidationDisable(vk.ValidationCheckEXT.SHADERS),
      true,
    ],
  ])('%s', (_, configure, reported) => {
    const ids = [];
    const device = bareDevice('null', (builder) => {
      builder.enableValidationLayers().enableChecks(false);
      return configure(builder.setDebugCallback(({ id }) => ids.push(id)));
    });
    const buffer = device.vk.createBuffer({ size: 0, usage: vk.BufferUsageFlags.TRANSFER_DST });
    device.vk.destroyBuffer(buffer);
    expect(ids.includes('VUID-VkBufferCreateInfo-size-00912')).toBe(reported);
  });
});
