import { attempt, VulkanError, type Result } from '../errors/index.js';
import type { HostMemory } from '../vk/base-types.js';
import { bytesOf } from '../vk/marshal/host-memory.js';
import { ShaderStageFlags as Stage } from '../vk/namespace.js';
import { bindingOf, pushConstantsOf } from './bindings.js';
import { numberOf, type Constant } from './constants.js';
import { wordsOf } from './instructions.js';
import { SpirvModule, type EntryDeclaration } from './module.js';
import { ExecutionMode, ExecutionModel } from './numbers.js';
import { spirvProblem } from './problem.js';
import { interfaceOf } from './stage-interface.js';
import type { Binding, ConstantValue, EntryPoint, Reflection } from './types.js';
import { usesOfEntry } from './uses.js';

const VERSION_WORD = 1;
const WORKGROUP_STAGES = Stage.COMPUTE | Stage.TASK_EXT | Stage.MESH_EXT;

const stages = new Map<number, number>([
  [ExecutionModel.Vertex, Stage.VERTEX],
  [ExecutionModel.TessellationControl, Stage.TESSELLATION_CONTROL],
  [ExecutionModel.TessellationEvaluation, Stage.TESSELLATION_EVALUATION],
  [ExecutionModel.Geometry, Stage.GEOMETRY],
  [ExecutionModel.Fragment, Stage.FRAGMENT],
  [ExecutionModel.GLCompute, Stage.COMPUTE],
  [ExecutionModel.TaskNV, Stage.TASK_EXT],
  [ExecutionModel.TaskEXT, Stage.TASK_EXT],
  [ExecutionModel.MeshNV, Stage.MESH_EXT],
  [ExecutionModel.MeshEXT, Stage.MESH_EXT],
  [ExecutionModel.RayGenerationKHR, Stage.RAYGEN_KHR],
  [ExecutionModel.IntersectionKHR, Stage.INTERSECTION_KHR],
  [ExecutionModel.AnyHitKHR, Stage.ANY_HIT_KHR],
  [ExecutionModel.ClosestHitKHR, Stage.CLOSEST_HIT_KHR],
  [ExecutionModel.MissKHR, Stage.MISS_KHR],
  [ExecutionModel.CallableKHR, Stage.CALLABLE_KHR],
]);

function inOrder(bindings: (Binding | undefined)[]): Binding[] {
  return bindings.filter((binding) => binding !== undefined).sort((a, b) => a.set - b.set || a.binding - b.binding);
}

/** The built-in overrides the execution modes. */
function workgroupDimensions({ constants }: SpirvModule, modes: EntryPoint['executionModes']): readonly Constant[] {
  if (constants.workgroupSize) return constants.workgroupSize.parts ?? [];
  const ids = modes.get(ExecutionMode.LocalSizeId);
  if (ids) return ids.slice(0, 3).map((id) => constants.get(id));
  const sizes = modes.get(ExecutionMode.LocalSize) ?? [];
  return sizes.slice(0, 3).map((size) => ({ integer: { value: BigInt(size), bits: 32 }, specialized: false }));
}

function workgroupOf(dimensions: readonly Constant[]): Pick<EntryPoint, 'workgroupSize' | 'workgroupSpecIds'> {
  const [x, y, z] = dimensions.slice(0, 3).map(numberOf);
  const isKnown = x !== undefined && y !== undefined && z !== undefined;
  return {
    workgroupSize: isKnown ? [x, y, z] : undefined,
    workgroupSpecIds: [dimensions[0]?.specId, dimensions[1]?.specId, dimensions[2]?.specId],
  };
}

function entryPointOf(
  module: SpirvModule,
  entry: EntryDeclaration,
  bindings: Map<number, Binding | undefined>,
): EntryPoint {
  const uses = usesOfEntry(module, entry);
  const stage = stages.get(entry.model) ?? 0;
  const executionModes = module.executionModes.get(entry.functionId) ?? new Map<number, number[]>();
  return {
    name: entry.name,
    stage,
    bindings: inOrder([...uses.keys()].map((id) => bindings.get(id))),
    pushConstants: pushConstantsOf(module, uses),
    ...interfaceOf(module, entry, uses),
    ...workgroupOf(stage & WORKGROUP_STAGES ? workgroupDimensions(module, executionModes) : []),
    executionModes,
  };
}

/**
 * What a module declares and uses. The result keeps no hold on `code`. Counts, lengths and workgroup sizes are those
 * that `specialized` gives, by constant id, or else the defaults. A failure does not prove that a driver would refuse
 * the module: only `spirvProblem` does.
 */
export function reflect(code: HostMemory, specialized?: ReadonlyMap<number, ConstantValue>): Result<Reflection> {
  return attempt('invalid_spirv', () => {
    const bytes = bytesOf(code);
    const problem = spirvProblem(bytes);
    if (problem !== undefined) throw new VulkanError('invalid_spirv', `the data is not SPIR-V: ${problem}`);
    const words = wordsOf(bytes);
    const module = new SpirvModule(words, specialized);
    const bindings = new Map([...module.variables].map(([id, variable]) => [id, bindingOf(module, variable)]));
    const version = words[VERSION_WORD]!;
    return {
      version: { major: (version >>> 16) & 0xff, minor: (version >>> 8) & 0xff },
      capabilities: [...module.capabilities],
      extensions: [...module.extensions],
      entryPoints: module.entries.map((entry) => entryPointOf(module, entry, bindings)),
      bindings: inOrder([...bindings.values()]),
      specializations: module.constants.specializations,
    };
  });
}
