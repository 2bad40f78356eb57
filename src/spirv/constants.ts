/** The values of constants, as far as lengths, workgroup sizes and defaults need them. */
import type { Annotations } from './annotations.js';
import { damaged, type Instruction } from './instructions.js';
import { BuiltIn, Decoration, Op } from './numbers.js';
import { operate, type Integer } from './operations.js';
import type { ConstantValue, DataType, ScalarType, Specialization } from './types.js';

/** It has neither `integer` nor `parts` if we cannot work it out. */
export interface Constant {
  readonly integer?: Integer;
  readonly parts?: readonly Constant[];
  /** Whether specialisation constants decide it. */
  readonly specialized: boolean;
  readonly specId?: number;
}

const unknown: Constant = { specialized: true };

export function isScalar(type: DataType): type is ScalarType {
  return 'bits' in type;
}

export function numberOf({ integer }: Constant): number | undefined {
  return integer && Number(integer.value);
}

function integerOf(type: DataType, value: bigint | undefined): Integer | undefined {
  if (value === undefined || !isScalar(type) || type.kind === 'float') return undefined;
  const bits = type.kind === 'bool' ? 1 : type.bits;
  return { value: BigInt.asUintN(bits, value), bits };
}

/** The bits that a scalar constant is declared with. */
function literalOf(instruction: Instruction): bigint {
  const { opcode } = instruction;
  const hasWords = opcode === Op.Constant || opcode === Op.SpecConstant;
  if (!hasWords) return BigInt(opcode === Op.ConstantTrue || opcode === Op.SpecConstantTrue);
  return BigInt(instruction.operand(2)) | (BigInt(instruction.optional(3) ?? 0) << 32n);
}

export function halfOf(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 0x400;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return exponent === 0 ? sign * fraction * 2 ** -14 : sign * (1 + fraction) * 2 ** (exponent - 15);
}

/** NaN for an encoding that is not IEEE 754. */
function floatOf({ bits, encoding }: ScalarType, literal: bigint): number {
  if (encoding !== undefined) return NaN;
  if (bits === 16) return halfOf(Number(literal & 0xffffn));
  const { buffer } = BigUint64Array.of(literal);
  return (bits === 64 ? new Float64Array(buffer) : new Float32Array(buffer))[0]!;
}

function valueOf(type: ScalarType, literal: bigint): ConstantValue {
  if (type.kind === 'bool') return literal !== 0n;
  if (type.kind === 'float') return floatOf(type, literal);
  const value = type.kind === 'int' ? BigInt.asIntN(type.bits, literal) : BigInt.asUintN(type.bits, literal);
  return type.bits > 32 ? value : Number(value);
}

/** A given value as an integer, if it is one. */
function givenInteger(type: ScalarType, value: ConstantValue): bigint | undefined {
  if (type.kind === 'bool') return BigInt(Boolean(value));
  return typeof value !== 'number' || Number.isInteger(value) ? BigInt(value) : undefined;
}

export class Constants {
  readonly specializations: Specialization[] = [];
  /** The constant that is decorated as the built-in WorkgroupSize. */
  workgroupSize: Constant | undefined;
  readonly #byId = new Map<number, Constant>();
  readonly #annotations: Annotations;
  readonly #given: ReadonlyMap<number, ConstantValue> | undefined;

  constructor(annotations: Annotations, given: ReadonlyMap<number, ConstantValue> | undefined) {
    this.#annotations = annotations;
    this.#given = given;
  }

  get(id: number): Constant {
    return this.#byId.get(id) ?? unknown;
  }

  /** Constants refer only to earlier ones, so each is worked out as it comes. */
  read(instruction: Instruction, type: DataType): void {
    const id = instruction.operand(1);
    const constant = this.#evaluate(instruction, type);
    this.#byId.set(id, constant);
    const builtIn = this.#annotations.decorations(id).get(Decoration.BuiltIn);
    if (builtIn === BuiltIn.WorkgroupSize) this.workgroupSize = constant;
  }

  #evaluate(instruction: Instruction, type: DataType): Constant {
    switch (instruction.opcode) {
      case Op.ConstantTrue:
      case Op.ConstantFalse:
      case Op.ConstantNull:
      case Op.Constant:
        return { integer: integerOf(type, literalOf(instruction)), specialized: false };
      case Op.SpecConstantTrue:
      case Op.SpecConstantFalse:
      case Op.SpecConstant:
        return this.#specialization(instruction, type);
      case Op.ConstantComposite:
      case Op.SpecConstantComposite: {
        const parts = instruction.operands(2).map((id) => this.get(id));
        return { parts, specialized: parts.some((part) => part.specialized) };
      }
      case Op.SpecConstantOp:
        return this.#operation(instruction, type);
      default:
        return unknown;
    }
  }

  #specialization(instruction: Instruction, type: DataType): Constant {
    const id = instruction.operand(1);
    if (!isScalar(type)) throw damaged(`the specialisation constant %${id} is not a scalar`);
    const literal = literalOf(instruction);
    const specId = this.#annotations.decorations(id).get(Decoration.SpecId);
    if (specId === undefined) return { integer: integerOf(type, literal), specialized: false };
    this.specializations.push({ name: this.#annotations.name(id), id: specId, type, default: valueOf(type, literal) });
    const given = this.#given?.get(specId);
    const value = given === undefined ? literal : givenInteger(type, given);
    return { integer: integerOf(type, value), specialized: true, specId };
  }

  #operation(instruction: Instruction, type: DataType): Constant {
    const opcode = instruction.operand(2);
    if (opcode === Op.CompositeExtract) {
      const composite = this.get(instruction.operand(3));
      return instruction.operands(4).reduce((whole, index) => whole.parts?.[index] ?? unknown, composite);
    }
    const operands = instruction.operands(3).map((id) => this.get(id));
    const integers = operands.flatMap(({ integer }) => integer ?? []);
    if (integers.length < operands.length) return unknown;
    const [condition, ifTrue, ifFalse] = integers;
    const selected = condition?.value ? ifTrue : ifFalse;
    const value = opcode === Op.Select ? selected?.value : operate(opcode, integers);
    return { integer: integerOf(type, value), specialized: operands.some((operand) => operand.specialized) };
  }
}
