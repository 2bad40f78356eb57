// Times pipeline.push next to a raw push of a filled Float32Array, measures its garbage, and prints JSON.
import { ComputePipelineBuilder, compileGlsl, vk, type BlockValues } from 'vkstrap';
import { plainDevice } from './device.js';
import { garbageFor } from './garbage.js';
import { bestOf } from './ratio.js';

export interface PushFigures {
  name: string;
  /** Nanoseconds for a call. */
  raw: number;
  push: number;
  /** Bytes for a call. */
  garbage: number;
}

const COUNT = 4000;
const ROUNDS = 200;

const fractions = (length: number): number[] => Array.from({ length }, (_, index) => index + 0.5);
const transform = new Float32Array(fractions(16));
const cases: { name: string; members: string; values: BlockValues }[] = [
  { name: 'a matrix and a float', members: 'mat4 transform; float time;', values: { transform, time: 0.5 } },
  {
    name: 'the same, from a plain array',
    members: 'mat4 transform; float time;',
    values: { transform: fractions(16), time: 0.5 },
  },
  {
    name: '128 bytes in five members',
    members: 'mat4 transform; mat3 turn; vec2 shift; uint index; float time;',
    values: { transform, turn: new Float32Array(9), shift: fractions(2), index: 7, time: 0.5 },
  },
];

const device = plainDevice();
const table = device.vk;
const commandPool = table.createCommandPool({ flags: vk.CommandPoolCreateFlags.RESET_COMMAND_BUFFER });
const [commands] = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
const restart = (): void => table.beginCommandBuffer(commands, {});

const figures: PushFigures[] = [];
for (const { name, members, values } of cases) {
  const source = `#version 450
    layout(push_constant) uniform Push { ${members} };
    layout(binding = 0) buffer Result { float result; };
    void main() { result = time; }`;
  const shader = (await compileGlsl({ source, stage: 'comp' })).unwrap();
  const pipeline = new ComputePipelineBuilder(device).setShader(shader).build().unwrap();
  const { layout } = pipeline;
  const { COMPUTE } = vk.ShaderStageFlags;
  const filled = new Float32Array(pipeline.block('Push').size / 4);

  const pushRaw = (): void => {
    for (let i = 0; i < COUNT; i++) table.cmdPushConstants(commands, layout, COMPUTE, 0, filled);
  };
  const pushByName = (count = COUNT): void => {
    for (let i = 0; i < count; i++) pipeline.push(commands, values);
  };
  const end = (): void => table.endCommandBuffer(commands);
  const [, raw, push] = bestOf(ROUNDS, COUNT, [restart, pushRaw, pushByName, end]);
  restart();
  figures.push({ name, raw: raw!, push: push!, garbage: garbageFor(pushByName) });
  end();
}
console.log(JSON.stringify(figures));
process.exit();
