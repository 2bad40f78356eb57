/**
 * Compiles the function that turns one of the commonest `cmd…` calls from the codec's bytes straight into a record of the batch,
 * with no JavaScript values in between. It refuses nothing itself: whatever is unusual, it leaves to the decoder.
 *
 * In its source `at` is the place in the bytes, `p` the offset of the record, and `top` the record's end so far.
 * For field number 3, `n3` is the length.
 */
import type { Batch } from '../../../vk/batch/batch.js';
import { COUNT_OFFSET, FUNCTION_OFFSET, layoutOf, RECORD_ALIGNMENT, SIZE_OFFSET } from '../../../vk/batch/layout.js';
import type { RecordLayout } from '../../../vk/batch/layout.js';
import { isPlain } from '../../../vk/batch/shortcut.js';
import type { Command } from '../../../vk/schema.js';
import { isMandatory, isWide, kindSize, type Field } from '../../../vk/schema-types.js';
import { Scope } from '../../codec/compiled.js';
import { exceptionOf, refusalOf } from '../../codec/exceptions.js';
import type { ByteReader, HandleMap } from '../../codec/index.js';
import { HandleSite } from '../../codec/read-parts.js';

/** Reads what follows the id. After false, nothing is queued, and the reader may be anywhere. */
export type Transcriber = (reader: ByteReader) => boolean;

/** With these limits, any record fits in the spare bytes of a segment. */
const MOST_ELEMENTS = 8;
const MOST_BYTES = 256;
/** No number, handle or length takes more in the codec than two varints do. */
const MOST_SENT_BYTES = 10;

/** Reads a varint into `n`. */
const VARINT = 'n = bytes[at++]; if (n >= 0x80) { r.at = at - 1; n = r.varint() | 0; at = r.at; }';

class TranscriberSource extends Scope {
  /** The most bytes that the statements can read. */
  reach = 0;
  readonly #fields: readonly Field[];
  readonly #layout: RecordLayout;
  readonly #batch: Batch;
  readonly #handles: HandleMap;

  constructor({ fields }: Command, layout: RecordLayout, batch: Batch, handles: HandleMap) {
    super();
    this.#fields = fields;
    this.#layout = layout;
    this.#batch = batch;
    this.#handles = handles;
  }

  word(offset: string): string {
    return `${this.bind(this.#batch.memory.i32)}[(${offset}) >> 2]`;
  }

  wideWord(offset: string): string {
    return `${this.bind(this.#batch.memory.u64)}[(${offset}) >> 3]`;
  }

  #slot(field: Field): string {
    return `p + ${this.#layout.slots[this.#fields.indexOf(field)]!.offset}`;
  }

  #length(field: Field): string {
    return `n${this.#fields.indexOf(field)}`;
  }

  #element({ kind, ref }: Field, offset: string): string {
    if (kind === 'handle') {
      const site = this.bind(new HandleSite(ref!));
      return `pairing = ${site}.find(${this.bind(this.#handles)}, view.getInt32(at, true), view.getInt32(at + 4, true));
        if (pairing === undefined) return false;
        ${this.wideWord(offset)} = pairing.real;
        at += 8;`;
    }
    if (kind === 'f32') return `${this.word(offset)} = view.getInt32(at, true); at += 4;`;
    const low = `${VARINT} ${this.word(offset)} = n;`;
    return isWide(kind) ? `${low} ${VARINT} ${this.word(`${offset} + 4`)} = n;` : low;
  }

  #elements(field: Field, length: string): string {
    this.reach += MOST_ELEMENTS * MOST_SENT_BYTES;
    return `if (${length} > ${MOST_ELEMENTS}) return false;
      for (let j = 0; j < ${length}; j++) { ${this.#element(field, 'top')} top += ${kindSize(field.kind)}; }`;
  }

  #bytes(length: string): string {
    this.reach += MOST_BYTES;
    return `if (${length} > ${MOST_BYTES} || (${length} & 3) !== 0) return false;
      for (let j = 0; j < ${length}; j += 4) ${this.word('top + j')} = view.getInt32(at + j, true);
      at += ${length};
      top += ${length};`;
  }

  field(field: Field): string {
    this.reach += MOST_SENT_BYTES;
    if (field.shape === 'value') return this.#element(field, this.#slot(field));
    const length = this.#length(field);
    return `${VARINT}
      const ${length} = n === 0 ? 0 : n - 1;
      if (${length} < ${isMandatory(field, this.#fields) ? 1 : 0}) return false;
      ${this.bind(this.#batch.memory)}.link(${this.#slot(field)}, ${length} === 0 ? 0 : top);
      ${field.shape === 'bytes' ? this.#bytes(length) : this.#elements(field, length)}
      top = (top + ${RECORD_ALIGNMENT - 1}) & ${-RECORD_ALIGNMENT};`;
  }

  count(count: Field): string {
    const [first, ...others] = this.#fields
      .filter((field) => field.count === count.name)
      .map((field) => this.#length(field));
    const slot = this.#slot(count);
    return `${others.map((other) => `if (${other} !== ${first}) return false;`).join('\n')}
      ${this.word(slot)} = ${first};
      ${this.word(`${slot} + 4`)} = 0;`;
  }
}

function travelsPlainly(command: Command): boolean {
  return !refusalOf(command) && command.fields.every((field) => isPlain(field) && !exceptionOf(command, field));
}

/** `address` is the driver's function. Undefined for a command that takes more than numbers, handles and arrays of them. */
export function transcriberOf(
  command: Command,
  address: bigint,
  batch: Batch,
  handles: HandleMap,
): Transcriber | undefined {
  const layout = layoutOf(command);
  if (!layout || !travelsPlainly(command)) return undefined;
  const { name, fields } = command;
  const source = new TranscriberSource(command, layout, batch, handles);
  const values = fields.filter(({ counts }) => !counts).map((field) => source.field(field));
  const counts = fields.filter(({ counts }) => counts).map((count) => source.count(count));
  const queue = source.bind(batch);
  // V8 builds what is bound into the code only if no other function has the same source.
  const body = `// For the batch at ${batch.memory.base}.
    if (${queue}.state || r.left < ${source.reach}) return false;
    const { bytes, view } = r, p = ${queue}.end;
    let at = r.at, top = p + ${layout.bytes}, n, pairing;
    ${values.join('\n')}
    ${counts.join('\n')}
    ${source.wideWord(`p + ${FUNCTION_OFFSET}`)} = ${address}n;
    ${source.word(`p + ${SIZE_OFFSET}`)} = top - p;
    ${source.word(`p + ${COUNT_OFFSET}`)} = ${fields.length};
    r.at = at;
    if (top > ${queue}.full) ${queue}.commit(p, top);
    else ${queue}.end = top;
    return true;`;
  return source.compile(`transcribe_${name}`, ['r'], body);
}
