/** Joins the mapped memory of each device to the host. */
import type { Caller } from '../../../vk/dispatch/exchange.js';
import { ProgramMemory } from '../../memory/index.js';
import { senseless, type Session } from './session.js';

/** A smaller piece travels with the call that needs it. */
const LARGE_PIECE_BYTES = 32 * 1024;

export class Memories {
  readonly #session: Session;
  readonly #byDevice = new Map<bigint, ProgramMemory>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** The host knows of one for each thread, so two tables of a device share it. */
  of(device: Caller): ProgramMemory {
    const memory = this.#byDevice.get(device.handle!) ?? this.#open(device);
    const { shadowings } = device.records.mappings;
    if (!shadowings.includes(memory)) shadowings.unshift(memory);
    return memory;
  }

  #open(device: Caller): ProgramMemory {
    const session = this.#session;
    const table = device.handle!;
    const send = (piece: Uint8Array): void => {
      // The piece is only lent, so one that waits in the outbox is copied.
      const isLarge = piece.length >= LARGE_PIECE_BYTES;
      session.outbox.add({ kind: 'memory', table }, isLarge ? piece : piece.slice());
      if (isLarge) session.flush();
    };
    const memory = new ProgramMemory(send, senseless);
    this.#byDevice.set(table, memory);
    session.memoryReaders.set(table, (piece) => memory.receive(piece));
    device.life.onEnd(() => {
      this.#byDevice.delete(table);
      session.memoryReaders.delete(table);
    });
    return memory;
  }
}
