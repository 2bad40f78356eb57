import { expect, test } from 'vitest';
import { besideLavapipe, brokenDriver, brokenLayers, withDrivers } from '../support/broken-parts.js';
import { cli, noDisplay, run } from '../support/processes.js';

const overlay = (fault) => ({ ...besideLavapipe(), ...brokenLayers('implicit', fault) });
const secondDriver = (fault) => besideLavapipe(brokenDriver(fault));

test.each([
  [
    'a dead GPU beside a good one',
    () => secondDriver('device'),
    0,
    /Dead GPU, cannot be used[^]*VKSTRAP_GPU=\d to use llvm/,
  ],
  ['a lone dead GPU', () => withDrivers(brokenDriver('device')), 1, /fail +drivers +GPU 0, Dead GPU[^]*vkCreateDevice/],
  [
    'a driver that hides the others',
    () => secondDriver('memory'),
    0,
    /because of the driver \S+memory.json[^]*ok +drivers/,
  ],
  ['a driver that crashes', () => secondDriver('crash'), 0, /crash in the driver \S+crash.json\n[^]*ok +drivers/],
  ['a missing library', () => secondDriver('missing'), 0, /warn[^]*libmissing.so: cannot open[^]*ok +drivers/],
  ['an overlay that crashes', () => overlay('crash'), 0, /crash in the layer VK_LAYER_TEST_crash[^]*ok +drivers/],
  ['an overlay that fails devices', () => overlay('device'), 1, /works without the layer VK_LAYER_TEST_device/],
])('doctor names %s', async (_, environment, status, text) => {
  const env = { ...noDisplay, ...environment() };
  expect(await run(process.execPath, [cli, 'doctor'], { env })).toMatchObject({
    status,
    stdout: expect.stringMatching(text),
  });
});
