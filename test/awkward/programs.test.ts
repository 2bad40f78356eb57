import { beforeAll, expect, test } from 'vitest';
import { DumpLayer } from 'vkstrap';
import { awkward, awkwardFlags } from '../support/awkward/index.js';
import { driverEnv, realDrivers } from '../support/drivers.js';
import { expectRight, headlessArguments, portableExamples } from '../support/examples/index.js';
import { captureNext, loopOn, MAGENTA } from '../support/loops.js';
import { pixel } from '../support/pictures.js';
import { noDisplay, run, scratch } from '../support/processes.js';

test.each(realDrivers)('on %s, the loop resizes with reused images that come out of order', async (driver) => {
  const lines = [];
  const output = { write: (line) => lines.push(line) };
  const dump = new DumpLayer({ output, addresses: false, filter: /GetSwapchainImages/ });
  const { addTo } = awkward();
  const { window, loop, draw } = loopOn(driver, { instance: (builder) => addTo(builder.addLayer(dump)) });
  const frames = [];
  function drawAndResize(frame) {
    frames.push({ image: frame.image, index: frame.imageIndex, width: frame.extent.width });
    if (frames.length === 6) window.setSize(80, 80);
    draw(frame);
  }
  await loop.run(drawAndResize, { frames: 14 });
  const picture = await captureNext(loop, draw);
  expect([picture.width, pixel(picture, 0.5, 0.5)]).toEqual([80, MAGENTA]);

  expect(frames[0].index).toBeGreaterThan(0);
  const imagesBefore = frames.filter(({ width }) => width === 64).map(({ image }) => image);
  expect(frames.some(({ image, width }) => width === 80 && imagesBefore.includes(image))).toBe(true);
  // The dump numbers the images of the second swapchain as new objects.
  expect(new Set(lines.filter((line) => line.includes('-> [Image#'))).size).toBe(2);
});

let flags;
beforeAll(() => {
  flags = awkwardFlags();
});

test.each(portableExamples)('the %s example runs unchanged', async (name) => {
  const cwd = scratch();
  const AWKWARD_OPTIONS = JSON.stringify({ reuseHandles: name !== 'workers' });
  const env = { ...noDisplay, ...driverEnv('lavapipe'), VKSTRAP_LAYERS: 'checks', AWKWARD_OPTIONS };
  expectRight(name, await run(process.execPath, [...flags, ...headlessArguments(name)], { cwd, env }), cwd);
});
