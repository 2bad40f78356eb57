import { koffi } from '../../../vk/koffi.js';
import { constants, offsets, sizes } from './abi.js';
import type { Sdl } from './native.js';

/** A pump that has lasted this long is held by the system. An ordinary one takes well under a millisecond. */
const blockedAfterMs = 30;

/**
 * On Windows and macOS, SDL_PumpEvents does not return while a window is dragged or resized. SDL still shows an event
 * watch each event as it comes, which is the one chance to draw.
 */
export class BlockedPump {
  #startTime: number | undefined;

  /** `onWindowEvent` gets a copy of each window event that comes while the pump is held. SDL queues it all the same. */
  constructor(sdl: Sdl, onWindowEvent: (event: Buffer) => void) {
    const watch = (_data: unknown, event: bigint): number => {
      const isBlocked = this.#startTime !== undefined && performance.now() - this.#startTime >= blockedAfterMs;
      if (isBlocked && koffi.decode(event, offsets.SDL_Event.type, 'uint32_t') === constants.SDL_WINDOWEVENT) {
        onWindowEvent(Buffer.from(koffi.decode(event, 'uint8_t', sizes.SDL_Event) as Uint8Array));
      }
      return 0;
    };
    const watchType = koffi.pointer(koffi.proto('int', ['void *', 'void *']));
    sdl.SDL_AddEventWatch(koffi.register(watch, watchType), null);
  }

  during(pump: () => void): void {
    this.#startTime = performance.now();
    try {
      pump();
    } finally {
      this.#startTime = undefined;
    }
  }
}
