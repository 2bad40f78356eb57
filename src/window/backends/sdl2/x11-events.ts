/** The X events that SDL2 passes on, each just before what it makes of it. sdl2-compat needs none of this. */
import { koffi } from '../../../vk/koffi.js';
import type { WindowSize } from '../../types.js';
import { constants, offsets } from './abi.js';
import type { RawKey } from './keyboard.js';

export type XEvent =
  | { readonly type: 'key'; readonly key: RawKey }
  | { readonly type: 'configure'; readonly window: number; readonly size: WindowSize };

/** Reads an `SDL_SYSWMEVENT`, if it is of a kind that we use. */
export function readXEvent(event: Buffer): XEvent | undefined {
  const message = event.readBigUInt64LE(offsets.SDL_SysWMEvent.msg);
  const start = offsets.SDL_SysWMmsg['msg.x11.event'];
  const read = (offset: number): number => koffi.decode(message, start + offset, 'uint32_t') as number;
  switch (read(offsets.XEvent.type)) {
    case constants.KeyPress:
    case constants.KeyRelease: {
      const { keycode, state } = offsets.XKeyEvent;
      return { type: 'key', key: { number: read(keycode), state: read(state) } };
    }
    case constants.ConfigureNotify: {
      const { window, width, height } = offsets.XConfigureEvent;
      return { type: 'configure', window: read(window), size: { width: read(width), height: read(height) } };
    }
    default:
      return undefined;
  }
}
