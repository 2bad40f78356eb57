import { fileURLToPath } from 'node:url';
import { resolve } from 'node:path';
import { expectText } from '../errors/arguments.js';
import { describeValue, err, invalidArgument, ok, VulkanError, type Result } from '../errors/index.js';
import { loadSpirv } from '../spirv/load.js';
import { reflect } from '../spirv/reflect.js';
import type { EntryPoint, Reflection } from '../spirv/types.js';
import type { HostMemory } from '../vk/base-types.js';
import { isHostMemory } from '../vk/marshal/host-memory.js';
import type { ShaderBinding, ShaderInput, ShaderPushConstants, ShaderSpecialization } from './shader-parts.js';
import type { ShaderTypes } from './shader-types.js';

/** Where a shader came from, so that a pipeline can follow its files. */
export interface ShaderOrigin {
  /** What to call it in an error: its path, or words such as "the inline comp shader". */
  readonly name: string;
  /** Absolute paths of the file and its includes, and of each place where an include was sought in vain. */
  readonly files: readonly string[];
  /** Makes the shader again from the files as they are now. A failure has `files` too, as an edit may add an include. */
  reload(): Promise<{ result: Result<Shader>; files: readonly string[] }>;
}

/** One entry point of a SPIR-V module, from {@link compileGlsl} or {@link loadShader}. It belongs to no device. */
export class Shader<Types extends ShaderTypes = ShaderTypes> {
  /** For the type checker alone: it has no value. */
  declare readonly types?: Types;
  /** The SPIR-V, as `createShaderModule` takes it. */
  readonly code: Uint32Array;
  /** One bit of `vk.ShaderStageFlags`. */
  readonly stage: number;
  /** The name of the function that runs. */
  readonly entryPoint: string;
  /** The descriptors that the code uses, in order of set and binding. */
  readonly bindings: readonly ShaderBinding[];
  /** The block of push constants, if the code uses one. */
  readonly pushConstants: ShaderPushConstants | undefined;
  /** The inputs that are not built in. Those of a vertex shader are its attributes. */
  readonly inputs: readonly ShaderInput[];
  /** Of a compute, task or mesh shader, with specialisation constants at their defaults. */
  readonly workgroupSize: readonly [number, number, number] | undefined;
  /** The specialisation constants. */
  readonly specializations: readonly ShaderSpecialization[];
  /** @internal The whole module, with the bindings that are declared and not used. */
  readonly reflection: Reflection;
  /** @internal */
  readonly entry: EntryPoint;
  /** @internal */
  readonly origin: ShaderOrigin;

  /** @internal */
  constructor(code: Uint32Array, reflection: Reflection, entry: EntryPoint, origin: ShaderOrigin) {
    this.code = code;
    this.stage = entry.stage;
    this.entryPoint = entry.name;
    this.bindings = entry.bindings;
    this.pushConstants = entry.pushConstants;
    this.inputs = entry.inputs;
    this.workgroupSize = entry.workgroupSize;
    this.specializations = reflection.specializations;
    this.reflection = reflection;
    this.entry = entry;
    this.origin = origin;
  }
}

function chooseEntry({ entryPoints }: Reflection, wanted: string | undefined, subject: string): Result<EntryPoint> {
  const matches = entryPoints.filter(({ name }) => wanted === undefined || name === wanted);
  if (matches.length === 1) return ok(matches[0]!);
  const amount = matches.length === 0 ? 'no entry point' : `${matches.length} entry points`;
  const named = wanted === undefined ? '' : ` named ${describeValue(wanted)}`;
  const reasons = entryPoints.map(({ name }) => `it has ${describeValue(name)}`);
  const hint = 'Give each entry point its own name, and pass one as the second argument of loadShader.';
  return err(new VulkanError('invalid_spirv', `${subject} has ${amount}${named}`, { reasons, hint }));
}

export function shaderOf(code: Uint32Array, entryPoint: string | undefined, origin: ShaderOrigin): Result<Shader> {
  return reflect(code).andThen((reflection) => {
    const chosen = chooseEntry(reflection, entryPoint, origin.name);
    return chosen.map((entry) => new Shader(code, reflection, entry, origin));
  });
}

/** A later change of the working folder must not change which file is meant. */
export function absolutePath(path: string | URL, what: string): string {
  if (typeof path === 'string') return resolve(expectText(path, what));
  if (!(path instanceof URL)) throw invalidArgument(`${what}: expected a path or a URL, got ${describeValue(path)}`);
  if (path.protocol !== 'file:') {
    throw invalidArgument(`${what}: expected a file: URL, got ${describeValue(path.href)}`);
  }
  return fileURLToPath(path);
}

/**
 * A shader from any compiler's SPIR-V, in a file or in memory. Name the `entryPoint` if the module has several.
 * It fails with `file_unavailable` or `invalid_spirv`.
 * @example
 * const vertex = loadShader(new URL('mesh.spv', import.meta.url), 'vertexMain').unwrap();
 */
export function loadShader(source: string | URL | HostMemory, entryPoint?: string): Result<Shader> {
  if (entryPoint !== undefined) expectText(entryPoint, 'loadShader: entryPoint');
  const isPath = typeof source === 'string' || source instanceof URL;
  if (!isPath && !isHostMemory(source)) {
    throw invalidArgument(`loadShader: expected a path, a URL or bytes, got ${describeValue(source)}`);
  }
  const path = isPath ? absolutePath(source, 'loadShader') : undefined;
  const files = path === undefined ? [] : [path];
  return loadSpirv(path ?? source).andThen((code) => {
    const reload = () => Promise.resolve({ result: loadShader(path ?? code, entryPoint), files });
    return shaderOf(code, entryPoint, { name: path ?? 'the SPIR-V', files, reload });
  });
}
