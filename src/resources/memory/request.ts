/** What is asked of the pools. */
import { integer, oneOf, type Rule } from '../../errors/arguments.js';
import type * as vk from '../../vk/namespace.js';
import type { Shape } from '../placement/placement.js';
import type { Purpose } from './ranking.js';

export interface Request extends Shape {
  readonly typeBits: number;
  readonly purpose: Purpose;
  readonly name: string | undefined;
  readonly dedicated: 'required' | 'preferred' | 'no';
  /** What memory of its own is dedicated to, where the device can be told. */
  readonly resource: vk.MemoryDedicatedAllocateInfo | undefined;
  /** More structs for memory of its own. */
  readonly next?: vk.MemoryAllocateInfo['next'];
}

const purposes = oneOf(['gpu', 'upload', 'readback']);
const flags = integer(0, 0x7fffffff);

/** For the `memory` option, which may be left out. */
export const memoryRule: Rule = {
  ...purposes,
  expected: "'gpu', 'upload', 'readback' or vk.MemoryPropertyFlags",
  accepts: (value) => value === undefined || purposes.accepts(value) || flags.accepts(value),
};
