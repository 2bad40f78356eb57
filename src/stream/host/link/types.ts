/** The two ends of a link. It carries frames: runs of bytes that it does not look into, each whole and in order. */
import type { VulkanError } from '../../../errors/index.js';

/** The name of a command by the number that the host gave to {@link DriverEnd.begin}. */
export type CommandNamer = (command: number) => string | undefined;

/** One thread's end, in the program. */
export interface Link {
  /** From 1 to 0xffff. Another thread of the process joins by it. */
  readonly id: number;
  /** Whether other threads have joined. */
  readonly isShared: boolean;
  /** A new `host_lost` error that says what happened, once the host is lost or this end is closed. */
  loss(): VulkanError | undefined;
  /**
   * Copies the frame, and blocks while the host is far behind. It reaches the host before any frame that any thread sends
   * after this has returned. Throws `host_lost`.
   */
  send(frame: Uint8Array): void;
  /** The next frame for this thread, if one has come. It is the caller's to keep, and starts its buffer. Never throws. */
  poll(): Uint8Array | undefined;
  /** Blocks for the next frame. Throws `host_lost` once all that came before the loss have been taken. */
  receive(): Uint8Array;
  /** Undefined if none comes in time. */
  receive(timeoutMs: number): Uint8Array | undefined;
  /**
   * Resolves when there is a frame to poll, when `poll` or `receive` has taken one meanwhile, or when the host is lost.
   * It never rejects. The process stays alive until then.
   */
  arrival(): Promise<void>;
  /** For the thread that opened the link, this ends the host, after what was sent. Another thread only leaves. */
  close(): void;
}

/** What the driver process does with the link. `thread` stands for one thread of the program; the opener is 0. */
export interface DriverListener {
  /** Called from the event loop. The frame is good only until this returns, and starts its buffer. */
  frame(thread: number, frame: Uint8Array): void;
}

/** The end in the driver process. The process ends by itself when the link does. */
export interface DriverEnd {
  /** Blocks until the frame has left the process, so a crash afterwards does not lose it. */
  send(thread: number, frame: Uint8Array): void;
  /** Notes the command that begins, by a 32-bit number other than 0. It costs one store. */
  begin(command: number): void;
  /** The word that `begin` stores to, for native code to do the same. Undefined if it could not be mapped. */
  readonly begun: Uint32Array | undefined;
}
