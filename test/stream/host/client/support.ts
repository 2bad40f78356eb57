import { readdirSync, readFileSync } from 'node:fs';
import { InstanceBuilder } from 'vkstrap';
import { validatedDevice } from '../../../support/vulkan.js';

function read(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function childrenOf(parent) {
  const all = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return all.filter((pid) => read(`/proc/${pid}/status`).includes(`\nPPid:\t${parent}\n`)).map(Number);
}

/** A process that has ended has no command line, even before its parent has noticed. */
export const isRunning = (pid) => read(`/proc/${pid}/cmdline`) !== '';

/** The driver processes of the hosts that this process has started. */
export function driverProcesses() {
  const grandchildren = childrenOf(process.pid).flatMap(childrenOf);
  return grandchildren.filter((pid) => read(`/proc/${pid}/cmdline`).includes('host.js'));
}

/** Blocks until they are gone. */
export function killHosts() {
  const pids = driverProcesses();
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It was on its way out.
    }
  }
  const never = new Int32Array(new SharedArrayBuffer(4));
  while (pids.some(isRunning)) Atomics.wait(never, 0, 0, 1);
}

export const hosted = (builder = new InstanceBuilder()) => builder.setHeadless().requireApiVersion(1, 3).useHost();

export const hostedDevice = (select = undefined) => validatedDevice('lavapipe', select, hosted);
