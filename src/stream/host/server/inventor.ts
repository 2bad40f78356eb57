import { VulkanError } from '../../../errors/index.js';
import { LINK_SHIFT } from '../protocol.js';

/** Counts out a host's handles. None is given twice, so a stale one never stands for a newer object. */
export class Inventor {
  readonly #first: bigint;
  #next: bigint;

  constructor(link: number) {
    this.#first = (BigInt(link) << LINK_SHIFT) + 1n;
    this.#next = this.#first;
  }

  next(): bigint {
    const handle = this.#next;
    this.#next++;
    return handle;
  }

  /** The error for a handle that a table does not have. */
  unknown(type: string, sent: bigint): VulkanError {
    const name = `the Vk${type} 0x${sent.toString(16)}`;
    if (sent < this.#first || sent >= this.#next) {
      return new VulkanError('invalid_argument', `${name} is not from this host`, {
        hint: 'A handle is good only with the instance that it came from. After host_lost, create everything again.',
      });
    }
    return new VulkanError('invalid_argument', `${name} has been destroyed, or is of another device or type`, {
      hint: 'Run with VKSTRAP_LAYERS=checks, which tells these apart.',
    });
  }
}
