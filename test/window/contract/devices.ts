import { expect } from 'vitest';
import { until } from '../../support/desktop.js';
import { key } from './events.js';

export function deviceTests(test, { backend }) {
  test('the clipboard goes both ways', async ({ user, open }) => {
    const window = await open();
    // Wayland gives the clipboard only to a program that has had input.
    await user.type(window, 'KeyA', 'a');
    await window.next(key('up', 'KeyA'));
    const ours = 'ours %s\n三角 🔺';
    await window.call('setClipboardText', ours);
    await until('our text', async () => (await user.paste(window)) === ours);
    const done = await user.copy(window, 'theirs ö 🔺');
    await until('their text', async () => {
      // Wayland announces a new owner of the clipboard among the events.
      await window.call('waitEvents', 0);
      return (await window.call('getClipboardText')) === 'theirs ö 🔺';
    }).finally(done);
  });

  test.needing('drop')('dropped files come in one event', async ({ user, open }) => {
    const window = await open();
    const paths = ['/tmp/a b.png', '/tmp/三角.gltf'];
    await user.drop(window, paths);
    expect(await window.next({ type: 'drop' })).toEqual({ type: 'drop', paths });
  });

  test.needing('touch')('ten fingers keep their ids', async ({ user, open }) => {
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

  test.needing('gamepads')('a gamepad connects, plays and disconnects', async ({ host, user, open }) => {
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
