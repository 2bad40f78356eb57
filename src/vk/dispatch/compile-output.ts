/** Compiles a command that has one output of known size. It behaves as exchange.ts does, which serves all the others. */
import { signal } from '../callbacks/pending.js';
import { releaseCallbacks } from '../callbacks/registry.js';
import { openArena } from '../marshal/arena.js';
import { support } from '../marshal/encode.js';
import { elementSource, isFlat, Layouts, zeroedRoomSource } from '../marshal/flat-outputs.js';
import type { SourceWriter } from '../marshal/source.js';
import { elementSize, structOf, type Command } from '../schema.js';
import type { Field } from '../schema-types.js';
import {
  cached,
  failureTest,
  prepare,
  withArena,
  type Callable,
  type DirectFactory,
  type DirectParts,
} from './compile.js';
import { isDeferrable, type Caller } from './exchange.js';

/** What the call closes over. */
interface OutputParts extends Pick<DirectParts, 'native' | 'handle' | 'recover'> {
  /** Its allocator is read at each call, as `withAllocator` changes it. */
  caller: Caller;
  /** The same command by the general path. */
  general: Callable;
  /** For a call that has failed, or has left something to settle. It throws unless all is well. */
  conclude(args: unknown[], result: number, value: unknown): void;
}

type OutputFactory = (parts: OutputParts) => ReturnType<DirectFactory>;

/** The statements that deal with an output. */
interface OutputSource {
  /** Comes before any argument is written, and may return. */
  choose?: string;
  /** Sets `p` to the output's room. */
  place: string;
  /** Sets `value`. */
  read: string;
}

function outputsOf({ fields }: Command): Field[] {
  return fields.filter(({ role }) => role === 'out' || role === 'outCount');
}

/** The parameter that gives the length of an output array, and its member if it is a struct. */
function countOf(command: Command, output: Field): { parameter: Field; member: Field | undefined } {
  const [name = '', member] = output.count!.split('.');
  const parameter = command.byName.get(name)!;
  return { parameter, member: member === undefined ? undefined : structOf(parameter).byName.get(member) };
}

/** Whether its one output is a handle, a scalar, a flat struct, or as many handles as the arguments say. */
export function hasFlatOutput(command: Command): boolean {
  const [output, ...others] = outputsOf(command);
  if (output?.role !== 'out' || others.length > 0 || isDeferrable(command)) return false;
  if (output.shape === 'pointer') return output.kind !== 'struct' || isFlat(structOf(output));
  if (output.shape !== 'array' || output.kind !== 'handle') return false;
  const { parameter, member } = countOf(command, output);
  return member ? member.kind === 'u32' : parameter.counts === 'derived';
}

function arraySource(writer: SourceWriter, command: Command, output: Field): OutputSource {
  const { parameter, member } = countOf(command, output);
  const length = member
    ? elementSource(member, `${writer.local('o', parameter.name)} + ${member.offset}`)
    : writer.local('n', parameter.name);
  const size = elementSize(output);
  return {
    place: `const length = ${length}; ${zeroedRoomSource(`length * ${size}`)}`,
    read: `value = new Array(length);
      for (let k = 0; k < length; k++) value[k] = ${elementSource(output, `p + k * ${size}`)};`,
  };
}

function structSource(writer: SourceWriter, command: Command, output: Field, args: string): OutputSource {
  const layouts = writer.bind('layouts', new Layouts(command, output));
  const plain = `const layout = ${layouts}.plain;`;
  const asked = `const layout = next == null ? ${layouts}.plain : ${layouts}.withChain(next);
    if (layout === undefined) return general(...${args});`;
  return {
    choose: command.chained === undefined ? plain : asked,
    place: 'const p = layout.place(m);',
    read: 'value = layout.read(m, p);',
  };
}

function outputSource(writer: SourceWriter, command: Command, args: string): OutputSource {
  const output = outputsOf(command)[0]!;
  if (output.shape === 'array') return arraySource(writer, command, output);
  if (output.kind === 'struct') return structSource(writer, command, output, args);
  return { place: zeroedRoomSource(String(elementSize(output))), read: `value = ${elementSource(output, 'p')};` };
}

function compileWithOutput(command: Command): OutputFactory {
  const { writer, parameters, nativeArguments } = prepare(command, 'm.address(p)');
  if (command.chained !== undefined) parameters.push('next');
  const args = `[${parameters.join(', ')}].concat(surplus === undefined ? [] : [surplus])`;
  const { choose = '', place, read } = outputSource(writer, command, args);
  const failed = command.returns === 'result' ? failureTest(command) : 'false';
  for (const [key, value] of Object.entries({ arena: openArena(), signal, releaseCallbacks })) writer.bind(key, value);
  // A callback among the arguments has to live as long as the new object, which the general path sees to.
  return writer.compile(
    command.name,
    support,
    `const HAS_CALLBACKS = Symbol();
    return ({ native, handle, caller, general, recover, conclude }) => ({
      redirect(other) { native = other; },
      call: function ${command.name}(${[...parameters, 'surplus = undefined'].join(', ')}) {
        ${choose}
        const allocator = caller.allocator;
        ${withArena.open}
        let result, value;
        try {
          ${writer.lines.join('\n')}
          if (m.callbacks.length !== 0) throw HAS_CALLBACKS;
          ${place}
          result = native(${nativeArguments});
          ${read}
          ${withArena.close}
        } catch (error) {
          ${withArena.abandon}
          releaseCallbacks(m.callbacks.splice(0));
          const args = ${args};
          return error === HAS_CALLBACKS ? general(...args) : recover(error, args);
        }
        if (signal[0] !== 0 || (${failed})) conclude(${args}, result, value);
        return ${command.reports ? '{ result, value }' : 'value'};
      },
    });`,
  );
}

/** For a command of which `hasFlatOutput` holds. */
export const outputFactoryOf = cached(compileWithOutput);
