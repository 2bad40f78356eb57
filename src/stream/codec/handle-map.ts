/** A handle as it is sent, with the real one that it stands for. */
export interface Pairing {
  /** Nothing, once the pairing is deleted. A reader keeps the pairings that it used last, and checks this. */
  owner: HandleMap | undefined;
  readonly type: string;
  /** The two words of the sent handle, signed. */
  readonly low: number;
  readonly high: number;
  readonly real: bigint;
}

/** A small integer, which V8 looks up far sooner than a bigint. */
function keyOf(low: number, high: number): number {
  return (low ^ (low >>> 30) ^ Math.imul(high, 0x9e3779b1)) & 0x3fffffff;
}

function wordsOf(handle: bigint): [low: number, high: number] {
  return [Number(BigInt.asIntN(32, handle)), Number(BigInt.asIntN(32, handle >> 32n))];
}

/** From handles as they are sent to real ones. A type is named as in the schema: `'Buffer'`, `'SwapchainKHR'`. */
export class HandleMap {
  readonly #buckets = new Map<number, Pairing[]>();
  /** One string for each type, as V8 compares a string with itself far sooner than with an equal one. */
  readonly #types = new Map<string, string>();

  /** Replaces what `sent` stood for. */
  set(type: string, sent: bigint, real: bigint): void {
    this.delete(type, sent);
    const [low, high] = wordsOf(sent);
    const key = keyOf(low, high);
    if (!this.#types.has(type)) this.#types.set(type, type);
    const pairing = { owner: this, type: this.#types.get(type)!, low, high, real };
    const bucket = this.#buckets.get(key);
    if (bucket) bucket.push(pairing);
    else this.#buckets.set(key, [pairing]);
  }

  get(type: string, sent: bigint): bigint | undefined {
    return this.find(type, ...wordsOf(sent))?.real;
  }

  delete(type: string, sent: bigint): void {
    const pairing = this.find(type, ...wordsOf(sent));
    if (!pairing) return;
    pairing.owner = undefined;
    const key = keyOf(pairing.low, pairing.high);
    const others = this.#buckets.get(key)!.filter((other) => other !== pairing);
    if (others.length > 0) this.#buckets.set(key, others);
    else this.#buckets.delete(key);
  }

  /** Like `get`, for a reader that has the words and makes no bigint of them. */
  find(type: string, low: number, high: number): Pairing | undefined {
    const bucket = this.#buckets.get(keyOf(low, high));
    if (!bucket) return undefined;
    for (const pairing of bucket) {
      if (pairing.low === low && pairing.high === high && pairing.type === type) return pairing;
    }
    return undefined;
  }
}
