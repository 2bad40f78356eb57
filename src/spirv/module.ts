/** Reads a module once, from top to bottom, into tables. */
import { Annotations, type Decorations } from './annotations.js';
import { Budget } from './budget.js';
import { Constants } from './constants.js';
import { DataTypes } from './data-types.js';
import { damaged, instructionsOf, type Instruction } from './instructions.js';
import { Op } from './numbers.js';
import type { ConstantValue, DataType } from './types.js';
import { noteUses, type FunctionUses } from './uses.js';

/** One that is outside all functions. */
export interface Variable {
  readonly id: number;
  readonly name: string;
  readonly storageClass: number;
  readonly type: DataType;
  readonly decorations: Decorations;
}

export interface EntryDeclaration {
  readonly model: number;
  readonly functionId: number;
  readonly name: string;
  /** The inputs and outputs, and from SPIR-V 1.4 on all other variables too. */
  readonly interfaceIds: ReadonlySet<number>;
}

export class SpirvModule {
  readonly budget: Budget;
  readonly annotations: Annotations;
  readonly constants: Constants;
  readonly types: DataTypes;
  readonly capabilities = new Set<number>();
  readonly extensions = new Set<string>();
  readonly entries: EntryDeclaration[] = [];
  /** By function, and then by mode. */
  readonly executionModes = new Map<number, Map<number, number[]>>();
  readonly variables = new Map<number, Variable>();
  readonly functions = new Map<number, FunctionUses>();
  /** The imported instruction sets that only describe the code, as debug information does. */
  readonly nonSemanticSets = new Set<number>();

  constructor(words: Uint32Array, specialized: ReadonlyMap<number, ConstantValue> | undefined) {
    this.budget = new Budget(words.length);
    this.annotations = new Annotations(this.budget);
    this.constants = new Constants(this.annotations, specialized);
    this.types = new DataTypes(this.annotations, this.constants);
    let current: FunctionUses | undefined;
    for (const instruction of instructionsOf(words)) {
      if (instruction.opcode === Op.Function) current = this.#beginFunction(instruction);
      else if (instruction.opcode === Op.FunctionEnd) current = undefined;
      else if (current) noteUses(this, instruction, current);
      else this.#readGlobal(instruction);
    }
  }

  #beginFunction(instruction: Instruction): FunctionUses {
    const uses: FunctionUses = { calls: new Set(), variables: new Map(), perhaps: new Set() };
    this.functions.set(instruction.operand(1), uses);
    return uses;
  }

  #readGlobal(instruction: Instruction): void {
    const { opcode } = instruction;
    if (this.annotations.read(instruction)) return;
    if (opcode >= Op.ConstantTrue && opcode <= Op.SpecConstantOp) {
      this.constants.read(instruction, this.types.get(instruction.operand(0)));
      return;
    }
    switch (opcode) {
      case Op.Capability:
        this.capabilities.add(instruction.operand(0));
        break;
      case Op.Extension:
        this.extensions.add(instruction.string(0).text);
        break;
      case Op.ExtInstImport:
        if (instruction.string(1).text.startsWith('NonSemantic.')) this.nonSemanticSets.add(instruction.operand(0));
        break;
      case Op.EntryPoint:
        this.#readEntry(instruction);
        break;
      case Op.ExecutionMode:
      case Op.ExecutionModeId:
        this.#readMode(instruction);
        break;
      case Op.Variable:
      case Op.UntypedVariableKHR:
        this.#readVariable(instruction);
        break;
      default:
        this.types.read(instruction);
    }
  }

  #readEntry(instruction: Instruction): void {
    const { text: name, next } = instruction.string(2);
    const interfaceIds = new Set(instruction.operands(next));
    this.entries.push({ model: instruction.operand(0), functionId: instruction.operand(1), name, interfaceIds });
  }

  #readMode(instruction: Instruction): void {
    const functionId = instruction.operand(0);
    const modes = this.executionModes.get(functionId) ?? new Map<number, number[]>();
    modes.set(instruction.operand(1), instruction.operands(2));
    this.executionModes.set(functionId, modes);
  }

  #readVariable(instruction: Instruction): void {
    const id = instruction.operand(1);
    this.variables.set(id, {
      id,
      name: this.annotations.name(id),
      storageClass: instruction.operand(2),
      type: this.#typeOfVariable(instruction),
      decorations: this.annotations.decorations(id),
    });
  }

  #typeOfVariable(instruction: Instruction): DataType {
    if (instruction.opcode === Op.UntypedVariableKHR) {
      const typeId = instruction.optional(3);
      return typeId === undefined ? { kind: 'opaque' } : this.types.get(typeId);
    }
    const pointer = this.types.declarationOf(this.types.get(instruction.operand(0)));
    if (pointer?.opcode !== Op.TypePointer) throw damaged(`the variable %${instruction.operand(1)} is not a pointer`);
    return this.types.get(pointer.operand(2));
  }
}
