/** Counts comparisons by kind, and keeps the differences. */
export class Report {
  readonly #counts = new Map<string, number>();
  readonly #differences: string[] = [];

  equal(kind: string, subject: string, actual: unknown, expected: unknown): void {
    this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + 1);
    if (actual !== expected) {
      this.#differences.push(`${kind}: ${subject}: got ${String(actual)}, expected ${String(expected)}`);
    }
  }

  /** Prints the outcome, and gives the exit code. */
  finish(): number {
    for (const difference of this.#differences) console.error(difference);
    for (const [kind, count] of this.#counts) console.log(`${String(count).padStart(7)} ${kind}`);
    console.log(`${this.#differences.length} differences`);
    return this.#differences.length === 0 ? 0 : 1;
  }
}
