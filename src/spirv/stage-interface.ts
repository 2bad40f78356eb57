/** An entry point's inputs, outputs and built-ins. */
import type { Decorations } from './annotations.js';
import { unwrapArrays } from './data-types.js';
import type { EntryDeclaration, SpirvModule, Variable } from './module.js';
import { Decoration, ExecutionModel, StorageClass } from './numbers.js';
import { slotsOf } from './slots.js';
import type { BuiltInVariable, DataType, EntryPoint, InterfaceVariable } from './types.js';
import type { VariableUses } from './uses.js';

/** A variable, or one member of its block. */
interface Field {
  readonly name: string;
  readonly type: DataType;
  readonly decorations: Decorations;
}

/** Whether a variable, or any member of its block, has a decoration. */
function hasAnywhere({ budget, types }: SpirvModule, variable: Variable, decoration: number): boolean {
  if (variable.decorations.has(decoration)) return true;
  const { element } = unwrapArrays(variable.type);
  if (element.kind !== 'struct') return false;
  budget.spend(element.members.length);
  return element.members.some((_, index) => types.decorationsOf(element, index).has(decoration));
}

/** Whether the stage sees one of the variable for each vertex or primitive. */
function isArrayed(module: SpirvModule, model: number, variable: Variable): boolean {
  const isInput = variable.storageClass === StorageClass.Input;
  switch (model) {
    case ExecutionModel.TessellationControl:
      return !hasAnywhere(module, variable, Decoration.Patch);
    case ExecutionModel.TessellationEvaluation:
      return isInput && !hasAnywhere(module, variable, Decoration.Patch);
    case ExecutionModel.Geometry:
      return isInput;
    case ExecutionModel.Fragment:
      return hasAnywhere(module, variable, Decoration.PerVertexKHR);
    case ExecutionModel.MeshEXT:
    case ExecutionModel.MeshNV:
      return !isInput;
    default:
      return false;
  }
}

function fieldsOf({ budget, types }: SpirvModule, variable: Variable, type: DataType): Field[] {
  const isBlock = type.kind === 'struct' && types.decorationsOf(type).has(Decoration.Block);
  if (!isBlock) return [{ name: variable.name, type, decorations: variable.decorations }];
  budget.spend(type.members.length);
  return type.members.map((member, index) => {
    const decorations = types.decorationsOf(type, index);
    const isPlain = member.name === '' || decorations.has(Decoration.BuiltIn);
    const name = isPlain ? member.name : `${variable.name || type.name}.${member.name}`;
    return { name, type: member.type, decorations };
  });
}

function locate(
  module: SpirvModule,
  variable: Variable,
  fields: Field[],
  arrayed: boolean,
  used: boolean,
): InterfaceVariable[] {
  const located: InterfaceVariable[] = [];
  // A member with no location of its own follows the one before it.
  let next = variable.decorations.get(Decoration.Location);
  for (const { name, type, decorations } of fields) {
    const location = decorations.get(Decoration.Location) ?? next;
    if (location === undefined || decorations.has(Decoration.BuiltIn)) continue;
    const has = (decoration: number): boolean => decorations.has(decoration) || variable.decorations.has(decoration);
    const component = decorations.get(Decoration.Component) ?? 0;
    const slots = has(Decoration.PerViewNV) ? [] : slotsOf(type, location, component, module.budget);
    next = slots.length > 0 ? location + slots.length : undefined;
    located.push({
      name,
      location,
      component,
      index: variable.decorations.get(Decoration.Index) ?? 0,
      type,
      arrayed,
      patch: has(Decoration.Patch),
      perPrimitive: has(Decoration.PerPrimitiveEXT),
      flat: has(Decoration.Flat),
      used,
      slots,
    });
  }
  return located;
}

function inOrder(variables: InterfaceVariable[][]): InterfaceVariable[] {
  return variables.flat().sort((a, b) => a.location - b.location || a.component - b.component || a.index - b.index);
}

export function interfaceOf(
  module: SpirvModule,
  entry: EntryDeclaration,
  uses: VariableUses,
): Pick<EntryPoint, 'inputs' | 'outputs' | 'builtIns'> {
  const located: Record<BuiltInVariable['direction'], InterfaceVariable[][]> = { input: [], output: [] };
  const builtIns: BuiltInVariable[] = [];
  for (const id of entry.interfaceIds) {
    const variable = module.variables.get(id);
    if (variable?.storageClass !== StorageClass.Input && variable?.storageClass !== StorageClass.Output) continue;
    const direction = variable.storageClass === StorageClass.Input ? 'input' : 'output';
    const used = uses.has(id);
    const arrayed = variable.type.kind === 'array' && isArrayed(module, entry.model, variable);
    const fields = fieldsOf(module, variable, arrayed ? variable.type.element : variable.type);
    located[direction].push(locate(module, variable, fields, arrayed, used));
    for (const { name, decorations } of fields) {
      const builtIn = decorations.get(Decoration.BuiltIn);
      if (builtIn !== undefined) builtIns.push({ name, builtIn, direction, used });
    }
  }
  return { inputs: inOrder(located.input), outputs: inOrder(located.output), builtIns };
}
