import { openLibrary } from '../../../vk/koffi.js';
import type { NativeHandles } from '../../native-handles.js';
import type { CursorMode, CursorShape } from '../../types.js';
import type { Picture } from '../backend.js';
import { declare, type Declared } from '../system/library.js';
import { constants, newerConstants } from './abi.js';
import type { Glfw } from './native.js';
import { withImage } from './pictures.js';

type Shapes = Partial<Record<CursorShape, number>>;

const modes: Record<CursorMode, number> = {
  normal: constants.GLFW_CURSOR_NORMAL,
  hidden: constants.GLFW_CURSOR_HIDDEN,
  captured: constants.GLFW_CURSOR_DISABLED,
};

const shapes: Shapes = {
  text: constants.GLFW_IBEAM_CURSOR,
  pointer: constants.GLFW_HAND_CURSOR,
  crosshair: constants.GLFW_CROSSHAIR_CURSOR,
  'ew-resize': constants.GLFW_HRESIZE_CURSOR,
  'ns-resize': constants.GLFW_VRESIZE_CURSOR,
};

const newerShapes: Shapes = {
  ...shapes,
  move: newerConstants.GLFW_RESIZE_ALL_CURSOR,
  'not-allowed': newerConstants.GLFW_NOT_ALLOWED_CURSOR,
  'nesw-resize': newerConstants.GLFW_RESIZE_NESW_CURSOR,
  'nwse-resize': newerConstants.GLFW_RESIZE_NWSE_CURSOR,
};

/** For the shapes that GLFW may lack, the `XC_*` of X's cursor font. Xlib takes the picture from the user's theme. */
const glyphs: Shapes = {
  'not-allowed': 0,
  'nesw-resize': 12,
  'nwse-resize': 14,
  move: 52,
  wait: 150,
  progress: 150,
};

const xlibPrototypes = {
  XCreateFontCursor: ['ulong', 'void *', 'uint32_t'],
  XDefineCursor: ['int', 'void *', 'ulong', 'ulong'],
  XFreeCursor: ['int', 'void *', 'ulong'],
  XFlush: ['int', 'void *'],
} as const;

let xlib: Declared<typeof xlibPrototypes> | undefined;

/** How the cursor looks over one window. */
export class GlfwCursor {
  readonly #glfw: Glfw;
  readonly #window: bigint;
  readonly #handles: NativeHandles;
  #mode: CursorMode = 'normal';
  #cursor: bigint | null = null;
  /** Stands in on X11 for a shape that GLFW could not make. */
  #glyph: number | undefined;

  constructor(glfw: Glfw, window: bigint, handles: NativeHandles) {
    this.#glfw = glfw;
    this.#window = window;
    this.#handles = handles;
  }

  setMode(mode: CursorMode): void {
    this.#mode = mode;
    this.#glfw.glfwSetInputMode(this.#window, constants.GLFW_CURSOR, modes[mode]);
    this.#showGlyph();
  }

  set(look: CursorShape | Picture): void {
    const previous = this.#cursor;
    const isShape = typeof look === 'string';
    this.#cursor = isShape ? this.#fromShape(look) : this.#fromPicture(look);
    this.#glyph = isShape && !this.#cursor ? glyphs[look] : undefined;
    this.#glfw.glfwSetCursor(this.#window, this.#cursor);
    this.#glfw.glfwDestroyCursor(previous);
    this.#showGlyph();
  }

  #fromShape(shape: CursorShape): bigint | null {
    const known = this.#glfw.minorVersion >= 4 ? newerShapes : shapes;
    const number = known[shape];
    return number === undefined ? null : this.#glfw.glfwCreateStandardCursor(number);
  }

  #fromPicture(picture: Picture): bigint | null {
    return withImage(picture, (image) => this.#glfw.glfwCreateCursor(image, picture.hotX, picture.hotY));
  }

  #showGlyph(): void {
    if (this.#glyph === undefined || this.#mode !== 'normal' || this.#handles.kind !== 'xlib') return;
    const { display, window } = this.#handles;
    xlib ??= declare(openLibrary('libX11.so.6'), xlibPrototypes);
    const cursor = xlib.XCreateFontCursor(display, this.#glyph);
    xlib.XDefineCursor(display, window, cursor);
    // The server keeps it for as long as the window shows it.
    xlib.XFreeCursor(display, cursor);
    xlib.XFlush(display);
  }

  destroy(): void {
    this.#glfw.glfwDestroyCursor(this.#cursor);
    this.#cursor = null;
  }
}
