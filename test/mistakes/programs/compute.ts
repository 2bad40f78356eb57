// A correct program, which the table of mistakes edits by its text. It triples 64 numbers, with raw calls only.
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { copyFromMemory, copyToMemory, loadSpirv } from 'vkstrap';

using instance = new InstanceBuilder()
  .requireApiVersion(1, 3)
  .setHeadless()
  .requestValidationLayers()
  .useDefaultDebugMessenger()
  .build()
  .unwrap();
const physicalDevice = new PhysicalDeviceSelector(instance)
  .requireFeatures({ timelineSemaphore: true })
  .select()
  .unwrap();
using device = new DeviceBuilder(physicalDevice).build().unwrap();
const queue = device.getFirstQueue(vk.QueueFlags.COMPUTE).unwrap();
const { vk: gpu } = device;
const { BufferUsageFlags: Usage, PipelineStageFlags: Stage, AccessFlags: Access } = vk;
const { COMPUTE } = vk.PipelineBindPoint;

const input = Uint32Array.from({ length: 64 }, (_, index) => index);
const size = input.byteLength;
const staging = gpu.createBuffer({ size, usage: Usage.TRANSFER_SRC | Usage.TRANSFER_DST });
const storage = gpu.createBuffer({ size, usage: Usage.STORAGE_BUFFER | Usage.TRANSFER_DST | Usage.TRANSFER_SRC });
// The first memory type of both software drivers serves every purpose.
const stagingMemory = gpu.allocateMemory({ allocationSize: gpu.getBufferMemoryRequirements(staging).size });
const storageMemory = gpu.allocateMemory({ allocationSize: gpu.getBufferMemoryRequirements(storage).size });
gpu.bindBufferMemory(staging, stagingMemory, 0);
gpu.bindBufferMemory(storage, storageMemory, 0);
copyToMemory(device, stagingMemory, input);

const descriptorType = vk.DescriptorType.STORAGE_BUFFER;
const stageFlags = vk.ShaderStageFlags.COMPUTE;
const bindings = [{ binding: 0, descriptorType, descriptorCount: 1, stageFlags }];
const setLayout = gpu.createDescriptorSetLayout({ bindings });
const poolSizes = [{ type: descriptorType, descriptorCount: 1 }];
const descriptorPool = gpu.createDescriptorPool({ maxSets: 1, poolSizes });
const [set] = gpu.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] });
gpu.updateDescriptorSets([{ dstSet: set, descriptorType, bufferInfo: [{ buffer: storage, range: size }] }]);

const code = loadSpirv('compute.comp.spv').unwrap();
const module = gpu.createShaderModule({ code });
const pushConstantRanges = [{ stageFlags, size: 4 }];
const layout = gpu.createPipelineLayout({ setLayouts: [setLayout], pushConstantRanges });
const stage = { stage: stageFlags, module, name: 'main' };
const [pipeline] = gpu.createComputePipelines(null, [{ layout, stage }]).value;

const commandPool = gpu.createCommandPool({ queueFamilyIndex: queue.familyIndex });
const [commands] = gpu.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
const fence = gpu.createFence({});
const binary = gpu.createSemaphore({});
const timeline = gpu.createSemaphore({
  next: { SemaphoreTypeCreateInfo: { semaphoreType: vk.SemaphoreType.TIMELINE } },
});

function barrier(dstStage, dstAccessMask) {
  const written = { srcAccessMask: Access.MEMORY_WRITE, dstAccessMask };
  gpu.cmdPipelineBarrier(commands, Stage.ALL_COMMANDS, dstStage, 0, [written]);
}

gpu.beginCommandBuffer(commands, { flags: vk.CommandBufferUsageFlags.ONE_TIME_SUBMIT });
gpu.cmdCopyBuffer(commands, staging, storage, [{ size }]);
barrier(Stage.COMPUTE_SHADER, Access.SHADER_READ | Access.SHADER_WRITE);
gpu.cmdBindPipeline(commands, COMPUTE, pipeline);
gpu.cmdBindDescriptorSets(commands, COMPUTE, layout, 0, [set]);
gpu.cmdPushConstants(commands, layout, stageFlags, 0, Uint32Array.of(3));
gpu.cmdDispatch(commands, 4, 1, 1);
barrier(Stage.TRANSFER, Access.TRANSFER_READ | Access.TRANSFER_WRITE);
gpu.cmdCopyBuffer(commands, storage, staging, [{ size }]);
barrier(Stage.HOST, Access.HOST_READ);
gpu.endCommandBuffer(commands);

const submit = {
  commandBuffers: [commands],
  signalSemaphores: [timeline],
  next: { TimelineSemaphoreSubmitInfo: { signalSemaphoreValues: [1n] } },
};
gpu.queueSubmit(queue.handle, [submit], fence);
gpu.waitForFences([fence], true, vk.UINT64_MAX);
gpu.waitSemaphores({ semaphores: [timeline], values: [1n] }, vk.UINT64_MAX);

const output = new Uint32Array(copyFromMemory(device, stagingMemory, 0, size));
console.log(input.every((number, index) => output[index] === number * 3) ? 'right' : 'wrong');

for (const semaphore of [binary, timeline]) gpu.destroySemaphore(semaphore);
gpu.destroyFence(fence);
gpu.destroyCommandPool(commandPool);
gpu.destroyPipeline(pipeline);
gpu.destroyPipelineLayout(layout);
gpu.destroyShaderModule(module);
gpu.destroyDescriptorPool(descriptorPool);
gpu.destroyDescriptorSetLayout(setLayout);
for (const buffer of [staging, storage]) gpu.destroyBuffer(buffer);
for (const memory of [stagingMemory, storageMemory]) gpu.freeMemory(memory);
