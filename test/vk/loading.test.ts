import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { createDeviceTable, createInstanceTable, InstanceBuilder, loadSpirv, loadVulkan } from 'vkstrap';
import { installHint, missingLibraryHint } from '../../src/vk/install-hints.js';
import { loaderNames } from '../../src/vk/library.js';
import { driverEnv, useDriver } from '../support/drivers.js';
import { run, runScript, scratch } from '../support/processes.js';
import { thrown } from '../support/vulkan.js';

afterEach(() => vi.unstubAllEnvs());

test('no loader is an error that says what to install', () => {
  vi.stubEnv('VKSTRAP_VULKAN_LIBRARY', '/nowhere/libvulkan.so');
  const { error } = new InstanceBuilder().build();
  expect(error.code).toBe('vulkan_unavailable');
  expect(error.message).toMatch(/\/nowhere\/libvulkan.so[^]*VKSTRAP_VULKAN_LIBRARY.*apt install libvulkan1/);
  expect(loadVulkan({ library: 'libm.so.6' }).error.reasons[0]).toContain('vkGetInstanceProcAddr');
});

test.each([true, false])('no driver is an error that says what to install (headless: %s)', (headless) => {
  useDriver({ manifest: '/nowhere/driver.json' });
  const { error } = new InstanceBuilder().setHeadless(headless).build();
  expect(error.code).toBe('vulkan_unavailable');
  expect(error.hint).toMatch(/VK_DRIVER_FILES is set.*mesa-vulkan-drivers/);
});

test('each system has its own names and advice', () => {
  expect(loaderNames('win32')).toEqual(['vulkan-1.dll']);
  const mac = loaderNames('darwin', '/sdk');
  expect(mac.indexOf('/sdk/lib/libvulkan.1.dylib')).toBeLessThan(mac.indexOf('/opt/homebrew/lib/libMoltenVK.dylib'));
  expect([installHint('loader', 'darwin'), installHint('loader', 'fedora')]).toEqual([
    expect.stringContaining('brew'),
    expect.stringContaining('dnf'),
  ]);
});

test('Homebrew, NixOS and Android get advice that fits them', () => {
  expect(installHint('validation', 'darwin')).toMatch(/VK_LAYER_PATH=.*DYLD_LIBRARY_PATH=/);
  expect(missingLibraryHint('darwin')).toContain('DYLD_LIBRARY_PATH=');
  expect(installHint('loader', 'nixos')).toMatch(/LD_LIBRARY_PATH.*vulkan-loader/);
  expect(loaderNames('android')).toEqual(['libvulkan.so']);
});

test('loadVulkan takes a path by itself', () => {
  expect(loadVulkan('/nowhere/libvulkan.so').error.reasons[0]).toContain('/nowhere/libvulkan.so');
  expect(loadVulkan('libvulkan.so.1').ok).toBe(true);
  expect(thrown(() => loadVulkan(3)).code).toBe('invalid_argument');
});

test('VKSTRAP_LAYERS reaches loadVulkan, and a builder only once', async () => {
  const env = { ...driverEnv('lavapipe'), VKSTRAP_LAYERS: 'dump', VKSTRAP_DUMP_FILTER: 'CreateInstance' };
  const source = `import { InstanceBuilder, loadVulkan } from 'vkstrap';
    loadVulkan().unwrap().createInstance({});
    new InstanceBuilder().setHeadless().build().unwrap();`;
  const { stderr } = await runScript(source, { env });
  expect(stderr.match(/^vkCreateInstance/gm)).toHaveLength(2);
});

test('VKSTRAP_LAYERS=checks checks the devices that loadVulkan makes', () => {
  useDriver('null');
  vi.stubEnv('VKSTRAP_LAYERS', 'checks');
  const vulkan = loadVulkan().unwrap();
  const instance = createInstanceTable(vulkan, vulkan.createInstance({}));
  const queueCreateInfos = [{ queueFamilyIndex: 0, queuePriorities: [1] }];
  const handle = instance.createDevice(instance.enumeratePhysicalDevices()[0], { queueCreateInfos });
  const device = createDeviceTable(instance, handle);
  expect(() => device.destroyFence(0x1234n)).toThrow('is not a VkFence that exists');
  device.destroyDevice();
  instance.destroyInstance();
});

test("VKSTRAP_LAYERS neither refuses a worker's handles nor lets it empty the dump", async () => {
  const file = join(scratch(), 'dump.txt');
  const env = { ...driverEnv('lavapipe'), VKSTRAP_LAYERS: 'checks,dump', VKSTRAP_DUMP_FILE: file };
  expect(await run(process.execPath, ['dist/examples/workers.js'], { env })).toMatchObject({ status: 0 });
  expect(readFileSync(file, 'utf8')).toMatch(/vkCreateInstance[^]*vkCmdFillBuffer/);
});

const shaders = readdirSync('examples/shaders')
  .filter((name) => name.endsWith('.spv'))
  .map((name) => name.slice(0, -'.spv'.length));

test.each(shaders)('%s compiles, and its SPIR-V ships', (name) => {
  const output = join(scratch(), 'out.spv');
  execFileSync('glslangValidator', ['-V', join('examples/shaders', name), '-o', output]);
  // The third word names the compiler's version.
  expect(loadSpirv(`examples/shaders/${name}.spv`).unwrap().subarray(3)).toEqual(
    loadSpirv(output).unwrap().subarray(3),
  );
});

test('loadSpirv takes either byte order, and says what is not SPIR-V', () => {
  const code = readFileSync('examples/shaders/triangle.frag.spv');
  expect(loadSpirv(Buffer.from(code).swap32()).unwrap()).toEqual(loadSpirv(code).unwrap());
  expect(loadSpirv('examples/shaders/triangle.frag').error.message).toMatch(
    /triangle.frag is not SPIR-V: it is text[^]*glslangValidator/,
  );
  expect(loadSpirv('nowhere.spv').error.code).toBe('file_unavailable');
  for (let length = 0; length < code.length; length++) {
    expect(loadSpirv(code.subarray(0, length)).error.code).toBe('invalid_spirv');
  }
});
