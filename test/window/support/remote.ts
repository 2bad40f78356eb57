import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { until } from '../../support/desktop.js';
import { scratch } from '../../support/scratch.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Bundles a module into a new folder inside the checkout, where it finds koffi. */
export function bundle(entry, parent = join(root, '.cache')) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'window-'));
  const file = join(folder, 'bundle.mjs');
  const options = { bundle: true, packages: 'external', platform: 'node', format: 'esm', target: 'node20' };
  // `vkstrap` stays an import, of the build.
  buildSync({ ...options, external: ['vkstrap'], entryPoints: [join(root, entry)], outfile: file });
  return { file, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

function matches(event, pattern) {
  return expect.objectContaining(pattern).asymmetricMatch(event);
}

/** A window in the host process. */
class RemoteWindow {
  #unread = [];

  constructor(host, index, title) {
    Object.assign(this, { host, index, title });
  }

  /** Runs `task(window, scope, ...args)` in the host. It can use nothing from the scope where it was written. */
  run(task, ...args) {
    return this.host.run(`(scope, ...args) => (${task})(scope.windows[${this.index}], scope, ...args)`, ...args);
  }

  call(method, ...args) {
    return this.run((window, _, method, args) => window[method](...args), method, args);
  }

  get(property) {
    return this.run((window, _, property) => window[property], property);
  }

  async #fetchEvents() {
    const fresh = await this.run((window) => {
      const events = [];
      for (let event = window.getEvent(); event; event = window.getEvent()) events.push(event);
      return events;
    });
    this.#unread.push(...fresh);
  }

  #takeEvents(count, types) {
    return this.#unread.splice(0, count).filter(({ type }) => types.length === 0 || types.includes(type));
  }

  /** Takes the events that have come, and keeps those of the given types. */
  async take(...types) {
    await this.#fetchEvents();
    return this.#takeEvents(Infinity, types);
  }

  /** Polls `probe` while the window goes on hearing from its system. Its events stay to be taken. */
  until(what, probe) {
    const poll = async () => {
      await this.#fetchEvents();
      return probe();
    };
    return until(what, poll, 15_000).catch((error) => {
      throw new Error(`${error.message}; got ${JSON.stringify(this.#unread)}`);
    });
  }

  /** Waits until a method gives the value. */
  reaches(method, value) {
    const what = `${method}() to give ${JSON.stringify(value)}`;
    return this.until(what, async () => isDeepStrictEqual(await this.call(method), value));
  }

  /** Takes the events up to and including the next that matches, and keeps those of the given types. */
  async through(pattern, ...types) {
    const arrived = () => this.#unread.findIndex((event) => matches(event, pattern)) + 1;
    return this.#takeEvents(await this.until(JSON.stringify(pattern), arrived), types);
  }

  async next(pattern) {
    return (await this.through(pattern)).at(-1);
  }
}

/** Starts a host process. `command` is the Node to run it with, such as `['wine', 'node.exe']`. */
export async function startHost({
  env = {},
  command = [process.execPath],
  entry = 'test/window/support/host.ts',
  folder = undefined,
} = {}) {
  const script = bundle(entry, folder);
  const server = createServer({ noDelay: true }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const ours = { VKSTRAP_WINDOW: undefined, SDL_VIDEODRIVER: undefined, XMODIFIERS: undefined, LC_ALL: 'C.UTF-8' };
  // A file, because under Wine Node cannot write to a pipe.
  const log = join(scratch(), 'errors');
  const errors = openSync(log, 'a');
  const child = spawn(command[0], [...command.slice(1), script.file, String(server.address().port)], {
    env: { ...process.env, ...ours, ...env },
    stdio: ['ignore', 'ignore', errors],
  });
  closeSync(errors);
  const exit = once(child, 'exit');
  const ended = exit.then(([status, signal]) => {
    throw new Error(`The host ended with ${signal ?? status}. ${readFileSync(log, 'utf8')}`);
  });
  const orExit = (promise) => Promise.race([promise, ended]);
  const [socket] = await orExit(once(server, 'connection')).finally(() => {
    server.close();
    script.remove();
  });

  const replies = new Map();
  createInterface({ input: socket })
    .on('error', () => {})
    .on('line', (line) => {
      const reply = JSON.parse(line);
      replies.get(reply.id)(reply);
    });
  let opened = 0;

  const host = {
    child,
    exit,
    readErrors: () => readFileSync(log, 'utf8'),
    /** Runs `task(scope, ...args)` in the host. */
    async run(task, ...args) {
      const id = replies.size;
      const reply = new Promise((resolve) => replies.set(id, resolve));
      socket.write(`${JSON.stringify({ id, source: String(task), args })}\n`);
      const { value, error } = await orExit(reply);
      if (error) throw Object.assign(new Error(error.message), error);
      return value;
    },
    async open(options = {}) {
      const title = `window-${opened}-of-${child.pid}`;
      opened++;
      const create = ({ WSIWindow, windows }, options) => windows.push(WSIWindow.create(options).unwrap()) - 1;
      return new RemoteWindow(host, await host.run(create, { title, width: 320, height: 240, ...options }), title);
    },
    destroyWindows: () => host.run(({ windows }) => windows.splice(0).forEach((window) => window.destroy())),
    async stop() {
      child.kill('SIGKILL');
      await exit;
      socket.destroy();
    },
  };
  return host;
}

/** A host that ends with the current test. */
export async function hostForTest(env) {
  const host = await startHost({ env });
  onTestFinished(() => host.stop());
  return host;
}

export async function focusedWindow(host, options) {
  const window = await host.open(options);
  await window.next({ type: 'focus', focused: true });
  return window;
}

/** The files mapped into the host whose names match. */
export async function loaded(host, pattern) {
  const maps = await host.run(({ fs }) => fs.readFileSync('/proc/self/maps', 'utf8'));
  return [...new Set(maps.match(/\/\S+$/gm))].filter((path) => pattern.test(path));
}
