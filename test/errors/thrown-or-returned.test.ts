/** Provokes errors, and holds the way that each comes against the section of the manual that names it. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  allocateBufferMemory,
  allocateImageMemory,
  AllocatorBuilder,
  DeviceBuilder,
  DumpLayer,
  FrameLoop,
  InstanceBuilder,
  loadVulkan,
  PhysicalDeviceSelector,
  replay,
  TraceLayer,
  vk,
  VulkanError,
  WSIWindow,
} from 'vkstrap';
import { callFailed } from '../../src/vk/dispatch/failures.js';
import { scratch } from '../support/scratch.js';
import { bareDevice, validated, validatedDevice } from '../support/vulkan.js';

const sections = readFileSync('docs/errors.md', 'utf8').split(/^## /m);
const sectionOf = (heading) => sections.find((section) => section.startsWith(heading));
const headings = { mistake: 'Mistakes', returned: 'Failures', thrown: 'Where a failure is thrown' };

const unwritable = () => join(scratch(), 'no-such-folder', 'file');
const USAGE = vk.BufferUsageFlags.UNIFORM_BUFFER;

/** A device whose `command` throws `error`, as a driver or a lost host makes it. */
function failingDevice(command, error) {
  const fail = () => {
    throw error;
  };
  return bareDevice('null', (builder) => builder.addLayer({ name: 'failing', hooks: { [command]: fail } }));
}

const lostAt = (command) => failingDevice(command, new VulkanError('host_lost', 'the host has died'));
const fullAt = (command) => failingDevice(command, callFailed(command, vk.Result.ERROR_OUT_OF_DEVICE_MEMORY));

function withUnwritable(layer, variable, action) {
  vi.stubEnv('VKSTRAP_LAYERS', layer);
  vi.stubEnv(variable, unwritable());
  onTestFinished(() => vi.unstubAllEnvs());
  return action();
}

function replayText() {
  const file = join(scratch(), 'text.vktrace');
  writeFileSync(file, 'This is no trace. '.repeat(20));
  return replay(file);
}

function selectAfterDestroy() {
  const { instance } = validatedDevice();
  const selector = new PhysicalDeviceSelector(instance);
  instance.destroy();
  return selector.select();
}

function bufferOfFullGpu() {
  return new AllocatorBuilder(fullAt('allocateMemory')).build().unwrap().createBuffer({ size: 256, usage: USAGE });
}

function writeCompressedMipmaps() {
  const allocator = new AllocatorBuilder(validatedDevice()).build().unwrap();
  const options = { format: vk.Format.BC1_RGB_UNORM_BLOCK, width: 4, height: 4, mipLevels: 2 };
  const image = allocator.createImage({ ...options, usage: vk.ImageUsageFlags.SAMPLED }).unwrap();
  return image.write(new Uint8Array(8));
}

async function captureOfNoFrame() {
  const window = WSIWindow.create({ backend: 'headless' }).unwrap();
  onTestFinished(() => window.destroy());
  const instance = validated('lavapipe', (builder) => builder.forWindow(window));
  const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap();
  const loop = FrameLoop.create({ window, device: new DeviceBuilder(gpu).build().unwrap() }).unwrap();
  await Promise.all([loop.capture(), loop.run(() => undefined, { frames: 0 })]);
}

const absentHost = () => new InstanceBuilder().setHeadless().useHost({ command: [unwritable()] });

const cases = [
  ['invalid_argument', 'mistake', 'findMemoryType', () => validatedDevice().physicalDevice.findMemoryType('x')],
  ['object_destroyed', 'mistake', 'select', selectAfterDestroy],
  ['invalid_trace', 'returned', 'replay', replayText],
  ['host_lost', 'returned', 'build', () => absentHost().build()],
  [
    'host_lost',
    'returned',
    'allocateBufferMemory',
    () => allocateBufferMemory(lostAt('getBufferMemoryRequirements'), 1n, 0),
  ],
  [
    'host_lost',
    'returned',
    'allocateImageMemory',
    () => allocateImageMemory(lostAt('getImageMemoryRequirements'), 1n, 0),
  ],
  ['out_of_memory', 'returned', 'createBuffer', bufferOfFullGpu],
  ['file_unavailable', 'returned', 'replay', () => replay(unwritable())],
  [
    'file_unavailable',
    'returned',
    'loadVulkan with a dump',
    () => withUnwritable('dump', 'VKSTRAP_DUMP_FILE', loadVulkan),
  ],
  [
    'file_unavailable',
    'returned',
    'loadVulkan with a trace',
    () => withUnwritable('trace', 'VKSTRAP_TRACE_FILE', loadVulkan),
  ],
  ['file_unavailable', 'thrown', 'new DumpLayer', () => new DumpLayer({ file: unwritable() })],
  ['file_unavailable', 'thrown', 'new TraceLayer', () => new TraceLayer({ file: unwritable() })],
  ['no_surface_provided', 'returned', 'getPresentQueue', () => validatedDevice().getPresentQueue()],
  [
    'no_surface_provided',
    'thrown',
    'queueFamilySupportsPresent',
    () => validatedDevice().queueFamilySupportsPresent(0),
  ],
  ['command_unavailable', 'thrown', 'a raw command', () => bareDevice().vk.cmdTraceRaysKHR()],
  ['image_not_supported', 'thrown', 'image.write', writeCompressedMipmaps],
  ['capture_cancelled', 'thrown', 'capture', captureOfNoFrame],
];

async function outcomeOf(action) {
  try {
    const result = await action();
    return { isThrown: false, code: result.error?.code };
  } catch (error) {
    return { isThrown: true, code: error.code };
  }
}

test.each(cases)('%s (%s) from %s', async (code, way, _, action) => {
  expect(await outcomeOf(action)).toEqual({ isThrown: way !== 'returned', code });
  expect(sectionOf(headings[way])).toContain(`\`${code}\``);
});

test('the manual does not say that invalid_trace is thrown', () => {
  expect(sectionOf(headings.mistake) + sectionOf(headings.thrown)).not.toContain('invalid_trace');
});
