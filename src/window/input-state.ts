import type { BackendEvent } from './backends/backend.js';
import type { KeyModifiers, MouseButton, WindowCloseEvent, WindowEvent, WindowGamepadEvent } from './events.js';
import { gamepadAtRest, type GamepadState } from './gamepads.js';
import type { KeyCode } from './keys.js';
import type { CursorMode, WindowPoint } from './types.js';

type Reported<Type> = Extract<BackendEvent, { type: Type }>;

const noModifiers: KeyModifiers = Object.freeze({ shift: false, ctrl: false, alt: false, meta: false });

function modifiersOf(keys: ReadonlySet<KeyCode>): KeyModifiers {
  const held = (name: 'Shift' | 'Control' | 'Alt' | 'Meta'): boolean =>
    keys.has(`${name}Left`) || keys.has(`${name}Right`);
  return { shift: held('Shift'), ctrl: held('Control'), alt: held('Alt'), meta: held('Meta') };
}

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
  readonly keys = new Set<KeyCode>();
  readonly buttons = new Set<MouseButton>();
  readonly gamepads = new Map<number, GamepadState>();
  mouse: WindowPoint = { x: 0, y: 0 };
  focused = false;
  minimized = false;
  textInput = true;
  cursorMode: CursorMode = 'normal';
  readonly #emit: (event: WindowEvent) => void;

  #modifiers = noModifiers;
  #hovered = false;
  /** Where the backend last saw the mouse; unknown once it has left, so that coming back is not a jump. */
  #pointer: WindowPoint | undefined;
  /** The latest size and position, as text that is easy to compare. */
  #size = '';
  #position = '';
  /** The backend's id of the finger that has each of our ids. */
  readonly #fingers: (number | undefined)[] = [];

  constructor(emit: (event: WindowEvent) => void) {
    this.#emit = emit;
  }

  receive(event: BackendEvent): void {
    switch (event.type) {
      case 'key':
        return this.#key(event);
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
      case 'minimize':
        return this.#minimize(event);
      case 'resize':
        return this.#resize(event);
      case 'move':
        return this.#move(event);
      case 'text':
        if (this.textInput && event.text !== '') this.#emit(event);
        return;
      case 'drop':
        if (event.paths.length > 0) this.#emit(event);
        return;
      case 'close':
        return this.#emit(new CloseRequest());
    }
  }

  #wheel(event: Reported<'wheel'>): void {
    const { dx = 0, dy = 0 } = event;
    if (dx === 0 && dy === 0) return;
    const { x = this.mouse.x, y = this.mouse.y, modifiers = this.#modifiers } = event;
    this.#emit({ type: 'wheel', dx, dy, x, y, modifiers });
  }

  #hover(event: Reported<'hover'>): void {
    if (event.hovered === this.#hovered) return;
    this.#hovered = event.hovered;
    if (!event.hovered) this.#pointer = undefined;
    this.#emit(event);
  }

  #minimize(event: Reported<'minimize'>): void {
    if (event.minimized === this.minimized) return;
    this.minimized = event.minimized;
    this.#emit(event);
  }

  #resize(event: Reported<'resize'>): void {
    const size = [event.width, event.height, event.pixelWidth, event.pixelHeight].join();
    if (size === this.#size) return;
    this.#size = size;
    this.#emit(event);
  }

  #move(event: Reported<'move'>): void {
    const position = [event.x, event.y].join();
    if (position === this.#position) return;
    this.#position = position;
    this.#emit(event);
  }

  #key({ action, code, modifiers }: Reported<'key'>): void {
    const held = this.keys.has(code);
    if (action === 'up' && !held) return;
    if (action === 'down') this.keys.add(code);
    else this.keys.delete(code);
    this.#modifiers = modifiers ?? modifiersOf(this.keys);
    const repeat = held && action === 'down';
    this.#emit({ type: 'key', action, code, key: code, repeat, modifiers: this.#modifiers });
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
    const modifiers = event.modifiers ?? this.#modifiers;
    this.#emit({ type: 'mouse', action: 'move', ...this.mouse, dx, dy, button: 0, clicks: 0, modifiers });
  }

  #mouseButton(event: Reported<'mouse'>): void {
    const { action, modifiers = this.#modifiers } = event;
    // An injected click that names no button is a left click.
    const button = event.button || 1;
    const wasHeld = this.buttons.has(button);
    const isHeld = action === 'down';
    if (isHeld === wasHeld) return;
    if (isHeld) this.buttons.add(button);
    else this.buttons.delete(button);
    this.#emit({ type: 'mouse', action, ...this.mouse, dx: 0, dy: 0, button, clicks: 1, modifiers });
  }

  #focus(focused: boolean): void {
    if (!focused) {
      // The real releases will go to another window.
      for (const code of [...this.keys].reverse()) this.#key({ type: 'key', action: 'up', code });
      for (const button of this.buttons) this.#mouse({ type: 'mouse', action: 'up', button });
      this.#modifiers = noModifiers;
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
