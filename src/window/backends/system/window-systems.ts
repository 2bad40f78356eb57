/** Which window systems this process can reach. Nothing here is particular to SDL. */
import { threads } from '../../../vk/require.js';
import { unavailable } from '../backend.js';

export const windowSystems = ['x11', 'wayland', 'windows', 'cocoa'] as const;
export type WindowSystem = (typeof windowSystems)[number];

export const displayHint = 'Run it in a desktop session, or under xvfb-run.';

/** X11 comes first, because a Wayland window may need libdecor for its frame. */
export function systemsToTry(platform: string, env: NodeJS.ProcessEnv): WindowSystem[] {
  if (platform === 'win32') return ['windows'];
  if (platform === 'darwin') return ['cocoa'];
  const systems: WindowSystem[] = [];
  if (env.DISPLAY) systems.push('x11');
  if (env.WAYLAND_DISPLAY || env.WAYLAND_SOCKET) systems.push('wayland');
  return systems;
}

/** Throws where no library could open a window. */
export function assertReachable(systems: readonly string[]): void {
  if (process.platform === 'darwin' && !threads().isMainThread) {
    throw unavailable('macOS allows windows only on the main thread', 'Create the window outside the worker.');
  }
  if (systems.length === 0) {
    throw unavailable('there is no display: neither DISPLAY nor WAYLAND_DISPLAY is set', displayHint);
  }
}

const displayVariables = new Map([
  ['x11', 'DISPLAY'],
  ['wayland', 'WAYLAND_DISPLAY'],
]);

/** A library's reason for not connecting, with the display that it tried. */
export function withDisplayName(reason: string, system: string): string {
  const variable = displayVariables.get(system);
  if (!variable) return reason;
  return `${reason} (${variable}=${process.env[variable] ?? ''})`;
}
