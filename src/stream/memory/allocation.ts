import { EVERYTHING, overlapOf, type Range } from './pages.js';
import { Ranges } from './ranges.js';
import type { RealMemory } from './real-memory.js';
import type { Writing } from './usage.js';

/** What other threads may do with a device out of our sight. */
export type Unseen = 'nothing' | 'recording' | 'anything';

/** A buffer or image, where it is bound. */
export interface Binding extends Range {
  readonly allocation: Allocation;
  readonly writing: Writing;
  /** Whether its bytes mean the same on every GPU. */
  readonly isBuffer: boolean;
}

/** What the driver's half knows of one host-visible allocation. */
export class Allocation {
  readonly bindings = new Set<Binding>();
  /** Where the real memory may differ from the base. Nothing else is read. */
  readonly stale = new Ranges();
  /** Whether the GPU may write anywhere in it: it is shared, or holds something whose place we do not follow. */
  isOpenToAll = false;
  /** The thread that mapped it last, whose base is the same as ours. */
  owner: number | undefined;
  #round = 0;

  constructor(readonly real: RealMemory) {}

  /** Whether a range is as the base has it, and the GPU has no way to write there. */
  isProgramsAlone(range: Range, unseen: Unseen): boolean {
    if (this.isOpenToAll || unseen === 'anything' || this.stale.overlaps(range)) return false;
    for (const binding of this.bindings) {
      if (binding.writing !== 'never' && overlapOf(binding, range)) return false;
    }
    return true;
  }

  /** Marks what any work can have written, unless that was done in this round already. */
  catchUp(round: number, unseen: Unseen): void {
    if (round === this.#round) return;
    this.#round = round;
    if (this.isOpenToAll || unseen === 'anything') this.stale.add(EVERYTHING);
    for (const binding of this.bindings) {
      const mayBeWritten =
        binding.writing === 'any-time' || (binding.writing === 'by-transfer' && unseen !== 'nothing');
      if (mayBeWritten) this.stale.add(binding);
    }
  }
}
