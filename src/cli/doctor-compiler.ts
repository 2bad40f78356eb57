import { err, ok, VulkanError, type Result } from '../errors/index.js';
import { runCompiler } from '../pipelines/compile/choose.js';
import type { Job } from '../pipelines/compile/compiler.js';
import { lowestVersions } from '../pipelines/compile/targets.js';

const job: Job = {
  name: 'an empty shader',
  text: '#version 450\nvoid main() {}\n',
  stage: 'comp',
  versions: lowestVersions('comp'),
  timeoutMs: 20_000,
};

/** Compiles a shader, and says which compiler did. */
export async function tryCompiling(): Promise<Result<string>> {
  try {
    const { code, log, by } = await runCompiler(job);
    if (code) return ok(`${by.name} (${by.path})`);
    return err(new VulkanError('shader_compile_failed', `${by.path} cannot compile ${job.name}`, { reasons: [log] }));
  } catch (error) {
    if (error instanceof VulkanError) return err(error);
    throw error;
  }
}
