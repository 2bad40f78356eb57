import type { NativeHandles } from '../../native-handles.js';
import { X11Keyboard } from './x11-keyboard.js';
import type { SystemKeyboard } from './xkb.js';

const keyboards = new Map<bigint, SystemKeyboard>();

/** The keyboard that all windows of a display share, on X11 and Wayland. The display must stay open. */
export function keyboardOf(handles: NativeHandles): SystemKeyboard | undefined {
  if (handles.kind !== 'xlib') return undefined;
  const keyboard = keyboards.get(handles.display) ?? new X11Keyboard(handles.display);
  keyboards.set(handles.display, keyboard);
  return keyboard;
}
