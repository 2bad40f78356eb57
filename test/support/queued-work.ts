/** Programs that leave calls queued for a device's batching thread. */

const validation = `.enableValidationLayers().useDefaultDebugMessenger()`;

/**
 * Defines `device`, `commands`, `record(count)`, `finish()` and `destroy()`. Each step of `record` copies a word to the next
 * place, so `finish` gives true only if no call was lost or made out of turn. 3,000 steps are enough to wake the thread.
 */
export const copyingProgram = ({ thread = true, validated = false, builder = validated ? validation : '' } = {}) => `
  import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
  import process from 'node:process';
  const instance = new InstanceBuilder().setHeadless()${builder}.build().unwrap();
  const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
  const device = new DeviceBuilder(gpu).batchCommands({ thread: ${thread} }).build().unwrap();
  const size = 2 ** 20;
  const buffer = device.vk.createBuffer({ size, usage: vk.BufferUsageFlags.TRANSFER_SRC | vk.BufferUsageFlags.TRANSFER_DST });
  const needs = device.vk.getBufferMemoryRequirements(buffer);
  const visible = vk.MemoryPropertyFlags.HOST_VISIBLE | vk.MemoryPropertyFlags.HOST_COHERENT;
  const memoryTypeIndex = gpu.findMemoryType(needs.memoryTypeBits, visible).unwrap();
  const memory = device.vk.allocateMemory({ allocationSize: needs.size, memoryTypeIndex });
  device.vk.bindBufferMemory(buffer, memory, 0);
  const queue = device.getFirstQueue(0).unwrap();
  const commandPool = device.vk.createCommandPool({ queueFamilyIndex: queue.familyIndex });
  const [commands] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  device.vk.beginCommandBuffer(commands, {});
  device.vk.cmdFillBuffer(commands, buffer, 0, 4, 0xc0ffee);
  const { TRANSFER, HOST } = vk.PipelineStageFlags;
  const barrier = (stage, dstAccessMask) =>
    device.vk.cmdPipelineBarrier(commands, TRANSFER, stage, 0, [{ srcAccessMask: vk.AccessFlags.TRANSFER_WRITE, dstAccessMask }], [], []);
  let steps = 0;
  function record(count) {
    for (const end = steps + count; steps < end; steps++) {
      barrier(TRANSFER, vk.AccessFlags.TRANSFER_READ);
      device.vk.cmdCopyBuffer(commands, buffer, buffer, [{ srcOffset: 4 * steps, dstOffset: 4 * steps + 4, size: 4 }]);
    }
  }
  function finish() {
    barrier(HOST, vk.AccessFlags.HOST_READ);
    device.vk.endCommandBuffer(commands);
    device.vk.queueSubmit(queue.handle, [{ commandBuffers: [commands] }]);
    device.vk.queueWaitIdle(queue.handle);
    return new Uint32Array(device.vk.mapMemory(memory, 0, size))[steps] === 0xc0ffee;
  }
  function destroy() {
    device.vk.destroyCommandPool(commandPool);
    device.vk.destroyBuffer(buffer);
    device.vk.freeMemory(memory);
    instance.destroy();
  }`;

/** The offset is no multiple of 4. */
export const mistake = 'device.vk.cmdFillBuffer(commands, buffer, 1, 4, 0);';
export const MISTAKE = 'VUID-vkCmdFillBuffer-dstOffset-00025';
/** Leaves calls queued of which many raise a message, if the Khronos layer is on. */
export const queueMistakes = `for (let call = 0; call < 50; call++) { record(60); ${mistake} }`;

/** Runs `source` in `worker`, and goes on once that has called `tell(told)`. */
export function inWorker(source) {
  const tell = `const { parentPort } = await import('node:worker_threads'); const tell = (told) => parentPort.postMessage(told);`;
  return `const { Worker } = await import('node:worker_threads');
    const worker = new Worker(${JSON.stringify(tell + source)}, { eval: true });
    const told = await new Promise((resolve) => worker.once('message', resolve));`;
}
