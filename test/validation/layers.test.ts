import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DeviceBuilder, DumpLayer, InstanceBuilder, vk, whenDone } from 'vkstrap';
import { dispatchOf } from '../../src/vk/dispatch/tables.js';
import { driverEnv } from '../support/drivers.js';
import { runScript, scratch } from '../support/processes.js';
import { bareDevice, thrown, validatedDevice } from '../support/vulkan.js';

const withLayers = (...layers) =>
  validatedDevice(
    'lavapipe',
    (selector) => selector.requireFeatures({ timelineSemaphore: true }),
    (builder) => layers.reduce((all, layer) => all.addLayer(layer), builder.setHeadless().requireApiVersion(1, 3)),
  );

describe("a user's layers", () => {
  test('get their instance in forInstance, whose hooks take the place of the general ones', () => {
    const contexts = [];
    const layer = {
      name: 'rename',
      hooks: { getPhysicalDeviceProperties: (next, gpu) => ({ ...next(gpu), deviceName: 'general' }) },
      forInstance(context) {
        contexts.push(context);
        return { getPhysicalDeviceProperties: (next, gpu) => ({ ...next(gpu), deviceName: 'particular' }) };
      },
    };
    const { instance, physicalDevice } = withLayers(layer);
    expect(contexts.map(({ handle }) => handle)).toEqual([instance.handle]);
    expect(instance.vk.getPhysicalDeviceProperties(physicalDevice.handle).deviceName).toBe('particular');
  });

  test('chain in order, and may change arguments or answer by themselves', () => {
    const seen = [];
    const growing = (name, grow) => ({
      name,
      hooks: {
        createBuffer(next, info) {
          seen.push([name, info.size]);
          return next({ ...info, size: grow(info.size) });
        },
      },
    });
    const device = withLayers(
      growing('first', (size) => size + 64),
      growing('second', (size) => size * 2),
      { name: 'third', hooks: { getFenceStatus: () => vk.Result.TIMEOUT } },
    );
    const buffer = device.vk.createBuffer({ size: 64, usage: 1 });
    const fence = device.vk.createFence({});
    expect(seen).toEqual([
      ['first', 64],
      ['second', 128],
    ]);
    expect([device.vk.getBufferMemoryRequirements(buffer).size, device.vk.getFenceStatus(fence)]).toEqual([
      256n,
      vk.Result.TIMEOUT,
    ]);
    device.vk.destroyBuffer(buffer);
    device.vk.destroyFence(fence);
  });

  test('serve the aliases and the async twin with one hook', async () => {
    const results = [];
    const waitSemaphoresKHR = (next, info, timeout) =>
      whenDone(next(info, timeout), (result) => {
        results.push(result);
        return result;
      });
    const { vk: table } = withLayers({ name: 'waits', hooks: { waitSemaphoresKHR } });
    const semaphore = table.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: 1 } } });
    const info = (value) => ({ semaphores: [semaphore], values: [value] });
    expect([
      table.waitSemaphores(info(0), 0),
      table.waitSemaphoresKHR(info(1), 0),
      await table.waitSemaphoresAsync(info(1), 0),
    ]).toEqual([0, 2, 2]);
    expect(results).toEqual([0, 2, 2]);
    table.destroySemaphore(semaphore);
  });

  test('choose their hooks for each device, and call the layers beneath', () => {
    const devices = [];
    const idle = [];
    const forDevice = (context) => {
      devices.push(context);
      if (devices.length !== 2) return undefined;
      return {
        queueWaitIdle() {
          idle.push(context.vk.deviceWaitIdle());
        },
      };
    };
    const first = withLayers({ name: 'picky', forDevice });
    const second = new DeviceBuilder(first.physicalDevice).build().unwrap();
    for (const device of [first, second]) device.vk.queueWaitIdle(device.queues[0].handle);
    expect(idle).toHaveLength(1);
    expect(devices[1]).toMatchObject({
      handle: second.handle,
      physicalDevice: first.physicalDevice.handle,
      instance: { handle: first.instance.handle },
    });
  });

  test('cost a command with no hook nothing, and may supply one that the driver lacks', () => {
    const layer = { name: 'mesh', provides: ['cmdDrawMeshTasksEXT'], hooks: { cmdDrawMeshTasksEXT: () => 'drawn' } };
    const { vk: table } = bareDevice('lavapipe', (builder) => builder.addLayer(layer));
    expect(table.cmdDraw).toBe(dispatchOf(table, 'device').driver('cmdDraw'));
    expect([table.has('cmdDrawMeshTasksEXT'), table.cmdDrawMeshTasksEXT()]).toEqual([true, 'drawn']);
  });

  test("leave the app's own line in messages", () => {
    const sites = [];
    const layer = { name: 'through', hooks: { createBuffer: (next, info) => next(info) } };
    const device = bareDevice('lavapipe', (builder) =>
      builder
        .enableValidationLayers()
        .addLayer(layer)
        .setDebugCallback(({ callSite }) => sites.push(callSite.line)),
    );
    const line = Number(/:(\d+):\d+/.exec(new Error().stack)[1]) + 1;
    device.vk.destroyBuffer(device.vk.createBuffer({ size: 0, usage: 1 }));
    expect(sites).toEqual([line]);
  });

  test('are told of their own mistakes', () => {
    expect(
      thrown(() => new InstanceBuilder().addLayer({ name: 'x', hooks: { cmdDraww() {} } }).build()).message,
    ).toContain('nearest: cmdDraw');
    const { vk: table } = bareDevice('null', (builder) =>
      builder.addLayer({ name: 'x', hooks: { createFence: async (next, info) => next(info) } }),
    );
    expect(thrown(() => table.createFence({})).hint).toContain('whenDone');
  });
});

describe('the dump', () => {
  function dumping(options) {
    const lines = [];
    const device = withLayers(new DumpLayer({ output: { write: (line) => lines.push(line) }, ...options }));
    lines.length = 0;
    return { device, text: () => lines.join('') };
  }

  test('has arguments and results, with enums and flags by name', async () => {
    const { device, text } = dumping({ addresses: false, filter: /Buffer|Fences/g });
    const next = { BufferOpaqueCaptureAddressCreateInfo: {} };
    for (let count = 0; count < 2; count++) {
      device.vk.destroyBuffer(device.vk.createBuffer({ size: 4n, usage: 3, sharingMode: 0, next }));
    }
    const fences = [0, 1].map((flags) => device.vk.createFence({ flags }));
    device.vk.waitForFences(fences, true, 0);
    await device.vk.waitForFencesAsync(fences, false, 0);
    const created =
      'vkCreateBuffer(createInfo: { size: 4, usage: TRANSFER_SRC | TRANSFER_DST, sharingMode: EXCLUSIVE, next: { BufferOpaqueCaptureAddressCreateInfo: {} } })';
    expect(text().split('\n')).toEqual([
      ...[1, 2].flatMap((number) => [created, `  -> Buffer#${number}`, `vkDestroyBuffer(buffer: Buffer#${number})`]),
      'vkWaitForFences(fences: [Fence#1, Fence#2], waitAll: false, timeout: 0)',
      '  vkWaitForFences -> SUCCESS',
      '',
    ]);
    for (const fence of fences) device.vk.destroyFence(fence);
  });

  test('shows what a call threw, whatever it was given', () => {
    const lines = [];
    const { vk: table } = bareDevice('null', (builder) =>
      builder.addLayer(new DumpLayer({ output: { write: (line) => lines.push(line) } })),
    );
    const cyclic = { size: 'x\x1b' };
    cyclic.next = { cyclic };
    thrown(() => table.createBuffer(cyclic));
    expect(lines.slice(-2)).toEqual([
      'vkCreateBuffer(createInfo: { size: "x\\u001b", next: { cyclic: an object } })\n',
      expect.stringMatching(/^ {2}-> threw invalid_argument/),
    ]);
  });

  test('is turned on from outside, and two runs without addresses are the same', async () => {
    const source = `import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector } from 'vkstrap';
      const instance = new InstanceBuilder().setHeadless().useDefaultDebugMessenger().build().unwrap();
      const device = new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
      for (let i = 0; i < 9; i++) device.vk.destroySampler(device.vk.createSampler({}));
      console.log(instance.checks.countObjects().Device);
      instance.destroy();`;
    const dump = async (addresses) => {
      const file = join(scratch(), 'dump.txt');
      const env = {
        ...driverEnv('lavapipe'),
        VKSTRAP_LAYERS: 'checks, dump',
        VKSTRAP_DUMP_FILE: file,
        VKSTRAP_DUMP_ADDRESSES: addresses,
      };
      expect(await runScript(source, { env })).toMatchObject({ stdout: '1\n', stderr: '' });
      return readFileSync(file, 'utf8');
    };
    expect(await dump('1')).toMatch(/vkDestroySampler\(sampler: Sampler 0x[\da-f]+\)/);
    const stable = await dump('0');
    expect(stable).toContain('Sampler#9');
    expect(await dump('0')).toBe(stable);
    expect((await runScript(source, { env: { VKSTRAP_LAYERS: 'check' } })).stderr).toContain(
      'VKSTRAP_LAYERS names "check"',
    );
  });
});
