import { VulkanError } from '../errors/index.js';

const FREE_STEPS = 200_000;
const STEPS_PER_WORD = 8;

/**
 * Keeps time and memory in proportion to a module's length. A few words can ask for much work: many entry points that
 * share one long call graph, or types that double at each level.
 */
export class Budget {
  #left: number;

  constructor(words: number) {
    this.#left = FREE_STEPS + STEPS_PER_WORD * words;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left >= 0) return;
    const hint = 'Compile each entry point to a module of its own, or simplify its types.';
    throw new VulkanError('invalid_spirv', 'the SPIR-V is too intricate to reflect', { hint });
  }
}
