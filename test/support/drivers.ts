/** The drivers and the validation layer that tests and benchmarks run on, as environments for the loader. */
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unpackDebianPackages } from '../../tools/debian-packages.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const cache = join(root, '.cache');

/** Chromium ships SwiftShader, the null driver, a current loader and a current validation layer. */
export function chromiumLibrary(name: string): string {
  const path = join(process.env.VKSTRAP_TEST_CHROMIUM ?? '/usr/lib/chromium', name);
  if (!existsSync(path)) throw new Error(`${path} is missing. Install chromium-common, or set VKSTRAP_TEST_CHROMIUM.`);
  return path;
}

/** Test files run side by side, so a manifest appears whole or not at all. */
function manifest(name: string, content: object): string {
  const path = join(cache, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, JSON.stringify({ file_format_version: '1.0.1', ...content }));
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

function driverManifest(name: string, library: string): string {
  return manifest(`${name}.json`, { ICD: { library_path: library, api_version: '1.4.0' } });
}

function lavapipe(): string {
  const folder = '/usr/share/vulkan/icd.d';
  const name =
    existsSync(folder) && readdirSync(folder).find((file) => file.startsWith('lvp_icd') && !file.includes('686'));
  if (!name) throw new Error('lavapipe is missing. Install mesa-vulkan-drivers.');
  return join(folder, name);
}

/** Vulkan 1.4, with ray tracing, mesh shaders, shader objects and descriptor buffers. It is fetched at its first use. */
function lavapipe25(): string {
  const folder = unpackDebianPackages({ suite: 'bookworm-backports', packages: ['mesa-vulkan-drivers'] });
  return driverManifest('lavapipe-25', join(folder, 'usr/lib/x86_64-linux-gnu/libvulkan_lvp.so'));
}

function validationLayerFolder(): string {
  const named = (...names: string[]): object[] => names.map((name) => ({ name: `VK_EXT_${name}`, spec_version: '1' }));
  const layer = {
    name: 'VK_LAYER_KHRONOS_validation',
    type: 'GLOBAL',
    library_path: chromiumLibrary('libVkLayer_khronos_validation.so'),
    api_version: '1.4.0',
    implementation_version: '1',
    description: 'Khronos validation layer',
    device_extensions: named('debug_marker', 'tooling_info', 'validation_cache'),
    instance_extensions: named('debug_report', 'debug_utils', 'layer_settings', 'validation_features'),
  };
  return dirname(manifest('layers/validation.json', { layer }));
}

export type Driver = 'lavapipe' | 'lavapipe-25' | 'swiftshader' | 'null';

/** `npm run test:newer` runs some files of `npm test` again. There 'lavapipe' is version 25, and SwiftShader has had its turn. */
const rerunOnLavapipe25 = process.env.VKSTRAP_TEST_LAVAPIPE === '25';

export const realDrivers: readonly Driver[] = rerunOnLavapipe25 ? ['lavapipe'] : ['lavapipe', 'swiftshader'];

export function driverFile(driver: Driver): string {
  if (driver === 'lavapipe-25') return lavapipe25();
  if (driver === 'lavapipe') return rerunOnLavapipe25 ? lavapipe25() : lavapipe();
  return driverManifest(driver, chromiumLibrary(driver === 'null' ? 'libVkICD_mock_icd.so' : 'libvk_swiftshader.so'));
}

/** One driver, the current validation layer, and nothing that the machine would add by itself. */
export function driverEnv(driver: Driver | { manifest: string }): Record<string, string> {
  const file = typeof driver === 'string' ? driverFile(driver) : driver.manifest;
  return {
    VK_DRIVER_FILES: file,
    VK_ICD_FILENAMES: file,
    VK_LAYER_PATH: validationLayerFolder(),
    NODEVICE_SELECT: '1',
    VKSTRAP_GPU: '',
  };
}

/** The loader reads the environment anew for each instance. */
export function useDriver(driver: Driver | { manifest: string }): void {
  Object.assign(process.env, driverEnv(driver));
}
