/** Compiles, from a command's schema, the function that turns its arguments into what koffi takes. */
import { support, writerFor } from '../marshal/encode.js';
import { openArena, type Chunk } from '../marshal/arena.js';
import { fromNative } from '../marshal/native-types.js';
import { settle, signal } from '../callbacks/pending.js';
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

function argument(writer: SourceWriter, command: Command, field: Field, index: number): string {
  const v = `v${index}`;
  if (field.role === 'table') return 'handle';
  if (field.role === 'allocator') return 'allocator';
  if (field.role === 'stride') return String(elementSize(command.fields.find(({ shape }) => shape === 'array')!));
  if (field.role) return 'null';
  if (field.counts) return `n${index}`;
  if (isIndirect(field)) return field.shape === 'bytes' && field.written ? `o${index} || 0n` : `m.address(o${index})`;
  const absent = field.zero ? `${v} == null ? 0 : ` : '';
  switch (field.kind) {
    case 'handle':
    case 'address':
    case 'host':
      return writer.reference(field, v, field.required === true);
    case 'bool':
      return `${v} ? 1 : ${v} === undefined ? bad() : 0`;
    case 'u64':
    case 'i64':
    case 'flags64':
      return `${absent}typeof ${v} === 'bigint' || Number.isSafeInteger(${v}) ? ${v} : bad()`;
    default:
      // 32 bits always go as a signed integer, which is the one form that every FFI takes and V8 never boxes.
      return `${absent}typeof ${v} === 'number' ? ${v}${field.kind === 'f32' ? '' : ' | 0'} : bad()`;
  }
}

function prepare(command: Command): { writer: SourceWriter; parameters: string; nativeArguments: string } {
  const writer = writerFor(command.fields);
  writer.pointeesAndCounts();
  return {
    writer,
    parameters: command.fields.flatMap((field, index) => (isVisible(field) ? `v${index}` : [])).join(', '),
    nativeArguments: command.fields.map((field, index) => argument(writer, command, field, index)).join(', '),
  };
}

function compileDirect(command: Command): DirectFactory {
  const { writer, parameters, nativeArguments } = prepare(command);
  const { name, cName, returns, tolerates } = command;
  const usesArena = command.visible.some((field) => isIndirect(field) || field.kind === 'host');
  for (const [key, value] of Object.entries({ arena: openArena(), signal, settle, callFailed, fromNative })) {
    writer.bind(key, value);
  }
  // `surplus` lets the error tell a call in C's style. Reading `arguments` for that would make garbage.
  const only = (condition: unknown, source: string): string => (condition ? source : '');
  const result = returns === 'result' ? only(command.reports, 'r') : only(returns, `fromNative('${returns}', r)`);
  return writer.compile(
    name,
    support,
    `return ({ native, handle, allocator, recover }) => ({
      redirect(other) { native = other; },
      call: function ${name}(${parameters}${only(parameters, ', ')}surplus = undefined) {
        ${only(usesArena, 'const m = arena.memory, top = m.top, mark = m.after.length;')}
        let r;
        try {
          ${writer.lines.join('\n')}
          r = native(${nativeArguments});
        } catch (error) {
          ${only(usesArena, 'm.top = top; m.after.length = mark;')}
          return recover(error, [${parameters}].concat(surplus === undefined ? [] : [surplus]));
        }
        ${only(usesArena, 'm.top = top; if (m.after.length !== mark) m.finish(mark);')}
        if (signal[0] !== 0) settle('${cName}');
        ${only(returns === 'result', `if (r < 0${only(tolerates, ` && r !== ${tolerates}`)}) throw callFailed('${cName}', r);`)}
        return ${result};
      },
    });`,
  );
}

function compileMarshaller(command: Command): Marshaller {
  const { writer, parameters, nativeArguments } = prepare(command);
  const body = `${writer.lines.join('\n')}\nreturn [${nativeArguments}];`;
  return writer.compile(command.name, support, `return (m, handle, allocator, ${parameters}) => { ${body} };`);
}

function cached<T>(compile: (command: Command) => T): (command: Command) => T {
  const compiled = new Map<Command, T>();
  return (command) => {
    if (!compiled.has(command)) compiled.set(command, compile(command));
    return compiled.get(command)!;
  };
}

/** For a command with no output parameter: the whole call, with nothing between the user and koffi. */
export const directFactoryOf = cached(compileDirect);
/** For the other commands and for async twins: the arguments alone. */
export const marshallerOf = cached(compileMarshaller);
