import koffi from 'koffi';
import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { CommandFinder } from '../../src/vk/dispatch/command-finder.js';
import { commandNames, findCommand } from '../../src/vk/schema.js';
import { validated } from '../support/vulkan.js';

/** The name by which a query is bound for one GPU, under a 1.4 instance with every extension. */
function boundName(command, apiVersion, extensions) {
  const names = [];
  const anyFunction = koffi.load('libc.so.6').symbol('getpid');
  const finder = new CommandFinder({ level: 'instance', handle: 1n, getProcAddr: anyFunction }, undefined);
  finder.askLoader = (name) => BigInt(names.push(name));
  const address = finder.findForGpu(findCommand(command), { apiVersion, offers: (name) => extensions.includes(name) });
  return address && names[Number(address) - 1];
}

test.each([
  ['CalibrateableTimeDomainsKHR', 3, ['VK_EXT_calibrated_timestamps'], 'CalibrateableTimeDomainsEXT'],
  ['CalibrateableTimeDomainsEXT', 3, ['VK_KHR_calibrated_timestamps'], 'CalibrateableTimeDomainsKHR'],
  ['CalibrateableTimeDomainsEXT', 3, [], undefined],
  ['ToolProperties', 2, ['VK_EXT_tooling_info'], 'ToolPropertiesEXT'],
  ['ToolPropertiesEXT', 3, [], 'ToolProperties'],
  ['ToolProperties', 2, [], 'ToolProperties'],
  ['PresentRectanglesKHR', 0, ['VK_KHR_swapchain'], undefined],
])('%s on a 1.%i GPU with %j is bound to %s', (query, minor, extensions, expected) => {
  const name = boundName(`getPhysicalDevice${query}`, vk.makeApiVersion(0, 1, minor, 0), extensions);
  expect(name).toBe(expected && `vkGetPhysicalDevice${expected}`);
});

test('a 1.0 GPU is asked every query of 1.1 by the name of its instance extension', () => {
  const queries = commandNames('instance').filter(
    (name) => name.startsWith('getPhysicalDevice') && findCommand(name).names[0] === `${name}:VK_VERSION_1_1`,
  );
  expect(queries).toHaveLength(10);
  for (const query of queries) expect(boundName(query, vk.API_VERSION_1_0, [])).toMatch(/KHR$/);
});

test('lavapipe lists its time domains by either name', () => {
  const { vk: table } = validated('lavapipe', (builder) => builder.setHeadless().requireApiVersion(1, 1));
  const [gpu] = table.enumeratePhysicalDevices();
  expect(table.getPhysicalDeviceCalibrateableTimeDomainsEXT(gpu)).toContain(vk.TimeDomainKHR.DEVICE);
  expect(table.getPhysicalDeviceCalibrateableTimeDomainsKHR(gpu)).toContain(vk.TimeDomainKHR.DEVICE);
});
