/** Tells a whole SPIR-V module from other bytes. Drivers do not check. */

const MAGIC = 0x07230203;
const WORD_BYTES = 4;
const HEADER_WORDS = 5;
const OP_MEMORY_MODEL = 14;
const OP_FUNCTION = 54;
const OP_FUNCTION_END = 56;
/** The opcodes of a data graph, whose module has no functions. */
const FIRST_GRAPH_OP = 4181;
const LAST_GRAPH_OP = 4186;
/** How much of a file is looked at to call it text. */
const TEXT_SAMPLE_BYTES = 200;

function isTextByte(byte: number): boolean {
  const character = String.fromCharCode(byte);
  return character >= ' ' || '\t\n\r'.includes(character);
}

function looksLikeText(bytes: Uint8Array): boolean {
  const [first, second] = bytes;
  const hasUtf16Mark = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  return hasUtf16Mark || bytes.subarray(0, TEXT_SAMPLE_BYTES).every(isTextByte);
}

/** Whether the magic number begins with its high byte, as in a big-endian module. */
export function isByteSwapped(bytes: Uint8Array): boolean {
  return bytes.length % WORD_BYTES === 0 && bytes[0] === MAGIC >>> 24 && bytes[3] === (MAGIC & 0xff);
}

function instructionProblem(view: DataView): string | undefined {
  let hasMemoryModel = false;
  let hasBody = false;
  let inFunction = false;
  let at = HEADER_WORDS * WORD_BYTES;
  while (at < view.byteLength) {
    // An instruction's first word has the opcode in its low half, and the number of words in its high half.
    const opcode = view.getUint16(at, true);
    const size = view.getUint16(at + 2, true) * WORD_BYTES;
    if (size === 0 || at + size > view.byteLength) return `it is cut off or damaged at byte ${at}`;
    const isGraphOp = opcode >= FIRST_GRAPH_OP && opcode <= LAST_GRAPH_OP;
    if (opcode === OP_MEMORY_MODEL) hasMemoryModel = true;
    if (opcode === OP_FUNCTION || isGraphOp) hasBody = true;
    if (opcode === OP_FUNCTION) inFunction = true;
    if (opcode === OP_FUNCTION_END) inFunction = false;
    at += size;
  }
  const isWhole = hasMemoryModel && hasBody && !inFunction;
  return isWhole ? undefined : 'it is cut off';
}

/** Why these bytes are not a whole SPIR-V module in this machine's byte order, if they are not. */
export function spirvProblem(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return 'it is empty';
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const hasMagic = bytes.length >= WORD_BYTES && view.getUint32(0, true) === MAGIC;
  if (!hasMagic && looksLikeText(bytes)) return 'it is text, such as GLSL source';
  if (!hasMagic) return `it does not begin with the magic number 0x0${MAGIC.toString(16)}`;
  if (bytes.length % WORD_BYTES !== 0) return `its ${bytes.length} bytes are not a whole number of words`;
  return instructionProblem(view);
}
