/** The descriptors and push constants that variables stand for. */
import { DescriptorType } from '../vk/namespace.js';
import { isScalar } from './constants.js';
import { unwrapArrays } from './data-types.js';
import type { Instruction } from './instructions.js';
import type { SpirvModule, Variable } from './module.js';
import { Capability, Decoration, Op, StorageClass } from './numbers.js';
import type { Binding, DataType, ImageInfo, PushConstants, StructType } from './types.js';
import type { VariableUses } from './uses.js';

/** By SPIR-V's Dim. */
const dimensions = ['1d', '2d', '3d', 'cube', 'rect', 'buffer', 'subpass'] as const;
/** The Sampled operand of an image that is used without a sampler. */
const STORAGE = 2;

const descriptorClasses: readonly number[] = [
  StorageClass.UniformConstant,
  StorageClass.Uniform,
  StorageClass.StorageBuffer,
];

const writableTypes: readonly (DescriptorType | undefined)[] = [
  DescriptorType.STORAGE_BUFFER,
  DescriptorType.STORAGE_IMAGE,
  DescriptorType.STORAGE_TEXEL_BUFFER,
  DescriptorType.TENSOR_ARM,
  undefined,
];

/** The OpTypeImage of an image, or of an image with its sampler. */
function imageDeclaration({ types }: SpirvModule, type: DataType): Instruction | undefined {
  const outer = types.declarationOf(type);
  const image = outer?.opcode === Op.TypeSampledImage ? types.declarationOf(types.get(outer.operand(1))) : outer;
  return image?.opcode === Op.TypeImage ? image : undefined;
}

function imageInfo(module: SpirvModule, image: Instruction): ImageInfo {
  const scalar = module.types.get(image.operand(1));
  return {
    dimension: dimensions[image.operand(2)] ?? 'unknown',
    depth: image.operand(3) === 1,
    arrayed: image.operand(4) === 1,
    multisampled: image.operand(5) === 1,
    scalar: isScalar(scalar) ? scalar : undefined,
    spirvFormat: image.operand(7),
  };
}

function imageDescriptorType(
  { decorations }: Variable,
  image: Instruction,
  hasSampler: boolean,
): DescriptorType | undefined {
  const dimension = dimensions[image.operand(2)];
  const isStorage = image.operand(6) === STORAGE;
  if (dimension === undefined) return undefined;
  if (dimension === 'subpass') return DescriptorType.INPUT_ATTACHMENT;
  if (dimension === 'buffer') {
    return isStorage ? DescriptorType.STORAGE_TEXEL_BUFFER : DescriptorType.UNIFORM_TEXEL_BUFFER;
  }
  if (decorations.has(Decoration.WeightTextureQCOM)) return DescriptorType.SAMPLE_WEIGHT_IMAGE_QCOM;
  if (decorations.has(Decoration.BlockMatchTextureQCOM)) return DescriptorType.BLOCK_MATCH_IMAGE_QCOM;
  if (hasSampler) return DescriptorType.COMBINED_IMAGE_SAMPLER;
  return isStorage ? DescriptorType.STORAGE_IMAGE : DescriptorType.SAMPLED_IMAGE;
}

function descriptorTypeOf(module: SpirvModule, variable: Variable, type: DataType): DescriptorType | undefined {
  if (variable.storageClass === StorageClass.StorageBuffer) return DescriptorType.STORAGE_BUFFER;
  if (variable.storageClass === StorageClass.Uniform) {
    // Before SPIR-V 1.3, a storage buffer was a uniform with this decoration.
    const isStorage = type.kind === 'struct' && module.types.decorationsOf(type).has(Decoration.BufferBlock);
    return isStorage ? DescriptorType.STORAGE_BUFFER : DescriptorType.UNIFORM_BUFFER;
  }
  const opcode = module.types.declarationOf(type)?.opcode;
  const image = imageDeclaration(module, type);
  if (image) return imageDescriptorType(variable, image, opcode === Op.TypeSampledImage);
  if (opcode === Op.TypeSampler) return DescriptorType.SAMPLER;
  if (opcode === Op.TypeTensorARM) return DescriptorType.TENSOR_ARM;
  if (opcode !== Op.TypeAccelerationStructureKHR) return undefined;
  const isNv = module.capabilities.has(Capability.RayTracingNV);
  return isNv ? DescriptorType.ACCELERATION_STRUCTURE_NV : DescriptorType.ACCELERATION_STRUCTURE_KHR;
}

/** Compilers put an access qualifier on the variable, or on every member of its block. */
function hasQualifier(
  module: SpirvModule,
  variable: Variable,
  block: StructType | undefined,
  decoration: number,
): boolean {
  if (variable.decorations.has(decoration)) return true;
  if (!block?.members.length) return false;
  module.budget.spend(block.members.length);
  return block.members.every((_, index) => module.types.decorationsOf(block, index).has(decoration));
}

/** Undefined for a variable that is not a descriptor of a set. */
export function bindingOf(module: SpirvModule, variable: Variable): Binding | undefined {
  const { decorations } = variable;
  const binding = decorations.get(Decoration.Binding);
  if (binding === undefined || !descriptorClasses.includes(variable.storageClass)) return undefined;
  const { arrays, element } = unwrapArrays(variable.type);
  const block = element.kind === 'struct' ? element : undefined;
  const image = imageDeclaration(module, element);
  const descriptorType = descriptorTypeOf(module, variable, element);
  return {
    name: variable.name || (block?.name ?? ''),
    set: decorations.get(Decoration.DescriptorSet) ?? 0,
    binding,
    descriptorType,
    count: arrays.reduce((count, { length }) => (typeof length === 'number' ? count * length : 0), 1),
    isArray: arrays.length > 0,
    unbounded: arrays.some(({ length }) => length === 'runtime'),
    specialized: arrays.some(({ specialized }) => specialized),
    readOnly: !writableTypes.includes(descriptorType) || hasQualifier(module, variable, block, Decoration.NonWritable),
    writeOnly: hasQualifier(module, variable, block, Decoration.NonReadable),
    image: image && imageInfo(module, image),
    inputAttachmentIndex: decorations.get(Decoration.InputAttachmentIndex),
    block,
  };
}

/** An entry point may use only one block of them. */
export function pushConstantsOf(module: SpirvModule, uses: VariableUses): PushConstants | undefined {
  for (const [id, parts] of uses) {
    const { name, storageClass, type: block } = module.variables.get(id)!;
    if (storageClass !== StorageClass.PushConstant || block.kind !== 'struct') continue;
    module.budget.spend(block.members.length);
    const usedMembers = block.members.filter((_, index) => parts.has('whole') || parts.has(index));
    return { name: name || block.name, block, usedMembers };
  }
  return undefined;
}
