/**
 * What a program and its driver process say to each other.
 *
 * The link carries packets, whole and in order. A packet is from or to one thread of the program, and holds messages.
 * A message is a head, which is plain data, and a body, whose bytes are the codec's or those of mapped memory.
 * Handles are those that the host invented. Each thread numbers its own calls.
 */
import { Location, messageOf, VulkanError, type ErrorCode } from '../../errors/index.js';
import type { EarlyPrinting } from '../../vk/callbacks/early-printer.js';
import type { RawMessage } from '../../vk/callbacks/native-callbacks.js';
import type { Stopping } from '../../vk/callbacks/triage.js';

/** The handle of an instance or a device, or {@link GLOBAL_TABLE}. */
export type TableId = bigint;
export const GLOBAL_TABLE: TableId = 0n;

/**
 * - `post`: nobody waits, and only a failure is answered.
 * - `wait`: the thread is blocked until the answer.
 * - `async`: an async twin, which later calls may overtake.
 * - `watch`: as `wait`, for a wait that changes nothing. After an answer of VK_TIMEOUT the host repeats the call, until
 *   the thread sends anything else. If it ends otherwise before that, it is answered a second time.
 */
export type CallMode = 'post' | 'wait' | 'async' | 'watch';

/** The longest timeout of a call in the mode `watch`. The host waits so long on its own thread. */
export const LONGEST_SLICE_NS = 2_000_000;

/** A debug callback of the program's, which the host stands in for. */
export interface Listener {
  api: 'utils' | 'report';
  /** What its messages are to carry. */
  token: bigint;
  /** Which errors make the layer skip their call. */
  stopping?: Stopping | undefined;
  /** Which errors the host prints before their call goes on, since a crash would lose them. */
  printing?: (Omit<EarlyPrinting, 'skippedIds'> & { skippedIds: string[] }) | undefined;
}

/** A window on the host's own machine. An X11 display is named as in DISPLAY, which is also the default. */
export type NativeWindow =
  { system: 'x11'; id: bigint; display?: string | undefined } | { system: 'win32'; id: bigint };

/** What the last call of a message needs, and the codec cannot carry. */
export interface CallExtras {
  /** One for each debug callback in its create-info, in the order of the chain. */
  listeners?: Listener[] | undefined;
  /** For a command that creates a surface. */
  window?: NativeWindow | undefined;
}

export type Request =
  /** Answered by `table` and an empty `result`, or by `failure`. `link` is from 1 to 0xffff: see {@link linkOf}. */
  | { kind: 'open'; call: number; link: number; library?: string | undefined }
  /** Answered in the same way. It is for a thread that did not create the instance or device. */
  | { kind: 'describe'; call: number; table: TableId }
  /** The body has `count` calls, each a command and its arguments. `mode` is the last one's, and the others are posted. */
  | ({ kind: 'calls'; table: TableId; first: number; count: number; mode: CallMode } & CallExtras)
  /** The body has what the program wrote to the mapped memory of a device. */
  | { kind: 'memory'; table: TableId }
  /** The thread has ended. */
  | { kind: 'leave' };

/** What comes of a call precedes its `result` or `failure`. */
export type Reply =
  /** The body is the codec's result. Earlier calls of the thread have been made, or begun if they are async. */
  | { kind: 'result'; call: number }
  /** Of a call in any mode. `command` is the C name. */
  | { kind: 'failure'; call: number; command: string; error: SentError }
  /** To the thread that gave the listener. `call` is absent unless the message came of a call of that thread. */
  | { kind: 'debug'; call?: number | undefined; command?: string | undefined; message: RawMessage }
  /** While there are listeners, follows a packet that ends with a posted call: no more will come of calls up to this. */
  | { kind: 'passed'; call: number }
  /** The C names for which the loader has an address, enabled or not. Precedes the result that creates the table. */
  | { kind: 'table'; table: TableId; commands: string[] }
  /** The body has what the GPU wrote to the memory of a device. It goes to the thread that mapped it. */
  | { kind: 'memory'; table: TableId };

export interface Message<Head> {
  head: Head;
  body?: Uint8Array | undefined;
}

const WORD = 4;
const NO_BODY = new Uint8Array(0);

function tagBigInt(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? { bigint: String(value) } : value;
}

function untagBigInt(_key: string, value: unknown): unknown {
  const digits = (value as { bigint?: unknown } | null)?.bigint;
  return typeof digits === 'string' ? BigInt(digits) : value;
}

/** For each message: the lengths of its head and body, the head as JSON, and the body. */
export function writePacket<Head extends Request | Reply>(
  messages: Message<Head>[],
  allocate: (size: number) => Buffer = Buffer.allocUnsafe,
): Uint8Array {
  const parts = messages.map(({ head, body = NO_BODY }) => ({ text: JSON.stringify(head, tagBigInt), body }));
  const size = parts.reduce((sum, { text, body }) => sum + 2 * WORD + Buffer.byteLength(text) + body.length, 0);
  const packet = allocate(size);
  let at = 0;
  for (const { text, body } of parts) {
    at = packet.writeUInt32LE(Buffer.byteLength(text), at);
    at = packet.writeUInt32LE(body.length, at);
    at += packet.write(text, at);
    packet.set(body, at);
    at += body.length;
  }
  return packet;
}

/** The bodies are views of the packet. Throws if the bytes are no packet. */
export function readPacket<Head extends Request | Reply>(bytes: Uint8Array): Required<Message<Head>>[] {
  const packet = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const messages: Required<Message<Head>>[] = [];
  let at = 0;
  while (at < packet.length) {
    const headStart = at + 2 * WORD;
    const bodyStart = headStart + packet.readUInt32LE(at);
    const end = bodyStart + packet.readUInt32LE(at + WORD);
    if (end > packet.length) throw new RangeError('a message ends after its packet');
    const head = JSON.parse(packet.toString('utf8', headStart, bodyStart), untagBigInt) as Head;
    messages.push({ head, body: packet.subarray(bodyStart, end) });
    at = end;
  }
  return messages;
}

/** A `VulkanError` as plain data. */
export interface SentError {
  code: ErrorCode;
  summary: string;
  vkResult?: number | undefined;
  reasons: string[];
  hint?: string | undefined;
  location?: { command: string; path: string } | undefined;
}

/** Any other error becomes a `call_failed` of `command`. */
export function writeError(error: unknown, command: string): SentError {
  if (error instanceof VulkanError) {
    const { code, summary, vkResult, reasons, hint, location } = error;
    return { code, summary, vkResult, reasons, hint, location };
  }
  const location = { command, path: '' };
  return { code: 'call_failed', summary: 'failed in the host', reasons: [messageOf(error)], location };
}

export function readError({ code, summary, location, ...details }: SentError): VulkanError {
  const place = location && new Location(location.command, location.path);
  return new VulkanError(code, summary, { ...details, location: place });
}

/** The top 16 bits of every handle of a host. No address has them, so no dispatchable handle of a local driver does. */
export const LINK_SHIFT = 48n;

/** The `link` that was given to the host that invented a handle. It is 0 for a local instance or device. */
export function linkOf(handle: bigint): number {
  return Number(handle >> LINK_SHIFT);
}
