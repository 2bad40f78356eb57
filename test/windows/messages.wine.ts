// What only Windows does. Wine does not, so most of it is sent as the messages that Microsoft describes.
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { constants as c } from '../../src/window/backends/win32/abi.js';
import { until } from '../support/desktop.js';
import { focusedWindow } from '../window/support/remote.js';
import { compose, send, startWin32, words } from './support/user.js';

let host;
let user;
let desktop;
let stop;
let window;
beforeAll(async () => {
  ({ host, user, desktop, stop } = await startWin32());
});
beforeEach(async () => {
  user.reset();
  window = await focusedWindow(host, { x: 100, y: 100 });
});
afterEach(() => host.destroyWindows());
afterAll(async () => {
  await host?.stop();
  stop?.();
});

/** The events of these types so far. */
async function taken(...types) {
  await send(window, c.WM_MOUSEWHEEL, words(0, 120));
  return window.through({ type: 'wheel' }, ...types);
}
const keys = async () => (await taken('key')).map(({ action, code }) => `${action} ${code}`);
const key = (message, virtualKey, scanCode) => send(window, message, virtualKey, words(1, scanCode));

test.each([
  ['Pause', 0x13, 0x45],
  ['Pause', 0x03, 0x146],
  ['NumLock', 0x90, 0x145],
  ['ShiftRight', 0x10, 0x136],
  ['ArrowLeft', 0x25, 0x14b],
  ['Numpad4', 0x25, 0x4b],
  ['F5', 0x74, 0],
  ['AudioVolumeMute', 0xad, 0x100],
  ['Unidentified', 0xff, 0x1fe],
])('%s is virtual key %i with scan code %i', async (code, virtualKey, scanCode) => {
  await key(c.WM_KEYDOWN, virtualKey, scanCode);
  await key(c.WM_KEYUP, virtualKey, scanCode);
  expect(await keys()).toEqual([`down ${code}`, `up ${code}`]);
});

test.each([0x137, 0x54])('PrintScreen as scan code %i gets the press that Windows keeps', async (scanCode) => {
  await key(c.WM_KEYUP, 0x2c, scanCode);
  expect(await keys()).toEqual(['down PrintScreen', 'up PrintScreen']);
});

test('a Shift whose release never comes is released', async () => {
  await key(c.WM_KEYDOWN, 0x10, 0x2a);
  await key(c.WM_KEYDOWN, 0x10, 0x36);
  await key(c.WM_KEYUP, 0x10, 0x36);
  await window.next({ action: 'up', code: 'ShiftLeft' });
});

// Wine queues these inputs one by one, so on a busy machine the window's thread can take the Control before the Alt is there.
test('AltGr is no Control, but Control and the right Alt at different times are', { retry: 3 }, async () => {
  const press = (gap) =>
    window.run((_, { user32 }, gap) => {
      const inputs = Buffer.alloc(160);
      // Four INPUTs from the keyboard: virtual key, scan code, flags, time.
      [
        [0xa2, 0x1d, 0],
        [0xa5, 0x38, 1],
        [0xa2, 0x1d, 2],
        [0xa5, 0x38, 3],
      ].forEach(([virtualKey, scanCode, flags], at) =>
        inputs.set(
          Buffer.from(Uint32Array.of(1, 0, virtualKey | (scanCode << 16), flags, 1000 + at * gap).buffer),
          at * 40,
        ),
      );
      user32.func('uint SendInput(uint, void *, int)')(4, inputs, 40);
    }, gap);
  const codes = async () => (await window.through({ action: 'up', code: 'AltRight' }, 'key')).map(({ code }) => code);
  await press(0);
  expect(await codes()).toEqual(['AltRight', 'AltRight']);
  await press(5);
  expect(await codes()).toEqual(['ControlLeft', 'AltRight', 'ControlLeft', 'AltRight']);
});

test('Alt and F10 enter no menu loop, which would hold the next key back', async () => {
  for (const keyCode of [64, 76]) {
    desktop.run('xdotool', 'key', keyCode);
    await user.type(window, 'KeyA', 'a');
    await window.next({ type: 'text', text: 'a' });
  }
});

test('surrogates are joined, and lone ones and control characters dropped', async () => {
  for (const unit of [0xd83d, 0xdd3a, 0xdd3a, 0xd83d, 0x61, 8, 0x7f, 0x4e09]) await send(window, c.WM_CHAR, unit);
  expect((await taken('text')).map(({ text }) => text)).toEqual(['🔺', 'a', '三']);
});

test('the input method goes with text input', async () => {
  const hasContext = () =>
    window.run((window, { imm32 }) => !!imm32.func('void *ImmGetContext(void *)')(window.nativeHandles.hwnd));
  await window.call('stopTextInput');
  expect(await hasContext()).toBe(false);
  await window.call('startTextInput');
  expect(await hasContext()).toBe(true);
});

test('keys that the input method took do not reach the app', async () => {
  await key(c.WM_KEYDOWN, c.VK_PROCESSKEY, 1);
  await key(c.WM_KEYUP, 0x1b, 1);
  expect(await keys()).toEqual([]);
});

test("a key's meaning follows its virtual key, and its code its place", async () => {
  await key(c.WM_KEYDOWN, 'Z'.charCodeAt(0), 0x15);
  await key(c.WM_KEYDOWN, 0x1b, 0x3a);
  expect(await taken('key')).toMatchObject([
    { code: 'KeyY', key: 'z' },
    { code: 'CapsLock', key: 'Escape' },
  ]);
});

test('a mouse message brings its own Shift and Control', async () => {
  await send(window, c.WM_LBUTTONDOWN, 1 | c.MK_SHIFT, words(5, 5));
  await send(window, c.WM_LBUTTONUP, c.MK_CONTROL, words(5, 5));
  const clicks = (await taken('mouse')).filter(({ button }) => button === 1);
  expect(clicks.map(({ modifiers }) => modifiers)).toMatchObject([
    { shift: true, ctrl: false },
    { shift: false, ctrl: true },
  ]);
});

test('a composition is reported, and ends before its text comes once', async () => {
  await window.call('setTextInputArea', { x: 10, y: 20, width: 2, height: 16 });
  await compose(window, c.GCS_COMPSTR, 'さん', 1);
  await compose(window, c.GCS_RESULTSTR, '三', 0);
  await send(window, c.WM_IME_ENDCOMPOSITION);
  expect(await taken('composition', 'text')).toEqual([
    { type: 'composition', text: 'さん', cursor: 1 },
    { type: 'composition', text: '', cursor: 0 },
    { type: 'text', text: '三' },
  ]);
});

test("the input method's list is kept off the caret", async () => {
  await window.call('setTextInputArea', { x: 10, y: 20, width: 2, height: 16 });
  const form = await window.run((window, { imm32 }) => {
    const context = imm32.func('void *ImmGetContext(void *)')(window.nativeHandles.hwnd);
    const form = new Int32Array(8);
    imm32.func('int ImmGetCandidateWindow(void *, uint, void *)')(context, 0, form);
    return [...form];
  });
  expect(form).toEqual([0, c.CFS_EXCLUDE, 10, 20, 10, 20, 12, 36]);
});

test('a window whose picture is lost asks to be redrawn', async () => {
  await taken();
  await window.run((window, { user32 }) =>
    user32.func('int InvalidateRect(void *, void *, int)')(window.nativeHandles.hwnd, null, 0),
  );
  expect(await window.next({ type: 'redraw' })).toEqual({ type: 'redraw' });
});

test('a pen is no touch, and a finger has its pressure and lifts when it is taken away', async () => {
  for (const id of [1, 2]) await user.touch(window, 'down', id, -5, 20);
  await send(window, c.WM_POINTERCAPTURECHANGED, 2);
  expect(await taken('touch')).toEqual([
    { type: 'touch', action: 'down', id: 0, x: -5, y: 20, pressure: 0.25 },
    { type: 'touch', action: 'up', id: 0, x: -5, y: 20, pressure: 0 },
  ]);
});

test('at another scale, the size in points stays and the mouse is in points', async () => {
  await window.run((window, { send, global, user32, koffi }, c) => {
    const { hwnd } = window.nativeHandles;
    const edges = new Int32Array(4);
    user32.func('int GetWindowRect(void *, void *)')(hwnd, edges);
    const [left, top, right, bottom] = edges;
    const size = global(Int32Array.of(right - left, bottom - top));
    send(hwnd, c.WM_GETDPISCALEDSIZE, 192, size);
    const [width, height] = koffi.decode(size, 'int', 2);
    // Wine's border stays at the old scale, so the difference comes off.
    const [before, after] = [96, 192].map((dpi) => {
      const border = new Int32Array(4);
      user32.func('int AdjustWindowRectExForDpi(void *, uint, int, uint, uint)')(
        border,
        c.WS_OVERLAPPEDWINDOW,
        0,
        0,
        dpi,
      );
      return [border[2] - border[0], border[3] - border[1]];
    });
    const suggested = [left, top, left + width - after[0] + before[0], top + height - after[1] + before[1]];
    send(hwnd, c.WM_DPICHANGED, 192 * 0x10001, global(Int32Array.from(suggested)));
  }, c);
  expect(await window.next({ type: 'resize' })).toMatchObject({
    width: 320,
    height: 240,
    pixelWidth: 640,
    pixelHeight: 480,
  });
  expect(await window.call('getContentScale')).toBe(2);
  await user.point(window, 101, 50);
  await window.next({ type: 'mouse', x: 50.5, y: 25 });
});

test('a change of border keeps the content, and a size given while minimised comes with the restore', async () => {
  await window.call('setResizable', false);
  expect([await window.call('getSize'), await window.call('getPosition')]).toEqual([
    { width: 320, height: 240 },
    { x: 100, y: 100 },
  ]);
  await window.call('minimize');
  await user.seeMinimized(window);
  await window.call('setSize', 400, 300);
  await window.call('restore');
  await window.next({ type: 'resize', width: 400, height: 300 });
});

test('empty gamepad slots are not asked at every pump', async () => {
  const queries = await window.run((window, { devices }) => {
    const count = devices.func('int EmptyQueries()');
    const before = count();
    for (let pump = 0; pump < 500; pump++) window.processEvents();
    return count() - before;
  });
  expect(queries).toBeLessThan(500);
});

test('a message from another thread is answered while the program only awaits', async () => {
  await window.run(
    (window, scope, message) =>
      scope.send.async(window.nativeHandles.hwnd, message, 0, 0, (_, result) => {
        scope.erased = result;
      }),
    c.WM_ERASEBKGND,
  );
  expect(await until('the answer', () => host.run(({ erased }) => erased))).toBe(1);
});
