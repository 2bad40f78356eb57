import { describe, expect, test } from 'vitest';
import { DeviceBuilder, PhysicalDeviceSelector, readStruct, sizeOfStruct, writeStruct } from 'vkstrap';
import { encode } from '../stream/codec/support.js';
import { batchingModes, batchOf, beginRecording, forceBatching } from '../support/batching.js';
import { bareDevice, thrown } from '../support/vulkan.js';

const notNumbers = ['x', '', ' ', {}, [1], () => 1];
const ones = [1, true, 1n, '1'];

const INSTANCE = 'AccelerationStructureInstanceKHR';

/** The arguments of `cmdDecodeVideoKHR` after its command buffer, with a value in a bit-field. */
function decodeInfo(flag) {
  const stdPictureInfo = { flags: { is_intra: flag } };
  const next = { VideoDecodeH264PictureInfoKHR: { stdPictureInfo, sliceOffsets: [0] } };
  return { srcBuffer: 1n, dstPictureResource: { imageViewBinding: 1n }, next };
}

/** The null driver offers video, and ignores what it is given. */
function videoDevice() {
  const selector = new PhysicalDeviceSelector(bareDevice().instance).addRequiredExtension('VK_KHR_video_decode_h264');
  return new DeviceBuilder(selector.select().unwrap()).build().unwrap();
}

const layoutInfo = (descriptorCount) => ({ bindings: [{ descriptorCount }] });

function expectRefusal(call, member) {
  for (const value of notNumbers) {
    const { code, message } = thrown(() => call(value));
    expect(code).toBe('invalid_argument');
    expect(message).toContain(`${member}: expected a number`);
  }
}

describe('a bit-field', () => {
  const memory = new ArrayBuffer(sizeOfStruct(INSTANCE));

  test('takes what stands for a number, and nothing else', () => {
    const writtenAs = (mask) => {
      writeStruct(INSTANCE, { mask }, memory);
      return readStruct(INSTANCE, memory).mask;
    };
    expect(ones.map(writtenAs)).toEqual([1, 1, 1, 1]);
    expect([false, null, undefined].map(writtenAs)).toEqual([0, 0, 0]);
    expectRefusal(writtenAs, 'mask');
  });

  test('that is a boolean is not blamed for the fault of another member', () => {
    const value = { mask: true, accelerationStructureReference: 'x' };
    expect(thrown(() => writeStruct(INSTANCE, value, memory)).location.path).toBe('accelerationStructureReference');
  });

  test.each(['off', ...batchingModes])('is refused in a command, with batching %s', (mode) => {
    forceBatching(mode);
    const device = videoDevice();
    const { commands } = beginRecording(device);
    expect(device.batching).toBe(mode);
    device.vk.cmdDecodeVideoKHR(commands, decodeInfo(true));
    expect(batchOf(device)?.hasQueued ?? false).toBe(mode !== 'off');
    expectRefusal((flag) => device.vk.cmdDecodeVideoKHR(commands, decodeInfo(flag)), 'is_intra');
  });

  test('travels by the same rule', () => {
    const encoded = (flag) => encode('cmdDecodeVideoKHR', 1n, decodeInfo(flag));
    for (const one of ones) expect(encoded(one)).toEqual(encoded(1));
    expect(encoded(false)).not.toEqual(encoded(1));
    expectRefusal(encoded, 'is_intra');
  });
});

test('a count that may be given follows the same rule, in a call and in a stream', () => {
  const { vk: table } = bareDevice();
  const create = (count) => table.destroyDescriptorSetLayout(table.createDescriptorSetLayout(layoutInfo(count)));
  const encoded = (count) => encode('createDescriptorSetLayout', layoutInfo(count));
  for (const one of ones) {
    create(one);
    expect(encoded(one)).toEqual(encoded(1));
  }
  expectRefusal(create, 'descriptorCount');
  expectRefusal(encoded, 'descriptorCount');
});
