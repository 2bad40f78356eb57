/** Owns a host's process and pipes, so that they are served while the program's threads are blocked. */
import { BroadcastChannel } from 'node:worker_threads';
import { runWorker } from '../../../vk/workers/run.js';
import { HostProcess } from './host-process.js';
import { joiningChannel, Lane, LaneState } from './lane.js';
import { cannotStart } from './loss.js';
import { Router } from './router.js';
import { PULSE_MS } from './wire.js';

export interface LinkData {
  id: number;
  command: readonly string[];
  env: NodeJS.ProcessEnv;
  /** Of the opener's lane. */
  memory: SharedArrayBuffer;
}

function serve({ id, command, env }: LinkData, opener: Lane): void {
  let wasReady = false;
  const host: HostProcess = new HostProcess(command, env, {
    ready() {
      wasReady = true;
      opener.enter(LaneState.open);
    },
    part: (address, part) => router.deliver(address, part),
    lost(loss) {
      router.lose(loss);
      // Nobody has a link to close.
      if (!wasReady) close();
    },
  });
  const router: Router = new Router(host.child, close);
  const channel = new BroadcastChannel(joiningChannel(id));
  channel.onmessage = (event) => router.add(new Lane((event as { data: SharedArrayBuffer }).data));
  const pulse = setInterval(() => {
    router.pulse();
    if (!router.isPaused) host.expectPulse();
  }, PULSE_MS);
  router.add(opener);

  /** The thread ends once the process has. */
  function close(): void {
    host.close();
    channel.close();
    clearInterval(pulse);
  }
}

runWorker<LinkData>((data) => {
  const opener = new Lane(data.memory);
  try {
    serve(data, opener);
  } catch (error) {
    opener.lose(cannotStart(data.command, error as Error));
  }
});
