import { variable } from '../../../errors/index.js';
import { currentSystem, nixLibraryHint } from '../../../vk/install-hints.js';
import { sizes } from './abi.js';
import { declare, type Declared, type Library, loadFirst, macPaths, type Prototypes } from '../system/library.js';

export const prototypes = {
  SDL_GetVersion: ['void', 'void *'],
  SDL_GetError: ['const char *'],
  SDL_free: ['void', 'void *'],
  SDL_SetHint: ['int', 'const char *', 'const char *'],
  SDL_SetHintWithPriority: ['int', 'const char *', 'const char *', 'int'],
  SDL_InitSubSystem: ['int', 'uint32_t'],
  SDL_QuitSubSystem: ['void', 'uint32_t'],
  SDL_GetCurrentVideoDriver: ['const char *'],
  SDL_PumpEvents: ['void'],
  SDL_PeepEvents: ['int', 'void *', 'int', 'int', 'uint32_t', 'uint32_t'],
  SDL_EventState: ['uint8_t', 'uint32_t', 'int'],
  SDL_AddEventWatch: ['void', 'void *', 'void *'],

  SDL_GetNumVideoDisplays: ['int'],
  SDL_GetDisplayName: ['const char *', 'int'],
  SDL_GetDisplayBounds: ['int', 'int', 'void *'],
  SDL_GetDisplayUsableBounds: ['int', 'int', 'void *'],
  SDL_GetDisplayDPI: ['int', 'int', 'void *', 'void *', 'void *'],
  SDL_GetDisplayMode: ['int', 'int', 'int', 'void *'],
  SDL_GetDesktopDisplayMode: ['int', 'int', 'void *'],

  SDL_CreateWindow: ['void *', 'const char *', 'int', 'int', 'int', 'int', 'uint32_t'],
  SDL_DestroyWindow: ['void', 'void *'],
  SDL_GetWindowID: ['uint32_t', 'void *'],
  SDL_GetWindowFlags: ['uint32_t', 'void *'],
  SDL_GetWindowWMInfo: ['int', 'void *', 'void *'],
  SDL_GetWindowSize: ['void', 'void *', 'void *', 'void *'],
  SDL_GetWindowPosition: ['void', 'void *', 'void *', 'void *'],
  SDL_GetWindowDisplayIndex: ['int', 'void *'],
  SDL_SetWindowTitle: ['void', 'void *', 'const char *'],
  SDL_SetWindowSize: ['void', 'void *', 'int', 'int'],
  SDL_SetWindowMinimumSize: ['void', 'void *', 'int', 'int'],
  SDL_SetWindowMaximumSize: ['void', 'void *', 'int', 'int'],
  SDL_SetWindowPosition: ['void', 'void *', 'int', 'int'],
  SDL_SetWindowResizable: ['void', 'void *', 'int'],
  SDL_SetWindowFullscreen: ['int', 'void *', 'uint32_t'],
  SDL_SetWindowBordered: ['void', 'void *', 'int'],
  SDL_SetWindowAlwaysOnTop: ['void', 'void *', 'int'],
  SDL_SetWindowIcon: ['void', 'void *', 'void *'],
  SDL_ShowWindow: ['void', 'void *'],
  SDL_HideWindow: ['void', 'void *'],
  SDL_MaximizeWindow: ['void', 'void *'],
  SDL_MinimizeWindow: ['void', 'void *'],
  SDL_RestoreWindow: ['void', 'void *'],
  SDL_RaiseWindow: ['void', 'void *'],

  SDL_Vulkan_LoadLibrary: ['int', 'const char *'],
  SDL_Vulkan_GetDrawableSize: ['void', 'void *', 'void *', 'void *'],
  SDL_Metal_CreateView: ['void *', 'void *'],
  SDL_Metal_GetLayer: ['void *', 'void *'],
  SDL_Metal_DestroyView: ['void', 'void *'],

  SDL_CreateRGBSurfaceWithFormatFrom: ['void *', 'void *', 'int', 'int', 'int', 'int', 'uint32_t'],
  SDL_FreeSurface: ['void', 'void *'],
  SDL_CreateSystemCursor: ['void *', 'int'],
  SDL_CreateColorCursor: ['void *', 'void *', 'int', 'int'],
  SDL_GetDefaultCursor: ['void *'],
  SDL_SetCursor: ['void', 'void *'],
  SDL_FreeCursor: ['void', 'void *'],
  SDL_WarpMouseInWindow: ['void', 'void *', 'int', 'int'],

  SDL_GetModState: ['int'],
  SDL_GetKeyboardFocus: ['void *'],
  SDL_GetMouseFocus: ['void *'],
  SDL_ShowCursor: ['int', 'int'],
  SDL_SetRelativeMouseMode: ['int', 'int'],
  SDL_StartTextInput: ['void'],
  SDL_StopTextInput: ['void'],
  SDL_SetTextInputRect: ['void', 'void *'],
  SDL_HasScreenKeyboardSupport: ['int'],
  SDL_GetClipboardText: ['void *'],
  SDL_SetClipboardText: ['int', 'const char *'],

  SDL_NumJoysticks: ['int'],
  SDL_IsGameController: ['int', 'int'],
  SDL_JoystickGetDeviceInstanceID: ['int', 'int'],
  SDL_GameControllerOpen: ['void *', 'int'],
  SDL_GameControllerClose: ['void', 'void *'],
  SDL_GameControllerName: ['const char *', 'void *'],
} as const satisfies Prototypes;

export type Sdl = Declared<typeof prototypes> & {
  /** Whether it is sdl2-compat, which is SDL2's interface over SDL3. */
  readonly isCompat: boolean;
};

/** sdl2-compat counts its patch level from here, to be told apart. */
const firstCompatPatch = 50;

/** The version that we are written against. It brought fractional scrolling. */
export const oldestVersion = [2, 0, 18] as const;

const installHints: Record<ReturnType<typeof currentSystem>, string> = {
  debian: 'Run `sudo apt install libsdl2-2.0-0`.',
  fedora: 'Run `sudo dnf install SDL2`.',
  arch: 'Run `sudo pacman -S sdl2-compat`.',
  nixos: nixLibraryHint('SDL2'),
  linux: "Install your distribution's SDL2 (libSDL2-2.0.so.0).",
  darwin: 'Run `brew install sdl2`.',
  win32: 'Put the 64-bit SDL2.dll from https://github.com/libsdl-org/SDL/releases in a folder on PATH.',
};

function candidates(): string[] {
  const named = variable('VKSTRAP_SDL2_LIBRARY').text();
  if (named) return [named];
  if (process.platform === 'win32') return ['SDL2.dll'];
  if (process.platform !== 'darwin') return ['libSDL2-2.0.so.0', 'libSDL2.so'];
  return [...macPaths('libSDL2-2.0.0.dylib'), '/Library/Frameworks/SDL2.framework/SDL2'];
}

function bind(library: Library): Sdl {
  const version = new Uint8Array(sizes.SDL_version);
  // The version comes first, as an old library lacks some of the functions.
  const { SDL_GetVersion } = declare(library, { SDL_GetVersion: prototypes.SDL_GetVersion });
  SDL_GetVersion(version);
  const [major = 0, minor = 0, patch = 0] = version;
  const [neededMajor, oldestMinor, oldestPatch] = oldestVersion;
  const isTooOld = minor === oldestMinor && patch < oldestPatch;
  if (major !== neededMajor || isTooOld) {
    throw new Error(`it is version ${version.join('.')}, and ${oldestVersion.join('.')} or a later 2.x is needed`);
  }
  return { ...declare(library, prototypes), isCompat: patch >= firstCompatPatch };
}

export function loadSdl(): Sdl {
  const hint = (): string => `${installHints[currentSystem()]} VKSTRAP_SDL2_LIBRARY names a copy elsewhere.`;
  return loadFirst(candidates(), bind, hint);
}
