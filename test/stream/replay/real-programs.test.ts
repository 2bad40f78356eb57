/** What real GPUs and programs do, and lavapipe with our examples does not. */
import { readFileSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { DeviceBuilder, replay, vk, VulkanError } from 'vkstrap';
import { chooseGpu } from '../../../src/stream/replay/gpu.js';
import { insistOnPipelines } from '../../../src/stream/replay/pipelines.js';
import { replayOn } from '../../support/examples/replayed.js';
import { submit } from '../../support/vulkan.js';
import { census, failureOf, frames, RED, trace } from './support.js';

const silent = { errors: 0, warnings: 0, notes: [] };
const { ALL_COMMANDS, BOTTOM_OF_PIPE } = vk.PipelineStageFlags;

/** Gives what waits for the work, and frees it. */
function start(device, record) {
  const queue = device.getFirstQueue(0).unwrap().handle;
  const commandPool = device.vk.createCommandPool({});
  const [commands] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  device.vk.beginCommandBuffer(commands, {});
  record(commands);
  device.vk.endCommandBuffer(commands);
  device.vk.queueSubmit(queue, [{ commandBuffers: [commands] }]);
  return () => {
    device.vk.queueWaitIdle(queue);
    device.vk.destroyCommandPool(commandPool);
  };
}

/** A layer that gives all new objects of a type one handle, as a driver may. */
function handingOut(type, value) {
  return {
    forDevice() {
      const real = [];
      return {
        [`create${type}`](next, info) {
          real.push(next(info));
          return value;
        },
        [`destroy${type}`]: (next) => next(real.pop()),
        setEvent: (next) => next(real[0]),
      };
    },
  };
}

describe('polling', () => {
  async function polling(device) {
    const event = device.vk.createEvent({});
    const pool = device.vk.createQueryPool({ queryType: vk.QueryType.TIMESTAMP, queryCount: 1 });
    submit(device, (commands) => device.vk.cmdResetQueryPool(commands, pool, 0, 1));
    const finish = start(device, (commands) => {
      device.vk.cmdWriteTimestamp(commands, BOTTOM_OF_PIPE, pool, 0);
      device.vk.cmdSetEvent(commands, event, ALL_COMMANDS);
    });
    while (device.vk.getEventStatus(event) !== vk.Result.EVENT_SET) await setImmediate();
    const data = new Uint32Array(1);
    while (device.vk.getQueryPoolResults(pool, 0, 1, data, 4, 0) !== vk.Result.SUCCESS) await setImmediate();
    finish();
    device.vk.destroyQueryPool(pool);
    device.vk.destroyEvent(event);
  }

  test('an event and a query are polled until a slower GPU is done too', async () => {
    const asked = { getEventStatus: 0, getQueryPoolResults: 0 };
    const slow =
      (name, notYet) =>
      (next, ...args) => {
        asked[name]++;
        return asked[name] <= 3 ? notYet : next(...args);
      };
    const hooks = {
      getEventStatus: slow('getEventStatus', vk.Result.EVENT_RESET),
      getQueryPoolResults: slow('getQueryPoolResults', vk.Result.NOT_READY),
      getFenceStatus: (next, fence) => (asked.getQueryPoolResults > 3 ? next(fence) : vk.Result.NOT_READY),
    };
    const { report } = await replayOn('lavapipe', await trace(polling), { layers: [{ name: 'slow', hooks }] });
    expect(report).toMatchObject(silent);
    expect(Math.min(...Object.values(asked))).toBeGreaterThan(3);
  });

  test('a state that has passed already does not hold the replay up', async () => {
    const hooks = { getEventStatus: () => vk.Result.EVENT_RESET, getQueryPoolResults: () => vk.Result.NOT_READY };
    const { report } = await replayOn('lavapipe', await trace(polling), { layers: [{ name: 'quick', hooks }] });
    expect(report).toMatchObject(silent);
  });
});

test('a device that is still busy after the timeout is not destroyed', async () => {
  const file = await trace((device) => submit(device, () => {}));
  const { layer, alive } = census();
  const stuck = { name: 'stuck', hooks: { waitForFences: () => vk.Result.TIMEOUT } };
  const notes = [];
  const error = await failureOf(file, { timeout: 20, layers: [stuck, layer], onNote: (note) => notes.push(note) });
  expect(error.message).toMatch(/did not finish within 0.02 s.*vkQueueWaitIdle/);
  expect(notes).toContain('The GPU is still at work, so its device could not be destroyed.');
  expect(alive()).toEqual(expect.arrayContaining(['Instance', 'Device', 'CommandPool']));
});

test('after a lost device, its work is waited for and its later calls are skipped', async () => {
  let isLost = true;
  function queueWaitIdle(next, queue) {
    next(queue);
    if (isLost) throw new VulkanError('call_failed', 'lost', { vkResult: vk.Result.ERROR_DEVICE_LOST });
  }
  function program(device) {
    const finish = start(device, () => {});
    expect(finish).toThrow();
    isLost = false;
    device.vk.createEvent({});
  }
  const { layer, alive, made } = census();
  const file = await trace(program, { gpu: { hooks: { queueWaitIdle } } });
  const { report } = await replayOn('lavapipe', file, { layers: [layer] });
  expect(report).toMatchObject({ errors: 0, notes: [expect.stringMatching(/vkQueueWaitIdle.*DEVICE_LOST/)] });
  expect(made()).not.toContain('Event');
  expect(alive()).toEqual([]);
});

describe('one handle for two objects', () => {
  test('of a device: both live until the last is destroyed', async () => {
    function program(device) {
      const first = device.vk.createEvent({});
      const second = device.vk.createEvent({});
      device.vk.destroyEvent(second);
      device.vk.setEvent(first);
      device.vk.destroyEvent(first);
    }
    const { report } = await replayOn('lavapipe', await trace(program, { gpu: handingOut('Event', 7n) }));
    expect(report).toMatchObject(silent);
  });

  test('of two devices: each keeps its own', async () => {
    function program(device) {
      using other = new DeviceBuilder(device.physicalDevice).build().unwrap();
      for (const each of [device, other]) each.vk.createEvent({});
      for (const each of [device, other]) each.vk.setEvent(7n);
      for (const each of [device, other]) each.vk.destroyEvent(7n);
    }
    const { report } = await replayOn('lavapipe', await trace(program, { gpu: handingOut('Event', 7n) }));
    expect(report).toMatchObject(silent);
  });
});

test('a limit that is tighter here is named, with both values', async () => {
  function program(device) {
    const pushConstantRanges = [{ stageFlags: vk.ShaderStageFlags.COMPUTE, size: 128 }];
    device.vk.destroyPipelineLayout(device.vk.createPipelineLayout({ pushConstantRanges }));
  }
  function getPhysicalDeviceProperties(next, gpu) {
    const real = next(gpu);
    return { ...real, limits: { ...real.limits, maxPushConstantsSize: 64 } };
  }
  const layers = [{ name: 'a lesser GPU', hooks: { getPhysicalDeviceProperties } }];
  expect(await failureOf(await trace(program), { layers })).toMatchObject({
    code: 'no_suitable_device',
    reasons: [expect.stringMatching(/has a maxPushConstantsSize of 64, and the traced GPU had \d+$/)],
  });
});

test('Vulkan 1.3 will do for a program that ran with 1.4 and enabled none of its features', () => {
  const table = {
    enumeratePhysicalDevices: () => [1n],
    getPhysicalDeviceProperties: () => ({ deviceName: 'old', apiVersion: vk.API_VERSION_1_3 }),
    enumerateDeviceExtensionProperties: () => [{ extensionName: 'VK_KHR_maintenance5' }],
    getPhysicalDeviceQueueFamilyProperties: () => [],
    getPhysicalDeviceFeatures: () => ({}),
  };
  const traced = { properties: { apiVersion: vk.API_VERSION_1_4 } };
  const plan = (next) => chooseGpu({ table, apiVersion: vk.API_VERSION_1_4, traced, info: { next } });
  expect(plan({ PhysicalDeviceVulkan14Features: { maintenance5: false } }).info.next).toEqual({});
  for (const struct of ['PhysicalDeviceVulkan14Features', 'PhysicalDeviceMaintenance5Features']) {
    expect(() => plan({ [struct]: { maintenance5: true } })).toThrow('old lacks the feature maintenance5');
  }
});

test('a pipeline that came from a cache is compiled, and one that did not come is not', () => {
  const flags = vk.PipelineCreateFlags.FAIL_ON_PIPELINE_COMPILE_REQUIRED;
  const wide = { flags: vk.PipelineCreateFlags2.FAIL_ON_PIPELINE_COMPILE_REQUIRED };
  const infos = [{ flags }, { flags }, { next: { PipelineCreateFlags2CreateInfo: wide } }];
  insistOnPipelines(infos, { value: [1n, null, 2n] });
  expect([infos[0].flags, infos[1].flags, wide.flags]).toEqual([0, flags, 0n]);
});

describe("what the caller's code throws is thrown as it is, and nothing is left", () => {
  const mine = new RangeError('mine');
  function fail() {
    throw mine;
  }
  const pause = new Int32Array(new SharedArrayBuffer(4));
  function queueSubmit(next, ...args) {
    Atomics.wait(pause, 0, 0, 25);
    return next(...args);
  }

  test.each([
    ['onNote', { onNote: fail }, {}],
    ['onProgress', { onProgress: fail }, { hooks: { queueSubmit } }],
    ['a hook', {}, { hooks: { createCommandPool: fail } }],
    ['otherCommands', {}, { hooks: { otherCommands: (name) => (name === 'createCommandPool' ? fail() : undefined) } }],
  ])('%s', async (_, options, own) => {
    const file = await trace(async (device, window) => {
      await frames(RED)(device, window);
      // The leak gives a note.
      device.vk.createEvent({});
    });
    const { layer, alive } = census();
    await expect(replay(file, { ...options, layers: [{ name: 'own', ...own }, layer] })).rejects.toBe(mine);
    expect(alive()).toEqual([]);
  });
});

test('the note of a cut says that the last call returned, and names one that had not', async () => {
  let cut;
  const file = await trace(async (device, _, traced) => {
    const waiting = device.vk.deviceWaitIdleAsync();
    const event = device.vk.createEvent({});
    cut = readFileSync(traced);
    await waiting;
    device.vk.destroyEvent(event);
  });
  writeFileSync(file, cut);
  const { report } = await replayOn('lavapipe', file, { onNote() {} });
  expect(report.notes).toEqual([
    expect.stringMatching(/vkCreateEvent.*after that had returned.*vkDeviceWaitIdle, had not/),
  ]);
});
