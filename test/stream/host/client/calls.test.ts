import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DeviceBuilder, InstanceBuilder, loadSpirv, PhysicalDeviceSelector, vk } from 'vkstrap';
import { Session } from '../../../../src/stream/host/client/session.js';
import { until } from '../../../support/desktop.js';
import { useDriver } from '../../../support/drivers.js';
import { timeline, withTimeline } from '../../../support/loops.js';
import { scratch } from '../../../support/processes.js';
import { bareDevice, hostBuffer, submit, thrown, validated } from '../../../support/vulkan.js';
import { driverProcesses, hosted, hostedDevice, isRunning } from './support.js';

function lineAbove() {
  return Number(/:(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2])[1]) - 1;
}

function deviceWith(configure) {
  useDriver('lavapipe');
  const instance = configure(hosted().enableValidationLayers().enableChecks(false)).build().unwrap();
  onTestFinished(() => instance.destroy());
  return new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
}

test('commands run in another process, which ends with its instance', async () => {
  const instance = validated('lavapipe', hosted);
  const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
  const device = new DeviceBuilder(gpu).batchCommands({ thread: true }).build().unwrap();
  const { buffer, memory, free } = hostBuffer(device, 16, vk.BufferUsageFlags.TRANSFER_DST);
  const words = new Uint32Array(device.vk.mapMemory(memory, 0, 16));
  words[3] = 9;
  submit(device, (commands) => {
    device.vk.cmdFillBuffer(commands, buffer, 0, 12, 7);
    device.flushCommands();
  });
  expect([...words]).toEqual([7, 7, 7, 9]);
  expect(device.batching).toBe('off');
  expect(readFileSync('/proc/self/maps', 'utf8')).not.toContain('libvulkan');

  const [pid] = driverProcesses();
  expect(isRunning(pid)).toBe(true);
  free();
  instance.destroy();
  await until('the host to end', () => !isRunning(pid));
});

test('a bad argument throws at its call, a getter may call Vulkan, and `has` asks the host nothing', () => {
  const device = deviceWith((builder) =>
    builder.setDebugMessengerOptions({ callback: ({ text }) => expect.fail(text) }),
  );
  const { buffer, memory, free } = hostBuffer(
    device,
    16,
    vk.BufferUsageFlags.TRANSFER_DST | vk.BufferUsageFlags.TRANSFER_SRC,
  );
  const words = new Uint32Array(device.vk.mapMemory(memory, 0, 8));
  words[0] = 5;
  submit(device, (commands) => {
    const error = thrown(() => device.vk.cmdFillBuffer(commands, buffer, 0, 4, 'seven'));
    expect([error.code, String(error.location)]).toEqual([
      'invalid_argument',
      expect.stringMatching(/vkCmdFillBuffer.*data/),
    ]);
    const region = {
      dstOffset: 4,
      get size() {
        device.vk.getBufferMemoryRequirements(buffer);
        return 4;
      },
    };
    device.vk.cmdCopyBuffer(commands, buffer, buffer, [region]);
  });
  expect([...words]).toEqual([5, 5]);
  free();

  using ask = vi.spyOn(Session.prototype, 'ask');
  expect([device.vk.has('cmdDrawIndexed'), device.vk.has('cmdTraceRaysKHR')]).toEqual([true, false]);
  expect(thrown(() => device.vk.cmdTraceRaysKHR()).code).toBe('command_unavailable');
  expect(ask).not.toHaveBeenCalled();
});

test('later calls overtake an async twin', async () => {
  const device = hostedDevice(withTimeline);
  const semaphore = timeline(device);
  const waiting = device.vk.waitSemaphoresAsync({ semaphores: [semaphore], values: [1] }, vk.UINT64_MAX);
  expect(thrown(() => device.destroy()).summary).toContain('async calls are under way');
  device.vk.signalSemaphore({ semaphore, value: 1 });
  expect(await waiting).toBe(vk.Result.SUCCESS);
  await expect(device.vk.waitSemaphoresAsync(3, 0)).rejects.toMatchObject({ code: 'invalid_argument' });
  device.vk.destroySemaphore(semaphore);
});

test.each([2, 10])('a wait of %i ms that is repeated sees a signal that comes later', async (milliseconds) => {
  const device = hostedDevice(withTimeline);
  const semaphore = device.own('Semaphore', timeline(device)).handle;
  const wait = () => device.vk.waitSemaphores({ semaphores: [semaphore], values: [1] }, milliseconds * 1e6);
  expect([wait(), wait()]).toEqual([vk.Result.TIMEOUT, vk.Result.TIMEOUT]);
  // A signal from this thread would end the host's watch.
  const source = `const { createDeviceTable, createInstanceTable, loadVulkan } = await import('vkstrap');
    const { instance, device, semaphore } = (await import('node:worker_threads')).workerData;
    createDeviceTable(createInstanceTable(loadVulkan().unwrap(), instance), device).signalSemaphore({ semaphore, value: 1 });`;
  const workerData = { instance: device.instance.handle, device: device.handle, semaphore };
  const worker = new Worker(`(async () => { ${source} })()`, { eval: true, execArgv: [], workerData });
  await Promise.all([once(worker, 'exit'), until('the signal', () => wait() === vk.Result.SUCCESS)]);
});

test('the failure of a submit comes out of each wait for its fence, which does not hang', () => {
  const device = bareDevice('lavapipe', hosted);
  const fence = device.own('Fence', device.vk.createFence({})).handle;
  const destroyed = device.vk.createSemaphore({});
  device.vk.destroySemaphore(destroyed);
  device.vk.queueSubmit(device.queues[0].handle, [{ signalSemaphores: [destroyed] }], fence);
  const wait = () => device.vk.waitForFences([fence], true, 60e9);
  for (const call of [wait, wait, () => device.vk.getFenceStatus(fence)]) {
    expect(thrown(call).message).toMatch(/vkQueueSubmit.*VkSemaphore 0x\w+ has been destroyed/);
  }
  device.vk.queueSubmit(device.queues[0].handle, [], fence);
  expect(wait()).toBe(vk.Result.SUCCESS);
});

test('the message of a call that does not wait comes by itself, with its line, and is logged', async () => {
  const messages = [];
  const file = join(scratch(), 'log.jsonl');
  const device = deviceWith((builder) => builder.setDebugMessengerOptions({ callback: (m) => messages.push(m), file }));
  const commandPool = device.vk.createCommandPool({});
  const [commands] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  device.vk.beginCommandBuffer(commands, {});
  device.vk.cmdSetLineWidth(commands, 2);
  const line = lineAbove();
  device.vk.cmdSetDepthBias(commands, 0, 0, 0);
  const message = await until('the message', () => messages[0]);
  expect(message).toMatchObject({ command: 'vkCmdSetLineWidth', callSite: { file: import.meta.filename, line } });
  expect(JSON.parse(readFileSync(file, 'utf8').split('\n')[0]).id).toBe(message.id);
  device.vk.destroyCommandPool(commandPool);
});

test('with throwOnError, the call itself throws', () => {
  const device = deviceWith((builder) => builder.setDebugMessengerOptions({ throwOnError: true, print: false }));
  submit(device, (commands) => {
    const error = thrown(() => device.vk.cmdSetLineWidth(commands, 2));
    expect([error.code, error.location.command]).toEqual(['validation_failed', 'vkCmdSetLineWidth']);
  });
  expect(thrown(() => device.vk.createBuffer({ size: 0, usage: 1 })).code).toBe('validation_failed');
});

test("a raw messenger's function is called, and a native one is refused", () => {
  const { vk: table } = validated('lavapipe', hosted);
  const { VERBOSE } = vk.DebugUtilsMessageSeverityFlagsEXT;
  const { GENERAL } = vk.DebugUtilsMessageTypeFlagsEXT;
  const pfnUserCallback = vi.fn();
  const info = { messageSeverity: VERBOSE, messageType: GENERAL, pfnUserCallback, userData: 5n };
  const messenger = table.createDebugUtilsMessengerEXT(info);
  table.submitDebugUtilsMessageEXT(VERBOSE, GENERAL, { message: 'hello' });
  expect(pfnUserCallback.mock.calls).toEqual([[VERBOSE, GENERAL, expect.objectContaining({ message: 'hello' }), 5n]]);
  table.destroyDebugUtilsMessengerEXT(messenger);
  const refusal = thrown(() => table.createDebugUtilsMessengerEXT({ ...info, pfnUserCallback: 0x1000n }));
  expect(refusal.code).toBe('command_unavailable');
});

test('shader printf arrives', () => {
  const file = join(scratch(), 'printf.spv');
  const input =
    '#version 450\n#extension GL_EXT_debug_printf : require\nvoid main() { debugPrintfEXT("answer %u", 42); }';
  execFileSync('glslangValidator', ['-V', '--target-env', 'vulkan1.1', '--stdin', '-S', 'comp', '-o', file], { input });
  const texts = [];
  const device = deviceWith((builder) => builder.enableShaderPrintf().setDebugCallback(({ text }) => texts.push(text)));
  const module = device.own('ShaderModule', device.vk.createShaderModule({ code: loadSpirv(file).unwrap() })).handle;
  const layout = device.own('PipelineLayout', device.vk.createPipelineLayout({})).handle;
  const stage = { stage: vk.ShaderStageFlags.COMPUTE, module, name: 'main' };
  const pipeline = device.own('Pipeline', device.vk.createComputePipelines(null, [{ layout, stage }]).value[0]).handle;
  submit(device, (commands) => {
    device.vk.cmdBindPipeline(commands, vk.PipelineBindPoint.COMPUTE, pipeline);
    device.vk.cmdDispatch(commands, 1, 1, 1);
  });
  expect(texts).toContainEqual(expect.stringContaining('answer 42'));
});

test.each([{ command: 'ssh box' }, { command: [] }, { command: ['ssh', 1] }, { port: 22 }])(
  'useHost refuses %j',
  (options) => {
    expect(thrown(() => new InstanceBuilder().useHost(options)).code).toBe('invalid_argument');
  },
);

test('useHost refuses the address of a loader', () => {
  expect(thrown(() => new InstanceBuilder(0x1000n).useHost()).summary).toContain("a loader's path");
});
