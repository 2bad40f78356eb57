import { describe, expect, test } from 'vitest';
import { createDeviceTable, createInstanceTable, loadVulkan, vk } from 'vkstrap';
import { batchingModes, beginRecording, overheard, recordMany } from '../../support/batching.js';

describe.each(batchingModes)('%s', (mode) => {
  test('calls wait in the queue, and keep their order across command buffers and segments', () => {
    const { device, table, commands, heard } = overheard(mode);
    const { commands: other } = beginRecording(device);
    expect(device.batching).toBe(mode);
    table.cmdSetLineWidth(commands, 2);
    table.cmdSetLineWidth(other, 3);
    expect(heard()).toEqual([]);
    recordMany(table, other);
    table.cmdSetLineWidth(commands, 4);
    table.cmdSetLineWidth(other, 5);
    device.flushCommands();
    expect(heard()).toEqual([2, 3, 4, 5]);
  });

  // Were a queued call made after one of these, the layer would also report the command buffer's state.
  test.each([
    ['endCommandBuffer', ({ table, commands }) => table.endCommandBuffer(commands)],
    ['resetCommandPool', ({ table, commandPool }) => table.resetCommandPool(commandPool)],
    ['freeCommandBuffers', ({ table, commands, commandPool }) => table.freeCommandBuffers(commandPool, [commands])],
    ['destroyCommandPool', ({ table, commandPool }) => table.destroyCommandPool(commandPool)],
    ['a command with an output', ({ table }) => table.getDeviceQueue(0, 0)],
    ['an async twin', ({ table }) => table.deviceWaitIdleAsync()],
  ])('%s waits for the queue', async (_, call) => {
    const scene = overheard(mode);
    const { table, commands, batch, heard } = scene;
    recordMany(table, commands);
    table.cmdSetLineWidth(commands, 2);
    expect(batch.hasQueued).toBe(true);
    const result = call(scene);
    expect(batch.hasQueued).toBe(false);
    await result;
    expect(heard()).toEqual([2]);
  });

  test('an event that is destroyed, and a set that is updated, have been recorded by then', () => {
    const { table, commands, batch, heard } = overheard(mode);
    const descriptorType = vk.DescriptorType.SAMPLER;
    const bindings = [{ descriptorType, descriptorCount: 1, stageFlags: vk.ShaderStageFlags.COMPUTE }];
    const setLayouts = [table.createDescriptorSetLayout({ bindings })];
    const layout = table.createPipelineLayout({ setLayouts });
    const poolSizes = [{ type: descriptorType, descriptorCount: 1 }];
    const descriptorPool = table.createDescriptorPool({ maxSets: 1, poolSizes });
    const [dstSet] = table.allocateDescriptorSets({ descriptorPool, setLayouts });
    const imageInfo = [{ sampler: table.createSampler({}) }];
    const event = table.createEvent({});

    table.cmdBindDescriptorSets(commands, vk.PipelineBindPoint.COMPUTE, layout, 0, [dstSet]);
    expect(batch.hasQueued).toBe(true);
    table.updateDescriptorSets([{ dstSet, descriptorType, imageInfo }]);
    expect(batch.hasQueued).toBe(false);
    table.cmdSetEvent(commands, event, vk.PipelineStageFlags.TRANSFER);
    expect(batch.hasQueued).toBe(true);
    table.destroyEvent(event);
    expect(heard()).toEqual([]);

    // The event has spoiled the command buffer, which it could only do after the call that used it.
    table.endCommandBuffer(commands);
    expect(heard()).toEqual(['VUID-vkEndCommandBuffer-commandBuffer-00059']);
  });

  test('a second table of the device waits too', () => {
    const { device, table, commands, heard } = overheard(mode);
    const instance = createInstanceTable(loadVulkan().unwrap(), device.instance.handle);
    const second = createDeviceTable(instance, device.handle);
    table.cmdSetLineWidth(commands, 2);
    second.cmdSetLineWidth(commands, 3);
    expect(heard()).toEqual([2, 3]);
  });

  test('the end of the device makes the queued calls first, and later ones are refused', () => {
    const { device, table, commands, heard } = overheard(mode);
    recordMany(table, commands);
    table.cmdSetLineWidth(commands, 2);
    table.destroyDevice();
    expect(heard()[0]).toBe(2);
    expect(device.batching).toBe('off');
    const refusal = expect.objectContaining({ code: 'object_destroyed' });
    expect(() => table.cmdSetLineWidth(commands, 1)).toThrow(refusal);
    expect(() => table.cmdSetDepthBounds(commands, 0, 1)).toThrow(refusal);
    device.destroy();
    expect(() => device.flushCommands()).toThrow(refusal);
  });

  test('the queue is bounded: with no flush, early calls reach the driver once later ones need their room', () => {
    const { table, commands, batch, heard } = overheard(mode);
    const { size } = batch.memory;
    expect(size).toBeLessThan(16 * 2 ** 20);
    const viewports = [{ width: 1, height: 1 }];
    table.cmdSetLineWidth(commands, 2);
    const before = batch.end;
    table.cmdSetViewport(commands, 0, viewports);
    const bytesEach = batch.end - before;
    for (let bytes = 0; bytes < 1.2 * size; bytes += bytesEach) table.cmdSetViewport(commands, 0, viewports);
    expect(heard()).toEqual([2]);
  });
});
