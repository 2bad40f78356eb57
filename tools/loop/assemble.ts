/** Turns the assembly of the batching loop into the text of bytes.ts, with GNU binutils. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../../src/vk/batch/loop', import.meta.url));
export const bytesFile = join(folder, 'bytes.ts');

/** The prefix of each platform's binutils. Only the bytes are kept, so Windows needs none of its own. */
const binutils = {
  'linux-x64': 'x86_64-linux-gnu',
  'win32-x64': 'x86_64-linux-gnu',
  'linux-arm64': 'aarch64-linux-gnu',
};

function assemble(platform: string, prefix: string): Buffer {
  const scratch = mkdtempSync(join(tmpdir(), 'vkstrap-loop-'));
  const object = join(scratch, 'loop.o');
  const code = join(scratch, 'loop.bin');
  try {
    execFileSync(`${prefix}-as`, ['--fatal-warnings', '-o', object, join(folder, `${platform}.s`)]);
    execFileSync(`${prefix}-objcopy`, ['--output-target=binary', '--only-section=.text', object, code]);
    return readFileSync(code);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function entry([platform, prefix]: [string, string]): string {
  const hex = assemble(platform, prefix).toString('hex');
  const lines = hex.match(/.{1,64}/g)!;
  return `  '${platform}': \`\n    ${lines.join('\n    ')}\`,`;
}

export function bytesSource(): string {
  return [
    '// Made by `npm run loop` from the .s files in this folder. Do not edit.',
    '',
    '/** In hexadecimal, by `process.platform` and `process.arch`. */',
    'export const machineCode: Readonly<Record<string, string>> = {',
    ...Object.entries(binutils).map(entry),
    '};',
    '',
  ].join('\n');
}
