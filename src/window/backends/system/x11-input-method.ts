/** Without an X input method GLFW and SDL3 compose nothing, and they open only the one that XMODIFIERS names. */
import { koffi, openLibrary } from '../../../vk/koffi.js';
import { declare } from './library.js';

const LC_CTYPE = process.platform === 'linux' ? 0 : 2;
/** Xlib's own method, which knows dead keys and the Compose key. */
const builtIn = '@im=none';

const libcPrototypes = {
  setlocale: ['const char *', 'int', 'const char *'],
  setenv: ['int', 'const char *', 'const char *', 'int'],
  getenv: ['const char *', 'const char *'],
} as const;

const xlibPrototypes = {
  XOpenDisplay: ['void *', 'const char *'],
  XCloseDisplay: ['int', 'void *'],
  XInitThreads: ['int'],
  XSetLocaleModifiers: ['const char *', 'const char *'],
  XOpenIM: ['void *', 'void *', 'void *', 'void *', 'void *'],
  XCloseIM: ['int', 'void *'],
} as const;

function namedMethodAnswers(): boolean {
  const xlib = declare(openLibrary('libX11.so.6'), xlibPrototypes);
  // Window libraries and Vulkan drivers need this, and it must be the first call to Xlib.
  xlib.XInitThreads();
  const display = xlib.XOpenDisplay(null);
  if (!display) return false;
  xlib.XSetLocaleModifiers('');
  const method = xlib.XOpenIM(display, null, null, null);
  if (method) xlib.XCloseIM(method);
  xlib.XCloseDisplay(display);
  return method !== null;
}

/** Runs `init` with XMODIFIERS naming a method that answers. It goes through libc, as a worker's `process.env` is a copy. */
export function withInputMethod<T>(init: () => T): T {
  const libc = declare(koffi.load(null), libcPrototypes);
  const named = libc.getenv('XMODIFIERS');
  if (!named) return init();
  // A method serves certain locales, so ask in the one that the library is about to set.
  if (libc.setlocale(LC_CTYPE, null) === 'C') libc.setlocale(LC_CTYPE, '');
  if (namedMethodAnswers()) return init();
  libc.setenv('XMODIFIERS', builtIn, 1);
  try {
    return init();
  } finally {
    libc.setenv('XMODIFIERS', named, 1);
  }
}
