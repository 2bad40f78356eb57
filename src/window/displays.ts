import { describeValue, invalidArgument } from '../errors/index.js';
import { log } from '../validation/log.js';
import type { Backend, WindowSettings } from './backends/backend.js';
import type { DisplayInfo, WindowPoint, WindowRectangle, WindowSize } from './types.js';

/** A backend's displays, with what it left out filled in. */
export function displaysOf(backend: Backend): DisplayInfo[] {
  return backend.getDisplays().map((display, index) => {
    const { x, y, width, height, id = index, scale = 1, workArea = { x, y, width, height } } = display;
    return { ...display, id, workArea: { ...workArea }, scale, primary: index === 0 };
  });
}

/** The id in a user's argument, which is a display or an id. */
export function displayId(display: DisplayInfo | number, what: string): number {
  const id = typeof display === 'number' ? display : display?.id;
  if (Number.isInteger(id)) return id;
  throw invalidArgument(`${what}: expected a display from getDisplays(), or its id, got ${describeValue(display)}`);
}

function sharedArea(a: WindowRectangle, b: WindowRectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** The display that shows most of a window; the first, if none shows any. */
export function displayUnder(window: WindowRectangle, displays: readonly DisplayInfo[]): DisplayInfo | undefined {
  return [...displays].sort((a, b) => sharedArea(window, b) - sharedArea(window, a))[0];
}

/** Where a window lies in the middle of an area. One that is too large keeps its top left corner in it. */
function centredIn(area: WindowRectangle, size: WindowSize): WindowPoint {
  const margin = (spare: number): number => Math.max(0, Math.floor(spare / 2));
  return { x: area.x + margin(area.width - size.width), y: area.y + margin(area.height - size.height) };
}

/** A display can be unplugged at any moment, so asking for one that is gone is no mistake of the program's. */
export function connectedDisplay(backend: Backend, id: number | undefined): DisplayInfo | undefined {
  if (id === undefined) return undefined;
  const display = displaysOf(backend).find((candidate) => candidate.id === id);
  if (!display) log.warn(`No display has the id ${id}, so the system chooses one. See WSIWindow.getDisplays().`);
  return display;
}

/** Settings that put a new window on the display that they name. */
export function placedOnDisplay(settings: WindowSettings, backend: Backend): WindowSettings {
  const display = connectedDisplay(backend, settings.display);
  if (!display) return { ...settings, display: undefined };
  return { ...settings, position: settings.position ?? centredIn(display.workArea, settings.size) };
}
