import { describe, expect, test, vi } from 'vitest';
import { vk } from 'vkstrap';
import { SEGMENT_BYTES } from '../../../src/vk/batch/runner.js';
import { batchingModes, batchOf, forceBatching, overheard } from '../../support/batching.js';
import { hostBuffer, submit, thrown, validatedDevice } from '../../support/vulkan.js';

const VIEWPORT = { width: 1, height: 1 };

/** Each is a command and what follows its command buffer. */
const wrongCalls = [
  ['cmdDraw', 3, 1, 0],
  ['cmdDraw', 3, 1, 0, '0'],
  ['cmdSetLineWidth', 1n],
  ['cmdSetDepthTestEnable'],
  ['cmdBindPipeline', 0, 0n],
  ['cmdFillBuffer', 1n, 2 ** 60, 4, 0],
  ['cmdSetViewport', 0, [VIEWPORT, { width: 'wide' }]],
  ['cmdSetViewport', 0, 1, [VIEWPORT]],
  ['cmdSetBlendConstants', [1, 2]],
  ['cmdBindVertexBuffers', 0, [1n, 2n], [0]],
  ['cmdPushConstants', 1n, 1, 0, [1, 2]],
  ['cmdPipelineBarrier2', { memoryBarriers: [{ next: { NoSuchStruct: {} } }] }],
];

function errorsOf({ table, commands }) {
  return wrongCalls.map(([name, ...args]) => {
    const { code, message } = thrown(() => table[name](commands, ...args));
    return { code, message };
  });
}

/** A viewport that runs `step` when it is read. */
function viewportThat(step, width = 1) {
  return {
    height: 1,
    get width() {
      step();
      return width;
    },
  };
}

describe.each(batchingModes)('%s', (mode) => {
  test('a wrong argument throws what a direct call throws, and leaves nothing in the queue', () => {
    const direct = errorsOf(overheard('off'));
    const scene = overheard(mode);
    const { device, table, commands, batch, heard } = scene;
    table.cmdSetLineWidth(commands, 2);
    const { end } = batch;
    expect(errorsOf(scene)).toEqual(direct);
    expect(batch.end).toBe(end);
    table.cmdSetLineWidth(commands, 3);
    expect(heard()).toEqual([]);
    device.flushCommands();
    expect(heard()).toEqual([2, 3]);
  });

  test('data of any size may be changed as soon as the call returns', () => {
    forceBatching(mode);
    const device = validatedDevice();
    // The second of the middle size needs a new segment, and the largest fits in none.
    const sizes = [4, SEGMENT_BYTES * 0.75, SEGMENT_BYTES * 0.75, SEGMENT_BYTES * 2, 64];
    const total = sizes.reduce((sum, size) => sum + size);
    const { buffer, memory, free } = hostBuffer(device, total, vk.BufferUsageFlags.TRANSFER_DST);
    const expected = Buffer.alloc(total);
    const queued = [];
    submit(device, (commands) => {
      let offset = 0;
      for (const [index, size] of sizes.entries()) {
        const data = new Uint8Array(size).fill(index + 1);
        expected.set(data, offset);
        device.vk.cmdUpdateBuffer(commands, buffer, offset, data);
        data.fill(0xee);
        queued.push(batchOf(device).hasQueued);
        offset += size;
      }
    });
    expect(queued).toEqual([true, true, true, false, true]);
    expect(expected.equals(Buffer.from(device.vk.mapMemory(memory, 0, total)))).toBe(true);
    free();
  });

  test('the calls that a getter makes come before the call that reads it', () => {
    const { device, table, commands, heard } = overheard(mode);
    const recordMore = () => {
      table.cmdSetLineWidth(commands, 3);
      table.cmdSetViewport(commands, 0, [VIEWPORT]);
      device.flushCommands();
    };
    table.cmdSetLineWidth(commands, 2);
    table.cmdSetViewport(commands, 0, [viewportThat(recordMore, 0)]);
    table.cmdSetLineWidth(commands, 4);
    const untilThen = [2, 3, 'VUID-VkViewport-width-01770'];
    expect(heard()).toEqual(untilThen);
    device.flushCommands();
    expect(heard()).toEqual([...untilThen, 4]);
  });

  test('so do those of a getter of a direct call', () => {
    const { table, commands, heard } = overheard(mode);
    const info = {
      get flags() {
        table.cmdSetLineWidth(commands, 2);
        return 0;
      },
    };
    table.destroyFence(table.createFence(info));
    expect(heard()).toEqual([2]);
  });

  test('batching goes on after a getter has made a call and thrown', () => {
    const { device, table, commands, heard } = overheard(mode);
    const fail = () => {
      table.getDeviceQueue(0, 0);
      throw new Error('no width');
    };
    table.cmdSetLineWidth(commands, 2);
    expect(() => table.cmdSetViewport(commands, 0, [viewportThat(fail)])).toThrow('no width');
    table.cmdSetLineWidth(commands, 3);
    expect(heard()).toEqual([2]);
    device.flushCommands();
    expect(heard()).toEqual([2, 3]);
  });

  test('a call whose getter destroys the device is refused', () => {
    const { device, table, commands } = overheard(mode);
    const viewport = viewportThat(() => device.destroy());
    expect(thrown(() => table.cmdSetViewport(commands, 0, [viewport])).code).toBe('object_destroyed');
  });

  test('a getter is read once, wherever in a segment its record lies', () => {
    const { table, commands } = overheard(mode);
    const read = vi.fn();
    const viewports = [viewportThat(read)];
    for (let call = 0; call < 2000; call++) table.cmdSetViewport(commands, 0, viewports);
    expect(read).toHaveBeenCalledTimes(2000);
  });
});
