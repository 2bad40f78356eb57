import type { BackendDisplay, Rectangle } from '../backend.js';
import { constants, offsets, sizes } from './abi.js';
import type { Sdl } from './native.js';

function rectangleOf(query: Sdl['SDL_GetDisplayBounds'], index: number): Rectangle | undefined {
  const rect = Buffer.alloc(sizes.SDL_Rect);
  if (query(index, rect) !== 0) return undefined;
  const read = (member: keyof typeof offsets.SDL_Rect): number => rect.readInt32LE(offsets.SDL_Rect[member]);
  return { x: read('x'), y: read('y'), width: read('w'), height: read('h') };
}

/** On Wayland the bounds are in points, and the first mode is the largest, which has the display's own pixels. */
export function scaleByModes(sdl: Sdl, index: number): number {
  const bounds = rectangleOf(sdl.SDL_GetDisplayBounds, index);
  const mode = Buffer.alloc(sizes.SDL_DisplayMode);
  if (!bounds || sdl.SDL_GetDisplayMode(index, 0, mode) !== 0) return 1;
  return Math.max(1, mode.readInt32LE(offsets.SDL_DisplayMode.w) / bounds.width);
}

/** Only on Windows is SDL's DPI the user's setting, and not the panel's density. */
export function scaleByDpi(sdl: Sdl, index: number): number {
  const dpi = new Float32Array(1);
  return sdl.SDL_GetDisplayDPI(index, null, dpi, null) === 0 ? dpi[0]! / 96 : 1;
}

/** SDL numbers displays by their place in a list, which shifts when one goes. Our ids follow the names. */
export class SdlDisplays {
  readonly #sdl: Sdl;
  readonly #idOfName = new Map<string, number>();

  constructor(sdl: Sdl) {
    this.#sdl = sdl;
  }

  /** The ids, by SDL's index. */
  ids(): number[] {
    const names = Array.from({ length: this.#sdl.SDL_GetNumVideoDisplays() }, (_, index) => this.#nameOf(index));
    return names.map((name, index) => {
      const namesakes = names.slice(0, index).filter((earlier) => earlier === name).length;
      const unique = `${namesakes} ${name}`;
      if (!this.#idOfName.has(unique)) this.#idOfName.set(unique, this.#idOfName.size);
      return this.#idOfName.get(unique)!;
    });
  }

  /** The coordinate that SDL takes for the middle of a display. */
  centreOf(id: number): number {
    return constants.SDL_WINDOWPOS_CENTERED_MASK | Math.max(0, this.ids().indexOf(id));
  }

  describe(scaleOf: (index: number) => number): BackendDisplay[] {
    const sdl = this.#sdl;
    return this.ids().flatMap((id, index) => {
      const bounds = rectangleOf(sdl.SDL_GetDisplayBounds, index);
      if (!bounds) return [];
      const mode = Buffer.alloc(sizes.SDL_DisplayMode);
      sdl.SDL_GetDesktopDisplayMode(index, mode);
      const refreshRate = mode.readInt32LE(offsets.SDL_DisplayMode.refresh_rate);
      const workArea = rectangleOf(sdl.SDL_GetDisplayUsableBounds, index) ?? bounds;
      return { id, name: this.#nameOf(index), ...bounds, refreshRate, workArea, scale: scaleOf(index) };
    });
  }

  #nameOf(index: number): string {
    return this.#sdl.SDL_GetDisplayName(index) ?? '';
  }
}
