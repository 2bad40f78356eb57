// Asks for the loop twice, and prints whether there is one.
import { nativeLoop } from '../../../../src/vk/batch/loop/index.js';

const [platform = process.platform, arch = process.arch] = process.argv.slice(2);
Object.defineProperties(process, { platform: { value: platform }, arch: { value: arch } });
nativeLoop();
console.log(nativeLoop() ? 'a loop' : 'no loop');
