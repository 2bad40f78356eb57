/** A module's types, with their layouts. */
import type { Annotations, Decorations } from './annotations.js';
import { isScalar, numberOf, type Constants } from './constants.js';
import { damaged, type Instruction } from './instructions.js';
import { Decoration, Op, StorageClass } from './numbers.js';
import type { ArrayType, DataType, Member, ScalarType, StructType } from './types.js';

const ADDRESS_BYTES = 8;
const WIDEST_BITS = 64;
const MOST_COLUMNS = 4;
/** Far beyond any real shader, and it keeps the recursion over arrays of arrays short. */
const MOST_DIMENSIONS = 32;

/** The bytes from a value's start to the end of its last scalar. */
export function sizeOf(type: DataType): number {
  switch (type.kind) {
    case 'vector':
      return type.components * sizeOf(type.scalar);
    case 'matrix': {
      const lines = type.rowMajor ? type.rows : type.columns;
      const scalarsInLine = type.rowMajor ? type.columns : type.rows;
      return (lines - 1) * type.stride + scalarsInLine * sizeOf(type.scalar);
    }
    case 'array':
      if (typeof type.length !== 'number' || type.length === 0) return 0;
      return (type.length - 1) * type.stride + sizeOf(type.element);
    case 'struct':
      return type.size;
    case 'address':
      return ADDRESS_BYTES;
    case 'opaque':
      return 0;
    default:
      return type.bits / 8;
  }
}

/** The arrays around a type, from the outside in, and that type. */
export function unwrapArrays(type: DataType): { arrays: ArrayType[]; element: DataType } {
  const arrays: ArrayType[] = [];
  let element = type;
  while (element.kind === 'array') {
    arrays.push(element);
    element = element.element;
  }
  return { arrays, element };
}

/** A matrix's layout is declared on the member that holds it, or that holds an array of them. */
function withMatrixLayout(type: DataType, member: Decorations): DataType {
  const stride = member.get(Decoration.MatrixStride);
  if (stride === undefined) return type;
  if (type.kind === 'array') return { ...type, element: withMatrixLayout(type.element, member) };
  return type.kind === 'matrix' ? { ...type, stride, rowMajor: member.has(Decoration.RowMajor) } : type;
}

function upTo(most: number, instruction: Instruction, index: number): number {
  const size = instruction.operand(index);
  if (size === 0 || size > most) throw damaged(`the type %${instruction.operand(0)} has a size of ${size}`);
  return size;
}

export class DataTypes {
  readonly #byId = new Map<number, DataType>();
  readonly #declarations = new Map<DataType, Instruction>();
  /** Addresses that were announced, so that a struct can hold its own, and whose target is still to come. */
  readonly #announced = new Map<number, { kind: 'address'; target: DataType }>();
  readonly #annotations: Annotations;
  readonly #constants: Constants;

  constructor(annotations: Annotations, constants: Constants) {
    this.#annotations = annotations;
    this.#constants = constants;
  }

  get(id: number): DataType {
    const type = this.#announced.get(id) ?? this.#byId.get(id);
    if (!type) throw damaged(`the type %${id} is not declared`);
    return type;
  }

  /** For a type that `get` gave, or that is in one. A matrix in a block, or an array of them, has none. */
  declarationOf(type: DataType): Instruction | undefined {
    return this.#declarations.get(type);
  }

  /** Of a struct, or of one of its members. */
  decorationsOf(type: StructType, member?: number): Decorations {
    return this.#annotations.decorations(this.#declarations.get(type)!.operand(0), member);
  }

  /**
   * An instruction that we do not know may declare a type, so its first operand is taken for an opaque one. It may
   * also decorate a type that is still to come, which then takes that place.
   */
  read(instruction: Instruction): void {
    const id = instruction.optional(0);
    if (id === undefined) return;
    if (instruction.opcode === Op.TypeForwardPointer) {
      this.#announced.set(id, { kind: 'address', target: { kind: 'opaque' } });
      return;
    }
    const known = this.#declare(id, instruction);
    if (!known && this.#byId.has(id)) return;
    const type = known ?? { kind: 'opaque' };
    this.#byId.set(id, type);
    this.#declarations.set(type, instruction);
  }

  #declare(id: number, instruction: Instruction): DataType | undefined {
    switch (instruction.opcode) {
      case Op.TypeBool:
        // As a specialisation constant, it is a VkBool32.
        return { kind: 'bool', bits: 32 };
      case Op.TypeInt:
        return { kind: instruction.operand(2) ? 'int' : 'uint', bits: upTo(WIDEST_BITS, instruction, 1) };
      case Op.TypeFloat: {
        const float: ScalarType = { kind: 'float', bits: upTo(WIDEST_BITS, instruction, 1) };
        const encoding = instruction.optional(2);
        return encoding === undefined ? float : { ...float, encoding };
      }
      case Op.TypeVector: {
        const scalar = this.get(instruction.operand(1));
        if (!isScalar(scalar)) return { kind: 'opaque' };
        return { kind: 'vector', scalar, components: instruction.operand(2) };
      }
      case Op.TypeMatrix: {
        const column = this.get(instruction.operand(1));
        if (column.kind !== 'vector') throw damaged(`the columns of the matrix %${id} are not vectors`);
        const columns = upTo(MOST_COLUMNS, instruction, 2);
        return { kind: 'matrix', scalar: column.scalar, columns, rows: column.components, stride: 0, rowMajor: false };
      }
      case Op.TypeArray:
      case Op.TypeRuntimeArray:
        return this.#array(id, instruction);
      case Op.TypeStruct:
        return this.#struct(id, instruction);
      case Op.TypePointer:
      case Op.TypeUntypedPointerKHR:
        return this.#pointer(id, instruction);
      case Op.TypeImage:
      case Op.TypeSampler:
      case Op.TypeSampledImage:
      case Op.TypeAccelerationStructureKHR:
      case Op.TypeTensorARM:
        return { kind: 'opaque' };
      default:
        return undefined;
    }
  }

  #array(id: number, instruction: Instruction): ArrayType {
    const element = this.get(instruction.operand(1));
    if (unwrapArrays(element).arrays.length >= MOST_DIMENSIONS) {
      throw damaged(`the array %${id} has too many dimensions`);
    }
    const stride = this.#annotations.decorations(id).get(Decoration.ArrayStride) ?? 0;
    if (instruction.opcode === Op.TypeRuntimeArray) {
      return { kind: 'array', element, length: 'runtime', specialized: false, stride };
    }
    const length = this.#constants.get(instruction.operand(2));
    return { kind: 'array', element, length: numberOf(length) ?? 'unknown', specialized: length.specialized, stride };
  }

  #struct(id: number, instruction: Instruction): StructType {
    const members = instruction.operands(1).map((typeId, index): Member => {
      const decorations = this.#annotations.decorations(id, index);
      const type = withMatrixLayout(this.get(typeId), decorations);
      const offset = decorations.get(Decoration.Offset) ?? 0;
      return { name: this.#annotations.name(id, index), type, offset, size: sizeOf(type) };
    });
    const size = members.reduce((end, member) => Math.max(end, member.offset + member.size), 0);
    return { kind: 'struct', name: this.#annotations.name(id), members, size };
  }

  #pointer(id: number, instruction: Instruction): DataType {
    if (instruction.operand(1) !== StorageClass.PhysicalStorageBuffer) return { kind: 'opaque' };
    const address = this.#announced.get(id) ?? { kind: 'address', target: { kind: 'opaque' } };
    if (instruction.opcode === Op.TypePointer) address.target = this.get(instruction.operand(2));
    return address;
  }
}
