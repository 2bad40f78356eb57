import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  AllocatorBuilder,
  compileGlsl,
  ComputePipelineBuilder,
  GraphicsPipelineBuilder,
  loadShader,
  log,
  renderTo,
  submitAndWait,
  vk,
} from 'vkstrap';
import { driverEnv } from '../support/drivers.js';
import { captureNext, loopOn } from '../support/loops.js';
import { pixel } from '../support/pictures.js';
import { runScript, scratch } from '../support/processes.js';
import { thrown, validatedDevice } from '../support/vulkan.js';

const DECLARATIONS = `
  layout(binding = 0) buffer Result { uint value; } result;
  layout(binding = 1) buffer Given { uint value; } given;
  layout(binding = 2) buffer Absent { uint value; } absent;
  layout(push_constant) uniform Push { uint base; } push;`;

function computing(value, declarations = DECLARATIONS) {
  return `#version 450\n${declarations}\nvoid main() { result.value = ${value}; }\n`;
}

function until(check) {
  return vi.waitFor(check, { timeout: 60_000, interval: 20 });
}

/** A folder to edit, and the errors that are printed. `save` returns once the pipeline has changed. */
function editor() {
  const folder = scratch();
  const path = (name) => join(folder, name);
  const errors = [];
  const spies = [
    vi.spyOn(log, 'error').mockImplementation((text) => errors.push(text)),
    vi.spyOn(log, 'info').mockImplementation(() => {}),
  ];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));

  function write(name, text) {
    writeFileSync(path('swap'), text);
    renameSync(path('swap'), path(name));
  }
  async function save(pipeline, name, text) {
    const { handle } = pipeline;
    write(name, text);
    await until(() => expect(pipeline.handle).not.toBe(handle));
  }
  const complaint = (words) => until(() => expect(errors.at(-1)).toContain(words));
  return { path, errors, write, save, complaint };
}

async function watchedCompute(shader) {
  const device = validatedDevice();
  const allocator = new AllocatorBuilder(device).build().unwrap();
  const buffer = () => allocator.createBuffer({ size: 4, usage: vk.BufferUsageFlags.STORAGE_BUFFER }).unwrap();
  const result = buffer();
  const given = buffer();
  await given.write(Uint32Array.of(77));
  const pipeline = (await new ComputePipelineBuilder(device).setShader(shader).watchSources().buildAsync()).unwrap();
  const set = pipeline.createSet(0, { result, given });
  async function run() {
    await submitAndWait(device, device.queues[0], (commands) => {
      pipeline.bind(commands, [set]);
      pipeline.push(commands, { base: 10 });
      pipeline.dispatchInvocations(commands, 1);
    });
    return (await result.read())[0];
  }
  return { pipeline, result, run };
}

async function editedCompute() {
  const files = editor();
  files.write('a.comp', computing('push.base'));
  return { ...files, ...(await watchedCompute((await compileGlsl(files.path('a.comp'))).unwrap())) };
}

test('saves by rename and in place are followed, and a broken one keeps the old code', async () => {
  const { pipeline, run, path, write, save, complaint, errors } = await editedCompute();
  expect(await run()).toBe(10);
  await save(pipeline, 'a.comp', computing('push.base + 1'));
  expect(await run()).toBe(11);
  write('a.comp', computing('oops'));
  await complaint('a.comp:7');
  expect(await run()).toBe(11);
  writeFileSync(path('a.comp'), computing('push.base + 2'));
  await until(async () => expect(await run()).toBe(12));
  expect(errors).toHaveLength(1);
});

test('an include may come late, in a new folder, and go again', async () => {
  const { pipeline, run, path, write, save, complaint } = await editedCompute();
  write('a.comp', computing('VALUE', `#include "lib/value.glsl"\n${DECLARATIONS}`));
  await complaint('cannot find the include');
  mkdirSync(path('lib'));
  await save(pipeline, 'lib/value.glsl', '#define VALUE 3');
  expect(await run()).toBe(3);
  rmSync(path('lib'), { recursive: true });
  await complaint('cannot find the include');
  await save(pipeline, 'a.comp', computing('4'));
  expect(await run()).toBe(4);
});

test('a SPIR-V file is followed, with an edit from before the build', async () => {
  const { path, write } = editor();
  const spirv = async (value) => (await compileGlsl({ source: computing(value), stage: 'comp' })).unwrap().code;
  write('a.spv', await spirv('push.base'));
  const shader = loadShader(path('a.spv')).unwrap();
  write('a.spv', await spirv('5'));
  const { run } = await watchedCompute(shader);
  await until(async () => expect(await run()).toBe(5));
});

test('an edit that does not fit the sets or the push is refused by name', async () => {
  const { pipeline, run, write, complaint } = await editedCompute();
  const { handle } = pipeline;
  const edits = [
    [
      computing('extra.v', `${DECLARATIONS} layout(binding = 3) buffer E { uint v; } extra;`),
      /extra.*binding 3 is new/,
    ],
    [computing('absent.value'), /absent.*a set was made without it/],
    [computing('given.value', DECLARATIONS.replace('buffer Given', 'uniform Given')), /given.*has another type/],
    [computing('1', DECLARATIONS.replace('Result {', 'Result { uint first;')), /member.*first.*of.*result/],
    [computing('push.base', DECLARATIONS.replace('uint base;', 'uint base; uint more;')), /more.*push constants/],
  ];
  for (const [source, pattern] of edits) {
    write('a.comp', source);
    await until(() => expect(log.error).toHaveBeenLastCalledWith(expect.stringMatching(pattern)));
  }
  await complaint('does not fit the running program');
  expect(pipeline.handle).toBe(handle);
  expect(await run()).toBe(10);
});

test('an edit may drop declarations, or use a binding that the sets have', async () => {
  const { pipeline, result, run, save } = await editedCompute();
  await save(pipeline, 'a.comp', computing('6', 'layout(binding = 0) buffer Result { uint value; } result;'));
  expect(await run()).toBe(6);
  await save(pipeline, 'a.comp', computing('given.value'));
  expect(await run()).toBe(77);
  expect(thrown(() => pipeline.createSet(0, { result })).message).toMatch(/given.*is missing/);
});

const VERTEX = `#version 450
  void main() { gl_Position = vec4(gl_VertexIndex % 2 * 4 - 1, gl_VertexIndex / 2 * 4 - 1, 0, 1); }`;
const painting = (color) =>
  `#version 450\nlayout(location = 0) out vec4 color;\nvoid main() { color = vec4(${color}, 1); }`;

/** While `gpu.isHeld`, no frame seems to finish. */
async function watchedScene() {
  const files = editor();
  const gpu = { isHeld: false, destroyed: [] };
  const hooks = {
    getPhysicalDeviceProperties: (next, ...args) => ({ ...next(...args), deviceType: vk.PhysicalDeviceType.OTHER }),
    waitForFences: (next, ...args) => (gpu.isHeld ? vk.Result.TIMEOUT : next(...args)),
    destroyPipeline(next, handle, ...rest) {
      gpu.destroyed.push(handle);
      next(handle, ...rest);
    },
  };
  const { device, loop } = loopOn('lavapipe', {
    instance: (builder) => builder.addLayer({ name: 'slow GPU', hooks }),
    select: (selector) => selector.requireFeatures({ dynamicRendering: true }),
  });
  files.write('a.vert', VERTEX);
  files.write('a.frag', painting('1, 0, 0'));
  const stages = await Promise.all(
    ['a.vert', 'a.frag'].map(async (name) => (await compileGlsl(files.path(name))).unwrap()),
  );
  const builder = new GraphicsPipelineBuilder(device).setShaders(...stages).setColorFormats([loop.format]);
  const pipeline = builder.watchSources().build().unwrap();
  function draw(frame) {
    renderTo(device, frame.commandBuffer, { colors: [{ target: frame, clear: [0, 0, 0, 1] }] }, () => {
      pipeline.bind(frame.commandBuffer);
      device.vk.cmdDraw(frame.commandBuffer, 3, 1, 0, 0);
    });
  }
  return { ...files, gpu, device, loop, pipeline, draw };
}

test('a running loop shows the edit, and refuses new vertex inputs', async () => {
  const { loop, pipeline, draw, write, save, complaint } = await watchedScene();
  const stop = new AbortController();
  const running = loop.run(draw, { signal: stop.signal });
  expect(pixel(await loop.capture(), 0.5, 0.5)).toEqual([255, 0, 0]);
  await save(pipeline, 'a.frag', painting('0, 1, 0'));
  write('a.vert', '#version 450\nlayout(location = 0) in vec4 place;\nvoid main() { gl_Position = place; }');
  await complaint('vertex buffers');
  expect(pixel(await loop.capture(), 0.5, 0.5)).toEqual([0, 255, 0]);
  stop.abort();
  await running;
});

test('the old pipeline goes once its frames are done, or with the Pipeline if other commands have it', async () => {
  const { gpu, device, loop, pipeline, draw, save } = await watchedScene();
  const first = pipeline.handle;
  const frame = await vi.waitUntil(() => loop.begin());
  draw(frame);
  gpu.isHeld = true;
  await loop.end(frame);
  await save(pipeline, 'a.frag', painting('0, 1, 0'));
  expect(gpu.destroyed).toEqual([]);
  gpu.isHeld = false;
  await captureNext(loop, draw);
  expect(gpu.destroyed).toEqual([first]);

  const second = pipeline.handle;
  await submitAndWait(device, device.queues[0], (commands) => pipeline.bind(commands));
  await save(pipeline, 'a.frag', painting('0, 0, 1'));
  await captureNext(loop, draw);
  expect(gpu.destroyed).toEqual([first]);
  pipeline.destroy();
  expect(gpu.destroyed).toEqual([first, second, pipeline.handle]);
});

test('watching keeps no process alive', async () => {
  const { path, write } = editor();
  write('a.comp', computing('1'));
  const program = `
    import * as vkstrap from 'vkstrap';
    const instance = new vkstrap.InstanceBuilder().setHeadless().build().unwrap();
    const device = new vkstrap.DeviceBuilder(new vkstrap.PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
    const shader = (await vkstrap.compileGlsl(process.env.SHADER)).unwrap();
    new vkstrap.ComputePipelineBuilder(device).setShader(shader).watchSources().build().unwrap();`;
  const env = { ...driverEnv('lavapipe'), SHADER: path('a.comp') };
  expect(await runScript(program, { env })).toMatchObject({ status: 0, signal: null });
});
