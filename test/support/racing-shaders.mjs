// Plain JavaScript, so that a test and its child process can both import it.
import { allocateBufferMemory, DeviceBuilder, InstanceBuilder, loadSpirv, PhysicalDeviceSelector, vk } from 'vkstrap';

const descriptorType = vk.DescriptorType.STORAGE_BUFFER;
const stageFlags = vk.ShaderStageFlags.COMPUTE;
const bindPoint = vk.PipelineBindPoint.COMPUTE;

/** Gives a command buffer that is ready to dispatch a shader which writes a buffer. */
function beginSquaring(device) {
  const table = device.vk;
  const buffer = table.createBuffer({ size: 256, usage: vk.BufferUsageFlags.STORAGE_BUFFER });
  allocateBufferMemory(device, buffer, 0).unwrap();
  const code = loadSpirv(new URL('../../examples/shaders/square.comp.spv', import.meta.url)).unwrap();
  const stage = { stage: stageFlags, module: table.createShaderModule({ code }), name: 'main' };
  const bindings = [{ descriptorType, descriptorCount: 1, stageFlags }];
  const setLayouts = [table.createDescriptorSetLayout({ bindings })];
  const layout = table.createPipelineLayout({ setLayouts, pushConstantRanges: [{ stageFlags, size: 4 }] });
  const [pipeline] = table.createComputePipelines(null, [{ layout, stage }]).value;
  const poolSizes = [{ type: descriptorType, descriptorCount: 1 }];
  const descriptorPool = table.createDescriptorPool({ maxSets: 1, poolSizes });
  const [dstSet] = table.allocateDescriptorSets({ descriptorPool, setLayouts });
  table.updateDescriptorSets([{ dstSet, descriptorType, bufferInfo: [{ buffer, range: vk.WHOLE_SIZE }] }]);

  const commandPool = table.createCommandPool({});
  const [commands] = table.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  table.beginCommandBuffer(commands, {});
  table.cmdBindPipeline(commands, bindPoint, pipeline);
  table.cmdBindDescriptorSets(commands, bindPoint, layout, 0, [dstSet]);
  table.cmdPushConstants(commands, layout, stageFlags, 0, Uint32Array.of(64));
  return commands;
}

/** Records two dispatches that write one buffer, with no barrier. Gives the ids of what the layer has said by then. */
export function raceShaders(configure = (builder) => builder) {
  const ids = [];
  const builder = new InstanceBuilder().setHeadless().enableValidationLayers();
  builder.setDebugCallback(({ id }) => ids.push(id));
  const instance = configure(builder).build().unwrap();
  const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap();
  const commands = beginSquaring(device);
  device.vk.cmdDispatch(commands, 1, 1, 1);
  device.vk.cmdDispatch(commands, 1, 1, 1);
  const heard = [...ids];
  instance.destroy();
  return heard;
}
