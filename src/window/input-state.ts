import type { BackendEvent, Reported } from './backends/backend.js';
import { ClickCounter } from './clicks.js';
import type { MouseButton, WindowCloseEvent, WindowEvent, WindowGamepadEvent } from './events.js';
import { gamepadAtRest, type GamepadState } from './gamepads.js';
import { KeyboardState } from './keyboard-state.js';
import type { CursorMode, WindowPoint } from './types.js';
import { WindowState } from './window-state.js';

/** A gamepad after a button or an axis has moved. It is the same object if that changes nothing. */
function gamepadAfter(pad: GamepadState, event: WindowGamepadEvent): GamepadState {
  switch (event.action) {
    case 'axis':
      if (pad.axes[event.axis] === event.value) return pad;
      return { ...pad, axes: { ...pad.axes, [event.axis]: event.value } };
    case 'down':
    case 'up': {
      const held = event.action === 'down';
      if (pad.buttons[event.button] === held) return pad;
      return { ...pad, buttons: { ...pad.buttons, [event.button]: held } };
    }
    default:
      return pad;
  }
}

class CloseRequest implements WindowCloseEvent {
  readonly type = 'close';
  defaultPrevented = false;
  readonly preventDefault = (): void => {
    this.defaultPrevented = true;
  };
}

/** The rules that make all backends alike: it completes what they report, and drops what changes nothing. */
export class InputState {
  readonly keyboard: KeyboardState;
  readonly window: WindowState;
  /** Each held button, with the count of its click. */
  readonly buttons = new Map<MouseButton, number>();
  readonly gamepads = new Map<number, GamepadState>();
  mouse: WindowPoint = { x: 0, y: 0 };
  focused = false;
  cursorMode: CursorMode = 'normal';
  readonly #emit: (event: WindowEvent) => void;

  readonly #clicks = new ClickCounter();
  #hovered = false;
  /** Where the backend last saw the mouse; unknown once it has left, so that coming back is not a jump. */
  #pointer: WindowPoint | undefined;
  /** The backend's id of the finger that has each of our ids. */
  readonly #fingers: (number | undefined)[] = [];

  constructor(emit: (event: WindowEvent) => void, start: { isReal: boolean; hidden: boolean }) {
    this.#emit = emit;
    this.keyboard = new KeyboardState(emit, start.isReal);
    this.window = new WindowState(emit, start.hidden);
  }

  receive(event: Exclude<BackendEvent, { type: 'displays' }>): void {
    switch (event.type) {
      case 'key':
        return this.keyboard.key(event);
      case 'mouse':
        return this.#mouse(event);
      case 'touch':
        return this.#touch(event);
      case 'gamepad':
        return this.#gamepad(event);
      case 'focus':
        return this.#focus(event.focused);
      case 'wheel':
        return this.#wheel(event);
      case 'hover':
        return this.#hover(event);
      case 'text':
        return this.keyboard.text(event);
      case 'composition':
        return this.keyboard.compose(event);
      case 'redraw':
        return this.#emit(event);
      case 'drop':
        if (event.paths.length > 0) this.#emit(event);
        return;
      case 'close':
        return this.#emit(new CloseRequest());
      default:
        return this.window.receive(event);
    }
  }

  #wheel(event: Reported<'wheel'>): void {
    const { dx = 0, dy = 0 } = event;
    if (dx === 0 && dy === 0) return;
    const { x = this.mouse.x, y = this.mouse.y } = event;
    const modifiers = this.keyboard.modifiersFor(event.modifiers);
    this.#emit({ type: 'wheel', dx, dy, x, y, modifiers });
  }

  #hover(event: Reported<'hover'>): void {
    if (event.hovered === this.#hovered) return;
    this.#hovered = event.hovered;
    if (!event.hovered) this.#pointer = undefined;
    this.#emit(event);
  }

  #mouse(event: Reported<'mouse'>): void {
    const before = this.#pointer;
    const last = before ?? this.mouse;
    const now = { x: event.x ?? last.x, y: event.y ?? last.y };
    const hasPosition = event.x !== undefined || event.y !== undefined;
    if (hasPosition) this.#pointer = now;
    if (this.cursorMode !== 'captured') this.mouse = now;

    if (event.action === 'move') this.#mouseMove(event, before, now);
    else this.#mouseButton(event);
  }

  #mouseMove(event: Reported<'mouse'>, before: WindowPoint | undefined, now: WindowPoint): void {
    const from = before ?? now;
    const dx = event.dx ?? now.x - from.x;
    const dy = event.dy ?? now.y - from.y;
    // The first sight of the mouse is news even without motion.
    if (before && dx === 0 && dy === 0) return;
    const modifiers = this.keyboard.modifiersFor(event.modifiers);
    this.#emit({ type: 'mouse', action: 'move', ...this.mouse, dx, dy, button: 0, clicks: 0, modifiers });
  }

  #mouseButton(event: Reported<'mouse'>): void {
    const { action } = event;
    const modifiers = this.keyboard.modifiersFor(event.modifiers);
    // An injected click that names no button is a left click.
    const button = event.button || 1;
    const wasHeld = this.buttons.has(button);
    const isHeld = action === 'down';
    if (isHeld === wasHeld) return;
    const clicks = this.buttons.get(button) ?? this.#clicks.press(button, this.mouse, event.clicks);
    if (isHeld) this.buttons.set(button, clicks);
    else this.buttons.delete(button);
    this.#emit({ type: 'mouse', action, ...this.mouse, dx: 0, dy: 0, button, clicks, modifiers });
  }

  #focus(focused: boolean): void {
    if (!focused) {
      // The real releases will go to another window.
      this.keyboard.release();
      for (const button of this.buttons.keys()) this.#mouse({ type: 'mouse', action: 'up', button });
      this.keyboard.forgetModifiers();
      this.#clicks.reset();
    }
    if (focused === this.focused) return;
    this.focused = focused;
    this.#emit({ type: 'focus', focused });
  }

  #touch(event: Reported<'touch'>): void {
    const { action, id: finger, x, y } = event;
    const isKnown = this.#fingers.includes(finger);
    if (action === 'down' && isKnown) return;
    if (action !== 'down' && !isKnown) return;

    const id = isKnown ? this.#fingers.indexOf(finger) : this.#freeFingerId();
    const lifted = action === 'up';
    this.#fingers[id] = lifted ? undefined : finger;
    const pressure = event.pressure ?? (lifted ? 0 : 1);
    this.#emit({ type: 'touch', action, id, x, y, pressure });
  }

  #freeFingerId(): number {
    const gap = this.#fingers.indexOf(undefined);
    return gap === -1 ? this.#fingers.length : gap;
  }

  #gamepad(event: Reported<'gamepad'>): void {
    const { id } = event;
    const pad = this.gamepads.get(id);
    if (!pad) {
      if (event.action !== 'connect') return;
      this.gamepads.set(id, gamepadAtRest(id, event.name));
    } else if (event.action === 'disconnect') {
      this.gamepads.delete(id);
    } else {
      const changed = gamepadAfter(pad, event);
      if (changed === pad) return;
      this.gamepads.set(id, changed);
    }
    this.#emit(event);
  }
}
