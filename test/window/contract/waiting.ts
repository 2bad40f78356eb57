import { expect } from 'vitest';
import { key } from './events.js';

export function waitingTests(test) {
  test.needing('close')(
    'the iterator wakes for input, while the event loop serves other work',
    async ({ user, open }) => {
      const window = await open();
      const typed = window.run(async (window) => {
        let text = '';
        for await (const event of window) {
          if (event.type === 'text') text += event.text;
        }
        return text;
      });
      expect(await window.get('isClosed')).toBe(false);
      await user.type(window, 'KeyA', 'a');
      await user.type(window, 'KeyW', 'w');
      await user.close(window);
      expect(await typed).toBe('aw');
    },
  );

  test('two windows wait at once, and destroying one ends its wait', async ({ user, open }) => {
    const windows = [await open(), await open()];
    const waits = windows.map((window) =>
      window.run(async (window) => {
        for await (const event of window) {
          if (event.type === 'text') return event.text;
        }
        return 'ended';
      }),
    );
    await windows[0].call('destroy');
    await user.type(windows[1], 'KeyA', 'a');
    expect(await Promise.all(waits)).toEqual(['ended', 'a']);
    await windows[1].next(key('up', 'KeyA'));
  });
}
