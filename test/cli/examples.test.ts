import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startDesktop, until } from '../support/desktop.js';
import { driverEnv, realDrivers } from '../support/drivers.js';
import { builtFile, examples, expectRight, headlessArguments } from '../support/examples/index.js';
import { portableExamples, runWithTsx, sourceOf } from '../support/examples/index.js';
import { describeTriangle, pixel, TRIANGLE } from '../support/pictures.js';
import { noDisplay, run, scratch, start } from '../support/processes.js';

let desktop;
beforeAll(async () => {
  desktop = await startDesktop();
});
afterAll(() => desktop?.stop());

test('every example is listed, imports only its packages, and the triangles are short', () => {
  const names = readdirSync('examples').flatMap((name) => (name.endsWith('.ts') ? name.slice(0, -3) : []));
  expect(names.sort()).toEqual(Object.keys(examples).sort());
  for (const name of names) {
    const imported = [...sourceOf(name).matchAll(/from '(?!vkstrap'|node:)(.+)'/g)].map(([, from]) => from);
    expect(imported, name).toEqual(examples[name].packages ?? []);
  }
  const lineCount = (name) => sourceOf(name).trimEnd().split('\n').length;
  expect(lineCount('triangle')).toBeLessThan(40);
  expect(lineCount('raw-triangle')).toBeLessThan(100);
});

test.each(portableExamples)('%s runs from its source with tsx, as the README says', async (name) => {
  const { outcome, cwd } = await runWithTsx(name, 'lavapipe');
  expectRight(name, outcome, cwd);
});

test('the ray query says what a GPU without it lacks', async () => {
  const { outcome } = await runWithTsx('ray-query', 'swiftshader');
  expect(outcome).toMatchObject({ status: 1, stdout: '' });
  expect(outcome.stderr).toMatch(/^This example needs a GPU with ray queries[^]*rayQuery/);
  expect(outcome.stderr).not.toMatch(/^ +at /m);
});

test('the raw triangle needs no shader compiler', async () => {
  const cwd = scratch();
  const env = { ...noDisplay, ...driverEnv('lavapipe'), PATH: cwd, VULKAN_SDK: undefined };
  expect(sourceOf('raw-triangle')).not.toContain('compileGlsl');
  expectRight('raw-triangle', await run(process.execPath, [builtFile('raw-triangle')], { cwd, env }), cwd);
});

const same = (a, b) => Buffer.compare(a.data, b.data) === 0;

/** The share of a row of pixels that is not background. */
function coverage(picture) {
  return (
    Array.from({ length: 200 }, (_, x) => pixel(picture, x / 200, 0.5)).filter((color) => Math.max(...color) > 60)
      .length / 200
  );
}

describe.each(realDrivers)('on %s, with checks and synchronisation validation', (driver) => {
  function launch(args, display, cwd = scratch()) {
    const env = {
      ...display,
      ...driverEnv(driver),
      VKSTRAP_LAYERS: 'checks',
    };
    return { ...start(process.execPath, args, { cwd, env }), cwd };
  }

  test.each(portableExamples)('%s runs with no display, and nothing is reported', async (name) => {
    const { done, cwd } = launch(headlessArguments(name), noDisplay);
    expectRight(name, await done, cwd);
  });

  async function inWindow(name, title, use) {
    const { done, output } = launch([builtFile(name)], desktop.env);
    const id = await desktop.findWindow(`^${title}$`);
    await use(id, () => desktop.screenshot(id), output);
    desktop.run('wmctrl', '-i', '-c', id);
    expect(await done).toMatchObject({ status: 0, stderr: '' });
  }

  test.each(['triangle', 'raw-triangle'])('the %s is in its window', (name) =>
    inWindow(name, 'Triangle', (_, look) => until('the triangle', () => describeTriangle(look()) === TRIANGLE)),
  );

  test('the particles move in their window', () =>
    inWindow('particles', 'Particles', async (_, look) => {
      const first = await until('the stars', () => [look()].find((picture) => coverage(picture) > 0.05));
      await until('them to move', () => !same(first, look()));
    }));

  test('the cube spins, holds still and turns under the mouse, and comes closer', () =>
    inWindow('cube', 'Cube', async (id, look) => {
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
