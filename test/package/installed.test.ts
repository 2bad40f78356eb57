import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startDesktop, until } from '../support/desktop.js';
import { driverEnv, realDrivers, root } from '../support/drivers.js';
import { blocksOf, filesOf } from '../support/manual.js';
import { cloneWorkingTree, outsideNpm, pack, project, typeCheck } from '../support/packed.js';
import { describeTriangle, pixel, readPng, TRIANGLE } from '../support/pictures.js';
import { noDisplay, run, runScript, start } from '../support/processes.js';

let desktop;
let tarball;
let app;
beforeAll(async () => {
  desktop = await startDesktop();
  tarball = pack();
  app = project('--ignore-scripts', tarball);
});
afterAll(() => desktop?.stop());

async function showsTriangle(cwd, driver) {
  const env = { ...outsideNpm, ...desktop.env, ...driverEnv(driver) };
  const { done } = start('npx', ['--no', 'vkstrap', 'triangle', '--size', '400x300', '--validate'], { cwd, env });
  const window = await desktop.findWindow('vkstrap triangle');
  await until('the triangle', () => describeTriangle(desktop.screenshot(window)) === TRIANGLE);
  expect(desktop.screenshot(window)).toMatchObject({ width: 400, height: 300 });
  desktop.run('wmctrl', '-i', '-c', window);
  expect(await done).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('no errors and no warnings'),
  });
}

async function showsBlueWindow(source) {
  writeFileSync(join(app, 'hello.ts'), source);
  const { done } = start(join(root, 'node_modules/.bin/tsx'), ['hello.ts'], {
    cwd: app,
    env: { ...desktop.env, ...driverEnv('lavapipe') },
  });
  const window = await desktop.findWindow('^Hello$');
  await until('a blue window', () => pixel(desktop.screenshot(window), 0.5, 0.5).join() === '0,0,255');
  desktop.run('wmctrl', '-i', '-c', window);
  expect(await done).toMatchObject({ status: 0, stderr: '' });
}

test.each(realDrivers)('the tarball, installed with scripts off, shows the triangle on %s', (driver) =>
  showsTriangle(app, driver),
);

test('a git URL builds itself and shows the triangle', { timeout: 300_000 }, async () => {
  await showsTriangle(project(`git+file://${cloneWorkingTree()}`), 'lavapipe');
});

test('importing it loads no Vulkan or window library', async () => {
  const source = `await import('vkstrap'); console.log((await import('node:fs')).readFileSync('/proc/self/maps', 'utf8'))`;
  const { stdout } = await runScript(source, { cwd: app });
  expect(stdout).toContain('libc');
  expect(stdout).not.toMatch(/koffi|libvulkan|libSDL|libglfw|libX11/);
});

test('publint and arethetypeswrong find nothing in an ES module package', async () => {
  const tool = (name, ...args) => run(join(root, 'node_modules/.bin', name), args, { cwd: app });
  expect(await tool('publint', tarball, '--strict')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('All good'),
  });
  expect(await tool('attw', tarball, '--profile', 'esm-only')).toMatchObject({ status: 0 });
});

test('an uncaught error opens with a line that can be read', async () => {
  const source = `import { InstanceBuilder } from 'vkstrap'; new InstanceBuilder().addLayer('x');`;
  const { stderr } = await runScript(source, { cwd: app });
  const [, shownLine] = stderr.split('\n');
  expect(shownLine).toMatch(/^ +return new VulkanError\("invalid_argument", /);
});

test('source maps lead to our source', async () => {
  const source = `import { InstanceBuilder } from 'vkstrap'; new InstanceBuilder().addLayer('x');`;
  const { stderr } = await runScript(source, { cwd: app, flags: ['--enable-source-maps'] });
  const [, file, line] = /at InstanceBuilder.addLayer \(.*vkstrap\/(src\/\S+\.ts):(\d+)/.exec(stderr);
  expect(readFileSync(join(root, file), 'utf8').split('\n')[line - 1]).toContain('addLayer takes a TypeScript layer');
  expect(stderr).toContain('return new VulkanError(');
});

describe('the examples of the release', () => {
  const printed = JSON.parse(readFileSync('test/released/printed.json', 'utf8'));
  const names = Object.keys(printed);
  const sourceOf = (name) => readFileSync(`test/released/examples/${name}.ts`, 'utf8');
  beforeAll(() => cpSync('test/released/examples/shaders', join(app, 'shaders'), { recursive: true }));

  test('compile', () => {
    const files = Object.fromEntries(names.map((name) => [`released-${name}.ts`, sourceOf(name)]));
    expect(typeCheck(app, files, { skipLibCheck: true, noUncheckedIndexedAccess: true })).toBe('');
  });

  test("the README's program shows a blue window", () => showsBlueWindow(sourceOf('readme')));

  test.each(names)('%s runs, and nothing is reported', async (name) => {
    const program = join(app, `released-${name}.js`);
    writeFileSync(program, transformSync(sourceOf(name), { loader: 'ts', target: 'node20' }).code);
    const env = { ...noDisplay, ...driverEnv('lavapipe') };
    const outcome = await run(process.execPath, [program], { cwd: app, env });
    expect(outcome).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(new RegExp(printed[name])) });
    if (name === 'triangle') expect(describeTriangle(readPng(join(app, 'triangle.png')))).toBe(TRIANGLE);
  });
});

describe('the manual', () => {
  const docs = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
  const pages = ['README.md', 'CHANGELOG.md', ...docs];

  test('has code that compiles', () => {
    // The tutorial's steps replace each other's files, so test/tutorial compiles them one by one.
    const files = pages
      .filter((page) => page !== 'docs/tutorial.md')
      .flatMap((page) => filesOf(page).map(({ name, code }) => [`${basename(page, '.md')}/${name}`, code]));
    expect(files.length).toBeGreaterThan(10);
    expect(typeCheck(app, Object.fromEntries(files), { skipLibCheck: true, noUncheckedIndexedAccess: true })).toBe('');
  });

  test('has links that lead somewhere, and the README lists every page', () => {
    for (const page of pages) {
      const prose = readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');
      const links = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) => join(dirname(page), path));
      expect(links.filter((path) => !existsSync(path))).toEqual([]);
      if (page === 'README.md') expect(links).toEqual(expect.arrayContaining(pages.slice(1)));
    }
  });

  test('has a README whose program shows a blue window', async () => {
    const [{ code }, ...others] = blocksOf('README.md');
    expect(others).toEqual([]);
    await showsBlueWindow(code);
  });

  test('ships with the changelog', () => {
    expect(existsSync(join(app, 'node_modules/vkstrap/CHANGELOG.md'))).toBe(true);
  });
});

describe('in a consumer project', () => {
  const prelude = `import { vk, type Device, type PhysicalDevice, type Instance } from 'vkstrap';
    declare const device: Device, gpu: PhysicalDevice, instance: Instance, buffer: vk.Buffer, cb: vk.CommandBuffer;\n`;
  const mistakes = {
    'a Buffer for an Image': ['device.vk.destroyImage(buffer);', /'Buffer' is not assignable/],
    'a misspelt member': ['device.vk.createBuffer({ sise: 4 });', /'sise' does not exist/],
    'a struct that does not extend its parent': [
      'device.vk.createBuffer({ next: { PipelineRenderingCreateInfo: {} } });',
      /'PipelineRenderingCreateInfo' does not exist/,
    ],
    'a missing required handle': ['device.vk.createImageView({});', /'image' is missing/],
    'a value of another enum': [
      'device.vk.createImage({ format: vk.ImageLayout.GENERAL });',
      /not assignable to type 'Format/,
    ],
    'two members of a union': [
      'const c: vk.ClearValue = { color: { float32: [0] }, depthStencil: {} };',
      /not assignable/,
    ],
    'a derived count': [
      'device.vk.createRenderPass({ subpasses: [], attachmentCount: 1 });',
      /'attachmentCount' does not exist/,
    ],
    'an output that was not asked for': [
      'instance.vk.getPhysicalDeviceProperties2(gpu.handle).next.PhysicalDeviceDriverProperties;',
      /'PhysicalDeviceDriverProperties' does not exist/,
    ],
    'making a wrapper by hand': ["import { Swapchain } from 'vkstrap'; new Swapchain();", /is private/],
    'the value of an unchecked Result': ['gpu.findMemoryType(1, 0).value;', /'value' does not exist/],
  };
  const right = `
    const { next } = instance.vk.getPhysicalDeviceProperties2(gpu.handle, ['PhysicalDeviceDriverProperties']);
    const name: string = next.PhysicalDeviceDriverProperties.driverName;
    const size: bigint = device.vk.getBufferMemoryRequirements(buffer).size;
    const width: number = instance.vk.getPhysicalDeviceSurfaceCapabilitiesKHR(gpu.handle, 1n as vk.SurfaceKHR).currentExtent.width;
    let stages = vk.ShaderStageFlags.VERTEX; stages |= vk.ShaderStageFlags.FRAGMENT;
    const waited: Promise<vk.Result> = device.vk.waitForFencesAsync([], true, 0);
    instance.vk.createDebugUtilsMessengerEXT({ pfnUserCallback: (_severity, _types, data) => void data.message?.trim() });
    device.vk.cmdPipelineBarrier2KHR(cb, { memoryBarriers: [{ srcStageMask: vk.PipelineStageFlags2.COPY | vk.PipelineStageFlags2.BLIT }] });
    const found = gpu.findMemoryType(1, 0); if (found.ok) found.value.toFixed(); else found.error.hint?.trim();`;
  let complaints;
  beforeAll(() => {
    const wrong = Object.values(mistakes).map(([source], index) => [`wrong${index}.ts`, prelude + source]);
    const files = {
      'right.ts': prelude + right,
      'triangle.ts': readFileSync(join(root, 'examples/triangle.ts')),
      'raw-triangle.ts': readFileSync(join(root, 'examples/raw-triangle.ts')),
      ...Object.fromEntries(wrong),
    };
    complaints = typeCheck(app, files).split(/\n(?=\S)/);
  });

  test('right code and our own declarations compile', () => {
    expect(complaints.filter((line) => !line.startsWith('wrong'))).toEqual([]);
  });

  test.each(Object.keys(mistakes).map((name, index) => [name, index]))('%s fails to compile', (name, index) => {
    expect(complaints.find((line) => line.startsWith(`wrong${index}.ts`))).toMatch(mistakes[name][1]);
  });
});
