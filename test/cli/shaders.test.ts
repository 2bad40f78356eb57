import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileGlsl } from 'vkstrap';
import { driverEnv, root } from '../support/drivers.js';
import { typeCheck } from '../support/packed.js';
import { cli, run, scratch } from '../support/processes.js';

const sources = {
  'glsl/common/item.glsl': 'struct Item { vec3 place; uint count; };',
  'glsl/fill.comp': `#version 450
    #include <item.glsl>
    layout(set = 0, binding = 0) buffer Items { float total; Item list[]; } items;
    layout(push_constant) uniform Push { uint base; } push;
    void main() { items.list[0].count = push.base * FACTOR; }`,
  'glsl/mesh.vert': `#version 450
    layout(set = 0, binding = 0) uniform Camera { mat4 view; vec4 planes[2]; } camera;
    layout(push_constant) uniform Push { vec4 place; } push;
    void main() { gl_Position = camera.view * push.place; }`,
  'glsl/mesh.frag': `#version 450
    layout(set = 0, binding = 1) uniform sampler2D albedo;
    layout(set = 0, binding = 2) uniform sampler2D unused;
    layout(set = 1, binding = 0) uniform sampler2D decals[2];
    layout(push_constant) uniform Push { layout(offset = 16) float time; } push;
    layout(location = 0) out vec4 color;
    void main() { color = texture(albedo, vec2(push.time)) + texture(decals[1], vec2(0)); }`,
};
const EMPTY = '#version 450\nvoid main() {}\n';

function projectWith(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries({ ...files, 'package.json': '{ "type": "module" }' })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/vkstrap'));
  return folder;
}

function shaders(cwd, ...args) {
  return run(process.execPath, [cli, 'shaders', ...args], { cwd });
}

/** Runs TypeScript files of a project, the last as the program, where no compiler is on the path. */
function runWithoutCompiler(folder, ...names) {
  const built = names.map((name) => join(folder, name.replace(/\.ts$/, '.js')));
  for (const [index, name] of names.entries()) {
    const { code } = transformSync(readFileSync(join(folder, name), 'utf8'), { loader: 'ts', target: 'node20' });
    writeFileSync(built[index], code);
  }
  const env = { ...driverEnv('lavapipe'), PATH: '', VULKAN_SDK: undefined };
  return run(process.execPath, [built.at(-1)], { cwd: folder, env });
}

const app = `
  import * as vkstrap from 'vkstrap';
  import fill from './out/fill.comp.js';
  using instance = new vkstrap.InstanceBuilder().setHeadless().enableValidationLayers().useDefaultDebugMessenger().build().unwrap();
  using device = new vkstrap.DeviceBuilder(new vkstrap.PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
  using allocator = new vkstrap.AllocatorBuilder(device).build().unwrap();
  using pipeline = new vkstrap.ComputePipelineBuilder(device).setShader(fill).build().unwrap();
  const block = pipeline.block('items');
  using items = allocator.createBuffer({ size: block.sizeFor(1), usage: vkstrap.vk.BufferUsageFlags.STORAGE_BUFFER }).unwrap();
  using set = pipeline.createSet(0, { items });
  await vkstrap.submitAndWait(device, device.queues[0]!, (commands) => {
    pipeline.bind(commands, [set]);
    pipeline.push(commands, { base: 6 });
    pipeline.dispatchInvocations(commands, 1);
  });
  const count: number = block.read(await items.read()).list[0]!.count;
  console.log(count);`;

/** The compiler also complains of a an expected error above a line that is right. */
const uses = `
  import { GraphicsPipelineBuilder, type AllocatedBuffer, type Device, type ImageResource, type Pipeline, type Shader, type vk } from 'vkstrap';
  import vertex, { type Types as VertexTypes } from './out/mesh.vert.js';
  import fragment, { type Types as FragmentTypes } from './out/mesh.frag.js';
  declare const device: Device, commands: vk.CommandBuffer, camera: AllocatedBuffer, albedo: ImageResource, untyped: Shader;
  const view = new Float32Array(16), place = [0, 0, 0, 1];
  const pipeline = new GraphicsPipelineBuilder(device).setShaders(vertex, fragment).setColorFormats([]).build().unwrap();
  const set = pipeline.createSet(0, { camera, albedo });
  pipeline.bind(commands, [set, pipeline.createSet(1, { decals: [albedo, albedo] })]);
  set.update({ unused: albedo });
  pipeline.push(commands, { place, time: 1 });
  pipeline.block('camera').write(view, { view, planes: [place, place] });
  pipeline.block('camera').write(view, { view, planes: new Float32Array(8) });
  export const named: Pipeline<VertexTypes & FragmentTypes> = pipeline;
  export const anyPipeline: Pipeline = pipeline;
  export const anyShader: Shader = vertex;
  new GraphicsPipelineBuilder(device).setShaders(vertex, untyped).build().unwrap().createSet(0, { camera, albedo });
  new GraphicsPipelineBuilder(device).setShaders(untyped, untyped).build().unwrap().push(commands, { anything: 1 });
  ${[
    'pipeline.createSet(0, { camera, albedo, albeda: albedo })',
    'pipeline.createSet(0, { camera })',
    'pipeline.createSet(0, { camera: albedo, albedo })',
    'pipeline.createSet(2, {})',
    'set.update({ camara: camera })',
    'pipeline.push(commands, { place, time: 1, tine: 1 })',
    'pipeline.push(commands, { place })',
    'pipeline.push(commands, { place: 1, time: 1 })',
    "pipeline.block('camara')",
    "pipeline.block('camera').write(view, { veiw: view, planes: view })",
    "pipeline.block('camera').read(view).veiw",
  ]
    .map((mistake) => `// @ts-expect-error\n${mistake};`)
    .join('\n')}`;

describe('a folder of shaders', () => {
  let folder;
  beforeAll(async () => {
    folder = projectWith({ ...sources, 'app.ts': app });
    const done = await shaders(folder, 'glsl', '--out', 'out', '--include', 'glsl/common', '--define', 'FACTOR=7');
    expect(done).toMatchObject({ status: 0, stderr: '' });
  });

  test('becomes a module for each', () => {
    expect(readdirSync(join(folder, 'out'))).toEqual(['fill.comp.ts', 'mesh.frag.ts', 'mesh.vert.ts']);
  });

  test('runs with no compiler and no source', async () => {
    const shipped = projectWith({ 'app.ts': app, 'out/fill.comp.ts': readFileSync(join(folder, 'out/fill.comp.ts')) });
    expect(await runWithoutCompiler(shipped, 'out/fill.comp.ts', 'app.ts')).toMatchObject({
      stdout: '42\n',
      stderr: '',
    });
  });

  test('has types that take the right names and refuse wrong ones', () => {
    const paths = { vkstrap: [join(root, 'src/index.ts')] };
    const options = { paths, lib: ['es2023', 'esnext.disposable'], skipLibCheck: true };
    expect(typeCheck(folder, { 'app.ts': app, 'uses.ts': uses }, options)).toBe('');
  });
});

test('names in SPIR-V and of its file stay text', async () => {
  const name = '"`\n*/ };\u2028throw 1;${x}\\';
  const standIn = 'n'.repeat(Buffer.byteLength(name));
  const source = `#version 450\nlayout(binding = 0) buffer B { uint ${standIn}; } b;\nvoid main() { b.${standIn} = 1; }`;
  const bytes = Buffer.from((await compileGlsl({ source, stage: 'comp' })).unwrap().code.buffer);
  bytes.write(name, bytes.indexOf(standIn));
  const file = 'a\nthrow 2;.spv';
  const program = `import shader from './odd.js'; console.log(JSON.stringify(shader.bindings[0].block.members[0].name));`;
  const folder = projectWith({ [file]: bytes, 'app.ts': program });
  expect((await shaders(folder, file, '--out', '.')).status).toBe(0);
  const text = readFileSync(join(folder, `${file}.ts`), 'utf8');
  expect(text).toMatch(/^[ -~\n]*$/);
  writeFileSync(join(folder, 'odd.ts'), text);
  expect(JSON.parse((await runWithoutCompiler(folder, 'odd.ts', 'app.ts')).stdout)).toBe(name);
});

test('every broken shader is reported, and nothing is written', async () => {
  const folder = projectWith({ 'good.comp': EMPTY, 'bad.comp': '#version 450\nvoid main() { oops; }' });
  const { status, stderr } = await shaders(folder, 'good.comp', 'bad.comp', 'gone.comp', '--out', 'out');
  expect(status).toBe(1);
  expect(stderr).toMatch(/bad\.comp:2[^]*gone\.comp/);
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

test.each([
  [['--out', 'out'], 2, 'needs files'],
  [['a/x.comp'], 2, 'needs --out'],
  [['a', 'b', '--out', 'out'], 2, 'would both be written to x.comp.ts'],
  [['.', '--out', 'out'], 2, 'no shader in the folder'],
  [['package.json', '--out', 'out'], 2, 'does not tell the stage'],
  [['a', '--out', 'out', '--target', 'vulkan9'], 2, 'target: expected one of'],
  [['a', '--out', 'package.json'], 1, 'cannot write to'],
])('%j exits with %i', async (args, status, words) => {
  const folder = projectWith({ 'a/x.comp': EMPTY, 'b/x.comp': EMPTY });
  expect(await shaders(folder, ...args)).toMatchObject({ status, stderr: expect.stringContaining(words) });
});
