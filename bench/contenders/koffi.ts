import koffi from 'koffi';
import { marshallerOf } from '../../src/vk/dispatch/compile.js';
import { Chunk } from '../../src/vk/marshal/arena.js';
import { prototypeOf } from '../../src/vk/marshal/native-types.js';
import { findCommand } from '../../src/vk/schema.js';
import { recordCalls, type Call } from '../record.js';
import { caseNames, type Contender, type Scene } from '../scene.js';

const chunk = new Chunk(64 * 1024);

function literal(value: unknown): string {
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

/** Compiles a loop that makes the calls with their native arguments as literals. */
function bareLoop({ device }: Scene, calls: Call[]): (count: number) => void {
  const natives = new Map<string, unknown>();
  const statements: string[] = [];
  for (const { name, args } of calls) {
    const command = findCommand(name)!;
    natives.set(name, koffi.decode(device.vk.getDeviceProcAddr(command.cName), prototypeOf(command)));
    const nativeArgs = marshallerOf(command)(chunk, device.handle, null, ...args);
    statements.push(`${name}(${nativeArgs.map(literal).join()});`);
  }
  const source = `return (count) => { for (let i = 0; i < count; i++) { ${statements.join('')} } };`;
  const makeLoop = new Function(...natives.keys(), source);
  return makeLoop(...natives.values());
}

/** The floor: the calls that vkstrap's cases make, with every struct written beforehand, through koffi alone. */
export function koffiContender(scene: Scene): Contender {
  const contender: Contender = {};
  for (const name of caseNames) contender[name] = bareLoop(scene, recordCalls(scene, name));
  return contender;
}
