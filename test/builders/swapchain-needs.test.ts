import { expect, onTestFinished, test, vi } from 'vitest';
import { log, PhysicalDeviceSelector, SwapchainBuilder, vk } from 'vkstrap';
import { flagNeeds, needOfValue, usageNeeds } from '../../src/builders/swapchain/needs.js';
import { extensionInfo } from '../../src/vk/schema.js';
import { playGpus } from '../support/scripted-gpus.js';
import { deviceOf, presentingOn, surfaceOf } from '../support/scripted.js';
import { validated } from '../support/vulkan.js';

const { Format, ColorSpaceKHR: Space, PresentModeKHR: Mode, ImageUsageFlags: Usage } = vk;
const numbers = (type) => Object.values(type).filter((value) => typeof value === 'number');

function warnings() {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn.mock.calls;
}

test('every value that is not of Vulkan 1.0 has a need, which names real extensions', () => {
  const ofBit = (needs) => (bit) => needs.find(([bits]) => bits & bit)?.[1];
  const values = [Format, Space, Mode].flatMap(numbers).filter((value) => value >= 1e9);
  const usages = numbers(Usage).filter((bit) => bit > Usage.INPUT_ATTACHMENT);
  for (const [list, needOf] of [
    [values, needOfValue],
    [usages, ofBit(usageNeeds)],
    [numbers(vk.SwapchainCreateFlagsKHR), ofBit(flagNeeds)],
  ]) {
    expect(list.filter((value) => !needOf(value)?.extensions.every(extensionInfo))).toEqual([]);
  }
});

test.each([
  [{ format: Format.B8G8R8A8_UNORM, colorSpace: Space.HDR10_ST2084_EXT }, 'VK_EXT_swapchain_colorspace'],
  [{ format: Format.B8G8R8A8_UNORM, colorSpace: Space.DISPLAY_NATIVE_AMD }, 'VK_AMD_display_native_hdr'],
  [{ format: Format.A1B5G5R5_UNORM_PACK16 }, 'VK_KHR_maintenance5'],
])('%j is listed, but is passed over with one warning without %s', (wish, name) => {
  const said = warnings();
  const extensions = ['VK_KHR_surface', 'VK_EXT_headless_surface', 'VK_KHR_xcb_surface'];
  const driver = playGpus([{ surfaceFormats: [wish, Format.R5G6B5_UNORM_PACK16] }], { extensions });
  const instance = validated(driver, (builder) => builder.requireApiVersion(1, 3).enableExtension(extensions[1]));
  const builder = new SwapchainBuilder(deviceOf(new PhysicalDeviceSelector(instance, surfaceOf(instance))));
  builder.setDesiredFormat(wish).build().unwrap().destroy();
  expect(builder.build().unwrap().format).toBe(Format.R5G6B5_UNORM_PACK16);
  expect(said).toEqual([[expect.stringContaining(name)]]);
  driver.gpus[0].surfaceFormats = [wish];
  expect(builder.build().error.message).toContain(name);
});

test('a colour space is used when its extension is on', () => {
  const hdr = { format: Format.A2B10G10R10_UNORM_PACK32, colorSpace: Space.HDR10_ST2084_EXT };
  const { selector } = presentingOn([{ surfaceFormats: [Format.B8G8R8A8_SRGB, hdr] }], (builder) =>
    builder.enableExtension('VK_EXT_swapchain_colorspace'),
  );
  expect(new SwapchainBuilder(deviceOf(selector)).setDesiredFormat(hdr).build().unwrap()).toMatchObject(hdr);
});

test('an extension without its feature does not allow a present mode, and nothing allows a flag or usage that is off', () => {
  const said = warnings();
  const name = 'VK_EXT_present_mode_fifo_latest_ready';
  const { selector } = presentingOn([
    {
      extensions: ['VK_KHR_swapchain', name],
      presentModes: [Mode.FIFO, Mode.FIFO_LATEST_READY],
      capabilities: { supportedUsageFlags: Usage.COLOR_ATTACHMENT | Usage.ATTACHMENT_FEEDBACK_LOOP_EXT },
    },
  ]);
  const device = deviceOf(selector.addRequiredExtension(name));
  const builder = () => new SwapchainBuilder(device);
  expect(builder().setDesiredPresentMode(Mode.FIFO_LATEST_READY).build().unwrap().presentMode).toBe(Mode.FIFO);
  expect(said).toEqual([[expect.stringContaining('presentModeFifoLatestReady')]]);
  expect(builder().setCreateFlags(vk.SwapchainCreateFlagsKHR.PROTECTED).build().error.summary).toBe(
    'PROTECTED needs the feature protectedMemory',
  );
  expect(builder().addImageUsageFlags(Usage.ATTACHMENT_FEEDBACK_LOOP_EXT).build().error.summary).toContain(
    'needs VK_EXT_attachment_feedback_loop_layout',
  );
});
