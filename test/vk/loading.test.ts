import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { InstanceBuilder, loadSpirv, loadVulkan } from 'vkstrap';
import { installHint } from '../../src/vk/install-hints.js';
import { loaderNames } from '../../src/vk/library.js';
import { useDriver } from '../support/drivers.js';
import { scratch } from '../support/processes.js';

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

const shaders = readdirSync('examples/shaders').filter((name) => !name.endsWith('.spv'));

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
