import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';
import { root } from '../support/drivers.js';

/** The files of `npm test` whose outcome depends on the driver. */
const rerunFiles = [
  'test/builders/instance.test.ts',
  'test/builders/real-drivers.test.ts',
  'test/cli/examples.test.ts',
  'test/frame/loop.test.ts',
  'test/frame/measure.test.ts',
  'test/mistakes/correct-programs.test.ts',
  'test/resources/buffers.test.ts',
  'test/resources/images.test.ts',
  'test/resources/memory/allocator.test.ts',
  'test/validation/messenger.test.ts',
  'test/vk/calls.test.ts',
  'test/vk/compute.test.ts',
  'test/vk/kept-pointers.test.ts',
  'test/vk/memory.test.ts',
  'test/window/surface.test.ts',
];

/** The files that draw and dispatch, which run again with their commands batched. */
const batchedFiles = [
  'test/frame/loop.test.ts',
  'test/frame/measure.test.ts',
  'test/newer/batching.rerun.ts',
  'test/newer/descriptors.newer.ts',
  'test/newer/drawing.newer.ts',
  'test/newer/mesh-pipeline.newer.ts',
  'test/newer/ray-tracing.newer.ts',
  'test/pipelines/render-to.test.ts',
];

// Vitest would pass over a file that has moved.
const missing = [...rerunFiles, ...batchedFiles].filter((file) => !existsSync(join(root, file)));
if (missing.length > 0) throw new Error(`test/newer/vitest.config.ts names files that are gone: ${missing.join(', ')}`);

const { globalSetup, ...shared } = base.test;

const newer = {
  ...shared,
  name: 'newer',
  // Not `.test.ts`, so that `npm test` unpacks nothing.
  include: ['test/newer/**/*.newer.ts'],
};

const rerun = {
  ...shared,
  name: 'rerun',
  include: [...rerunFiles, 'test/newer/lavapipe-25.rerun.ts'],
  env: { ...shared.env, VKSTRAP_TEST_LAVAPIPE: '25' },
};

const batched = ['inline', 'thread'].map((mode) => ({
  ...rerun,
  name: mode,
  include: batchedFiles,
  setupFiles: [shared.setupFiles, 'test/newer/support/expect-batching.ts'].flat(),
  env: { ...rerun.env, VKSTRAP_BATCH: mode },
}));

export default defineConfig({
  test: {
    globalSetup: [globalSetup, 'test/newer/support/global-setup.ts'].flat(),
    maxWorkers: shared.maxWorkers,
    projects: [newer, rerun, ...batched].map((test) => ({ ...base, root, test })),
  },
});
