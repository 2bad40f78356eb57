import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { copyFromMemory } from 'vkstrap';
import { startDesktop, until } from '../../support/desktop.js';
import { builtFile, portableExamples } from '../../support/examples/index.js';
import { expectCube } from '../../support/examples/pictures.js';
import { expectSamePixels, replayOn, traceExample, tracing } from '../../support/examples/replayed.js';
import { describeTriangle, TRIANGLE } from '../../support/pictures.js';
import { scratch, start } from '../../support/processes.js';

/** The words that those which draw nothing leave in a buffer. */
const results = {
  compute: Uint32Array.from({ length: 50_000 }, (_, index) => index * index),
  workers: Uint32Array.from({ length: 1024 }, (_, index) => index),
};
const mistaken = 'debug-callback';

/** A layer that keeps what each allocation holds when it is freed. All of lavapipe's memory can be mapped. */
function keeping(contents) {
  const sizes = new Map();
  const forDevice = ({ vk: table }) => ({
    allocateMemory(next, info) {
      const memory = next(info);
      sizes.set(memory, Number(info.allocationSize));
      return memory;
    },
    freeMemory(next, memory) {
      contents.push(Buffer.from(copyFromMemory(table, memory, 0, sizes.get(memory))));
      next(memory);
    },
  });
  return { name: 'keeping', forDevice };
}

test.each(portableExamples.filter((name) => name !== mistaken))('%s replays to the same outcome', async (name) => {
  const traced = await traceExample(name, 'lavapipe');
  const contents = [];
  const layers = results[name] && [keeping(contents)];
  const { report, picture } = await replayOn('lavapipe', traced.file, { pictured: Boolean(traced.picture), layers });
  expect(report).toMatchObject({ complete: true, errors: 0, warnings: 0, readBacks: { differing: 0 }, notes: [] });
  expect(report.calls).toBeGreaterThan(0);
  if (traced.picture || results[name]) expect(report.readBacks.compared).toBeGreaterThan(0);
  if (traced.picture) expectSamePixels(picture, traced.picture);
  if (results[name]) expect(contents.some((bytes) => bytes.includes(Buffer.from(results[name].buffer)))).toBe(true);
});

test(`${mistaken} replays to the same mistake, with and without the Khronos layer`, async () => {
  const { file } = await traceExample(mistaken, 'lavapipe');
  const validated = await replayOn('lavapipe', file);
  expect(validated.report.notes).toEqual([
    expect.stringMatching(/^Call \d+ \(vkQueueSubmit\): error VUID-vkQueueSubmit-fence-00063/),
  ]);
  const { report } = await replayOn('lavapipe', file, { validate: false });
  expect(report).toMatchObject({
    errors: 1,
    notes: [expect.stringMatching(/^Call \d+ \(vkQueueSubmit\): error vkstrap-/)],
  });
});

test('the cube from lavapipe replays on SwiftShader', async () => {
  const { file } = await traceExample('cube', 'lavapipe');
  const { report, picture } = await replayOn('swiftshader', file, { pictured: true });
  expect(report).toMatchObject({ errors: 0, warnings: 0, gpus: [expect.stringContaining('SwiftShader')] });
  expectCube(picture);
});

test('a program in a window that is resized replays off screen, to what the window showed', async () => {
  const desktop = await startDesktop();
  onTestFinished(() => desktop.stop());
  const file = join(scratch(), 'window.vktrace');
  const { done } = start(process.execPath, [builtFile('raw-triangle')], {
    env: { ...desktop.env, ...tracing(file, 'lavapipe') },
  });
  const id = await desktop.findWindow('^Triangle$');
  const triangleOf = (width) =>
    until(`a triangle in a window ${width} wide`, () =>
      [desktop.screenshot(id)].find((shown) => shown.width === width && describeTriangle(shown) === TRIANGLE),
    );
  const before = await triangleOf(800);
  desktop.run('xdotool', 'windowsize', id, 320, 200);
  const after = await triangleOf(320);
  desktop.run('wmctrl', '-i', '-c', id);
  expect(await done).toMatchObject({ status: 0, stderr: '' });

  const first = await replayOn('lavapipe', file, { pictured: true, frames: 1 });
  expectSamePixels(first.picture, before);
  const last = await replayOn('lavapipe', file, { pictured: true });
  expect(last.report).toMatchObject({ complete: true, errors: 0, warnings: 0 });
  expectSamePixels(last.picture, after);
});
