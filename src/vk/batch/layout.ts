/**
 * A record is one call, as the loops in loop/ read it. It is the same on every platform, and starts at a multiple of 8.
 *
 *      0  u64  the function's address
 *      8  u32  the bytes from this record to the next, a multiple of 8
 *     12  u32  the number of arguments
 *     16       a slot of 8 bytes for each argument, in C's order
 *              then whatever the arguments point to
 *
 * The loops load slots two at a time, so an odd number of them is followed by a spare one, which need not be written.
 */
import type { Command } from '../schema.js';
import { kindSize, type Field } from '../schema-types.js';

export const FUNCTION_OFFSET = 0;
export const SIZE_OFFSET = 8;
export const COUNT_OFFSET = 12;
export const RECORD_ALIGNMENT = 8;

export const SLOTS_OFFSET = 16;
export const SLOT_BYTES = 8;
/** The stack frame of each loop has room for this many. */
const MAX_ARGUMENTS = 16;
/** Windows passes four arguments in registers, and the first is the command buffer. */
const MAX_FLOATS = 3;

export interface Slot {
  /** Bytes from the start of the record. */
  readonly offset: number;
  /**
   * `i32` and `f32` fill the low half, and the high half may hold anything. An integer of 8 or 16 bits must be
   * extended to 32, as code from Clang relies on that. `u64` is also for handles and pointers.
   */
  readonly type: 'i32' | 'f32' | 'u64';
}

export interface RecordLayout {
  /** One for each of the command's fields. Their number goes at `COUNT_OFFSET`. */
  readonly slots: readonly Slot[];
  /** The size of the record without what it points to. */
  readonly bytes: number;
}

function slotType({ kind, shape }: Field): Slot['type'] {
  if (shape !== 'value' || kindSize(kind) === SLOT_BYTES) return 'u64';
  return kind === 'f32' ? 'f32' : 'i32';
}

function fitsSlot({ kind, shape }: Field): boolean {
  return shape !== 'value' || (kind !== 'struct' && kind !== 'f64');
}

/**
 * Windows picks a float's register by its place among all arguments, and the others by its place among the floats.
 * One layout serves both as long as only floats follow the command buffer, which is true of every command so far.
 */
function floatsFit(slots: readonly Slot[]): boolean {
  const floats = slots.filter(({ type }) => type === 'f32').length;
  return floats === 0 || (floats <= MAX_FLOATS && floats === slots.length - 1);
}

/** Where a command's arguments go. Undefined unless it is a `cmd…` that returns nothing and that the loops can call. */
export function layoutOf({ name, returns, fields }: Command): RecordLayout | undefined {
  if (!name.startsWith('cmd') || returns) return undefined;
  if (fields.length > MAX_ARGUMENTS || !fields.every(fitsSlot)) return undefined;
  const slots = fields.map((field, index) => ({ offset: SLOTS_OFFSET + index * SLOT_BYTES, type: slotType(field) }));
  if (!floatsFit(slots)) return undefined;
  const pairs = Math.ceil(slots.length / 2);
  return { slots, bytes: SLOTS_OFFSET + pairs * 2 * SLOT_BYTES };
}
