// Runs vkstrap's cases under the validation layer, so that what is timed is known to be valid Vulkan.
import { pipelineContender } from './contenders/pipeline.js';
import { vkstrapContender } from './contenders/vkstrap.js';
import { caseNames, Scene } from './scene.js';

const scene = new Scene((builder) => builder.enableValidationLayers().useDefaultDebugMessenger({ throwOnError: true }));
const cases = vkstrapContender(scene);
for (const name of caseNames) scene.time(name, () => cases[name]!(name === 'frame' ? 10_000 : 100), true);
const { frame } = await pipelineContender(scene);
scene.time('frame', () => frame!(100), true);
console.log('{}');
process.exit();
