export const backendNames = ['sdl2', 'glfw', 'win32', 'headless'] as const;
export const cursorModes = ['normal', 'hidden', 'captured'] as const;
// prettier-ignore
export const cursorShapes = [
  'default', 'text', 'pointer', 'crosshair', 'move', 'wait', 'progress', 'not-allowed',
  'ew-resize', 'ns-resize', 'nesw-resize', 'nwse-resize',
] as const;

/**
 * What makes a window and reads its input. `'headless'` needs no display and takes injected events.
 * @useDeclaredType
 */
export type WindowBackend = (typeof backendNames)[number];

/**
 * `'hidden'` hides the cursor over the window. `'captured'` also holds it there, for unbounded relative motion.
 * @useDeclaredType
 */
export type CursorMode = (typeof cursorModes)[number];

/**
 * One of the system's cursors, by its name in CSS. A shape that the system lacks shows as `'default'`.
 * @useDeclaredType
 */
export type CursorShape = (typeof cursorShapes)[number];

/** An icon's pixels. A `Capture` is one. */
export interface WindowPicture {
  /** In pixels, from 1 to 1024. */
  readonly width: number;
  /** In pixels, from 1 to 1024. */
  readonly height: number;
  /** Red, green, blue and alpha bytes, not premultiplied, row by row from the top. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A cursor's pixels, and the one among them that points. */
export interface CursorPicture extends WindowPicture {
  /** From the left. The default is 0. */
  readonly hotX?: number | undefined;
  /** From the top. The default is 0. */
  readonly hotY?: number | undefined;
}

/** The size of a window's content, without its frame. */
export interface WindowSize {
  /** From left to right. */
  width: number;
  /** From top to bottom. */
  height: number;
}

/** A position in points, from a top left corner. */
export interface WindowPoint {
  /** Grows to the right. */
  x: number;
  /** Grows downwards. */
  y: number;
}

/** A top left corner and a size, in points. */
export interface WindowRectangle extends WindowPoint, WindowSize {}

/** How a window starts. Sizes and positions are in points, which on a high-DPI display are larger than pixels. */
export interface WindowOptions {
  /** The default is `'vkstrap'`. */
  title?: string | undefined;
  /** From 1 to 16384. The default is 800. */
  width?: number | undefined;
  /** From 1 to 16384. The default is 600. */
  height?: number | undefined;
  /** The content's left edge on the desktop. Give it with `y`; without them the system places the window. */
  x?: number | undefined;
  /** The content's top edge on the desktop. */
  y?: number | undefined;
  /** The least width that the window can be given. */
  minWidth?: number | undefined;
  /** The least height that the window can be given. */
  minHeight?: number | undefined;
  /** The greatest width that the window can be given. */
  maxWidth?: number | undefined;
  /** The greatest height that the window can be given. */
  maxHeight?: number | undefined;
  /** Whether the user can resize it. The default is true. */
  resizable?: boolean | undefined;
  /** Whether it covers its display. The default is false. */
  fullscreen?: boolean | undefined;
  /** The display to open on, or its `id`. `x` and `y` overrule it, except in fullscreen. */
  display?: DisplayInfo | number | undefined;
  /** Whether it fills its display's work area. The default is false. */
  maximized?: boolean | undefined;
  /** Whether it has no title bar and no frame. The default is false. */
  borderless?: boolean | undefined;
  /** Whether it stays off the screen until `show()`. The default is false. */
  hidden?: boolean | undefined;
  /** Whether it stays above other windows. The default is false. */
  alwaysOnTop?: boolean | undefined;
  /**
   * The name by which the desktop groups windows and finds their launcher, such as `'org.example.Viewer'`. The default
   * is the name of the program's main file.
   */
  appId?: string | undefined;
  /** The default is the variable `VKSTRAP_WINDOW`, else the first real backend that loads. */
  backend?: WindowBackend | undefined;
}

/** What differs between backends and window systems. A request for what is missing does nothing. */
export interface WindowCapabilities {
  /** The window knows its position and can set it. */
  readonly position: boolean;
  /** `focus()` can take the keyboard focus. */
  readonly focus: boolean;
  /** The window knows when it is minimised, and `restore()` brings it back. */
  readonly restore: boolean;
  /** A touch screen gives `touch` events. */
  readonly touch: boolean;
  /** Gamepads give `gamepad` events. */
  readonly gamepads: boolean;
  /** `startTextInput()` shows a keyboard on the screen. */
  readonly softKeyboard: boolean;
  /** `setIcon()` changes the icon. */
  readonly icon: boolean;
  /** The window can stay above others. */
  readonly alwaysOnTop: boolean;
  /** `setMousePosition()` moves the cursor. */
  readonly mousePosition: boolean;
  /** An input method gives `composition` events. */
  readonly composition: boolean;
  /** `setTextInputArea()` places the input method's list. */
  readonly textInputArea: boolean;
  /** The window knows when it is on another workspace. Every window knows when it is hidden. */
  readonly visibility: boolean;
  /** A display's `workArea` leaves out panels and docks. */
  readonly workArea: boolean;
  /** A window that is not borderless gets a title bar. */
  readonly titleBar: boolean;
  /** Timers, sockets and promises go on while the user drags or resizes the window. */
  readonly liveResize: boolean;
}

/** A monitor, and the part of the desktop that it shows, in points. */
export interface DisplayInfo extends WindowPoint, WindowSize {
  /** It stays the same for as long as the display is connected. */
  id: number;
  /** What the system calls it. */
  name: string;
  /** In hertz; 0 where the system does not say. */
  refreshRate: number;
  /** The part that panels and docks leave free. */
  workArea: WindowRectangle;
  /** The content scale of a window on it: 1.5 at 150%. */
  scale: number;
  /** Whether it is the main display, which is the first in the list. */
  primary: boolean;
}
