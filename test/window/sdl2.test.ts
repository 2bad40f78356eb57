import { copyFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { driversToTry } from '../../src/window/backends/sdl2/video.js';
import { startDesktop } from '../support/desktop.js';
import { bundle, focusedWindow, hostForTest, loaded } from './support/remote.js';
import { sdlDevices } from './support/sdl-devices.js';
import { xUser } from './support/users.js';

let desktop;
let user;
beforeAll(async () => {
  desktop = await startDesktop();
  user = { ...xUser(desktop), ...sdlDevices(desktop.env.XDG_RUNTIME_DIR) };
});
afterAll(() => desktop?.stop());

const hostWith = (env) => hostForTest({ ...desktop.env, VKSTRAP_WINDOW: 'sdl2', ...env });

describe('starting', () => {
  test.each([
    ['no display', { DISPLAY: undefined }, /^sdl2: there is no display/, /xvfb-run/],
    ['no compositor', { DISPLAY: undefined, WAYLAND_DISPLAY: 'absent' }, /^sdl2: .*WAYLAND_DISPLAY=absent/, /desktop/],
    ['the dummy driver', { SDL_VIDEODRIVER: 'dummy' }, /"dummy" is not a display/, /Unset SDL_VIDEODRIVER/],
    ['the offscreen driver', { SDL_VIDEODRIVER: 'offscreen' }, /offscreen/, /Unset SDL_VIDEODRIVER/],
    ['no SDL', { VKSTRAP_SDL2_LIBRARY: 'libabsent.so' }, /^sdl2: cannot use libabsent.so/, /install.*sdl2/i],
    ['another library', { VKSTRAP_SDL2_LIBRARY: 'libm.so.6' }, /SDL_GetVersion/, /install.*sdl2/i],
  ])('%s gives window_unavailable', async (_, env, reason, hint) => {
    await expect((await hostWith(env)).open()).rejects.toMatchObject({
      code: 'window_unavailable',
      reasons: [expect.stringMatching(reason)],
      hint: expect.stringMatching(hint),
    });
  });

  test.each([
    ['linux', { DISPLAY: ':0', WAYLAND_DISPLAY: 'w' }, ['x11', 'wayland']],
    ['linux', { WAYLAND_DISPLAY: 'w' }, ['wayland']],
    ['linux', { DISPLAY: ':0', SDL_VIDEODRIVER: 'wayland' }, ['wayland']],
    ['darwin', { DISPLAY: ':0' }, ['cocoa']],
    ['win32', {}, ['windows']],
  ])('on %s with %j the video drivers are %j', (platform, env, drivers) => {
    expect(driversToTry(platform, env)).toEqual(drivers);
  });
});

describe('on X11', () => {
  test('the cursor is hidden only over the window that hides it', async () => {
    const host = await hostWith();
    const hiding = await focusedWindow(host, { x: 50, y: 50 });
    const plain = await focusedWindow(host, { x: 500, y: 50 });
    await hiding.call('setCursorMode', 'hidden');
    for (const window of [hiding, plain]) {
      await user.point(window, 7, 9);
      await window.next({ type: 'mouse', x: 7, y: 9 });
      expect(await user.native(window, 'cursor_shown')).toBe(window === plain ? 1 : 0);
    }
  });

  test('a request to quit asks every window to close', async () => {
    const host = await hostWith();
    const windows = [await host.open(), await host.open()];
    await user.native(windows[0], 'quit');
    for (const window of windows) await window.next({ type: 'close' });
  });

  test("a second copy of the package does not swallow the first one's events", async () => {
    const host = await hostWith();
    const copy = bundle('src/window/index.ts');
    onTestFinished(copy.remove);
    // As text, because the test runner rewrites import().
    await host.run(
      'async (scope, file) => { scope.copy = (await import(file)).WSIWindow.create().unwrap(); }',
      copy.file,
    );
    const window = await focusedWindow(host);
    await user.drop(window, ['/a']);
    await host.run(({ copy }) => copy.processEvents());
    await window.next({ type: 'drop', paths: ['/a'] });
  });
});

describe('on Wayland', () => {
  let wayland;
  beforeAll(async () => {
    wayland = await desktop.startWeston();
  });

  test('a window opens on our Vulkan loader alone, and does without a position', async () => {
    const loader = join(desktop.env.XDG_RUNTIME_DIR, 'libvulkan-ours.so');
    copyFileSync(execFileSync('gcc', ['-print-file-name=libvulkan.so.1'], { encoding: 'utf8' }).trim(), loader);
    const host = await hostWith({ ...wayland, VKSTRAP_VULKAN_LIBRARY: loader });
    const window = await host.open({ x: 5, y: 5 });
    expect(await window.call('getEvent')).toMatchObject({ type: 'resize', pixelWidth: 320, pixelHeight: 240 });
    expect(await window.get('nativeHandles')).toMatchObject({
      kind: 'wayland',
      surface: expect.stringMatching(/^[1-9]/),
    });
    expect(await window.get('capabilities')).toMatchObject({ position: false, focus: false, restore: false });
    expect(await loaded(host, /libvulkan[.-]|libEGL/)).toEqual([loader]);

    await window.call('setPosition', 10, 10);
    expect(await window.call('getPosition')).toEqual({ x: 0, y: 0 });
    await window.call('setSize', 400, 300);
    await window.next({ type: 'resize', width: 400, height: 300 });
    await window.call('waitEvents', 5);
    await window.call('setFullscreen', true);
    await window.next({ type: 'resize', width: 1024, height: 768 });
    await window.call('destroy');
    await host.open();
  });

  test('a high-DPI display gives more pixels than points', async () => {
    const window = await (await hostWith(await desktop.startWeston('--scale=2'))).open();
    const resize = { type: 'resize', width: 320, height: 240, pixelWidth: 640, pixelHeight: 480 };
    expect(await window.call('getEvent')).toEqual(resize);
  });

  test('a missing loader is not replaced by another', async () => {
    const host = await hostWith({ ...wayland, VKSTRAP_VULKAN_LIBRARY: 'libabsent.so' });
    await host.open();
    expect(await loaded(host, /libvulkan/)).toEqual([]);
  });
});
