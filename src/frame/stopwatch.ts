/** The timestamp queries behind `frame.measure`. */
import type { Device, Queue } from '../builders/index.js';
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import type { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';

export type Timings = Readonly<Record<string, number>>;

const SPANS_PER_POOL = 32;
/** A view mask has 32 bits. */
const MOST_VIEWS = 32;
/** A query is read as its value and its availability. */
const WORDS_PER_QUERY = 2;
const NS_PER_MS = 1e6;

/** The measured spans of one slot's frame. It makes no Vulkan object until something is measured. */
export class Stopwatch {
  readonly #table: DeviceTable;
  /** 0 where the queue cannot be timed. */
  readonly #validBits: number;
  readonly #nsPerTick: number;
  /** Inside multiview rendering, a timestamp takes a query for each view (VUID-vkCmdWriteTimestamp-query-00831). */
  readonly #queriesPerStamp: number;
  readonly #pools: vk.QueryPool[] = [];
  /** The name of each span, in the order of their starts. */
  #spans: string[] = [];
  /** The names that are being measured now. One that is started again before it stops goes on as one span. */
  readonly #running = new Map<string, { span: number; depth: number }>();

  constructor(device: Device, queue: Queue, lifetime: Lifetime) {
    const { queueFamilies, properties } = device.physicalDevice;
    const canResetQueries = (queue.flags & (vk.QueueFlags.GRAPHICS | vk.QueueFlags.COMPUTE)) !== 0;
    this.#table = device.vk;
    this.#validBits = canResetQueries ? queueFamilies[queue.familyIndex]!.timestampValidBits : 0;
    this.#nsPerTick = properties.limits.timestampPeriod;
    this.#queriesPerStamp = device.isFeatureEnabled('multiview') ? MOST_VIEWS : 1;
    lifetime.defer(() => {
      for (const pool of this.#pools) this.#table.destroyQueryPool(pool);
    });
  }

  get isEmpty(): boolean {
    return this.#spans.length === 0;
  }

  get #queriesPerSpan(): number {
    return 2 * this.#queriesPerStamp;
  }

  clear(): void {
    this.#spans = [];
    this.#running.clear();
  }

  start(commandBuffer: vk.CommandBuffer, name: string): void {
    if (this.#validBits === 0) return;
    const running = this.#running.get(name);
    if (running) {
      running.depth++;
      return;
    }
    const span = this.#spans.length;
    if (span === this.#pools.length * SPANS_PER_POOL) {
      const queryCount = SPANS_PER_POOL * this.#queriesPerSpan;
      this.#pools.push(this.#table.createQueryPool({ queryType: vk.QueryType.TIMESTAMP, queryCount }));
    }
    this.#spans.push(name);
    this.#running.set(name, { span, depth: 1 });
    this.#stamp(commandBuffer, span, 0);
  }

  stop(commandBuffer: vk.CommandBuffer, name: string): void {
    const running = this.#running.get(name);
    if (!running) return;
    running.depth--;
    if (running.depth > 0) return;
    this.#running.delete(name);
    this.#stamp(commandBuffer, running.span, this.#queriesPerStamp);
  }

  /** A start at the top of the pipe would count the earlier commands, and the wait for the swapchain's image. */
  #stamp(commandBuffer: vk.CommandBuffer, span: number, offset: number): void {
    const pool = this.#pools[Math.floor(span / SPANS_PER_POOL)]!;
    const query = (span % SPANS_PER_POOL) * this.#queriesPerSpan + offset;
    this.#table.cmdWriteTimestamp(commandBuffer, vk.PipelineStageFlags.BOTTOM_OF_PIPE, pool, query);
  }

  /** The pools that this frame uses, each with the names of its spans. */
  *#usedPools(): Generator<{ pool: vk.QueryPool; names: string[] }> {
    for (const [index, pool] of this.#pools.entries()) {
      const names = this.#spans.slice(index * SPANS_PER_POOL, (index + 1) * SPANS_PER_POOL);
      if (names.length > 0) yield { pool, names };
    }
  }

  /** For a command buffer that runs before the frame's. A span may start inside rendering, where no reset is allowed. */
  recordResets(commandBuffer: vk.CommandBuffer): void {
    for (const { pool, names } of this.#usedPools()) {
      this.#table.cmdResetQueryPool(commandBuffer, pool, 0, names.length * this.#queriesPerSpan);
    }
  }

  /** The GPU must be done with the frame. */
  read(): Timings {
    const totals = new Map<string, number>();
    const wordsPerSpan = this.#queriesPerSpan * WORDS_PER_QUERY;
    const stride = WORDS_PER_QUERY * BigUint64Array.BYTES_PER_ELEMENT;
    // Without WAIT: the queries of unused views, and the end of a span that never stopped, are never written.
    const flags = vk.QueryResultFlags.TYPE_64 | vk.QueryResultFlags.WITH_AVAILABILITY;
    for (const { pool, names } of this.#usedPools()) {
      const words = new BigUint64Array(names.length * wordsPerSpan);
      this.#table.getQueryPoolResults(pool, 0, names.length * this.#queriesPerSpan, words, stride, flags);
      for (const [index, name] of names.entries()) {
        const ticks = this.#ticksOf(words.subarray(index * wordsPerSpan, (index + 1) * wordsPerSpan));
        if (ticks !== undefined) totals.set(name, (totals.get(name) ?? 0) + (ticks * this.#nsPerTick) / NS_PER_MS);
      }
    }
    return Object.freeze(Object.fromEntries(totals));
  }

  /** The sum over the views of one span. Nothing if it never stopped. */
  #ticksOf(words: BigUint64Array): number | undefined {
    const half = words.length / 2;
    let ticks: number | undefined;
    for (let start = 0; start < half; start += WORDS_PER_QUERY) {
      const end = start + half;
      const bothAreAvailable = words[start + 1] !== 0n && words[end + 1] !== 0n;
      if (!bothAreAvailable) continue;
      // The counter wraps at its valid bits. With a sign, an end just before its start is not taken for a whole lap.
      const difference = BigInt.asIntN(this.#validBits, words[end]! - words[start]!);
      ticks = (ticks ?? 0) + Math.max(0, Number(difference));
    }
    return ticks;
  }
}
