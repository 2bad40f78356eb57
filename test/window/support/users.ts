// The person at the desk, in two forms with the same methods.
import { spawn } from 'node:child_process';
import { until } from '../../support/desktop.js';
import { setXScale, xObserver } from './x-observer.js';

/** X key codes name places on the keyboard, whatever the layout. */
// prettier-ignore
export const xKeyCodes = {
  KeyQ: 24, KeyW: 25, KeyY: 29, KeyA: 38, KeyZ: 52, Digit1: 10, Digit0: 19, Minus: 20, Semicolon: 47, Backquote: 49,
  Backslash: 51, IntlBackslash: 94, Space: 65, Enter: 36, Tab: 23, Backspace: 22, Escape: 9, F1: 67, F12: 96,
  ArrowUp: 111, ArrowLeft: 113, Home: 110, Delete: 119, Numpad7: 79, NumpadEnter: 104, ShiftLeft: 50, ShiftRight: 62,
  ControlLeft: 37, ControlRight: 105, AltLeft: 64, AltRight: 108, MetaLeft: 133, ContextMenu: 135,
  AudioVolumeUp: 123, MediaPlayPause: 172,
};

/** Keys that change what the next one does are not among those that every test may press. */
const allKeyCodes = { ...xKeyCodes, CapsLock: 66, Equal: 21, KeyE: 26 };

/** Another program's use of the clipboard, through the command lines `copy` and `paste`. */
export function clipboardUser({ copy, paste, env }) {
  const start = ([command, ...args]) => spawn(command, args, { env: { ...process.env, ...env } });
  return {
    /** Gives a function that ends the program. */
    copy(_, text) {
      const owner = start(copy);
      owner.stdin.end(text);
      return () => owner.kill();
    },
    async paste(window) {
      const reader = start(paste);
      const chunks = [];
      let done = false;
      reader.stdout.on('data', (chunk) => chunks.push(chunk));
      reader.on('close', () => {
        done = true;
      });
      await until('the paste', async () => {
        // The window hands the text over only while it takes events.
        await window.call('waitEvents', 0);
        return done;
      });
      return Buffer.concat(chunks).toString();
    },
  };
}

function wheelButton(dx, dy) {
  if (dy !== 0) return dy > 0 ? 4 : 5;
  return dx < 0 ? 6 : 7;
}

/** Real input through the X server, for any backend whose windows end up there. */
export function xUser(desktop) {
  const ids = new WeakMap();
  const idOf = async (window) => {
    if (!ids.has(window)) ids.set(window, await desktop.findWindow(`^${window.title}$`));
    return ids.get(window);
  };
  const xdotool = (...args) => desktop.run('xdotool', ...args);
  const onWindow = async (command, window, ...args) => xdotool(command, await idOf(window), ...args);
  const xclip = ['xclip', '-selection', 'clipboard'];
  // xdotool reads a single digit as the key that types it.
  const keyCode = (code) => String(allKeyCodes[code]).padStart(2, '0');
  // The empty option clears those that were set before.
  const layout = (name, option = '') => desktop.run('setxkbmap', name, '-option', '', '-option', option);
  const observer = xObserver(desktop, idOf);

  return {
    idOf,
    ...observer,
    seeWidth: (window, width) =>
      window.until(`a width of ${width}`, async () => (await observer.readSize(window)).width === width),
    readPosition: async (window) => desktop.originOf(await idOf(window)),
    seeShown: (window, shown) => window.until(`shown: ${shown}`, () => observer.isShown(window) === shown),
    reset() {
      xdotool('mousemove', 1270, 1010);
      layout('us');
    },
    key: (_, action, code) => xdotool(`key${action}`, '--delay', 0, keyCode(code)),
    /** Holds a key until it repeats. */
    hold: (_, code) => xdotool('keydown', keyCode(code)),
    /** Presses a key that types `text` in the current layout. */
    type: (_, code, _text) => xdotool('key', '--delay', 0, keyCode(code)),
    layout,
    async point(window, x, y) {
      const origin = desktop.originOf(await idOf(window));
      xdotool('mousemove', origin.x + x, origin.y + y);
    },
    leave: () => xdotool('mousemove', 1270, 1010),
    nudge: (_, dx, dy) => xdotool('mousemove_relative', '--', dx, dy),
    button: (_, action, button) => xdotool(`mouse${action}`, button > 3 ? button + 4 : button),
    click: (_, times) => xdotool('click', '--repeat', times, '--delay', 1, 1),
    scroll: (_, dx, dy) => xdotool('click', '--delay', 0, wheelButton(dx, dy)),
    resize: (window, width, height) => onWindow('windowsize', window, width, height),
    focus: (window) => onWindow('windowactivate', window),
    minimize: (window) => onWindow('windowminimize', window),
    async maximize(window, maximized) {
      const change = `${maximized ? 'add' : 'remove'},maximized_vert,maximized_horz`;
      desktop.run('wmctrl', '-ir', await idOf(window), '-b', change);
    },
    switchWorkspace: (_, index) => desktop.run('wmctrl', '-s', index),
    /** Covers the screen for a moment. */
    damage: () => desktop.run('xrefresh', '-white'),
    rescale: (_, scale) => setXScale(desktop, scale),
    /** Has a window reserve the top of the screen, as a panel does. */
    async addPanel(window, height) {
      const strut = ['-f', '_NET_WM_STRUT', '32c', '-set', '_NET_WM_STRUT', `0,0,${height},0`];
      desktop.run('xprop', '-id', await idOf(window), ...strut);
    },
    close: async (window) => desktop.run('wmctrl', '-ic', await idOf(window)),
    readTitle: (window) => onWindow('getwindowname', window),
    ...clipboardUser({ copy: [...xclip, '-quiet'], paste: [...xclip, '-o'], env: desktop.env }),
  };
}

/** The same, and the devices too, through `inject()`. */
export function injectingUser() {
  const inject = (window, event) => window.call('inject', event);
  const key = (window, action, code) => inject(window, { type: 'key', action, code });
  const pad = (window, event) => inject(window, { type: 'gamepad', id: 7, ...event });
  return {
    reset() {},
    key,
    async hold(window, code) {
      await key(window, 'down', code);
      await key(window, 'down', code);
    },
    async type(window, code, text) {
      await key(window, 'down', code);
      await inject(window, { type: 'text', text });
      await key(window, 'up', code);
    },
    layout() {},
    async point(window, x, y) {
      await inject(window, { type: 'hover', hovered: true });
      await inject(window, { type: 'mouse', action: 'move', x, y });
    },
    leave: (window) => inject(window, { type: 'hover', hovered: false }),
    nudge: (window, dx, dy) => inject(window, { type: 'mouse', action: 'move', dx, dy }),
    button: (window, action, button) => inject(window, { type: 'mouse', action, button }),
    click: (window, times) =>
      window.run((window, _, times) => {
        for (let count = 0; count < times; count++) {
          for (const action of ['down', 'up']) window.inject({ type: 'mouse', action, button: 1 });
        }
      }, times),
    scroll: (window, dx, dy) => inject(window, { type: 'wheel', dx, dy }),
    resize: (window, width, height) => inject(window, { type: 'resize', width, height }),
    focus: (window) => inject(window, { type: 'focus', focused: true }),
    minimize: (window) => inject(window, { type: 'minimize', minimized: true }),
    maximize: (window, maximized) => inject(window, { type: 'maximize', maximized }),
    switchWorkspace: (window, index) => inject(window, { type: 'visibility', visible: index === 0 }),
    damage: (window) => inject(window, { type: 'redraw' }),
    rescale: (window, scale) => inject(window, { type: 'scale', scale }),
    compose: (window, text, before) => inject(window, { type: 'composition', text, cursor: before.length }),
    close: (window) => inject(window, { type: 'close' }),
    readTitle: (window) => window.call('getTitle'),
    copy: (window, text) => window.call('setClipboardText', text).then(() => () => {}),
    paste: (window) => window.call('getClipboardText'),

    touch: (window, action, id, x, y) => inject(window, { type: 'touch', action, id, x, y }),
    drop: (window, paths) => inject(window, { type: 'drop', paths }),
    plugGamepad: (window) => pad(window, { action: 'connect', name: 'Pad' }),
    unplugGamepad: (window) => pad(window, { action: 'disconnect' }),
    gamepadButton: (window, action, button) => pad(window, { action, button }),
    gamepadAxis: (window, axis, value) => pad(window, { action: 'axis', axis, value }),
    /** Queues text events that count from 0. */
    flood: (window, count) =>
      window.run((window, _, count) => {
        for (let index = 0; index < count; index++) window.inject({ type: 'text', text: String(index) });
      }, count),
  };
}
