import { relative } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { until } from '../support/desktop.js';
import { driverEnv } from '../support/drivers.js';
import { endingProgram, endings } from '../support/endings.js';
import { pixel, watchTriangleResize } from '../support/pictures.js';
import { bundle } from '../window/support/remote.js';
import { project, startNode, startWineDesktop } from './support/wine.js';

let desktop;
beforeAll(async () => {
  desktop = await startWineDesktop();
});
afterAll(() => desktop?.stop());

/** Wine hands Vulkan calls to the host's loader, so the host's validation layer sees them, and prints to our file. */
const node = (...args) =>
  startNode(args, {
    ...desktop.env,
    ...driverEnv('lavapipe'),
    VK_INSTANCE_LAYERS: 'VK_LAYER_KHRONOS_validation',
    VKSTRAP_LAYERS: 'checks',
  });

function program(name, ...args) {
  const { file, remove } = bundle(`test/windows/support/${name}.ts`, project);
  onTestFinished(remove);
  return node(relative(project, file), ...args);
}

async function expectClean(done, pattern) {
  const { status, output } = await done;
  expect({ status, output }).toEqual({ status: 0, output: expect.stringMatching(pattern) });
  expect(output).not.toMatch(/Validation (Error|Warning)|VUID-/);
}

test('the validation layer is active beneath Wine', async () => {
  expect((await program('mistake')).output).toMatch(/Validation Error.*VUID-vkQueueSubmit-fence-00063/);
});

test("the debug messenger hears the layer's message", async () => {
  expect(await program('mistake', 'listen')).toEqual({
    status: 0,
    output: expect.stringContaining('heard VUID-vkQueueSubmit-fence-00063 in vkQueueSubmit'),
  });
});

test('the triangle shows on win32 by default, and follows a resize', async () => {
  const done = node('dist/cli.js', 'triangle');
  await watchTriangleResize(desktop, 'vkstrap triangle');
  await expectClean(done, /Drawing on llvmpipe.*win32/);
});

test('the compute example is right', () =>
  expectClean(node('dist/examples/compute.js'), /50000 of 50000 squares are right/));

const throughHost = ['--import', 'data:text/javascript,process.env.VKSTRAP_HOST=`local`'];

test('the compute example is right through a local host', () =>
  expectClean(node(...throughHost, 'dist/examples/compute.js'), /50000 of 50000 squares are right/));

test("Wine refuses a local host the program's window, and the error says so", async () => {
  expect(await node(...throughHost, 'dist/cli.js', 'triangle')).toEqual({
    status: 1,
    output: expect.stringMatching(/vkCreateWin32SurfaceKHR.*failed_create_surface[^]*a window of another process/),
  });
});

test('doctor finds a driver and a window', () =>
  expectClean(
    node('dist/cli.js', 'doctor'),
    /ok +drivers[^]*ok +win32 +a display of 1280x1024[^]*ok +display .*win32/,
  ));

test('a window that was made elsewhere is drawn on', async () => {
  const done = program('foreign-window');
  const id = await desktop.findWindow('^foreign$');
  await until('a yellow window', () => pixel(desktop.screenshot(id), 0.9, 0.9).join() === '255,255,0');
  desktop.run('xdotool', 'windowactivate', '--sync', id, 'key', 'a');
  await expectClean(done, /^$/);
});

test.each(['process.exit', 'an uncaught exception'])('%s ends the process during a wait', async (ending) => {
  const { status, says = '' } = endings[ending];
  const ended = await node('--input-type=module', '--eval', endingProgram('a wait for a queue', ending));
  expect(ended).toEqual({ status, output: expect.stringContaining(`listener ${status}\n${says && `Error: ${says}`}`) });
});

test('windows that are never destroyed let a worker and the process end', () => {
  const open = `import('vkstrap').then(({ WSIWindow }) => console.log(WSIWindow.create().unwrap().backend))`;
  const source = `${open}.then(() => new worker_threads.Worker(${JSON.stringify(open)}, { eval: true }))`;
  return expectClean(node('--eval', source), /^win32\nwin32\n$/);
});
