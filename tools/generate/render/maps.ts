/** The lookup types: from a name to a struct, a chain or a feature. */
import { isIndirect } from '../../../src/vk/schema-types.js';
import type { Model } from '../model.js';
import { reachable, type ModelStruct } from '../structs.js';
import { file } from './common.js';
import { chainedOutputs } from './types.js';

function holdsPointer(model: Model, struct: ModelStruct): boolean {
  const parts = [struct, ...reachable(struct.fields, model.structs)];
  const fields = parts.flatMap((part) => part.fields);
  return fields.some((field) => isIndirect(field) || field.kind === 'callback');
}

function plainStructs(model: Model): string[] {
  const plain = [...model.structs.values()].filter((struct) => !holdsPointer(model, struct));
  const aliases = model.aliases.filter(({ target }) => plain.some(({ name }) => name === target));
  return [...plain, ...aliases].map(({ name }) => `  ${name}: vk.${name};`);
}

function featureUnion({ structs }: Model): string {
  const featureStructs = ['PhysicalDeviceFeatures', ...structs.get('PhysicalDeviceFeatures2')!.header.chain!];
  const fields = featureStructs.flatMap((name) => structs.get(name)!.fields);
  const names = new Set(fields.filter(({ kind }) => kind === 'bool').map(({ name }) => name));
  return [...names].map((name) => `  | '${name}'`).join('\n');
}

export function renderMaps(model: Model): string {
  return file(model, [
    "import type * as vk from './types.js';",
    '/** For each output struct, the structs that can be asked for with it. */',
    'export interface OutputChains {',
    ...chainedOutputs(model).map((name) => `  ${name}: vk.${name}OutNext;`),
    '}',
    '/** The structs that hold no pointers, and so can live in a buffer. */',
    'export interface PlainStructs {',
    ...plainStructs(model),
    '}',
    '/** The name of any feature, of the core or of an extension. */',
    'export type FeatureName =',
    `${featureUnion(model)};`,
  ]);
}
