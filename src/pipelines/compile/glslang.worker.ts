/** Runs `@webgpu/glslang`, which adds handlers for uncaught errors to whichever thread loads it. */
import { createRequire } from 'node:module';
import { runWorker } from '../../vk/workers/run.js';
import type { Output } from './compiler.js';

export interface Request {
  readonly text: string;
  /** glslang's number for it. */
  readonly stage: number;
  /** As in the header of a SPIR-V module. */
  readonly version: number;
}

/** The package's C functions. Its own wrapper copies the text to the stack, which a long one would overflow. */
interface Glslang {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
  _malloc(size: number): number;
  _free(address: number): void;
  _convert_glsl_to_spirv(text: number, stage: number, debug: 0, version: number, code: number, words: number): number;
  _destroy_output_buffer(buffer: number): void;
}

type Load = (hooks: { print(line: string): void; printErr(line: string): void }) => Glslang;

const WORD = 4;

function compile(glslang: Glslang, { text, stage, version }: Request): Uint8Array | undefined {
  const bytes = Buffer.from(`${text}\0`);
  const codeAt = glslang._malloc(2 * WORD + bytes.length);
  const wordsAt = codeAt + WORD;
  const textAt = wordsAt + WORD;
  glslang.HEAPU8.set(bytes, textAt);
  const buffer = glslang._convert_glsl_to_spirv(textAt, stage, 0, version, codeAt, wordsAt);
  const start = glslang.HEAPU32[codeAt / WORD]!;
  const size = glslang.HEAPU32[wordsAt / WORD]! * WORD;
  glslang._free(codeAt);
  if (buffer === 0) return undefined;
  const code = glslang.HEAPU8.slice(start, start + size);
  glslang._destroy_output_buffer(buffer);
  return code;
}

runWorker<string>((path, port) => {
  const printed: string[] = [];
  const print = (line: string) => printed.push(line);
  let glslang: Glslang | undefined;
  port.on('message', (request: Request) => {
    // Loaded here, so that a failure is an error of the thread, which the waiting request hears of.
    glslang ??= (createRequire(path)(path) as Load)({ print, printErr: print });
    const code = compile(glslang, request);
    const log = printed.splice(0).join('\n');
    port.postMessage((code ? { code, log } : { log }) satisfies Output);
  });
});
