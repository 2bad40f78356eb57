/** A thread's end of a link. It touches only its lane: the link's worker owns the host's process and pipes. */
import { invalidArgument, messageOf, type VulkanError } from '../../../errors/index.js';
import { log } from '../../../validation/log.js';
import { threads } from '../../../vk/require.js';
import { startWorker } from '../../../vk/workers/start.js';
import { joiningChannel, Lane, LaneState, Need } from './lane.js';
import { hostEnvironment, hostFile, scriptCommand } from './launch.js';
import type { LinkData } from './link.worker.js';
import { describeCommand, linkBroke, linkClosed, lossError, SILENCE_SECONDS, type Loss } from './loss.js';
import type { CommandNamer, Link } from './types.js';
import { frameHeader, FrameReader, MAX_FRAME_BYTES, MISSED_PULSES, PULSE_MS } from './wire.js';

const LARGEST_ID = 0xffff;
/** When a start is said to be slow. A local host can only be waiting for a busy machine. */
const SLOW_START_MS = { command: 5000, local: 30_000 };
/** A worker that is there admits a thread at once. */
const JOINING_PULSES = 20;

class ThreadEnd implements Link {
  readonly id: number;
  readonly #lane: Lane;
  readonly #nameCommand: CommandNamer;
  readonly #frames: Uint8Array[] = [];
  readonly #reader = new FrameReader((frame) => this.#frames.push(frame));
  /** A loss that the worker cannot report. */
  #ownLoss: Loss | undefined;
  #arrival: { promise: Promise<void>; resolve(): void } | undefined;
  #listens = false;
  #checkedAt = 0;
  #lastPulse = 0;
  #missedPulses = 0;

  constructor(id: number, lane: Lane, nameCommand: CommandNamer) {
    this.id = id;
    this.#lane = lane;
    this.#nameCommand = nameCommand;
  }

  get isShared(): boolean {
    return this.#lane.shared.value === 1;
  }

  loss(): VulkanError | undefined {
    const loss = this.#ownLoss ?? this.#lane.loss();
    return loss && lossError(loss, this.#nameCommand);
  }

  send(frame: Uint8Array): void {
    if (frame.length > MAX_FRAME_BYTES) throw invalidArgument('a call to a host cannot carry 4 GiB or more');
    if (this.#isLost()) throw this.loss();
    const { toHost, workerBell } = this.#lane;
    this.#write(frameHeader(frame.length));
    this.#write(frame);
    workerBell.ring();
    // Once the worker has taken the frame, no other thread's can pass it.
    if (this.isShared) this.#block(Need.progress, () => toHost.untaken === 0);
  }

  poll(): Uint8Array | undefined {
    this.#read();
    return this.#frames.shift();
  }

  receive(): Uint8Array;
  receive(timeoutMs: number): Uint8Array | undefined;
  receive(timeoutMs = Infinity): Uint8Array | undefined {
    this.#block(Need.news, () => this.#frames.length > 0, timeoutMs);
    return this.#frames.shift();
  }

  arrival(): Promise<void> {
    if (this.#hasNews()) return Promise.resolve();
    if (!this.#arrival) {
      let resolve!: () => void;
      const promise = new Promise<void>((resolvePromise) => {
        resolve = resolvePromise;
      });
      // This timer is also what keeps the process alive.
      const timer = setInterval(() => this.#checkPulse(), PULSE_MS);
      this.#arrival = { promise: promise.then(() => clearInterval(timer)), resolve };
      this.#lane.awaits.value = 1;
      this.#ringIfCongested();
    }
    const { promise } = this.#arrival;
    if (!this.#listens) void this.#listen();
    return promise;
  }

  close(): void {
    this.#lose(linkClosed());
  }

  /** Blocks until the worker has opened the lane. False if the time ran out. */
  waitUntilOpen(timeoutMs = Infinity): boolean {
    const isOpen = (): boolean => this.#lane.state.value === LaneState.open;
    this.#block(Need.news, isOpen, timeoutMs);
    return isOpen();
  }

  #write(bytes: Uint8Array): void {
    const { toHost, workerBell } = this.#lane;
    let written = toHost.write(bytes);
    while (written < bytes.length) {
      workerBell.ring();
      this.#block(Need.progress, () => toHost.room > 0);
      written += toHost.write(bytes.subarray(written));
    }
  }

  #read(): void {
    const { fromHost } = this.#lane;
    if (fromHost.untaken === 0) return;
    // It stops at a whole frame, so that a host that keeps sending cannot fill this thread's memory.
    const limit = this.#lane.need.value === Need.progress ? Infinity : 1;
    while (this.#frames.length < limit) {
      const part = fromHost.take();
      if (!part) break;
      this.#reader.push(part);
      fromHost.free(part.length);
    }
    this.#ringIfCongested();
    if (this.#frames.length > 0) this.#announce();
  }

  /** It reads meanwhile: the host may be unable to take more until what it has sent is out of its way. */
  #block(need: number, isDone: () => boolean, timeoutMs = Infinity): void {
    const lane = this.#lane;
    const deadline = performance.now() + timeoutMs;
    lane.need.value = need;
    this.#ringIfCongested();
    try {
      for (;;) {
        const seen = lane.threadBell.value;
        // Read first: all that came before a loss is in the lane by then.
        const isLost = this.#isLost();
        this.#read();
        if (isDone()) return;
        if (isLost) throw this.loss();
        const left = deadline - performance.now();
        if (left <= 0) return;
        const hasRung = lane.threadBell.wait(seen, Math.min(left, PULSE_MS));
        if (!hasRung) this.#checkPulse();
      }
    } finally {
      lane.need.value = Need.nothing;
    }
  }

  async #listen(): Promise<void> {
    const { threadBell } = this.#lane;
    this.#listens = true;
    while (this.#arrival) {
      const seen = threadBell.value;
      if (this.#hasNews()) this.#announce();
      else await threadBell.waitAsync(seen);
    }
    this.#listens = false;
  }

  #hasNews(): boolean {
    const isLost = this.#isLost();
    this.#read();
    return isLost || this.#frames.length > 0;
  }

  #announce(): void {
    this.#arrival?.resolve();
    this.#arrival = undefined;
    this.#lane.awaits.value = 0;
  }

  #ringIfCongested(): void {
    if (this.#lane.congested.value === 1) this.#lane.workerBell.ring();
  }

  /** The worker ends without a word when the thread that started it does. */
  #checkPulse(): void {
    const { pulse, state } = this.#lane;
    const now = performance.now();
    // Short waits come here more often than the pulse does.
    if (now - this.#checkedAt < PULSE_MS / 2) return;
    this.#checkedAt = now;
    this.#missedPulses = pulse.value === this.#lastPulse ? this.#missedPulses + 1 : 0;
    this.#lastPulse = pulse.value;
    const limit = state.value === LaneState.joining ? JOINING_PULSES : MISSED_PULSES;
    if (this.#missedPulses > limit) {
      this.#lose(linkBroke('its instance was destroyed, or the thread that built it has ended'));
    }
  }

  #isLost(): boolean {
    return this.#ownLoss !== undefined || this.#lane.state.value === LaneState.lost;
  }

  #lose(loss: Loss): void {
    this.#ownLoss ??= this.#lane.loss() ?? loss;
    this.#lane.closed.value = 1;
    this.#lane.workerBell.ring();
    this.#announce();
  }
}

let lastId: number | undefined;

/** In turn, so that a handle of a lost host does not lead to a new one, and from a random start, as other threads open links too. */
function nextId(): number {
  lastId ??= Math.floor(Math.random() * LARGEST_ID);
  lastId = (lastId % LARGEST_ID) + 1;
  return lastId;
}

/** Starts a host, and blocks until it is ready. With no command it is a local one. */
export function openLink(hostCommand: readonly string[] | undefined, nameCommand: CommandNamer): Link {
  const command = hostCommand ?? scriptCommand(hostFile('supervisor.js'));
  const lane = new Lane();
  const id = nextId();
  lane.state.value = LaneState.starting;
  try {
    const data: LinkData = { id, command, env: hostEnvironment(), memory: lane.memory };
    const worker = startWorker('stream/host/link/link.worker.ts', data);
    worker.thread.on('error', (error) => lane.lose(linkBroke(messageOf(error))));
    worker.waitUntilReady();
  } catch (error) {
    lane.lose(linkBroke(messageOf(error)));
  }
  const end = new ThreadEnd(id, lane, nameCommand);
  if (!end.waitUntilOpen(hostCommand ? SLOW_START_MS.command : SLOW_START_MS.local)) {
    log.warn(`${describeCommand(command)} has not answered yet. It is given ${SILENCE_SECONDS} s.`);
    end.waitUntilOpen();
  }
  return end;
}

/** Gives this thread an end of a link that another thread of the process has opened. */
export function joinLink(id: number, nameCommand: CommandNamer): Link {
  const lane = new Lane();
  const end = new ThreadEnd(id, lane, nameCommand);
  const channel = new (threads().BroadcastChannel)(joiningChannel(id));
  try {
    channel.postMessage(lane.memory);
    end.waitUntilOpen();
  } finally {
    channel.close();
  }
  return end;
}
