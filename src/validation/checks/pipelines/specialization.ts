/** Specialisation constants against the shader that declares them. */
import type { ConstantValue, ScalarType, Specialization } from '../../../spirv/types.js';
import { bytesOf } from '../../../vk/marshal/host-memory.js';
import type * as vk from '../../../vk/namespace.js';
import { problemsAbout, repeatsIn, variableName, type Problems } from './problem.js';

const { fatal, invalid, unmeant } = problemsAbout('specialization');

/** A boolean is given as a VkBool32. */
function sizeOf({ kind, bits }: ScalarType): number {
  return kind === 'bool' ? 4 : bits / 8;
}

/** Counts and sizes come from booleans and 32-bit integers. With any other that could be one, there is no answer. */
export function specializedValues(
  info: vk.SpecializationInfo,
  declared: readonly Specialization[],
): Map<number, ConstantValue> | undefined {
  const values = new Map<number, ConstantValue>();
  for (const { constantID = 0, offset = 0, size = 0 } of info.mapEntries ?? []) {
    const type = declared.find(({ id }) => id === constantID)?.type;
    if (!type || type.kind === 'float') continue;
    if (sizeOf(type) !== 4 || Number(size) !== 4) return undefined;
    const bytes = bytesOf(info.data!);
    const word = new DataView(bytes.buffer, bytes.byteOffset).getInt32(offset, true);
    if (type.kind === 'bool') values.set(constantID, word !== 0);
    else values.set(constantID, type.kind === 'int' ? word : word >>> 0);
  }
  return values;
}

export function* specializationProblems(info: vk.SpecializationInfo, declared: readonly Specialization[]): Problems {
  const entries = info.mapEntries ?? [];
  const ids = entries.map(({ constantID }) => constantID ?? 0);
  for (const index of repeatsIn(ids, (id) => id)) {
    const text = `constant ${ids[index]} is in the list twice`;
    yield invalid(`mapEntries[${index}].constantID`, text, 'Give each its own id: one that is left out is 0.');
  }
  for (const [index, entry] of entries.entries()) {
    const constant = declared.find(({ id }) => id === ids[index]);
    const size = Number(entry.size ?? 0);
    if (!constant || size === sizeOf(constant.type)) continue;
    const text = `${variableName(constant.name)} takes ${sizeOf(constant.type)} bytes, not ${size}`;
    // SwiftShader crashes on a part of a value.
    const problem = size > 0 && size < sizeOf(constant.type) ? fatal : invalid;
    yield problem(`mapEntries[${index}].size`, text, 'Give its size in bytes. A bool takes 4.');
  }
}

/** Stages often share their constants, so one is stray only if it reaches none of them. */
export function* strayConstantProblems(
  infos: readonly vk.SpecializationInfo[],
  declared: readonly Specialization[],
): Problems {
  if (declared.length === 0 || !infos.some(({ data }) => data?.byteLength)) return;
  const given = infos.flatMap(({ mapEntries }) => mapEntries ?? []).map(({ constantID }) => constantID ?? 0);
  const ids = declared.map(({ id }) => id);
  if (given.some((id) => ids.includes(id))) return;
  const text = `the entries are for the constants [${given.join(', ')}], and the shaders have [${ids.join(', ')}]`;
  yield unmeant('specializationInfo.mapEntries', text, "Give each entry the shader's constant_id.");
}
