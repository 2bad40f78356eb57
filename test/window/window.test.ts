import { afterEach, describe, expect, test, vi } from 'vitest';
import { Lifetime } from '../../src/vk/lifetime.js';
import { log } from '../../src/validation/log.js';
import { HeadlessBackend } from '../../src/window/backends/headless/backend.js';
import { HeadlessWindow } from '../../src/window/backends/headless/window.js';
import { InputState } from '../../src/window/input-state.js';
import { WSIWindow } from '../../src/window/index.js';

const windows = [];
const drain = (window) => Array.from({ length: 100 }, () => window.getEvent()).filter(Boolean);
const text = (text) => ({ type: 'text', text });
const failure = (code, words = '') => expect.objectContaining({ code, message: expect.stringContaining(words) });

function open(options = {}) {
  const window = WSIWindow.create({ backend: 'headless', ...options }).unwrap();
  windows.push(window);
  drain(window);
  return window;
}

afterEach(() => {
  for (const window of windows.splice(0)) window.destroy();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('mistakes', () => {
  test.each([
    [null, 'options: expected an object, got null'],
    [{ width: 0 }, 'options.width: expected a whole number from 1 to 16384, got 0'],
    [{ height: 1.5 }, 'options.height'],
    [{ width: NaN }, 'options.width'],
    [{ width: '800' }, 'got "800"'],
    [{ minWidth: 1e9 }, 'options.minWidth'],
    [{ title: 'a\0b' }, 'without NUL'],
    [{ resizable: 1 }, 'true or false'],
    [{ x: 10 }, 'both x and y'],
    [{ minWidth: 300, maxWidth: 200 }, 'the minimum size, 300x1, exceeds the maximum size, 200x16384'],
    [{ display: 'left' }, 'options.display: expected a display from getDisplays(), or its id'],
    [{ appId: '' }, 'options.appId'],
    [{ backend: 'sdl' }, '(nearest: sdl2)'],
    [{ heigth: 5 }, 'unknown member "heigth" (nearest: height)'],
  ])('the options %j are refused', (options, words) => {
    expect(() => WSIWindow.create(options)).toThrow(failure('invalid_argument', words));
  });

  test.each([
    ['getKeyState', ['keyw'], '(nearest: KeyW)'],
    ['getButtonState', [0], 'from 1 to 5'],
    ['setSize', [100], 'height'],
    ['setPosition', [1e6, 0], 'x'],
    ['setCursorMode', ['capture'], '(nearest: captured)'],
    ['setClipboardText', [5], 'a string'],
    ['setFullscreen', [], 'true or false'],
    ['setFullscreen', [true, null], 'display'],
    ['setCursor', ['pointr'], '(nearest: pointer)'],
    ['setCursor', [{ width: 1, height: 1, data: new Uint8Array(4), hotX: 1 }], 'cursor.hotX'],
    ['setIcon', [{ width: 2, height: 2, data: new Uint8Array(4) }], 'expected 16 bytes for 2x2 RGBA pixels, got 4'],
    ['setIcon', [{ width: 1, height: 1, data: [0, 0, 0, 0] }], 'a Uint8Array'],
    ['setMousePosition', [NaN, 0], 'x'],
    ['setMaximumSize', [0, 0], 'width'],
    ['setBorderless', [], 'true or false'],
    ['setAlwaysOnTop', [1], 'true or false'],
    ['setTextInputArea', [{ x: 0, y: 0, width: 1 }], 'area.height'],
    ['inject', [{ type: 'displays', displays: [{}] }], 'event.displays[0].x'],
    ['inject', [{ type: 'scale', scale: 0 }], 'event.scale'],
    ['on', ['resized', () => {}], '(nearest: resize)'],
    ['on', ['key'], 'a function'],
    ['waitEvents', [-1], 'timeoutMs'],
    ['inject', [{ type: 'toString' }], 'event.type'],
    ['inject', [{ type: 'key', action: 'down', code: 'W' }], 'event.code'],
    ['inject', [{ type: 'wheel', modifiers: {} }], 'event.modifiers.shift'],
    ['inject', [{ type: 'gamepad', action: 'axis', id: 0, axis: 'leftX' }], 'event.value'],
  ])('%s(%j) is refused', (method, args, words) => {
    expect(() => open()[method](...args)).toThrow(failure('invalid_argument', words));
  });
});

describe('the choice of backend', () => {
  test('follows VKSTRAP_WINDOW, unless the options name one', () => {
    vi.stubEnv('VKSTRAP_WINDOW', 'headless');
    expect(open({ backend: undefined }).backend).toBe('headless');
    vi.stubEnv('VKSTRAP_WINDOW', 'sdl2');
    expect(open().backend).toBe('headless');
  });

  test('a bad VKSTRAP_WINDOW is the fault of the machine, and cannot steer the terminal', () => {
    vi.stubEnv('VKSTRAP_WINDOW', '\x1b[2J');
    const { error } = WSIWindow.create();
    expect(error).toEqual(failure('window_unavailable', 'VKSTRAP_WINDOW is'));
    expect(error.message).not.toContain('\x1b');
  });
});

describe('listeners', () => {
  test('an exception reaches the caller, and neither a listener nor an event is lost', () => {
    const window = open();
    const seen = [];
    window.on('text', (event) => {
      if (event.text === 'b') throw new Error('mine');
    });
    window.on('text', (event) => seen.push(event.text));
    for (const letter of 'abc') window.inject(text(letter));
    expect(() => window.processEvents()).toThrow('mine');
    expect(seen).toEqual(['a', 'b']);
    expect(window.processEvents()).toBe(true);
    expect(seen).toEqual(['a', 'b', 'c']);
  });

  test('a removed listener is not called, even for the current event', () => {
    const window = open();
    const later = vi.fn();
    window.on('text', () => remove());
    const remove = window.on('text', later);
    window.inject(text('a'));
    window.processEvents();
    expect(later).not.toHaveBeenCalled();
  });

  test.each(['close', 'destroy'])('a listener can %s the window', (method) => {
    const window = open();
    window.on('text', () => window[method]());
    window.inject(text('a'));
    window.inject(text('b'));
    expect(window.processEvents()).toBe(false);
  });

  test('a close listener that throws does not keep the window open', () => {
    const window = open();
    window.on('close', () => expect.fail('mine'));
    window.close();
    expect(() => window.processEvents()).toThrow('mine');
    expect(window.processEvents()).toBe(false);
  });
});

describe('closing', () => {
  test('can be refused after getEvent, until the next event is taken', () => {
    const window = open();
    window.close();
    window.getEvent().preventDefault();
    expect(window.isClosed).toBe(false);
    window.close();
    const request = window.getEvent();
    expect(window.isClosed).toBe(true);
    window.getEvent();
    request.preventDefault();
    expect(window.isClosed).toBe(true);
  });

  test('can be refused in the iterator', async () => {
    const window = open();
    let requests = 0;
    window.close();
    for await (const event of window) {
      requests++;
      if (requests > 1) continue;
      event.preventDefault();
      setImmediate(() => window.close());
    }
    expect(requests).toBe(2);
  });
});

describe('waitEvents', () => {
  test('resolves when the time is up, and no sooner', async () => {
    const window = open();
    const start = performance.now();
    await window.waitEvents(100);
    // Node's timers count whole milliseconds, so one may fire a little early.
    expect(performance.now() - start).toBeGreaterThan(95);
  });

  test('waits for an event of its own window, and leaves it queued', async () => {
    const other = open();
    const window = open();
    const woke = vi.fn();
    const waiting = window.waitEvents(2 ** 40).then(woke);
    drain(other);
    other.inject(text('other'));
    await other.waitEvents();
    drain(other);
    await other.waitEvents(5);
    expect(woke).not.toHaveBeenCalled();
    window.inject(text('a'));
    await waiting;
    expect(drain(window)).toEqual([text('a')]);
  });

  test('gives the event loop a turn even when events are waiting', async () => {
    const window = open();
    const turn = vi.fn();
    window.inject(text('a'));
    setImmediate(turn);
    await window.waitEvents();
    expect(turn).toHaveBeenCalled();
  });
});

describe('injection', () => {
  test('a pixel size sets a scale that lasts', () => {
    const window = open();
    window.inject({ type: 'resize', width: 100, height: 50, pixelWidth: 200, pixelHeight: 100 });
    window.setSize(30, 40);
    expect(window.getPixelSize()).toEqual({ width: 60, height: 80 });
  });

  test('what changes nothing is dropped', () => {
    const window = open();
    window.inject({ type: 'key', action: 'up', code: 'KeyA' });
    window.inject({ type: 'mouse', action: 'up', button: 1 });
    window.inject({ type: 'touch', action: 'move', id: 1, x: 0, y: 0 });
    window.inject({ type: 'gamepad', action: 'down', id: 1, button: 'south' });
    window.inject({ type: 'resize', width: 800, height: 600 });
    window.inject({ type: 'focus', focused: true });
    expect(drain(window)).toEqual([]);
  });

  test('a recording plays back the same', () => {
    const window = open();
    window.inject({ type: 'key', action: 'down', code: 'ControlLeft' });
    window.inject({ type: 'mouse', action: 'move', x: 3, y: 4 });
    window.inject({ type: 'mouse', action: 'down', button: 3 });
    window.inject({ type: 'wheel', dy: 0.5 });
    window.inject({ type: 'focus', focused: false });
    const recording = drain(window);
    expect(recording.map(({ type, action }) => action ?? type)).toEqual([
      'down',
      'move',
      'down',
      'wheel',
      'up',
      'up',
      'focus',
    ]);
    const player = open();
    for (const event of recording) player.inject(event);
    expect(drain(player)).toEqual(recording);
  });
});

describe('keys and clicks', () => {
  const none = { shift: false, ctrl: false, alt: false, meta: false };

  test('a key keeps its meaning until it comes up, and is a modifier by its meaning', () => {
    const window = open();
    window.inject({ type: 'key', action: 'down', code: 'CapsLock', key: 'Control' });
    window.inject({ type: 'key', action: 'down', code: 'KeyY', key: 'z' });
    window.inject({ type: 'key', action: 'up', code: 'KeyY' });
    window.inject({ type: 'key', action: 'up', code: 'CapsLock' });
    window.inject({ type: 'key', action: 'down', code: 'Slash' });
    const seen = drain(window).map(({ key, modifiers }) => `${key} ${modifiers.ctrl}`);
    expect(seen).toEqual(['Control true', 'z true', 'z true', 'Control false', '/ false']);
  });

  test('a real modifier that went down in another window counts until its release', () => {
    const events = [];
    const input = new InputState((event) => events.push(event), { isReal: true, hidden: false });
    input.receive({ type: 'mouse', action: 'down', modifiers: { ...none, shift: true } });
    input.receive({ type: 'key', action: 'down', code: 'KeyA' });
    input.receive({ type: 'key', action: 'up', code: 'ShiftLeft' });
    input.receive({ type: 'wheel', dy: 1 });
    const seen = events.map(({ type, modifiers }) => `${type} ${modifiers.shift}`);
    expect(seen).toEqual(['mouse true', 'key true', 'wheel false']);
  });

  test('injected modifiers are about their own event', () => {
    const window = open();
    window.inject({ type: 'wheel', dy: 1, modifiers: { ...none, ctrl: true } });
    window.inject({ type: 'wheel', dy: 1 });
    expect(drain(window).map(({ modifiers }) => modifiers.ctrl)).toEqual([true, false]);
  });

  test.each([
    ['soon and near', { pauseMs: 500, x: 4 }, 2],
    ['late', { pauseMs: 501 }, 1],
    ['elsewhere', { x: 5 }, 1],
    ['of another button', { button: 3 }, 1],
  ])('a second click that is %s', (_, { pauseMs = 0, x = 0, button = 1 }: Record<string, number>, clicks) => {
    const window = open();
    const now = vi.spyOn(performance, 'now').mockReturnValue(0);
    for (const action of ['down', 'up']) window.inject({ type: 'mouse', action, x: 0, y: 0 });
    now.mockReturnValue(pauseMs);
    for (const action of ['down', 'up']) window.inject({ type: 'mouse', action, x, y: 0, button });
    expect(drain(window).map((event) => event.clicks)).toEqual([1, 1, clicks, clicks]);
  });

  test('a composition ends when text input stops', () => {
    const window = open();
    window.inject({ type: 'composition', text: 'にほ' });
    window.stopTextInput();
    window.inject({ type: 'composition', text: 'にほん' });
    expect(drain(window)).toEqual([
      { type: 'composition', text: 'にほ', cursor: 2 },
      { type: 'composition', text: '', cursor: 0 },
    ]);
  });
});

describe('the desktop', () => {
  const area = { x: 1920, y: 0, width: 1000, height: 800 };
  const second = { ...area, id: 7, name: 'Second', refreshRate: 60, workArea: area, scale: 1, primary: false };

  test('a window is visible only when nothing keeps it out of sight', () => {
    const window = open();
    window.inject({ type: 'visibility', visible: false });
    window.hide();
    window.inject({ type: 'visibility', visible: true });
    expect(window.isVisible).toBe(false);
    window.show();
    const changes = drain(window).filter(({ type }) => type === 'visibility');
    expect(changes.map(({ visible }) => visible)).toEqual([false, true]);
  });

  test('requests to redraw are merged until one is taken', () => {
    const window = open();
    for (let round = 0; round < 2; round++) {
      window.inject({ type: 'redraw' });
      window.inject({ type: 'redraw' });
      expect(drain(window)).toEqual([{ type: 'redraw' }]);
    }
  });

  test('a window opens in the middle of the display that it names', () => {
    const first = open();
    const displays = [first.getDisplay(), second];
    first.inject({ type: 'displays', displays });
    first.inject({ type: 'displays', displays });
    expect(drain(first)).toEqual([{ type: 'displays', displays }]);
    const window = open({ display: second });
    expect([window.getPosition(), window.getDisplay()]).toEqual([{ x: 2020, y: 100 }, second]);
  });

  test('a display that is gone gives a warning, and another is used', () => {
    const warn = vi.spyOn(log, 'warn').mockImplementation(() => {});
    const window = open();
    window.setFullscreen(true, second);
    expect(window.getSize()).toEqual({ width: 1920, height: 1080 });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('No display has the id 7'));
  });
});

describe('while a drag blocks the pump', () => {
  /** A window whose next pump reports a size and ticks, twice, before it returns. */
  function dragged(steps) {
    let drag;
    const whileBlocked = function (tick) {
      drag = () => {
        for (const width of [100, 200]) {
          this.setSize({ width, height: 100 });
          tick();
        }
        steps.push('let go');
      };
    };
    Object.assign(HeadlessWindow.prototype, { whileBlocked });
    const window = open();
    Reflect.deleteProperty(HeadlessWindow.prototype, 'whileBlocked');
    const pump = vi.spyOn(HeadlessBackend.prototype, 'pump').mockImplementationOnce(drag);
    return { window, pump };
  }

  test('listeners and frames go on, and cannot pump again', () => {
    const steps = [];
    const { window, pump } = dragged(steps);
    window.on('resize', ({ width }) => steps.push(width, window.getEvent()));
    window.whileBlocked = () => steps.push('frame');
    window.processEvents();
    expect(steps).toEqual([100, undefined, 'frame', 200, undefined, 'frame', 'let go']);
    expect(pump).toHaveBeenCalledOnce();
  });

  test('an exception, and the end of the native window, wait for the pump to return', () => {
    const steps = [];
    const { window } = dragged(steps);
    vi.spyOn(HeadlessWindow.prototype, 'destroy').mockImplementation(function () {
      steps.push('destroyed');
      vi.mocked(this.destroy).mockRestore();
      this.destroy();
    });
    window.on('resize', () => {
      window.destroy();
      throw new Error('mine');
    });
    expect(() => window.processEvents()).toThrow('mine');
    expect(steps).toEqual(['let go', 'destroyed']);
  });
});

describe('destroy', () => {
  test('ends the children first, and does nothing the second time', () => {
    const window = open();
    const child = vi.fn(() => window.nativeHandles);
    new Lifetime('surface').within(window.lifetime).defer(child);
    window[Symbol.dispose]();
    window.destroy();
    expect(child).toHaveBeenCalledOnce();
    expect([window.destroyed, window.isClosed]).toEqual([true, true]);
  });

  test('makes every other member throw', () => {
    const window = open();
    window.destroy();
    const args = {
      setTitle: [''],
      setSize: [1, 1],
      setMinimumSize: [1, 1],
      setMaximumSize: [1, 1],
      setBorderless: [true],
      setAlwaysOnTop: [true],
      setIcon: [{ width: 1, height: 1, data: new Uint8Array(4) }],
      setCursor: ['text'],
      setMousePosition: [0, 0],
      setTextInputArea: [{ x: 0, y: 0, width: 0, height: 1 }],
      setPosition: [0, 0],
      setResizable: [true],
      setFullscreen: [true],
      getKeyState: ['KeyA'],
      getButtonState: [1],
      setCursorMode: ['normal'],
      setClipboardText: [''],
    };
    const safe = ['constructor', 'destroy', 'destroyed', 'isClosed', 'off'];
    for (const name of Object.getOwnPropertyNames(WSIWindow.prototype).filter((name) => !safe.includes(name))) {
      expect(() => window[name](...(args[name] ?? [])), name).toThrow(failure('object_destroyed'));
    }
  });
});
