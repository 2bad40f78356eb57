import { err, VulkanError, type Result } from '../../errors/index.js';
import { loadSpirv } from '../../spirv/load.js';
import { shaderOf, type Shader, type ShaderOrigin } from '../shader.js';
import { runCompiler } from './choose.js';
import { systemCompilerHint, type GlslCompiler } from './compiler.js';
import { reasonsOf } from './diagnostics.js';
import { Expansion, type Line } from './expand.js';
import { orderOf, type CompileOptions, type GlslSource, type Order } from './options.js';
import { withoutComments } from './source-text.js';
import { lowestVersions, targets, versionsAskedFor } from './targets.js';

function hintFor(log: string, compiler: GlslCompiler): string | undefined {
  if (versionsAskedFor(log)) return 'Raise the option target, or leave it out.';
  const isTooOld = compiler === '@webgpu/glslang' && log.includes('extension not supported');
  return isTooOld ? `${compiler} knows no extension from after early 2020. ${systemCompilerHint}` : undefined;
}

/**
 * In SPIR-V 1.0 a `buffer` is a kind of uniform, so bytes in it would need uniformAndStorageBuffer8BitAccess, which fewer
 * devices have than storageBuffer8BitAccess. The pragma gives it the class that VK_KHR_8bit_storage depends on anyway.
 */
function textOf(lines: readonly Line[]): string {
  const text = lines.map(({ code }) => `${code}\n`).join('');
  const hasBytes = /\b(?:u?int8_t|[iu]8vec[234])\b/.test(withoutComments(text));
  return hasBytes ? `${text}#pragma use_storage_buffer\n` : text;
}

async function spirvOf(order: Order, lines: readonly Line[]): Promise<Uint8Array> {
  const { name, stage, target, compiler, timeoutMs } = order;
  const text = textOf(lines);
  let versions = target ? targets[target] : lowestVersions(stage);
  for (;;) {
    const { code, log, by } = await runCompiler({ name, text, stage, versions, timeoutMs }, compiler);
    if (code) return code;
    const asked = target ? undefined : versionsAskedFor(log);
    if (!asked || asked.spirv <= versions.spirv) {
      const details = { reasons: reasonsOf(log, lines), hint: hintFor(log, by.name) };
      throw new VulkanError('shader_compile_failed', `${by.name} cannot compile ${name}`, details);
    }
    versions = asked;
  }
}

async function fulfil(order: Order): ReturnType<ShaderOrigin['reload']> {
  const { name, source, includeDirs, defines } = order;
  const expansion = new Expansion(includeDirs, defines);
  try {
    expansion.addShader(typeof source === 'string' ? expansion.read(source) : source);
    const bytes = await spirvOf(order, expansion.lines);
    const files = [...expansion.files];
    const origin = { name, files, reload: fulfil.bind(undefined, order) };
    return { result: loadSpirv(bytes).andThen((code) => shaderOf(code, undefined, origin)), files };
  } catch (error) {
    if (!(error instanceof VulkanError)) throw error;
    return { result: err(error), files: [...expansion.files] };
  }
}

/**
 * Compiles GLSL, from a file whose extension is its stage or from text, with glslc, glslangValidator or
 * `@webgpu/glslang`. It fails with `shader_compile_failed`, `shader_compiler_unavailable` or `file_unavailable`.
 * @throws It rejects with `invalid_argument` if an option is unknown or wrong.
 * @example
 * const fragment = (await compileGlsl(new URL('mesh.frag', import.meta.url), { defines: { LIGHTS: 4 } })).unwrap();
 */
export async function compileGlsl(
  input: string | URL | GlslSource,
  options: CompileOptions = {},
): Promise<Result<Shader>> {
  const { result } = await fulfil(orderOf(input, options));
  return result;
}
