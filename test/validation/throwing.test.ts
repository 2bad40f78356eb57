import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { allocateBufferMemory, allocateImageMemory, InstanceBuilder, loadSpirv, submitAndWait, vk } from 'vkstrap';
import { useDriver } from '../support/drivers.js';
import { loopOn } from '../support/loops.js';
import { scratch } from '../support/processes.js';
import { bareDevice, thrown } from '../support/vulkan.js';

const HERE = 'throwing.test.ts';
const ZERO_SIZE = 'VUID-VkBufferCreateInfo-size-00912';

/** `checks` is off unless asked for, as it would refuse these calls before the Khronos layer saw them. */
function throwing({ layerPath = undefined, checks = false, ...options } = {}) {
  const messages = [];
  const callback = (message) => messages.push(message);
  const device = bareDevice('lavapipe', (builder) => {
    if (layerPath) process.env.VK_LAYER_PATH = layerPath;
    builder.enableValidationLayers().enableChecks(checks);
    return builder.setDebugMessengerOptions({ throwOnError: true, callback, ...options });
  });
  return { device, table: device.vk, messages };
}

/** The create-info of a pipeline whose shader has a push constant, which a layout without `ranges` lacks. */
function pipelineInfo(table, ranges = []) {
  const file = join(scratch(), 'push.spv');
  const input = '#version 450\nlayout(push_constant) uniform P { uint a; }; shared uint b; void main() { b = a; }';
  execFileSync('glslangValidator', ['-V', '--stdin', '-S', 'comp', '-o', file], { input });
  const module = table.createShaderModule({ code: loadSpirv(file).unwrap() });
  const layout = table.createPipelineLayout({ pushConstantRanges: ranges });
  onTestFinished(() => {
    table.destroyPipelineLayout(layout);
    table.destroyShaderModule(module);
  });
  return { layout, stage: { stage: vk.ShaderStageFlags.COMPUTE, module, name: 'main' } };
}

/** Makes and destroys samplers at each turn of the event loop, until all the promises have settled. */
async function settleAmidOtherCalls(table, promises, samplersPerTurn) {
  let outcomes;
  void Promise.allSettled(promises).then((settled) => {
    outcomes = settled;
  });
  while (!outcomes) {
    for (let count = 0; count < samplersPerTurn; count++) table.destroySampler(table.createSampler({}));
    await new Promise(setImmediate);
  }
  return outcomes;
}

describe.each([
  ['the current layer', undefined],
  ["Debian's layer", '/usr/share/vulkan/explicit_layer.d'],
])('with %s', (_, layerPath) => {
  test('a call that would crash the driver never reaches it', () => {
    const { table } = throwing({ layerPath });
    const error = thrown(() => table.createImageView({ image: 0x1234n }));
    expect(error).toMatchObject({ code: 'validation_failed', vkResult: vk.Result.ERROR_VALIDATION_FAILED });
    expect(error.stack).toContain(HERE);
    expect(thrown(() => table.getBufferMemoryRequirements(0x1234n)).code).toBe('validation_failed');
  });

  test('each of several async calls gets its own errors, and the calls made meanwhile get none', async () => {
    const { table, messages } = throwing({ layerPath });
    const right = pipelineInfo(table, [{ stageFlags: vk.ShaderStageFlags.COMPUTE, size: 4 }]);
    const wrong = pipelineInfo(table);
    const otherWrong = pipelineInfo(table);
    const infos = [right, wrong, otherWrong, right, wrong];
    // The threads interleave most closely once the engine has compiled this path, which takes some hundred rounds.
    for (let round = 0; round < 600; round++) {
      const calls = infos.map((info) => table.createComputePipelinesAsync(null, [info]));
      const samplersPerTurn = round % 4;
      const outcomes = await settleAmidOtherCalls(table, calls, samplersPerTurn);
      for (const [index, { value, reason }] of outcomes.entries()) {
        if (infos[index] === right) {
          expect(reason).toBeUndefined();
          table.destroyPipeline(value.value[0]);
          continue;
        }
        expect(reason).toMatchObject({ code: 'validation_failed', stack: expect.stringContaining(HERE) });
        expect(reason.reasons).toEqual([expect.stringContaining(`0x${infos[index].layout.toString(16)}`)]);
      }
      expect(messages.splice(0).map(({ callSite }) => callSite.file)).toEqual(Array(3).fill(import.meta.filename));
    }
  });

  test('a device with leaked objects throws, and is destroyed all the same', () => {
    const { device, table, messages } = throwing({ layerPath });
    table.createFence({});
    expect(thrown(() => device.destroy()).code).toBe('validation_failed');
    messages.length = 0;
    device.instance.destroy();
    expect(messages).toEqual([]);
  });
});

test.each([
  { ignoreIds: [ZERO_SIZE] },
  { onlyIds: ['another'] },
  { types: vk.DebugUtilsMessageTypeFlagsEXT.GENERAL },
  { severity: vk.DebugUtilsMessageSeverityFlagsEXT.WARNING },
])('an error that %o drops does not stop its call', (filter) => {
  const { table } = throwing(filter);
  const buffer = table.createBuffer({ size: 0, usage: vk.BufferUsageFlags.TRANSFER_DST });
  expect(buffer).toBeTypeOf('bigint');
  table.destroyBuffer(buffer);
});

test('an object whose destruction was skipped can be destroyed later', () => {
  const { device, table } = throwing({ checks: true });
  const buffer = table.createBuffer({ size: 16, usage: vk.BufferUsageFlags.TRANSFER_DST });
  const memory = allocateBufferMemory(device, buffer, 0).unwrap();
  const commandPool = table.createCommandPool({});
  const commandBuffers = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  table.beginCommandBuffer(commandBuffers[0], {});
  table.cmdFillBuffer(commandBuffers[0], buffer, 0, 16, 0);
  table.endCommandBuffer(commandBuffers[0]);
  table.queueSubmit(device.queues[0].handle, [{ commandBuffers }]);
  thrown(() => table.destroyBuffer(buffer));
  table.deviceWaitIdle();
  expect(device.instance.checks.listObjects('Buffer')).toHaveLength(1);
  table.destroyCommandPool(commandPool);
  table.destroyBuffer(buffer);
  table.freeMemory(memory);
  expect(device.instance.checks.listObjects('Buffer')).toEqual([]);
});

/** Records a clear of an image that is not in the layout which the clear names. Only the submit shows that. */
function clearingInWrongLayout(device) {
  const image = device.vk.createImage({
    imageType: vk.ImageType.TYPE_2D,
    format: vk.Format.R8G8B8A8_UNORM,
    extent: { width: 512, height: 512, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: 1,
    usage: vk.ImageUsageFlags.TRANSFER_DST,
  });
  const memory = allocateImageMemory(device, image, 0).unwrap();
  onTestFinished(() => {
    device.vk.destroyImage(image);
    device.vk.freeMemory(memory);
  });
  const range = { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 };
  const layout = vk.ImageLayout.TRANSFER_DST_OPTIMAL;
  return (commands) => device.vk.cmdClearColorImage(commands, image, layout, { float32: [0, 0, 0, 1] }, [range]);
}

test('submitAndWait waits for a submit that threw after it happened', async () => {
  const { device, messages } = throwing();
  const error = await submitAndWait(device, device.queues[0], clearingInWrongLayout(device)).catch((error) => error);
  expect(error).toMatchObject({ code: 'validation_failed', stack: expect.stringContaining(HERE) });
  expect(messages.map(({ command }) => command)).toEqual(['vkQueueSubmit']);
});

describe('FrameLoop', () => {
  function throwingLoop() {
    const messages = [];
    const options = { throwOnError: true, callback: (message) => messages.push(message) };
    return { messages, ...loopOn('lavapipe', { instance: (builder) => builder.setDebugMessengerOptions(options) }) };
  }

  test('goes on after a submit that threw', async () => {
    const { device, loop, draw, messages } = throwingLoop();
    const clear = clearingInWrongLayout(device);
    const error = await loop.run(({ commandBuffer }) => clear(commandBuffer), { frames: 1 }).catch((error) => error);
    expect(error).toMatchObject({ code: 'validation_failed', stack: expect.stringContaining(HERE) });
    await loop.run(draw, { frames: 3 });
    expect([loop.frameCount, messages.length]).toEqual([3, 1]);
  });

  test('says to use setLayout when its own barrier is at fault', async () => {
    const { loop, messages } = throwingLoop();
    const running = loop.run((frame) => frame.setLayout(vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL), { frames: 1 });
    await expect(running).rejects.toThrow(/Hint: .*frame\.setLayout/);
    expect(messages).toMatchObject([{ hint: expect.stringContaining('setLayout') }]);
  });
});

test("the stack of a Result's error names the app", () => {
  useDriver('lavapipe');
  const builder = new InstanceBuilder().setHeadless();
  expect(builder.enableExtension('VK_EXT_none').build().error.stack).toContain(HERE);
});
