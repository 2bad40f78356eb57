// Times the frame through a local host, in turns with C on a device of this process, and prints JSON.
import { cContender } from './contenders/c.js';
import { vkstrapContender } from './contenders/vkstrap.js';
import { Scene, type Moments } from './scene.js';
import { COUNT, takeTurns } from './turns.js';

const ROUNDS = 60;

const { cases, command } = JSON.parse(process.argv[2]!) as { cases: string; command?: string[] };
const local = new Scene();
const hosted = new Scene((builder) => builder.useHost({ command }));
const inC = cContender(local, cases);
const ours = vkstrapContender(hosted);

/** No call of the frame waits. The answer to this one comes when the host has made them all. */
function catchUp(): void {
  hosted.device.vk.getBufferMemoryRequirements(hosted.buffer);
}

function throughHost(): Moments {
  const moments = { recorded: 0, ended: 0 };
  hosted.time('frame', () => {
    // The reset of the pool is no part of C's time either.
    catchUp();
    const start = performance.now();
    ours.frame!(COUNT);
    moments.recorded = (performance.now() - start) * 1e6;
    catchUp();
    moments.ended = (performance.now() - start) * 1e6;
  });
  return moments;
}

const turns = { C: () => local.time('frame', () => inC.frame!(COUNT)), vkstrap: throughHost };
console.log(JSON.stringify(await takeTurns(local, 'off', ROUNDS, turns)));
process.exit();
