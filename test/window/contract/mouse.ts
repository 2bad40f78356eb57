import { expect } from 'vitest';
import { none } from './events.js';

export function mouseTests(test) {
  test('tells where it enters', async ({ user, open }) => {
    const window = await open();
    await user.point(window, 10, 20);
    await window.next({ type: 'hover', hovered: true });
    expect(await window.next({ type: 'mouse' })).toMatchObject({ x: 10, y: 20, dx: 0, dy: 0 });
  });

  test('moves and leaves', async ({ user, open, pointAt }) => {
    const window = await open();
    await pointAt(window, 10, 20);
    const move = { type: 'mouse', action: 'move', x: 40, y: 15, dx: 30, dy: -5, button: 0, clicks: 0, modifiers: none };
    expect(await pointAt(window, 40, 15)).toEqual(move);
    expect(await window.call('getMousePosition')).toEqual({ x: 40, y: 15 });
    await user.leave(window);
    await window.next({ type: 'hover', hovered: false });
  });

  test('has five buttons', async ({ user, open, pointAt }) => {
    const window = await open();
    await pointAt(window, 30, 40);
    for (const button of [1, 2, 3, 4, 5]) {
      for (const action of ['down', 'up']) {
        await user.button(window, action, button);
        const event = {
          type: 'mouse',
          action,
          button,
          clicks: expect.any(Number),
          x: 30,
          y: 40,
          dx: 0,
          dy: 0,
          modifiers: none,
        };
        expect(await window.next({ type: 'mouse' })).toEqual(event);
        expect(await window.call('getButtonState', button)).toBe(action === 'down');
      }
    }
  });

  test('counts clicks, and starts again in another place', async ({ user, open, pointAt }) => {
    const window = await open();
    for (const [x, counts] of [
      [100, [1, 2, 3]],
      [200, [1]],
    ]) {
      expect(await pointAt(window, x, 150)).toMatchObject({ clicks: 0 });
      await user.click(window, counts.length);
      for (const clicks of counts) {
        expect(await window.next({ type: 'mouse', action: 'down' })).toMatchObject({ clicks });
        expect(await window.next({ type: 'mouse', action: 'up' })).toMatchObject({ clicks });
      }
    }
  });

  test.needing('mousePosition')('is moved by the program', async ({ user, open, pointAt }) => {
    const window = await open();
    await pointAt(window, 30, 40);
    await window.call('setMousePosition', 200, 100);
    await window.reaches('getMousePosition', { x: 200, y: 100 });
    if (user.readPointer) await window.until('the pointer', async () => (await user.readPointer(window)).x === 200);
    await user.click(window, 1);
    expect(await window.next({ type: 'mouse', action: 'up' })).toMatchObject({ x: 200, y: 100 });
  });

  test('scrolls both ways', async ({ user, open, pointAt }) => {
    const window = await open();
    await pointAt(window, 30, 40);
    for (const amount of [{ dy: 1 }, { dy: -1 }, { dx: 1 }, { dx: -1 }]) {
      const { dx = 0, dy = 0 } = amount;
      await user.scroll(window, dx, dy);
      expect(await window.next({ type: 'wheel' })).toEqual({ type: 'wheel', dx, dy, x: 30, y: 40, modifiers: none });
    }
  });

  test('moves without bounds while it is captured', async ({ user, open, pointAt }) => {
    const window = await open();
    await pointAt(window, 30, 40);
    await window.call('setCursorMode', 'captured');
    await window.call('processEvents');
    const direction = (await user.allowCapture?.(window)) ?? 1;
    for (let step = 1; step <= 5; step++) {
      const dx = direction * (80 + step);
      await user.nudge(window, dx, -step);
      expect(await window.next({ type: 'mouse', dx })).toMatchObject({ x: 30, y: 40, dy: -step });
    }
    await window.call('setCursorMode', 'normal');
    await pointAt(window, 50, 60);
  });
}
