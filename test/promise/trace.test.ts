import { join } from 'node:path';
import { expect, test } from 'vitest';
import { realDrivers, root } from '../support/drivers.js';
import { replayOn } from '../support/examples/replayed.js';
import { pixel } from '../support/pictures.js';

const file = join(root, 'test/released/version-1.vktrace');

/** From the top left, in rows. */
function quarters(picture) {
  return [0.25, 0.75].flatMap((y) => [0.25, 0.75].map((x) => pixel(picture, x, y).join()));
}

test.each(realDrivers)('a trace of version 1 replays to its pixels on %s', async (driver) => {
  const first = await replayOn(driver, file, { pictured: true, frames: 1 });
  expect(quarters(first.picture)).toEqual(['255,0,0', '0,255,0', '0,0,255', '255,255,0']);
  const { report, picture } = await replayOn(driver, file, { pictured: true });
  expect(quarters(picture)).toEqual(['0,255,0', '255,0,0', '255,255,0', '0,0,255']);
  expect(report).toMatchObject({ complete: true, frames: 2, errors: 0, warnings: 0, readBacks: { differing: 0 } });
  expect(report.readBacks.compared).toBeGreaterThan(0);
});
