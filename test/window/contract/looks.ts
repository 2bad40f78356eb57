import { expect } from 'vitest';
import { cursorShapes } from '../../../src/window/types.js';

/** Calls a method with a square picture, whose upper and lower halves have the RGBA colours given. */
function givePicture(window, method, { side, upper, lower = upper, ...hotSpot }) {
  const give = (window, _, method, picture) => window[method]({ ...picture, data: Uint8Array.from(picture.data) });
  const half = (colour) => Array.from({ length: (side * side) / 2 }, () => colour).flat();
  return window.run(give, method, { width: side, height: side, data: [...half(upper), ...half(lower)], ...hotSpot });
}

async function showRedCursor(window, user) {
  await givePicture(window, 'setCursor', { side: 32, upper: [255, 0, 0, 255], hotX: 3, hotY: 5 });
  return window.until('the red cursor', async () => (await user.readCursor(window)).red);
}

export function lookTests(test, { backend, handles, capabilities }) {
  test.needing('inspect')('loses and regains its title bar', async ({ user, open }) => {
    const window = await open();
    await window.until('the title bar', () => user.hasTitleBar(window));
    for (const borderless of [true, false]) {
      await window.call('setBorderless', borderless);
      await window.until(`borderless: ${borderless}`, async () => (await user.hasTitleBar(window)) !== borderless);
      await user.seeWidth(window, 320);
    }
  });

  test.needing('inspect')('can start borderless', async ({ user, open }) => {
    const window = await open({ borderless: true });
    expect(await user.hasTitleBar(window)).toBe(false);
    expect(await user.readSize(window)).toEqual({ width: 320, height: 240 });
  });

  test.needing('alwaysOnTop', 'inspect')('stays on top for as long as it is told to', async ({ user, open }) => {
    const window = await open({ alwaysOnTop: true });
    await window.until('the window on top', () => user.hasState(window, 'ABOVE'));
    for (const onTop of [false, true]) {
      await window.call('setAlwaysOnTop', onTop);
      await window.until(`on top: ${onTop}`, async () => (await user.hasState(window, 'ABOVE')) === onTop);
    }
  });

  test.needing('icon', 'inspect')('shows its icon, upright and in its colours', async ({ user, open }) => {
    const window = await open();
    await givePicture(window, 'setIcon', { side: 32, upper: [0x11, 0x22, 0x33, 255], lower: [0x44, 0x55, 0x66, 255] });
    const icon = [32, 32, ...Array(512).fill(0xff112233), ...Array(512).fill(0xff445566)].join();
    await window.until('the icon', async () => (await user.readIcons(window)).join().includes(icon));
  });

  test('goes on after each request, whether or not it can grant it', async ({ user, open, pointAt }) => {
    const window = await open();
    await pointAt(window, 30, 40);
    await givePicture(window, 'setIcon', { side: 2, upper: [1, 2, 3, 4] });
    await window.call('setAlwaysOnTop', true);
    await window.call('setBorderless', true);
    await window.call('setMousePosition', 50, 60);
    await window.call('setTextInputArea', { x: 10, y: 20, width: 2, height: 16 });
    for (const shape of cursorShapes) await window.call('setCursor', shape);
    await user.type(window, 'KeyA', 'a');
    await window.next({ type: 'text', text: 'a' });
  });

  test.needing('look')('shows a picture as its cursor, except while that is hidden', async (stage) => {
    const { user, open, pointAt } = stage;
    const window = await open();
    await pointAt(window, 30, 40);
    expect(await showRedCursor(window, user)).toEqual({ width: 32, hotX: 3, hotY: 5 });
    await window.call('setCursorMode', 'hidden');
    await window.until('the cursor to go', async () => !(await user.readCursor(window)).red);
    await window.call('setCursorMode', 'normal');
    await window.until('the cursor to return', async () => (await user.readCursor(window)).red);
  });

  test.needing('look')('shows a different cursor for each shape', async ({ user, open, pointAt }) => {
    const window = await open();
    await pointAt(window, 30, 40);
    // Without a theme, Wayland's library has few cursors.
    const more = handles === 'wayland' ? [] : ['pointer', 'crosshair', 'ew-resize', 'ns-resize'];
    const shapes = ['default', 'text', ...more];
    const looks = new Set();
    for (const shape of shapes) {
      // The red one in between tells when the change has happened.
      await showRedCursor(window, user);
      await window.call('setCursor', shape);
      await window.until(`a new look for ${shape}`, async () => {
        const { red, look } = await user.readCursor(window);
        return !red && !looks.has(look) && looks.add(look);
      });
    }
    expect(looks.size).toBe(shapes.length);
  });

  const traced = (purpose) => ({ purpose, env: { WAYLAND_DEBUG: 'client' } });

  test.needing('readAppId').on(traced('given id'))('has the app id that it is given', async ({ user, open }) => {
    const window = await open({ appId: 'org.example.Viewer' });
    expect(await user.readAppId(window)).toBe('org.example.Viewer');
  });

  test.needing('readAppId').on(traced('default id'))('is named after the main file', async ({ user, open }) => {
    expect(await user.readAppId(await open())).toBe('bundle');
  });

  if (!capabilities.titleBar) {
    test.on({ purpose: 'first warning' })('says that it has no title bar, and what to install', async ({ host }) => {
      const window = await host.open({ backend });
      await window.until('the warning', () => /title bar/.test(host.readErrors()));
      expect(host.readErrors()).toMatch(/libdecor/);
    });
  }
}
