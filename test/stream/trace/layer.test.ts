import { readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DeviceBuilder, log, PhysicalDeviceSelector, TraceLayer, vk, VulkanError } from 'vkstrap';
import { checksumOf, forEachRun } from '../../../src/stream/memory/index.js';
import { readReadBack } from '../../../src/stream/trace/bodies.js';
import { hostBuffer, submit, thrown, validated, validatedDevice } from '../../support/vulkan.js';
import { readTrace, traceFile } from './support/records.js';

/** `below` are hooks beneath the trace. */
function tracedDevice(below = {}) {
  const file = traceFile();
  const device = validatedDevice('lavapipe', undefined, (builder) =>
    builder
      .setHeadless()
      .requireApiVersion(1, 3)
      .addLayer(new TraceLayer({ file }))
      .addLayer({ name: 'below', hooks: below }),
  );
  /** The records that a step adds. */
  async function recordsOf(step) {
    const before = readTrace(file).records.length;
    await step();
    const { records, lines } = readTrace(file);
    return { records: records.slice(before), lines: lines.slice(before) };
  }
  return { file, device, recordsOf };
}

test('a call is in the file before it is made, and its result and facts follow', async () => {
  let seen;
  const { file, device, recordsOf } = tracedDevice({
    createBuffer(next, info) {
      seen = readTrace(file).lines.at(-1);
      return next(info);
    },
  });
  const info = { size: 16, usage: vk.BufferUsageFlags.TRANSFER_SRC };
  const { records, lines } = await recordsOf(() => device.vk.destroyBuffer(device.vk.createBuffer(info)));
  expect(seen).toBe('call createBuffer');
  expect(lines).toEqual(['call createBuffer', 'result', 'fact getBufferMemoryRequirements', 'call destroyBuffer']);
  expect(records[1]).toMatchObject({ call: records[0].id, table: device.handle });
});

test('the facts about the GPU come before its device', () => {
  const { lines } = readTrace(tracedDevice().file);
  const at = lines.indexOf('call createDevice');
  expect(lines.slice(at - 4, at)).toEqual([
    'fact getPhysicalDeviceProperties',
    'fact getPhysicalDeviceProperties2',
    'fact getPhysicalDeviceMemoryProperties',
    'fact getPhysicalDeviceQueueFamilyProperties',
  ]);
});

test('an async twin gets its result when it is over', async () => {
  const { device, recordsOf } = tracedDevice();
  const fence = device.vk.createFence({ flags: vk.FenceCreateFlags.SIGNALED });
  const { records, lines } = await recordsOf(async () => {
    const waiting = device.vk.waitForFencesAsync([fence], true, 0);
    device.vk.destroySemaphore(null);
    await waiting;
    device.vk.waitForFences([fence], true, 0);
  });
  device.vk.destroyFence(fence);
  expect(lines).toEqual(['call waitForFences', 'call destroySemaphore', 'result', 'call waitForFences', 'result']);
  expect([records[0].async, records[2].call, records[3].async]).toEqual([true, records[0].id, false]);
});

test('a call that fails is recorded with its result code, and one with a bad argument is not recorded', async () => {
  const vkResult = vk.Result.ERROR_OUT_OF_HOST_MEMORY;
  const failure = new VulkanError('call_failed', 'no memory', { vkResult });
  const fail = () => {
    throw failure;
  };
  const { device, recordsOf } = tracedDevice({ createFence: fail });
  const { records, lines } = await recordsOf(() => {
    expect(thrown(() => device.vk.createFence({}))).toBe(failure);
    expect(thrown(() => device.vk.createBuffer({ size: 'large' } as never)).location.path).toBe('createInfo.size');
  });
  expect(lines).toEqual(['call createFence', 'failure']);
  expect(records[1]).toMatchObject({ call: records[0].id, code: 'call_failed', vkResult });
});

test('a call that cannot travel is made, and is named once aloud and each time in the file', async () => {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { device, recordsOf } = tracedDevice({ getFenceFdKHR: () => 42 });
  const fence = device.vk.createFence({});
  const ask = () => device.vk.getFenceFdKHR({ fence, handleType: 1 });
  const { records } = await recordsOf(() => expect([ask(), ask()]).toEqual([42, 42]));
  device.vk.destroyFence(fence);
  const refusal = { kind: 'refusal', command: 'vkGetFenceFdKHR' };
  expect(records).toMatchObject([refusal, refusal]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^vkGetFenceFdKHR cannot be traced/)]]);
});

test("the program's writes come before the submit, and the GPU's are only a checksum", async () => {
  const { device, recordsOf } = tracedDevice();
  const { TRANSFER_SRC, TRANSFER_DST } = vk.BufferUsageFlags;
  const { buffer, memory, free } = hostBuffer(device, 64, TRANSFER_SRC | TRANSFER_DST);
  const mapped = new Uint8Array(device.vk.mapMemory(memory, 0, 64));
  mapped.fill(0);
  submit(device, () => {});
  const { records, lines } = await recordsOf(() => {
    mapped.set([1, 2, 3, 4], 8);
    submit(device, (commands) =>
      device.vk.cmdCopyBuffer(commands, buffer, buffer, [{ srcOffset: 8, dstOffset: 32, size: 4 }]),
    );
    submit(device, () => {});
  });
  expect([...mapped.subarray(32, 36)]).toEqual([1, 2, 3, 4]);
  const runs = [];
  for (const { body } of records.filter(({ kind }) => kind === 'memoryWrite')) {
    forEachRun(body, 64, (offset, bytes) => runs.push([offset, ...bytes]));
  }
  expect(runs).toEqual([[8, 1, 2, 3, 4]]);
  expect(lines[lines.indexOf('memoryWrite') + 1]).toBe('call queueSubmit');
  const readBack = readReadBack(records[lines.indexOf('readBack')].body);
  expect(readBack).toEqual({ memory, offset: 0, size: 64, checksum: checksumOf([mapped]) });
  free();
});

test('memory that is mapped only after the wait gets a checksum too', async () => {
  const { device, recordsOf } = tracedDevice();
  const { buffer, memory, free } = hostBuffer(device, 64, vk.BufferUsageFlags.TRANSFER_DST);
  submit(device, (commands) => device.vk.cmdFillBuffer(commands, buffer, 0, 64, 0x07070707));
  const { records, lines } = await recordsOf(() => device.vk.mapMemory(memory, 0, 64));
  expect(lines.at(-1)).toBe('readBack');
  expect(readReadBack(records.at(-1).body).checksum).toBe(checksumOf([new Uint8Array(64).fill(7)]));
  free();
});

test('the trace ends with its last instance, goes on with a new one, and is replaced by a new layer', () => {
  const file = traceFile();
  writeFileSync(file, 'something older');
  const build = (layer) => validated('null', (builder) => builder.setHeadless().addLayer(layer));
  const state = () => {
    const { isComplete, callsOf } = readTrace(file);
    return [isComplete, callsOf('createInstance').length];
  };
  const layer = new TraceLayer({ file });
  const first = build(layer);
  const second = build(layer);
  const sharing = build(new TraceLayer({ file }));
  first.destroy();
  second.destroy();
  expect(state()).toEqual([false, 3]);
  sharing.destroy();
  expect(state()).toEqual([true, 3]);
  build(layer).destroy();
  expect(state()).toEqual([true, 4]);
  build(new TraceLayer({ file })).destroy();
  expect(state()).toEqual([true, 1]);
});

test('an ended trace holds no file open', () => {
  const trace = () => {
    const instance = validated('null', (builder) =>
      builder.setHeadless().addLayer(new TraceLayer({ file: traceFile() })),
    );
    new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
    instance.destroy();
    return [readdirSync('/proc/self/fd').length, process.listenerCount('exit')];
  };
  expect(trace()).toEqual(trace());
});

test('bad options, and a file that cannot be written, are refused at once', () => {
  for (const options of [undefined, {}, { file: 3 }, { file: '' }, { file: traceFile(), path: 'x' }]) {
    expect(thrown(() => new TraceLayer(options as never)).code).toBe('invalid_argument');
  }
  const file = traceFile();
  for (const unwritable of [join(file, 'missing'), dirname(file)]) {
    const { code, summary } = thrown(() => new TraceLayer({ file: unwritable }));
    expect([code, summary]).toEqual(['file_unavailable', `cannot write to ${unwritable}`]);
  }
});
