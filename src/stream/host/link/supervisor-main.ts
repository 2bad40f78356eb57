/** dist/supervisor.js: what a local host runs. It is `vkstrap host` without the rest of the command, so it starts sooner. */
import { hostFile } from './launch.js';
import { supervise } from './supervisor.js';

process.exitCode = await supervise(hostFile('host.js'));
