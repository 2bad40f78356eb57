/** First in, first out, in amortised constant time: `Array.shift` copies a long array at every call. */
export class EventQueue<T> {
  #incoming: T[] = [];
  #outgoing: T[] = [];

  get isEmpty(): boolean {
    return this.#incoming.length === 0 && this.#outgoing.length === 0;
  }

  push(item: T): void {
    this.#incoming.push(item);
  }

  take(): T | undefined {
    if (this.#outgoing.length === 0) {
      // The arrays trade places, so that polling an empty queue allocates nothing.
      const empty = this.#outgoing;
      this.#outgoing = this.#incoming.reverse();
      this.#incoming = empty;
    }
    return this.#outgoing.pop();
  }
}
