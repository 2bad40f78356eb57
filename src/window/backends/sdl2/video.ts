import { unavailable } from '../backend.js';
import { constants } from './abi.js';
import type { Sdl } from './native.js';
import {
  assertReachable,
  displayHint,
  systemsToTry,
  type WindowSystem,
  windowSystems,
  withDisplayName,
} from '../system/window-systems.js';
import { withInputMethod } from '../system/x11-input-method.js';

/** Where SDL's defaults suit a fullscreen game, or differ from other backends. The environment still overrides them. */
const hints = {
  SDL_VIDEO_ALLOW_SCREENSAVER: '1',
  SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR: '0',
  SDL_VIDEO_MINIMIZE_ON_FOCUS_LOSS: '0',
  SDL_QUIT_ON_LAST_WINDOW_CLOSE: '0',
  SDL_MOUSE_FOCUS_CLICKTHROUGH: '1',
  SDL_TOUCH_MOUSE_EVENTS: '0',
  SDL_MOUSE_TOUCH_EVENTS: '0',
  SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS: '1',
  SDL_GAMECONTROLLER_USE_BUTTON_LABELS: '0',
  SDL_WINDOWS_DPI_SCALING: '1',
  SDL_IME_SHOW_UI: '1',
  SDL_IME_SUPPORT_EXTENDED_TEXT: '1',
  // The rest are SDL3's, beneath sdl2-compat.
  SDL_IME_IMPLEMENTED_UI: 'composition',
  SDL_MAC_PRESS_AND_HOLD: '0',
  SDL_KEYCODE_OPTIONS: 'none',
};

/** SDL's video drivers have the names of our window systems. */
export function driversToTry(platform: string, env: NodeJS.ProcessEnv): string[] {
  return env.SDL_VIDEODRIVER ? [env.SDL_VIDEODRIVER] : systemsToTry(platform, env);
}

function initVideo(sdl: Sdl, driver: string): boolean {
  const init = (): boolean => sdl.SDL_InitSubSystem(constants.SDL_INIT_VIDEO) === 0;
  // SDL2 itself reaches input methods over D-Bus, and reads XMODIFIERS to choose one.
  return sdl.isCompat && driver === 'x11' ? withInputMethod(init) : init();
}

/** Connects to the display for good: Vulkan drivers keep hooks in the connection, and crash if it closes after them. */
export function startVideo(sdl: Sdl): WindowSystem {
  const wanted = driversToTry(process.platform, process.env);
  assertReachable(wanted);

  sdl.SDL_SetHintWithPriority('SDL_NO_SIGNAL_HANDLERS', '1', constants.SDL_HINT_OVERRIDE);
  // sdl2-compat turns this on, which makes a point a pixel, and a window half its size at 200%.
  sdl.SDL_SetHintWithPriority('SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY', '0', constants.SDL_HINT_OVERRIDE);
  for (const [name, value] of Object.entries(hints)) sdl.SDL_SetHint(name, value);

  const reasons: string[] = [];
  for (const name of wanted) {
    sdl.SDL_SetHint('SDL_VIDEODRIVER', name);
    if (!initVideo(sdl, name)) {
      reasons.push(withDisplayName(sdl.SDL_GetError() ?? '', name));
      continue;
    }
    const current = sdl.SDL_GetCurrentVideoDriver();
    // The others (offscreen, dummy, KMSDRM) show nothing, or have no window for a Vulkan surface.
    const driver = windowSystems.find((known) => known === current);
    if (driver) return driver;
    sdl.SDL_QuitSubSystem(constants.SDL_INIT_VIDEO);
    reasons.push(`its video driver "${current}" is not a display`);
  }
  throw unavailable(reasons.join('; '), process.env.SDL_VIDEODRIVER ? 'Unset SDL_VIDEODRIVER.' : displayHint);
}
