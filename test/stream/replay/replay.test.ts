import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { InstanceBuilder, replay, TraceLayer, vk, VulkanError } from 'vkstrap';
import { awkward } from '../../support/awkward/index.js';
import { useDriver } from '../../support/drivers.js';
import { replayOn } from '../../support/examples/replayed.js';
import { pixel } from '../../support/pictures.js';
import { scratch } from '../../support/scratch.js';
import { hostBuffer, submit } from '../../support/vulkan.js';
import { BLUE, census, failureOf, frames, GREEN, RED, trace } from './support.js';

const FOR_EVER = vk.UINT64_MAX;
const timeline = { next: { SemaphoreTypeCreateInfo: { semaphoreType: vk.SemaphoreType.TIMELINE } } };
const silent = { errors: 0, warnings: 0, notes: [] };

function queueOf(device) {
  return device.getFirstQueue(0).unwrap().handle;
}

/** Submits work that waits until the host has signalled 1. */
function submitGated(device, fence = null) {
  const semaphore = device.vk.createSemaphore(timeline);
  device.vk.queueSubmit(
    queueOf(device),
    [
      {
        waitSemaphores: [semaphore],
        waitDstStageMask: [vk.PipelineStageFlags.ALL_COMMANDS],
        next: { TimelineSemaphoreSubmitInfo: { waitSemaphoreValues: [1] } },
      },
    ],
    fence,
  );
  return () => {
    device.vk.signalSemaphore({ semaphore, value: 1 });
    device.vk.deviceWaitIdle();
    device.vk.destroySemaphore(semaphore);
  };
}

describe('frames', () => {
  test('the screenshot is of the last frame, or of the one at which the replay stops, and nothing is left', async () => {
    const file = await trace(frames(RED, GREEN, BLUE));
    for (const [limit, count, color] of [
      [undefined, 3, BLUE],
      [2, 2, GREEN],
      [9, 3, BLUE],
    ]) {
      const { layer, alive, made } = census();
      const { report, picture } = await replayOn('lavapipe', file, { pictured: true, frames: limit, layers: [layer] });
      expect(report).toMatchObject({ ...silent, frames: count, complete: true });
      expect(pixel(picture, 0.5, 0.5)).toEqual(color);
      expect(made()).toEqual(expect.arrayContaining(['Instance', 'Device', 'Image', 'Memory']));
      expect(alive()).toEqual([]);
    }
  });

  test('a swapchain with more images, handed out in another order, replays', async () => {
    const order = [4, 4, 1, 3];
    const forDevice = ({ vk: table }) => {
      let real;
      return {
        createSwapchainKHR: (next, info) => next({ ...info, minImageCount: 5 }),
        acquireNextImageKHR(next, ...args) {
          real = table.acquireNextImageKHR(...args).value;
          return { result: vk.Result.SUCCESS, value: order.shift() };
        },
        queuePresentKHR: (next, queue, info) => next(queue, { ...info, imageIndices: [real] }),
      };
    };
    const file = await trace(frames(RED, RED, BLUE, GREEN), { gpu: { forDevice } });
    const { report, picture } = await replayOn('lavapipe', file, { pictured: true });
    expect(report).toMatchObject({ ...silent, frames: 4 });
    expect(pixel(picture, 0.5, 0.5)).toEqual(GREEN);
  });

  test('a trace replays on an awkward GPU', async () => {
    const file = await trace(frames(RED, GREEN));
    const layers = [];
    const collector = { addLayer: (layer) => layers.push(layer) };
    awkward().addTo(collector);
    const { report, picture } = await replayOn('lavapipe', file, { pictured: true, layers });
    expect(report).toMatchObject({ errors: 0, warnings: 0 });
    expect(pixel(picture, 0.5, 0.5)).toEqual(GREEN);
  });

  test('a long replay lets the event loop turn, and tells its progress', async () => {
    const file = await trace(frames(RED, GREEN, BLUE));
    const pause = new Int32Array(new SharedArrayBuffer(4));
    const hooks = {
      queueSubmit(next, ...args) {
        Atomics.wait(pause, 0, 0, 25);
        return next(...args);
      },
    };
    const told = [];
    let turns = 0;
    function onProgress(done, total) {
      told.push({ done, total, turns });
      setImmediate(() => {
        turns++;
      });
    }
    const { report } = await replayOn('lavapipe', file, { layers: [{ name: 'slow', hooks }], onProgress });
    expect(told.length).toBeGreaterThanOrEqual(3);
    expect(told.map((each) => each.turns)).toEqual([...told.keys()]);
    expect(told.at(-1).done).toBeGreaterThan(told[0].done);
    expect(told.at(-1).total).toBe(report.calls);
  });
});

describe('what the GPU lacks is named', () => {
  const changing = (name, change) => ({ [name]: (next, ...args) => change(next(...args)) });
  const lacking = (hooks) => ({ layers: [{ name: 'a lesser GPU', hooks }] });

  test('a version, an extension and features', async () => {
    const select = (selector) =>
      selector.requireFeatures({ wideLines: true }).addRequiredExtension('VK_KHR_push_descriptor');
    const file = await trace(() => {}, { select });
    const error = await failureOf(
      file,
      lacking({
        ...changing('getPhysicalDeviceProperties', (real) => ({ ...real, apiVersion: vk.API_VERSION_1_2 })),
        ...changing('getPhysicalDeviceFeatures', (real) => ({ ...real, wideLines: false })),
        ...changing('enumerateDeviceExtensionProperties', (real) =>
          real.filter(({ extensionName }) => extensionName !== 'VK_KHR_push_descriptor'),
        ),
      }),
    );
    expect(error.code).toBe('no_suitable_device');
    expect(error.reasons.map((reason) => reason.replace(/^llvmpipe.* lacks /, '')).sort()).toEqual([
      'Vulkan 1.3 (it has 1.2)',
      'the extension VK_KHR_push_descriptor',
      'the feature dynamicRendering',
      'the feature wideLines',
    ]);
  });

  test('a format, and all that was made is destroyed', async () => {
    const file = await trace(frames(RED));
    const { layer, alive } = census();
    function getPhysicalDeviceImageFormatProperties() {
      throw new VulkanError('call_failed', 'no', { vkResult: vk.Result.ERROR_FORMAT_NOT_SUPPORTED });
    }
    const error = await failureOf(file, {
      layers: [...lacking({ getPhysicalDeviceImageFormatProperties }).layers, layer],
    });
    expect(error.code).toBe('no_suitable_device');
    expect(error.message).toMatch(/call \d+ of the trace, vkCreateSwapchainKHR[^]*lacks the format B8G8R8A8_SRGB for/);
    expect(alive()).toEqual([]);
  });
});

describe('what happened to the program', () => {
  test("a mistake stops the replay with the call's number, before the driver sees it", async () => {
    const forDevice = () => ({ resetEvent: () => undefined });
    function program(device) {
      const event = device.vk.createEvent({});
      device.vk.destroyEvent(event);
      device.vk.resetEvent(event);
    }
    const file = await trace(program, { gpu: { forDevice } });
    const { layer, alive } = census();
    const error = await failureOf(file, { layers: [layer] });
    expect(error.code).toBe('validation_failed');
    expect(error.message).toMatch(/VkEvent 0x\w+ was destroyed.*call \d+ of the trace, vkResetEvent/);
    expect(alive()).toEqual([]);
  });

  test('a call that failed is skipped, and said once', async () => {
    function createEvent() {
      throw new VulkanError('call_failed', 'no', { vkResult: vk.Result.ERROR_OUT_OF_HOST_MEMORY });
    }
    function program(device) {
      expect(() => device.vk.createEvent({})).toThrow();
      expect(() => device.vk.createEvent({})).toThrow();
    }
    const file = await trace(program, { gpu: { hooks: { createEvent } } });
    const { layer, made } = census();
    const { report } = await replayOn('lavapipe', file, { layers: [layer] });
    expect(report.notes).toEqual([
      expect.stringMatching(/^Call \d+ \(vkCreateEvent\) failed with VK_ERROR_OUT_OF_HOST_M/),
    ]);
    expect(made()).not.toContain('Event');
  });

  test('a call that could not be traced is refused by name', async () => {
    const hooks = { importFenceFdKHR: () => undefined };
    function program(device) {
      const fence = device.vk.createFence({});
      device.vk.importFenceFdKHR({ fence, handleType: vk.ExternalFenceHandleTypeFlags.SYNC_FD, fd: 3 });
      device.vk.destroyFence(fence);
    }
    const error = await failureOf(await trace(program, { gpu: { hooks } }));
    expect(error).toMatchObject({
      code: 'command_unavailable',
      message: expect.stringContaining('vkImportFenceFdKHR'),
    });
  });

  test('a leak is said, and made good', async () => {
    const file = await trace((device) => device.vk.createEvent({}));
    const { report } = await replayOn('lavapipe', file);
    expect(report).toMatchObject({ errors: 0, notes: [expect.stringMatching(/destroys a device before 1 of its/)] });
  });

  test('a trace that is cut anywhere replays as far as it goes, says so, and leaves nothing', async () => {
    const bytes = readFileSync(await trace(frames(RED, GREEN)));
    const file = join(scratch(), 'cut.vktrace');
    const counts = [];
    for (const part of [0.5, 0.8, 0.9, 0.94, 0.97, 0.99]) {
      writeFileSync(file, bytes.subarray(0, Math.floor(bytes.length * part)));
      const { layer, alive } = census();
      const { report } = await replayOn('lavapipe', file, { layers: [layer] });
      expect(report).toMatchObject({ complete: false, errors: 0 });
      expect(report.notes).toEqual([expect.stringContaining(`cut short: its last call is ${report.calls}, vk`)]);
      expect(alive()).toEqual([]);
      counts.push(report.calls);
    }
    expect(counts.at(-1)).toBeGreaterThan(counts[0]);
  });

  test('damage near the end is found before any call is made', async () => {
    const file = await trace(frames(RED));
    const bytes = readFileSync(file);
    bytes[bytes.length - 200] ^= 1;
    writeFileSync(file, bytes);
    const { layer, made } = census();
    expect((await failureOf(file, { layers: [layer] })).code).toBe('invalid_trace');
    expect(made()).toEqual([]);
  });

  test('none of its Vulkan layers or their settings reach the loader', async () => {
    useDriver('lavapipe');
    const file = join(scratch(), 'layers.vktrace');
    const layerName = 'VK_LAYER_KHRONOS_validation';
    const values = [join(scratch(), 'log.txt')];
    const builder = new InstanceBuilder().setHeadless().enableValidationLayers().useDefaultDebugMessenger();
    builder.addLayerSetting({ layerName, settingName: 'log_filename', type: vk.LayerSettingTypeEXT.STRING, values });
    builder.addLayer(new TraceLayer({ file })).build().unwrap().destroy();
    expect(readFileSync(file, 'latin1')).toContain('log_filename');
    const infos = [];
    function createInstance(next, info) {
      infos.push(info);
      return next(info);
    }
    await replayOn('lavapipe', file, { validate: false, layers: [{ name: 'spy', hooks: { createInstance } }] });
    expect(infos).toHaveLength(1);
    expect(JSON.stringify(infos)).not.toMatch(/VK_LAYER|log_filename|debug|settings/i);
  });

  test('bytes that the GPU writes differently are counted', async () => {
    function program(device) {
      const { buffer, memory, free } = hostBuffer(device, 64, vk.BufferUsageFlags.TRANSFER_DST);
      const words = new Uint32Array(device.vk.mapMemory(memory, 0, 64));
      submit(device, (commands) => device.vk.cmdFillBuffer(commands, buffer, 0, 64, 7));
      expect(words[15]).toBe(7);
      free();
    }
    const file = await trace(program);
    const cmdFillBuffer = (next, ...args) => next(...args.with(4, 8));
    const { report } = await replayOn('lavapipe', file, { layers: [{ name: 'faulty', hooks: { cmdFillBuffer } }] });
    expect(report.readBacks).toEqual({ compared: 1, differing: 1 });
    expect(report.notes).toEqual([expect.stringMatching(/^After call \d+, the GPU has written other bytes/)]);
  });
});

describe('waits', () => {
  test('one that timed out is skipped, and an async one is made where it ended', async () => {
    async function program(device) {
      const fence = device.vk.createFence({});
      const open = submitGated(device, fence);
      expect(device.vk.waitForFences([fence], true, 1000)).toBe(vk.Result.TIMEOUT);
      const waiting = device.vk.waitForFencesAsync([fence], true, FOR_EVER);
      open();
      await waiting;
      device.vk.destroyFence(fence);
    }
    const { report } = await replayOn('lavapipe', await trace(program));
    expect(report).toMatchObject(silent);
  });

  test('one for a present does not wait for later work that waits for the host', async () => {
    let swapchain;
    function createSwapchainKHR(next, info) {
      swapchain = next(info);
      return swapchain;
    }
    async function program(device, window) {
      await frames(RED)(device, window);
      const open = submitGated(device);
      device.vk.waitForPresentKHR(swapchain, 1, FOR_EVER);
      open();
    }
    const hooks = { createSwapchainKHR, waitForPresentKHR: () => vk.Result.SUCCESS };
    const { report } = await replayOn('lavapipe', await trace(program, { gpu: { hooks } }));
    expect(report).toMatchObject(silent);
  });

  test('work that waits for the host is let go when the replay stops early', async () => {
    let cut;
    const file = await trace((device, _, traced) => {
      const open = submitGated(device);
      // The file as it is now is what a crash would leave.
      cut = readFileSync(traced);
      open();
    });
    writeFileSync(file, cut);
    const { layer, alive } = census();
    const { report } = await replayOn('lavapipe', file, { layers: [layer] });
    expect(report).toMatchObject({ complete: false, errors: 0 });
    expect(alive()).toEqual([]);
  });

  test('one that never ends here is given up', async () => {
    function program(device) {
      const fence = device.vk.createFence({});
      device.vk.waitForFences([fence], true, FOR_EVER);
      device.vk.destroyFence(fence);
    }
    const file = await trace(program, { gpu: { hooks: { waitForFences: () => vk.Result.SUCCESS } } });
    const { layer, alive } = census();
    const error = await failureOf(file, { timeout: 50, layers: [layer] });
    expect(error).toMatchObject({ code: 'call_failed', vkResult: vk.Result.TIMEOUT });
    expect(error.message).toMatch(/did not finish within 0.05 s.*vkWaitForFences/);
    expect(alive()).toEqual([]);
  });
});

test.each([
  [[undefined], /replay: file/],
  [['a', { frames: 0 }], /frames/],
  [['a', { screenshots: 'a.png' }], /screenshots/],
])('bad arguments are refused: %j', async (args, message) => {
  await expect(replay(...args)).rejects.toMatchObject({
    code: 'invalid_argument',
    message: expect.stringMatching(message),
  });
});
