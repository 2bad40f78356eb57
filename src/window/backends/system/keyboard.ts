import type { NativeHandles } from '../../native-handles.js';
import { WaylandKeyboard } from './wayland-keyboard.js';
import { X11Keyboard } from './x11-keyboard.js';
import type { SystemKeyboard } from './xkb.js';

const keyboards = new Map<bigint, SystemKeyboard>();

/**
 * The keyboard that all windows of a display share, on X11 and Wayland. The display must stay open. Ask for it when a
 * window is made, not from a native callback.
 */
export function keyboardOf(handles: NativeHandles): SystemKeyboard | undefined {
  if (handles.kind !== 'xlib' && handles.kind !== 'wayland') return undefined;
  const Keyboard = handles.kind === 'xlib' ? X11Keyboard : WaylandKeyboard;
  const keyboard = keyboards.get(handles.display) ?? new Keyboard(handles.display);
  keyboards.set(handles.display, keyboard);
  return keyboard;
}
