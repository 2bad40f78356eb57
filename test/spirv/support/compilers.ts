import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fetchTool } from '../../../tools/fetch-tool.js';
import { scratch } from '../../support/scratch.js';

const pathOf = (name: string) => fileURLToPath(new URL(`../shaders/${name}`, import.meta.url));

function outputOf(command: string, args: string[], input?: string) {
  const output = join(scratch(), 'out.spv');
  execFileSync(command, [...args, '-o', output], { input, encoding: 'utf8' });
  return new Uint8Array(readFileSync(output));
}

export function glslang(name: string, target = 'vulkan1.2', ...flags: string[]) {
  return outputOf('glslangValidator', ['-V', '--target-env', target, ...flags, pathOf(name)]);
}

export function assemble(text: string) {
  return outputOf('spirv-as', ['--preserve-numeric-ids', '-'], text);
}

/** In a process of its own, so that the test runner does not transform a compiler. */
function compileWith(compiler: string, name: string, statements: string) {
  const script = `
    const compiler = await import(process.argv[1]);
    const source = (await import('node:fs')).readFileSync(process.argv[2], 'utf8');
    ${statements}
    process.stdout.write(new Uint8Array(code.buffer, code.byteOffset, code.byteLength));`;
  const args = ['--input-type=module', '-e', script, pathToFileURL(compiler).href, pathOf(name)];
  return new Uint8Array(execFileSync(process.execPath, args));
}

export function naga(name: string) {
  const statements = `const code = compiler.translate({ from: 'wgsl', to: 'spirv', source });`;
  return compileWith(join(fetchTool('naga'), 'dist/node.js'), name, statements);
}

export function slang(name: string) {
  const statements = `
    const slang = await compiler.default();
    const target = slang.getCompileTargets().find(({ name }) => name === 'SPIRV');
    const session = slang.createGlobalSession().createSession(target.value);
    const module = session.loadModuleFromSource(source, 'shader', '/shader.slang');
    if (!module) throw new Error(slang.getLastError().message);
    const entries = Array.from({ length: module.getDefinedEntryPointCount() }, (_, i) => module.getDefinedEntryPoint(i));
    const code = session.createCompositeComponentType([module, ...entries]).link().getTargetCodeBlob(0);`;
  return compileWith(join(fetchTool('slang'), 'src/slang-2025.15-wasm/slang-wasm.js'), name, statements);
}
