import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `probe` gives something truthy. */
export async function until(what, probe, timeout = 30_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const value = await probe();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
    await sleep(10);
  }
}

/** Reads an X window dump of 32-bit pixels. */
function parseDump(dump) {
  const field = (index) => dump.readUInt32BE(index * 4);
  const width = field(4);
  const height = field(5);
  const bytesPerPixel = field(11) / 8;
  const stride = field(12);
  const start = field(0) + field(19) * 12;
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = start + y * stride + x * bytesPerPixel;
      const to = (y * width + x) * 4;
      data[to] = dump[at + 2];
      data[to + 1] = dump[at + 1];
      data[to + 2] = dump[at];
      data[to + 3] = 255;
    }
  }
  return { width, height, data };
}

/**
 * openbox's own settings, less the focusing of a window by a left click in it. For that openbox grabs each click and
 * replays it, and of clicks in quick succession some are then lost.
 */
function writeOpenboxSettings(folder) {
  const file = join(folder, 'rc.xml');
  const leftClick = /(?<=<context name="Client">)\s*<mousebind button="Left".*?<\/mousebind>/s;
  writeFileSync(file, readFileSync('/etc/xdg/openbox/rc.xml', 'utf8').replace(leftClick, ''));
  return file;
}

const xvfb = () => ['Xvfb', '-screen', '0', '1280x1024x24'];

/**
 * Starts an X server with a window manager, for one test file. `env` points a process at it.
 * `serverCommand` gets a folder for its files. `arrange` gets `run`, and acts before the window manager starts.
 */
export async function startDesktop({ serverCommand = xvfb, arrange = undefined } = {}) {
  const children = [];
  const runtime = mkdtempSync(join(tmpdir(), 'vkstrap-desktop-'));
  const launch = (command, args, options = {}) => {
    const child = spawn(command, args, { stdio: 'ignore', ...options });
    children.push(child);
    return child;
  };
  const kill = () =>
    children
      .splice(0)
      .reverse()
      .forEach((child) => child.kill());
  process.once('exit', kill);

  const [program, ...ownFlags] = serverCommand(runtime);
  const flags = [...ownFlags, '-displayfd', '3', '-nolisten', 'tcp', '-noreset'];
  const server = launch(program, flags, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  await once(server, 'spawn');
  const [number] = await once(server.stdio[3], 'data');
  const env = { DISPLAY: `:${String(number).trim()}`, XDG_RUNTIME_DIR: runtime, WAYLAND_DISPLAY: undefined };
  const options = { env: { ...process.env, ...env }, maxBuffer: 1 << 26, timeout: 30_000, stdio: 'pipe' };
  const run = (command, ...args) => execFileSync(command, args.map(String), options).toString().trim();
  arrange?.(run);

  // The start-up command runs once the window manager takes requests.
  const startup = ['--startup', `touch ${join(runtime, 'ready')}`];
  launch('openbox', ['--sm-disable', '--config-file', writeOpenboxSettings(runtime), ...startup], { env: options.env });
  await until('openbox', () => existsSync(join(runtime, 'ready')));

  return {
    env,
    /** Runs a command on this desktop and gives its output. */
    run,
    /** Points this process at the desktop. */
    enter() {
      process.env.DISPLAY = env.DISPLAY;
      process.env.XDG_RUNTIME_DIR = runtime;
      delete process.env.WAYLAND_DISPLAY;
    },
    /** The id of the visible window whose title matches. */
    findWindow: (title) =>
      until(`a window named ${title}`, () => {
        try {
          return run('xdotool', 'search', '--onlyvisible', '--name', title).split('\n')[0];
        } catch {
          return undefined;
        }
      }),
    /** The id of the compositor's window, whose title xdotool cannot see. */
    findWeston: () => until('weston', () => /^(\S+).*Weston/m.exec(run('wmctrl', '-l'))?.[1]),
    /** Where a window's content starts on the screen. */
    originOf(id) {
      const info = run('xwininfo', '-id', id);
      const [x, y] = [...info.matchAll(/Absolute upper-left .: +(-?\d+)/g)].map((match) => Number(match[1]));
      return { x, y };
    },
    /** A window's pixels as the X server has them: `{ width, height, data }`, RGBA. */
    screenshot: (id) => parseDump(execFileSync('xwd', ['-silent', '-nobdrs', '-id', String(id)], options)),
    /** Starts a Wayland compositor in a window of this desktop, and gives the environment for its clients. */
    async startWeston(...extra) {
      const socket = `wayland-${children.length}`;
      const args = ['--backend=x11-backend.so', '--use-pixman', '--no-config', '--width=1024', '--height=768'];
      launch('weston', [...args, '--idle-time=0', `--socket=${socket}`, ...extra], { env: options.env });
      await until('weston', () => existsSync(join(runtime, socket)));
      return { XDG_RUNTIME_DIR: runtime, WAYLAND_DISPLAY: socket, DISPLAY: undefined };
    },
    stop() {
      process.off('exit', kill);
      kill();
      rmSync(runtime, { recursive: true, force: true });
    },
  };
}
