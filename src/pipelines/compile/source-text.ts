/** GLSL as editors save it. */
import { messageOf, VulkanError } from '../../errors/index.js';
import { fileSystem } from '../../vk/require.js';

/** GLSL's own characters are ASCII, so UTF-16 without a mark shows by the zero half of the first one. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    // An old code page. Whichever it is, its letters can only be in comments and strings, so the code is the same.
    return Buffer.from(bytes).toString('latin1');
  }
}

/** Without a byte-order mark or the end-of-file mark of DOS, and with one kind of line break. */
export function normalized(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, '');
  const whole = unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked;
  return whole.replace(/\r*\n|\r/g, '\n');
}

export function readSource(path: string): string {
  let bytes: Uint8Array;
  try {
    bytes = fileSystem().readFileSync(path);
  } catch (cause) {
    const hint =
      "A relative path starts at the working folder. For one beside your source, use new URL('shader.vert', import.meta.url).";
    throw new VulkanError('file_unavailable', `cannot read ${path}`, { reasons: [messageOf(cause)], hint, cause });
  }
  const text = normalized(decode(bytes));
  if (!text.includes('\0')) return text;
  const hint = 'Save GLSL as UTF-8 or UTF-16. For SPIR-V, use loadShader.';
  throw new VulkanError('shader_compile_failed', `${path} is not text`, { hint });
}

/** A string is matched too, as it may hold what looks like a comment. A backslash continues a `//` comment. */
const stringOrComment = /"[^"\n]*"|\/\/(?:\\\n|[^\n])*|\/\*[^]*?(?:\*\/|$)/g;

/** Comments become spaces, so that all else keeps its line and column. */
export function withoutComments(text: string): string {
  return text.replace(stringOrComment, (match) => (match.startsWith('"') ? match : match.replace(/[^\n]/g, ' ')));
}
