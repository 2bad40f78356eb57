import { beforeEach, describe, expect, test } from 'vitest';
import { DebugMessenger, DeviceBuilder, vk } from 'vkstrap';
import { koffi } from '../../../src/vk/koffi.js';
import { offscreenLayer } from '../../../src/offscreen/layer.js';
import { batchingModes, batchOf, beginRecording, forceBatching, khronosDevice } from '../../support/batching.js';
import { bareDevice, thrown } from '../../support/vulkan.js';

beforeEach(() => forceBatching(''));

/** With no messenger, and so on the null driver: nobody would hear the Khronos layer. */
function unheardDevice(mode, configure = undefined) {
  const { physicalDevice } = bareDevice('null', configure);
  const builder = new DeviceBuilder(physicalDevice).batchCommands({ thread: mode === 'thread' });
  return builder.build().unwrap();
}

function isQueued(device, record) {
  const { commands, commandPool } = beginRecording(device);
  record(commands);
  const { hasQueued } = batchOf(device);
  device.vk.destroyCommandPool(commandPool);
  return hasQueued;
}

const queuesLineWidth = (device) => isQueued(device, (commands) => device.vk.cmdSetLineWidth(commands, 1));

function hooking(calls) {
  const cmdSetLineWidth = (next, ...args) => {
    calls.push(args[1]);
    next(...args);
  };
  return (builder) => builder.addLayer({ name: 'widths', hooks: { cmdSetLineWidth } });
}

test('a device does not batch unless it is asked to', () => {
  const device = bareDevice();
  expect(device.batching).toBe('off');
  expect(batchOf(device)).toBeUndefined();
  device.flushCommands();
});

test('batchCommands and VKSTRAP_BATCH refuse what they do not know', () => {
  const builder = new DeviceBuilder(bareDevice().physicalDevice);
  expect(thrown(() => builder.batchCommands({ thread: 'yes' })).message).toContain('batchCommands.thread');
  expect(thrown(() => builder.batchCommands({ threads: true })).message).toContain('threads');
  forceBatching('threads');
  expect(() => builder.build().unwrap()).toThrow('VKSTRAP_BATCH names');
});

describe.each(batchingModes)('%s', (mode) => {
  test('VKSTRAP_BATCH=off overrides the program', () => {
    expect(unheardDevice(mode).batching).toBe(mode);
    forceBatching('off');
    expect(unheardDevice(mode).batching).toBe('off');
  });

  test('while a messenger listens, a message comes out of its own call', () => {
    const messages = [];
    const device = khronosDevice(
      (builder) => builder.setDebugCallback((message) => messages.push(message)),
      (builder) => builder.batchCommands({ thread: mode === 'thread' }),
    );
    expect(device.batching).toBe('off');
    device.vk.cmdSetLineWidth(beginRecording(device).commands, 2);
    expect(messages).toMatchObject([{ command: 'vkCmdSetLineWidth' }]);
  });

  test('it steps aside for messengers that come later, and back when the last has gone', () => {
    const device = unheardDevice(mode, (builder) => builder.enableExtension('VK_EXT_debug_utils'));
    device.vk.cmdSetLineWidth(beginRecording(device).commands, 1);
    expect(batchOf(device).hasQueued).toBe(true);
    const first = DebugMessenger.create(device.instance).unwrap();
    expect(batchOf(device).hasQueued).toBe(false);
    const second = DebugMessenger.create(device.instance).unwrap();
    first.destroy();
    expect([device.batching, queuesLineWidth(device)]).toEqual(['off', false]);
    second.destroy();
    expect([device.batching, queuesLineWidth(device)]).toEqual([mode, true]);
  });

  test('a command that a layer hooks is direct, and the others are batched', () => {
    const calls = [];
    const device = unheardDevice(mode, hooking(calls));
    expect(queuesLineWidth(device)).toBe(false);
    expect(calls).toEqual([1]);
    expect(isQueued(device, (commands) => device.vk.cmdSetDepthBounds(commands, 0, 1))).toBe(true);
  });

  test('under VKSTRAP_BATCH the hook runs at the call, and what it passes on is batched', () => {
    forceBatching(mode);
    const calls = [];
    expect(queuesLineWidth(bareDevice('null', hooking(calls)))).toBe(true);
    expect(calls).toEqual([1]);
  });

  test('the layer of a headless window leaves batched what it hooks', () => {
    const device = unheardDevice(mode, (builder) => builder.addLayer(offscreenLayer()));
    const barrier = { image: 1n, newLayout: vk.ImageLayout.PRESENT_SRC_KHR };
    const record = (commands) => device.vk.cmdPipelineBarrier(commands, 1, 1, 0, null, null, [barrier]);
    expect(isQueued(device, record)).toBe(true);
  });
});

// These come last, since no worker makes calls in a process whose driver may call JavaScript.
describe.each(batchingModes)('callbacks under VKSTRAP_BATCH=%s', (mode) => {
  test("a messenger's own function runs inside the call that it is about", () => {
    forceBatching(mode);
    const device = khronosDevice((builder) => builder.enableExtension('VK_EXT_debug_utils'));
    const { commands, commandPool } = beginRecording(device);
    device.own('CommandPool', commandPool);
    const ids = [];
    const messenger = device.instance.vk.createDebugUtilsMessengerEXT({
      messageSeverity: vk.DebugUtilsMessageSeverityFlagsEXT.ERROR,
      messageType: vk.DebugUtilsMessageTypeFlagsEXT.VALIDATION,
      pfnUserCallback(_severity, _types, { messageIdName }) {
        ids.push(messageIdName);
        return true;
      },
    });
    expect(device.batching).toBe('off');
    device.vk.cmdSetLineWidth(commands, 2);
    expect(ids).toEqual([expect.stringContaining('lineWidth')]);
    device.instance.vk.destroyDebugUtilsMessengerEXT(messenger);
    expect(queuesLineWidth(device)).toBe(true);
  });

  test('a device with allocation callbacks makes every call directly', () => {
    forceBatching(mode);
    const allocator = {
      pfnAllocation: (_, size) => koffi.alloc('uint8_t', Number(size)),
      pfnReallocation: () => null,
      pfnFree: (_, address) => address && koffi.free(address),
    };
    const builder = new DeviceBuilder(bareDevice().physicalDevice).setAllocationCallbacks(allocator);
    expect(builder.build().unwrap().batching).toBe('off');
  });
});
