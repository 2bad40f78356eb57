/** On Wayland a title bar comes from the compositor or from a plugin of libdecor. GNOME and weston draw none. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { koffi, openLibrary } from '../../../vk/koffi.js';
import { readString } from './library.js';
import { WaylandQueue } from './wayland-queue.js';

let hasLooked = false;
let compositorDecorates: boolean | undefined;
let warning: string | undefined;

/** Where libdecor looks: by default in a folder beside its own file. Throws if it is not installed. */
function pluginFolders(): string[] {
  const anySymbol = openLibrary('libdecor-0.so.0').symbol('libdecor_new') as bigint;
  if (process.env.LIBDECOR_PLUGIN_DIR) return process.env.LIBDECOR_PLUGIN_DIR.split(':');
  // A Dl_info is four pointers, and the first is the file's name.
  const info = new BigUint64Array(4);
  koffi.load(null).func('dladdr', 'int', ['void *', 'void *'])(anySymbol, info);
  return [join(dirname(readString(info[0]!)), 'libdecor/plugins-1')];
}

function hasLibdecorPlugin(): boolean {
  try {
    return pluginFolders().some((folder) => existsSync(folder) && readdirSync(folder).some(isPlugin));
  } catch {
    return false;
  }
}

function isPlugin(file: string): boolean {
  return file.endsWith('.so');
}

/** Whether windows that want a title bar get one. */
export function hasTitleBars(display: bigint, usesLibdecor = true): boolean {
  if (usesLibdecor && hasLibdecorPlugin()) return true;
  compositorDecorates ??= new WaylandQueue(display).offers('zxdg_decoration_manager_v1');
  return compositorDecorates;
}

/**
 * Call it for a window that wants a title bar. If it will have none, the user is warned once, when a window gets its
 * surface: Wayland shows no window before that.
 * @param usesLibdecor False for a GLFW before 3.3.9, which cannot.
 */
export function warnIfUndecorated(display: bigint, usesLibdecor = true): void {
  if (hasLooked) return;
  hasLooked = true;
  if (hasTitleBars(display, usesLibdecor)) return;
  const plugin = 'a libdecor plugin (libdecor-0-plugin-1-cairo on Debian and Ubuntu, libdecor on Fedora and Arch)';
  const missing = usesLibdecor ? plugin : `GLFW 3.4 and ${plugin}`;
  warning = `windows will have no title bar, because this Wayland compositor draws none. Install ${missing}.`;
}

/** The warning, if one is due. A backend has no log of its own. */
export function takeTitleBarWarning(): string | undefined {
  const due = warning;
  warning = undefined;
  return due;
}
