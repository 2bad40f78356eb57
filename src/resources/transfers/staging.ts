/** The buffers of the staging rings. */
import { attempt } from '../../errors/index.js';
import { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';
import type { ResourceContext } from '../context.js';
import type { Allocation } from '../memory/allocation.js';
import { Ring } from './ring.js';
import type { Direction, Staging } from './types.js';

const LARGEST_RING = 16 * 2 ** 20;
const SMALLEST_RING = 64 * 2 ** 10;
/** Where memory is limited, it is for the resources: a ring takes no more than this share of the largest heap. */
const SHARE_OF_A_HEAP = 1 / 16;

/** A view spares a temporary copy of each piece, where the runtime allows one. */
function readerOf(allocation: Allocation): Staging['read'] {
  const view = attempt('call_failed', () => allocation.mapped).unwrapOr(undefined);
  if (!view) return (target, offset) => target.set(allocation.copyOut(offset, target.length));
  return (target, offset) => {
    allocation.invalidate(offset, target.length);
    target.set(view.subarray(offset, offset + target.length));
  };
}

function stagingOfSize(context: ResourceContext, direction: Direction, size: number): Staging {
  const { vk: table, debug } = context.device;
  const { TRANSFER_SRC, TRANSFER_DST } = vk.BufferUsageFlags;
  const name = `${direction} staging ring`;
  const lifetime = new Lifetime(name);
  return lifetime.build(() => {
    const buffer = table.createBuffer({ size, usage: direction === 'upload' ? TRANSFER_SRC : TRANSFER_DST });
    lifetime.defer(() => table.destroyBuffer(buffer));
    const allocation = context.bindBuffer(buffer, `${direction}-staging`, name);
    lifetime.defer(() => context.free(allocation));
    debug.setName('Buffer', buffer, name);
    return {
      buffer,
      ring: new Ring(size),
      write: (bytes, offset) => allocation.copyIn(bytes, offset),
      read: readerOf(allocation),
      destroy: () => lifetime.end(),
    };
  });
}

/** When memory is short it tries smaller rings, down to `leastSize`. Then it throws. */
export function makeStaging(context: ResourceContext, direction: Direction, leastSize: number): Staging {
  const budgets = context.pools.statistics().heaps.map(({ budget }) => budget);
  const smallest = Math.max(SMALLEST_RING, leastSize);
  let size = Math.min(LARGEST_RING, Math.floor(Math.max(...budgets) * SHARE_OF_A_HEAP));
  while (size > smallest) {
    const staging = attempt('call_failed', () => stagingOfSize(context, direction, size));
    if (staging.ok || staging.error.code !== 'out_of_memory') return staging.unwrap();
    // Half would leave no room for the ring of the other direction.
    size = Math.floor(size / 4);
  }
  return stagingOfSize(context, direction, smallest);
}
