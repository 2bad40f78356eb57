import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { compileGlsl, vk } from '../../../src/index.js';
import { compilerNames } from '../../../src/pipelines/compile/compiler.js';
import { errorOf, folderWith, sized } from './support.js';

function expectValidFor(environment, { code }) {
  const validate = () => execFileSync('spirv-val', ['--target-env', environment, '-'], { input: code });
  expect(validate).not.toThrow();
}

describe.each(compilerNames)('with %s', (compiler) => {
  const compile = (input, options = {}) => compileGlsl(input, { compiler, ...options });
  const widthOf = async (input, options = {}) => (await compile(input, options)).unwrap().workgroupSize[0];

  test.each([
    ['vert', vk.ShaderStageFlags.VERTEX],
    ['frag', vk.ShaderStageFlags.FRAGMENT],
    ['comp', vk.ShaderStageFlags.COMPUTE],
  ])('a %s shader is valid for Vulkan 1.0', async (stage, bit) => {
    const shader = (await compile({ source: '#version 450\nvoid main() {}', stage })).unwrap();
    expect(shader.stage).toBe(bit);
    expectValidFor('vulkan1.0', shader);
  });

  test('subgroup operations raise the default target, and not one that was given', async () => {
    const source =
      '#version 450\n#extension GL_KHR_shader_subgroup_basic : require\nvoid main() { subgroupBarrier(); }';
    expectValidFor('vulkan1.1', (await compile({ source, stage: 'comp' })).unwrap());
    expect(errorOf(await compile({ source, stage: 'comp' }, { target: 'vulkan1.0' })).hint).toContain('target');
  });

  test('bytes in a storage buffer need only the feature for storage buffers', async () => {
    const source = `#version 450
      #extension GL_EXT_shader_8bit_storage : require
      layout(binding = 0) buffer Bytes { uint8_t first; };
      void main() { first = uint8_t(1); }`;
    const shader = (await compile({ source, stage: 'comp' })).unwrap();
    const listing = execFileSync('spirv-dis', ['-'], { input: shader.code, encoding: 'utf8' });
    expect(listing.match(/\w+8BitAccess/g)).toEqual(['StorageBuffer8BitAccess']);
    expectValidFor('vulkan1.0', shader);
  });

  test('a target sets the version of SPIR-V', async () => {
    const result = await compile({ source: sized('#define WIDTH 1'), stage: 'comp' }, { target: 'vulkan1.2' });
    expect(result.unwrap().code[1]).toBe(0x10500);
  });

  test('includes are found beside their file before includeDirs, and see the defines', async () => {
    const path = folderWith({
      'a $(b) é.comp.glsl': sized('#extension GL_GOOGLE_include_directive : require\n#include "dossié\\one.glsl"'),
      'dossié/one.glsl':
        '#include "two.glsl"\n#include <three.glsl>\n#if ON && !defined(OFF)\n#define WIDTH A*B*C\n#endif',
      'dossié/two.glsl': '#define A 2',
      'dossié/three.glsl': '#error',
      'lib/two.glsl': '#error',
      'lib/three.glsl': '#define B 3',
    });
    const options = { includeDirs: [path('lib')], defines: { C: '(2 + 3)', ON: true, OFF: false, TEXT: '$(x); `y`' } };
    expect(await widthOf(pathToFileURL(path('a $(b) é.comp.glsl')), options)).toBe(30);
  });

  test('guards and #pragma once let headers include each other', async () => {
    const path = folderWith({
      'a.comp': sized('#if 0\n#include "once.glsl"\n#endif\n#include "guarded.glsl"\n#include "once.glsl"'),
      'guarded.glsl': '#ifndef G\n#define G\n#include "once.glsl"\nconst int WIDTH = HALF * 2;\n#endif',
      'once.glsl': '#pragma once\n#include "guarded.glsl"\nconst int HALF = 4;',
    });
    expect(await widthOf(path('a.comp'))).toBe(8);
  });

  test('an include in a comment, or in a branch not taken, need not exist', async () => {
    const head = '/*\n#include "no"\n*/ #include "w.glsl" /* a\nb */\n#ifdef NO\n#include "no"\n#endif';
    const path = folderWith({ 'a.comp': `// licence\n${sized(head)}`, 'w.glsl': '#define WIDTH 7' });
    expect(await widthOf(path('a.comp'))).toBe(7);
  });

  test('an error in an include has its file, line and text, and the way there', async () => {
    const path = folderWith({ 'a.comp': sized('#include "b.glsl"'), 'b.glsl': '#line 90\n\nfloat x = missing; // é' });
    const [reason] = errorOf(await compile(path('a.comp'), { defines: { WIDTH: 1 } })).reasons;
    expect(reason.split(/\n */)).toEqual([
      `${path('b.glsl')}:3: 'missing' : undeclared identifier`,
      'float x = missing; // é',
      `included from ${path('a.comp')}:2`,
    ]);
  });

  test.each([
    ['an error after an include', sized('#include "w.glsl"\nfloat x = y;'), /a\.comp:3: 'y'.*\n +float x = y;/],
    ['a missing include', sized('#include "no.glsl"'), /a\.comp:2: cannot find the include "no\.glsl" in /],
    ['a cycle', sized('#include "b.glsl"'), /include cycle: .*a\.comp -> .*b\.glsl -> .*c\.glsl -> .*b\.glsl/],
    ['a missing brace', '#version 450\nvoid main() {\n\n', /a\.comp:2: .*unexpected \$?end/],
    ['a missing main', '#version 450\n', /entry point/],
    ['a missing #version', 'void main() {}', /does not begin with #version/],
  ])('%s is named', async (_, source, message) => {
    const headers = { 'w.glsl': '\n\n#define WIDTH 1\n', 'b.glsl': '#include "c.glsl"', 'c.glsl': '#include "b.glsl"' };
    const path = folderWith({ 'a.comp': source, ...headers });
    expect(errorOf(await compile(path('a.comp'))).message).toMatch(message);
  });

  test.each([
    ['a byte-order mark and CR LF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ])('files with %s compile', async (_, encode) => {
    const path = folderWith({
      'a.comp': encode(sized('#include "é.h"')),
      'é.h': encode('// ÿé\n#define WIDTH \\\n 9'),
    });
    expect(await widthOf(path('a.comp'))).toBe(9);
  });

  test('shaders that are compiled together each get their own code', async () => {
    const widths = [1, 2, 3].map((WIDTH) => widthOf({ source: sized(), stage: 'comp' }, { defines: { WIDTH } }));
    expect(await Promise.all(widths)).toEqual([1, 2, 3]);
  });
});

describe.each(['glslc', 'glslangValidator'] as const)('with %s', (compiler) => {
  test.each([
    ['tesc', 'layout(vertices = 3) out;'],
    ['tese', 'layout(triangles) in;'],
    ['geom', 'layout(points) in; layout(points, max_vertices = 1) out;'],
  ] as const)('a %s shader is valid for Vulkan 1.0', async (stage, head) => {
    const source = `#version 450\n${head}\nvoid main() {}`;
    expectValidFor('vulkan1.0', (await compileGlsl({ source, stage }, { compiler })).unwrap());
  });

  test.each([
    ['mesh', 'GL_EXT_mesh_shader', 'layout(triangles, max_vertices = 3, max_primitives = 1) out;'],
    ['rgen', 'GL_EXT_ray_tracing', ''],
  ] as const)('a %s shader needs no more than its extension does', async (stage, extension, head) => {
    const source = `#version 460\n#extension ${extension} : require\n${head}\nvoid main() {}`;
    expectValidFor('vulkan1.1spv1.4', (await compileGlsl({ source, stage }, { compiler })).unwrap());
  });
});

test('a shader is made again from its files, and a failure tells which to watch', async () => {
  const path = folderWith({ 'a.comp': sized('#include "b.glsl"'), 'b.glsl': '#define WIDTH 1' });
  const { origin } = (await compileGlsl(path('a.comp'))).unwrap();
  expect(origin.files).toEqual([path('a.comp'), path('b.glsl')]);
  writeFileSync(path('b.glsl'), '#include "new.glsl"');
  expect(await origin.reload()).toMatchObject({ result: { ok: false }, files: [...origin.files, path('new.glsl')] });
  writeFileSync(path('new.glsl'), '#define WIDTH 2');
  expect((await origin.reload()).result.unwrap().workgroupSize).toEqual([2, 1, 1]);
});

test('a file that is absent or binary is a failed Result', async () => {
  const path = folderWith({ 'binary.comp': Buffer.from([3, 2, 0x23, 7, 0, 0, 1, 0]) });
  expect(errorOf(await compileGlsl(path('no.comp')), 'file_unavailable').message).toContain(path('no.comp'));
  expect(errorOf(await compileGlsl(path('binary.comp'))).hint).toContain('loadShader');
});

test.each([
  ['a.glsl', {}, /does not tell the stage/],
  [sized(), {}, /looks like GLSL/],
  [{ source: sized(), stage: 'compute' }, {}, /nearest: comp/],
  ['a.comp', { define: {} }, /nearest: defines/],
  ['a.comp', { defines: { 'A B': 1 } }, /a name of letters/],
  ['a.comp', { defines: { A: '1\n#error' } }, /one line/],
  ['a.comp', { includeDirs: 'lib' }, /an array/],
])('the arguments %j and %j are refused', async (input, options, message) => {
  await expect(compileGlsl(input as never, options as never)).rejects.toThrow(message);
});
