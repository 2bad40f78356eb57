import { objectDestroyed } from '../errors/index.js';

/** The clean-up of one wrapper: its children first, then its own steps, each in the reverse order of arrival. */
export class Lifetime {
  readonly #children = new Set<Lifetime>();
  readonly #steps: (() => void)[] = [];
  readonly #parents: Lifetime[] = [];
  /** Throws if this cannot end now. Those of all descendants are asked before anything is destroyed. */
  veto: (() => void) | undefined;
  /** Runs before the children end. */
  first: (() => void) | undefined;
  readonly #what: string;
  #state: 'alive' | 'ending' | 'ended' = 'alive';

  constructor(what: string) {
    this.#what = what;
  }

  get ended(): boolean {
    return this.#state === 'ended';
  }

  assertAlive(): void {
    if (this.ended) throw objectDestroyed(this.#what);
  }

  /** Makes this end before `parent` does. */
  within(parent: Lifetime | undefined): this {
    if (parent) {
      parent.assertAlive();
      parent.#children.add(this);
      this.#parents.push(parent);
    }
    return this;
  }

  defer(step: () => void): void {
    this.#steps.push(step);
  }

  #askVetoes(): void {
    this.veto?.();
    for (const child of this.#children) child.#askVetoes();
  }

  /** Runs every step even if one throws, then throws the first error. */
  end(): void {
    if (this.#state !== 'alive') return;
    this.#askVetoes();
    this.#state = 'ending';
    const errors: unknown[] = [];
    const endChildren = [...this.#children].reverse().map((child) => () => child.end());
    const ownSteps = this.#steps.splice(0).reverse();
    for (const step of [this.first, ...endChildren, ...ownSteps]) {
      try {
        step?.();
      } catch (error) {
        errors.push(error);
      }
    }
    this.#state = 'ended';
    for (const parent of this.#parents.splice(0)) parent.#children.delete(this);
    if (errors.length > 0) throw errors[0];
  }

  /** Runs the steps that build an object, and undoes them if one fails. */
  build<T>(steps: () => T): T {
    try {
      return steps();
    } catch (error) {
      try {
        this.end();
      } catch {
        // The failure that started the clean-up is the one that explains it.
      }
      throw error;
    }
  }
}
