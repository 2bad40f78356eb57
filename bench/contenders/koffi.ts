import koffi from 'koffi';
import { marshallerOf } from '../../src/vk/dispatch/compile.js';
import { Chunk } from '../../src/vk/marshal/arena.js';
import { prototypeOf } from '../../src/vk/marshal/native-types.js';
import { findCommand } from '../../src/vk/schema.js';
import { caseNames, type Contender, type Scene } from '../scene.js';
import { vkstrapContender } from './vkstrap.js';

const memory = new Chunk(1 << 16);

/** The floor: the calls that vkstrap's cases make, with every struct written beforehand, through koffi alone. */
export function koffiContender(scene: Scene): Contender {
  const { vk: table, handle } = scene.device;
  let calls: { native: unknown; args: unknown[] }[] = [];
  const record =
    (name: string) =>
    (...args: unknown[]) => {
      const command = findCommand(name)!;
      const native: unknown = koffi.decode(table.getDeviceProcAddr(command.cName), prototypeOf(command));
      calls.push({ native, args: marshallerOf(command)(memory, handle, null, ...args) });
    };
  const recording = vkstrapContender({
    ...scene,
    device: { vk: new Proxy({}, { get: (_, name: string) => record(name) }) },
  } as unknown as Scene);
  const loops = caseNames.map((name) => {
    calls = [];
    recording[name]!(1);
    const literal = (value: unknown): string => (typeof value === 'bigint' ? `${value}n` : String(value));
    const body = calls.map(({ args }, index) => `f${index}(${args.map(literal).join()});`).join('');
    const make = new Function(
      ...calls.map((_, index) => `f${index}`),
      `return (count) => { for (let i = 0; i < count; i++) { ${body} } };`,
    );
    return [name, make(...calls.map(({ native }) => native))];
  });
  return Object.fromEntries(loops) as Contender;
}
