import { expect } from 'vitest';
import { until } from '../../support/desktop.js';
import { loaded } from '../support/remote.js';
import { key } from './events.js';

export function windowTests(test, target) {
  const { backend, handles, capabilities, screen } = target;

  test('starts with a resize, and says what it is', async ({ host }) => {
    const window = await host.open({ backend });
    const resize = { type: 'resize', width: 320, height: 240, pixelWidth: 320, pixelHeight: 240 };
    const [first] = await window.through({ type: 'focus' });
    expect(first).toEqual(resize);
    expect(await window.call('getSize')).toEqual({ width: 320, height: 240 });
    expect(await window.call('getPixelSize')).toEqual({ width: 320, height: 240 });
    expect(await window.get('backend')).toBe(backend);
    expect(await window.get('nativeHandles')).toMatchObject({ kind: handles });
  });

  test('claims the capabilities of its library and window system', async ({ open }) => {
    const window = await open();
    expect(await window.get('capabilities')).toEqual(capabilities);
  });

  if (target.libraryFile) {
    test('comes from the library that the target names', async ({ host, open }) => {
      await open();
      expect(await loaded(host, target.libraryFile)).toHaveLength(1);
    });
  }

  test.needing('readTitle')('shows its title as it was given', async ({ user, open }) => {
    const window = await open();
    expect(await user.readTitle(window)).toBe(window.title);
    const title = '100%s %n Grüße 三角 🔺';
    await window.call('setTitle', title);
    await until('the title', async () => (await user.readTitle(window)) === title);
    expect(await window.call('getTitle')).toBe(title);
  });

  test('is resized by the program and by the user, with one event each', async ({ user, open }) => {
    const window = await open();
    await window.call('setSize', 400, 300);
    await window.next({ type: 'resize', width: 400, height: 300 });
    await user.resize(window, 500, 200);
    expect(await window.through({ type: 'resize', width: 500 }, 'resize')).toEqual([
      { type: 'resize', width: 500, height: 200, pixelWidth: 500, pixelHeight: 200 },
    ]);
    expect(await window.call('getPixelSize')).toEqual({ width: 500, height: 200 });
  });

  test('keeps to its minimum size', async ({ open }) => {
    const window = await open({ minWidth: 200, minHeight: 150 });
    await window.call('setSize', 10, 10);
    await window.next({ type: 'resize', width: 200, height: 150 });
    await window.call('setMinimumSize', 260, 100);
    await window.next({ type: 'resize', width: 260, height: 150 });
  });

  test('can be resized by the program when the user cannot', async ({ user, open }) => {
    const window = await open({ resizable: false });
    expect(await window.get('isResizable')).toBe(false);
    await window.call('setSize', 400, 300);
    await window.next({ type: 'resize', width: 400, height: 300 });
    await window.call('setFullscreen', true);
    await window.next({ type: 'resize', ...screen });
    await user.seeWidth?.(window, screen.width);
    await window.call('setFullscreen', false);
    await window.next({ type: 'resize', width: 400, height: 300 });
  });

  test.needing('position')('opens where it is told, and moves', async ({ open, pointAt }) => {
    const window = await open({ x: 100, y: 120, minWidth: 50 });
    expect(await window.call('getPosition')).toEqual({ x: 100, y: 120 });
    await window.call('setPosition', 300, 200);
    await window.next({ type: 'move', x: 300, y: 200 });
    await pointAt(window, 5, 5);
    expect(await window.call('getPosition')).toEqual({ x: 300, y: 200 });
  });

  test('goes to fullscreen and back', async ({ user, open }) => {
    const window = await open();
    await window.call('setFullscreen', true);
    await window.next({ type: 'resize', ...screen });
    expect(await window.get('isFullscreen')).toBe(true);
    await user.seeWidth?.(window, screen.width);
    await window.call('setFullscreen', false);
    await window.next({ type: 'resize', width: 320, height: 240 });
    expect(await window.get('isFullscreen')).toBe(false);
  });

  test("has its old size if it leaves fullscreen before it has read the desktop's answer", async ({ user, open }) => {
    const window = await open();
    await window.run(async (window) => {
      window.setFullscreen(true);
      await new Promise((resolve) => setTimeout(resolve, 200));
      window.setFullscreen(false);
    });
    // Once a later key has arrived, so have the answers.
    await user.type(window, 'KeyA', 'a');
    await window.next(key('up', 'KeyA'));
    await window.reaches('getSize', { width: 320, height: 240 });
    await user.seeWidth?.(window, 320);
  });

  test('can start in fullscreen', async ({ host }) => {
    const window = await host.open({ backend, fullscreen: true });
    await window.next({ type: 'resize', ...screen });
  });

  test.needing('restore')('is minimised and restored by the program and by the user', async ({ user, open }) => {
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

  if (!capabilities.restore) {
    test('does not count as minimised where it would never hear of its return', async ({ user, open }) => {
      const window = await open();
      await window.call('minimize');
      await user.seeMinimized(window);
      expect(await window.get('isMinimized')).toBe(false);
    });
  }

  test.needing('close')('closes unless a listener refuses', async ({ user, open }) => {
    const window = await open();
    await window.run((window, scope) => {
      scope.requests = 0;
      window.on('close', (event) => {
        scope.requests++;
        if (scope.requests === 1) event.preventDefault();
      });
    });
    const afterRequest = async (count) => {
      await user.close(window);
      const poll = (window, scope, count) => {
        const staysOpen = window.processEvents();
        return scope.requests === count && { staysOpen };
      };
      return until('the request', () => window.run(poll, count));
    };
    expect(await afterRequest(1)).toEqual({ staysOpen: true });
    expect(await afterRequest(2)).toEqual({ staysOpen: false });
    expect(await window.get('isClosed')).toBe(true);
  });

  test.needing('focus', 'close')('has its own events beside another', async ({ user, open }) => {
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
}
