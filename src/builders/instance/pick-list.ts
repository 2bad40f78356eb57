import { err, nearestNote, ok, printable, VulkanError, type ErrorCode, type Result } from '../../errors/index.js';

/** Names to choose from. Iterating gives the picked ones, so it goes straight into `enableLayers` or `enableExtensions`. */
export class PickList implements Iterable<string> {
  /** Every name that can be picked. */
  readonly available: readonly string[];
  readonly #picked = new Set<string>();
  readonly #code: ErrorCode;

  /** @internal */
  constructor(available: readonly string[], code: ErrorCode) {
    this.available = available;
    this.#code = code;
  }

  /** The picked names, in the order of picking. */
  get picked(): string[] {
    return [...this.#picked];
  }

  /** Whether a name can be picked. */
  has(name: string): boolean {
    return this.available.includes(name);
  }

  /** Whether a name is picked. */
  isPicked(name: string): boolean {
    return this.#picked.has(name);
  }

  /**
   * Picks all of the names, or none if one is not there.
   * @returns This list, or the error `requested_layers_not_present` or `requested_extensions_not_present`.
   * @example
   * ```ts
   * const { extensions } = SystemInfo.getSystemInfo().unwrap();
   * extensions.pick('VK_EXT_debug_utils').unwrap();
   * new InstanceBuilder().enableExtensions(extensions);
   * ```
   */
  pick(...names: string[]): Result<PickList> {
    const reasons = names
      .filter((name) => !this.has(name))
      .map((name) => `${name}${nearestNote(String(name), this.available)}`);
    if (reasons.length > 0) {
      const hint = 'Print the list to see what is.';
      return err(new VulkanError(this.#code, 'not on this system', { reasons, hint }));
    }
    for (const name of names) this.#picked.add(name);
    return ok(this);
  }

  /** Takes names off again. */
  unpick(...names: string[]): this {
    for (const name of names) this.#picked.delete(name);
    return this;
  }

  /** Picks every name. */
  pickAll(): this {
    this.pick(...this.available);
    return this;
  }

  /** Takes every name off. */
  clear(): this {
    this.#picked.clear();
    return this;
  }

  /** A line for each name, with a tick before the picked ones. */
  toString(): string {
    const lines = this.available.map((name) => {
      const mark = this.isPicked(name) ? '✓' : ' ';
      return `${mark} ${printable(name)}`;
    });
    return lines.join('\n');
  }

  /** Writes {@link toString} to standard output. */
  print(): void {
    process.stdout.write(`${this.toString()}\n`);
  }

  /** The picked names. */
  [Symbol.iterator](): Iterator<string> {
    return this.#picked.values();
  }
}
