// Uploads numbers on the preferred transfer queue, squares them on the preferred compute queue, and checks the result.
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { allocateBufferMemory, copyFromMemory, copyToMemory, loadSpirv, submitAndWait } from 'vkstrap';

const WORKGROUP_SIZE = 64; // As in square.comp.

using instance = new InstanceBuilder()
  .setHeadless()
  .requestValidationLayers()
  .useDefaultDebugMessenger()
  .build()
  .unwrap();
const gpu = new PhysicalDeviceSelector(instance).requireQueue(vk.QueueFlags.COMPUTE).select().unwrap();
using device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
const transfer = device.getPreferredQueue(vk.QueueFlags.TRANSFER).unwrap();
const compute = device.getPreferredQueue(vk.QueueFlags.COMPUTE).unwrap();

const input = Uint32Array.from({ length: 50_000 }, (_, index) => index);
const size = input.byteLength;
const { BufferUsageFlags: Usage, MemoryPropertyFlags: Memory, PipelineStageFlags: Stage, AccessFlags: Access } = vk;

// Concurrent sharing spares an ownership transfer where the two queues are of different families.
const queueFamilyIndices = [...new Set([transfer.familyIndex, compute.familyIndex])];
const sharingMode = queueFamilyIndices.length > 1 ? vk.SharingMode.CONCURRENT : vk.SharingMode.EXCLUSIVE;
const copied = Usage.TRANSFER_SRC | Usage.TRANSFER_DST;
const staging = device.vk.createBuffer({ size, usage: copied });
const buffer = device.vk.createBuffer({ size, usage: copied | Usage.STORAGE_BUFFER, sharingMode, queueFamilyIndices });
const stagingMemory = allocateBufferMemory(device, staging, Memory.HOST_VISIBLE | Memory.HOST_COHERENT).unwrap();
const memory = allocateBufferMemory(device, buffer, Memory.DEVICE_LOCAL).unwrap();

const descriptorType = vk.DescriptorType.STORAGE_BUFFER;
const stageFlags = vk.ShaderStageFlags.COMPUTE;
const setLayout = device.vk.createDescriptorSetLayout({
  bindings: [{ descriptorType, descriptorCount: 1, stageFlags }],
});
const descriptorPool = device.vk.createDescriptorPool({
  maxSets: 1,
  poolSizes: [{ type: descriptorType, descriptorCount: 1 }],
});
const sets = device.vk.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] });
device.vk.updateDescriptorSets([{ dstSet: sets[0], descriptorType, bufferInfo: [{ buffer, range: vk.WHOLE_SIZE }] }]);

const code = loadSpirv(new URL('shaders/square.comp.spv', import.meta.url)).unwrap();
const module = device.vk.createShaderModule({ code });
const layout = device.vk.createPipelineLayout({
  setLayouts: [setLayout],
  pushConstantRanges: [{ stageFlags, size: Uint32Array.BYTES_PER_ELEMENT }],
});
const created = await device.vk.createComputePipelinesAsync(null, [
  { layout, stage: { stage: stageFlags, module, name: 'main' } },
]);
const pipeline = created.value[0];

// Each step waits for its fence, which orders it before the next and makes its writes available.
copyToMemory(device, stagingMemory, input);
await submitAndWait(device, transfer, (commands) => device.vk.cmdCopyBuffer(commands, staging, buffer, [{ size }]));
await submitAndWait(device, compute, (commands) => {
  device.vk.cmdBindPipeline(commands, vk.PipelineBindPoint.COMPUTE, pipeline);
  device.vk.cmdBindDescriptorSets(commands, vk.PipelineBindPoint.COMPUTE, layout, 0, sets);
  device.vk.cmdPushConstants(commands, layout, stageFlags, 0, Uint32Array.of(input.length));
  device.vk.cmdDispatch(commands, Math.ceil(input.length / WORKGROUP_SIZE), 1, 1);
});
await submitAndWait(device, transfer, (commands) => {
  device.vk.cmdCopyBuffer(commands, buffer, staging, [{ size }]);
  const toHost = { srcAccessMask: Access.TRANSFER_WRITE, dstAccessMask: Access.HOST_READ };
  device.vk.cmdPipelineBarrier(commands, Stage.TRANSFER, Stage.HOST, 0, [toHost]);
});

const output = new Uint32Array(copyFromMemory(device, stagingMemory, 0, size));
const right = input.filter((number, index) => output[index] === number * number).length;
console.log(`${right} of ${input.length} squares are right, on ${gpu.name}.`);
if (right < input.length) process.exitCode = 1;

device.vk.destroyPipeline(pipeline);
device.vk.destroyPipelineLayout(layout);
device.vk.destroyShaderModule(module);
device.vk.destroyDescriptorPool(descriptorPool);
device.vk.destroyDescriptorSetLayout(setLayout);
for (const each of [staging, buffer]) device.vk.destroyBuffer(each);
for (const each of [stagingMemory, memory]) device.vk.freeMemory(each);
