import type { KeyModifiers, MouseButton } from '../../events.js';
import type { BackendEvent } from '../backend.js';
import { constants, offsets } from './abi.js';
import type { SdlKeyboard } from './keyboard.js';
import type { SdlSize } from './size.js';
import { readString } from '../system/library.js';

/** The id of the window that an `SDL_Event` is for, if it is of a type that {@link Translator} knows. */
export function windowIdOf(type: number, event: Buffer): number | undefined {
  switch (type) {
    case constants.SDL_WINDOWEVENT:
      return event.readUInt32LE(offsets.SDL_WindowEvent.windowID);
    case constants.SDL_KEYDOWN:
    case constants.SDL_KEYUP:
      return event.readUInt32LE(offsets.SDL_KeyboardEvent.windowID);
    case constants.SDL_TEXTINPUT:
      return event.readUInt32LE(offsets.SDL_TextInputEvent.windowID);
    case constants.SDL_TEXTEDITING:
      return event.readUInt32LE(offsets.SDL_TextEditingEvent.windowID);
    case constants.SDL_TEXTEDITING_EXT:
      return event.readUInt32LE(offsets.SDL_TextEditingExtEvent.windowID);
    case constants.SDL_MOUSEMOTION:
      return event.readUInt32LE(offsets.SDL_MouseMotionEvent.windowID);
    case constants.SDL_MOUSEBUTTONDOWN:
    case constants.SDL_MOUSEBUTTONUP:
      return event.readUInt32LE(offsets.SDL_MouseButtonEvent.windowID);
    case constants.SDL_MOUSEWHEEL:
      return event.readUInt32LE(offsets.SDL_MouseWheelEvent.windowID);
    case constants.SDL_FINGERDOWN:
    case constants.SDL_FINGERUP:
    case constants.SDL_FINGERMOTION:
      return event.readUInt32LE(offsets.SDL_TouchFingerEvent.windowID);
    case constants.SDL_DROPFILE:
    case constants.SDL_DROPCOMPLETE:
      return event.readUInt32LE(offsets.SDL_DropEvent.windowID);
    default:
      return undefined;
  }
}

function inlineText(event: Buffer, start: number, size: number): string {
  const [text = ''] = event.toString('utf8', start, start + size).split('\0');
  return text;
}

function textEvent(event: Buffer): BackendEvent {
  const text = inlineText(event, offsets.SDL_TextInputEvent.text, constants.SDL_TEXTINPUTEVENT_TEXT_SIZE);
  return { type: 'text', text };
}

/** SDL counts the caret in code points, and SDL3 gives -1 for none. */
function composition(text: string, caret: number): BackendEvent {
  const beforeCaret = caret < 0 ? text : Array.from(text).slice(0, caret).join('');
  return { type: 'composition', text, cursor: beforeCaret.length };
}

function shortComposition(event: Buffer): BackendEvent {
  const at = offsets.SDL_TextEditingEvent;
  return composition(inlineText(event, at.text, constants.SDL_TEXTEDITINGEVENT_TEXT_SIZE), event.readInt32LE(at.start));
}

function longComposition(event: Buffer): BackendEvent {
  const at = offsets.SDL_TextEditingExtEvent;
  return composition(readString(event.readBigUInt64LE(at.text)), event.readInt32LE(at.start));
}

function motionEvent(event: Buffer, modifiers: KeyModifiers, captured: boolean): BackendEvent {
  const at = offsets.SDL_MouseMotionEvent;
  const x = event.readInt32LE(at.x);
  const y = event.readInt32LE(at.y);
  const move = { type: 'mouse', action: 'move', x, y, modifiers } as const;
  if (!captured) return move;
  return { ...move, dx: event.readInt32LE(at.xrel), dy: event.readInt32LE(at.yrel) };
}

function buttonEvent(action: 'down' | 'up', event: Buffer, modifiers: KeyModifiers): BackendEvent | undefined {
  const at = offsets.SDL_MouseButtonEvent;
  const button = event.readUInt8(at.button);
  if (button < 1 || button > constants.SDL_BUTTON_X2) return undefined;
  const x = event.readInt32LE(at.x);
  const y = event.readInt32LE(at.y);
  return { type: 'mouse', action, button: button as MouseButton, x, y, modifiers };
}

function wheelEvent(event: Buffer, modifiers: KeyModifiers): BackendEvent {
  const at = offsets.SDL_MouseWheelEvent;
  // Adding zero turns -0 into 0.
  return { type: 'wheel', dx: event.readFloatLE(at.preciseX) + 0, dy: event.readFloatLE(at.preciseY) + 0, modifiers };
}

/** Turns the `SDL_Event`s of one window into ours. */
export class Translator {
  /** Whether mouse motion is relative. */
  captured = false;
  readonly #size: SdlSize;
  readonly #keyboard: SdlKeyboard;
  #dropped: string[] = [];
  /** SDL names a finger by two 64-bit numbers, which a double cannot hold. */
  readonly #fingers = new Map<string, number>();
  #nextFinger = 0;

  constructor(size: SdlSize, keyboard: SdlKeyboard) {
    this.#size = size;
    this.#keyboard = keyboard;
  }

  /** The event for the size that the window has now. */
  resized(): BackendEvent {
    this.#size.refresh();
    const { width: pixelWidth, height: pixelHeight } = this.#size.inPixels();
    return { type: 'resize', ...this.#size.inPoints(), pixelWidth, pixelHeight };
  }

  translate(type: number, event: Buffer): BackendEvent | undefined {
    switch (type) {
      case constants.SDL_WINDOWEVENT:
        return this.#windowEvent(event);
      case constants.SDL_KEYDOWN:
        return this.#keyboard.translate('down', event);
      case constants.SDL_KEYUP:
        return this.#keyboard.translate('up', event);
      case constants.SDL_TEXTINPUT:
        return textEvent(event);
      case constants.SDL_TEXTEDITING:
        return shortComposition(event);
      case constants.SDL_TEXTEDITING_EXT:
        return longComposition(event);
      case constants.SDL_MOUSEMOTION:
        return motionEvent(event, this.#keyboard.modifiers, this.captured);
      case constants.SDL_MOUSEBUTTONDOWN:
        return buttonEvent('down', event, this.#keyboard.modifiers);
      case constants.SDL_MOUSEBUTTONUP:
        return buttonEvent('up', event, this.#keyboard.modifiers);
      case constants.SDL_MOUSEWHEEL:
        return wheelEvent(event, this.#keyboard.modifiers);
      case constants.SDL_FINGERDOWN:
        return this.#touch('down', event);
      case constants.SDL_FINGERMOTION:
        return this.#touch('move', event);
      case constants.SDL_FINGERUP:
        return this.#touch('up', event);
      case constants.SDL_DROPFILE:
        this.#dropped.push(readString(event.readBigUInt64LE(offsets.SDL_DropEvent.file)));
        return undefined;
      case constants.SDL_DROPCOMPLETE: {
        const paths = this.#dropped;
        this.#dropped = [];
        return { type: 'drop', paths };
      }
      default:
        return undefined;
    }
  }

  #windowEvent(event: Buffer): BackendEvent | undefined {
    const at = offsets.SDL_WindowEvent;
    const kind = event.readUInt8(at.event);
    switch (kind) {
      case constants.SDL_WINDOWEVENT_MOVED:
        return { type: 'move', x: event.readInt32LE(at.data1), y: event.readInt32LE(at.data2) };
      // These carry no pixel size, and another display may have another scale.
      case constants.SDL_WINDOWEVENT_RESIZED:
      case constants.SDL_WINDOWEVENT_SIZE_CHANGED:
      case constants.SDL_WINDOWEVENT_DISPLAY_CHANGED:
        return this.resized();
      case constants.SDL_WINDOWEVENT_EXPOSED:
        return { type: 'redraw' };
      case constants.SDL_WINDOWEVENT_MINIMIZED:
      case constants.SDL_WINDOWEVENT_MAXIMIZED:
      case constants.SDL_WINDOWEVENT_RESTORED:
        return { type: 'minimize', minimized: kind === constants.SDL_WINDOWEVENT_MINIMIZED };
      case constants.SDL_WINDOWEVENT_ENTER:
      case constants.SDL_WINDOWEVENT_LEAVE:
        return { type: 'hover', hovered: kind === constants.SDL_WINDOWEVENT_ENTER };
      case constants.SDL_WINDOWEVENT_FOCUS_GAINED:
      case constants.SDL_WINDOWEVENT_FOCUS_LOST:
        return { type: 'focus', focused: kind === constants.SDL_WINDOWEVENT_FOCUS_GAINED };
      case constants.SDL_WINDOWEVENT_CLOSE:
        return { type: 'close' };
      default:
        return undefined;
    }
  }

  #touch(action: 'down' | 'move' | 'up', event: Buffer): BackendEvent {
    const at = offsets.SDL_TouchFingerEvent;
    const finger = `${event.readBigInt64LE(at.touchId)}/${event.readBigInt64LE(at.fingerId)}`;
    let id = this.#fingers.get(finger);
    if (id === undefined) {
      id = this.#nextFinger;
      this.#nextFinger++;
    }
    if (action === 'up') this.#fingers.delete(finger);
    else this.#fingers.set(finger, id);
    const { width, height } = this.#size.inPoints();
    const x = event.readFloatLE(at.x) * width;
    const y = event.readFloatLE(at.y) * height;
    return { type: 'touch', action, id, x, y, pressure: event.readFloatLE(at.pressure) };
  }
}
