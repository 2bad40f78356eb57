import { VulkanError } from '../../errors/index.js';
import type { InjectedEvent, WindowResizeEvent } from '../events.js';
import type { NativeHandles } from '../native-handles.js';
import type { CursorMode, CursorShape, DisplayInfo, WindowCapabilities, WindowPoint, WindowSize } from '../types.js';

export type Rectangle = WindowPoint & WindowSize;

/** A checked copy of a user's picture, in straight RGBA, which the backend may keep. An icon's hot spot is 0, 0. */
export interface Picture extends WindowSize {
  readonly data: Uint8Array;
  readonly hotX: number;
  readonly hotY: number;
}

type Given<T, Keys extends keyof T> = Pick<T, Keys> & Partial<T>;

/** The primary one comes first. Left out, `id` is the index, `workArea` the whole display and `scale` 1. */
export type BackendDisplay = Given<DisplayInfo, keyof Rectangle | 'name' | 'refreshRate'>;

/**
 * What a backend reports. It may repeat itself and leave out what is optional: `InputState` drops what changes nothing,
 * finds key repeats, numbers the fingers and releases keys. Give `dx` and `dy` only while the cursor is captured.
 *
 * - `key` is the key's meaning with no modifier held; left out, it is that of a US layout. `code` stays physical.
 * - `modifiers` are those of the real keyboard after the event. Give them with every key, mouse and wheel event; left
 *   out, they are the last that were given, changed by the keys whose `key` is a modifier.
 * - `clicks` is counted from times and places if it is left out.
 * - `visibility` tells only of other workspaces and of being covered: hiding and minimising are added to it.
 * - `displays` goes to every window, which then asks `getDisplays()` and drops the event if nothing changed.
 */
export type BackendEvent =
  Exclude<InjectedEvent, { type: 'resize' | 'displays' }> | WindowResizeEvent | { readonly type: 'displays' };

/** What a backend reports, of one type. */
export type Reported<Type> = Extract<BackendEvent, { type: Type }>;

/** Takes a window's events. It runs no user code and never throws, so a native callback may call it. */
export type EventSink = (event: BackendEvent) => void;

/** A user's options, checked and complete. */
export interface WindowSettings {
  readonly title: string;
  readonly size: WindowSize;
  readonly minimumSize: WindowSize;
  /** Undefined for no limit. A side that the user left open is 16384. */
  readonly maximumSize: WindowSize | undefined;
  /** With the option `display`, this is already the middle of that display. */
  readonly position: WindowPoint | undefined;
  readonly resizable: boolean;
  readonly fullscreen: boolean;
  /** The id of the display for `fullscreen`, which is connected. */
  readonly display: number | undefined;
  readonly maximized: boolean;
  readonly borderless: boolean;
  readonly hidden: boolean;
  readonly alwaysOnTop: boolean;
  readonly appId: string;
}

/** A connection to a window system. It is opened once, and lasts as long as the process. */
export interface Backend {
  readonly capabilities: WindowCapabilities;
  /** Throws {@link unavailable}. The new window is told of the gamepads that are already connected. */
  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow;
  getDisplays(): BackendDisplay[];
  /** Sends all that the system has to the windows' sinks, without blocking. */
  pump(): void;
  /** A socket that becomes readable when there is something to pump. */
  readonly descriptor: number | undefined;
  /** Whether events are to be expected right now that the descriptor will not announce. */
  needsPolling(): boolean;
}

/**
 * One native window. Its arguments have been checked, and it is not used after `destroy`. Getters and events tell what
 * the system did, never what was asked of it. A window that starts maximised reports that as an event.
 */
export interface BackendWindow {
  readonly nativeHandles: NativeHandles;
  /** Whether a Wayland window may keep its toplevel when it is hidden, so that any later frame shows it again. */
  readonly mayKeepToplevel?: boolean;
  getSize(): WindowSize;
  getPixelSize(): WindowSize;
  getPosition(): WindowPoint;
  isFullscreen(): boolean;
  setTitle(title: string): void;
  setSize(size: WindowSize): void;
  setMinimumSize(size: WindowSize): void;
  setPosition(position: WindowPoint): void;
  setResizable(resizable: boolean): void;
  /** `display` is a connected display's id. With one, this is also called in fullscreen, to change displays. */
  setFullscreen(fullscreen: boolean, display?: number): void;
  minimize(): void;
  restore(): void;
  focus(): void;
  setCursorMode(mode: CursorMode): void;
  setTextInput(active: boolean): void;
  getClipboardText(): string;
  setClipboardText(text: string): void;
  getContentScale(): number;
  /** The id of the window's display. Without an answer, it is the one that holds most of the window. */
  getDisplayId(): number | undefined;
  /** Undefined lifts the limit. */
  setMaximumSize(size: WindowSize | undefined): void;
  maximize(): void;
  /** Shows or hides. The native handles, and surfaces made from them, must outlast it. */
  setVisible(visible: boolean): void;
  setBorderless(borderless: boolean): void;
  setAlwaysOnTop(alwaysOnTop: boolean): void;
  setIcon(picture: Picture): void;
  /** It shows whenever the cursor mode is `'normal'`. */
  setCursor(cursor: CursorShape | Picture): void;
  /** In whole points from the content's corner. It is not called while the cursor is captured. */
  setMousePosition(position: WindowPoint): void;
  /** The caret, in whole points from the content's corner. */
  setTextInputArea(area: Rectangle): void;
  /**
   * For a system that keeps `pump()` from returning during a drag: call `tick` from the native callbacks that still
   * come, after reporting the new size. It draws a frame, so it runs user code, but it never throws, and neither pumps
   * nor destroys a window. Never call it where `pump()` would have returned.
   */
  whileBlocked?(tick: () => void): void;
  inject?(event: InjectedEvent): void;
  destroy(): void;
}

/** The error for a backend that cannot work on this machine. */
export function unavailable(reason: string, hint?: string): VulkanError {
  return new VulkanError('window_unavailable', reason, { hint });
}
