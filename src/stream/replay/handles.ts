/** The pairs of traced and real handles. The trace does not name each object that goes, as pools take theirs with them. */
import { HandleMap } from '../codec/index.js';

interface Pair {
  type: string;
  sent: bigint;
  real: bigint;
}

/** Until there are so many, all are kept: the checks can then say of a stale handle that it was destroyed. */
const FEW = 65_536;

export class Handles {
  readonly map = new HandleMap();
  /** By type and traced handle. */
  readonly #pairs = new Map<string, Pair>();
  readonly #listLive: () => Set<bigint>;
  readonly #few: number;
  #most: number;

  /** `listLive` gives the real handles that the checks know to exist. */
  constructor(listLive: () => Set<bigint>, few = FEW) {
    this.#listLive = listLive;
    this.#few = few;
    this.#most = few;
  }

  readonly pair = (type: string, sent: bigint, real: bigint): void => {
    this.map.set(type, sent, real);
    this.#pairs.set(`${type} ${sent}`, { type, sent, real });
    if (this.#pairs.size > this.#most) this.#forgetDestroyed();
  };

  #forgetDestroyed(): void {
    const live = this.#listLive();
    for (const [key, { type, sent, real }] of this.#pairs) {
      // On another GPU an allocation's handle is invented above the checks.
      if (live.has(real) || type === 'DeviceMemory') continue;
      this.map.delete(type, sent);
      this.#pairs.delete(key);
    }
    this.#most = Math.max(this.#few, 2 * this.#pairs.size);
  }
}
