// Compiles again each GLSL file that has SPIR-V beside it. The examples compile the others as they run.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('../examples/shaders', import.meta.url));
for (const output of readdirSync(cwd).filter((file) => file.endsWith('.spv'))) {
  const source = output.slice(0, -'.spv'.length);
  execFileSync('glslangValidator', ['-V', source, '-o', output], { cwd, stdio: 'inherit' });
}
