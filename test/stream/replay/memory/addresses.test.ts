import { describe, expect, test } from 'vitest';
import { AllocatorBuilder, compileGlsl, ComputePipelineBuilder, vk } from 'vkstrap';
import { Addresses } from '../../../../src/stream/replay/memory/addresses.js';
import { execute } from '../../../newer/support/objects.js';
import { thrown } from '../../../support/vulkan.js';
import { expectSameResults, traceOn } from './support.js';

const source = `#version 460
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_buffer_reference_uvec2 : require
layout(buffer_reference, buffer_reference_align = 8) buffer Node { uvec2 next; uint value; };
layout(constant_id = 0) const uint resultLow = 0;
layout(constant_id = 1) const uint resultHigh = 0;
layout(push_constant) uniform Push { uvec2 head; };
void main() {
  uvec2 last = head;
  uint digits = 0;
  for (uvec2 at = head; at != uvec2(0); at = Node(at).next) {
    digits = digits * 10 + Node(at).value;
    last = at;
  }
  Node result = Node(uvec2(resultLow, resultHigh));
  result.next = last;
  result.value = digits;
}`;

const { SHADER_DEVICE_ADDRESS, TRANSFER_DST } = vk.BufferUsageFlags;
const { TRANSFER, COMPUTE_SHADER } = vk.PipelineStageFlags;
const toShader = { srcAccessMask: vk.AccessFlags.TRANSFER_WRITE, dstAccessMask: vk.AccessFlags.SHADER_READ };
const features = { bufferDeviceAddress: true };

function node(next, value) {
  return new Uint8Array(BigUint64Array.of(next, BigInt(value)).buffer);
}

/**
 * Follows a list whose links came by push constant, mapped write, staging copy and cmdUpdateBuffer, and changes it between
 * runs. lavapipe's addresses are malloc's, so they are large in a large block, and may be small in a small one.
 */
async function linkedList(device, blockSize) {
  const allocator = new AllocatorBuilder(device).setBlockSize(blockSize).build().unwrap();
  const create = (memory) =>
    allocator.createBuffer({ size: 600, usage: SHADER_DEVICE_ADDRESS | TRANSFER_DST, memory }).unwrap();
  const [mapped, staged, updated, result] = ['upload', 'gpu', 'gpu', 'readback'].map(create);
  const shader = (await compileGlsl({ source, stage: 'comp' }, { target: 'vulkan1.2' })).unwrap();
  const [resultLow, resultHigh] = new Uint32Array(BigUint64Array.of(result.address).buffer);
  const builder = new ComputePipelineBuilder(device).setShader(shader).setSpecialization({ resultLow, resultHigh });
  const pipeline = builder.build().unwrap();

  async function follow(head) {
    await execute(device, (commands) => {
      device.vk.cmdUpdateBuffer(commands, updated.handle, 32, node(mapped.address + 512n, 3));
      device.vk.cmdPipelineBarrier(commands, TRANSFER, COMPUTE_SHADER, 0, [toShader]);
      pipeline.bind(commands);
      device.vk.cmdPushConstants(commands, pipeline.layout, vk.ShaderStageFlags.COMPUTE, 0, BigUint64Array.of(head));
      pipeline.dispatchInvocations(commands, 1);
    });
    return new DataView(result.mapped.slice().buffer).getUint32(8, true);
  }

  mapped.mapped.set(node(staged.address + 64n, 1), 16);
  mapped.mapped.set(node(0n, 4), 512);
  mapped.mapped.set(node(0n, 6), 528);
  await staged.write(node(updated.address + 32n, 2), 64);
  await staged.write(node(mapped.address + 528n, 5), 80);
  expect(await follow(mapped.address + 16n)).toBe(1234);

  // Only the lowest byte of the link changes.
  mapped.mapped.set(node(staged.address + 80n, 1), 16);
  expect(await follow(mapped.address + 16n)).toBe(156);

  // The program changes a few bytes of an address that the GPU wrote.
  result.mapped.set(node(mapped.address + 512n, 7));
  expect(await follow(result.address)).toBe(74);

  // An address that a replay failed to translate must not find the list.
  await execute(device, (commands) => {
    for (const { handle } of [mapped, staged, updated]) device.vk.cmdFillBuffer(commands, handle, 0, vk.WHOLE_SIZE, 0);
  });
}

test('a linked list of device addresses gives the same results on every GPU', async () => {
  const file = await traceOn('lavapipe', (device) => linkedList(device, 2 ** 26), features);
  for (const gpu of ['lavapipe', 'swiftshader', 'awkward']) await expectSameResults(gpu, file, 3);
});

test('it does on the traced GPU also from small allocations', async () => {
  const file = await traceOn('lavapipe', (device) => linkedList(device, 2 ** 16), features);
  await expectSameResults('lavapipe', file, 3);
});

describe('among untyped data', () => {
  const ACTUAL = 0x7abc_0000_1000n;

  function translated(traced, value, isSameGpu = false) {
    const notes = [];
    const addresses = new Addresses((note) => notes.push(note));
    addresses.add({ traced, actual: ACTUAL, size: 0x1000n, isSameGpu });
    const bytes = new Uint8Array(16);
    new DataView(bytes.buffer).setBigUint64(4, value, true);
    return { value: new DataView(addresses.translate(bytes, 'a test').buffer).getBigUint64(4, true), notes };
  }

  test('a value is an address from the start of a buffer to its end', () => {
    const start = 0x7f12_3456_7000n;
    const values = [-1n, 0n, 0x1000n, 0x1001n].map((offset) => translated(start, start + offset).value);
    expect(values).toEqual([start - 1n, ACTUAL, ACTUAL + 0x1000n, start + 0x1001n]);
  });

  test('a small address is translated if it is the very one that the driver gave', () => {
    expect(translated(0x0512_3440n, 0x0512_3440n)).toEqual({ value: ACTUAL, notes: [] });
  });

  test('a small address inside a buffer is translated with a note on the traced GPU', () => {
    const { value, notes } = translated(0x0512_3440n, 0x0512_3450n, true);
    expect(value).toBe(ACTUAL + 16n);
    expect(notes).toEqual([expect.stringContaining('are small')]);
  });

  test.each([
    ['is small, on another GPU', 0x0512_3440n, 0x0512_3450n, false],
    ['could be the floats 2 and 0', 0x4000_0000n, 0x4000_0000n, false],
    ['could be two indices', 0x8001_0000_8000n, 0x8001_0000_8000n + 1n, false],
    ['is tiny, even on the traced GPU', 0x1040n, 0x1040n, true],
  ])('an address is refused that %s', (_, traced, value, isSameGpu) => {
    const error = thrown(() => translated(traced, value, isSameGpu));
    expect(error.code).toBe('command_unavailable');
    expect(error.message).toContain('too small to be told from data');
  });
});

test('a typed address must be null or in a live buffer, which may lie around another', () => {
  const addresses = new Addresses(() => {});
  const outer = { traced: 0x1000n, actual: 0x5000n, size: 0x1000n };
  addresses.add(outer);
  addresses.add({ traced: 0x1100n, actual: 0x9000n, size: 0x10n });
  expect([0n, 0x1108n, 0x1800n].map((address) => addresses.typed(address))).toEqual([0n, 0x9008n, 0x5800n]);
  addresses.remove(outer);
  expect(thrown(() => addresses.typed(0x1800n)).code).toBe('invalid_trace');
});
