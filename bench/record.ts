import { vkstrapContender } from './contenders/vkstrap.js';
import type { CaseName, Scene } from './scene.js';

export interface Call {
  name: string;
  args: unknown[];
}

/** The calls that one turn of vkstrap's case makes. None of them reaches the driver. */
export function recordCalls(scene: Scene, caseName: CaseName): Call[] {
  const calls: Call[] = [];
  const recorder = {
    get(_: object, name: string) {
      return (...args: unknown[]) => calls.push({ name, args });
    },
  };
  const standIn = { ...scene, device: { vk: new Proxy({}, recorder) } } as unknown as Scene;
  vkstrapContender(standIn)[caseName]!(1);
  return calls;
}
