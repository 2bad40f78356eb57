/**
 * Bit-fields, and the counts that a user may give, take whatever plainly stands for a number. A one-bit flag is often
 * written as a boolean, and a count may come from a 64-bit size.
 */
import type { Field } from '../schema-types.js';
import { BAD } from './arena.js';

export function takesNumeric({ shape, counts }: Field): boolean {
  return shape === 'bits' || counts === 'given';
}

export function isNumeric(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() !== '' && Number.isFinite(Number(value));
  return typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint';
}

/** The number that a value stands for. One that is left out is 0. */
export function numeric(value: unknown): number {
  if (typeof value === 'number') return value;
  if (value == null) return 0;
  if (!isNumeric(value)) throw BAD;
  return Number(value);
}
