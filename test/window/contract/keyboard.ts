import { expect } from 'vitest';
import { xKeyCodes } from '../support/users.js';
import { key, none } from './events.js';

export function keyboardTests(test, { backend }) {
  test('names keys by their place', async ({ user, open }) => {
    const window = await open();
    const misnamed = [];
    for (const code of Object.keys(xKeyCodes)) {
      await user.key(window, 'down', code);
      await user.key(window, 'up', code);
      const events = await window.through({ type: 'key', action: 'up' }, 'key');
      const strokes = events.filter(({ repeat }) => !repeat);
      const name = strokes[0].code;
      expect(strokes).toMatchObject([key('down', name), key('up', name)]);
      if (name !== code) misnamed.push(`${code} as ${name}`);
    }
    expect(misnamed, misnamed.join(', ')).toEqual([]);
  });

  test('gives the key, then its text, with the modifiers', async ({ user, open }) => {
    const window = await open();
    const shift = { repeat: false, modifiers: { ...none, shift: true } };
    await user.key(window, 'down', 'ShiftLeft');
    await user.type(window, 'KeyA', 'A');
    expect(await window.through(key('up', 'KeyA'), 'key', 'text')).toEqual([
      { ...key('down', 'ShiftLeft'), key: 'Shift', ...shift },
      { ...key('down', 'KeyA'), key: 'a', ...shift },
      { type: 'text', text: 'A' },
      { ...key('up', 'KeyA'), key: 'a', ...shift },
    ]);
    expect(await window.call('getKeyState', 'ShiftLeft')).toBe(true);
    await user.key(window, 'up', 'ShiftLeft');
    expect(await window.next(key('up', 'ShiftLeft'))).toMatchObject({ modifiers: none });
    expect(await window.call('getKeyState', 'ShiftLeft')).toBe(false);
  });

  test('a modifier holds while either of its keys is down, and reaches the mouse', async ({ user, open, pointAt }) => {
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

  test('marks repeats', async ({ user, open }) => {
    const window = await open();
    await user.hold(window, 'KeyW');
    const events = await window.through({ repeat: true }, 'key');
    await user.key(window, 'up', 'KeyW');
    await window.next(key('up', 'KeyW'));
    expect(events).toMatchObject([false, true].map((repeat) => ({ ...key('down', 'KeyW'), repeat })));
  });

  test('a window can be destroyed while a key repeats', async ({ user, open }) => {
    const window = await open();
    await user.hold(window, 'KeyW');
    await window.next({ repeat: true });
    const destroyAndGoOn = async (window, { WSIWindow }, backend) => {
      window.destroy();
      // Long enough for the next repeat to be due. Listing the displays takes the library's events.
      await new Promise((resolve) => setTimeout(resolve, 200));
      return WSIWindow.getDisplays({ backend }).unwrap();
    };
    expect(await window.run(destroyAndGoOn, backend)).toHaveLength(1);
    await user.key(await open(), 'up', 'KeyW');
  });

  const layouts = [
    ['fr', 'KeyQ', 'a'],
    ['de', 'Semicolon', 'ö'],
    ['ru', 'KeyW', 'ц'],
  ];
  for (const [layout, code, text] of layouts) {
    test(`in the layout ${layout}, ${code} types ${text}`, async ({ user, open }) => {
      const window = await open();
      await user.layout(layout);
      await user.type(window, code, text);
      const events = await window.through({ type: 'key', action: 'up' }, 'key', 'text');
      expect(events).toMatchObject([key('down', code), { type: 'text', text }, key('up', code)]);
    });
  }

  test.needing('composition', 'compose')('tells of a composition, its caret and its end', async ({ user, open }) => {
    const window = await open();
    await window.call('setTextInputArea', { x: 10, y: 20, width: 2, height: 16 });
    // The character before the caret is two code units long.
    await user.compose(window, 'さ𠮷ん', 'さ𠮷');
    expect(await window.next({ type: 'composition' })).toEqual({ type: 'composition', text: 'さ𠮷ん', cursor: 3 });
    await user.compose(window, '', '');
    expect(await window.next({ type: 'composition' })).toEqual({ type: 'composition', text: '', cursor: 0 });
  });

  test('gives no text while text input is stopped', async ({ user, open }) => {
    const window = await open();
    await window.call('stopTextInput');
    await user.type(window, 'KeyA', 'a');
    expect(await window.through(key('up', 'KeyA'), 'text')).toEqual([]);
    await window.call('startTextInput');
    await user.type(window, 'KeyW', 'w');
    expect(await window.through(key('up', 'KeyW'), 'text')).toEqual([{ type: 'text', text: 'w' }]);
  });

  test('releases its keys before it loses the focus', async ({ user, open }) => {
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
}
