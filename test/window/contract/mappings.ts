import { expect } from 'vitest';
import { key, none } from './events.js';

const ctrl = { ...none, ctrl: true };

async function tap(user, window, code) {
  await user.key(window, 'down', code);
  await user.key(window, 'up', code);
}

export function mappingTests(test) {
  test('gives the meaning of a key, whatever the modifiers', async ({ user, open }) => {
    const window = await open();
    const meanings = { KeyZ: 'z', Digit1: '1', Space: ' ', Escape: 'Escape', ArrowUp: 'ArrowUp', F1: 'F1' };
    await user.key(window, 'down', 'ShiftLeft');
    expect(await window.next(key('down', 'ShiftLeft'))).toMatchObject({ key: 'Shift' });
    for (const [code, meaning] of Object.entries(meanings)) {
      await tap(user, window, code);
      expect(await window.next(key('down', code))).toMatchObject({ key: meaning });
      expect(await window.next(key('up', code))).toMatchObject({ key: meaning });
    }
    await user.key(window, 'up', 'ShiftLeft');
    await window.next(key('up', 'ShiftLeft'));
  });

  for (const [layout, code] of Object.entries({ de: 'KeyY', fr: 'KeyW' })) {
    test.needing('useKeyboard')(`in the layout ${layout}, Ctrl+Z is on ${code}`, async ({ user, open }) => {
      const window = await open();
      await user.layout(layout);
      await user.key(window, 'down', 'ControlLeft');
      await tap(user, window, code);
      await user.key(window, 'up', 'ControlLeft');
      expect(await window.next(key('down', code))).toMatchObject({ key: 'z', modifiers: ctrl });
      await window.next(key('up', 'ControlLeft'));
    });
  }

  for (const option of ['ctrl:nocaps', 'caps:ctrl_modifier']) {
    test.needing('remap')(`with ${option}, Caps Lock is Ctrl`, async ({ user, open, pointAt }) => {
      const window = await open();
      await pointAt(window, 30, 40);
      await user.layout('us', option);
      await user.key(window, 'down', 'CapsLock');
      await tap(user, window, 'KeyA');
      expect(await window.next(key('down', 'KeyA'))).toMatchObject({ modifiers: ctrl });
      await user.scroll(window, 0, 1);
      expect(await window.next({ type: 'wheel' })).toMatchObject({ modifiers: ctrl });
      await user.key(window, 'up', 'CapsLock');
      await tap(user, window, 'KeyW');
      expect(await window.next(key('up', 'KeyW'))).toMatchObject({ modifiers: none });
    });
  }

  test.needing('remap')('Caps Lock and Escape can swap their meanings, and keep their places', async (stage) => {
    const { user, open } = stage;
    const window = await open();
    await user.layout('us', 'caps:swapescape');
    // The second Escape takes the lock off again.
    for (const code of ['CapsLock', 'Escape', 'Escape']) {
      await tap(user, window, code);
      const meaning = code === 'Escape' ? 'CapsLock' : 'Escape';
      expect(await window.next({ type: 'key', action: 'up' })).toMatchObject({ code, key: meaning });
    }
  });

  test.needing('useKeyboard')('knows of a modifier that went down or up in another window', async (stage) => {
    const { user, open, pointAt } = stage;
    const first = await open();
    await user.key(first, 'down', 'ControlLeft');
    await first.next(key('down', 'ControlLeft'));
    const second = await open();
    await pointAt(second, 30, 40);
    await user.click(second, 1);
    expect(await second.next({ type: 'mouse', action: 'up' })).toMatchObject({ modifiers: ctrl });
    await tap(user, second, 'KeyA');
    expect(await second.next(key('up', 'KeyA'))).toMatchObject({ modifiers: ctrl });
    await user.key(second, 'up', 'ControlLeft');
    await second.call('destroy');
    await first.next({ type: 'focus', focused: true });
    await tap(user, first, 'KeyW');
    expect(await first.next(key('up', 'KeyW'))).toMatchObject({ modifiers: none });
    expect(await first.call('getKeyState', 'ControlLeft')).toBe(false);
  });

  test.needing('useKeyboard', 'position')('the wheel has the modifiers without the focus', async (stage) => {
    const { user, open, pointAt } = stage;
    const behind = await open({ x: 50, y: 50 });
    const focused = await open({ x: 500, y: 50 });
    await pointAt(behind, 30, 40);
    await user.key(focused, 'down', 'ControlLeft');
    await user.scroll(behind, 0, 1);
    expect(await behind.next({ type: 'wheel' })).toMatchObject({ modifiers: ctrl });
    await user.key(focused, 'up', 'ControlLeft');
    await user.scroll(behind, 0, 1);
    expect(await behind.next({ type: 'wheel' })).toMatchObject({ modifiers: none });
  });

  const withAbsentMethod = test.needing('remap').on({ env: { XMODIFIERS: '@im=fcitx' } });
  withAbsentMethod('dead keys work when XMODIFIERS names an absent input method', async ({ user, open }) => {
    const window = await open();
    const typed = async (layout, ...codes) => {
      await user.layout(layout);
      for (const code of codes) await tap(user, window, code);
      const events = await window.through(key('up', codes.at(-1)), 'text');
      return events.map(({ text }) => text).join('');
    };
    expect(await typed('de', 'Equal', 'KeyE', 'Semicolon')).toBe('éö');
    expect(await typed('ru', 'KeyA')).toBe('ф');
  });
}
