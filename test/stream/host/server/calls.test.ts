import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { Session } from '../../../../src/stream/host/client/session.js';
import { useDriver } from '../../../support/drivers.js';
import { compileC, scratch } from '../../../support/scratch.js';
import { submit, thrown, validatedDevice } from '../../../support/vulkan.js';
import { hosted } from '../client/support.js';

const withTimelines = (selector) => selector.requireFeatures({ timelineSemaphore: true });
// `checks` would refuse a stale handle before it reached the host.
const hostedDevice = () => validatedDevice('lavapipe', withTimelines, (builder) => hosted(builder).enableChecks(false));
const hex = (handle) => `0x${handle.toString(16)}`;

/** For calls that are wrong on purpose. */
function deviceOf(builder) {
  useDriver('lavapipe');
  const instance = hosted(builder).build().unwrap();
  onTestFinished(() => instance.destroy());
  return new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
}

function timelineOf(device) {
  const semaphoreType = vk.SemaphoreType.TIMELINE;
  const semaphore = device.vk.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType } } });
  return { ...device.own('Semaphore', semaphore), semaphore, reachesOne: { semaphores: [semaphore], values: [1n] } };
}

test('a stale handle is an error that names it', () => {
  const { vk: table } = hostedDevice();
  const fence = table.createFence({});
  table.destroyFence(fence);
  const error = thrown(() => table.getFenceStatus(fence));
  expect(error.code).toBe('invalid_argument');
  expect(error.message).toContain(`vkGetFenceStatus(): the VkFence ${hex(fence)} has been destroyed`);
});

test('so is a handle of another device, type or host', () => {
  const device = hostedDevice();
  const other = new DeviceBuilder(device.physicalDevice).build().unwrap();
  const { handle: fence } = other.own('Fence', other.vk.createFence({}));
  expect(thrown(() => device.vk.getFenceStatus(fence)).message).toContain('of another device or type');
  expect(thrown(() => other.vk.getEventStatus(fence)).message).toContain(`VkEvent ${hex(fence)}`);
  expect(thrown(() => other.vk.getFenceStatus(0x1234n)).message).toContain('0x1234 is not from this host');
});

test('a stale handle among recorded calls fails that call alone', () => {
  const device = hostedDevice();
  const { vk: table } = device;
  const stale = table.createEvent({});
  const { handle: live } = device.own('Event', table.createEvent({}));
  table.destroyEvent(stale);
  submit(device, (commands) => {
    table.cmdSetEvent(commands, stale, vk.PipelineStageFlags.TRANSFER);
    table.cmdSetEvent(commands, live, vk.PipelineStageFlags.TRANSFER);
    expect(thrown(() => table.getEventStatus(live)).message).toContain(`vkCmdSetEvent(): the VkEvent ${hex(stale)}`);
  });
  expect(table.getEventStatus(live)).toBe(vk.Result.EVENT_SET);
});

test('an async wait holds up no other call', async () => {
  const device = hostedDevice();
  const { semaphore, reachesOne } = timelineOf(device);
  const waiting = device.vk.waitSemaphoresAsync(reachesOne, vk.UINT64_MAX);
  expect(device.vk.getSemaphoreCounterValue(semaphore)).toBe(0n);
  device.vk.signalSemaphore({ semaphore, value: 1n });
  expect(await waiting).toBe(vk.Result.SUCCESS);
});

/** Signals from a thread of its own, a moment after the function that this gives is called. */
async function signaller(device, semaphore) {
  const source = `
    const { parentPort, workerData } = require('node:worker_threads');
    import('vkstrap').then(({ createDeviceTable, createInstanceTable, loadVulkan }) => {
      const { instance, device, semaphore } = workerData;
      const table = createDeviceTable(createInstanceTable(loadVulkan().unwrap(), instance), device);
      parentPort.once('message', () => setTimeout(() => table.signalSemaphore({ semaphore, value: 1n }), 100));
      parentPort.postMessage('ready');
    });`;
  const workerData = { instance: device.physicalDevice.instance.handle, device: device.handle, semaphore };
  const worker = new Worker(source, { eval: true, workerData });
  await once(worker, 'message');
  return () => {
    worker.postMessage('go');
    return once(worker, 'exit');
  };
}

test("one thread's signal ends another's wait", async () => {
  const device = hostedDevice();
  const { semaphore, reachesOne } = timelineOf(device);
  const exited = (await signaller(device, semaphore))();
  expect(device.vk.waitSemaphores(reachesOne, 60_000_000_000n)).toBe(vk.Result.SUCCESS);
  await exited;
});

test('a wait in slices is sent once', async () => {
  const device = hostedDevice();
  const { semaphore, reachesOne } = timelineOf(device);
  const signalSoon = await signaller(device, semaphore);
  const asked = vi.spyOn(Session.prototype, 'ask');
  onTestFinished(() => asked.mockRestore());
  const slice = () => device.vk.waitSemaphores(reachesOne, 1_000_000);
  expect([slice(), slice(), slice()]).toEqual(Array(3).fill(vk.Result.TIMEOUT));
  const exited = signalSoon();
  while (slice() === vk.Result.TIMEOUT);
  expect(asked).toHaveBeenCalledTimes(1);
  await exited;
});

test('a message has the handles that the program knows', () => {
  const messages = [];
  const device = deviceOf(new InstanceBuilder().enableValidationLayers().setDebugCallback((m) => messages.push(m)));
  const { handle: fence } = device.own('Fence', device.vk.createFence({ flags: vk.FenceCreateFlags.SIGNALED }));
  const queue = device.getFirstQueue(0).unwrap().handle;
  device.vk.queueSubmit(queue, [], fence);
  device.vk.queueWaitIdle(queue);
  expect(messages).toMatchObject([{ id: 'VUID-vkQueueSubmit-fence-00063', text: expect.stringContaining(hex(fence)) }]);
  expect(messages[0].objects.map(({ handle }) => handle)).toContain(fence);
});

test('an object whose destruction throwOnError stopped can still be used', () => {
  const options = { throwOnError: true, print: false };
  const device = deviceOf(
    new InstanceBuilder().enableValidationLayers().enableChecks(false).useDefaultDebugMessenger(options),
  );
  const { vk: table } = device;
  const queue = device.getFirstQueue(0).unwrap().handle;
  const fence = table.createFence({});
  table.queueSubmit(queue, [{}], fence);
  expect(thrown(() => table.destroyFence(fence)).code).toBe('validation_failed');
  expect(table.waitForFences([fence], true, vk.UINT64_MAX)).toBe(vk.Result.SUCCESS);
  table.destroyFence(fence);
});

/** The system's loader, but for a vkCmdSetLineWidth that crashes. */
const crashingLoader = `
  #include <dlfcn.h>
  #include <signal.h>
  #include <string.h>
  typedef void *(*Find)(void *, const char *);
  static Find real(const char *name) { return (Find)dlsym(dlopen("libvulkan.so.1", RTLD_NOW), name); }
  static void crash(void) { raise(SIGKILL); }
  static void *ofDevice(void *device, const char *name) {
    return strcmp(name, "vkCmdSetLineWidth") ? real("vkGetDeviceProcAddr")(device, name) : (void *)crash;
  }
  void *vkGetInstanceProcAddr(void *instance, const char *name) {
    return strcmp(name, "vkGetDeviceProcAddr") ? real("vkGetInstanceProcAddr")(instance, name) : (void *)ofDevice;
  }`;

test('a crash in the middle of a batch names its command', () => {
  const library = compileC(crashingLoader, join(scratch(), 'crashing.so'), '-shared', '-fPIC');
  const device = deviceOf(new InstanceBuilder(library));
  const error = thrown(() =>
    submit(device, (commands) => {
      device.vk.cmdSetDepthBias(commands, 0, 0, 0);
      device.vk.cmdSetLineWidth(commands, 1);
      device.vk.cmdSetBlendConstants(commands, [0, 0, 0, 0]);
    }),
  );
  expect(error.code).toBe('host_lost');
  expect(error.message).toMatch(/SIGKILL.*began was vkCmdSetLineWidth/);
});
