/** The integer and logical operations of OpSpecConstantOp. Booleans are integers of one bit. */
import { Op } from './numbers.js';

type Operation = (a: bigint, b: bigint) => bigint | boolean | undefined;

const WIDEST_BITS = 64n;

/** SPIR-V leaves the result undefined for a divisor of 0. */
function dividing(operation: Operation): Operation {
  return (a, b) => (b === 0n ? undefined : operation(a, b));
}

function shifting(operation: Operation): Operation {
  return (a, b) => (b < 0n || b >= WIDEST_BITS ? undefined : operation(a, b));
}

const unsigned = new Map<number, Operation>([
  [Op.UConvert, (a) => a],
  [Op.Not, (a) => ~a],
  [Op.IAdd, (a, b) => a + b],
  [Op.ISub, (a, b) => a - b],
  [Op.IMul, (a, b) => a * b],
  [Op.UDiv, dividing((a, b) => a / b)],
  [Op.UMod, dividing((a, b) => a % b)],
  [Op.ShiftLeftLogical, shifting((a, b) => a << b)],
  [Op.ShiftRightLogical, shifting((a, b) => a >> b)],
  [Op.BitwiseOr, (a, b) => a | b],
  [Op.BitwiseXor, (a, b) => a ^ b],
  [Op.BitwiseAnd, (a, b) => a & b],
  [Op.LogicalOr, (a, b) => a | b],
  [Op.LogicalAnd, (a, b) => a & b],
  [Op.LogicalNot, (a) => a === 0n],
  [Op.LogicalEqual, (a, b) => a === b],
  [Op.LogicalNotEqual, (a, b) => a !== b],
  [Op.IEqual, (a, b) => a === b],
  [Op.INotEqual, (a, b) => a !== b],
  [Op.UGreaterThan, (a, b) => a > b],
  [Op.UGreaterThanEqual, (a, b) => a >= b],
  [Op.ULessThan, (a, b) => a < b],
  [Op.ULessThanEqual, (a, b) => a <= b],
]);

const signed = new Map<number, Operation>([
  [Op.SConvert, (a) => a],
  [Op.SNegate, (a) => -a],
  [Op.SDiv, dividing((a, b) => a / b)],
  [Op.SRem, dividing((a, b) => a % b)],
  [Op.SMod, dividing((a, b) => ((a % b) + b) % b)],
  [Op.ShiftRightArithmetic, shifting((a, b) => a >> b)],
  [Op.SGreaterThan, (a, b) => a > b],
  [Op.SGreaterThanEqual, (a, b) => a >= b],
  [Op.SLessThan, (a, b) => a < b],
  [Op.SLessThanEqual, (a, b) => a <= b],
]);

export interface Integer {
  /** Never negative: the operation decides whether the top bit is a sign. */
  readonly value: bigint;
  readonly bits: number;
}

/** The result before it is cut to its type's width, or undefined if we cannot work it out. */
export function operate(opcode: number, operands: readonly Integer[]): bigint | undefined {
  const isSigned = signed.has(opcode);
  const [a = 0n, b = 0n] = operands.map(({ value, bits }) => (isSigned ? BigInt.asIntN(bits, value) : value));
  const result = (isSigned ? signed : unsigned).get(opcode)?.(a, b);
  return result === undefined ? undefined : BigInt(result);
}
