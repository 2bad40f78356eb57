import { attempt, describeValue, invalidArgument, messageOf, VulkanError, type Result } from '../errors/index.js';
import type { HostMemory } from '../vk/base-types.js';
import { bytesOf, isHostMemory } from '../vk/marshal/host-memory.js';
import { fileSystem } from '../vk/require.js';
import { isByteSwapped, spirvProblem } from './problem.js';

function read(path: string | URL): Uint8Array {
  try {
    return fileSystem().readFileSync(path);
  } catch (cause) {
    const hint =
      "A relative path starts at the working folder. For one beside your source, use new URL('shader.spv', import.meta.url).";
    throw new VulkanError('file_unavailable', `cannot read ${describeValue(String(path))}`, {
      reasons: [messageOf(cause)],
      hint,
      cause,
    });
  }
}

/**
 * SPIR-V from a file or from memory, checked and aligned, as `createShaderModule` takes it.
 * @returns The words, or the error `file_unavailable` or `invalid_spirv`.
 * @example
 * ```ts
 * const code = loadSpirv(new URL('blur.spv', import.meta.url)).unwrap();
 * const shaderModule = device.vk.createShaderModule({ code });
 * ```
 */
export function loadSpirv(source: string | URL | HostMemory): Result<Uint32Array> {
  const isPath = typeof source === 'string' || source instanceof URL;
  if (!isPath && !isHostMemory(source)) {
    throw invalidArgument(`loadSpirv: expected a path, a URL or bytes, got ${describeValue(source)}`);
  }
  return attempt('invalid_spirv', () => {
    const bytes = new Uint8Array(isPath ? read(source) : bytesOf(source));
    // SPIR-V may be stored in either byte order.
    if (isByteSwapped(bytes)) Buffer.from(bytes.buffer).swap32();
    const problem = spirvProblem(bytes);
    if (problem === undefined) return new Uint32Array(bytes.buffer);
    const hint =
      'Compile the shader, as with `glslangValidator -V shader.vert -o shader.vert.spv`, and keep the result as binary.';
    const subject = isPath ? String(source) : 'the data';
    throw new VulkanError('invalid_spirv', `${subject} is not SPIR-V: ${problem}`, { hint });
  });
}
