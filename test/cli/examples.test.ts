import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startDesktop, until } from '../support/desktop.js';
import { driverEnv, realDrivers, root } from '../support/drivers.js';
import { describeTriangle, pixel, readPng, TRIANGLE } from '../support/pictures.js';
import { noDisplay, scratch, start } from '../support/processes.js';

let desktop;
beforeAll(async () => {
  desktop = await startDesktop();
});
afterAll(() => desktop?.stop());

const printed = {
  compute: /^50000 of 50000 squares are right/,
  cube: /writing cube.png/,
  'custom-layer': /^3 blocks of 3 MiB/,
  'debug-callback': /^error from vkQueueSubmit about "frame fence" on line \d+: VUID-vkQueueSubmit-fence-00063\n$/,
  input: /"text":"hello"/,
  'system-info': /✓ VK_EXT_debug_utils[^]*would not do:[^]*transfer/i,
  triangle: /writing triangle.png/,
  workers: /^1024 of 1024 words are right/,
};

test('every example is listed here, imports only the package, and the triangle is short', () => {
  const names = readdirSync('examples').flatMap((name) => (name.endsWith('.ts') ? name.slice(0, -3) : []));
  expect(names.sort()).toEqual(Object.keys(printed).sort());
  const source = (name) => readFileSync(`examples/${name}.ts`, 'utf8');
  expect(names.filter((name) => /from '(?!vkstrap'|node:)/.test(source(name)))).toEqual([]);
  expect(source('triangle').split('\n').length).toBeLessThan(100);
});

/** The share of a row of pixels that is not background. */
function coverage(picture) {
  return (
    Array.from({ length: 200 }, (_, x) => pixel(picture, x / 200, 0.5)).filter((color) => Math.max(...color) > 60)
      .length / 200
  );
}

describe.each(realDrivers)('on %s, with checks and synchronisation validation', (driver) => {
  function launch(name, display, cwd = scratch()) {
    const env = {
      ...display,
      ...driverEnv(driver),
      VKSTRAP_LAYERS: 'checks',
    };
    return { ...start(process.execPath, [join(root, `dist/examples/${name}.js`)], { cwd, env }), cwd };
  }

  test.each(Object.keys(printed))('%s runs with no display, and nothing is reported', async (name) => {
    const { done, cwd } = launch(name, noDisplay);
    expect(await done).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(printed[name]) });
    if (name === 'triangle') expect(describeTriangle(readPng(join(cwd, 'triangle.png')))).toBe(TRIANGLE);
    if (name !== 'cube') return;
    const picture = readPng(join(cwd, 'cube.png'));
    // Both colours of the texture on the lit face, which the faces behind it would cover without the depth test.
    const face = Array.from({ length: 30 }, (_, step) => pixel(picture, 0.5 + step / 200, 0.55));
    expect([
      picture.width,
      face.some(([r, , b]) => r > 180 && b < 60),
      face.some(([r, , b]) => b > 180 && r < 80),
    ]).toEqual([800, true, true]);
    expect([face.every((color) => Math.max(...color) > 180), Math.max(...pixel(picture, 0.05, 0.05)) < 60]).toEqual([
      true,
      true,
    ]);
  });

  async function inWindow(name, title, use) {
    const { done, output } = launch(name, desktop.env);
    const id = await desktop.findWindow(`^${title}$`);
    await use(id, () => desktop.screenshot(id), output);
    desktop.run('wmctrl', '-i', '-c', id);
    expect(await done).toMatchObject({ status: 0, stderr: '' });
  }

  test('the triangle is in its window', () =>
    inWindow('triangle', 'Triangle', (_, look) => until('the triangle', () => describeTriangle(look()) === TRIANGLE)));

  test('the cube spins, holds still and turns under the mouse, and comes closer', () =>
    inWindow('cube', 'Cube', async (id, look) => {
      const same = (a, b) => Buffer.compare(a.data, b.data) === 0;
      const first = await until('the cube', () => [look()].find((picture) => coverage(picture) > 0.3));
      await until('it to spin', () => !same(first, look()));
      desktop.run('xdotool', 'mousemove', '--window', id, 100, 100, 'mousedown', 1);
      let last = first;
      await until('it to hold still', async () => {
        await new Promise((resolve) => setTimeout(resolve, 300));
        const previous = last;
        last = look();
        return same(previous, last);
      });
      desktop.run('xdotool', 'mousemove', '--window', id, 160, 130);
      await until('it to turn', () => !same(last, look()));
      desktop.run('xdotool', 'mouseup', 1, 'click', '--repeat', 6, '--delay', 1, 4);
      await until('it to fill the window', () => coverage(look()) > 0.7);
    }));

  test('the input example prints keys, and follows the mouse', () =>
    inWindow('input', 'Input', async (id, look, output) => {
      await until('the focus', () => output.stdout.includes('"focused":true'));
      desktop.run('xdotool', 'mousemove', '--window', id, 639, 0, 'key', 'a');
      await until(
        'a red window',
        () => pixel(look(), 0.5, 0.5).join() === '255,0,0' && output.stdout.includes('key down KeyA'),
      );
    }));
});
