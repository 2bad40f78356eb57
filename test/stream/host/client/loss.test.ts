import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { AllocatorBuilder, createDeviceTable, createInstanceTable, DeviceBuilder, FrameLoop } from 'vkstrap';
import { InstanceBuilder, PhysicalDeviceSelector, submitAndWait, vk, VulkanError, WSIWindow } from 'vkstrap';
import { openVulkan } from '../../../../src/stream/host/client/open.js';
import { Outbox } from '../../../../src/stream/host/client/outbox.js';
import { onlyReleases } from '../../../../src/stream/host/client/ways.js';
import { useDriver } from '../../../support/drivers.js';
import { timeline, withTimeline } from '../../../support/loops.js';
import { clearLayout, clearTo } from '../../../support/scenes.js';
import { bareDevice, hostBuffer, submit, thrown, validated } from '../../../support/vulkan.js';
import { hosted, hostedDevice, killHosts } from './support.js';

async function shortProgram(vulkan, undo) {
  const instance = createInstanceTable(vulkan, vulkan.createInstance({}));
  undo.push(() => instance.destroyInstance());
  await callInEachWay(instance, undo);
}

/** One call of each way of travelling. `undo` gets what undoes them. */
async function callInEachWay(instance, undo) {
  const [gpu] = instance.enumeratePhysicalDevices();
  const table = createDeviceTable(
    instance,
    instance.createDevice(gpu, { queueCreateInfos: [{ queuePriorities: [1] }] }),
  );
  undo.push(() => table.destroyDevice());
  const queue = table.getDeviceQueue(0, 0);
  const commandPool = table.createCommandPool({});
  undo.push(() => table.destroyCommandPool(commandPool));
  const commandBuffers = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  table.beginCommandBuffer(commandBuffers[0], {});
  table.cmdSetLineWidth(commandBuffers[0], 1);
  table.endCommandBuffer(commandBuffers[0]);
  table.queueSubmit(queue, [{ commandBuffers }]);
  await table.queueWaitIdleAsync(queue);
}

// Each run of the sweep makes the first of these same calls, and starts sooner with no layer.
test('the program of the sweep is valid', async () => {
  const undo = [];
  await callInEachWay(validated('lavapipe', hosted).vk, undo);
  for (const step of undo.reverse()) step();
});

test('killing the host at each call in turn gives host_lost, and the same table then starts a new one', async () => {
  useDriver('lavapipe');
  const calls = [];
  let fatal;
  const otherCommands =
    (name) =>
    (next, ...args) => {
      if (calls.length === fatal) killHosts();
      calls.push(name);
      return next(...args);
    };
  const vulkan = openVulkan({ host: {}, layers: [{ name: 'killer', hooks: { otherCommands } }] }).unwrap();

  async function outcome() {
    const undo = [];
    calls.length = 0;
    vulkan.has('createInstance');
    const error = await shortProgram(vulkan, undo).catch((error) => error);
    for (const step of undo.reverse()) step();
    return error;
  }

  expect(await outcome()).toBeUndefined();
  const all = [...calls];
  for (const [index, name] of all.entries()) {
    fatal = undefined;
    // This starts the next host, so that there is one to kill at the first call.
    vulkan.enumerateInstanceVersion();
    fatal = index;
    const error = await outcome();
    if (onlyReleases({ name })) expect(error, name).toBeUndefined();
    else expect(error, name).toMatchObject({ code: 'host_lost', message: expect.stringContaining('SIGKILL') });
  }
});

test('a crash of the driver names its signal and its command', () => {
  const device = bareDevice('lavapipe', hosted);
  // With no pipeline and no layer to object, lavapipe follows a null pointer.
  const commandPool = device.vk.createCommandPool({});
  const [commands] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  device.vk.beginCommandBuffer(commands, {});
  device.vk.cmdEndRenderPass(commands);
  const error = thrown(() => device.vk.deviceWaitIdle());
  expect(error).toMatchObject({ code: 'host_lost', summary: expect.stringMatching(/SIGSEGV.*vkCmdEndRenderPass/) });
});

test('after a loss async calls reject, mapped memory is safe, all can be destroyed, and a new instance works', async () => {
  const device = hostedDevice(withTimeline);
  const { memory, free } = hostBuffer(device, 16, vk.BufferUsageFlags.TRANSFER_DST);
  const bytes = new Uint8Array(device.vk.mapMemory(memory, 0, 16));
  const semaphore = timeline(device);
  const waiting = device.vk.waitSemaphoresAsync({ semaphores: [semaphore], values: [1] }, vk.UINT64_MAX);
  killHosts();
  await expect(waiting).rejects.toMatchObject({ code: 'host_lost', location: { command: 'vkWaitSemaphores' } });
  expect(new PhysicalDeviceSelector(device.instance).select().error.code).toBe('host_lost');
  expect(thrown(() => new PhysicalDeviceSelector(device.instance).explain()).code).toBe('host_lost');
  {
    using end = vi.spyOn(Outbox.prototype, 'end');
    expect(thrown(() => device.vk.createFence({})).code).toBe('host_lost');
    expect(end.mock.contexts[0].isEmpty).toBe(true);
  }
  expect(bytes.fill(3)[15]).toBe(3);
  device.vk.unmapMemory(memory);
  device.vk.destroySemaphore(semaphore);
  free();
  device.instance.destroy();
  expect(bytes).toHaveLength(0);
  submit(hostedDevice(), () => {});
});

/** Answers as a host does that is lost at one call, with no process to start for each. */
function losingAt(fatal) {
  const loss = { name: 'loss', calls: 0, hasThrown: false };
  const otherCommands =
    (name) =>
    (next, ...args) => {
      loss.calls++;
      if (loss.calls <= fatal || onlyReleases({ name })) return next(...args);
      loss.hasThrown = true;
      throw new VulkanError('host_lost', 'the host is lost');
    };
  return Object.assign(loss, { hooks: { otherCommands } });
}

async function useEverything(window, layer, messages, builder = new InstanceBuilder()) {
  builder.forWindow(window).desireApiVersion(1, 3).enableChecks().addLayer(layer);
  using instance = builder
    .setDebugCallback(({ text }) => messages.push(text))
    .build()
    .unwrap();
  const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap();
  using device = new DeviceBuilder(gpu).build().unwrap();
  using allocator = new AllocatorBuilder(device)
    .setBlockSize(1 << 20)
    .build()
    .unwrap();
  using buffer = allocator.createBuffer({ size: 16, usage: vk.BufferUsageFlags.STORAGE_BUFFER }).unwrap();
  using image = allocator
    .createImage({ format: vk.Format.R8G8B8A8_UNORM, width: 1, height: 1, usage: vk.ImageUsageFlags.SAMPLED })
    .unwrap();
  await Promise.all([buffer.write(new Uint8Array(16)), image.write(new Uint8Array(4))]);
  await submitAndWait(device, device.queues[0], () => {});
  using loop = FrameLoop.create({ window, device, layout: clearLayout }).unwrap();
  await Promise.all([loop.capture(), loop.run(clearTo(device, [1, 0, 1, 1]), { frames: 3 })]);
}

test('builders, the allocator, the loop and the checks pass a loss on, wherever it comes', async () => {
  useDriver('null');
  using window = WSIWindow.create({ backend: 'headless', width: 8, height: 8 }).unwrap();
  const whole = losingAt(Infinity);
  await useEverything(window, whole, []);
  const completed = [];
  for (let fatal = 0; fatal < whole.calls; fatal++) {
    const messages = [];
    const error = await useEverything(window, losingAt(fatal), messages).catch((error) => error);
    if (error) expect(error.code, error.stack).toBe('host_lost');
    else completed.push(fatal);
    expect(messages, `at call ${fatal}`).toEqual([]);
  }
  // Only a loss during the clean-up goes unreported.
  expect(completed[0]).toBeGreaterThan(whole.calls * 0.7);
  expect(completed).toHaveLength(whole.calls - completed[0]);
});

/** Kills the host ahead of one call. Polls are not counted, as their number depends on the machine's speed. */
function killingAt(fatal) {
  const calls = [];
  const otherCommands =
    (name) =>
    (next, ...args) => {
      if (calls.length === fatal) killHosts();
      if (!/^(waitForFences|getFenceStatus|acquireNextImage)/.test(name)) calls.push(name);
      return next(...args);
    };
  return { name: 'killer', calls, hooks: { otherCommands } };
}

test('they pass on the loss of a real host too, at a sample of their calls', async () => {
  useDriver('lavapipe');
  using window = WSIWindow.create({ backend: 'headless', width: 8, height: 8 }).unwrap();
  const messages = [];
  const use = (killer) =>
    useEverything(window, killer, messages, new InstanceBuilder().useHost().enableValidationLayers());
  const whole = killingAt(Infinity);
  await use(whole);
  // One call from each stage, as most calls are the selector's questions.
  const stages = ['createInstance', 'createDevice', 'createBuffer', 'createSwapchainKHR', 'queuePresentKHR'];
  const bounds = [...stages.map((name) => whole.calls.indexOf(name)), whole.calls.lastIndexOf('queuePresentKHR')];
  const inEachStage = stages.map((_, stage) => fc.integer({ min: bounds[stage], max: bounds[stage + 1] - 1 }));
  const [sample] = fc.sample(fc.noBias(fc.tuple(...inEachStage)), { seed: 1, numRuns: 1 });
  for (const fatal of sample) {
    const error = await use(killingAt(fatal)).catch((error) => error);
    expect(error, whole.calls[fatal]).toMatchObject({ code: 'host_lost', message: expect.stringContaining('SIGKILL') });
  }
  expect(messages).toEqual([]);
});
