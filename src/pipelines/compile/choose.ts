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
import { findWasmCompiler, wasmLimit } from './wasm-compiler.js';

const npmHint = 'Run: npm install @webgpu/glslang';

function find(name: GlslCompiler): Compiler | undefined {
  return name === '@webgpu/glslang' ? findWasmCompiler() : findSystemCompiler(name);
}

function absence(name: GlslCompiler): string {
  return name === '@webgpu/glslang' ? `${name} is not installed` : `${name} is not on the PATH or in VULKAN_SDK`;
}

/** With `only`, no other is tried. */
export async function runCompiler(job: Job, only?: GlslCompiler): Promise<Output & { by: Compiler }> {
  const reasons: string[] = [];
  let hint = systemCompilerHint;
  for (const name of only ? [only] : compilerNames) {
    const compiler = find(name);
    if (!compiler) {
      reasons.push(absence(name));
      const npmMendsIt = name === '@webgpu/glslang' && !wasmLimit(job);
      if (npmMendsIt) hint = npmHint;
      continue;
    }
    try {
      return { ...(await compiler.compile(job)), by: compiler };
    } catch (error) {
      if (!(error instanceof VulkanError) || error.code !== 'shader_compiler_unavailable') throw error;
      reasons.push(error.summary);
    }
  }
  throw new VulkanError('shader_compiler_unavailable', 'no GLSL compiler can be used', { reasons, hint });
}
