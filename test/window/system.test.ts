// What the backends ask of X11 and Wayland directly.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { DeviceBuilder, FrameLoop, PhysicalDeviceSelector, WSIWindow } from 'vkstrap';
import { openLibrary } from '../../src/vk/koffi.js';
import { keyboardOf } from '../../src/window/backends/system/keyboard.js';
import { keyOfKeysym } from '../../src/window/backends/system/keysyms.js';
import { WaylandKeyboard } from '../../src/window/backends/system/wayland-keyboard.js';
import { desktopOf } from '../../src/window/backends/system/x11-desktop.js';
import { startDesktop, until } from '../support/desktop.js';
import { scratch } from '../support/processes.js';
import { clearLayout, clearTo } from '../support/scenes.js';
import { validated } from '../support/vulkan.js';

const x = (prototype, ...args) => openLibrary('libX11.so.6').func(prototype)(...args);

/** What a keyboard makes of steps such as `+KeyA -KeyA`. */
function replay(keyboard, steps) {
  const seen = steps.split(' ').map((step) => {
    const { key, modifiers } = keyboard.translate(step.slice(1), step[0] === '+');
    return [key, ...Object.keys(modifiers).filter((name) => modifiers[name])].join('+');
  });
  return seen.join(' ');
}

let desktop;
beforeAll(async () => {
  desktop = await startDesktop();
  desktop.enter();
  // The server copies the layout from a device on its first key, so that must come before any setxkbmap.
  desktop.run('xdotool', 'key', 50);
});
afterAll(() => desktop?.stop());

test.each([
  [0x7a, 'z'],
  [0xfc, 'ü'],
  [0x6d1, 'я'],
  [0x20ac, '€'],
  [0xffb7, '7'],
  [0xff95, 'Home'],
  [0xffc9, 'F12'],
  [0xfe51, 'Dead'],
  [0, 'Unidentified'],
])('keysym %i is the key %s', (keysym, key) => {
  expect(keyOfKeysym(keysym)).toBe(key);
});

describe('the keyboard of X11', () => {
  afterEach(() => desktop.run('setxkbmap', 'us', '-option', ''));

  test.each([
    ['us', 'ctrl:nocaps', '+CapsLock +KeyA -CapsLock +KeyA', 'Control+ctrl a+ctrl Control a'],
    ['us', 'caps:ctrl_modifier', '+CapsLock +KeyA', 'CapsLock+ctrl a+ctrl'],
    ['us', 'caps:swapescape', '+CapsLock +Escape -Escape +KeyA', 'Escape CapsLock CapsLock a'],
    ['us', '', '+ShiftLeft +ShiftRight -ShiftLeft +Digit1', 'Shift+shift Shift+shift Shift+shift 1+shift'],
    ['de', '', '+KeyY +Equal +AltRight +KeyQ -AltRight +KeyQ', 'z Dead AltGraph q AltGraph q'],
  ])('follows the layout %s with the option "%s"', (layout, option, steps, expected) => {
    desktop.run('setxkbmap', layout, '-option', '', '-option', option);
    const keyboard = keyboardOf({ kind: 'xlib', display: x('void *XOpenDisplay(void *)', null), window: 0 });
    expect(replay(keyboard, steps)).toBe(expected);
  });

  test('drops a modifier whose release never came', () => {
    const keyboard = keyboardOf({ kind: 'xlib', display: x('void *XOpenDisplay(void *)', null), window: 0 });
    keyboard.focusChanged(true);
    desktop.run('xdotool', 'keydown', 'Control_L');
    expect(replay(keyboard, '+ControlLeft')).toBe('Control+ctrl');
    keyboard.settle();
    desktop.run('xdotool', 'keyup', 'Control_L');
    keyboard.settle();
    expect(replay(keyboard, '+KeyA -KeyA')).toBe('a a');
  });

  test('knows of a modifier that moved while another window had the focus', () => {
    const keyboard = keyboardOf({ kind: 'xlib', display: x('void *XOpenDisplay(void *)', null), window: 0 });
    desktop.run('xdotool', 'keydown', 'Control_L');
    keyboard.focusChanged(true);
    expect(keyboard.modifiers.ctrl).toBe(true);
    keyboard.focusChanged(false);
    desktop.run('xdotool', 'keyup', 'Control_L');
    expect(keyboard.modifiers.ctrl).toBe(false);
  });
});

describe('the desktop of X11', () => {
  let display;
  beforeAll(() => {
    display = x('void *XOpenDisplay(void *)', null);
  });

  test('follows Xft.dpi', async () => {
    expect(desktopOf(display).getScale()).toBe(1);
    desktop.run('xprop', '-root', '-f', 'RESOURCE_MANAGER', '8s', '-set', 'RESOURCE_MANAGER', 'a:\t1\nXft.dpi:\t144\n');
    await until('the new scale', () => desktopOf(display).getScale() === 1.5);
  });

  test('names a window, and knows its size and whether it is in sight, even when it is gone', async () => {
    const x11 = desktopOf(display);
    const root = x('ulong XDefaultRootWindow(void *)', display);
    const create = 'ulong XCreateSimpleWindow(void *, ulong, int, int, uint, uint, uint, ulong, ulong)';
    const window = x(create, display, root, 0, 0, 200, 100, 0, 0, 0);
    x11.setAppId(window, 'org.example.App');
    expect(desktop.run('xprop', '-id', window, 'WM_CLASS')).toContain('"org.example.App", "org.example.App"');
    expect(x11.isInSight(window)).toBe(false);

    x('int XMapWindow(void *, ulong)', display, window);
    expect(x11.sizeOf(window)).toEqual({ width: 200, height: 100 });
    await until('the window to show', () => x11.isInSight(window));
    desktop.run('wmctrl', '-s', 1);
    await until('the workspace to hide it', () => !x11.isInSight(window));
    desktop.run('wmctrl', '-s', 0);
    await until('the window to return', () => x11.isInSight(window));

    x('int XDestroyWindow(void *, ulong)', display, window);
    x11.setAppId(window, 'gone');
    expect(x11.sizeOf(window)).toBeUndefined();
    await until('the window to go', () => !x11.isInSight(window));
  });
});

test("Wayland's keyboard gives each key the modifiers of its own moment, under the user's mapping", async () => {
  onTestFinished(() => {
    vi.unstubAllEnvs();
    desktop.run('setxkbmap', 'us', '-option', '');
  });
  // weston takes its keymap from the X server.
  desktop.run('setxkbmap', 'de', '-option', '', '-option', 'ctrl:nocaps');
  const env = await desktop.startWeston('--shell=kiosk-shell.so');
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  using window = WSIWindow.create({ backend: 'sdl2' }).unwrap();
  const keyboard = new WaylandKeyboard(window.nativeHandles.display);
  const instance = validated('lavapipe', (builder) => builder.forWindow(window));
  const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap();
  using loop = FrameLoop.create({ device, window, layout: clearLayout }).unwrap();
  await loop.run(clearTo(device, [1, 1, 0, 1]), { frames: 1 });
  const pumpUntil = (what, probe) =>
    until(what, () => {
      window.processEvents();
      return probe();
    });
  desktop.run('xdotool', 'windowactivate', '--sync', await desktop.findWeston());
  await pumpUntil('the focus', () => window.isFocused);

  const codes = [];
  window.on('key', ({ code }) => codes.push(code));
  desktop.run('xdotool', 'keydown', 66, 'key', 29, 'keyup', 66, 'key', 38);
  await pumpUntil('the last key', () => codes.includes('KeyA'));
  expect(replay(keyboard, '+CapsLock +KeyY -KeyY -CapsLock +KeyA')).toBe('Control+ctrl z+ctrl z+ctrl Control a');
});

test('where the compositor draws no title bar, one warning says what to install, unless libdecor has a plugin', async () => {
  const { XDG_RUNTIME_DIR, WAYLAND_DISPLAY } = await desktop.startWeston();
  const connect = openLibrary('libwayland-client.so.0').func('void *wl_display_connect(str)');
  const display = await until('weston to listen', () => connect(join(XDG_RUNTIME_DIR, WAYLAND_DISPLAY)));
  const plugins = scratch();
  vi.stubEnv('LIBDECOR_PLUGIN_DIR', plugins);
  onTestFinished(() => vi.unstubAllEnvs());

  async function warningsOfTwoWindows() {
    vi.resetModules();
    const decorations = await import('../../src/window/backends/system/wayland-decorations.js');
    return [1, 2].map(() => {
      decorations.warnIfUndecorated(display);
      return decorations.takeTitleBarWarning();
    });
  }

  expect(await warningsOfTwoWindows()).toEqual([expect.stringContaining('libdecor-0-plugin-1-cairo'), undefined]);
  writeFileSync(join(plugins, 'plugin.so'), '');
  expect(await warningsOfTwoWindows()).toEqual([undefined, undefined]);
});
