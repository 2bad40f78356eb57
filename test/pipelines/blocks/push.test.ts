import { expect, test } from 'vitest';
import { compileGlsl, GraphicsPipelineBuilder, vk } from 'vkstrap';
import { realDrivers } from '../../support/drivers.js';
import { submit } from '../../support/vulkan.js';
import { computeRig, wordsOf } from '../support/compute-rig.js';

const source = `
  layout(push_constant) uniform Push { layout(offset = 16) mat3 turn; bool flag; int shift; } push;
  layout(binding = 0) buffer Result { uint words[3]; } result;
  void main() { result.words = uint[](uint(push.turn[2][1]), push.flag ? 1 : 0, 10 + push.shift); }`;
const values = { turn: [1, 2, 3, 4, 5, 6, 7, 8, 9], flag: true, shift: -3 };

test.each(realDrivers)('a shader gets what is pushed, on %s', async (driver) => {
  const { pipelineOf, bufferOf, run } = computeRig(driver);
  const pipeline = await pipelineOf(source);
  const result = await bufferOf(new Uint32Array(3));
  const before = (commandBuffer) => {
    pipeline.push(commandBuffer, values);
    expect(() => pipeline.push(commandBuffer, { ...values, shift: undefined })).toThrow('push.shift is missing');
    expect(() => pipeline.push(commandBuffer, new Float32Array(18))).toThrow(
      'expected an object with turn, flag, shift',
    );
  };
  await run(pipeline, [pipeline.createSet(0, { result })], { before });
  expect(await wordsOf(result)).toEqual([8, 1, 7]);
});

test("a block is found by its variable's name, its own, or its place", async () => {
  const pipeline = await computeRig().pipelineOf(source);
  expect(['result', 'Result', '0.0', 0, 'push'].map((name) => pipeline.block(name).size)).toEqual([12, 12, 12, 12, 72]);
  expect(() => pipeline.block('reslut')).toThrow('no block "reslut" (nearest: result)');
  expect(() => pipeline.block('result').sizeFor(1)).toThrow('result has no runtime array');
});

test('the blocks of two stages are pushed as one, and a placeholder is not asked for', async () => {
  const pushed = [];
  const hooks = {
    cmdPushConstants(next, ...args) {
      pushed.push([...args.at(-1)]);
      return next(...args);
    },
  };
  const { device } = computeRig('lavapipe', { dynamicRendering: true }, hooks);
  const compile = async (stage, body) => (await compileGlsl({ stage, source: `#version 450\n${body}` })).unwrap();
  const vertex = await compile(
    'vert',
    'layout(push_constant) uniform P { vec2 place; }; void main() { gl_Position = place.xyxy; }',
  );
  const fragment = await compile(
    'frag',
    `layout(push_constant) uniform P { vec2 skipped; float gray; };
    layout(location = 0) out vec4 color;
    void main() { color = vec4(gray); }`,
  );
  const builder = new GraphicsPipelineBuilder(device).setShaders(vertex, fragment);
  const pipeline = builder.setColorFormats([vk.Format.R8G8B8A8_UNORM]).build().unwrap();
  submit(device, (commandBuffer) => pipeline.push(commandBuffer, { place: [1, 2], gray: 3 }));
  expect(pushed).toEqual([[1, 2, 3]]);
});
