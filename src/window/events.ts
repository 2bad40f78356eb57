import type { GamepadAxisName, GamepadButtonName } from './gamepads.js';
import type { KeyCode } from './keys.js';
import type { DisplayInfo } from './types.js';

/** 1 left, 2 middle, 3 right, 4 back, 5 forward. */
export type MouseButton = 1 | 2 | 3 | 4 | 5;

/** The modifier keys that are held, on either side of the keyboard. A modifier's own `down` event includes it. */
export interface KeyModifiers {
  /** Shift. */
  readonly shift: boolean;
  /** Control. */
  readonly ctrl: boolean;
  /** Alt, or Option. */
  readonly alt: boolean;
  /** The Windows key, or Command. */
  readonly meta: boolean;
}

/** The mouse moved, or one of its buttons did. */
export interface WindowMouseEvent {
  /** The kind of event. */
  readonly type: 'mouse';
  /** What happened. */
  readonly action: 'down' | 'up' | 'move';
  /** In points from the content's left edge. It stands still while the cursor is captured. */
  readonly x: number;
  /** In points from the content's top edge. It stands still while the cursor is captured. */
  readonly y: number;
  /** How far a `move` went to the right. */
  readonly dx: number;
  /** How far a `move` went down. */
  readonly dy: number;
  /** 1 left, 2 middle, 3 right, 4 back, 5 forward; 0 for a `move`. */
  readonly button: MouseButton | 0;
  /** 1 for a single click, 2 for a double click, and so on, in its `down` and its `up`; 0 for a `move`. */
  readonly clicks: number;
  /** The modifier keys that were held. */
  readonly modifiers: KeyModifiers;
}

/** The wheel turned, or a touchpad scrolled. */
export interface WindowWheelEvent {
  /** The kind of event. */
  readonly type: 'wheel';
  /** Notches to the right; a touchpad gives fractions. */
  readonly dx: number;
  /** Notches up, away from the user; a touchpad gives fractions. */
  readonly dy: number;
  /** Where the mouse was, in points from the left. */
  readonly x: number;
  /** Where the mouse was, in points from the top. */
  readonly y: number;
  /** The modifier keys that were held. */
  readonly modifiers: KeyModifiers;
}

/** The mouse entered or left the window. */
export interface WindowHoverEvent {
  /** The kind of event. */
  readonly type: 'hover';
  /** Whether it is now over the window. */
  readonly hovered: boolean;
}

/** A physical key moved. What it typed comes as a {@link WindowTextEvent}. */
export interface WindowKeyEvent {
  /** The kind of event. */
  readonly type: 'key';
  /** What happened. */
  readonly action: 'down' | 'up';
  /** Which key. */
  readonly code: KeyCode;
  /**
   * What the key means in the user's layout, by the names of the web's `KeyboardEvent.key`: `'z'`, `'Escape'`, `'Dead'`.
   * Modifiers do not change it, so Shift+Z gives `'z'` too.
   */
  readonly key: string;
  /** Whether this is a further `down` of a key that is being held. */
  readonly repeat: boolean;
  /** The modifier keys that were held. */
  readonly modifiers: KeyModifiers;
}

/** The user typed, in their own layout or input method. */
export interface WindowTextEvent {
  /** The kind of event. */
  readonly type: 'text';
  /** One or more whole characters. */
  readonly text: string;
}

/** An input method is putting text together. Show it at the caret: the finished text comes as a `text` event. */
export interface WindowCompositionEvent {
  /** The kind of event. */
  readonly type: 'composition';
  /** All of the unfinished text. It is empty when the composition ends. */
  readonly text: string;
  /** The caret's index in `text`, in UTF-16 code units, as `slice` takes it. */
  readonly cursor: number;
}

/** The window moved. */
export interface WindowMoveEvent {
  /** The kind of event. */
  readonly type: 'move';
  /** The content's left edge on the desktop, in points. */
  readonly x: number;
  /** The content's top edge on the desktop, in points. */
  readonly y: number;
}

/** The size changed, in points or in pixels. This is also every window's first event. */
export interface WindowResizeEvent {
  /** The kind of event. */
  readonly type: 'resize';
  /** In points. */
  readonly width: number;
  /** In points. */
  readonly height: number;
  /** In pixels, as a swapchain needs it. */
  readonly pixelWidth: number;
  /** In pixels, as a swapchain needs it. */
  readonly pixelHeight: number;
}

/** The window gained or lost the keyboard. Before a loss, each held key and mouse button gets its `up`. */
export interface WindowFocusEvent {
  /** The kind of event. */
  readonly type: 'focus';
  /** Whether it has the keyboard now. */
  readonly focused: boolean;
}

/** The window was minimised or restored. */
export interface WindowMinimizeEvent {
  /** The kind of event. */
  readonly type: 'minimize';
  /** Whether it is minimised now. */
  readonly minimized: boolean;
}

/** The window was maximised, or is no longer. */
export interface WindowMaximizeEvent {
  /** The kind of event. */
  readonly type: 'maximize';
  /** Whether it is maximised now. */
  readonly maximized: boolean;
}

/** The window went out of sight, or came back. */
export interface WindowVisibilityEvent {
  /** The kind of event. */
  readonly type: 'visibility';
  /** False while it is hidden, minimised, on another workspace or wholly covered, as far as the system tells. */
  readonly visible: boolean;
}

/** The content scale changed: the user chose another, or the window moved to another display. */
export interface WindowScaleEvent {
  /** The kind of event. */
  readonly type: 'scale';
  /** How many pixels to draw for each pixel of a design made for 100%. */
  readonly scale: number;
}

/** The system needs the content drawn again. It matters to a program that draws only when something changes. */
export interface WindowRedrawEvent {
  /** The kind of event. */
  readonly type: 'redraw';
}

/** A display came, went or changed. Every window hears of it. */
export interface WindowDisplaysEvent {
  /** The kind of event. */
  readonly type: 'displays';
  /** All the displays that there are now, the primary one first. */
  readonly displays: readonly DisplayInfo[];
}

/** A finger on a touch screen. Touches make no mouse events. */
export interface WindowTouchEvent {
  /** The kind of event. */
  readonly type: 'touch';
  /** What happened. */
  readonly action: 'down' | 'up' | 'move';
  /** The lowest number that was free when the finger came down. It keeps it until it lifts. */
  readonly id: number;
  /** In points from the content's left edge. */
  readonly x: number;
  /** In points from the content's top edge. */
  readonly y: number;
  /** From 0 to 1. */
  readonly pressure: number;
}

/** Files were dropped on the window. */
export interface WindowDropEvent {
  /** The kind of event. */
  readonly type: 'drop';
  /** All the files of one drop. */
  readonly paths: readonly string[];
}

/** Something happened on a gamepad. Every window hears of every gamepad, with or without the focus. */
export type WindowGamepadEvent = {
  /** The kind of event. */
  readonly type: 'gamepad';
  /** Which gamepad. */
  readonly id: number;
} & (
  | {
      /** It was plugged in, or was there when the window opened. */
      readonly action: 'connect';
      /** The product's name. */
      readonly name: string;
    }
  | {
      /** It was unplugged. */
      readonly action: 'disconnect';
    }
  | {
      /** A button moved. */
      readonly action: 'down' | 'up';
      /** Which button. */
      readonly button: GamepadButtonName;
    }
  | {
      /** A stick or a trigger moved. */
      readonly action: 'axis';
      /** Which axis. */
      readonly axis: GamepadAxisName;
      /** Where it stands now. */
      readonly value: number;
    }
);

/** The user or `close()` asked to close the window. */
export interface WindowCloseEvent {
  /** The kind of event. */
  readonly type: 'close';
  /** Whether the request has been refused. */
  readonly defaultPrevented: boolean;
  /** Keeps the window open. Call it before the next event is taken. */
  preventDefault(): void;
}

/** Anything that can happen to a window. It narrows on `type`. A later release may add types. */
export type WindowEvent =
  | WindowMouseEvent
  | WindowWheelEvent
  | WindowHoverEvent
  | WindowKeyEvent
  | WindowTextEvent
  | WindowMoveEvent
  | WindowResizeEvent
  | WindowFocusEvent
  | WindowMinimizeEvent
  | WindowMaximizeEvent
  | WindowVisibilityEvent
  | WindowScaleEvent
  | WindowRedrawEvent
  | WindowDisplaysEvent
  | WindowCompositionEvent
  | WindowTouchEvent
  | WindowDropEvent
  | WindowGamepadEvent
  | WindowCloseEvent;

/** The event of one type: `WindowEventOf<'key'>`. */
export type WindowEventOf<Type extends WindowEvent['type']> = Extract<WindowEvent, { type: Type }>;

/**
 * An event for `inject()`: a {@link WindowEvent} without what the window can work out. An omitted position is the
 * mouse's, omitted modifiers follow the held keys, and an omitted pixel size keeps the window's scale.
 */
export type InjectedEvent =
  | (Pick<WindowMouseEvent, 'type' | 'action'> & Partial<WindowMouseEvent>)
  | (Pick<WindowWheelEvent, 'type'> & Partial<WindowWheelEvent>)
  | (Pick<WindowKeyEvent, 'type' | 'action' | 'code'> & Partial<WindowKeyEvent>)
  | (Pick<WindowResizeEvent, 'type' | 'width' | 'height'> & Partial<WindowResizeEvent>)
  | (Omit<WindowTouchEvent, 'pressure'> & Partial<WindowTouchEvent>)
  | (Omit<WindowCompositionEvent, 'cursor'> & Partial<WindowCompositionEvent>)
  | Pick<WindowCloseEvent, 'type'>
  | WindowEventOf<'maximize' | 'visibility' | 'scale' | 'redraw' | 'displays'>
  | WindowEventOf<'hover' | 'text' | 'move' | 'focus' | 'minimize' | 'drop' | 'gamepad'>;
