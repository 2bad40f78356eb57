/** A record that stores a number when the loop reaches it. After a crash, the number tells how far the loop had got. */
import { cLibrary, koffi } from '../koffi.js';
import { OPEN, type Batch } from './batch.js';
import { COUNT_OFFSET, FUNCTION_OFFSET, SIZE_OFFSET, SLOT_BYTES, SLOTS_OFFSET } from './layout.js';

// It is a call of memcpy(target, source, 4), whose source is the spare fourth slot.
const ARGUMENTS = 3;
const TARGET = SLOTS_OFFSET;
const SOURCE = TARGET + SLOT_BYTES;
const LENGTH = SOURCE + SLOT_BYTES;
const VALUE = LENGTH + SLOT_BYTES;
const RECORD_BYTES = VALUE + SLOT_BYTES;

/** Gives the function that has a number stored in `word` after the calls that are queued so far. */
export function markerFor(batch: Batch, word: Uint32Array): (value: number) => void {
  const memcpy = cLibrary().symbol('memcpy') as bigint;
  const target = koffi.address(word);
  const { memory } = batch;
  const { i32, u64 } = memory;
  return (value) => {
    if (batch.state !== OPEN) {
      word[0] = value;
      return;
    }
    const start = batch.end;
    u64[(start + FUNCTION_OFFSET) >> 3] = memcpy;
    i32[(start + SIZE_OFFSET) >> 2] = RECORD_BYTES;
    i32[(start + COUNT_OFFSET) >> 2] = ARGUMENTS;
    u64[(start + TARGET) >> 3] = target;
    memory.link(start + SOURCE, start + VALUE);
    u64[(start + LENGTH) >> 3] = 4n;
    i32[(start + VALUE) >> 2] = value;
    const end = start + RECORD_BYTES;
    if (end > batch.full) batch.commit(start, end);
    else batch.end = end;
  };
}
