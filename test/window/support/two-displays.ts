// Desktops with a second display to the right of the first. Xvfb has one output only, so X11's is Xorg with a dummy card.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '../../support/desktop.js';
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

/** Gives the environment for its clients, the user, and a function that ends it. */
export async function startTwoXDisplays() {
  const folder = mkdtempSync(join(tmpdir(), 'vkstrap-xorg-'));
  const [config, log, ready] = ['xorg.conf', 'log', 'ready'].map((name) => join(folder, name));
  writeFileSync(config, XORG_CONFIG);
  const files = ['-config', config, '-configdir', folder, '-logfile', log];
  const flags = ['-displayfd', '3', '-nolisten', 'tcp', '-noreset', '-novtswitch', '-extension', 'GLX'];
  const server = spawn('/usr/lib/xorg/Xorg', [...files, ...flags], { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  const children = [server];
  function stop() {
    process.off('exit', stop);
    for (const child of children) child.kill();
    rmSync(folder, { recursive: true, force: true });
  }
  process.once('exit', stop);
  const [number] = await once(server.stdio[3], 'data');

  const env = { DISPLAY: `:${String(number).trim()}`, XDG_RUNTIME_DIR: folder, WAYLAND_DISPLAY: undefined };
  const options = { env: { ...process.env, ...env } };
  const run = (command, ...args) => execFileSync(command, args, options).toString();
  function plugDisplay() {
    run('xrandr', '--output', 'DUMMY1', '--mode', '800x600', '--right-of', 'DUMMY0');
    // The output counts as connected only once a client has had the server probe it.
    run('xrandr', '--query');
  }
  run('xrandr', '--output', 'DUMMY0', '--mode', '1024x768', '--primary');
  run('xrandr', '--addmode', 'DUMMY1', '800x600');
  plugDisplay();
  children.push(spawn('openbox', ['--sm-disable', '--startup', `touch ${ready}`], { ...options, stdio: 'ignore' }));
  await until('openbox', () => existsSync(ready));

  const user = {
    reset() {},
    plugDisplay,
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
