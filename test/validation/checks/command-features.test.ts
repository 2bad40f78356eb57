import { expect, test } from 'vitest';
import { ChecksLayer, DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, submitAndWait, vk } from 'vkstrap';
import { useDriver } from '../../support/drivers.js';

/** What `checks` alone says of a barrier and a rendering, on a device with these features. */
async function messagesWith(features) {
  useDriver('lavapipe');
  const messages = [];
  const checks = new ChecksLayer({ onMessage: ({ id, text }) => messages.push(`${id} ${text}`) });
  using instance = new InstanceBuilder().setHeadless().requireApiVersion(1, 3).addLayer(checks).build().unwrap();
  const gpu = new PhysicalDeviceSelector(instance).requireFeatures(features).select().unwrap();
  using device = new DeviceBuilder(gpu).build().unwrap();
  await submitAndWait(device, device.getFirstQueue(vk.QueueFlags.GRAPHICS).unwrap(), (commandBuffer) => {
    device.vk.cmdPipelineBarrier2(commandBuffer, {});
    device.vk.cmdBeginRendering(commandBuffer, { renderArea: { extent: { width: 1, height: 1 } }, layerCount: 1 });
    device.vk.cmdEndRendering(commandBuffer);
  });
  return messages;
}

test.each([
  ['synchronization2', 'vkCmdPipelineBarrier2', { dynamicRendering: true }],
  ['dynamicRendering', 'vkCmdBeginRendering', { synchronization2: true }],
])('without %s, %s is reported', async (feature, command, others) => {
  expect(await messagesWith(others)).toEqual([
    expect.stringContaining(`vkstrap-feature-not-enabled ${command}(): this needs the feature ${feature}`),
  ]);
});

test('with their features, the commands are not reported', async () => {
  expect(await messagesWith({ synchronization2: true, dynamicRendering: true })).toEqual([]);
});
