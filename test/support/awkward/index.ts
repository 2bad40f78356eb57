/** The awkward GPU in tests. A broken rule fails the test, even if its error was caught. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { cache } from '../drivers.js';
import { validatedDevice } from '../vulkan.js';
import { awkwardGpu } from './layers.js';

export { ALIGNMENT } from './binding.js';
export { ATOM, GRANULARITY, TYPE } from './gpu.js';
export { STALE_BYTE } from './memory.js';

/** Takes the options of `awkwardGpu`. A test that breaks a rule on purpose takes it out of `violations`. */
export function awkward(options = {}) {
  const gpu = awkwardGpu(options);
  onTestFinished(() => {
    expect(gpu.violations).toEqual([]);
  });
  return gpu;
}

/** A device of the awkward GPU, under the Khronos layer. With `checks: false`, a broken rule gets as far as the GPU. */
export function awkwardDevice({ checks = true, ...options } = {}, select = undefined) {
  const gpu = awkward(options);
  const device = validatedDevice('lavapipe', select, (builder) =>
    gpu.addTo(builder.setHeadless().requireApiVersion(1, 3).enableChecks(checks)),
  );
  return { ...gpu, device };
}

/** Builds the preload, and gives Node's flags for it. AWKWARD_OPTIONS in the child's environment has the options, as JSON. */
export function awkwardFlags() {
  // Inside the package, so that 'vkstrap' is the build that the program imports too.
  const outfile = join(cache, `awkward/preload-${process.env.VITEST_POOL_ID}.mjs`);
  const entryPoints = [join(import.meta.dirname, 'preload.ts')];
  buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', external: ['vkstrap'] });
  return ['--import', pathToFileURL(outfile).href];
}
