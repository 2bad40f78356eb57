import { expect, test } from 'vitest';
import { layoutOf } from '../../../src/vk/batch/layout.js';
import { commandNames, findCommand } from '../../../src/vk/schema.js';
import { commandOf } from './support/loop-shapes.js';

test('the commands with a layout are exactly the cmd… that return nothing', () => {
  const commands = commandNames().map(findCommand);
  const recording = commands.filter(({ name, returns }) => name.startsWith('cmd') && !returns);
  expect(recording.length).toBeGreaterThan(250);
  expect(commands.filter(layoutOf).map(({ name }) => name)).toEqual(recording.map(({ name }) => name));
});

test.each([
  ['cmdEndRenderPass', 32, 'u64'],
  ['cmdDraw', 64, 'u64 i32 i32 i32 i32'],
  ['cmdSetDepthBias', 48, 'u64 f32 f32 f32'],
  ['cmdSetBlendConstants', 32, 'u64 u64'],
  ['cmdPushConstants', 64, 'u64 u64 i32 i32 i32 u64'],
])('%s takes %i bytes, for %s', (name, bytes, types) => {
  const slots = types.split(' ').map((type, index) => ({ type, offset: 16 + 8 * index }));
  expect(layoutOf(findCommand(name))).toEqual({ bytes, slots });
});

test.each([
  ['a float beside an integer', ['handle', 'u32', 'f32']],
  ['four floats', ['handle', 'f32', 'f32', 'f32', 'f32']],
  ['a double', ['handle', 'f64']],
  ['a struct by value', ['handle', 'struct']],
  ['seventeen arguments', Array(17).fill('u64')],
])('a command of a later registry with %s has no layout', (_, kinds) => {
  expect(layoutOf(commandOf(kinds))).toBeUndefined();
});
