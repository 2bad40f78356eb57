// The app goes on while Windows keeps its window in a loop. Each answer of the host has come through a socket.
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { until } from '../support/desktop.js';
import { driverEnv } from '../support/drivers.js';
import { focusedWindow, startHost } from '../window/support/remote.js';
import { project, startWineDesktop, unmanagedNode } from './support/wine.js';

const content = { x: 200, y: 200, width: 320, height: 240 };
const titleBar = [content.x + 100, content.y - 10];
const rightBorder = [content.x + content.width + 1, content.y + 100];
/** A second press in the same place could be a double click, which starts no drag. */
const rightBorderLower = [content.x + content.width + 1, content.y + 150];
const closeButton = [content.x + content.width - 8, content.y - 10];

/** Each is a virtual key and a scan code. */
const alt = [0x12, 0x38];
const space = [0x20, 0x39];
const escape = [0x1b, 1];

let desktop;
let host;
let window;
beforeAll(async () => {
  desktop = await startWineDesktop();
  host = await startHost({
    env: { ...desktop.env, ...driverEnv('lavapipe'), VK_INSTANCE_LAYERS: 'VK_LAYER_KHRONOS_validation' },
    command: unmanagedNode(desktop.env),
    entry: 'test/windows/support/drawing-host.ts',
    folder: project,
  });
  window = await focusedWindow(host, content);
  await window.run((window, { draw }) => draw(window));
});
afterEach(() => desktop.run('xdotool', 'mouseup', 1));
afterAll(async () => {
  await host?.stop();
  desktop?.stop();
});

const progress = () => host.run(({ progress }) => progress);
const isInSystemLoop = () => window.run((window, { isInSystemLoop }) => isInSystemLoop(window));
const loopEnds = () => until("the end of Windows' loop", async () => !(await isInSystemLoop()));
const moveBy = (dx, dy) => desktop.run('xdotool', 'mousemove_relative', '--', dx, dy);

/** Through Windows' input queue, since the window manager keeps Alt+Space for itself. */
async function sendKeys(action, ...keys) {
  const flags = action === 'up' ? 2 : 0;
  for (const key of keys) await host.run(({ sendKey }, ...args) => sendKey(...args, 0), ...key, flags);
}

async function hold([x, y]) {
  await window.call('setPosition', content.x, content.y);
  await window.call('setSize', content.width, content.height);
  desktop.run('xdotool', 'mousemove', x, y, 'mousedown', 1);
  await until("Windows' loop", isInSystemLoop);
}

async function letGo() {
  desktop.run('xdotool', 'mouseup', 1);
  await loopEnds();
}

async function expectAppGoesOn() {
  const before = await progress();
  await until('frames and timers', async () => {
    const { frames, ticks } = await progress();
    return frames > before.frames + 5 && ticks > before.ticks + 5;
  });
  await window.call('setTitle', 'A request is carried out too');
  expect(await isInSystemLoop()).toBe(true);
  expect((await progress()).messages).toEqual([]);
}

test('through a move', async () => {
  await hold(titleBar);
  moveBy(40, 30);
  await until('the new place', async () => (await window.call('getPosition')).x === content.x + 40);
  await expectAppGoesOn();
  await letGo();
});

test('through a resize, with frames of the new size', async () => {
  await hold(rightBorder);
  moveBy(60, 0);
  await until('a wider frame', async () => (await progress()).drawnWidth === content.width + 60);
  await expectAppGoesOn();
  await letGo();
});

test('through a resize that ends at the maximum size', async () => {
  await window.call('setMaximumSize', content.width + 20, content.height);
  await hold(rightBorderLower);
  moveBy(60, 0);
  await until('a wider window', async () => (await window.call('getSize')).width > content.width);
  await letGo();
  const { width } = await window.call('getSize');
  // Wine stops one pixel short.
  expect([19, 20]).toContain(width - content.width);
});

test('while a button of the caption is held', async () => {
  await hold(closeButton);
  await expectAppGoesOn();
  moveBy(-100, 100);
  await letGo();
});

test('while the system menu is open, which leaves no key held', async () => {
  await sendKeys('down', alt, space);
  await until('the menu', isInSystemLoop);
  await sendKeys('up', space, alt);
  await expectAppGoesOn();
  for (const action of ['down', 'up', 'down', 'up']) await sendKeys(action, escape);
  await loopEnds();
  expect([await window.call('getKeyState', 'AltLeft'), await window.call('getKeyState', 'Space')]).toEqual([
    false,
    false,
  ]);
});

test('and can exit in the middle of a drag', async () => {
  await hold(titleBar);
  await host.run(() => {
    setTimeout(() => process.exit(7), 100);
  });
  expect(await host.exit).toEqual([7, null]);
});
