/**
 * Compiles, from a command's schema, the function that writes a call of it as a record.
 *
 * In its source `p` is the offset of the record, and `a3` is native argument number 3. marshal/source.ts explains the rest.
 */
import { settleReturned, signal } from '../callbacks/pending.js';
import { argument, prepare, type Callable } from '../dispatch/compile.js';
import type { TableLife } from '../dispatch/table-life.js';
import { support } from '../marshal/encode.js';
import type { SourceWriter } from '../marshal/source.js';
import type { Command } from '../schema.js';
import { isIndirect, isWide, kindSize, type Field } from '../schema-types.js';
import { OPEN, WRITING, type Batch } from './batch.js';
import { isCopyable } from './copyable.js';
import { COUNT_OFFSET, FUNCTION_OFFSET, layoutOf, SIZE_OFFSET, type Slot } from './layout.js';

export interface WriterParts {
  /** Of the driver's function. */
  address: bigint;
  batch: Batch;
  life: TableLife;
  /** The same command, for when the batch is not open. */
  direct: Callable;
  /** Deals with whatever was thrown while the record was written: it throws, or makes the call in another way. */
  recover(error: unknown, args: unknown[]): unknown;
}

/** The source of the element of a 32-bit view that lies at this offset in the record. */
function word(view: 'i32' | 'f32', offset: number): string {
  return `m.${view}[(p >> 2) + ${offset / 4}]`;
}

/** The source that cuts `value` to the field's width, and extends it to 32 bits again. */
function extended({ kind }: Field, value: string): string {
  const unused = 32 - 8 * kindSize(kind);
  if (unused === 0) return value;
  return `(${value} << ${unused}) ${kind.startsWith('u') ? '>>>' : '>>'} ${unused}`;
}

function storeArgument(writer: SourceWriter, command: Command, index: number, { offset, type }: Slot): string {
  const field = command.fields[index]!;
  const at = `p + ${offset}`;
  if (isIndirect(field)) return `m.link(${at}, o${index});`;
  const value = `a${index}`;
  const evaluate = `const ${value} = ${argument(writer, command, field, index)};`;
  if (isWide(field.kind)) return `${evaluate} ${writer.store(field, at, value, false)}`;
  if (type === 'u64') return `${evaluate} m.u64[(p >> 3) + ${offset / 8}] = ${value};`;
  return `${evaluate} ${word(type, offset)} = ${extended(field, value)};`;
}

/** Undefined for a command that has to be called directly. */
export function compileWriter(command: Command, { address, ...parts }: WriterParts): Callable | undefined {
  const layout = layoutOf(command);
  if (!layout || !isCopyable(command)) return undefined;
  const { name, cName, fields } = command;
  const { writer, parameters } = prepare(command);
  const stores = layout.slots.map((slot, index) => storeArgument(writer, command, index, slot));
  const bound = { ...parts, m: parts.batch.memory, signal, settleReturned };
  for (const [key, value] of Object.entries(bound)) writer.bind(key, value);

  // Only an argument that is pointed to takes more room, or can have a getter.
  const hasPointees = fields.some(isIndirect);
  const list = parameters.join(', ');
  return writer.compile(
    `${name}.batched`,
    support,
    `return function ${name}(${list}, surplus = undefined) {
      if (batch.state !== ${OPEN}) return direct(${list}, surplus);
      const p = batch.end;
      ${hasPointees ? `batch.state = ${WRITING}; m.top = p + ${layout.bytes};` : ''}
      try {
        ${[...writer.lines, ...stores].join('\n')}
      } catch (error) {
        return recover(error, [${list}].concat(surplus === undefined ? [] : [surplus]));
      }
      const end = ${hasPointees ? 'm.top' : `p + ${layout.bytes}`};
      ${word('i32', FUNCTION_OFFSET)} = ${BigInt.asIntN(32, address)};
      ${word('i32', FUNCTION_OFFSET + 4)} = ${BigInt.asIntN(32, address >> 32n)};
      ${word('i32', SIZE_OFFSET)} = end - p;
      ${word('i32', COUNT_OFFSET)} = ${fields.length};
      if (end > batch.full) {
        life.assertAlive('${cName}');
        batch.commit(p, end);
      } else {
        batch.end = end;
        ${hasPointees ? `batch.state = ${OPEN};` : ''}
      }
      if (signal[0] !== 0) settleReturned({ command: '${cName}', args: [], errors: [], result: undefined });
    };`,
  );
}
