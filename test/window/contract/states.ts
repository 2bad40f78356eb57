import { expect } from 'vitest';

const maximized = (maximized) => ({ type: 'maximize', maximized });
const visible = (visible) => ({ type: 'visibility', visible });

export function stateTests(test, { backend, screen, handles }) {
  /** Waits for the window to be maximised, and gives its size. */
  async function filled(window) {
    await window.until('the maximising', () => window.get('isMaximized'));
    await window.until('the larger size', async () => (await window.call('getSize')).width > screen.width * 0.9);
    return window.call('getSize');
  }

  test('is maximised and restored by the program', async ({ user, open }) => {
    const window = await open();
    await window.call('maximize');
    await window.next(maximized(true));
    const size = await filled(window);
    await user.seeWidth?.(window, size.width);
    await window.call('restore');
    await window.next(maximized(false));
    await window.reaches('getSize', { width: 320, height: 240 });
    expect(await window.get('isMaximized')).toBe(false);
  });

  if (handles === 'xlib') {
    test('follows a resize that the window manager announces before it makes it', async ({ user, open }) => {
      const window = await open();
      await user.announceSize(window, 200, 150);
      // Once a later key has arrived, so has the announcement.
      await user.type(window, 'KeyA', 'a');
      await window.next({ type: 'key', action: 'up' });
      await user.resize(window, 200, 150);
      await window.reaches('getSize', { width: 200, height: 150 });
    });
  }

  test.needing('maximize')('is maximised and restored by the user', async ({ user, open }) => {
    const window = await open();
    for (const state of [true, false]) {
      await user.maximize(window, state);
      await window.next(maximized(state));
      expect(await window.get('isMaximized')).toBe(state);
    }
  });

  test('can start maximised', async ({ host, user }) => {
    const window = await host.open({ backend, maximized: true });
    const size = await filled(window);
    await user.seeWidth?.(window, size.width);
  });

  test.needing('look')('tells its real size after a setSize that may be refused', async ({ user, open }) => {
    const window = await open();
    await window.call('maximize');
    await user.seeWidth(window, (await filled(window)).width);
    await window.call('setSize', 400, 300);
    // Once a later key has arrived, so has any answer to the request.
    await user.type(window, 'KeyA', 'a');
    const resizes = await window.through({ type: 'key', action: 'up' }, 'resize');
    await window.until('getSize and the last event to tell the real size', async () => {
      resizes.push(...(await window.take('resize')));
      const real = await user.readSize(window);
      const told = [await window.call('getSize'), resizes.at(-1)];
      return told.every(({ width, height }) => width === real.width && height === real.height);
    });
  });

  test('keeps to its maximum size', async ({ user, open }) => {
    const window = await open({ maxWidth: 400, maxHeight: 300 });
    await window.call('setSize', 900, 700);
    await window.next({ type: 'resize', width: 400, height: 300 });
    await user.seeWidth?.(window, 400);
    await window.call('setMaximumSize', 360, 500);
    await window.next({ type: 'resize', width: 360, height: 300 });
    await user.seeWidth?.(window, 360);
  });

  test.needing('look')('holds the user to its maximum size', async ({ user, open }) => {
    const window = await open({ maxWidth: 400, maxHeight: 300 });
    await user.resize(window, 500, 400);
    await window.next({ type: 'resize', width: 400, height: 300 });
    await user.seeWidth(window, 400);
  });

  test('is hidden and shown again', async ({ user, open }) => {
    const window = await open();
    await user.seeShown?.(window, true);
    const handles = await window.get('nativeHandles');
    for (const state of [false, true]) {
      await window.call(state ? 'show' : 'hide');
      await window.next(visible(state));
      await user.seeShown?.(window, state);
      expect(await window.get('isVisible')).toBe(state);
      expect(await window.get('isMinimized')).toBe(false);
    }
    expect(await window.get('nativeHandles')).toEqual(handles);
  });

  test('can start hidden', async ({ host, user, open }) => {
    const window = await host.open({ backend, hidden: true });
    // By the time that a later window shows, this one would have.
    const later = await open();
    await user.seeShown?.(later, true);
    await later.call('destroy');
    await user.seeShown?.(window, false);
    expect(await window.get('isVisible')).toBe(false);
    await window.call('show');
    await window.next(visible(true));
    await user.seeShown?.(window, true);
  });

  test.needing('restore')('is out of sight while it is minimised', async ({ user, open }) => {
    const window = await open();
    await user.minimize(window);
    await window.next(visible(false));
    await user.seeMinimized?.(window);
    await user.focus(window);
    await window.next(visible(true));
  });

  test.needing('visibility', 'switchWorkspace')('is out of sight on another workspace', async ({ user, open }) => {
    const window = await open();
    for (const workspace of [1, 0]) {
      await user.switchWorkspace(window, workspace);
      await window.next(visible(workspace === 0));
      expect(await window.get('isVisible')).toBe(workspace === 0);
    }
  });

  test.needing('damage')('asks to be redrawn when its picture is lost', async ({ user, open, pointAt }) => {
    const window = await open();
    await pointAt(window, 30, 40);
    await window.take();
    await user.damage(window);
    expect(await window.next({ type: 'redraw' })).toEqual({ type: 'redraw' });
  });

  test.needing('liveResize', 'inspect')('has timers and events during a drag', async ({ host, user, open }) => {
    const window = await open({ x: 100, y: 120 });
    await user.point(window, 150, -10);
    await user.button(window, 'down', 1);
    // openbox tells a window of its new place only when the drag ends. Each look takes the window's events.
    await window.until('the window to follow', async () => {
      await user.nudge(window, 10, 0);
      return (await user.readPosition(window)).x > 100;
    });
    expect(await host.run(() => new Promise((resolve) => setTimeout(resolve, 1, 'fired')))).toBe('fired');
    await user.button(window, 'up', 1);
    await window.until('the new place', async () => (await window.call('getPosition')).x > 100);
  });

  const whileDrawing = test.needing('visibility', 'switchWorkspace', 'draw').on({ painting: true });
  whileDrawing('draws no frames on another workspace', async ({ host, user, open }) => {
    const window = await open();
    const framesInAWhile = async (scope) => {
      const before = scope.frames;
      await new Promise((resolve) => setTimeout(resolve, 300));
      return scope.frames - before;
    };
    const drawing = async () => (await host.run(framesInAWhile)) > 1;
    await window.until('frames', drawing);
    await user.switchWorkspace(window, 1);
    await window.next(visible(false));
    // One may have been under way.
    expect(await host.run(framesInAWhile)).toBeLessThanOrEqual(1);
    await user.switchWorkspace(window, 0);
    await window.until('frames again', drawing);
  });
}
