import { VulkanError } from '../../errors/index.js';
import type { InjectedEvent, WindowResizeEvent } from '../events.js';
import type { NativeHandles } from '../native-handles.js';
import type { CursorMode, DisplayInfo, WindowCapabilities, WindowPoint, WindowSize } from '../types.js';

export type Rectangle = WindowPoint & WindowSize;

/**
 * What a backend reports. It may repeat itself and leave out what is optional: `InputState` drops what changes nothing,
 * finds key repeats, numbers the fingers and releases keys. Give `dx` and `dy` only while the cursor is captured.
 */
export type BackendEvent = Exclude<InjectedEvent, { type: 'resize' }> | WindowResizeEvent;

/** Takes a window's events. It runs no user code and never throws, so a native callback may call it. */
export type EventSink = (event: BackendEvent) => void;

/** A user's options, checked and complete. */
export interface WindowSettings {
  readonly title: string;
  readonly size: WindowSize;
  readonly minimumSize: WindowSize;
  readonly position: WindowPoint | undefined;
  readonly resizable: boolean;
  readonly fullscreen: boolean;
}

/** A connection to a window system. It is opened once, and lasts as long as the process. */
export interface Backend {
  readonly capabilities: WindowCapabilities;
  /** Throws {@link unavailable}. The new window is told of the gamepads that are already connected. */
  createWindow(settings: WindowSettings, sink: EventSink): BackendWindow;
  getDisplays(): DisplayInfo[];
  /** Sends all that the system has to the windows' sinks, without blocking. */
  pump(): void;
  /** A socket that becomes readable when there is something to pump. */
  readonly descriptor: number | undefined;
  /** Whether events are to be expected right now that the descriptor will not announce. */
  needsPolling(): boolean;
}

/** One native window. Its arguments have been checked, and it is not used after `destroy`. */
export interface BackendWindow {
  readonly nativeHandles: NativeHandles;
  getSize(): WindowSize;
  getPixelSize(): WindowSize;
  getPosition(): WindowPoint;
  isFullscreen(): boolean;
  setTitle(title: string): void;
  setSize(size: WindowSize): void;
  setMinimumSize(size: WindowSize): void;
  setPosition(position: WindowPoint): void;
  setResizable(resizable: boolean): void;
  setFullscreen(fullscreen: boolean): void;
  minimize(): void;
  restore(): void;
  focus(): void;
  setCursorMode(mode: CursorMode): void;
  setTextInput(active: boolean): void;
  getClipboardText(): string;
  setClipboardText(text: string): void;
  inject?(event: InjectedEvent): void;
  destroy(): void;
}

/** The error for a backend that cannot work on this machine. */
export function unavailable(reason: string, hint?: string): VulkanError {
  return new VulkanError('window_unavailable', reason, { hint });
}
