/** The pairs of traced and real handles. The trace does not name each object that goes, as pools take theirs with them. */
import { HandleMap } from '../codec/index.js';

interface Pair {
  type: string;
  sent: bigint;
  real: bigint;
  /** The real objects that were created with this handle. Vulkan lets several that are alike share one. */
  created: bigint[];
  /** How many of those the program has not destroyed. */
  alive: number;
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
    this.#add({ type, sent, real, created: [], alive: 0 });
  };

  /** The same for an object that has to be destroyed. */
  readonly pairCreated = (type: string, sent: bigint, real: bigint): void => {
    const { created = [], alive = 0 } = this.#pairs.get(`${type} ${sent}`) ?? {};
    created.push(real);
    this.#add({ type, sent, real, created, alive: alive + 1 });
  };

  /**
   * Takes the program's destroying of a handle, and gives the real objects to destroy now. Any of those that share a
   * handle may be in use, so all stay until the last goes. Undefined if no live object has the handle.
   */
  release(type: string, sent: bigint): bigint[] | undefined {
    const pair = this.#pairs.get(`${type} ${sent}`);
    if (!pair?.alive) return undefined;
    pair.alive--;
    return pair.alive > 0 ? [] : pair.created.splice(0);
  }

  #add(pair: Pair): void {
    this.map.set(pair.type, pair.sent, pair.real);
    this.#pairs.set(`${pair.type} ${pair.sent}`, pair);
    if (this.#pairs.size > this.#most) this.#forgetDestroyed();
  }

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
