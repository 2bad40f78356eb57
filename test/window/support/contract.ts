import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { until } from '../../support/desktop.js';
import { xKeyCodes } from './users.js';

const none = { shift: false, ctrl: false, alt: false, meta: false };
const key = (action, code) => ({ type: 'key', action, code });

/** Declares the tests that every backend must pass. It takes an entry like those of drivers.ts. */
export function contract({ backend, handles, capabilities, screen, start }) {
  let host;
  let user;
  let stop;
  beforeAll(async () => void ({ host, user, stop } = await start()));
  beforeEach(() => user.reset());
  afterEach(() => host.destroyWindows());
  afterAll(async () => {
    await host?.stop();
    stop?.();
  });

  async function open(options = {}) {
    const window = await host.open({ backend, ...options });
    await window.next({ type: 'focus', focused: true });
    return window;
  }

  async function pointAt(window, x, y) {
    await user.point(window, x, y);
    return window.next({ type: 'mouse', action: 'move', x, y });
  }

  describe('the window', () => {
    test('starts with a resize, and says what it is', async () => {
      const window = await host.open({ backend });
      const resize = { type: 'resize', width: 320, height: 240, pixelWidth: 320, pixelHeight: 240 };
      expect(await window.through({ type: 'focus' }).then(([first]) => first)).toEqual(resize);
      expect(await window.call('getSize')).toEqual({ width: 320, height: 240 });
      expect(await window.call('getPixelSize')).toEqual({ width: 320, height: 240 });
      expect(await window.get('backend')).toBe(backend);
      expect(await window.get('capabilities')).toEqual(capabilities);
      expect(await window.get('nativeHandles')).toMatchObject({ kind: handles });
    });

    test('shows its title as it was given', async () => {
      const window = await open();
      expect(await user.title(window)).toBe(window.title);
      const title = '100%s %n Grüße 三角 🔺';
      await window.call('setTitle', title);
      await until('the title', async () => (await user.title(window)) === title);
      expect(await window.call('getTitle')).toBe(title);
    });

    test('is resized by the program and by the user, with one event each', async () => {
      const window = await open();
      await window.call('setSize', 400, 300);
      await window.next({ type: 'resize', width: 400, height: 300 });
      await user.resize(window, 500, 200);
      expect(await window.through({ type: 'resize', width: 500 }, 'resize')).toEqual([
        { type: 'resize', width: 500, height: 200, pixelWidth: 500, pixelHeight: 200 },
      ]);
      expect(await window.call('getPixelSize')).toEqual({ width: 500, height: 200 });
    });

    test('keeps to its minimum size', async () => {
      const window = await open({ minWidth: 200, minHeight: 150 });
      await window.call('setSize', 10, 10);
      await window.next({ type: 'resize', width: 200, height: 150 });
      await window.call('setMinimumSize', 260, 100);
      await window.next({ type: 'resize', width: 260, height: 150 });
    });

    test('can be resized by the program when the user cannot', async () => {
      const window = await open({ resizable: false });
      expect(await window.get('isResizable')).toBe(false);
      await window.call('setSize', 400, 300);
      await window.next({ type: 'resize', width: 400, height: 300 });
      await window.call('setFullscreen', true);
      await window.next({ type: 'resize', ...screen });
      await window.call('setFullscreen', false);
      await window.next({ type: 'resize', width: 400, height: 300 });
    });

    test('opens where it is told, and moves', async () => {
      const window = await open({ x: 100, y: 120, minWidth: 50 });
      expect(await window.call('getPosition')).toEqual({ x: 100, y: 120 });
      await window.call('setPosition', 300, 200);
      await window.next({ type: 'move', x: 300, y: 200 });
      await pointAt(window, 5, 5);
      expect(await window.call('getPosition')).toEqual({ x: 300, y: 200 });
    });

    test('goes to fullscreen and back', async () => {
      const window = await open();
      await window.call('setFullscreen', true);
      await window.next({ type: 'resize', ...screen });
      expect(await window.get('isFullscreen')).toBe(true);
      await window.call('setFullscreen', false);
      await window.next({ type: 'resize', width: 320, height: 240 });
      expect(await window.get('isFullscreen')).toBe(false);
    });

    test('can start in fullscreen', async () => {
      const window = await host.open({ backend, fullscreen: true });
      await window.next({ type: 'resize', ...screen });
    });

    test('is minimised and restored by the program and by the user', async () => {
      const window = await open();
      for (const [down, up] of [
        [() => window.call('minimize'), () => window.call('restore')],
        [() => user.minimize(window), () => user.focus(window)],
      ]) {
        await down();
        await window.next({ type: 'minimize', minimized: true });
        expect(await window.get('isMinimized')).toBe(true);
        expect(await window.call('getPixelSize')).toEqual({ width: 320, height: 240 });
        await user.seeMinimized?.(window);
        await up();
        await window.next({ type: 'minimize', minimized: false });
        expect(await window.get('isMinimized')).toBe(false);
      }
    });

    test('closes unless a listener refuses', async () => {
      const window = await open();
      await window.run((window, scope) => {
        scope.requests = 0;
        window.on('close', (event) => ++scope.requests === 1 && event.preventDefault());
      });
      const afterRequest = async (count) => {
        await user.close(window);
        const poll = (window, scope, count) => {
          const open = window.processEvents();
          return scope.requests === count && { open };
        };
        return until('the request', () => window.run(poll, count));
      };
      expect(await afterRequest(1)).toEqual({ open: true });
      expect(await afterRequest(2)).toEqual({ open: false });
      expect(await window.get('isClosed')).toBe(true);
    });

    test('lists the displays', async () => {
      const displays = await host.run(({ WSIWindow }, backend) => WSIWindow.getDisplays({ backend }).unwrap(), backend);
      expect(displays).toEqual([{ name: expect.any(String), x: 0, y: 0, ...screen, refreshRate: expect.any(Number) }]);
    });

    test('has its own events beside another', async () => {
      const first = await open({ x: 50, y: 50 });
      const second = await open({ x: 500, y: 50 });
      await user.type(second, 'KeyA', 'a');
      await second.next(key('up', 'KeyA'));
      await first.call('focus');
      expect(await first.through({ type: 'focus', focused: true }, 'key')).toEqual([]);
      await user.type(first, 'KeyW', 'w');
      await first.next(key('up', 'KeyW'));
      await user.close(second);
      expect(await second.through({ type: 'close' }, 'key')).toEqual([]);
      await second.call('destroy');
      expect(await first.call('processEvents')).toBe(true);
    });
  });

  describe('the keyboard', () => {
    test('names keys by their place', async () => {
      const window = await open();
      for (const code of Object.keys(xKeyCodes)) {
        await user.key(window, 'down', code);
        await user.key(window, 'up', code);
        const events = await window.through({ type: 'key', action: 'up' }, 'key');
        expect(events.filter(({ repeat }) => !repeat)).toMatchObject([key('down', code), key('up', code)]);
      }
    });

    test('gives the key, then its text, with the modifiers', async () => {
      const window = await open();
      const shift = { repeat: false, modifiers: { ...none, shift: true } };
      await user.key(window, 'down', 'ShiftLeft');
      await user.type(window, 'KeyA', 'A');
      expect(await window.through(key('up', 'KeyA'), 'key', 'text')).toEqual([
        { ...key('down', 'ShiftLeft'), ...shift },
        { ...key('down', 'KeyA'), ...shift },
        { type: 'text', text: 'A' },
        { ...key('up', 'KeyA'), ...shift },
      ]);
      expect(await window.call('getKeyState', 'ShiftLeft')).toBe(true);
      await user.key(window, 'up', 'ShiftLeft');
      expect(await window.next(key('up', 'ShiftLeft'))).toMatchObject({ modifiers: none });
      expect(await window.call('getKeyState', 'ShiftLeft')).toBe(false);
    });

    test('a modifier holds while either of its keys is down, and reaches the mouse', async () => {
      const window = await open();
      await pointAt(window, 30, 40);
      await user.key(window, 'down', 'ControlLeft');
      await user.key(window, 'down', 'ControlRight');
      await user.key(window, 'up', 'ControlLeft');
      await user.button(window, 'down', 1);
      await user.button(window, 'up', 1);
      await user.key(window, 'up', 'ControlRight');
      const events = await window.through(key('up', 'ControlRight'), 'key', 'mouse');
      const held = events
        .filter(({ repeat, action }) => !repeat && action !== 'move')
        .map(({ modifiers }) => modifiers.ctrl);
      expect(held).toEqual([true, true, true, true, true, false]);
    });

    test('marks repeats', async () => {
      const window = await open();
      await user.hold(window, 'KeyW');
      const events = await window.through({ repeat: true }, 'key');
      await user.key(window, 'up', 'KeyW');
      expect(events).toMatchObject([false, true].map((repeat) => ({ ...key('down', 'KeyW'), repeat })));
    });

    test.each([
      ['fr', 'KeyQ', 'a'],
      ['de', 'Semicolon', 'ö'],
      ['ru', 'KeyW', 'ц'],
    ])('in the layout %s, %s types %s', async (layout, code, text) => {
      const window = await open();
      await user.layout(layout);
      await user.type(window, code, text);
      const events = await window.through({ type: 'key', action: 'up' }, 'key', 'text');
      expect(events).toMatchObject([key('down', code), { type: 'text', text }, key('up', code)]);
    });

    test('gives no text while text input is stopped', async () => {
      const window = await open();
      await window.call('stopTextInput');
      await user.type(window, 'KeyA', 'a');
      expect(await window.through(key('up', 'KeyA'), 'text')).toEqual([]);
      await window.call('startTextInput');
      await user.type(window, 'KeyW', 'w');
      expect(await window.through(key('up', 'KeyW'), 'text')).toEqual([{ type: 'text', text: 'w' }]);
    });

    test('releases its keys before it loses the focus', async () => {
      const window = await open();
      await user.key(window, 'down', 'ShiftLeft');
      await window.next(key('down', 'ShiftLeft'));
      const other = await open();
      const events = await window.through({ type: 'focus', focused: false }, 'key');
      await user.key(other, 'up', 'ShiftLeft');
      expect(events).toMatchObject([key('up', 'ShiftLeft')]);
      expect(await window.call('getKeyState', 'ShiftLeft')).toBe(false);
      expect(await window.get('isFocused')).toBe(false);
    });
  });

  describe('the mouse', () => {
    test('enters, moves and leaves', async () => {
      const window = await open();
      await user.point(window, 10, 20);
      await window.next({ type: 'hover', hovered: true });
      expect(await window.next({ type: 'mouse' })).toMatchObject({ x: 10, y: 20, dx: 0, dy: 0 });
      const move = { type: 'mouse', action: 'move', x: 40, y: 15, dx: 30, dy: -5, button: 0, modifiers: none };
      expect(await pointAt(window, 40, 15)).toEqual(move);
      expect(await window.call('getMousePosition')).toEqual({ x: 40, y: 15 });
      await user.leave(window);
      await window.next({ type: 'hover', hovered: false });
    });

    test('has five buttons', async () => {
      const window = await open();
      await pointAt(window, 30, 40);
      for (const button of [1, 2, 3, 4, 5]) {
        for (const action of ['down', 'up']) {
          await user.button(window, action, button);
          const event = { type: 'mouse', action, button, x: 30, y: 40, dx: 0, dy: 0, modifiers: none };
          expect(await window.next({ type: 'mouse' })).toEqual(event);
          expect(await window.call('getButtonState', button)).toBe(action === 'down');
        }
      }
    });

    test('scrolls both ways', async () => {
      const window = await open();
      await pointAt(window, 30, 40);
      for (const amount of [{ dy: 1 }, { dy: -1 }, { dx: 1 }, { dx: -1 }]) {
        const { dx = 0, dy = 0 } = amount;
        await user.scroll(window, dx, dy);
        expect(await window.next({ type: 'wheel' })).toEqual({ type: 'wheel', dx, dy, x: 30, y: 40, modifiers: none });
      }
    });

    test('moves without bounds while it is captured', async () => {
      const window = await open();
      await pointAt(window, 30, 40);
      await window.call('setCursorMode', 'captured');
      await window.call('processEvents');
      for (let step = 1; step <= 5; step++) {
        await user.nudge(window, 100 + step, -step);
        expect(await window.next({ type: 'mouse', dx: 100 + step })).toMatchObject({ x: 30, y: 40, dy: -step });
      }
      await window.call('setCursorMode', 'normal');
      await pointAt(window, 50, 60);
    });
  });

  describe('other input', () => {
    test('the clipboard goes both ways', async () => {
      const window = await open();
      const ours = 'ours %s\n三角 🔺';
      await window.call('setClipboardText', ours);
      await until('our text', async () => (await user.paste(window)) === ours);
      const done = await user.copy(window, 'theirs ö 🔺');
      await until('their text', async () => (await window.call('getClipboardText')) === 'theirs ö 🔺').finally(done);
    });

    test('dropped files come in one event', async () => {
      const window = await open();
      const paths = ['/tmp/a b.png', '/tmp/三角.gltf'];
      await user.drop(window, paths);
      expect(await window.next({ type: 'drop' })).toEqual({ type: 'drop', paths });
    });

    // The first test holds each backend to its driver's capabilities, so nothing is left out unnoticed.
    if (capabilities.touch) {
      test('ten fingers keep their ids', async () => {
        const window = await open();
        const touch = async (action, finger) => {
          await user.touch(window, action, finger, 80, 120);
          return window.next({ type: 'touch' });
        };
        for (let id = 0; id < 10; id++) {
          expect(await touch('down', 50 - id)).toEqual({
            type: 'touch',
            action: 'down',
            id,
            x: 80,
            y: 120,
            pressure: 1,
          });
        }
        expect(await touch('up', 47)).toMatchObject({ action: 'up', id: 3 });
        expect(await touch('move', 41)).toMatchObject({ action: 'move', id: 9 });
        expect(await touch('down', 99)).toMatchObject({ action: 'down', id: 3 });
      });
    }

    if (capabilities.gamepads) {
      test('a gamepad connects, plays and disconnects', async () => {
        const window = await open();
        await user.plugGamepad(window);
        const { id, name } = await window.next({ type: 'gamepad', action: 'connect' });
        const later = await host.open({ backend });
        await later.next({ type: 'gamepad', action: 'connect', id, name });
        for (const button of ['south', 'east', 'west', 'north', 'start', 'leftShoulder', 'dpadUp', 'dpadRight']) {
          await user.gamepadButton(window, 'down', button);
          await window.next({ type: 'gamepad', action: 'down', id, button });
        }
        await user.gamepadButton(window, 'up', 'east');
        await later.next({ type: 'gamepad', action: 'up', id, button: 'east' });
        const axes = { leftX: -1, rightY: 1, rightTrigger: 1 };
        for (const [axis, value] of Object.entries(axes)) {
          await user.gamepadAxis(window, axis, value);
          await window.next({ type: 'gamepad', action: 'axis', id, axis, value });
        }
        const buttons = { south: true, east: false, back: false };
        expect(await window.call('getGamepads')).toMatchObject([{ id, name, buttons, axes }]);
        const last = await host.open({ backend });
        expect(await last.call('getGamepads')).toMatchObject([{ id, name, buttons, axes }]);
        await user.unplugGamepad(window);
        await window.next({ type: 'gamepad', action: 'disconnect', id });
        expect(await window.call('getGamepads')).toEqual([]);
      });
    }
  });

  describe('waiting', () => {
    test('the iterator wakes for input, while the event loop serves other work', async () => {
      const window = await open();
      const typed = window.run(async (window) => {
        let text = '';
        for await (const event of window) if (event.type === 'text') text += event.text;
        return text;
      });
      expect(await window.get('isClosed')).toBe(false);
      await user.type(window, 'KeyA', 'a');
      await user.type(window, 'KeyW', 'w');
      await user.close(window);
      expect(await typed).toBe('aw');
    });

    test('two windows wait at once, and destroying one ends its wait', async () => {
      const windows = [await open(), await open()];
      const waits = windows.map((window) =>
        window.run(async (window) => {
          for await (const event of window) if (event.type === 'text') return event.text;
          return 'ended';
        }),
      );
      await windows[0].call('destroy');
      await user.type(windows[1], 'KeyA', 'a');
      expect(await Promise.all(waits)).toEqual(['ended', 'a']);
    });
  });

  describe('in bulk', () => {
    test('100,000 events arrive in order', async () => {
      const window = await open();
      await user.flood(window, 100_000);
      // An event's number is its text or, where a library gives text one character at a time, its position.
      await window.run((window, scope) => {
        scope.numbers = [];
        window.on('text', ({ text }) => scope.numbers.push(Number(text)));
        window.on('mouse', ({ x, y }) => scope.numbers.push((y - 1) * 1000 + x));
      });
      const allCame = (window, { numbers }) => window.processEvents() && numbers.length >= 100_000;
      await until('all the events', () => window.run(allCame));
      const summary = ({ numbers }) => ({
        count: numbers.length,
        stray: numbers.findIndex((number, at) => number !== at),
      });
      expect(await host.run(summary)).toEqual({ count: 100_000, stray: -1 });
    });

    test('1,000 windows leave no callback behind', async () => {
      const leaked = await host.run(({ WSIWindow, koffi }, backend) => {
        const cycle = () => WSIWindow.create({ backend, width: 64, height: 64 }).unwrap().destroy();
        cycle();
        const before = koffi.stats().callbacks;
        for (let count = 0; count < 1000; count++) cycle();
        return koffi.stats().callbacks - before;
      }, backend);
      expect(leaked).toBe(0);
      await open();
    });
  });
}
