/**
 * What the sources of both writers share. In them `p` is the offset of the record, and `w` and `d` are the same in words
 * of 4 and 8 bytes. `i32At24` is a view of the batch's memory that starts 24 bytes in, which saves each store an addition.
 */
import { support } from '../marshal/encode.js';
import type { SourceWriter } from '../marshal/source.js';
import type { Callable } from '../dispatch/compile.js';
import type { Batch } from './batch.js';

const VIEW_NAMES = /\b(i32|f32|u64)At(\d+)/g;

/** The source of the 4 bytes at this offset in the record. */
export function word(view: 'i32' | 'f32', offset: number): string {
  return `${view}At${offset}[w]`;
}

/** The same for 8 bytes. */
export function wideWord(offset: number): string {
  return `u64At${offset}[d]`;
}

/** Compiles the source of a function, with the batch, its memory and `bound` in scope. */
export function compileFor(batch: Batch, writer: SourceWriter, name: string, bound: object, source: string): Callable {
  const { memory } = batch;
  for (const [viewName, type, offset] of source.matchAll(VIEW_NAMES)) {
    const view = memory[type as 'i32' | 'f32' | 'u64'];
    writer.bind(viewName, view.subarray(Number(offset) / view.BYTES_PER_ELEMENT));
  }
  for (const [key, value] of Object.entries({ batch, m: memory, ...bound })) writer.bind(key, value);
  // V8 builds what is bound into the code only if no other function has the same source.
  return writer.compile(name, support, `// For the batch at ${memory.base}.\nreturn ${source};`);
}
