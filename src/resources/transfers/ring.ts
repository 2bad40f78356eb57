/** Places in a staging buffer, which are given back in the order in which they were taken. */
import { roundUp } from '../../vk/bits.js';

export class Ring {
  readonly capacity: number;
  /** Both ends count the bytes since the start, and never wrap. */
  #head = 0;
  #tail = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  /** Stands for all that has been taken so far. */
  get mark(): number {
    return this.#head;
  }

  get isEmpty(): boolean {
    return this.#head === this.#tail;
  }

  /** The offset of `size` adjacent bytes, if there is room. `alignment` need not be a power of two. */
  find(size: number, alignment: number): number | undefined {
    const aligned = roundUp(this.#head % this.capacity, alignment);
    const offset = aligned + size > this.capacity ? 0 : aligned;
    const used = this.isEmpty ? size : this.#nextPass(offset) + size - this.#tail;
    return used <= this.capacity ? offset : undefined;
  }

  /** Takes what `find` has just found. */
  take(offset: number, size: number): void {
    const start = this.#nextPass(offset);
    if (this.isEmpty) this.#tail = start;
    this.#head = start + size;
  }

  /** The count at which the head next comes to an offset. */
  #nextPass(offset: number): number {
    const ahead = offset - (this.#head % this.capacity);
    return this.#head + (ahead < 0 ? ahead + this.capacity : ahead);
  }

  releaseUpTo(mark: number): void {
    this.#tail = mark;
  }
}
