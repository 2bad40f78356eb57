/** A record that stores a number when the loop reaches it. After a crash, the number tells how far the loop had got. */
import { cLibrary, koffi } from '../koffi.js';
import { writerFor } from '../marshal/encode.js';
import { OPEN, type Batch } from './batch.js';
import { COUNT_OFFSET, FUNCTION_OFFSET, SIZE_OFFSET, SLOT_BYTES, SLOTS_OFFSET } from './layout.js';
import { compileFor, wideWord, word } from './record-source.js';

// It is a call of memcpy(target, source, 4), whose source is the spare fourth slot.
const ARGUMENTS = 3;
const TARGET = SLOTS_OFFSET;
const SOURCE = TARGET + SLOT_BYTES;
const LENGTH = SOURCE + SLOT_BYTES;
const VALUE = LENGTH + SLOT_BYTES;
const RECORD_BYTES = VALUE + SLOT_BYTES;

/** Gives the function that has a number stored in `noted` after the calls that are queued so far. */
export function markerFor(batch: Batch, noted: Uint32Array): (value: number) => void {
  const memcpy = cLibrary().symbol('memcpy') as bigint;
  // It is compiled so that its addresses and offsets are constants.
  return compileFor(
    batch,
    writerFor([]),
    'marker',
    { noted },
    `function mark(value) {
      if (batch.state !== ${OPEN}) {
        noted[0] = value;
        return;
      }
      const p = batch.end, w = p >> 2, d = p >> 3, end = p + ${RECORD_BYTES};
      ${wideWord(FUNCTION_OFFSET)} = ${memcpy}n;
      ${word('i32', SIZE_OFFSET)} = ${RECORD_BYTES};
      ${word('i32', COUNT_OFFSET)} = ${ARGUMENTS};
      ${wideWord(TARGET)} = ${koffi.address(noted)}n;
      m.link(p + ${SOURCE}, p + ${VALUE});
      ${wideWord(LENGTH)} = 4n;
      ${word('i32', VALUE)} = value;
      if (end > batch.full) batch.commit(p, end);
      else batch.end = end;
    }`,
  );
}
