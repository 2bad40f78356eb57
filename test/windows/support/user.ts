import { constants as c } from '../../../src/window/backends/win32/abi.js';
import { buttonMasks } from '../../../src/window/backends/win32/gamepads.js';
import { until } from '../../support/desktop.js';
import { startHost } from '../../window/support/remote.js';
import { xKeyCodes, xUser } from '../../window/support/users.js';
import { project, setWineScale, startWineDesktop, windowsNode } from './wine.js';

export const words = (low, high) => ((high << 16) | (low & 0xffff)) >>> 0;

/** Sends a message to the window's procedure, and gives the result. */
export const send = (window, message, wParam = 0, lParam = 0) =>
  window.run((window, { send }, ...args) => send(window.nativeHandles.hwnd, ...args), message, wParam, lParam);

/** Has the stand-in input method hold a text, and tells the window what changed. */
export async function compose(window, changes, text, caret) {
  await window.run((_, { devices }, ...args) => devices.func('void SetComposition(str16, int)')(...args), text, caret);
  await send(window, c.WM_IME_COMPOSITION, 0, changes);
}

/** What X cannot carry to Wine: as messages, and through the stand-in DLL. */
function devices() {
  const pad = Buffer.alloc(12);
  const setPad = (window, bytes) =>
    window.run(
      (_, { devices }, bytes) => devices.func('void SetPad(void *)')(bytes && Buffer.from(bytes)),
      bytes && [...bytes],
    );
  return {
    async touch(window, action, id, x, y) {
      const origin = await window.call('getPosition');
      const message = { down: c.WM_POINTERDOWN, move: c.WM_POINTERUPDATE, up: c.WM_POINTERUP }[action];
      await send(window, message, id, words(origin.x + x, origin.y + y));
    },
    drop: (window, paths) =>
      window.run(
        (window, { post, global }, message, paths) => {
          // DROPFILES: where the names start, a point, and that they are wide.
          const header = Buffer.from(Int32Array.of(20, 0, 0, 0, 1).buffer);
          post(
            window.nativeHandles.hwnd,
            message,
            global(Buffer.concat([header, Buffer.from(`${paths.join('\0')}\0\0`, 'utf16le')])),
            0,
          );
        },
        c.WM_DROPFILES,
        paths,
      ),
    flood: (window, count) =>
      window.run(
        (window, { devices }, count) => devices.func('void Flood(void *, uint)')(window.nativeHandles.hwnd, count),
        count,
      ),
    compose: (window, text, before) => compose(window, c.GCS_COMPSTR, text, before.length),
    switchWorkspace: (window, index) =>
      window.run((_, { devices }, index) => devices.func('void SetCloaked(uint)')(index), index),
    plugGamepad: (window) => setPad(window, pad.fill(0)),
    unplugGamepad: (window) => setPad(window, null),
    gamepadButton(window, action, name) {
      pad.writeUInt16LE((pad.readUInt16LE() & ~buttonMasks[name]) | (action === 'down' ? buttonMasks[name] : 0));
      return setPad(window, pad);
    },
    gamepadAxis(window, name, value) {
      const stick = ['leftX', 'leftY', 'rightX', 'rightY'].indexOf(name);
      const upwards = name.endsWith('Y') ? -value : value;
      if (stick < 0) pad[name === 'leftTrigger' ? 2 : 3] = value * 255;
      else pad.writeInt16LE(Math.min(upwards * 32768, 32767), 4 + stick * 2);
      return setPad(window, pad);
    },
  };
}

export async function startWin32({ scale } = {}) {
  const desktop = await startWineDesktop();
  if (scale) setWineScale(desktop.env, scale);
  const host = await startHost({
    env: desktop.env,
    command: windowsNode(),
    entry: 'test/windows/support/host.ts',
    folder: project,
  });
  const atDesk = xUser(desktop);

  /** Wine changes a window's state at once, and X follows only while the program takes messages. */
  async function untilInX(window, what, holds) {
    const id = await atDesk.idOf(window);
    await until(what, async () => {
      await window.call('waitEvents', 0);
      return holds(id);
    });
    await window.call('waitEvents', 0);
    return window;
  }
  const focusedInX = (window) =>
    untilInX(window, 'the focus', (id) =>
      desktop.run('xprop', '-root', '_NET_ACTIVE_WINDOW').endsWith(`0x${Number(id).toString(16)}`),
    );
  /** A restore that overtakes X is undone when Wine hears of the minimising. */
  const seeMinimized = (window) =>
    untilInX(window, 'the icon', (id) => desktop.run('xprop', '-id', id, 'WM_STATE').includes('Iconic'));
  async function type(window, code, text) {
    if (text < '\x80') return atDesk.type(window, code, text);
    // Wine finds a key's scan code from its ASCII character, and invents one for the rest.
    const key = words(1, xKeyCodes[code] - 8);
    await send(window, c.WM_KEYDOWN, 0, key);
    await send(window, c.WM_CHAR, text.charCodeAt(0), key);
    await send(window, c.WM_KEYUP, 0, key);
  }

  /** Wine lets go of a captured pointer only some messages after it is told to. */
  const point = (window, x, y) =>
    until('the pointer', async () => {
      await window.call('waitEvents', 0);
      await atDesk.point(window, x, y);
      const [, left, top] = /x:(\d+) y:(\d+)/.exec(desktop.run('xdotool', 'getmouselocation'));
      const info = desktop.run('xwininfo', '-id', await atDesk.idOf(window));
      return new RegExp(`upper-left X: +${left - x}\\s+Absolute upper-left Y: +${top - y}\\s`).test(info);
    });

  /** Wine loses a copy made in X if a program has the clipboard open just then. Counting the changes does not open it. */
  async function copy(window, text) {
    const changes = () => window.run((_, { user32 }) => user32.func('uint GetClipboardSequenceNumber()')());
    const before = await changes();
    const done = atDesk.copy(window, text);
    await until('the copy', async () => (await changes()) !== before);
    return done;
  }

  async function open(options) {
    const window = await host.open(options);
    return options?.hidden ? window : focusedInX(window);
  }
  function stop() {
    if (scale) setWineScale(desktop.env, 1);
    desktop.stop();
  }
  return {
    host: { ...host, open },
    desktop,
    user: { ...atDesk, ...devices(), type, point, copy, seeMinimized },
    stop,
  };
}
