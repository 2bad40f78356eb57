/** What one thread has yet to send. It numbers the calls. */
import { ByteWriter } from '../../codec/index.js';
import { GLOBAL_TABLE, type CallExtras, type CallMode, type Message, type Request, type TableId } from '../protocol.js';

/**
 * With so much gathered, the host is set to work on it while the program goes on recording. The first packet is small, so that
 * the host starts soon. Each full one doubles the next, as a packet costs two threads a wake-up.
 */
const FULL_BYTES = { first: 48 * 1024, most: 384 * 1024 };
/** A buffer that one large call has grown beyond this is not kept. */
const MOST_KEPT_BYTES = 1024 * 1024;

export class Outbox {
  /** The number of the latest call. */
  latest = 0;
  #messages: Message<Request>[] = [];
  #out = new ByteWriter();
  #fullBytes = FULL_BYTES.first;
  /** The calls in `#out` that are whole and in no message yet: where they lie, how many they are, and their table. */
  #start = 0;
  #end = 0;
  #count = 0;
  #table: TableId = GLOBAL_TABLE;
  #isWriting = false;
  /** The calls that are half written, as a getter among their arguments is making a call of its own. */
  readonly #interrupted: ByteWriter[] = [];
  readonly #interruptedAt: number[] = [];

  get isEmpty(): boolean {
    return this.#count === 0 && this.#messages.length === 0;
  }

  get isFull(): boolean {
    return this.#end - this.#start >= this.#fullBytes;
  }

  /** Gives the place for one call. `end` must follow, whether it is written or not. */
  begin(): ByteWriter {
    if (this.#isWriting) this.#interrupt();
    this.#isWriting = true;
    return this.#out;
  }

  end(table: TableId): void {
    const { length } = this.#out;
    if (length > this.#end) {
      if (table !== this.#table) this.#changeTable(table);
      this.#end = length;
      this.#count++;
      this.latest++;
    }
    this.#isWriting = false;
    if (this.#interrupted.length > 0) this.#resume();
  }

  #changeTable(table: TableId): void {
    this.#seal();
    this.#table = table;
  }

  #interrupt(): void {
    this.#seal();
    this.#interrupted.push(this.#out);
    this.#interruptedAt.push(this.#end);
    this.#writeTo(new ByteWriter(), 0);
  }

  #resume(): void {
    this.#seal();
    this.#writeTo(this.#interrupted.pop()!, this.#interruptedAt.pop()!);
    this.#isWriting = true;
  }

  #writeTo(out: ByteWriter, at: number): void {
    this.#out = out;
    this.#start = at;
    this.#end = at;
  }

  #seal(): void {
    const count = this.#count;
    if (count === 0) return;
    const first = this.latest - count + 1;
    const body = this.#out.bytes.subarray(this.#start, this.#end);
    this.#messages.push({ head: { kind: 'calls', table: this.#table, first, count, mode: 'post' }, body });
    this.#start = this.#end;
    this.#count = 0;
  }

  /** Says how the host is to make the latest call. */
  markLatest(mode: CallMode, extras?: CallExtras): void {
    this.#seal();
    Object.assign(this.#messages.at(-1)!.head, { mode }, extras);
  }

  /** Adds a message that is no call, after all that came before it. */
  add(head: Request, body?: Uint8Array): void {
    this.#seal();
    this.#messages.push({ head, body });
  }

  /** A number for a request that is answered as a call is. */
  takeNumber(): number {
    this.#seal();
    this.latest++;
    return this.latest;
  }

  /** Empties it. The next call overwrites the bodies. */
  take(): Message<Request>[] {
    this.#fullBytes = this.isFull ? Math.min(2 * this.#fullBytes, FULL_BYTES.most) : FULL_BYTES.first;
    this.#seal();
    if (!this.#isWriting) {
      this.#out.length = 0;
      this.#writeTo(this.#out.bytes.length > MOST_KEPT_BYTES ? new ByteWriter() : this.#out, 0);
    }
    return this.#messages.splice(0);
  }
}
