import { isatty } from 'node:tty';
import { hostFile } from '../stream/host/link/launch.js';
import { supervise } from '../stream/host/link/supervisor.js';

const purpose = `vkstrap host is not for a terminal: it makes the Vulkan calls of a program that talks to it on standard input and output.
To run a program on this machine's GPU, start it on the other machine with
  VKSTRAP_HOST='["ssh", "this-machine", "npx", "vkstrap", "host"]'
and do not give ssh -t. See docs/hosts.md.`;

/** Gives the exit code. */
export async function host(): Promise<number> {
  if (isatty(0) || isatty(1)) {
    console.error(purpose);
    return 2;
  }
  return supervise(hostFile('host.js'));
}
