/** Drivers and layers with one fault each, for the real loaders to find. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { driverEnv, driverFile } from './drivers.js';
import { compileC, scratch } from './processes.js';

const source = readFileSync(new URL('broken-part.c', import.meta.url), 'utf8');
const ELF_CLASS_OFFSET = 4;
const ELF_CLASS_32 = 1;

function library(fault, ...flags) {
  const path = join(scratch(), `lib${fault}.so`);
  if (fault === 'missing') return path;
  compileC(source, path, '-O0', '-shared', '-fPIC', `-DFAULT="${fault}"`, ...flags);
  if (fault === '32-bit') {
    const bytes = readFileSync(path);
    bytes[ELF_CLASS_OFFSET] = ELF_CLASS_32;
    writeFileSync(path, bytes);
  }
  return path;
}

/** Gives the path of its manifest. */
export function brokenDriver(fault) {
  const path = join(scratch(), `${fault}.json`);
  if (fault === 'truncated') {
    writeFileSync(path, '{ "file_format');
    return path;
  }
  const ICD = { library_path: library(fault), api_version: '1.0.0' };
  writeFileSync(path, JSON.stringify({ file_format_version: '1.0.0', ICD }));
  return path;
}

/** Installs layers named VK_LAYER_TEST_ and their fault, and gives the environment in which they are found. */
export function brokenLayers(kind, ...faults) {
  const home = scratch();
  const folder = join(home, `vulkan/${kind}_layer.d`);
  mkdirSync(folder, { recursive: true });
  for (const fault of faults) {
    const layer = {
      name: `VK_LAYER_TEST_${fault}`,
      type: 'GLOBAL',
      library_path: library(fault, '-DLAYER'),
      api_version: '1.4.0',
      implementation_version: '1',
      description: fault,
      functions: { vkGetInstanceProcAddr: 'layer_lookup', vkGetDeviceProcAddr: 'layer_device_lookup' },
      disable_environment: { DISABLE_TEST_LAYERS: '1' },
    };
    writeFileSync(join(folder, `${fault}.json`), JSON.stringify({ file_format_version: '1.0.0', layer }));
  }
  return kind === 'implicit' ? { XDG_DATA_HOME: home } : { VK_LAYER_PATH: folder };
}

export function withDrivers(...manifests) {
  return driverEnv({ manifest: manifests.join(':') });
}

export function besideLavapipe(...manifests) {
  return withDrivers(...manifests, driverFile('lavapipe'));
}
