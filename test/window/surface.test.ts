import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { DeviceBuilder, FrameLoop, PhysicalDeviceSelector, Surface, WSIWindow } from 'vkstrap';
import { openLibrary } from '../../src/vk/koffi.js';
import { handlesOfBuffer, handlesOfGlfwRaub } from '../../src/window/adapters.js';
import { startDesktop, until } from '../support/desktop.js';
import { driverEnv, realDrivers } from '../support/drivers.js';
import { describeTriangle, pixel, readPng, TRIANGLE } from '../support/pictures.js';
import { cli, run, runScript, scratch, start } from '../support/processes.js';
import { clearLayout, clearTo } from '../support/scenes.js';
import { thrown, validated } from '../support/vulkan.js';

let desktop;
beforeAll(async () => {
  desktop = await startDesktop();
  desktop.enter();
});
afterAll(() => desktop?.stop());

/** Calls a library's functions by their C prototypes. */
function caller(library) {
  return (prototype, ...args) => openLibrary(library).func(prototype)(...args);
}

async function fillsWithYellow(instance, surface, id) {
  const device = new DeviceBuilder(new PhysicalDeviceSelector(instance, surface).select().unwrap()).build().unwrap();
  using loop = FrameLoop.create({ device, layout: clearLayout }).unwrap();
  await until('a yellow window', async () => {
    await loop.run(clearTo(device, [1, 1, 0, 1]), { frames: 1 });
    return pixel(desktop.screenshot(id), 0.9, 0.9).join() === '255,255,0';
  });
}

describe.each(['sdl2', 'glfw'])('a %s window', (backend) => {
  test.each(realDrivers)('shows the triangle on %s', async (driver) => {
    const { done } = start(process.execPath, [cli, 'triangle', '--backend', backend, '--validate'], {
      env: driverEnv(driver),
    });
    const id = await desktop.findWindow('vkstrap triangle');
    await until('the triangle', () => describeTriangle(desktop.screenshot(id)) === TRIANGLE);
    desktop.run('wmctrl', '-i', '-c', id);
    expect(await done).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining(backend) });
  });

  test('enables just its extensions, answers before it has a surface, and takes its surfaces with it', async () => {
    const window = WSIWindow.create({ backend, title: `own ${backend}` }).unwrap();
    const instance = validated('lavapipe', (builder) => builder.forWindow(window));
    expect(instance.enabledExtensions.filter((name) => name.endsWith('surface'))).toEqual([
      'VK_KHR_surface',
      'VK_KHR_xcb_surface',
    ]);
    const gpu = new PhysicalDeviceSelector(instance).deferSurfaceInitialization().select().unwrap();
    expect(window.canPresent(gpu, 0)).toBe(true);
    const surface = window.getSurface(instance).unwrap();
    expect([surface.canPresent(gpu, 0), surface.canPresent(gpu.handle, 0)]).toEqual([true, true]);
    await fillsWithYellow(instance, surface, await desktop.findWindow(`own ${backend}`));
    window.destroy();
    expect(thrown(() => surface.canPresent(gpu, 0)).code).toBe('object_destroyed');
  });
});

test('a raw instance with only Xlib gets a surface, and one with nothing is told what it needs', () => {
  using window = WSIWindow.create().unwrap();
  const instance = validated('lavapipe', (builder) => builder.setHeadless().enableExtension('VK_KHR_xlib_surface'));
  const [handle] = instance.vk.enumeratePhysicalDevices();
  expect([
    window.getSurface(instance.handle).unwrap().canPresent(handle, 0),
    window.canPresent({ handle, instance }, 0),
  ]).toEqual([true, true]);
  expect(window.getSurface(validated('lavapipe')).error).toMatchObject({
    code: 'windowing_extensions_not_present',
    hint: expect.stringContaining('forWindow'),
  });
});

describe('a window made with Xlib alone', () => {
  async function foreignWindow() {
    const x = caller('libX11.so.6');
    const display = x('void *XOpenDisplay(void *)', null);
    const parent = x('ulong XDefaultRootWindow(void *)', display);
    const window = x(
      'ulong XCreateSimpleWindow(void *, ulong, int, int, uint, uint, uint, ulong, ulong)',
      display,
      parent,
      0,
      0,
      200,
      100,
      0,
      0,
      0,
    );
    x('int XStoreName(void *, ulong, str)', display, window, 'foreign');
    x('int XMapWindow(void *, ulong)', display, window);
    x('int XFlush(void *)', display);
    onTestFinished(() => {
      x('int XCloseDisplay(void *)', display);
    });
    await until('the window', async () => Number(await desktop.findWindow('foreign')) === window);
    return { display, window };
  }

  test.each([
    [
      'its handles',
      (instance, { display, window }) => Surface.fromNativeHandles(instance, { kind: 'xlib', display, window }),
    ],
    [
      "glfw-raub's numbers",
      (instance, { display, window }) =>
        Surface.fromGlfwRaub(instance, { platformDevice: Number(display), platformWindow: window }),
    ],
    [
      'a Buffer of 8 bytes',
      (instance, { window }) =>
        Surface.fromHandleBuffer(instance, Buffer.from(BigUint64Array.of(BigInt(window)).buffer)),
    ],
    [
      'a Buffer of 4 bytes',
      (instance, { window }) => Surface.fromHandleBuffer(instance, Buffer.from(Uint32Array.of(0, window).buffer, 4)),
    ],
  ])('is drawn on through %s', async (_, adapt) => {
    const foreign = await foreignWindow();
    const instance = validated('lavapipe', (builder) => builder);
    await fillsWithYellow(instance, adapt(instance, foreign).unwrap(), foreign.window);
  });
});

describe('the native calls of @kmamal/sdl', () => {
  const sdlFlags = { video: 0x20, hidden: 0x8, highDpi: 0x2000, vulkan: 0x10000000, accelerated: 0x2 };

  /** Its `createWindow`, to the point where JavaScript gets `native.handle`. */
  function createWindow({ title, webgpu }) {
    const sdl = caller('libSDL2-2.0.so.0');
    const { video, hidden, highDpi, vulkan, accelerated } = sdlFlags;
    sdl('int SDL_InitSubSystem(uint)', video);
    const flags = hidden | highDpi | (webgpu ? vulkan : 0);
    const window = sdl('void *SDL_CreateWindow(str, int, int, int, int, uint)', title, 50, 50, 200, 100, flags);
    onTestFinished(() => sdl('void SDL_DestroyWindow(void *)', window));
    const info = Buffer.alloc(128);
    info.set([2, 0, 18]);
    sdl('int SDL_GetWindowWMInfo(void *, void *)', window, info);
    if (!webgpu) {
      const renderer = sdl('void *SDL_CreateRenderer(void *, int, uint)', window, -1, accelerated);
      onTestFinished(() => sdl('void SDL_DestroyRenderer(void *)', renderer));
    }
    sdl('void SDL_ShowWindow(void *)', window);
    return info.subarray(16, 24);
  }

  test('give a window to draw on with webgpu: true', async () => {
    const handle = createWindow({ title: 'kmamal', webgpu: true });
    const instance = validated('lavapipe', (builder) => builder);
    const surface = Surface.fromHandleBuffer(instance, handle).unwrap();
    // Once GLFW has set the process's locale, SDL writes titles in a form that xdotool cannot search.
    const [, id] = await until('the window', () => /^(\S+).*kmamal$/m.exec(desktop.run('wmctrl', '-l')));
    await fillsWithYellow(instance, surface, id);
  });

  test('give a stale handle without it, and the error names the option', () => {
    const handle = createWindow({ title: 'rendered', webgpu: false });
    const instance = validated('lavapipe', (builder) => builder);
    expect(Surface.fromHandleBuffer(instance, handle).error.hint).toContain('webgpu: true');
  });
});

describe('the native calls of glfw-raub', () => {
  const native = caller('libglfw.so.3');
  const CLIENT_API = 0x22001;
  const NO_API = 0;
  const OPENGL_API = 0x30001;
  /** The module's functions, whose pointers are numbers. */
  const glfw = {
    platformWindow: (window) => native('ulong glfwGetX11Window(uintptr_t)', window),
    platformDevice: () => native('uintptr_t glfwGetX11Display()'),
    getWindowAttrib: (window, name) => native('int glfwGetWindowAttrib(uintptr_t, int)', window, name),
    getFramebufferSize(window) {
      const size = new Int32Array(2);
      native('void glfwGetFramebufferSize(uintptr_t, void *, void *)', window, size, size.subarray(1));
      return { width: size[0], height: size[1] };
    },
  };

  function createWindow(api) {
    native('int glfwInit()');
    native('void glfwDefaultWindowHints()');
    native('void glfwWindowHint(int, int)', CLIENT_API, api);
    const window = native('uintptr_t glfwCreateWindow(int, int, str, void *, void *)', 200, 100, 'raub', null, null);
    onTestFinished(() => native('void glfwDestroyWindow(uintptr_t)', window));
    return window;
  }

  test('give a window to draw on, whose size is followed', async () => {
    const window = createWindow(NO_API);
    const instance = validated('lavapipe', (builder) => builder);
    const surface = Surface.fromGlfwRaub(instance, window, glfw).unwrap();
    native('void glfwSetWindowSize(uintptr_t, int, int)', window, 300, 150);
    await until('the new size', () => surface.getPixelSize().width === 300);
    await fillsWithYellow(instance, surface, await desktop.findWindow('raub'));
  });

  test('are refused without the hint, or without the module', () => {
    const window = createWindow(OPENGL_API);
    const instance = validated('lavapipe', (builder) => builder);
    expect(thrown(() => Surface.fromGlfwRaub(instance, window, glfw)).message).toContain('glfw.NO_API');
    expect(thrown(() => Surface.fromGlfwRaub(instance, window)).message).toContain('the glfw-raub module');
  });
});

test('handles that are none are refused before a driver sees them', () => {
  const instance = validated('lavapipe', (builder) => builder);
  expect(Surface.fromHandleBuffer(instance, Buffer.of(1, 2, 3, 4)).error.reasons).toEqual([
    'the X server has no window 0x4030201',
  ]);
  expect(thrown(() => Surface.fromHandleBuffer(instance, null)).message).toContain('4 or 8 bytes');
  expect(thrown(() => Surface.fromGlfwRaub(instance, {})).message).toContain('platformWindow');
  expect(thrown(() => Surface.fromNativeHandles(instance, { kind: 'wayland', display: 1n })).message).toContain(
    'surface: expected an address',
  );
  const hwnd = { kind: 'win32', hwnd: 9n };
  expect([
    handlesOfGlfwRaub({ platformWindow: 9, platformDevice: 1 }, 'win32'),
    handlesOfBuffer(Buffer.of(9, 0, 0, 0), 'win32'),
  ]).toEqual([hwnd, hwnd]);
});

describe('on Wayland', () => {
  let env;
  beforeAll(async () => {
    env = { ...(await desktop.startWeston('--shell=kiosk-shell.so')), ...driverEnv('lavapipe') };
  });

  test('SDL2 shows the triangle, at the size that the compositor gives it', async () => {
    const { child, done } = start(process.execPath, [cli, 'triangle', '--validate'], { env });
    const id = await desktop.findWeston();
    await until('the triangle', () => describeTriangle(desktop.screenshot(id)) === TRIANGLE);
    child.kill('SIGINT');
    expect(await done).toMatchObject({ status: 0, stdout: expect.stringContaining('no errors and no warnings') });
    const file = join(scratch(), 'wayland.png');
    await run(process.execPath, [cli, 'triangle', '--frames', '5', '--screenshot', file], { env });
    expect(describeTriangle(readPng(file))).toBe(TRIANGLE);
  });

  test("the glfw-raub adapter tells Wayland's handles from X11's", async () => {
    const source = `import koffi from 'koffi'; import { InstanceBuilder, PhysicalDeviceSelector, Surface } from 'vkstrap';
      const instance = new InstanceBuilder().enableValidationLayers().useDefaultDebugMessenger({ throwOnError: true }).build().unwrap();
      const sdl = koffi.load('libSDL2-2.0.so.0');
      sdl.func('int SDL_Init(uint)')(0x20);
      const window = sdl.func('void *SDL_CreateWindow(str, int, int, int, int, uint)')('foreign', 0, 0, 64, 64, 0x10000000);
      const info = new BigUint64Array(16);
      new Uint8Array(info.buffer).set([2, 0, 18]);
      sdl.func('int SDL_GetWindowWMInfo(void *, void *)')(window, info);
      const surface = Surface.fromGlfwRaub(instance, { platformDevice: Number(info[1]), platformWindow: Number(info[2]) }).unwrap();
      const gpu = new PhysicalDeviceSelector(instance, surface).select().unwrap();
      console.log(instance.vk.getPhysicalDeviceSurfaceCapabilitiesKHR(gpu.handle, surface.handle).currentExtent.width);
      instance.destroy();`;
    expect(await runScript(source, { env })).toMatchObject({ status: 0, stdout: '4294967295\n' });
  });
});
