/** Finds the compilers, and gives a job to the first that can run it. */
import { VulkanError } from '../../errors/index.js';
import {
  compilerNames,
  systemCompilerHint,
  type Compiler,
  type GlslCompiler,
  type Job,
  type Output,
} from './compiler.js';
import { findSystemCompiler } from './system-compiler.js';
import { isCoreStage } from './targets.js';
import { findWasmCompiler } from './wasm-compiler.js';

const npmHint = 'Run: npm install @webgpu/glslang';

function find(name: GlslCompiler): Compiler | undefined {
  return name === '@webgpu/glslang' ? findWasmCompiler() : findSystemCompiler(name);
}

function absence(name: GlslCompiler): string {
  return name === '@webgpu/glslang' ? `${name} is not installed` : `${name} is not on the PATH or in VULKAN_SDK`;
}

function noCompiler(reasons: string[], hint: string): VulkanError {
  return new VulkanError('shader_compiler_unavailable', 'no GLSL compiler can be used', { reasons, hint });
}

/** Those that are installed, best first. It throws if there is none. */
export function installedCompilers(): Compiler[] {
  const compilers = compilerNames.map(find).filter((compiler) => compiler !== undefined);
  if (compilers.length === 0) throw noCompiler(compilerNames.map(absence), npmHint);
  return compilers;
}

export async function runCompiler(job: Job, only: GlslCompiler | undefined): Promise<Output & { by: GlslCompiler }> {
  const reasons: string[] = [];
  let hint = systemCompilerHint;
  for (const name of only ? [only] : compilerNames) {
    const compiler = find(name);
    if (!compiler) {
      reasons.push(absence(name));
      const npmMendsIt = name === '@webgpu/glslang' && isCoreStage(job.stage) && job.versions.spirv !== '1.6';
      if (npmMendsIt) hint = npmHint;
      continue;
    }
    try {
      return { ...(await compiler.compile(job)), by: name };
    } catch (error) {
      if (!(error instanceof VulkanError) || error.code !== 'shader_compiler_unavailable') throw error;
      reasons.push(error.summary);
    }
  }
  throw noCompiler(reasons, hint);
}
