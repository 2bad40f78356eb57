/**
 * Compiles, from a command's schema, the function that writes a call of it as a record.
 *
 * In its source `a3` is native argument number 3. record-source.ts and marshal/source.ts explain the other names.
 */
import { settleReturned, signal } from '../callbacks/pending.js';
import { argument, prepare, type Callable } from '../dispatch/compile.js';
import type { TableLife } from '../dispatch/table-life.js';
import type { SourceWriter } from '../marshal/source.js';
import type { Command } from '../schema.js';
import { isIndirect, isWide, kindSize, type Field } from '../schema-types.js';
import { OPEN, WRITING, type Batch } from './batch.js';
import { isCopyable } from './copyable.js';
import { COUNT_OFFSET, FUNCTION_OFFSET, layoutOf, SIZE_OFFSET, type Slot } from './layout.js';
import { compileFor, wideWord, word } from './record-source.js';
import { withShortcut } from './shortcut.js';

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
  if (type === 'u64') return `${evaluate} ${wideWord(offset)} = ${value};`;
  return `${evaluate} ${word(type, offset)} = ${extended(field, value)};`;
}

/** These are kept out of the source, since V8 inlines only short functions. */
function rarePaths({ cName }: Command, { batch, life, recover }: WriterParts): object {
  return {
    recover(error: unknown, surplus: unknown, ...args: unknown[]): unknown {
      return recover(error, surplus === undefined ? args : [...args, surplus]);
    },
    commit(start: number, end: number): void {
      // A getter may have destroyed the device.
      life.assertAlive(cName);
      batch.commit(start, end);
    },
    settle: () => settleReturned({ command: cName, args: [], errors: [] }),
  };
}

/** Undefined for a command that has to be called directly. */
export function compileWriter(command: Command, parts: WriterParts): Callable | undefined {
  const layout = layoutOf(command);
  if (!layout || !isCopyable(command)) return undefined;
  const { name, fields } = command;
  const { address, batch, direct } = parts;
  const { writer, parameters } = prepare(command);
  const stores = layout.slots.map((slot, index) => storeArgument(writer, command, index, slot));

  // Only an argument that is pointed to takes more room, or can have a getter.
  const hasPointees = fields.some(isIndirect);
  const list = parameters.join(', ');
  const full = compileFor(
    batch,
    writer,
    `${name}.batched`,
    { direct, signal, ...rarePaths(command, parts) },
    `function ${name}(${list}, surplus = undefined) {
      if (batch.state !== ${OPEN}) return direct(${list}, surplus);
      const p = batch.end, w = p >> 2, d = p >> 3;
      ${hasPointees ? `batch.state = ${WRITING}; m.top = p + ${layout.bytes};` : ''}
      try {
        ${[...writer.lines, ...stores].join('\n')}
      } catch (error) {
        return recover(error, surplus, ${list});
      }
      const end = ${hasPointees ? 'm.top' : `p + ${layout.bytes}`};
      ${wideWord(FUNCTION_OFFSET)} = ${address}n;
      ${word('i32', SIZE_OFFSET)} = end - p;
      ${word('i32', COUNT_OFFSET)} = ${fields.length};
      if (end > batch.full) commit(p, end);
      else {
        batch.end = end;
        ${hasPointees ? `batch.state = ${OPEN};` : ''}
      }
      if (signal[0] !== 0) settle();
    }`,
  );
  return withShortcut(command, layout, address, batch, full);
}
