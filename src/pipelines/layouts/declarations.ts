/** Gathers what the stages declare, and finds where they disagree. */
import type { Binding, StructType } from '../../spirv/types.js';
import { stageNames, variableName } from '../../validation/checks/pipelines/problem.js';
import { roundUp } from '../../vk/bits.js';
import * as vk from '../../vk/namespace.js';
import { mismatchError } from '../building/refusal.js';
import type { ShaderStage } from '../building/stages.js';
import type { PushDescription } from './description.js';

const Type = vk.DescriptorType;
const partsOfCombined = [Type.SAMPLER, Type.SAMPLED_IMAGE, Type.COMBINED_IMAGE_SAMPLER];

/** All the variables at one set and binding. */
export interface Declaration {
  readonly set: number;
  readonly binding: number;
  readonly used: boolean;
  readonly variables: Binding[];
  type: vk.DescriptorType;
}

function place({ name, set, binding }: Binding): string {
  return `${variableName(name)} at set ${set}, binding ${binding}`;
}

/** HLSL puts a texture and its sampler at one binding to mean a combined image sampler. */
function commonType(a: vk.DescriptorType, b: vk.DescriptorType): vk.DescriptorType | undefined {
  if (a === b) return a;
  return partsOfCombined.includes(a) && partsOfCombined.includes(b) ? Type.COMBINED_IMAGE_SAMPLER : undefined;
}

/** A stage may declare only some members, but a name must mean the same bytes in all. */
function expectSameMembers(what: string, first: StructType, second: StructType): void {
  for (const member of second.members) {
    const other = first.members.find(({ name }) => name !== '' && name === member.name);
    if (!other) continue;
    if (other.offset === member.offset && other.size === member.size && other.type.kind === member.type.kind) continue;
    const [one, another] = [other, member].map(({ type, size, offset }) => {
      return `${size} bytes (${type.kind}) at offset ${offset}`;
    });
    const text = `the member ${variableName(member.name)} of ${what} is ${one} in one stage, and ${another} in another`;
    throw mismatchError('stages', text, 'Declare the block alike in each, as from one included file.');
  }
}

function addUse(declaration: Declaration, variable: Binding, stage: number): void {
  const type = commonType(declaration.type, variable.descriptorType!);
  if (type === undefined) {
    const first = `${place(declaration.variables[0]!)} is a ${Type[declaration.type]}`;
    const second = `${variableName(variable.name)}, a ${Type[variable.descriptorType!]}`;
    const text = `${first}, but there the ${stageNames(stage)} shader has ${second}`;
    throw mismatchError('stages', text, 'Give each its own binding.');
  }
  const namesake = declaration.variables.find(({ name }) => name === variable.name);
  if (namesake?.block && variable.block) expectSameMembers(place(variable), namesake.block, variable.block);
  declaration.type = type;
  declaration.variables.push(variable);
}

/**
 * In order of set and binding. What is declared and not used counts too, so that a set fits every pipeline with the
 * same declarations. It gives way to what is used, as a module's entry points may each have their own use for a binding.
 */
export function declarationsOf(stages: readonly ShaderStage[]): Declaration[] {
  const found: Declaration[] = [];
  const at = (variable: Binding): Declaration | undefined => {
    return found.find(({ set, binding }) => set === variable.set && binding === variable.binding);
  };
  const add = (variable: Binding, used: boolean): void => {
    const { set, binding, descriptorType } = variable;
    found.push({ set, binding, used, type: descriptorType!, variables: [variable] });
  };

  for (const { entryPoint } of stages) {
    for (const variable of entryPoint.bindings) {
      if (variable.descriptorType === undefined) {
        throw mismatchError('stages', `${place(variable)} is of an unknown kind`, 'Make this pipeline with raw calls.');
      }
      const declaration = at(variable);
      if (declaration) addUse(declaration, variable, entryPoint.stage);
      else add(variable, true);
    }
  }
  for (const variable of stages.flatMap(({ reflection }) => reflection.bindings)) {
    if (variable.descriptorType === undefined) continue;
    const declaration = at(variable);
    const isNewName = !declaration?.variables.some(({ name }) => name === variable.name);
    if (!declaration) add(variable, false);
    else if (isNewName && declaration.type === variable.descriptorType) declaration.variables.push(variable);
  }
  return found.sort((a, b) => a.set - b.set || a.binding - b.binding);
}

export function pushOf(stages: readonly ShaderStage[]): PushDescription | undefined {
  const readers = stages.map(({ entryPoint }) => entryPoint).filter(({ pushConstants }) => pushConstants);
  if (readers.length === 0) return undefined;
  const blocks = readers.map(({ pushConstants }) => pushConstants!);
  for (const [index, { block }] of blocks.entries()) {
    for (const earlier of blocks.slice(0, index)) expectSameMembers('the push constants', earlier.block, block);
  }
  const end = Math.max(...blocks.map(({ block }) => block.size));
  return { stages: readers.reduce((bits, { stage }) => bits | stage, 0), size: roundUp(end, 4), blocks };
}
