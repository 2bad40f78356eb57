// Times the frame in Dawn, in turns with C and with vkstrap's inline batching, and prints JSON.
import { cContender } from './contenders/c.js';
import { dawnFrame } from './contenders/dawn.js';
import { vkstrapContender } from './contenders/vkstrap.js';
import { COUNT, sceneIn, takeTurns } from './turns.js';

const ROUNDS = 5;

const { cases, dawn } = JSON.parse(process.argv[2]!) as { cases: string; dawn: string };
const scene = sceneIn('inline');
const inC = cContender(scene, cases).frame!;
const ours = vkstrapContender(scene).frame!;
const best = await takeTurns(scene, 'inline', ROUNDS, {
  C: () => scene.time('frame', () => inC(COUNT)),
  'vkstrap, inline': () => scene.time('frame', () => ours(COUNT)),
  Dawn: await dawnFrame(dawn, []),
  'Dawn, skip_validation': await dawnFrame(dawn, ['enable-dawn-features=skip_validation']),
});
console.log(JSON.stringify(best));
process.exit();
