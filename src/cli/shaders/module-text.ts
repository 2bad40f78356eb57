import type { Shader } from '../../pipelines/index.js';
import { literal, typesOf } from './type-text.js';

const WORDS_IN_A_LINE = 8;

function linesOf(code: Uint32Array): string {
  const words = Array.from(code, (word) => `0x${word.toString(16).padStart(8, '0')},`);
  const lines: string[] = [];
  for (let start = 0; start < words.length; start += WORDS_IN_A_LINE) {
    lines.push(`  ${words.slice(start, start + WORDS_IN_A_LINE).join(' ')}`);
  }
  return lines.join('\n');
}

/** It holds no date and no folder, so the same shader gives the same text on every machine. */
export function moduleOf(shader: Shader, fileName: string): string {
  return `// Written by \`vkstrap shaders\` from ${literal(fileName)}. Edit that, and run the command again.
/* eslint-disable */
import { loadShader } from 'vkstrap';
import type * as vkstrap from 'vkstrap';

export type Types = ${typesOf(shader)};

// prettier-ignore
const code = new Uint32Array([
${linesOf(shader.code)}
]);

export default loadShader(code, ${literal(shader.entryPoint)}).unwrap() as vkstrap.Shader<Types>;
`;
}
