/** Static use: the variables that an entry point's code refers to, itself or in what it calls. */
import { numberOf } from './constants.js';
import type { Instruction } from './instructions.js';
import type { EntryDeclaration, SpirvModule } from './module.js';
import { Op, StorageClass } from './numbers.js';

/** A member of a block by its index, or all of a variable. Only push constants are told apart by member. */
export type Part = number | 'whole';
/** By the variable's id. */
export type VariableUses = Map<number, Set<Part>>;

export interface FunctionUses {
  readonly calls: Set<number>;
  readonly variables: VariableUses;
  /** Variables whose id is a word of an instruction that we do not know, where it may as well be a literal. */
  readonly perhaps: Set<number>;
}

const FIRST_EXTENSION_OP = 4096;

/** The operands that may be a pointer, as a range without its end. No literal is among them. */
function pointerOperands({ opcode, length }: Instruction): readonly [number, number] | undefined {
  switch (opcode) {
    case Op.Store:
    case Op.CopyMemory:
    case Op.CopyMemorySized:
      return [0, 2];
    case Op.AtomicStore:
    case Op.ReturnValue:
    case Op.CooperativeMatrixStoreKHR:
    case Op.CooperativeMatrixStoreNV:
      return [0, 1];
    case Op.Load:
    case Op.AccessChain:
    case Op.InBoundsAccessChain:
    case Op.PtrAccessChain:
    case Op.InBoundsPtrAccessChain:
    case Op.ArrayLength:
    case Op.ImageTexelPointer:
    case Op.CopyObject:
    case Op.Bitcast:
    case Op.AtomicFAddEXT:
    case Op.AtomicFMinEXT:
    case Op.AtomicFMaxEXT:
    case Op.CooperativeMatrixLoadKHR:
    case Op.CooperativeMatrixLoadNV:
      return [2, 3];
    case Op.UntypedAccessChainKHR:
    case Op.UntypedInBoundsAccessChainKHR:
    case Op.UntypedPtrAccessChainKHR:
    case Op.UntypedInBoundsPtrAccessChainKHR:
    case Op.UntypedArrayLengthKHR:
    case Op.Variable:
      return [3, 4];
    case Op.Select:
    case Op.Phi:
    case Op.PtrEqual:
    case Op.PtrNotEqual:
    case Op.PtrDiff:
    case Op.FunctionCall:
      return [2, length];
    case Op.ExtInst:
      return [4, length];
    default:
      return opcode >= Op.AtomicLoad && opcode <= Op.AtomicXor ? [2, 3] : undefined;
  }
}

function partUsed(module: SpirvModule, instruction: Instruction): Part {
  const isChain = instruction.opcode === Op.AccessChain || instruction.opcode === Op.InBoundsAccessChain;
  const indexId = isChain ? instruction.optional(3) : undefined;
  if (indexId === undefined) return 'whole';
  return numberOf(module.constants.get(indexId)) ?? 'whole';
}

function addUse(uses: VariableUses, id: number, part: Part): void {
  uses.set(id, (uses.get(id) ?? new Set<Part>()).add(part));
}

/** Adds what one instruction of a function refers to. */
export function noteUses(module: SpirvModule, instruction: Instruction, uses: FunctionUses): void {
  const { opcode } = instruction;
  const isExtended = opcode === Op.ExtInst || opcode === Op.ExtInstWithForwardRefsKHR;
  if (isExtended && module.nonSemanticSets.has(instruction.operand(2))) return;
  if (opcode === Op.FunctionCall) uses.calls.add(instruction.operand(2));
  const range = pointerOperands(instruction);
  if (!range && opcode < FIRST_EXTENSION_OP) return;
  const [from, to] = range ?? [0, instruction.length];
  for (let index = from; index < to; index++) {
    const variable = module.variables.get(instruction.optional(index) ?? 0);
    if (!variable) continue;
    const part = variable.storageClass === StorageClass.PushConstant ? partUsed(module, instruction) : 'whole';
    if (range) addUse(uses.variables, variable.id, part);
    else uses.perhaps.add(variable.id);
  }
}

export function usesOfEntry(module: SpirvModule, entry: EntryDeclaration): VariableUses {
  const all: VariableUses = new Map();
  // A set's loop also visits what is added during it, and each function once.
  const reached = new Set([entry.functionId]);
  for (const functionId of reached) {
    const uses = module.functions.get(functionId);
    if (!uses) continue;
    module.budget.spend(uses.calls.size + uses.perhaps.size);
    for (const callee of uses.calls) reached.add(callee);
    for (const [id, parts] of uses.variables) {
      module.budget.spend(parts.size);
      for (const part of parts) addUse(all, id, part);
    }
    for (const id of uses.perhaps) {
      if (entry.interfaceIds.has(id)) addUse(all, id, 'whole');
    }
  }
  return all;
}
