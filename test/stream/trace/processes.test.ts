import { readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { driverEnv } from '../../support/drivers.js';
import { run, runScript } from '../../support/processes.js';
import { FENCES, killed, manyFences, tracingTo, twoWorkers, withDevice } from './support/programs.js';
import { readTrace, traceFile } from './support/records.js';

const lavapipe = driverEnv('lavapipe');
const validation = { VK_INSTANCE_LAYERS: 'VK_LAYER_KHRONOS_validation' };
const clean = { status: 0, stdout: '', stderr: '' };

async function trace(source, env = {}, file = traceFile()) {
  const ended = await runScript(source, { env: { ...lavapipe, ...tracingTo(file), ...env } });
  return { ended, file, ...readTrace(file) };
}

test('after a crash of the driver, the last record is the fatal call, also on a device that batches', async () => {
  const { ended, lines, isComplete } = await trace(`
    ${withDevice.replace('.unwrap()).build()', '.unwrap()).batchCommands().build()')}
    const commandPool = device.vk.createCommandPool({});
    const [commands] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
    device.vk.beginCommandBuffer(commands, {});
    device.vk.cmdSetLineWidth(commands, 1);
    device.vk.cmdSetStencilReference(16n, 1, 1);
    device.vk.cmdSetLineWidth(commands, 1);
    device.vk.endCommandBuffer(commands);
  `);
  expect([ended.signal, isComplete]).toEqual(['SIGSEGV', false]);
  expect(lines.slice(-2)).toEqual(['call cmdSetLineWidth', 'call cmdSetStencilReference']);
});

test('a SIGKILL loses nothing, and the next run replaces the file', async () => {
  const { ended, lines, isComplete, callsOf, file } = await trace(killed);
  expect([ended.signal, isComplete, callsOf('destroyFence').length]).toEqual(['SIGKILL', false, FENCES]);
  expect(lines.slice(-2)).toEqual(['call createSemaphore', 'result']);
  // It exits with its instance alive.
  const next = await trace(withDevice, validation, file);
  expect(next).toMatchObject({ ended: clean, isComplete: true });
  expect(next.callsOf('destroyFence')).toEqual([]);
});

test('workers write to the same file', async () => {
  const { ended, isComplete, callsOf } = await trace(twoWorkers, validation);
  expect({ ended, isComplete }).toMatchObject({ ended: clean, isComplete: true });
  const threads = callsOf('createFence').map(({ thread }) => thread);
  expect([threads.length, new Set(threads).size]).toEqual([FENCES, 2]);
});

test("a child process leaves its parent's file alone", async () => {
  const child = `${withDevice} device.vk.destroyFence(device.vk.createFence({}));`;
  const source = `${withDevice}
    import { spawnSync } from 'node:child_process';
    const args = ['--input-type=module', '--eval', ${JSON.stringify(child)}];
    console.log(spawnSync(process.execPath, args, { stdio: 'inherit' }).pid);
    instance.destroy();
  `;
  const { ended, file, isComplete, callsOf } = await trace(source, validation);
  const childsFile = join(dirname(file), `test.${Number(ended.stdout)}.vktrace`);
  expect(ended.stderr).toContain(`traced to ${childsFile}`);
  expect([isComplete, callsOf('createDevice').length, callsOf('createFence').length]).toEqual([true, 1, 0]);
  expect(readTrace(childsFile).callsOf('createFence')).toHaveLength(1);
  expect(readdirSync(dirname(file))).toHaveLength(2);
});

/** A limit on the size of files fails a write as a full disk does. */
function withRoomFor(kibibytes, file, source) {
  const script = `trap '' XFSZ; ulimit -f ${kibibytes}; exec "$@"`;
  const args = ['-c', script, 'bash', process.execPath, '--input-type=module', '--eval', source];
  return run('bash', args, { env: { ...driverEnv('null'), ...tracingTo(file) } });
}

test('with no room left, the trace stops aloud and the program goes on', async () => {
  const file = traceFile();
  const { status, stdout, stderr } = await withRoomFor(2100, file, `${withDevice} ${manyFences} console.log('on')`);
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'on\n' });
  expect(stderr).toMatch(/^error: The trace in .* stops here.*EFBIG.*\n$/);
  const { isComplete, records } = readTrace(file);
  expect(isComplete).toBe(false);
  expect(records.length).toBeGreaterThan(FENCES);
});

test('with no room from the start, building fails', async () => {
  expect((await withRoomFor(1, traceFile(), withDevice)).stderr).toMatch(
    /cannot write to .*\[file_unavailable\]\n.*EFBIG/,
  );
});

test('a TraceLayer and the variables on one file record each call once', async () => {
  const { ended, callsOf } = await trace(
    `
    import { InstanceBuilder, TraceLayer } from 'vkstrap';
    const layer = new TraceLayer({ file: process.env.VKSTRAP_TRACE_FILE });
    new InstanceBuilder().setHeadless().addLayer(layer).build().unwrap().destroy();
  `,
    validation,
  );
  expect(ended).toMatchObject(clean);
  expect(callsOf('createInstance')).toHaveLength(1);
});

test('the layer needs a file', async () => {
  const { stderr } = await runScript(withDevice, { env: { ...lavapipe, ...tracingTo(undefined) } });
  expect(stderr).toContain('VKSTRAP_TRACE_FILE is not set');
});

test('a trace through a host has the writes to mapped memory', async () => {
  const source = `${withDevice}
    const memory = device.vk.allocateMemory({ allocationSize: 64, memoryTypeIndex: 0 });
    new Uint8Array(device.vk.mapMemory(memory, 0, 64)).fill(7);
    device.vk.unmapMemory(memory);
    device.vk.freeMemory(memory);
    instance.destroy();
  `;
  const { ended, isComplete, lines } = await trace(source, { ...validation, VKSTRAP_HOST: 'local' });
  expect({ ended, isComplete }).toMatchObject({ ended: clean, isComplete: true });
  expect(lines[lines.indexOf('memoryWrite') + 1]).toBe('call unmapMemory');
});

test('workers with instances of their own start one trace between them', async () => {
  const worker = `import('vkstrap').then((vkstrap) => new vkstrap.InstanceBuilder().setHeadless().build().unwrap().destroy())`;
  const source = `
    import { Worker } from 'node:worker_threads';
    for (let i = 0; i < 3; i++) new Worker(${JSON.stringify(worker)}, { eval: true, execArgv: [] });
  `;
  const file = traceFile();
  writeFileSync(file, 'something older');
  const { ended, isComplete, callsOf } = await trace(source, validation, file);
  expect({ ended, isComplete }).toMatchObject({ ended: clean, isComplete: true });
  expect([callsOf('createInstance').length, callsOf('destroyInstance').length]).toEqual([3, 3]);
});
