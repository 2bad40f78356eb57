import type { CursorShape } from '../../types.js';
import type { Picture } from '../backend.js';
import { constants } from './abi.js';
import type { Sdl } from './native.js';

const systemCursors: Record<Exclude<CursorShape, 'default'>, number> = {
  text: constants.SDL_SYSTEM_CURSOR_IBEAM,
  pointer: constants.SDL_SYSTEM_CURSOR_HAND,
  crosshair: constants.SDL_SYSTEM_CURSOR_CROSSHAIR,
  move: constants.SDL_SYSTEM_CURSOR_SIZEALL,
  wait: constants.SDL_SYSTEM_CURSOR_WAIT,
  progress: constants.SDL_SYSTEM_CURSOR_WAITARROW,
  'not-allowed': constants.SDL_SYSTEM_CURSOR_NO,
  'ew-resize': constants.SDL_SYSTEM_CURSOR_SIZEWE,
  'ns-resize': constants.SDL_SYSTEM_CURSOR_SIZENS,
  'nesw-resize': constants.SDL_SYSTEM_CURSOR_SIZENESW,
  'nwse-resize': constants.SDL_SYSTEM_CURSOR_SIZENWSE,
};

/** Lends an `SDL_Surface` over a picture's own bytes, to a call that copies them. */
export function withSurface<T>(sdl: Sdl, { width, height, data }: Picture, use: (surface: bigint | null) => T): T {
  const format = constants.SDL_PIXELFORMAT_RGBA32;
  const surface = sdl.SDL_CreateRGBSurfaceWithFormatFrom(data, width, height, 32, width * 4, format);
  try {
    return use(surface);
  } finally {
    sdl.SDL_FreeSurface(surface);
  }
}

/** An `SDL_Cursor` for the caller to free, or null for the default one. */
export function createCursor(sdl: Sdl, cursor: CursorShape | Picture): bigint | null {
  if (cursor === 'default') return null;
  if (typeof cursor === 'string') return sdl.SDL_CreateSystemCursor(systemCursors[cursor]);
  return withSurface(sdl, cursor, (surface) => sdl.SDL_CreateColorCursor(surface, cursor.hotX, cursor.hotY));
}
