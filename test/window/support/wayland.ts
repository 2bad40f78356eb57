// Wayland windows in weston, which is itself a window of the X desktop and takes its input from there.
import { join } from 'node:path';
import { expect } from 'vitest';
import { unpackDebianPackages } from '../../../tools/debian-packages.js';
import { until } from '../../support/desktop.js';
import { clipboardUser, xUser } from './users.js';

/** No client can ask where a window is, so each has a colour to be found by. These survive any colour space. */
const colours = [
  [1, 0, 1],
  [0, 1, 1],
  [1, 1, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Has a host of painting-host.ts draw in each window that it opens, and fails a test on a validation message. */
export function paintingWindows(host) {
  let opened = 0;
  return {
    ...host,
    async open(options) {
      const window = await host.open(options);
      window.colour = colours[opened % colours.length];
      opened++;
      await window.run((window, { paint }, colour) => paint(window, colour), window.colour);
      return window;
    },
    async destroyWindows() {
      await host.destroyWindows();
      expect(await host.run(({ problems }) => problems.splice(0))).toEqual([]);
    },
  };
}

/** The top left corner and the size of the area that has the colour, if any has. */
export function findColour({ width, data }, colour) {
  const rgba = Buffer.from([...colour.map((part) => part * 255), 255]);
  const wanted = rgba.readUInt32LE();
  const pixels = new Uint32Array(data.buffer);
  const first = pixels.indexOf(wanted);
  if (first < 0) return undefined;
  // The cursor may hide a corner, so the sides come from all rows.
  let left = width;
  let right = 0;
  for (let index = first; index < pixels.length; index++) {
    if (pixels[index] !== wanted) continue;
    left = Math.min(left, index % width);
    right = Math.max(right, index % width);
  }
  const top = Math.floor(first / width);
  const bottom = Math.floor(pixels.lastIndexOf(wanted) / width);
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** The pixels of a square around a point, as text. */
function squareAround({ width, data }, { x, y }) {
  const REACH = 20;
  const rows = [];
  for (let row = y - REACH; row < y + REACH; row++) {
    const middle = row * width + x;
    rows.push(data.subarray((middle - REACH) * 4, (middle + REACH) * 4).join());
  }
  return rows.join();
}

function waylandClipboard(env) {
  const programs = join(unpackDebianPackages({ suite: 'bookworm', packages: ['wl-clipboard'] }), 'usr/bin');
  const copy = [join(programs, 'wl-copy'), '--foreground', '--type', 'text/plain;charset=utf-8'];
  const paste = [join(programs, 'wl-paste'), '--no-newline'];
  return clipboardUser({ copy, paste, env });
}

/** Real input through the compositor. `env` is that of its clients. */
export async function westonUser(desktop, env) {
  const atDesk = xUser(desktop);
  const xdotool = (...args) => desktop.run('xdotool', ...args);
  const weston = await desktop.findWeston();
  xdotool('windowactivate', '--sync', weston);
  const origin = desktop.originOf(weston);

  async function lookFor(window) {
    await window.call('waitEvents', 0);
    return findColour(desktop.screenshot(weston), window.colour);
  }

  function seeWidth(window, width) {
    return until('the window at its size', async () => (await lookFor(window))?.width === width);
  }

  /** Goes to the panel: weston tells no client when the pointer leaves weston itself. */
  const leave = () => xdotool('mousemove', origin.x + 500, origin.y + 5);
  let wasLocked = false;

  function reset() {
    atDesk.reset();
    leave();
    wasLocked = false;
  }

  async function point(window, x, y) {
    // X's pointer and Wayland's part during a lock, and meet again when X's enters weston.
    if (wasLocked) reset();
    const corner = await until('the window to show', () => lookFor(window));
    xdotool('mousemove', origin.x + corner.x + x, origin.y + corner.y + y);
  }

  return {
    reset,
    key: atDesk.key,
    hold: atDesk.hold,
    type: atDesk.type,
    layout: atDesk.layout,
    leave,
    nudge: atDesk.nudge,
    button: atDesk.button,
    click: atDesk.click,
    scroll: atDesk.scroll,
    ...waylandClipboard(env),
    point,
    /** weston locks the pointer only after a click. Gives the direction in which X's has more room inside weston. */
    async allowCapture(window) {
      const { x } = await lookFor(window);
      xdotool('click', '--delay', 0, 1);
      wasLocked = true;
      await window.next({ type: 'mouse', action: 'up' });
      return x < 480 ? 1 : -1;
    },
    /** Drags the bottom right corner with Super and the right button. */
    async resize(window, width, height) {
      const size = await window.call('getSize');
      // weston places windows at random, so the corner may be off the screen. Super and the left button move it.
      await point(window, 50, 50);
      xdotool('keydown', 'Super_L', 'mousedown', 1, 'mousemove', origin.x + 150, origin.y + 150);
      xdotool('mouseup', 1, 'keyup', 'Super_L');
      await until('the window to move', async () => (await lookFor(window))?.x === 100);
      // A drag starts from the size that the compositor has been shown.
      await seeWidth(window, size.width);
      await point(window, size.width - 10, size.height - 10);
      xdotool('keydown', 'Super_L', 'mousedown', 3);
      xdotool('mousemove_relative', '--', width - size.width, height - size.height);
      xdotool('mouseup', 3, 'keyup', 'Super_L');
    },
    seeWidth,
    readSize: (window) => until('the window to show', () => lookFor(window)),
    seeShown: (window, shown) => until(`shown: ${shown}`, async () => Boolean(await lookFor(window)) === shown),
    /** weston draws the cursor into its own window. */
    readCursor() {
      const [, x, y] = /x:(\d+) y:(\d+)/.exec(xdotool('getmouselocation')).map(Number);
      const pointer = { x: x - origin.x, y: y - origin.y };
      const screen = desktop.screenshot(weston);
      const area = findColour(screen, [1, 0, 0]);
      const red = area && { width: area.width, hotX: pointer.x - area.x, hotY: pointer.y - area.y };
      return { look: squareAround(screen, pointer), red };
    },
    /** From the requests that libwayland prints under WAYLAND_DEBUG. */
    async readAppId(window) {
      await until('the window to show', () => lookFor(window));
      return [...window.host.readErrors().matchAll(/set_app_id\("(.*)"\)/g)].at(-1)?.[1];
    },
    /** Unlike the others, this does not have the window take its events, which would send its requests. */
    seeGoneAtOnce: (window) => until('the window to go', () => !findColour(desktop.screenshot(weston), window.colour)),
    seeMinimized: (window) => until('the window to go', async () => !(await lookFor(window))),
  };
}
