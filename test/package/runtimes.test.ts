import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runtimes } from '../../tools/fetch-tool.js';
import { startDesktop, until } from '../support/desktop.js';
import { driverEnv } from '../support/drivers.js';
import { commonEndings, endingProgram, endings } from '../support/endings.js';
import { outsideNpm, pack, project } from '../support/packed.js';
import { describeTriangle, readPng, TRIANGLE } from '../support/pictures.js';
import { noDisplay, start } from '../support/processes.js';
import { copyingProgram } from '../support/queued-work.js';

let desktop;
let app;
beforeAll(async () => {
  desktop = await startDesktop();
  app = project('--ignore-scripts', pack());
});
afterAll(() => desktop?.stop());

function launch([command, ...flags], script, { args = [], display = noDisplay, env = {} } = {}) {
  return start(command, [...flags, script, ...args], {
    cwd: app,
    // One test crashes on purpose, which Bun must not report to its makers.
    env: { ...outsideNpm, ...display, ...driverEnv('lavapipe'), DO_NOT_TRACK: '1', ...env },
  });
}

function save(name, source) {
  writeFileSync(join(app, name), source);
  return name;
}

/** Makes one mistake with a printing messenger and one with a callback. `vkstrap` is the package. */
const mistaken = `
  for (const options of [{}, { print: false, callback: ({ id }) => console.log(id) }]) {
    const instance = new vkstrap.InstanceBuilder().setHeadless().enableValidationLayers().useDefaultDebugMessenger(options).build().unwrap();
    const device = new vkstrap.DeviceBuilder(new vkstrap.PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
    device.vk.destroyBuffer(device.vk.createBuffer({ size: 0, usage: vkstrap.vk.BufferUsageFlags.TRANSFER_SRC }));
    instance.destroy();
  }`;
const heard = {
  status: 0,
  stdout: 'VUID-VkBufferCreateInfo-size-00912\n',
  stderr: expect.stringMatching(/^error: VUID-VkBufferCreateInfo-size-00912\n( {2}.*\n)+$/),
};

describe.each(Object.entries({ node20: () => [process.execPath], ...runtimes }))(
  '%s',
  { timeout: 300_000 },
  (name, runtime) => {
    const example = (file) => `node_modules/vkstrap/dist/examples/${file}.js`;

    test('shows the triangle', async () => {
      const { done } = launch(runtime(), 'node_modules/vkstrap/dist/cli.js', {
        args: ['triangle', '--validate'],
        display: desktop.env,
      });
      const id = await desktop.findWindow('vkstrap triangle');
      await until('the triangle', () => describeTriangle(desktop.screenshot(id)) === TRIANGLE);
      desktop.run('wmctrl', '-i', '-c', id);
      expect(await done).toMatchObject({ status: 0, stderr: '' });
    });

    test('runs the samples', async () => {
      expect(await launch(runtime(), example('compute')).done).toMatchObject({
        status: 0,
        stderr: '',
        stdout: expect.stringMatching(/^50000 of 50000/),
      });
      expect(await launch(runtime(), example('workers')).done).toMatchObject({
        status: 0,
        stderr: '',
        stdout: expect.stringMatching(/^1024 of 1024/),
      });
      expect(await launch(runtime(), example('raw-triangle')).done).toMatchObject({ status: 0, stderr: '' });
      expect(describeTriangle(readPng(join(app, 'triangle.png')))).toBe(TRIANGLE);
    });

    test('traces a sample, and replays it', async () => {
      const env = { VKSTRAP_LAYERS: 'trace', VKSTRAP_TRACE_FILE: `${name}.vktrace` };
      expect(await launch(runtime(), example('compute'), { env }).done).toMatchObject({ status: 0, stderr: '' });
      // Deno cannot tell that no worker keeps the GPU busy, so it records no read-back.
      const says = name === 'deno' ? /^Replayed \d+ calls/ : /^1 of 1 read-back gave the traced bytes/m;
      const args = ['replay', env.VKSTRAP_TRACE_FILE, '--validate'];
      expect(await launch(runtime(), 'node_modules/vkstrap/dist/cli.js', { args }).done).toMatchObject({
        status: 0,
        stderr: '',
        stdout: expect.stringMatching(says),
      });
    });

    test.each(commonEndings)('ends during %s, by %s', async (moment, ending) => {
      const { status, says = '' } = endings[ending];
      // Deno itself runs no 'exit' listener after an uncaught error.
      const listens = name !== 'deno' || says === '';
      expect(await launch(runtime(), save('ending.js', endingProgram(moment, ending))).done).toMatchObject({
        status,
        stdout: expect.stringContaining(listens ? 'listener' : ''),
        stderr: expect.stringContaining(says),
      });
    });

    test('batches on a thread, and exits with calls queued', async () => {
      const source = `${copyingProgram()} record(4000); console.log(device.batching, finish());
        device.vk.resetCommandPool(commandPool, 0); device.vk.beginCommandBuffer(commands, {});
        record(20_000); process.exit(7);`;
      expect(await launch(runtime(), save('batches.js', source)).done).toMatchObject({
        status: 7,
        stdout: 'thread true\n',
        stderr: '',
      });
    });

    test.each([
      ['batches unless its own FFI is faster', '', name === 'bun' ? 'off' : 'inline'],
      ['batches when VKSTRAP_BATCH says so', 'inline', 'inline'],
    ])('%s', async (_, forced, mode) => {
      // With no messenger, the layer prints to standard output.
      const program = copyingProgram({ thread: false, builder: '.enableValidationLayers().enableChecks(false)' });
      const script = save('inline.js', `${program} record(300); console.log(device.batching, finish()); destroy();`);
      expect(await launch(runtime(), script, { env: { VKSTRAP_BATCH: forced } }).done).toMatchObject({
        status: 0,
        stdout: `${mode} true\n`,
        stderr: '',
      });
    });

    test('delivers messages', async () => {
      expect(
        await launch(runtime(), save('messages.js', `import * as vkstrap from 'vkstrap'; ${mistaken}`)).done,
      ).toMatchObject(heard);
    });

    test('prints an error before the driver crashes, unless standard error is intercepted', async () => {
      const crashing = (before) => `import * as vkstrap from 'vkstrap'; ${before}
        const instance = new vkstrap.InstanceBuilder().setHeadless().enableValidationLayers().enableChecks(false).useDefaultDebugMessenger().build().unwrap();
        const { vk } = new vkstrap.DeviceBuilder(new vkstrap.PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
        vk.createImageView({ image: 0x1234n });`;
      const plain = await launch(runtime(), save('crash.js', crashing(''))).done;
      expect(plain.stderr).toContain('error: VUID-');
      const silenced = await launch(runtime(), save('quiet.js', crashing('process.stderr.write = () => true;'))).done;
      expect(silenced.stderr).not.toContain('error: VUID-');
    });

    test('opens an uncaught error with a line that can be read', async () => {
      const source = `import { InstanceBuilder } from 'vkstrap'; new InstanceBuilder().requireApiVersion('one');`;
      const { stderr } = await launch(runtime(), save('uncaught.js', source)).done;
      expect(stderr).toContain('uncaught.js');
      expect(stderr.split('\n').filter((line) => line.length > 300)).toEqual([]);
    });

    test('passes every kind of scalar, keeps its guards, detaches mappings and lets the driver call back', async () => {
      const source = `import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, allocateBufferMemory, submitAndWait, vk } from 'vkstrap';
      const instance = new InstanceBuilder().setHeadless().enableValidationLayers().enableChecks(false).build().unwrap();
      const device = new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
      const buffer = device.vk.createBuffer({ size: 16, usage: 2 }), memory = allocateBufferMemory(device, buffer, 6).unwrap();
      const words = new Uint32Array(device.vk.mapMemory(memory, 0, 16)), seen = [];
      const { cmdFillBuffer, cmdSetLineWidth, cmdDrawIndexed } = device.vk;
      const { TRANSFER } = vk.PipelineStageFlags, { TRANSFER_WRITE } = vk.AccessFlags;
      await submitAndWait(device, device.queues[0], (commands) => {
        cmdFillBuffer(commands, buffer, 0n, vk.WHOLE_SIZE, 0xffffffff);
        device.vk.cmdPipelineBarrier(commands, TRANSFER, TRANSFER, 0, [{ srcAccessMask: TRANSFER_WRITE, dstAccessMask: TRANSFER_WRITE }]);
        cmdFillBuffer(commands, buffer, 4, 8, -2);
        try { cmdFillBuffer(commands, buffer, 0, 4); } catch (error) { seen.push(error.location.path); }
      });
      seen.push(...words);
      const pfnUserCallback = (_severity, _types, { message }) => void seen.push(/-?1\\.5|offset/i.exec(message)?.[0]);
      const messenger = instance.vk.createDebugUtilsMessengerEXT({ messageSeverity: 0x1000, messageType: 2, pfnUserCallback });
      await submitAndWait(device, device.queues[0], (commands) => cmdSetLineWidth(commands, 1.5));
      instance.vk.destroyDebugUtilsMessengerEXT(messenger);
      device.vk.destroyBuffer(buffer);
      device.vk.freeMemory(memory);
      instance.destroy();
      try { cmdDrawIndexed(1n, 0, 0, 0, -1, 0); } catch (error) { seen.push(error.code); }
      console.log(seen.join(), String(words.length));`;
      expect(await launch(runtime(), save('scalars.js', source)).done).toMatchObject({
        status: 0,
        stdout: 'data,4294967295,4294967294,4294967294,4294967295,1.5,object_destroyed 0\n',
      });
    });
  },
);

describe('the messenger works', () => {
  const node = [process.execPath];

  test('from CommonJS', async () => {
    expect(
      await launch(node, save('old.cjs', `import('vkstrap').then((vkstrap) => { ${mistaken} });`)).done,
    ).toMatchObject(heard);
  });

  test('in a worker', async () => {
    save('inner.js', `import * as vkstrap from 'vkstrap'; ${mistaken}`);
    expect(
      await launch(node, save('outer.js', `import { Worker } from 'node:worker_threads'; new Worker('./inner.js');`))
        .done,
    ).toMatchObject(heard);
  });

  test.each([
    ['esm', false],
    ['esm', true],
    ['cjs', true],
  ])('in a bundle (%s, minified: %s), which also saves a PNG', async (format, minify) => {
    const picture = `const window = vkstrap.WSIWindow.create({ backend: 'headless', width: 9, height: 7 }).unwrap();
      const instance = new vkstrap.InstanceBuilder().forWindow(window).build().unwrap();
      const device = new vkstrap.DeviceBuilder(new vkstrap.PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap()).build().unwrap();
      const loop = vkstrap.FrameLoop.create({ device }).unwrap();
      Promise.all([loop.capture(), loop.run(() => {}, { frames: 1 })]).then(([capture]) => capture.savePng('${format}${minify}.png'));`;
    const outfile = join(app, 'out', `bundle.${format === 'esm' ? 'mjs' : 'cjs'}`);
    const entryPoints = [join(app, save('entry.js', `import * as vkstrap from 'vkstrap'; ${mistaken} ${picture}`))];
    await build({
      entryPoints,
      outfile,
      bundle: true,
      platform: 'node',
      format,
      minify,
      keepNames: minify,
      external: ['koffi'],
      logLevel: 'silent',
    });
    expect(await launch(node, outfile).done).toMatchObject(heard);
    expect(readPng(join(app, `${format}${minify}.png`)).width).toBe(9);
  });
});
