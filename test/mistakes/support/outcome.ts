/** Runs a program in a process of its own, and tells how it ended and what its user was told. */
import { driverEnv, type Driver } from '../../support/drivers.js';
import { noDisplay, start } from '../../support/processes.js';

export interface Machine {
  driver: Driver;
  khronos: boolean;
}

/** `checks` says this of a wait that goes on. The program would never end, so that is its verdict. */
const ENDLESS_WAIT = /vkstrap-[\w-]*wait[^]*\n +at /;
const HANG_MS = 60_000;

/** Leaves out what names no cause, and could match a pattern by chance. */
function toldIn(stderr: string) {
  return stderr
    .replace(/^.*Validation was requested, but.*\n/m, '')
    .replace(/^warning: vkstrap-leak\n( .*\n)*/gm, '')
    .replace(/^file:.*\n.*\n *\^+\n/gm, '')
    .replace(/^ +(at|rule|spec) .*\n/gm, '');
}

/** `end` is 'exit', 'reported wait', 'hang' or a signal's name. */
export async function outcomeOf(args: string[], cwd: string, { driver, khronos }: Machine, variables = {}) {
  const env = { ...noDisplay, ...driverEnv(driver), ...variables };
  if (!khronos) env.VK_LAYER_PATH = '/nonexistent';
  const { child, output, done } = start(process.execPath, args, { cwd, env, timeout: HANG_MS });
  let stopped = 'hang';
  child.stderr.on('data', () => {
    if (!ENDLESS_WAIT.test(output.stderr)) return;
    stopped = 'reported wait';
    child.kill('SIGKILL');
  });
  const { status, signal, stdout, stderr } = await done;
  const end = signal === 'SIGKILL' ? stopped : (signal ?? 'exit');
  return { end, status, stdout, stderr, told: toldIn(stderr) };
}

export const SAFE_END = /^(exit|reported wait)$/;

export function nameOf({ driver, khronos }: Machine) {
  return `${driver} ${khronos ? 'with' : 'without'} the Khronos layer`;
}
