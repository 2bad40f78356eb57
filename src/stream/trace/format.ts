/** The framing of a trace file, which docs/trace-format.md describes. Every later release must read it. */

/** The first byte is no text, so a transfer that treats the file as text is noticed. */
export const MAGIC = '\x89VKTRACE';
export const FORMAT_VERSION = 1;
export const VERSION_OFFSET = 8;
/** From here to the first record, the threads that write the file keep their own notes. Readers pass over them. */
export const NOTES_OFFSET = 12;
export const HEADER_BYTES = 64;

/** A record begins with three words: the claim, the checksum and the tag. */
export const FRAME_BYTES = 12;
export const CHECKSUM_WORD = 1;
export const TAG_WORD = 2;
export const MOST_BODY_BYTES = 2 ** 28 - 1;
export const MOST_THREADS = 2 ** 20 - 1;

/** What a record holds. The numbers are stored. */
export const RecordKind = {
  /** A thread begins to write. JSON: a `TraceInfo`. */
  begin: 1,
  /** The program has no instance left, or it exits. Empty. */
  end: 2,
  /** The instance or device whose table this thread's next records belong to, or 0 for the global table: a u64. */
  table: 3,
  /** A call, written before it is made: the command and its arguments. */
  call: 4,
  /** The same for an async twin, which always gets a `result` or a `failure`. */
  asyncCall: 5,
  /** The number of a call within its thread, as a u32, then its result. A plain call of a command that gives nothing has none. */
  result: 6,
  /** The number of a call that threw. Then JSON: a `Failure`. */
  failure: 7,
  /** A call that was made and cannot travel. JSON: a `Refusal`. */
  refusal: 8,
  /** A question that the trace asked the driver, for replay: the command and its arguments, then its result. */
  fact: 9,
  /** What the program wrote to mapped memory. It comes before the call that lets the GPU see it. */
  memoryWrite: 10,
  /** Checksums of what the program could read back from mapped memory. It comes after the result of the wait. */
  readBack: 11,
} as const;
export type RecordKind = (typeof RecordKind)[keyof typeof RecordKind];

/** Who wrote a trace. */
export interface TraceInfo {
  vkstrap: string;
  /** The version of the Vulkan registry, such as `1.4.335`. */
  registry: string;
  /** Such as `linux-x64`. */
  platform: string;
}

/** Why a call threw. With no `vkResult`, the driver did not fail it, and most likely never saw it. */
export interface Failure {
  /** An `ErrorCode`, or empty for an error that is not ours. */
  code: string;
  vkResult?: number | undefined;
}

export interface Refusal {
  /** The C name. */
  command: string;
  reason: string;
}

/** The bytes that a record takes in the file. */
export function recordBytes(bodyBytes: number): number {
  return FRAME_BYTES + ((bodyBytes + 3) & ~3);
}

/** A body's length under four check bits, so that a damaged length does not pass for a file that was cut. Never 0. */
export function claimFor(bodyBytes: number): number {
  let folded = bodyBytes ^ (bodyBytes >>> 16);
  folded ^= folded >>> 8;
  folded ^= folded >>> 4;
  return bodyBytes | (~folded << 28);
}

export function bodyBytesOf(claim: number): number {
  return claim & MOST_BODY_BYTES;
}

export function tagFor(kind: RecordKind, thread: number): number {
  return kind | (thread << 8);
}

/** The step of MurmurHash3 (x86, 32 bits) for one word. */
export function mix(hash: number, word: number): number {
  const scaled = Math.imul(word, 0xcc9e2d51);
  const mixed = hash ^ Math.imul((scaled << 15) | (scaled >>> 17), 0x1b873593);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + (0xe6546b64 | 0)) | 0;
}

export function mixWords(start: number, words: Int32Array, from: number, to: number): number {
  let hash = start;
  for (let at = from; at < to; at++) hash = mix(hash, words[at]!);
  return hash;
}

/** A record's number within its thread is part of its checksum, so one that is missing or repeated shows. */
export function startChecksum(sequence: number, claim: number, tag: number): number {
  return mix(mix(sequence, claim), tag);
}

/** A stored 0 means that the record was never finished. */
export function finishChecksum(hash: number): number {
  return hash === 0 ? 1 : hash;
}
