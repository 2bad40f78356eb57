import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { compileGlsl } from '../../../src/index.js';
import { candidatePaths } from '../../../src/pipelines/compile/system-compiler.js';
import { root } from '../../support/drivers.js';
import { noDisplay, run } from '../../support/processes.js';
import { errorOf, folderWith, sized } from './support.js';

const good = { source: sized('#define WIDTH 1'), stage: 'comp' } as const;
const bad = { source: sized(), stage: 'comp' } as const;

function useOnly(folder, sdk = '') {
  vi.stubEnv('PATH', folder);
  vi.stubEnv('VULKAN_SDK', sdk);
}

afterEach(() => vi.unstubAllEnvs());

test('glslc comes first, then a compiler in VULKAN_SDK, then the package', async () => {
  const chosen = async () => errorOf(await compileGlsl(bad)).summary.split(' ')[0];
  expect(await chosen()).toBe('glslc');
  const sdk = folderWith({ 'bin/other': '' });
  symlinkSync('/usr/bin/glslangValidator', sdk('bin/glslang'));
  useOnly('', sdk());
  expect(await chosen()).toBe('glslangValidator');
  useOnly('');
  expect(await chosen()).toBe('@webgpu/glslang');
});

test('on Windows the SDK has Bin and .exe, and the working folder is not searched', () => {
  const env = { PATH: '.;"C:\\My Tools";', VULKAN_SDK: 'C:\\SDK' };
  expect(candidatePaths('glslc', env, 'win32')).toEqual(['C:\\My Tools\\glslc.exe', 'C:\\SDK\\Bin\\glslc.exe']);
});

test('a compiler that cannot start is passed over, or explained if it was asked for', async () => {
  useOnly(folderWith({ glslc: '#!/bin/sh\necho no libshaderc >&2\nexit 127' })());
  expect((await compileGlsl(good)).ok).toBe(true);
  const error = errorOf(await compileGlsl(good, { compiler: 'glslc' }), 'shader_compiler_unavailable');
  expect(error.message).toContain('no libshaderc');
});

test('a hung compiler is stopped, and leaves no files', async () => {
  const temporary = folderWith({})();
  useOnly(folderWith({ glslc: '#!/bin/sh\nexec /bin/sleep 600' })());
  vi.stubEnv('TMPDIR', temporary);
  expect(errorOf(await compileGlsl(good, { timeoutMs: 50 })).message).toMatch(/glslc did not finish .* in 50 ms/);
  expect(readdirSync(temporary)).toEqual([]);
});

test('a hung worker is stopped, and the next shader gets a new one', async () => {
  const doublings = Array.from({ length: 40 }, (_, level) => `#define M${level + 1} (M${level} + M${level})`);
  const source = sized(`#define M0 0\n${doublings.join('\n')}\n#if M40\n#endif`);
  const compiler = '@webgpu/glslang';
  const hung = compileGlsl({ source, stage: 'comp' }, { compiler, timeoutMs: 200 });
  const next = compileGlsl(good, { compiler });
  expect(errorOf(await hung).message).toContain('did not finish');
  expect((await next).ok).toBe(true);
});

test('a stage that the package lacks asks for a compiler of the system', async () => {
  useOnly('');
  const error = errorOf(await compileGlsl({ ...good, stage: 'geom' }), 'shader_compiler_unavailable');
  expect(error.hint).toContain('Install glslc or glslangValidator');
});

describe('the built package, with no compiler on the PATH', () => {
  const program = `import { compileGlsl } from 'vkstrap';
    const result = await compileGlsl(${JSON.stringify(good)});
    console.log(result.ok ? 'compiled' : result.error.hint);`;

  test.each([
    [[], 'Run: npm install @webgpu/glslang\n', /warn +compiler[^]*To mend: Run: npm install @webgpu\/glslang/],
    [['@webgpu'], 'compiled\n', /ok +compiler +@webgpu\/glslang/],
  ])('and the packages %j, tells a program and doctor the same', async (packages, stdout, line) => {
    const path = folderWith({ 'main.mjs': program, 'node_modules/.keep': '' });
    for (const part of ['dist', 'package.json']) cpSync(join(root, part), path(part), { recursive: true });
    for (const name of ['koffi', 'fast-png', ...packages]) {
      symlinkSync(join(root, 'node_modules', name), path(`node_modules/${name}`));
    }
    const env = { ...noDisplay, PATH: '', VULKAN_SDK: '', NODE_PATH: '', VKSTRAP_VULKAN_LIBRARY: path('none.so') };
    expect(await run(process.execPath, [path('main.mjs')], { env })).toMatchObject({ status: 0, stdout, stderr: '' });
    expect((await run(process.execPath, [path('dist/cli.js'), 'doctor'], { env })).stdout).toMatch(line);
  });
});
