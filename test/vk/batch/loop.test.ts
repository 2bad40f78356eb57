import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { codeFor, nativeLoop } from '../../../src/vk/batch/loop/index.js';
import { bytesFile, bytesSource } from '../../../tools/loop/assemble.js';
import { cache, driverEnv } from '../../support/drivers.js';
import { compileC, run, runScript, scratch } from '../../support/processes.js';
import { bundleLoopProgram } from './support/loop-programs.js';
import { LOOP_CALLS } from './support/loop-shapes.js';

test('the bytes that ship are what the assembly gives', () => {
  expect(readFileSync(bytesFile, 'utf8')).toBe(bytesSource());
});

test('the loop passes every shape of arguments, in order, and reads nothing past the last record', async () => {
  const program = bundleLoopProgram('loop-calls', cache);
  expect(await run(process.execPath, [program])).toMatchObject({ status: 0, stderr: '', stdout: LOOP_CALLS });
});

const clearAnImage = `
  import { AllocatorBuilder, DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, submitAndWait, vk } from 'vkstrap';
  const instance = new InstanceBuilder().setHeadless().enableValidationLayers().useDefaultDebugMessenger().build().unwrap();
  const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
  const device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
  const allocator = new AllocatorBuilder(device).build().unwrap();
  const usage = vk.ImageUsageFlags.COLOR_ATTACHMENT;
  const image = allocator.createImage({ format: vk.Format.R8G8B8A8_UNORM, width: 1, height: 1, usage }).unwrap();
  await submitAndWait(device, allocator.queue, (commands) => {
    const whole = { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 };
    const layout = vk.ImageLayout.TRANSFER_DST_OPTIMAL;
    image.transition(commands, 'copy-to');
    device.vk.cmdClearColorImage(commands, image.handle, layout, { float32: [1, 0, 1, 1] }, [whole]);
  });
  console.log(device.batching + ': ' + (await image.read()).join(' '));
  for (const each of [image, allocator, device, instance]) each.destroy();
`;

describe("the loop's memory", () => {
  let watching;
  let program;

  beforeAll(() => {
    const source = readFileSync(new URL('support/loop-pages.c', import.meta.url), 'utf8');
    const length = `-DLOOP_BYTES=${codeFor(process).length}`;
    watching = { LD_PRELOAD: compileC(source, join(scratch(), 'pages.so'), '-shared', '-fPIC', length) };
    program = bundleLoopProgram('loop-twice', cache);
  });

  test('is executable and not writable, as the kernel sees it', () => {
    const { address } = nativeLoop();
    const mappings = readFileSync('/proc/self/maps', 'utf8').matchAll(/^(\w+)-(\w+) (\S+)/gm);
    const ours = [...mappings].find(
      ([, start, end]) => BigInt(`0x${start}`) <= address && address < BigInt(`0x${end}`),
    );
    expect(ours[3]).toBe('r-xp');
  });

  test('is made once, and is never both on the way', async () => {
    const result = await run(process.execPath, [program], { env: watching });
    expect(result).toMatchObject({ status: 0, stdout: 'mmap rw-\nmprotect r-x\na loop\n' });
  });

  test('is given back if it may not be executed, and not asked for again', async () => {
    const result = await run(process.execPath, [program], { env: { ...watching, REFUSE: '1' } });
    expect(result).toMatchObject({ status: 0, stdout: 'mmap rw-\nmprotect r-x\nmunmap\nno loop\n' });
  });

  test.each([
    ['allowed', {}, 'inline'],
    ['refused', { REFUSE: '1' }, 'off'],
  ])('where it is %s, a device says what is in effect and draws', async (_, refusal, batching) => {
    // Validation stays on, and a messenger does not make a forced batch step aside.
    const env = { ...driverEnv('lavapipe'), ...watching, ...refusal, VKSTRAP_BATCH: 'inline' };
    const result = await runScript(clearAnImage, { env });
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(result.stdout).toContain(`\n${batching}: 255 0 255 255\n`);
  });

  test.each(['darwin x64', 'darwin arm64', 'android arm64', 'win32 arm64'])('is not asked for on %s', async (name) => {
    const result = await run(process.execPath, [program, ...name.split(' ')], { env: watching });
    expect(result).toMatchObject({ status: 0, stdout: 'no loop\n' });
  });
});
