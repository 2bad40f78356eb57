// Times the frame with tracing on, in turns with C and with C under gfxreconstruct, and prints JSON.
import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { TraceLayer, type InstanceBuilder } from 'vkstrap';
import { cContender } from './contenders/c.js';
import { vkstrapContender } from './contenders/vkstrap.js';
import { Scene, type Contender } from './scene.js';
import { COUNT, takeTurns, type BestMoments, type Turn } from './turns.js';

export interface TracedFigures {
  best: BestMoments;
  /** In the file, for one object. */
  bytes: Record<string, number>;
}

const ROUNDS = 60;
const { cases, folder } = JSON.parse(process.argv[2]!) as { cases: string; folder: string };
const files = { vkstrap: join(folder, 'frame.vktrace'), gfxreconstruct: join(folder, 'frame.gfxr') };
// The capture layer is where Debian puts it, and not among the tests' layers.
delete process.env.VK_LAYER_PATH;
process.env.GFXRECON_CAPTURE_FILE = files.gfxreconstruct;
process.env.GFXRECON_CAPTURE_FILE_TIMESTAMP = 'false';

const instances: { destroy(): void }[] = [];

function sceneWith(configure: (builder: InstanceBuilder) => InstanceBuilder): Scene {
  const scene = new Scene((builder) => configure(builder.enableChecks(false)));
  instances.push(scene.device.physicalDevice.instance);
  return scene;
}

function turnOf(scene: Scene, contender: Contender): Turn {
  return () => scene.time('frame', () => contender.frame!(COUNT));
}

const traced = sceneWith((builder) => builder.addLayer(new TraceLayer({ file: files.vkstrap })));
const captured = sceneWith((builder) => builder.enableLayer('VK_LAYER_LUNARG_gfxreconstruct'));
// The library keeps one scene, so the second needs a copy.
const secondCases = join(folder, 'cases.so');
copyFileSync(cases, secondCases);

const best = await takeTurns(traced, 'off', ROUNDS, {
  // Calls from C go past our layer.
  C: turnOf(traced, cContender(traced, cases)),
  gfxreconstruct: turnOf(captured, cContender(captured, secondCases)),
  vkstrap: turnOf(traced, vkstrapContender(traced)),
});
for (const instance of instances) instance.destroy();

const bytes = Object.fromEntries(
  Object.entries(files).map(([who, file]) => [who, statSync(file).size / (ROUNDS * COUNT)]),
);
console.log(JSON.stringify({ best, bytes } satisfies TracedFigures));
