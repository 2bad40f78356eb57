import { describe, expect, onTestFinished, test } from 'vitest';
import {
  createDeviceTable,
  createInstanceTable,
  loadVulkan,
  DeviceBuilder,
  InstanceBuilder,
  PhysicalDeviceSelector,
  vk,
} from 'vkstrap';
import { patience } from '../../../src/validation/checks/waits/patience.js';
import { dispatchOf } from '../../../src/vk/dispatch/tables.js';
import { useDriver } from '../../support/drivers.js';
import { hostBuffer, thrown, validatedDevice } from '../../support/vulkan.js';

const withTimelines = (selector) => selector.setRequiredFeatures12({ timelineSemaphore: true });
const { ONE_TIME_SUBMIT, SIMULTANEOUS_USE } = vk.CommandBufferUsageFlags;

/** A pool, a command buffer, a buffer to fill, a fence, two semaphores and a query pool. */
function benchOn(device, poolFlags = vk.CommandPoolCreateFlags.RESET_COMMAND_BUFFER) {
  const table = device.vk;
  const queue = device.getFirstQueue(0).unwrap().handle;
  const pool = table.createCommandPool({ flags: poolFlags, queueFamilyIndex: 0 });
  const [cmd] = table.allocateCommandBuffers({ commandPool: pool, commandBufferCount: 1 });
  const { buffer, memory } = hostBuffer(device, 256, vk.BufferUsageFlags.TRANSFER_DST);
  const fence = table.createFence({});
  const binary = table.createSemaphore({});
  const next = { SemaphoreTypeCreateInfo: { semaphoreType: vk.SemaphoreType.TIMELINE } };
  const timeline = table.createSemaphore({ next });
  const queryPool = table.createQueryPool({ queryType: vk.QueryType.TIMESTAMP, queryCount: 2 });
  const fill = (into = cmd) => table.cmdFillBuffer(into, buffer, 0, 256, 1);
  function record(flags = 0, commands = fill) {
    table.beginCommandBuffer(cmd, { flags });
    commands();
    table.endCommandBuffer(cmd);
  }
  const run = (signalled = null) => table.queueSubmit(queue, [{ commandBuffers: [cmd] }], signalled);
  const waitOn = (semaphore, value = 0) => ({
    waitSemaphores: [semaphore],
    waitDstStageMask: [vk.PipelineStageFlags.ALL_COMMANDS],
    next: { TimelineSemaphoreSubmitInfo: { waitSemaphoreValues: [value] } },
  });
  const raise = (value) => ({
    signalSemaphores: [timeline],
    next: { TimelineSemaphoreSubmitInfo: { signalSemaphoreValues: [value] } },
  });
  function destroy() {
    table.destroyCommandPool(pool);
    table.destroyBuffer(buffer);
    table.freeMemory(memory);
    table.destroyFence(fence);
    table.destroySemaphore(binary);
    table.destroySemaphore(timeline);
    table.destroyQueryPool(queryPool);
  }
  const handles = { queue, pool, cmd, buffer, memory, fence, binary, timeline, queryPool };
  return { device, table, ...handles, fill, record, run, waitOn, raise, destroy };
}

/** With `checks` and no Khronos layer. */
function checked(poolFlags = undefined) {
  useDriver('lavapipe');
  const messages = [];
  const builder = new InstanceBuilder().setHeadless().requireApiVersion(1, 3).enableChecks();
  const instance = builder
    .setDebugCallback((message) => messages.push(message))
    .build()
    .unwrap();
  onTestFinished(() => instance.destroy());
  const gpu = withTimelines(new PhysicalDeviceSelector(instance)).select().unwrap();
  const bench = benchOn(new DeviceBuilder(gpu).build().unwrap(), poolFlags);
  return { ...bench, instance, messages, ids: () => messages.map(({ id }) => id) };
}

function secondaryOf({ table, pool, fill }) {
  const level = vk.CommandBufferLevel.SECONDARY;
  const [secondary] = table.allocateCommandBuffers({ commandPool: pool, commandBufferCount: 1, level });
  table.beginCommandBuffer(secondary, { inheritanceInfo: {} });
  fill(secondary);
  table.endCommandBuffer(secondary);
  return secondary;
}

describe('what a driver survives is an error message', () => {
  test('a command with no begin, once', () => {
    const { fill, ids } = checked();
    fill();
    fill();
    expect(ids()).toEqual(['vkstrap-not-recording']);
  });

  test('a second recording with no way to reset', () => {
    const { record, ids } = checked(0);
    record();
    record();
    expect(ids()).toEqual(['vkstrap-not-resettable']);
  });

  test.each([
    ['a command after the end', 'not-recording', (b) => b.fill()],
    ['a second end', 'not-recording', (b) => b.table.endCommandBuffer(b.cmd)],
    ['a second begin', 'begun-twice', (b) => b.record(0, () => b.table.beginCommandBuffer(b.cmd, {}))],
    ['a submit before the end', 'not-executable', (b) => b.record(0, () => b.run()), 'in-use'],
  ])('%s', (_, id, mistake, ...others) => {
    const bench = checked();
    bench.record();
    mistake(bench);
    expect(bench.ids()).toEqual([id, ...others].map((name) => `vkstrap-${name}`));
  });

  test.each([
    ['destroying its buffer', 'in-use', (b) => b.table.destroyBuffer(b.buffer)],
    ['freeing the memory behind that', 'in-use', (b) => b.table.freeMemory(b.memory)],
    ['destroying its fence', 'in-use', (b) => b.table.destroyFence(b.fence)],
    ['destroying its pool', 'in-use', (b) => b.table.destroyCommandPool(b.pool)],
    ['resetting its pool', 'in-use', (b) => b.table.resetCommandPool(b.pool)],
    ['freeing it', 'in-use', (b) => b.table.freeCommandBuffers(b.pool, [b.cmd])],
    ['recording it again', 'in-use', (b) => b.record()],
    ['destroying the device', 'in-use', (b) => b.table.destroyDevice()],
    ['submitting it again', 'submitted-twice', (b) => b.run()],
    ['resetting its fence', 'fence-pending', (b) => b.table.resetFences([b.fence])],
    ['submitting its fence again', 'fence-not-reset', (b) => b.table.queueSubmit(b.queue, [], b.fence)],
  ])('with work pending, %s', (_, id, mistake) => {
    const bench = checked();
    bench.record();
    bench.run(bench.fence);
    mistake(bench);
    expect(bench.ids()[0]).toBe(`vkstrap-${id}`);
  });

  test('a one-time buffer, and a fence that was not reset and so proves nothing', () => {
    const { table, record, run, fence, ids } = checked();
    record(ONE_TIME_SUBMIT);
    for (let round = 0; round < 2; round++) {
      run(fence);
      table.waitForFences([fence], true, vk.UINT64_MAX);
    }
    record();
    expect(ids()).toEqual(['vkstrap-submitted-twice', 'vkstrap-fence-not-reset', 'vkstrap-in-use']);
  });

  test('a binary semaphore signalled twice, and a timeline that does not rise', () => {
    const { table, queue, binary, raise, ids } = checked();
    table.queueSubmit(queue, [{ signalSemaphores: [binary] }, { signalSemaphores: [binary] }, raise(2)]);
    table.queueWaitIdle(queue);
    table.queueSubmit(queue, [raise(2)]);
    expect(ids()).toEqual(['vkstrap-semaphore-signalled-twice', 'vkstrap-timeline-value']);
  });
});

describe('what would crash or hang a driver throws', () => {
  test('a submit that uses freed memory, also in a secondary buffer', () => {
    const bench = checked();
    const secondary = secondaryOf(bench);
    bench.record(0, () => bench.table.cmdExecuteCommands(bench.cmd, [secondary]));
    bench.table.freeMemory(bench.memory);
    const error = thrown(bench.run);
    expect(error.code).toBe('object_destroyed');
    expect(error.message).toMatch(/VkDeviceMemory .* through VkBuffer/);
  });

  test.each([
    [/nothing has been submitted to signal/, (b) => b.table.queueSubmit(b.queue, [b.waitOn(b.binary)])],
    [/no value to signal/, (b) => b.table.queueSubmit(b.queue, [{ signalSemaphores: [b.timeline] }])],
    [/only a timeline/, (b) => b.table.waitSemaphores({ semaphores: [b.binary], values: [1] }, 0)],
    [/not a secondary/, (b) => b.record(0, () => b.table.cmdExecuteCommands(b.cmd, [b.cmd]))],
  ])('%s', (text, mistake) => {
    const bench = checked();
    expect(thrown(() => mistake(bench)).message).toMatch(text);
  });
});

describe('a wait that nothing was seen to end', () => {
  function impatient() {
    const usual = patience.ms;
    patience.ms = 100;
    onTestFinished(() => {
      patience.ms = usual;
    });
    return checked();
  }

  test('is reported, and still takes its timeout', () => {
    const { table, fence, ids } = impatient();
    const start = performance.now();
    expect(table.waitForFences([fence], true, 200e6)).toBe(vk.Result.TIMEOUT);
    expect(performance.now() - start).toBeGreaterThan(190);
    expect(ids()).toEqual(['vkstrap-endless-wait']);
  });

  test('is reported from a polling loop', () => {
    const { table, fence, messages } = impatient();
    while (messages.length === 0) table.getFenceStatus(fence);
    expect(messages[0].text).toMatch(/not given to a submit/);
  });

  test("names the async call's line, and goes on until it is signalled", async () => {
    const { table, queue, timeline, waitOn, messages } = impatient();
    table.queueSubmit(queue, [waitOn(timeline, 5)]);
    const idle = table.queueWaitIdleAsync(queue);
    await expect.poll(() => messages.length, { timeout: 20_000 }).toBe(1);
    table.signalSemaphore({ semaphore: timeline, value: 5 });
    await idle;
    expect(messages[0].text).toMatch(/vkQueueWaitIdle.* is at 0, and nothing was seen to raise it to 5/);
    expect(messages[0].callSite.file).toMatch(/time\.test\.ts$/);
  });

  test('is reported for a query that is never written', () => {
    const { table, cmd, queryPool, record, run, messages } = impatient();
    record(0, () => {
      table.cmdResetQueryPool(cmd, queryPool, 0, 2);
      table.cmdWriteTimestamp(cmd, vk.PipelineStageFlags.TOP_OF_PIPE, queryPool, 0);
    });
    run();
    while (messages.length === 0) table.getQueryPoolResults(queryPool, 0, 2, new Uint32Array(2), 4);
    expect(messages[0].text).toMatch(/writes query 1/);
  });
});

describe('nothing is said', () => {
  test.each([
    ['its fence', (b) => b.table.waitForFencesAsync([b.fence], true, vk.UINT64_MAX)],
    ['the queue', (b) => b.table.queueWaitIdle(b.queue)],
    ['the device', (b) => b.table.deviceWaitIdleAsync()],
    ['a later timeline value', (b) => b.table.waitSemaphores({ semaphores: [b.timeline], values: [2] }, vk.UINT64_MAX)],
  ])('after a wait for %s', async (_, wait) => {
    const bench = benchOn(validatedDevice('lavapipe', withTimelines));
    const { table, queue, binary, waitOn, raise } = bench;
    bench.record(SIMULTANEOUS_USE);
    bench.run();
    table.queueSubmit(queue, [{ signalSemaphores: [binary] }, waitOn(binary), raise(3)], bench.fence);
    await wait(bench);
    bench.record();
    table.deviceWaitIdle();
    bench.destroy();
  });

  test.each([
    ['only records', () => {}, 1],
    ['may have waited itself', (other, fence) => other.getFenceStatus(fence), 0],
  ])('of pending work, beside a table that %s', (_, use, waits) => {
    useDriver('lavapipe');
    let idleWaits = 0;
    function queueWaitIdle(next, queue) {
      idleWaits++;
      return next(queue);
    }
    const builder = new InstanceBuilder().setHeadless().requireApiVersion(1, 3).enableChecks();
    const ids = [];
    builder.addLayer({ name: 'counting', hooks: { queueWaitIdle } }).setDebugCallback(({ id }) => ids.push(id));
    using instance = builder.build().unwrap();
    const gpu = withTimelines(new PhysicalDeviceSelector(instance)).select().unwrap();
    const { device, table, cmd, pool, fence, run, destroy } = benchOn(new DeviceBuilder(gpu).build().unwrap());
    const other = createDeviceTable(createInstanceTable(loadVulkan().unwrap(), instance.handle), device.handle);
    other.beginCommandBuffer(cmd, {});
    other.endCommandBuffer(cmd);
    run(fence);
    use(other, fence);
    // Behind the back of checks, so that the reset is safe either way.
    dispatchOf(table, 'device').driver('deviceWaitIdle')();
    table.resetCommandPool(pool);
    expect([idleWaits, ids]).toEqual([waits, []]);
    destroy();
  });

  test('of a buffer that another table records', () => {
    const { instance, device, cmd, run, ids } = checked();
    const other = createDeviceTable(createInstanceTable(loadVulkan().unwrap(), instance.handle), device.handle);
    other.beginCommandBuffer(cmd, {});
    other.endCommandBuffer(cmd);
    run();
    expect(ids()).toEqual([]);
  });
});
