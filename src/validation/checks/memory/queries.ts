/** Queries lie within their pool, and their results within what receives them. */
import * as vk from '../../../vk/namespace.js';
import type { Tracked } from '../objects.js';
import type { TopicContext, Watchers } from '../topic.js';
import { bytesWithin, refuse, type Size, type Uses } from './uses.js';

interface Pool {
  count: number;
  /** The least number of values in one result. */
  values: number;
}

function poolOf({ queryType, queryCount = 0, pipelineStatistics }: vk.QueryPoolCreateInfo): Pool {
  const statistics = (pipelineStatistics ?? 0).toString(2).replaceAll('0', '').length;
  return { count: queryCount, values: queryType === vk.QueryType.PIPELINE_STATISTICS ? statistics : 1 };
}

export function queryWatchers({ get }: TopicContext, uses: Uses): Watchers {
  const pools = new WeakMap<Tracked, Pool>();

  function within(handle: bigint, first: number, count: number, path: string): void {
    const pool = pools.get(get('QueryPool', handle));
    if (!pool || first + count <= pool.count) return;
    const problem = `it reaches query ${first + count - 1}, and the pool has ${pool.count}`;
    refuse(path, problem, 'The first query is 0. Create the pool with a larger queryCount.');
  }

  function bytesOfResults(handle: bigint, count: number, stride: Size, flags = 0): number {
    const { TYPE_64, WITH_AVAILABILITY } = vk.QueryResultFlags;
    const valueSize = flags & TYPE_64 ? 8 : 4;
    const values = (pools.get(get('QueryPool', handle))?.values ?? 1) + (flags & WITH_AVAILABILITY ? 1 : 0);
    if (count > 1) uses.aligned(stride, valueSize, 'stride', 'the size of a value');
    if (count > 1 && !stride) uses.report('zero', 'stride', `it is 0. Give ${values * valueSize}, a result's size.`);
    return count && (count - 1) * Number(stride) + values * valueSize;
  }

  const one = { before: (_: unknown, pool: bigint, query: number) => within(pool, query, 1, 'query') };
  const timestamp = {
    before: (_: unknown, _stage: unknown, pool: bigint, query: number) => within(pool, query, 1, 'query'),
  };

  return {
    createQueryPool: { after: (pool, info) => pools.set(get('QueryPool', pool), poolOf(info)) },
    cmdBeginQuery: one,
    cmdEndQuery: one,
    cmdWriteTimestamp: timestamp,
    cmdWriteTimestamp2: timestamp,
    resetQueryPool: { before: (pool, first, count) => within(pool, first, count, 'queryCount') },
    cmdResetQueryPool: { before: (_, pool, first, count) => within(pool, first, count, 'queryCount') },
    getQueryPoolResults: {
      before(pool, first, count, { byteLength }, stride, flags) {
        within(pool, first, count, 'queryCount');
        const least = bytesOfResults(pool, count, stride, flags);
        if (byteLength >= least) return;
        const problem = `expected at least ${least} bytes for ${count} queries, got ${byteLength}`;
        refuse('data', problem, 'Give a larger array.');
      },
    },
    cmdCopyQueryPoolResults: {
      before(_, pool, first, count, buffer, offset, stride, flags) {
        within(pool, first, count, 'queryCount');
        const bytes = bytesOfResults(pool, count, stride, flags);
        bytesWithin(uses.buffer(buffer, 'TRANSFER_DST', 'dstBuffer'), offset, bytes, 'dstBuffer');
      },
    },
  };
}
