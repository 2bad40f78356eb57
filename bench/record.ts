import { vkstrapContender } from './contenders/vkstrap.js';
import { garbageFor } from './garbage.js';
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

/** Bytes for a turn of the case. Its arguments are made once, so that whatever is allocated is the library's. */
export function garbageOf(scene: Scene, caseName: CaseName): number {
  const calls = recordCalls(scene, caseName).map(({ name, args }) => ({
    command: Reflect.get(scene.device.vk, name),
    args,
  }));
  // The loop is written out as source, since spreading the arguments could itself allocate.
  const statements = calls.map(({ args }, at) => {
    const list = args.map((_, index) => `calls[${at}].args[${index}]`);
    return `calls[${at}].command(${list.join()});`;
  });
  const repeat = new Function('calls', 'count', `for (let i = 0; i < count; i++) { ${statements.join('')} }`);
  return garbageFor((count) => repeat(calls, count));
}
