// Desktops with a second display to the right of the first. Xvfb has one output only, so X11's is Xorg with a dummy card.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDesktop, until } from '../../support/desktop.js';
import { findColour } from './wayland.js';

const XORG_CONFIG = `
Section "ServerFlags"
  Option "AutoAddDevices" "false"
  Option "AutoAddGPU" "false"
EndSection
Section "Device"
  Identifier "card"
  Driver "dummy"
  VideoRam 32768
EndSection
Section "Screen"
  Identifier "screen"
  Device "card"
  DefaultDepth 24
EndSection
`;

function xorg(folder) {
  const config = join(folder, 'xorg.conf');
  writeFileSync(config, XORG_CONFIG);
  const files = ['-config', config, '-configdir', folder, '-logfile', join(folder, 'log')];
  return ['/usr/lib/xorg/Xorg', ...files, '-novtswitch', '-extension', 'GLX'];
}

function plugSecondDisplay(run) {
  run('xrandr', '--output', 'DUMMY1', '--mode', '800x600', '--right-of', 'DUMMY0');
  // The output counts as connected only once a client has had the server probe it.
  run('xrandr', '--query');
}

function arrangeDisplays(run) {
  run('xrandr', '--output', 'DUMMY0', '--mode', '1024x768', '--primary');
  run('xrandr', '--addmode', 'DUMMY1', '800x600');
  plugSecondDisplay(run);
}

/** Gives the environment for its clients, the user, and a function that ends it. */
export async function startTwoXDisplays() {
  const { env, run, stop } = await startDesktop({ serverCommand: xorg, arrange: arrangeDisplays });
  const user = {
    reset() {},
    plugDisplay: () => plugSecondDisplay(run),
    unplugDisplay: () => run('xrandr', '--output', 'DUMMY1', '--off'),
    async covers(window, { x, y, width, height }) {
      const handles = await window.get('nativeHandles');
      const geometry = run('xdotool', 'getwindowgeometry', '--shell', String(handles.window));
      return geometry.includes(`X=${x}\nY=${y}\nWIDTH=${width}\nHEIGHT=${height}\n`);
    },
  };
  return { env, user, stop };
}

/** The user of a weston that has two outputs, each of which is an X window. */
export async function twoOutputsUser(desktop) {
  const find = (index) => new RegExp(`^(\\S+).*Weston.*screen${index}`, 'm').exec(desktop.run('wmctrl', '-l'))?.[1];
  const left = await until('the first output', () => find(0));
  const right = await until('the second output', () => find(1));
  // Side by side, since a screenshot has only what is uncovered.
  desktop.run('xdotool', 'windowmove', left, 0, 0, 'windowmove', right, 640, 0);
  return {
    unplugDisplay: () => desktop.run('wmctrl', '-ic', right),
    covers(window, display) {
      const screen = desktop.screenshot(display.x === 0 ? left : right);
      return findColour(screen, window.colour)?.width === display.width;
    },
  };
}
