import { variable } from '../../../errors/index.js';
import { currentSystem, nixLibraryHint } from '../../../vk/install-hints.js';
import { koffi } from '../../../vk/koffi.js';
import {
  declare,
  type Declared,
  type Library,
  loadFirst,
  macPaths,
  type Prototypes,
  readString,
} from '../system/library.js';

/** None of GLFW's Vulkan functions is here: each would make it load a Vulkan loader of its own choosing. */
export const prototypes = {
  glfwGetVersion: ['void', 'void *', 'void *', 'void *'],
  glfwGetError: ['int', 'void *'],
  glfwInitHint: ['void', 'int', 'int'],
  glfwInit: ['int'],
  glfwPollEvents: ['void'],
  glfwWaitEventsTimeout: ['void', 'double'],

  glfwGetMonitors: ['void *', 'void *'],
  glfwGetMonitorName: ['const char *', 'void *'],
  glfwGetMonitorPos: ['void', 'void *', 'void *', 'void *'],
  glfwGetMonitorContentScale: ['void', 'void *', 'void *', 'void *'],
  glfwGetMonitorWorkarea: ['void', 'void *', 'void *', 'void *', 'void *', 'void *'],
  glfwGetVideoMode: ['void *', 'void *'],

  glfwDefaultWindowHints: ['void'],
  glfwWindowHint: ['void', 'int', 'int'],
  glfwWindowHintString: ['void', 'int', 'const char *'],
  glfwCreateWindow: ['void *', 'int', 'int', 'const char *', 'void *', 'void *'],
  glfwDestroyWindow: ['void', 'void *'],
  glfwShowWindow: ['void', 'void *'],
  glfwHideWindow: ['void', 'void *'],
  glfwGetWindowContentScale: ['void', 'void *', 'void *', 'void *'],
  glfwGetWindowSize: ['void', 'void *', 'void *', 'void *'],
  glfwGetFramebufferSize: ['void', 'void *', 'void *', 'void *'],
  glfwGetWindowPos: ['void', 'void *', 'void *', 'void *'],
  glfwGetWindowAttrib: ['int', 'void *', 'int'],
  glfwGetWindowMonitor: ['void *', 'void *'],
  glfwSetWindowTitle: ['void', 'void *', 'const char *'],
  glfwSetWindowIcon: ['void', 'void *', 'int', 'void *'],
  glfwSetWindowSize: ['void', 'void *', 'int', 'int'],
  glfwSetWindowSizeLimits: ['void', 'void *', 'int', 'int', 'int', 'int'],
  glfwSetWindowPos: ['void', 'void *', 'int', 'int'],
  glfwSetWindowAttrib: ['void', 'void *', 'int', 'int'],
  glfwSetWindowMonitor: ['void', 'void *', 'void *', 'int', 'int', 'int', 'int', 'int'],
  glfwIconifyWindow: ['void', 'void *'],
  glfwMaximizeWindow: ['void', 'void *'],
  glfwRestoreWindow: ['void', 'void *'],
  glfwFocusWindow: ['void', 'void *'],

  glfwGetKeyName: ['const char *', 'int', 'int'],
  glfwGetCursorPos: ['void', 'void *', 'void *', 'void *'],
  glfwSetCursorPos: ['void', 'void *', 'double', 'double'],
  glfwCreateCursor: ['void *', 'void *', 'int', 'int'],
  glfwCreateStandardCursor: ['void *', 'int'],
  glfwDestroyCursor: ['void', 'void *'],
  glfwSetCursor: ['void', 'void *', 'void *'],
  glfwSetInputMode: ['void', 'void *', 'int', 'int'],
  glfwRawMouseMotionSupported: ['int'],
  glfwGetClipboardString: ['const char *', 'void *'],
  glfwSetClipboardString: ['void', 'void *', 'const char *'],

  glfwGetGamepadState: ['int', 'int', 'void *'],
  glfwGetGamepadName: ['const char *', 'int'],
} as const satisfies Prototypes;

export type Glfw = Declared<typeof prototypes> & {
  /** For the functions that only some builds have. */
  readonly library: Library;
  readonly minorVersion: number;
};

const installHints: Record<ReturnType<typeof currentSystem>, string> = {
  debian: 'For GLFW, run `sudo apt install libglfw3`.',
  fedora: 'For GLFW, run `sudo dnf install glfw`.',
  arch: 'For GLFW, run `sudo pacman -S glfw`.',
  nixos: nixLibraryHint('glfw'),
  linux: "For GLFW, install your distribution's libglfw.so.3.",
  darwin: 'For GLFW, run `brew install glfw`.',
  win32: 'For GLFW, put the 64-bit glfw3.dll from https://www.glfw.org/download.html in a folder on PATH.',
};

/** Where a function puts the two integers that it gives. */
const first = new Int32Array(1);
const second = new Int32Array(1);

function candidates(): string[] {
  const named = variable('VKSTRAP_GLFW_LIBRARY').text();
  if (named) return [named];
  if (process.platform === 'win32') return ['glfw3.dll', 'glfw.dll'];
  return process.platform === 'darwin' ? macPaths('libglfw.3.dylib') : ['libglfw.so.3', 'libglfw.so'];
}

function bind(library: Library): Glfw {
  // The version comes first, as an old library lacks some of the functions.
  const { glfwGetVersion } = declare(library, { glfwGetVersion: prototypes.glfwGetVersion });
  glfwGetVersion(first, second, null);
  const major = first[0]!;
  const minor = second[0]!;
  if (major !== 3 || minor < 3) throw new Error(`it is version ${major}.${minor}, and 3.3 or a later 3.x is needed`);
  return { ...declare(library, prototypes), library, minorVersion: minor };
}

export function loadGlfw(): Glfw {
  const hint = (): string => `${installHints[currentSystem()]} VKSTRAP_GLFW_LIBRARY names a copy elsewhere.`;
  return loadFirst(candidates(), bind, hint);
}

/** GLFW's latest error, which this clears. */
export function takeError(glfw: Glfw): string {
  const description = new BigUint64Array(1);
  glfw.glfwGetError(description);
  return readString(description[0]!) || 'GLFW gave no reason';
}

/** Reads a C array of pointers. */
export function readPointers(array: bigint | null, count: number): bigint[] {
  const pointerSize = 8;
  return Array.from({ length: count }, (_, index) => koffi.decode(array, index * pointerSize, 'void *') as bigint);
}

/** Calls one of the getters that give two integers. */
export function readPair(getter: Glfw['glfwGetWindowPos'], object: bigint): [number, number] {
  getter(object, first, second);
  return [first[0]!, second[0]!];
}

/** Calls one of the getters that give a content scale. */
export function readScale(getter: Glfw['glfwGetWindowContentScale'], object: bigint): number {
  const scale = new Float32Array(1);
  getter(object, scale, null);
  return scale[0] || 1;
}
