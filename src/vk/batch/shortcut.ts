/**
 * Compiles a short writer for the commonest calls: numbers, handles, arrays of one element, and a few floats as bytes.
 * It refuses nothing itself, but passes every other call to the command's full writer.
 *
 * V8 inlines only short functions. Once this one is inlined, not even the caller's array literals are allocated.
 * That holds while the full writer is not called, so a full segment is handed over from here too.
 * It reads all of its arguments before it looks at the batch, so a getter among them may call Vulkan.
 */
import type { Callable } from '../dispatch/compile.js';
import { writerFor } from '../marshal/encode.js';
import type { Command } from '../schema.js';
import { isMandatory, isVisible, isWide, kindSize, type Field } from '../schema-types.js';
import type { Batch } from './batch.js';
import { COUNT_OFFSET, FUNCTION_OFFSET, RECORD_ALIGNMENT, SIZE_OFFSET, type RecordLayout } from './layout.js';
import { compileFor, wideWord, word } from './record-source.js';

/** As many as Vulkan 1.4 promises for push constants, and far fewer than the spare bytes of a segment hold. */
const MOST_FLOATS = 64;

/** The source that tells whether `value` has the usual form of a field. `first` may stand for its first use. */
function isUsual({ kind }: Field, value: string, first = value): string {
  if (kind === 'handle') return `typeof ${first} === 'bigint' && ${value}`;
  if (isWide(kind)) return `typeof ${first} === 'number' && ${value} >>> 0 === ${value}`;
  return `typeof ${first} === 'number'`;
}

function store({ kind }: Field, offset: number, value: string): string {
  if (kind === 'handle') return `${wideWord(offset)} = ${value};`;
  const low = `${word(kind === 'f32' ? 'f32' : 'i32', offset)} = ${value};`;
  return isWide(kind) ? `${low} ${word('i32', offset + 4)} = 0;` : low;
}

/** Whether a field is bytes, a number of 4 or 8 bytes, a handle, or an array of those whose length is its count. */
export function isPlain({ kind, shape, role, least, counts }: Field): boolean {
  if (role || least || counts === 'given') return false;
  if (shape === 'bytes') return true;
  const isNumberOrHandle = kind !== 'struct' && kind !== 'bool' && kindSize(kind) >= 4;
  return isNumberOrHandle && (shape === 'value' || shape === 'array');
}

/** Gathers the source. For field 3, `v3` is the value, `e3` its one element, and `n3` its length. */
class ShortcutSource {
  readonly locals = ['end'];
  readonly conditions: string[] = [];
  readonly stores: string[] = [];
  /** The size of the record, but for the floats that end it. */
  bytes: number;
  /** The source of the size of those floats, if it has any. */
  floatBytes: string | undefined;
  readonly #fields: readonly Field[];
  readonly #layout: RecordLayout;
  readonly #base: bigint;

  constructor({ fields }: Command, layout: RecordLayout, base: bigint) {
    this.#fields = fields;
    this.#layout = layout;
    this.#base = base;
    this.bytes = layout.bytes;
    for (const [index, field] of fields.entries()) {
      if (field.shape === 'array') this.#array(field, index);
      else if (field.shape === 'bytes') this.#floats(field, index);
      else if (!field.counts) this.#scalar(field, index);
    }
  }

  #slot(index: number): number {
    return this.#layout.slots[index]!.offset;
  }

  #scalar(field: Field, index: number): void {
    this.conditions.push(isUsual(field, `v${index}`));
    this.stores.push(store(field, this.#slot(index), `v${index}`));
  }

  #storeCount(array: Field, count: string): string {
    const index = this.#fields.findIndex(({ name }) => name === array.count);
    return store(this.#fields[index]!, this.#slot(index), count);
  }

  /** Points a field at the present end of the record, and sets its count. */
  #point(field: Field, index: number, count: string): string {
    const low = BigInt.asIntN(32, this.#base + BigInt(this.bytes));
    return `${word('i32', this.#slot(index))} = p + ${low};
      ${word('i32', this.#slot(index) + 4)} = ${this.#base >> 32n};
      ${this.#storeCount(field, count)}`;
  }

  #array(field: Field, index: number): void {
    const value = `v${index}`;
    const element = `e${index}`;
    this.locals.push(element);
    const hasOne = `isArray(${value}) && ${value}.length === 1 && ${isUsual(field, element, `(${element} = ${value}[0])`)}`;
    const write = `${this.#point(field, index, '1')} ${store(field, this.bytes, element)}`;
    this.bytes += RECORD_ALIGNMENT;

    const sharesCount = this.#fields.some((other) => other !== field && other.count === field.count);
    if (sharesCount || isMandatory(field, this.#fields)) {
      this.conditions.push(hasOne);
      this.stores.push(write);
      return;
    }
    const writeNone = `${wideWord(this.#slot(index))} = 0n; ${this.#storeCount(field, '0')}`;
    this.conditions.push(`(${value} == null || ${hasOne})`);
    this.stores.push(`if (${value} != null) { ${write} } else { ${writeNone} }`);
  }

  #floats(field: Field, index: number): void {
    const value = `v${index}`;
    const size = `n${index}`;
    this.locals.push(size);
    this.conditions.push(`isView(${value}) && ${value} instanceof Float32Array`);
    this.conditions.push(`(${size} = ${value}.length * 4) && ${size} <= ${MOST_FLOATS * 4}`);
    this.stores.push(`${this.#point(field, index, size)} setFloats(${value}, w + ${this.bytes / 4});`);
    this.floatBytes = size;
  }

  /** The source that stores the size and the count, and sets `end`. */
  ending(): string {
    const count = this.#fields.length;
    if (this.floatBytes === undefined) {
      const sizeAndCount = (BigInt(count) << 32n) | BigInt(this.bytes);
      return `${wideWord(SIZE_OFFSET)} = ${sizeAndCount}n; end = p + ${this.bytes};`;
    }
    const size = `(${this.floatBytes} + ${this.bytes + RECORD_ALIGNMENT - 1}) & ${-RECORD_ALIGNMENT}`;
    return `${word('i32', COUNT_OFFSET)} = ${count}; end = p + (${word('i32', SIZE_OFFSET)} = ${size});`;
  }
}

/** Bytes must be the last argument, as their size is not known here. A pointer's high half must be a constant. */
function hasShortcut({ fields }: Command, { memory }: Batch): boolean {
  const hasEarlyBytes = fields.slice(0, -1).some(({ shape }) => shape === 'bytes');
  const crossesFourGiB = memory.base >> 32n !== (memory.base + BigInt(memory.size)) >> 32n;
  return fields.every(isPlain) && !hasEarlyBytes && !crossesFourGiB;
}

/** Gives `full` itself for a command that has no shortcut. */
export function withShortcut(
  command: Command,
  layout: RecordLayout,
  address: bigint,
  batch: Batch,
  full: Callable,
): Callable {
  if (!hasShortcut(command, batch)) return full;
  const { name, fields } = command;
  const { memory } = batch;
  const source = new ShortcutSource(command, layout, memory.base);
  const parameters = fields.flatMap((field, index) => (isVisible(field) ? `v${index}` : []));
  const setFloats = Float32Array.prototype.set.bind(memory.f32);
  const bound = { full, setFloats, isArray: Array.isArray, isView: ArrayBuffer.isView };
  return compileFor(
    batch,
    writerFor(fields),
    `${name}.shortcut`,
    bound,
    `function ${name}(${parameters.join(', ')}) {
      var ${source.locals.join(', ')};
      if (${source.conditions.join(' && ')} && !batch.state) {
        const p = batch.end, w = p >> 2, d = p >> 3;
        ${wideWord(FUNCTION_OFFSET)} = ${address}n;
        ${source.stores.join('\n')}
        ${source.ending()}
        batch.end = end;
        if (end > batch.full) batch.commit(p, end);
      } else full.apply(undefined, arguments);
    }`,
  );
}
