/** In the link's worker: moves bytes between the threads' lanes and the host's pipes. */
import type { Readable, Writable } from 'node:stream';
import { LaneState, Need, type Lane } from './lane.js';
import { linkClosed, type Loss } from './loss.js';
import { pieceHeader } from './wire.js';

/** How much may wait for threads that are not reading, before the host is made to wait. */
const BACKLOG_BYTES = 4 * 1024 * 1024;
const OPENER = 0;

interface Route {
  readonly address: number;
  readonly lane: Lane;
  /** From the host, and not yet in the lane. */
  readonly backlog: Uint8Array[];
}

export interface Pipes {
  readonly stdin: Writable;
  readonly stdout: Readable;
}

export class Router {
  readonly #pipes: Pipes;
  readonly #onClose: () => void;
  readonly #routes = new Map<number, Route>();
  #nextAddress = OPENER;
  #backlogBytes = 0;
  #isPaused = false;
  #loss: Loss | undefined;

  /** `onClose` is called when the opener has closed its end. */
  constructor(pipes: Pipes, onClose: () => void) {
    this.#pipes = pipes;
    this.#onClose = onClose;
  }

  /** Whether the host's output is left unread. */
  get isPaused(): boolean {
    return this.#isPaused;
  }

  add(lane: Lane): void {
    const route: Route = { address: this.#nextAddress, lane, backlog: [] };
    this.#nextAddress++;
    this.#routes.set(route.address, route);
    if (route.address !== OPENER) {
      for (const other of this.#routes.values()) {
        other.lane.shared.value = 1;
        // What was sent before its thread knew of the newcomer goes first.
        this.#forward(other);
      }
      lane.enter(LaneState.open);
    }
    void this.#serve(route);
  }

  /** False if no thread ever had that address. */
  deliver(address: number, part: Uint8Array): boolean {
    const route = this.#routes.get(address);
    if (route) {
      route.backlog.push(part);
      this.#backlogBytes += part.length;
      this.#fill(route);
      this.#regulate();
    }
    return address < this.#nextAddress;
  }

  pulse(): void {
    for (const { lane } of this.#routes.values()) lane.pulse.value++;
  }

  /** Each thread hears of it after what the host had sent to it. */
  lose(loss: Loss): void {
    this.#loss ??= loss;
    for (const route of this.#routes.values()) this.#fill(route);
  }

  async #serve(route: Route): Promise<void> {
    const { lane } = route;
    for (;;) {
      const seen = lane.workerBell.value;
      const isClosed = lane.closed.value === 1;
      this.#forward(route);
      if (isClosed) break;
      this.#fill(route);
      this.#regulate();
      await lane.workerBell.waitAsync(seen);
    }
    this.#routes.delete(route.address);
    for (const part of route.backlog) this.#backlogBytes -= part.length;
    this.#regulate();
    if (route.address !== OPENER) return;
    for (const other of this.#routes.values()) other.lane.lose(this.#loss ?? linkClosed());
    this.#onClose();
  }

  /** The bytes stay in the lane until the pipe has them, which is what holds a fast thread back. */
  #forward({ address, lane }: Route): void {
    const { stdin } = this.#pipes;
    const wake = (): void => {
      if (lane.need.value === Need.progress) lane.threadBell.ring();
    };
    while (stdin.writable) {
      const part = lane.toHost.take();
      if (!part) break;
      stdin.cork();
      stdin.write(pieceHeader(address, part.length));
      stdin.write(part, (error) => {
        // After an error the thread is left to wait, for the account of the loss.
        if (error) return;
        lane.toHost.free(part.length);
        wake();
      });
      stdin.uncork();
      wake();
    }
  }

  #fill({ lane, backlog }: Route): void {
    // Set before the room is read, or the thread could empty the lane in between and not ring.
    if (backlog.length > 1 || (backlog[0]?.length ?? 0) > lane.fromHost.room) lane.congested.value = 1;
    const before = this.#backlogBytes;
    let whole = 0;
    for (const part of backlog) {
      const written = lane.fromHost.write(part);
      this.#backlogBytes -= written;
      if (written < part.length) {
        backlog[whole] = part.subarray(written);
        break;
      }
      whole++;
    }
    backlog.splice(0, whole);
    if (backlog.length === 0 && !this.#isPaused) lane.congested.value = 0;
    if (this.#backlogBytes < before) lane.threadBell.ring();
    if (backlog.length === 0 && this.#loss) lane.lose(this.#loss);
  }

  /** The host is made to wait only while no thread waits for it, as the thread that does not read may be waiting for that one. */
  #regulate(): void {
    let shouldPause = this.#backlogBytes > BACKLOG_BYTES;
    if (shouldPause) {
      for (const { lane, backlog } of this.#routes.values()) {
        lane.congested.value = 1;
        const waits = lane.need.value !== Need.nothing || lane.awaits.value === 1;
        if (waits && backlog.length === 0) shouldPause = false;
      }
    }
    if (shouldPause === this.#isPaused) return;
    this.#isPaused = shouldPause;
    if (shouldPause) this.#pipes.stdout.pause();
    else this.#pipes.stdout.resume();
  }
}
