import { attempt, describeValue, err, type Result, VulkanError, variable } from '../../errors/index.js';
import { backendNames, type WindowBackend } from '../types.js';
import { type Backend, unavailable } from './backend.js';
import { openGlfw } from './glfw/backend.js';
import { HeadlessBackend } from './headless/backend.js';
import { openSdl2 } from './sdl2/backend.js';
import { openWin32 } from './win32/backend.js';

const openers: Record<WindowBackend, () => Backend> = {
  win32: openWin32,
  sdl2: openSdl2,
  glfw: openGlfw,
  headless: () => new HeadlessBackend(),
};

/** The backends of this operating system, in the order in which to try them. */
const usable: readonly WindowBackend[] =
  process.platform === 'win32' ? ['win32', 'sdl2', 'glfw', 'headless'] : ['sdl2', 'glfw', 'headless'];

/** A program that shows nothing should have asked for that. */
const automaticBackends = usable.filter((name) => name !== 'headless');

const opened = new Map<WindowBackend, Backend>();

function open(name: WindowBackend): Backend {
  if (!usable.includes(name)) throw unavailable('it is for Windows only', `Use one of ${usable.join(', ')}.`);
  const backend = opened.get(name) ?? openers[name]();
  opened.set(name, backend);
  return backend;
}

/** Runs `use` on the requested backend, or on each real one until it succeeds. */
export function withBackend<T>(
  requested: WindowBackend | undefined,
  use: (backend: Backend, name: WindowBackend) => T,
): Result<T> {
  const wanted = requested ?? variable('VKSTRAP_WINDOW').text();
  const names = wanted ? backendNames.filter((name) => name === wanted.toLowerCase()) : automaticBackends;
  const reasons: string[] = [];
  const hints = new Set<string>();
  if (names.length === 0) {
    reasons.push(`VKSTRAP_WINDOW is ${describeValue(wanted)}, which is not a backend`);
    hints.add(`Unset it, or set it to one of ${usable.join(', ')}.`);
  }
  for (const name of names) {
    const result = attempt('window_unavailable', () => use(open(name), name));
    if (result.ok) return result;
    reasons.push(`${name}: ${result.error.summary}`);
    if (result.error.hint) hints.add(result.error.hint);
  }
  hints.add('To run without a window, set VKSTRAP_WINDOW=headless.');
  const hint = [...hints].join(' ');
  return err(new VulkanError('window_unavailable', 'no window can be opened', { reasons, hint }));
}
