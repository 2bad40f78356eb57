/** Tracing a program on one GPU, and replaying it on another. 'awkward' is lavapipe behind the awkward GPU's layers. */
import { join } from 'node:path';
import { expect } from 'vitest';
import { replay, TraceLayer } from 'vkstrap';
import { awkward } from '../../../support/awkward/index.js';
import { useDriver } from '../../../support/drivers.js';
import { scratch } from '../../../support/scratch.js';
import { validatedDevice } from '../../../support/vulkan.js';

function driverOf(gpu) {
  return gpu === 'awkward' ? 'lavapipe' : gpu;
}

/** The device lives until the test ends, so that no replay can get the addresses that it had. */
export async function traceOn(gpu, program, features = {}, extensions = []) {
  const file = join(scratch(), 'memory.vktrace');
  const device = validatedDevice(
    driverOf(gpu),
    (selector) => selector.requireFeatures(features).addRequiredExtensions(extensions),
    (builder) => {
      builder.setHeadless().requireApiVersion(1, 3).addLayer(new TraceLayer({ file }));
      return gpu === 'awkward' ? awkward().addTo(builder) : builder;
    },
  );
  await program(device);
  return file;
}

/** Gives the Result. The options are the awkward GPU's, and `hooks` go next to the driver. */
export function replayOn(gpu, file, { hooks = {}, ...options } = {}) {
  const layers = [];
  const builder = { addLayer: (layer) => layers.push(layer) };
  if (gpu === 'awkward') awkward(options).addTo(builder);
  layers.push({ name: 'test', hooks });
  useDriver(driverOf(gpu));
  return replay(file, { validate: true, layers });
}

/** The GPU must write what it wrote in the traced run, at least `times` times. */
export async function expectSameResults(gpu, file, times, options = {}) {
  const report = (await replayOn(gpu, file, options)).unwrap();
  expect(report, report.notes.join('\n')).toMatchObject({ errors: 0, warnings: 0, readBacks: { differing: 0 } });
  expect(report.readBacks.compared).toBeGreaterThanOrEqual(times);
  return report;
}
