// A target is what the contract runs on: a window library on a window system.
import { startDesktop } from '../../support/desktop.js';
import { driverEnv } from '../../support/drivers.js';
import { scratch } from '../../support/scratch.js';
import { capabilitiesOf, everything } from './capabilities.js';
import { glfwDevices } from './glfw-devices.js';
import { explicitSyncModule } from './explicit-sync.js';
import { startHost } from './remote.js';
import { sdlDevices } from './sdl-devices.js';
import { startTwoXDisplays, twoOutputsUser } from './two-displays.js';
import { injectingUser, xUser } from './users.js';
import { paintingWindows, westonUser } from './wayland.js';
import { setXScale } from './x-observer.js';
import { xSender } from './x-sender.js';

export interface Library {
  name: string;
  backend: 'sdl2' | 'glfw';
  /** Matches one file that a process has mapped only if it uses this very library. */
  file: RegExp;
  /** How to start a Node that finds it. */
  launch(): { env?: object; command?: string[] };
}

export { everything };

/** How a test's desktop differs from the usual one. Tests in a row that ask for the same one share it. */
export interface Setup {
  /** Only to set a desktop apart, for a test that needs the first window of a process. */
  purpose?: string;
  env?: object;
  scale?: number;
  twoDisplays?: boolean;
  /** Whether the windows draw frames, as they always do on Wayland. */
  painting?: boolean;
  /** Whether the Wayland compositor claims to have explicit synchronisation. */
  explicitSync?: boolean;
}

export interface Target {
  name: string;
  backend: string;
  libraryFile?: RegExp;
  /** The kind of its native handles. */
  handles: string;
  /** What its windows should claim. */
  capabilities: Record<string, boolean>;
  screen: { width: number; height: number };
  /** How many windows to open one after the other in search of a leak. The default is 1,000. */
  manyWindows?: number;
  /** The actions that no test can take there, each with the reason. Never a fault of ours: that is a known failure. */
  userCannot?: Record<string, string>;
  /** Gives the process that owns the windows, the person at the desk, and a function that ends the desktop. */
  start(setup: Setup): Promise<{ host; user; stop?(): void }>;
}

/** Entries for `userCannot` that have one reason. */
export function because(reason, ...actions) {
  return Object.fromEntries(actions.map((action) => [action, reason]));
}

const PAINTING_HOST = 'test/window/support/painting-host.ts';

export const systemSdl2: Library = { name: 'SDL2', backend: 'sdl2', file: /libSDL2/, launch: () => ({}) };
export const systemGlfw: Library = { name: 'GLFW', backend: 'glfw', file: /libglfw/, launch: () => ({}) };

export const headless: Target = {
  name: 'headless',
  backend: 'headless',
  handles: 'headless',
  capabilities: everything,
  screen: { width: 1920, height: 1080 },
  userCannot: {
    ...because('nothing is on a screen', 'look', 'inspect', 'readAppId', 'draw'),
    ...because('there is no keyboard behind the injected keys', 'useKeyboard', 'remap'),
    ...because('its one display is fixed', 'startScaled', 'addPanel', 'useTwoDisplays'),
  },
  async start() {
    const host = await startHost({ env: { DISPLAY: undefined } });
    return { host, user: injectingUser() };
  },
};

/** Starts a host that has the library, and the devices that Xvfb lacks. */
async function startWithDevices(library, env, entry = undefined) {
  const launch = library.launch();
  const makeDevices = library.backend === 'sdl2' ? sdlDevices : glfwDevices;
  const { env: deviceEnv, ...devices } = makeDevices(env.XDG_RUNTIME_DIR);
  const host = await startHost({ env: { ...env, ...deviceEnv, ...launch.env }, command: launch.command, entry });
  return { host, devices };
}

async function startOnTwoXDisplays(library) {
  const { env, user, stop } = await startTwoXDisplays();
  const { host } = await startWithDevices(library, env);
  return { host, user, stop };
}

export function onX11(library: Library): Target {
  return {
    name: `${library.name} on X11`,
    backend: library.backend,
    libraryFile: library.file,
    handles: 'xlib',
    capabilities: capabilitiesOf(library, 'X11'),
    screen: { width: 1280, height: 1024 },
    async start({ env, scale, painting, twoDisplays } = {}) {
      if (twoDisplays) return startOnTwoXDisplays(library);
      const desktop = await startDesktop();
      if (scale) setXScale(desktop, scale);
      const hostEnv = { ...desktop.env, ...env, ...(painting ? driverEnv('lavapipe') : {}) };
      const started = await startWithDevices(library, hostEnv, painting ? PAINTING_HOST : undefined);
      const { devices } = started;
      const host = painting ? paintingWindows(started.host) : started.host;
      const atDesk = xUser(desktop);
      const { drop, flood, announceSize } = xSender(desktop, atDesk);
      // SDL's devices have a flood of their own, which keeps within the size of its queue.
      return { host, user: { ...atDesk, flood, announceSize, ...devices, drop }, stop: desktop.stop };
    },
  };
}

const notOnWeston = {
  readTitle: 'weston shows no title, and tells it to no other client',
  close: 'weston has neither a button nor a key that asks a window to close',
  drop: 'the file manager of the tests is an X client',
  maximize: 'weston has a key for it only in some versions',
  inspect: 'weston tells no client about the windows of another',
  damage: 'a compositor keeps the picture of each window',
  rescale: 'weston keeps the scale that it starts with',
};
const notOnWestonWithGlfw = { ...notOnWeston, flood: 'the sender of the tests is an X client' };

/** Smaller outputs, so that they still fit on the X screen. */
function westonOutputs({ scale, twoDisplays }: Setup) {
  const small = ['--width=600', '--height=450'];
  if (scale) return [...small, `--scale=${scale}`];
  return twoDisplays ? [...small, '--output-count=2'] : [];
}

export function onWayland(library: Library): Target {
  const isSdl = library.backend === 'sdl2';
  return {
    name: `${library.name} on Wayland`,
    backend: library.backend,
    libraryFile: library.file,
    handles: 'wayland',
    capabilities: capabilitiesOf(library, 'Wayland'),
    screen: { width: 1024, height: 768 },
    userCannot: isSdl ? notOnWeston : notOnWestonWithGlfw,
    async start(setup = {}) {
      const desktop = await startDesktop();
      const modules = setup.explicitSync ? [`--modules=${explicitSyncModule()}`] : [];
      const wayland = await desktop.startWeston('--shell=desktop-shell.so', ...westonOutputs(setup), ...modules);
      // Whichever libdecor plugins this machine has, the windows get none.
      const env = { ...wayland, ...setup.env, ...driverEnv('lavapipe'), LIBDECOR_PLUGIN_DIR: scratch() };
      const outputs = setup.twoDisplays ? await twoOutputsUser(desktop) : {};
      const atDesk = await westonUser(desktop, wayland);
      const { host, devices } = await startWithDevices(library, env, PAINTING_HOST);
      return { host: paintingWindows(host), user: { ...atDesk, ...outputs, ...devices }, stop: desktop.stop };
    },
  };
}
