/** What X11 knows about windows and the desktop, and neither SDL nor GLFW passes on. */
import { openLibrary } from '../../../vk/koffi.js';
import type { WindowSize } from '../../types.js';
import { declare, type Declared } from './library.js';
import { XServer } from './x11-server.js';

const StructureNotifyMask = 1 << 17;
const PropertyChangeMask = 1 << 22;
const allWorkspaces = 0xffffffff;
const plainDpi = 96;

const prototypes = {
  XDisplayString: ['const char *', 'void *'],
  XDefaultRootWindow: ['ulong', 'void *'],
  XRootWindow: ['ulong', 'void *', 'int'],
  XSelectInput: ['int', 'void *', 'ulong', 'intptr_t'],
  XSync: ['int', 'void *', 'int'],
} as const;

/** The scale that Xft.dpi stands for in the text of a resource database. */
export function scaleOfResources(resources: string): number {
  const dpi = Number(/^Xft\.dpi:[ \t]*([\d.]+)/m.exec(resources)?.[1]);
  return dpi > 0 ? dpi / plainDpi : 1;
}

/** The desktop of a window library's Xlib display. A window that is gone raises no error here. */
export class X11Desktop {
  readonly #xlib: Declared<typeof prototypes> = declare(openLibrary('libX11.so.6'), prototypes);
  readonly #display: bigint;
  readonly #server: XServer;
  readonly #root: number;
  /** Answers that hold until the server tells of a change, so that asking on every frame costs no round trip. */
  readonly #inSight = new Map<number, boolean>();
  #scale: number | undefined;

  constructor(display: bigint) {
    this.#display = display;
    this.#server = new XServer(this.#xlib.XDisplayString(display));
    this.#root = Number(this.#xlib.XDefaultRootWindow(display));
    this.#server.listen(this.#root, PropertyChangeMask);
    // So that a new scale or workspace wakes an app that waits on the library's socket. SDL asks for the same mask.
    this.#xlib.XSelectInput(display, this.#root, PropertyChangeMask);
  }

  /** Xft.dpi over 96, as it is now. Cheap enough for every pump. */
  getScale(): number {
    this.#forgetIfChanged();
    if (this.#scale !== undefined) return this.#scale;
    const firstRoot = Number(this.#xlib.XRootWindow(this.#display, 0));
    this.#scale = scaleOfResources(this.#server.property(firstRoot, 'RESOURCE_MANAGER').toString('latin1'));
    return this.#scale;
  }

  /** False while a window is unmapped, minimised or on another workspace. Cheap enough for every pump. */
  isInSight(window: number | bigint): boolean {
    this.#forgetIfChanged();
    const id = Number(window);
    const inSight = this.#inSight.get(id) ?? this.#askInSight(id);
    this.#inSight.set(id, inSight);
    return inSight;
  }

  /** The size that the server has for a window, whatever was asked for. It takes round trips. */
  sizeOf(window: number | bigint): WindowSize | undefined {
    this.#xlib.XSync(this.#display, 0);
    return this.#server.sizeOf(Number(window));
  }

  /** Sets WM_CLASS. Window managers read it when a window is mapped, so call this while it is still hidden. */
  setAppId(window: number | bigint, appId: string): void {
    this.#xlib.XSync(this.#display, 0);
    this.#server.setText(Number(window), 'WM_CLASS', `${appId}\0${appId}\0`);
  }

  #forgetIfChanged(): void {
    if (this.#server.dropEvents() === 0) return;
    this.#scale = undefined;
    this.#inSight.clear();
  }

  #askInSight(window: number): boolean {
    const server = this.#server;
    // Our connection cannot see a window whose creation is still in the library's buffer.
    if (server.isViewable(window) === undefined) this.#xlib.XSync(this.#display, 0);
    server.listen(window, StructureNotifyMask | PropertyChangeMask);
    if (!server.isViewable(window)) return false;
    // A compositing window manager keeps hidden windows mapped, for their previews.
    if (server.numbers(window, '_NET_WM_STATE').includes(server.atom('_NET_WM_STATE_HIDDEN'))) return false;
    const [own = allWorkspaces] = server.numbers(window, '_NET_WM_DESKTOP');
    const [current = own] = server.numbers(this.#root, '_NET_CURRENT_DESKTOP');
    if (own === allWorkspaces || own === current) return true;
    // Tiling window managers show a workspace on each monitor, and unmap the rest. Only a stacking one is believed.
    return !server.numbers(this.#root, '_NET_SUPPORTED').includes(server.atom('_NET_WM_ACTION_MINIMIZE'));
  }
}

const desktops = new Map<bigint, X11Desktop | undefined>();

/** The display must stay open. There is no desktop if the server takes no second connection. */
export function desktopOf(display: bigint): X11Desktop | undefined {
  if (desktops.has(display)) return desktops.get(display);
  try {
    desktops.set(display, new X11Desktop(display));
  } catch {
    desktops.set(display, undefined);
  }
  return desktops.get(display);
}
