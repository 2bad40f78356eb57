import { koffi } from '../koffi.js';

/** Thrown, to be caught by the call, when a chunk has no room. The call starts again in a larger one. */
export const FULL = new Error('the arena is full');
/** Thrown, to be caught by the call, for an argument that cannot be written. The checker then finds out why. */
export const BAD = new Error('an argument cannot be passed to Vulkan');

/** No call's arguments may be larger, so that every offset stays a small integer. */
export const MAX_BYTES = 2 ** 30;
const CHUNK_BYTES = 256 * 1024;
/** Offset 0 stands for NULL. */
const FIRST = 16;
/** How many addresses a chunk keeps as bigints: one for every 8 bytes, from its start. */
const KEPT_ADDRESSES = 1024;
/** A larger chunk has this much more than the failed call wanted, since the call had not finished writing. */
const HEADROOM = 1.25;

/** One chunk of native-addressable memory, used as a stack. It never moves or grows. */
export class Chunk {
  // A field that is only declared is assigned just once, which lets V8 build its value into compiled code.
  declare readonly u8: Uint8Array;
  declare readonly u16: Uint16Array;
  declare readonly u32: Uint32Array;
  declare readonly u64: BigUint64Array;
  declare readonly i32: Int32Array;
  declare readonly f32: Float32Array;
  declare readonly f64: Float64Array;
  declare readonly view: DataView;
  declare readonly bytes: Buffer;
  declare readonly base: bigint;
  /** The halves of `base`, as signed 32-bit integers. */
  declare readonly low: number;
  declare readonly high: number;
  readonly #addresses: (bigint | undefined)[] = new Array<undefined>(KEPT_ADDRESSES).fill(undefined);
  top = FIRST;
  /** Where its room ends. A batch moves this from segment to segment. */
  limit = 0;
  /** The size that would have been enough when FULL was last thrown. */
  wanted = 0;
  /** Steps for when the call has returned. They also keep the memory that it points at alive. */
  readonly after: (() => void)[] = [];
  /** The callbacks that were registered for the call being written. */
  readonly callbacks: bigint[] = [];

  /** `buffer` has `size` bytes. A shared one lets another thread read the chunk. */
  constructor(
    readonly size: number,
    readonly buffer: ArrayBufferLike = new ArrayBuffer(size),
  ) {
    this.limit = size;
    this.u8 = new Uint8Array(buffer);
    this.u16 = new Uint16Array(buffer);
    this.u32 = new Uint32Array(buffer);
    this.u64 = new BigUint64Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.f32 = new Float32Array(buffer);
    this.f64 = new Float64Array(buffer);
    this.view = new DataView(buffer);
    this.bytes = Buffer.from(buffer);
    this.base = koffi.address(this.u8);
    this.low = Number(this.base & 0xffffffffn) | 0;
    this.high = Number(this.base >> 32n) | 0;
  }

  /** Reserves bytes, aligned to 8, and gives their offset. They hold whatever was there. */
  alloc(bytes: number): number {
    const start = this.top;
    if (bytes > this.limit - start) this.#overflow(bytes);
    this.top = (start + bytes + 7) & ~7;
    return start;
  }

  /** At an address that is a multiple of 16, as a shader binary must be. */
  allocAligned(bytes: number): number {
    const start = this.alloc(bytes + 8);
    return start + ((this.low + start) & 8);
  }

  allocZeroed(bytes: number): number {
    const start = this.allocAligned(bytes);
    this.u8.fill(0, start, start + bytes);
    return start;
  }

  #overflow(bytes: number): never {
    this.wanted = this.top + bytes;
    throw this.wanted > MAX_BYTES ? BAD : FULL;
  }

  /** Stores at `at` a pointer to the offset `target`, without making a bigint. */
  link(at: number, target: number): void {
    const word = at >> 2;
    const low = (this.low + target) | 0;
    const carries = this.low < 0 && low >= 0;
    const high = carries ? this.high + 1 : this.high;
    this.i32[word] = target === 0 ? 0 : low;
    this.i32[word + 1] = target === 0 ? 0 : high;
  }

  /**
   * The address of an offset, for koffi. The bigints of the low offsets are kept, so that a call makes no garbage.
   * NULL is 0n, which koffi takes in half the time of null.
   */
  address(offset: number): bigint {
    if (offset === 0) return 0n;
    const slot = offset >> 3;
    if (slot >= KEPT_ADDRESSES) return this.base + BigInt(offset);
    let address = this.#addresses[slot];
    if (address === undefined) {
      address = this.base + BigInt(offset);
      this.#addresses[slot] = address;
    }
    return address;
  }

  /** Runs the steps that were added since there were `mark` of them. */
  finish(mark: number): void {
    for (const step of this.after.splice(mark)) step();
  }

  /** A size to try next, after FULL. */
  nextSize(): number {
    const powerOfTwo = 2 ** Math.ceil(Math.log2(this.wanted * HEADROOM));
    return Math.min(MAX_BYTES, Math.max(this.size * 2, powerOfTwo));
  }
}

/** The chunk that synchronous calls write into. A callback's calls stack on top of the call that ran it. */
export const arena = { memory: undefined as unknown as Chunk };

/** Must have been called before `arena` is read. It waits until then because a chunk needs koffi. */
export function openArena(): typeof arena {
  arena.memory ??= new Chunk(CHUNK_BYTES);
  return arena;
}

/** Held weakly: a run of large calls shares it, and the collector takes it afterwards. */
let outsized: WeakRef<Chunk> | undefined;

function chunkLargerThan(full: Chunk): Chunk {
  const spare = outsized?.deref();
  const isIdle = spare !== undefined && spare !== full && spare.top === FIRST;
  if (isIdle && spare.size >= full.wanted) return spare;
  const chunk = new Chunk(full.nextSize());
  outsized = new WeakRef(chunk);
  return chunk;
}

/** Runs `call` again in a chunk larger than the one that was full. */
export function inLargerChunk<T>(call: () => T): T {
  const full = arena.memory;
  arena.memory = chunkLargerThan(full);
  try {
    return call();
  } finally {
    arena.memory = full;
  }
}

/** Runs `use` on the arena, and gives back what it took. */
export function withArena<T>(use: (chunk: Chunk) => T): T {
  const chunk = openArena().memory;
  const { top, after } = chunk;
  const mark = after.length;
  try {
    return use(chunk);
  } catch (error) {
    if (error !== FULL) throw error;
  } finally {
    chunk.top = top;
    if (after.length !== mark) after.length = mark;
  }
  return inLargerChunk(() => withArena(use));
}
