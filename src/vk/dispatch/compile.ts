/** Compiles, from a command's schema, the function that turns its arguments into what koffi takes. */
import { support, writerFor } from '../marshal/encode.js';
import { openArena, type Chunk } from '../marshal/arena.js';
import { fromNative } from '../marshal/native-types.js';
import { settleReturned, signal } from '../callbacks/pending.js';
import type { SourceWriter } from '../marshal/source.js';
import { elementSize, type Command } from '../schema.js';
import { isIndirect, isVisible, type Field } from '../schema-types.js';
import { callFailed } from './failures.js';

export type Callable = (...args: unknown[]) => unknown;

/** What a direct call closes over. */
export interface DirectParts {
  native: Callable;
  handle: bigint | null;
  allocator: bigint | null;
  /** Deals with whatever was thrown before the driver was reached: it throws, or gives the result of a second try. */
  recover(error: unknown, args: unknown[]): unknown;
}

/** `redirect` swaps the native function, which is how a destroyed table costs a live one nothing. */
export type DirectFactory = (parts: DirectParts) => { call: Callable; redirect(native: Callable): void };
export type Marshaller = (
  memory: Chunk,
  handle: bigint | null,
  allocator: bigint | null,
  ...args: unknown[]
) => unknown[];

/** The source of a scalar argument, which calls `bad()` on a value of the wrong type. */
function scalarArgument(field: Field, value: string): string {
  if (field.kind === 'bool') return `${value} ? 1 : ${value} === undefined ? bad() : 0`;
  const zeroIfAbsent = field.zero ? `${value} == null ? 0 : ` : '';
  if (field.kind === 'u64' || field.kind === 'i64' || field.kind === 'flags64') {
    return `${zeroIfAbsent}typeof ${value} === 'bigint' || Number.isSafeInteger(${value}) ? ${value} : bad()`;
  }
  // 32 bits always go as a signed integer, which is the one form that every FFI takes and V8 never boxes.
  const converted = field.kind === 'f32' ? value : `${value} | 0`;
  return `${zeroIfAbsent}typeof ${value} === 'number' ? ${converted} : bad()`;
}

/** The source of one native argument. For field 2 the writer has `v2`, the value; `n2`, a count; `o2`, an offset in the chunk `m`. */
export function argument(writer: SourceWriter, command: Command, field: Field, index: number): string {
  if (field.role === 'table') return 'handle';
  if (field.role === 'allocator') return 'allocator';
  if (field.role === 'stride') {
    const array = command.fields.find(({ shape }) => shape === 'array')!;
    return String(elementSize(array));
  }
  if (field.role) return 'null';
  if (field.counts) return `n${index}`;
  if (isIndirect(field)) {
    const isAddressAlready = field.shape === 'bytes' && field.written;
    return isAddressAlready ? `o${index} || 0n` : `m.address(o${index})`;
  }
  const isReference = field.kind === 'handle' || field.kind === 'address' || field.kind === 'host';
  if (isReference) return writer.reference(field, `v${index}`, field.required === true);
  return scalarArgument(field, `v${index}`);
}

/** `output` is the source of the argument for an output parameter. */
export function prepare(
  command: Command,
  output = 'null',
): { writer: SourceWriter; parameters: string[]; nativeArguments: string } {
  const writer = writerFor(command.fields);
  writer.pointeesAndCounts();
  return {
    writer,
    parameters: command.fields.flatMap((field, index) => (isVisible(field) ? `v${index}` : [])),
    nativeArguments: command.fields
      .map((field, index) => (field.role === 'out' ? output : argument(writer, command, field, index)))
      .join(', '),
  };
}

/** The source that tells whether the VkResult `result` is to be thrown. */
export function failureTest({ tolerates }: Command): string {
  return tolerates ? `result < 0 && result !== ${tolerates}` : 'result < 0';
}

/** The source that turns `result`, which the driver returned, into what the caller gets. */
function ending(command: Command): string {
  const { cName, returns, reports } = command;
  if (!returns) return '';
  if (returns !== 'result') return `return fromNative('${returns}', result);`;
  const check = `if (${failureTest(command)}) throw callFailed('${cName}', result);`;
  return reports ? `${check} return result;` : check;
}

/** The source that takes room in the arena, and gives it back after a throw or a call. */
export const withArena = {
  open: 'const m = arena.memory, top = m.top, mark = m.after.length;',
  abandon: 'm.top = top; m.after.length = mark;',
  close: 'm.top = top; if (m.after.length !== mark) m.finish(mark);',
};
const withoutArena = { open: '', abandon: '', close: '' };

function compileDirect(command: Command): DirectFactory {
  const { writer, parameters, nativeArguments } = prepare(command);
  const { name, cName } = command;
  const vkResult = command.returns === 'result' ? 'result' : 'undefined';
  const usesArena = command.visible.some((field) => isIndirect(field) || field.kind === 'host');
  const { open, abandon, close } = usesArena ? withArena : withoutArena;
  for (const [key, value] of Object.entries({ arena: openArena(), signal, settleReturned, callFailed, fromNative })) {
    writer.bind(key, value);
  }
  // `surplus` lets the error tell a call in C's style. Reading `arguments` for that would make garbage.
  const signature = [...parameters, 'surplus = undefined'].join(', ');
  return writer.compile(
    name,
    support,
    `return ({ native, handle, allocator, recover }) => ({
      redirect(other) { native = other; },
      call: function ${name}(${signature}) {
        ${open}
        let result;
        try {
          ${writer.lines.join('\n')}
          result = native(${nativeArguments});
        } catch (error) {
          ${abandon}
          return recover(error, [${parameters.join(', ')}].concat(surplus === undefined ? [] : [surplus]));
        }
        ${close}
        if (signal[0] !== 0) settleReturned({ command: '${cName}', args: [], errors: [], result: ${vkResult} });
        ${ending(command)}
      },
    });`,
  );
}

function compileMarshaller(command: Command): Marshaller {
  const { writer, parameters, nativeArguments } = prepare(command);
  const body = `${writer.lines.join('\n')}\nreturn [${nativeArguments}];`;
  return writer.compile(
    command.name,
    support,
    `return (m, handle, allocator, ${parameters.join(', ')}) => { ${body} };`,
  );
}

export function cached<T>(compile: (command: Command) => T): (command: Command) => T {
  const compiled = new Map<Command, T>();
  return (command) => {
    if (!compiled.has(command)) compiled.set(command, compile(command));
    return compiled.get(command)!;
  };
}

/** For a command with no output parameter: the whole call, with nothing between the user and koffi. */
export const directFactoryOf = cached(compileDirect);
/** For the general path, which async twins take too: the arguments alone. */
export const marshallerOf = cached(compileMarshaller);
