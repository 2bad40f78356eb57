/** What the compilers have in common. */
import { VulkanError } from '../../errors/index.js';
import type { GlslStage, Versions } from './targets.js';

/** In order of preference. */
export const compilerNames = ['glslc', 'glslangValidator', '@webgpu/glslang'] as const;

/**
 * A compiler that {@link compileGlsl} can use.
 * @useDeclaredType
 */
export type GlslCompiler = (typeof compilerNames)[number];

export interface Job {
  /** What to call the shader in an error. */
  readonly name: string;
  /** With its includes and defines. */
  readonly text: string;
  readonly stage: GlslStage;
  readonly versions: Versions;
  readonly timeoutMs: number;
}

/** There is no `code` if the compiler refused the text. */
export interface Output {
  readonly code?: Uint8Array;
  readonly log: string;
}

export interface Compiler {
  readonly name: GlslCompiler;
  readonly path: string;
  /** Rejects with `shader_compiler_unavailable` where another compiler might succeed. */
  compile(job: Job): Promise<Output>;
}

export const systemCompilerHint =
  'Install glslc or glslangValidator: the Vulkan SDK has both, and most package managers have glslang (glslang-tools on Debian and Ubuntu).';

export function timedOut(compiler: string, job: Job): VulkanError {
  const summary = `${compiler} did not finish ${job.name} in ${job.timeoutMs} ms, and was stopped`;
  const hint = 'Raise the option timeoutMs, or name another compiler with the option compiler.';
  return new VulkanError('shader_compile_failed', summary, { hint });
}

export function unusable(summary: string): VulkanError {
  return new VulkanError('shader_compiler_unavailable', summary);
}
