import { onTestFinished, vi } from 'vitest';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector } from 'vkstrap';
import { dispatchOf } from '../../src/vk/dispatch/tables.js';
import { useDriver } from './drivers.js';

export const batchingModes = ['inline', 'thread'];

/** Sets VKSTRAP_BATCH until the test ends. */
export function forceBatching(mode) {
  vi.stubEnv('VKSTRAP_BATCH', mode);
  onTestFinished(() => vi.unstubAllEnvs());
}

export function batchOf(device) {
  return dispatchOf(device.vk, 'device').batch;
}

/** A command buffer that is being recorded, and its pool. */
export function beginRecording(device) {
  const commandPool = device.vk.createCommandPool({});
  const [commands] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  device.vk.beginCommandBuffer(commands, {});
  return { commands, commandPool };
}

/** A device on lavapipe, under the Khronos layer, that lasts until the test ends. */
export function khronosDevice(configureInstance = (builder) => builder, configureDevice = (builder) => builder) {
  useDriver('lavapipe');
  const builder = new InstanceBuilder().setHeadless().requireApiVersion(1, 3);
  const instance = configureInstance(builder.enableValidationLayers().enableChecks(false)).build().unwrap();
  onTestFinished(() => instance.destroy());
  const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
  return configureDevice(new DeviceBuilder(gpu)).build().unwrap();
}

/**
 * A device that batches although a messenger listens, with a command buffer.
 * The layer objects to any line width but 1 and quotes it, so `heard()` shows which calls it got, and in what order.
 */
export function overheard(mode) {
  forceBatching(mode);
  const messages = [];
  const device = khronosDevice((builder) => builder.setDebugCallback((message) => messages.push(message)));
  const heard = () => messages.map(({ id, text }) => (id.includes('lineWidth') ? widthIn(text) : id));
  return { device, table: device.vk, batch: batchOf(device), heard, ...beginRecording(device) };
}

function widthIn(text) {
  return Number(/(\d+)\.0+\b/.exec(text)[1]);
}

/** Enough valid calls to wake a worker. */
export function recordMany(table, commands, count = 12_000) {
  for (let index = 0; index < count; index++) table.cmdSetLineWidth(commands, 1);
}
