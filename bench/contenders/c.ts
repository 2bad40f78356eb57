import koffi from 'koffi';
import { caseNames, type Contender, type Scene } from '../scene.js';

/** One call into cases.c runs a whole batch. */
export function cContender(scene: Scene, path: string): Contender {
  const { device, queue, commands, recorded, image, view, buffer, layout, sets } = scene;
  const library = koffi.load(path);
  const prepare = library.func('void prepare(void *)');
  const run = library.func('void run(int, int)');
  const lookUp = device.vk.getDeviceProcAddr('vkGetDeviceProcAddr')!;
  // In the order of the members of `Scene` in cases.c.
  prepare(BigUint64Array.of(lookUp, device.handle, queue, commands, recorded, image, view, buffer, layout, ...sets));
  const contender: Contender = {};
  for (const [index, name] of caseNames.entries()) contender[name] = (count) => run(index, count);
  return contender;
}
