/** How the types that `vkstrap shaders` writes flow from shaders to a pipeline. Nothing here exists at run time. */
import type { BlockValues } from './blocks/block.js';
import type { SetResources } from './sets/types.js';

/**
 * The names and types of a shader's bindings and blocks. This one allows any: it is what {@link compileGlsl} and
 * {@link loadShader} give. A module of `vkstrap shaders` has exact ones.
 */
export interface ShaderTypes {
  /** What `createSet` takes, by the set's number. */
  readonly sets: { readonly [index: number]: SetResources };
  /** What each block is written from and read as, by its name. */
  readonly blocks: { readonly [name: string]: { write: BlockValues; read: Record<string, unknown> } };
  /** What `push` takes. */
  readonly push: BlockValues;
}

/** The types of several shaders together. With an untyped one among them, or a list of unknown length, any name goes. */
export type CombinedTypes<Shaders> = Shaders extends readonly [
  { readonly types?: infer First extends ShaderTypes },
  ...infer Rest,
]
  ? Rest extends readonly []
    ? First
    : string extends keyof First['blocks'] | keyof CombinedTypes<Rest>['blocks']
      ? ShaderTypes
      : First & CombinedTypes<Rest>
  : ShaderTypes;
