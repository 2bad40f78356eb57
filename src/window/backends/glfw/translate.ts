import type { MouseButton } from '../../events.js';
import type { WindowPoint, WindowSize } from '../../types.js';
import type { EventSink } from '../backend.js';
import { readString } from '../system/library.js';
import type { WindowSystem } from '../system/window-systems.js';
import { constants } from './abi.js';
import { type GlfwKeyboard, modifiersOf } from './keyboard.js';
import { type Glfw, readPointers } from './native.js';

/** By `GLFW_MOUSE_BUTTON_*`, which has right before middle. */
const mouseButtons: readonly MouseButton[] = [1, 3, 2, 4, 5];
const lastCodePoint = 0x10ffff;

/** What a translator needs from its window. */
export interface Source {
  readonly pointer: bigint;
  readonly sink: EventSink;
  readonly keyboard: GlfwKeyboard;
  /** Takes the size that GLFW gives, in points or in pixels. It reads both anew, and reports them. */
  resized(announced: WindowSize): void;
  getContentScale(): number;
  /** Draws a frame, if the system keeps the pump from returning. */
  drawIfBlocked(): void;
}

/** Turns the callbacks of one window into our events. Each method has the arguments of one, less the window. */
export class Translator {
  /** Whether the latest key event was a press. */
  keyMayRepeat = false;
  readonly #glfw: Glfw;
  readonly #system: WindowSystem;
  readonly #window: Source;
  #captured = false;
  /** A captured cursor has a position without bounds, and its motion is the difference from this one. */
  #origin: WindowPoint | undefined;

  constructor(glfw: Glfw, system: WindowSystem, window: Source) {
    this.#glfw = glfw;
    this.#system = system;
    this.#window = window;
  }

  setCaptured(captured: boolean): void {
    this.#captured = captured;
    if (!captured) return;
    const x = new Float64Array(1);
    const y = new Float64Array(1);
    this.#glfw.glfwGetCursorPos(this.#window.pointer, x, y);
    this.#origin = { x: x[0]!, y: y[0]! };
  }

  key(token: number, scancode: number, action: number, bits: number): void {
    const down = action !== constants.GLFW_RELEASE;
    this.keyMayRepeat = down;
    const stroke = this.#window.keyboard.stroke(token, scancode, down, bits);
    this.#window.sink({ type: 'key', action: down ? 'down' : 'up', ...stroke });
  }

  character(codePoint: number): void {
    if (codePoint <= lastCodePoint) this.#window.sink({ type: 'text', text: String.fromCodePoint(codePoint) });
  }

  button(index: number, action: number, bits: number): void {
    const button = mouseButtons[index];
    if (!button) return;
    const down = action === constants.GLFW_PRESS;
    this.#window.sink({ type: 'mouse', action: down ? 'down' : 'up', button, modifiers: modifiersOf(bits) });
  }

  cursor(x: number, y: number): void {
    const move = { type: 'mouse', action: 'move', ...this.#window.keyboard.held() } as const;
    if (!this.#captured) return this.#window.sink({ ...move, x, y });
    const origin = this.#origin;
    this.#origin = { x, y };
    if (origin) this.#window.sink({ ...move, dx: x - origin.x, dy: y - origin.y });
  }

  hover(entered: number): void {
    // On X11 GLFW follows an entry with the real position, even while the cursor is captured.
    if (entered && this.#system === 'x11') this.#origin = undefined;
    this.#window.sink({ type: 'hover', hovered: entered !== 0 });
  }

  /** GLFW's x is positive to the left. The arithmetic avoids -0. */
  scroll(x: number, y: number): void {
    this.#window.sink({ type: 'wheel', dx: 0 - x, dy: y + 0, ...this.#window.keyboard.held() });
  }

  drop(count: number, list: bigint): void {
    const paths = readPointers(list, count).map(readString);
    this.#window.sink({ type: 'drop', paths });
  }

  move(x: number, y: number): void {
    // Windows parks a minimised window far off the desktop.
    if (this.#system === 'windows' && this.#glfw.glfwGetWindowAttrib(this.#window.pointer, constants.GLFW_ICONIFIED)) {
      return;
    }
    this.#window.sink({ type: 'move', x, y });
    this.#window.drawIfBlocked();
  }

  resize(width: number, height: number): void {
    this.#window.resized({ width, height });
  }

  focus(focused: number): void {
    this.#window.keyboard.focusChanged(focused !== 0);
    this.#window.sink({ type: 'focus', focused: focused !== 0 });
  }

  minimize(minimized: number): void {
    this.#window.sink({ type: 'minimize', minimized: minimized !== 0 });
  }

  maximize(maximized: number): void {
    this.#window.sink({ type: 'maximize', maximized: maximized !== 0 });
  }

  scale(): void {
    this.#window.sink({ type: 'scale', scale: this.#window.getContentScale() });
  }

  redraw(): void {
    this.#window.sink({ type: 'redraw' });
    this.#window.drawIfBlocked();
  }

  close(): void {
    this.#window.sink({ type: 'close' });
  }
}
