/** The names and decorations of ids and of their members. */
import type { Budget } from './budget.js';
import type { Instruction } from './instructions.js';
import { Op } from './numbers.js';

interface Notes {
  name: string;
  /** The first operand of each, or 0. */
  readonly decorations: Map<number, number>;
}

export type Decorations = ReadonlyMap<number, number>;

const none: Decorations = new Map();

function keyOf(id: number, member?: number): number | string {
  return member === undefined ? id : `${id}.${member}`;
}

export class Annotations {
  readonly #notes = new Map<number | string, Notes>();
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  name(id: number, member?: number): string {
    return this.#notes.get(keyOf(id, member))?.name ?? '';
  }

  decorations(id: number, member?: number): Decorations {
    return this.#notes.get(keyOf(id, member))?.decorations ?? none;
  }

  /** Takes note of an instruction, and says whether it was an annotation. */
  read(instruction: Instruction): boolean {
    const operand = (index: number): number => instruction.operand(index);
    switch (instruction.opcode) {
      case Op.Name:
        this.#of(operand(0)).name = instruction.string(1).text;
        return true;
      case Op.MemberName:
        this.#of(operand(0), operand(1)).name = instruction.string(2).text;
        return true;
      case Op.Decorate:
        this.#of(operand(0)).decorations.set(operand(1), instruction.optional(2) ?? 0);
        return true;
      case Op.MemberDecorate:
        this.#of(operand(0), operand(1)).decorations.set(operand(2), instruction.optional(3) ?? 0);
        return true;
      case Op.GroupDecorate:
        for (const target of instruction.operands(1)) this.#copy(operand(0), this.#of(target));
        return true;
      case Op.GroupMemberDecorate:
        for (let i = 1; i < instruction.length; i += 2) this.#copy(operand(0), this.#of(operand(i), operand(i + 1)));
        return true;
      default:
        return false;
    }
  }

  #copy(group: number, target: Notes): void {
    const decorations = this.decorations(group);
    this.#budget.spend(decorations.size);
    for (const [decoration, value] of decorations) target.decorations.set(decoration, value);
  }

  #of(id: number, member?: number): Notes {
    const key = keyOf(id, member);
    const notes = this.#notes.get(key) ?? { name: '', decorations: new Map<number, number>() };
    this.#notes.set(key, notes);
    return notes;
  }
}
