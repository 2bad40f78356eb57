import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { realDrivers } from '../support/drivers.js';
import { captureNext, loopOn, MAGENTA } from '../support/loops.js';
import { pixel } from '../support/pictures.js';

test.each(realDrivers)('recreateSwapchain gives the next frame a new swapchain, once, on %s', async (driver) => {
  const { loop, draw } = loopOn(driver);
  await loop.run(draw, { frames: 2 });
  const first = loop.swapchain;
  loop.recreateSwapchain();
  expect(pixel(await captureNext(loop, draw), 0, 0)).toEqual(MAGENTA);
  const second = loop.swapchain;
  expect(second).not.toBe(first);
  await loop.run(draw, { frames: 2 });
  expect(loop.swapchain).toBe(second);
});

test('toPng gives a picture that another decoder reads back', async () => {
  const { loop, draw } = loopOn('lavapipe');
  const capture = await captureNext(loop, draw);
  const picture = PNG.sync.read(Buffer.from(await capture.toPng()));
  expect(picture).toMatchObject({ width: 64, height: 48 });
  expect(pixel(picture, 0.5, 0.5)).toEqual(MAGENTA);
  expect(picture.data.equals(capture.data)).toBe(true);
});
