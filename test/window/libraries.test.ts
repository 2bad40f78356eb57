import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { monitorShowing } from '../../src/window/backends/glfw/monitors.js';
import { startDesktop, until } from '../support/desktop.js';
import { focusedWindow, hostForTest, loaded } from './support/remote.js';
import { xUser } from './support/users.js';

let desktop;
let user;
beforeAll(async () => {
  desktop = await startDesktop();
  user = xUser(desktop);
});
afterAll(() => desktop?.stop());

describe.each([
  ['sdl2', /libSDL/],
  ['glfw', /libglfw/],
])('%s', (backend, library) => {
  const hostWith = () => hostForTest({ ...desktop.env, VKSTRAP_WINDOW: backend });

  test('an import loads no library, and an X11 window loads neither Vulkan nor OpenGL', async () => {
    const host = await hostWith();
    expect(await loaded(host, /lib(SDL|glfw|X11|vulkan)/)).toEqual([]);
    await host.open();
    expect(await loaded(host, library)).toHaveLength(1);
    expect(await loaded(host, /lib(vulkan|E?GL)/)).toEqual([]);
  });

  test.each(['SIGINT', 'SIGTERM'])('%s still ends the process', async (signal) => {
    const host = await hostWith();
    // A library may take a signal only from the default handler, which is what a removed listener leaves.
    await host.run((_, signal) => {
      process.on(signal, () => {});
      process.removeAllListeners(signal);
    }, signal);
    await host.open();
    host.child.kill(signal);
    await until('the exit', () => host.child.signalCode, 10_000);
    expect(host.child.signalCode).toBe(signal);
  });

  test("the handles and the size hints are the X server's", async () => {
    const window = await focusedWindow(await hostWith(), { minWidth: 100, minHeight: 80 });
    const id = await user.idOf(window);
    const hints = () => desktop.run('xprop', '-id', id, 'WM_NORMAL_HINTS');
    expect(await window.get('nativeHandles')).toMatchObject({ kind: 'xlib', window: Number(id) });
    expect(hints()).toContain('minimum size: 100 by 80');
    await window.call('setResizable', false);
    await until('a fixed size', () => hints().includes('maximum size: 320 by 240'));
    await expect(window.call('inject', { type: 'close' })).rejects.toMatchObject({ code: 'invalid_argument' });
  });

  test.each([
    [
      'the socket, with no timer',
      () => {
        globalThis.setTimeout = () => undefined;
      },
    ],
    [
      'a timer, where there is no libuv',
      ({ koffi }) => {
        process.versions.bun = '1';
        koffi.node.poll = () => process.abort();
      },
    ],
  ])('a wait is woken by %s', async (_, prepare) => {
    const host = await hostWith();
    const window = await focusedWindow(host);
    await host.run(prepare);
    const typed = window.run(async (window) => {
      for await (const event of window) {
        if (event.type === 'text') return event.text;
      }
    });
    await window.get('isClosed');
    await user.type(window, 'KeyA', 'a');
    expect(await typed).toBe('a');
  });
});

describe('the choice of a library', () => {
  const hostWith = (env) => hostForTest({ ...desktop.env, ...env });
  const noSdl = { VKSTRAP_SDL2_LIBRARY: 'libabsent.so' };

  test.each([
    ['sdl2', {}],
    ['glfw', noSdl],
  ])('is %s with %j', async (backend, env) => {
    const window = await (await hostWith(env)).open();
    expect(await window.get('backend')).toBe(backend);
  });

  test.each([
    ['no display', { DISPLAY: undefined }, /there is no display/, /xvfb-run/],
    ['no library', { ...noSdl, VKSTRAP_GLFW_LIBRARY: 'libabsent.so' }, /cannot use libabsent.so/, /sdl2.*glfw/i],
    ['another library', { ...noSdl, VKSTRAP_GLFW_LIBRARY: 'libm.so.6' }, /glfwGetVersion/, /VKSTRAP_GLFW_LIBRARY/],
    ['no compositor', { DISPLAY: undefined, WAYLAND_DISPLAY: 'absent' }, /wayland/i, /desktop/],
  ])('%s gives window_unavailable, with the reason of each', async (_, env, reason, hint) => {
    const error = await (await hostWith(env)).open().catch((error) => error);
    expect(error).toMatchObject({ code: 'window_unavailable', hint: expect.stringMatching(hint) });
    expect(error.reasons.map((each) => each.split(':')[0])).toEqual(['sdl2', 'glfw']);
    expect(error.reasons[1]).toMatch(reason);
  });
});

test.each([
  [10, 0],
  [940, 0],
  [960, 1],
  [5000, 0],
])('on GLFW, a window at x = %i goes fullscreen on monitor %i', (x, index) => {
  const monitors = [0, 1000].map((left) => ({ display: { x: left, y: 0, width: 1000, height: 800 } }));
  expect(monitorShowing({ x, y: 10, width: 100, height: 100 }, monitors)).toBe(monitors[index]);
});

test('win32 is refused off Windows, and not suggested', async () => {
  const host = await hostForTest({});
  const error = await host.open({ backend: 'win32' }).catch((error) => error);
  expect(error).toMatchObject({ code: 'window_unavailable', reasons: ['win32: it is for Windows only'] });
  expect(error.hint).toContain('Use one of sdl2, glfw, headless.');
});
