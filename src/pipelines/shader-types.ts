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

/** The types of several shaders together. A list of unknown length could hold any of them, so it allows anything. */
export type CombinedTypes<Shaders> = Shaders extends readonly [
  { readonly types?: infer First extends ShaderTypes },
  ...infer Rest,
]
  ? Rest extends readonly []
    ? First
    : First & CombinedTypes<Rest>
  : ShaderTypes;
