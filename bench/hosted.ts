// Times the frame through a local host, in turns with C on a device of this process, and prints JSON.
import { cContender } from './contenders/c.js';
import { vkstrapContender } from './contenders/vkstrap.js';
import { Scene, type Moments } from './scene.js';
import { COUNT, takeTurns } from './turns.js';

const ROUNDS = 60;

const { cases } = JSON.parse(process.argv[2]!) as { cases: string };
const local = new Scene();
const hosted = new Scene((builder) => builder.useHost());
const inC = cContender(local, cases);
const ours = vkstrapContender(hosted);

function throughHost(): Moments {
  let recorded = 0;
  const { ended } = hosted.time('frame', () => {
    const start = performance.now();
    ours.frame!(COUNT);
    recorded = (performance.now() - start) * 1e6;
    // No call of the frame waits. The answer to this one comes when the host has made them all.
    hosted.device.vk.getBufferMemoryRequirements(hosted.buffer);
  });
  return { recorded, ended };
}

const turns = { C: () => local.time('frame', () => inC.frame!(COUNT)), vkstrap: throughHost };
console.log(JSON.stringify(await takeTurns(local, 'off', ROUNDS, turns)));
process.exit();
