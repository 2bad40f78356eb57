/** Splits a module's words into instructions. */
import { VulkanError } from '../errors/index.js';

export const WORD_BYTES = 4;
export const HEADER_WORDS = 5;

export function damaged(problem: string): VulkanError {
  return new VulkanError('invalid_spirv', `the SPIR-V is damaged: ${problem}`, { hint: 'Compile the shader again.' });
}

/** The same memory, unless it is not aligned. */
export function wordsOf(bytes: Uint8Array): Uint32Array {
  const aligned = bytes.byteOffset % WORD_BYTES === 0 ? bytes : new Uint8Array(bytes);
  return new Uint32Array(aligned.buffer, aligned.byteOffset, Math.floor(aligned.length / WORD_BYTES));
}

export class Instruction {
  readonly opcode: number;
  /** The number of operands, of which the result's type and id are the first. */
  readonly length: number;
  /** Where it begins, in words. */
  readonly at: number;
  readonly #words: Uint32Array;

  constructor(words: Uint32Array, at: number) {
    // The first word has the opcode in its low half, and the number of words in its high half.
    const first = words[at] ?? 0;
    this.opcode = first & 0xffff;
    this.length = (first >>> 16) - 1;
    this.at = at;
    this.#words = words;
  }

  get isWhole(): boolean {
    return this.length >= 0 && this.at + this.length < this.#words.length;
  }

  optional(index: number): number | undefined {
    return index < this.length ? this.#words[this.at + 1 + index] : undefined;
  }

  operand(index: number): number {
    const word = this.optional(index);
    if (word === undefined) throw damaged(`the instruction at byte ${this.at * WORD_BYTES} is too short`);
    return word;
  }

  operands(from: number, to = this.length): number[] {
    return Array.from(this.#view(from, Math.min(to, this.length)));
  }

  /** A string, and the index of the operand after it. */
  string(from: number): { text: string; next: number } {
    const words = this.#view(from, this.length);
    const bytes = Buffer.from(words.buffer, words.byteOffset, words.byteLength);
    const end = bytes.indexOf(0);
    if (end < 0) throw damaged(`the string of the instruction at byte ${this.at * WORD_BYTES} has no end`);
    return { text: bytes.toString('utf8', 0, end), next: from + Math.floor(end / WORD_BYTES) + 1 };
  }

  #view(from: number, to: number): Uint32Array {
    return this.#words.subarray(this.at + 1 + from, this.at + 1 + to);
  }
}

/** One that is not whole is the last. */
export function* instructionsOf(words: Uint32Array): Generator<Instruction> {
  let at = HEADER_WORDS;
  while (at < words.length) {
    const instruction = new Instruction(words, at);
    yield instruction;
    if (!instruction.isWhole) return;
    at += instruction.length + 1;
  }
}
