import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileGlsl, loadShader, Shader, vk } from '../../src/index.js';
import { errorOf, folderWith } from './compile/support.js';

test('loadShader tells what the code uses', async () => {
  const source = `#version 450
    layout(location = 2) in vec4 corner;
    layout(set = 1, binding = 3) uniform Camera { mat4 view; };
    layout(binding = 0) uniform sampler2D unused;
    layout(push_constant) uniform Push { float scale; } push;
    layout(constant_id = 5) const float BIAS = 0.5;
    void main() { gl_Position = view * corner * push.scale + BIAS; }`;
  const { code } = (await compileGlsl({ source, stage: 'vert' })).unwrap();
  const shader = loadShader(code).unwrap();
  expect(shader).toBeInstanceOf(Shader);
  expect(shader).toMatchObject({
    code,
    stage: vk.ShaderStageFlags.VERTEX,
    entryPoint: 'main',
    bindings: [{ name: 'Camera', set: 1, binding: 3, descriptorType: vk.DescriptorType.UNIFORM_BUFFER, count: 1 }],
    pushConstants: { name: 'push' },
    inputs: [{ name: 'corner', location: 2 }],
    workgroupSize: undefined,
    specializations: [{ name: 'BIAS', id: 5, default: 0.5 }],
  });
});

test('one of several entry points is chosen by name', () => {
  const path = folderWith({ 'a.glsl': '#version 450\nvoid main() {}' });
  const options = { cwd: path() };
  for (const stage of ['vert', 'frag']) {
    const rename = ['-e', `${stage}Main`, '--source-entrypoint', 'main'];
    execFileSync('glslangValidator', ['-V', '-S', stage, ...rename, 'a.glsl'], options);
  }
  execFileSync('spirv-link', ['--target-env', 'vulkan1.0', 'vert.spv', 'frag.spv', '-o', 'both.spv'], options);
  expect(loadShader(path('both.spv'), 'fragMain').unwrap().stage).toBe(vk.ShaderStageFlags.FRAGMENT);
  expect(errorOf(loadShader(path('both.spv')), 'invalid_spirv').message).toMatch(
    /2 entry points[^]*vertMain[^]*fragMain/,
  );
  const misnamed = loadShader(readFileSync(path('both.spv')), 'main');
  expect(errorOf(misnamed, 'invalid_spirv').message).toContain('no entry point named "main"');
});

test('what is not SPIR-V is refused', () => {
  errorOf(loadShader(new Uint8Array(64)), 'invalid_spirv');
  errorOf(loadShader('nowhere.spv'), 'file_unavailable');
  expect(() => loadShader(7 as never)).toThrow('expected a path, a URL or bytes');
});
