// Times the frame in Dawn, in turns with C and with vkstrap's inline batching, and prints JSON.
import { cContender } from './contenders/c.js';
import { dawnFrame } from './contenders/dawn.js';
import { vkstrapContender } from './contenders/vkstrap.js';
import { COUNT, sceneIn, takeTurns } from './turns.js';

// A round is long, because Dawn records into Vulkan only when it submits, and lavapipe then draws the frame.
const ROUNDS = 8;
const WARM_UP_ROUNDS = 20;

const { cases, dawn } = JSON.parse(process.argv[2]!) as { cases: string; dawn: string };
const scene = sceneIn('inline');
const inC = cContender(scene, cases).frame!;
const ours = vkstrapContender(scene).frame!;
const inVulkan = {
  C: () => scene.time('frame', () => inC(COUNT)),
  'vkstrap, inline': () => scene.time('frame', () => ours(COUNT)),
};
await takeTurns(scene, 'inline', WARM_UP_ROUNDS, inVulkan);
const best = await takeTurns(scene, 'inline', ROUNDS, {
  ...inVulkan,
  Dawn: await dawnFrame(dawn, []),
  'Dawn, skip_validation': await dawnFrame(dawn, ['enable-dawn-features=skip_validation']),
});
console.log(JSON.stringify(best));
process.exit();
