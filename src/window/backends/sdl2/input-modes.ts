import type { CursorMode } from '../../types.js';
import type { Rectangle } from '../backend.js';
import type { Sdl } from './native.js';

/** What one window wants of the cursor and of text input. */
export interface InputWishes {
  cursorMode: CursorMode;
  /** An `SDL_Cursor`, or null for the default one. */
  cursor: bigint | null;
  textInput: boolean;
  caret: Rectangle | undefined;
}

const noCaret: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

/** SDL has one cursor and one text mode for the process, so they follow the window that has the input. */
export class InputModes {
  readonly #sdl: Sdl;
  /** What SDL was last told. */
  #told = { captured: false, hidden: false, textInput: true, cursor: null as bigint | null, caret: noCaret };

  constructor(sdl: Sdl) {
    this.#sdl = sdl;
  }

  apply(focused: InputWishes | undefined, hovered: InputWishes | undefined): void {
    const sdl = this.#sdl;
    const before = this.#told;
    const captured = focused?.cursorMode === 'captured';
    const hidden = hovered?.cursorMode === 'hidden';
    const cursor = hovered?.cursor ?? null;
    const textInput = focused?.textInput ?? before.textInput;
    const caret = focused?.caret ?? noCaret;

    if (captured !== before.captured) sdl.SDL_SetRelativeMouseMode(Number(captured));
    if (cursor !== before.cursor) sdl.SDL_SetCursor(cursor ?? sdl.SDL_GetDefaultCursor());
    if (hidden !== before.hidden) sdl.SDL_ShowCursor(Number(!hidden));
    if (caret !== before.caret) sdl.SDL_SetTextInputRect(Int32Array.of(caret.x, caret.y, caret.width, caret.height));
    if (textInput !== before.textInput) {
      if (textInput) sdl.SDL_StartTextInput();
      else sdl.SDL_StopTextInput();
    }
    this.#told = { captured, hidden, textInput, cursor, caret };
  }
}
