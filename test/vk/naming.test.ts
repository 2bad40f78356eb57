import { deserialize } from 'node:v8';
import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { directFactoryOf, marshallerOf } from '../../src/vk/dispatch/compile.js';
import { commandNames, findCommand, findStruct } from '../../src/vk/schema.js';
import { runScript } from '../support/processes.js';

test('constants have the documented names', () => {
  expect([
    vk.Format.R8G8B8A8_UNORM,
    vk.QueueFlags.GRAPHICS,
    vk.PresentModeKHR.FIFO,
    vk.ImageLayout.PRESENT_SRC_KHR,
  ]).toEqual([37, 1, 2, 1000001002]);
  expect([vk.ImageType.TYPE_2D, vk.SampleCountFlags.TYPE_1, vk.PipelineStageFlags2.COPY, vk.WHOLE_SIZE]).toEqual([
    1,
    1,
    1n << 32n,
    2n ** 64n - 1n,
  ]);
  expect([vk.SemaphoreTypeKHR.TIMELINE, vk.StdVideoH264ProfileIdc.HIGH, vk.UUID_SIZE]).toEqual([1, 100, 16]);
  expect(vk.Result[vk.Result.ERROR_OUT_OF_POOL_MEMORY_KHR]).toBe('ERROR_OUT_OF_POOL_MEMORY');
  expect(vk.formatApiVersion(vk.HEADER_VERSION_COMPLETE)).toBe('1.4.359');
});

test('where pX and ppX collide, ppX keeps its C name', () => {
  expect([...findStruct('AccelerationStructureBuildGeometryInfoKHR').byName.keys()]).toEqual(
    expect.arrayContaining(['geometries', 'ppGeometries']),
  );
});

test('vk has few enough members for V8 to keep it fast', () => {
  expect(Object.keys(vk).length).toBeLessThan(1000);
});

test('every command compiles', () => {
  expect(commandNames()).toHaveLength(842);
  for (const command of commandNames().map(findCommand)) {
    expect(marshallerOf(command)).toBeTypeOf('function');
    expect(directFactoryOf(command)({}).call).toHaveLength(command.visible.length);
  }
});

test("the build's data is the source's", async () => {
  const { stdout } = await runScript(`import { serialize } from 'node:v8'; import { vk } from 'vkstrap';
    const entries = Object.entries(vk).map(([name, value]) => [name, typeof value === 'function' ? value(1 << 22, 2, 3, 4) : Object(value) === value ? { ...value } : value]);
    console.log(serialize(entries).toString('base64'));`);
  const entries = Object.entries(vk).map(([name, value]) => {
    if (typeof value === 'function') return [name, value(1 << 22, 2, 3, 4)];
    return [name, Object(value) === value ? { ...value } : value];
  });
  expect(Object.fromEntries(deserialize(Buffer.from(stdout, 'base64')))).toEqual(Object.fromEntries(entries));
});
