import { attempt, describeValue, invalidArgument, messageOf, VulkanError, type Result } from '../errors/index.js';
import type { HostMemory } from '../vk/base-types.js';
import { bytesOf, isHostMemory } from '../vk/marshal/host-memory.js';
import { fileSystem } from '../vk/require.js';

const MAGIC = 0x07230203;
const HEADER_WORDS = 5;
const OP_MEMORY_MODEL = 14;
const OP_FUNCTION = 54;
const OP_FUNCTION_END = 56;

function looksLikeText(bytes: Uint8Array): boolean {
  const marked = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);
  return marked || bytes.subarray(0, 200).every((byte) => byte >= 0x20 || [9, 10, 13].includes(byte));
}

/** Why these bytes are not a whole SPIR-V module in this machine's byte order, if they are not. Drivers do not check. */
export function spirvProblem(bytes: Uint8Array): string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length === 0) return 'it is empty';
  if (bytes.length < 4 || view.getUint32(0, true) !== MAGIC) {
    return looksLikeText(bytes)
      ? 'it is text, such as GLSL source'
      : `it does not begin with the magic number 0x0${MAGIC.toString(16)}`;
  }
  if (bytes.length % 4 !== 0) return `its ${bytes.length} bytes are not a whole number of words`;
  const seen = new Set<number>();
  let inFunction = false;
  for (let at = HEADER_WORDS * 4, size; at < bytes.length; at += size) {
    size = view.getUint16(at + 2, true) * 4;
    if (size === 0 || at + size > bytes.length) return `it is cut off or damaged at byte ${at}`;
    const opcode = view.getUint16(at, true);
    seen.add(opcode);
    if (opcode === OP_FUNCTION || opcode === OP_FUNCTION_END) inFunction = opcode === OP_FUNCTION;
  }
  // A module for a data graph has no functions, but its own opcodes are all far above the core's.
  const hasBody = seen.has(OP_FUNCTION) || [...seen].some((opcode) => opcode >= 4181 && opcode <= 4186);
  return seen.has(OP_MEMORY_MODEL) && hasBody && !inFunction ? undefined : 'it is cut off';
}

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

/** SPIR-V from a file or from memory, checked and aligned, as `createShaderModule` takes it. */
export function loadSpirv(source: string | URL | HostMemory): Result<Uint32Array> {
  const isPath = typeof source === 'string' || source instanceof URL;
  if (!isPath && !isHostMemory(source)) {
    throw invalidArgument(`loadSpirv: expected a path, a URL or bytes, got ${describeValue(source)}`);
  }
  return attempt('invalid_spirv', () => {
    const bytes = new Uint8Array(isPath ? read(source) : bytesOf(source));
    // SPIR-V may be stored in either byte order.
    if (bytes.length % 4 === 0 && bytes[0] === 0x07 && bytes[3] === 0x03) Buffer.from(bytes.buffer).swap32();
    const problem = spirvProblem(bytes);
    if (problem === undefined) return new Uint32Array(bytes.buffer);
    const hint =
      'Compile the shader, as with `glslangValidator -V shader.vert -o shader.vert.spv`, and keep the result as binary.';
    throw new VulkanError('invalid_spirv', `${isPath ? String(source) : 'the data'} is not SPIR-V: ${problem}`, {
      hint,
    });
  });
}
