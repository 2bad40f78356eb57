/** Tells a whole SPIR-V module from other bytes. Drivers do not check. */
import { instructionsOf, WORD_BYTES, wordsOf, type Instruction } from './instructions.js';
import { Op } from './numbers.js';

const MAGIC = 0x07230203;
/** The word of the header that is above every id. */
const BOUND_WORD = 3;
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

/** The operands that name a function or a block, which may be defined later. */
const jumps = new Map<number, readonly number[]>([
  [Op.EntryPoint, [1]],
  [Op.FunctionCall, [2]],
  [Op.Branch, [0]],
  [Op.BranchConditional, [1, 2]],
]);

/** The function or the block that an instruction begins. */
function idBegunBy(instruction: Instruction): number | undefined {
  if (instruction.opcode === Op.Function) return instruction.optional(1);
  return instruction.opcode === Op.Label ? instruction.optional(0) : undefined;
}

/** It asks only what no extension changes, so an opcode that we do not know is never a problem. */
function instructionProblem(words: Uint32Array): string | undefined {
  const bound = words[BOUND_WORD] ?? 0;
  const begun = new Set<number | undefined>();
  const jumpedTo = new Set<number | undefined>();
  let hasMemoryModel = false;
  let hasBody = false;
  let inFunction = false;
  for (const instruction of instructionsOf(words)) {
    const { opcode, at } = instruction;
    const id = idBegunBy(instruction);
    const isMisplaced = opcode === (inFunction ? Op.Function : Op.FunctionEnd);
    const isBeyondBound = id !== undefined && id >= bound;
    if (!instruction.isWhole || isMisplaced || isBeyondBound) {
      return `it is cut off or damaged at byte ${at * WORD_BYTES}`;
    }
    if (id !== undefined) begun.add(id);
    for (const index of jumps.get(opcode) ?? []) jumpedTo.add(instruction.optional(index));
    const isGraphOp = opcode >= FIRST_GRAPH_OP && opcode <= LAST_GRAPH_OP;
    if (opcode === Op.MemoryModel) hasMemoryModel = true;
    if (opcode === Op.Function || isGraphOp) hasBody = true;
    if (opcode === Op.Function) inFunction = true;
    if (opcode === Op.FunctionEnd) inFunction = false;
  }
  if (!hasMemoryModel || !hasBody || inFunction) return 'it is cut off';
  const hasAllCode = [...jumpedTo].every((id) => begun.has(id));
  return hasAllCode ? undefined : 'it is cut off or damaged: code that it calls is missing';
}

/** Why these bytes are not a whole SPIR-V module in this machine's byte order, if they are not. */
export function spirvProblem(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return 'it is empty';
  const words = wordsOf(bytes);
  const hasMagic = words[0] === MAGIC;
  if (!hasMagic && looksLikeText(bytes)) return 'it is text, such as GLSL source';
  if (!hasMagic) return `it does not begin with the magic number 0x0${MAGIC.toString(16)}`;
  if (bytes.length % WORD_BYTES !== 0) return `its ${bytes.length} bytes are not a whole number of words`;
  return instructionProblem(words);
}
