import { constants, offsets, sizes } from './abi.js';
import type { Sdl } from './native.js';

/** Looks at one `SDL_Event`, which lasts only for the call. */
export type Reader = (event: Buffer) => void;

const batchLength = 64;

/** The readers of every copy of this package in the process. */
function sharedReaders(): Set<Reader> {
  const shared = globalThis as Record<symbol, Set<Reader> | undefined>;
  const key = Symbol.for('vkstrap.sdl2.readers');
  shared[key] ??= new Set();
  return shared[key];
}

/** SDL's event queue. A process has one, so two copies of this package show each other what they take from it. */
export class SdlQueue {
  readonly #sdl: Sdl;
  readonly #batch = Buffer.alloc(batchLength * sizes.SDL_Event);
  readonly #slots = Array.from({ length: batchLength }, (_, index) =>
    this.#batch.subarray(index * sizes.SDL_Event, (index + 1) * sizes.SDL_Event),
  );
  readonly #readers = sharedReaders();

  constructor(sdl: Sdl, reader: Reader) {
    this.#sdl = sdl;
    this.#readers.add(reader);
  }

  drain(): void {
    const { SDL_GETEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT } = constants;
    this.#sdl.SDL_PumpEvents();
    let count: number;
    do {
      count = this.#sdl.SDL_PeepEvents(this.#batch, batchLength, SDL_GETEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT);
      for (let index = 0; index < count; index++) this.#deliver(this.#slots[index]!);
    } while (count === batchLength);
  }

  #deliver(event: Buffer): void {
    for (const reader of this.#readers) reader(event);
    // Whoever takes a drop or a long composition from the queue owns its string.
    const type = event.readUInt32LE(offsets.SDL_Event.type);
    if (type === constants.SDL_DROPFILE || type === constants.SDL_DROPTEXT) {
      this.#sdl.SDL_free(event.readBigUInt64LE(offsets.SDL_DropEvent.file));
    } else if (type === constants.SDL_TEXTEDITING_EXT) {
      this.#sdl.SDL_free(event.readBigUInt64LE(offsets.SDL_TextEditingExtEvent.text));
    }
  }
}
