/** Vulkan objects that are destroyed when the test ends. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { allocateBufferMemory, loadSpirv, submitAndWait, vk } from 'vkstrap';
import { scratch } from '../../support/scratch.js';
import { validatedDevice } from '../../support/vulkan.js';

/** A validated device of lavapipe 25. */
export function deviceWith(features) {
  return validatedDevice('lavapipe-25', (selector) => selector.requireFeatures(features));
}

/** Gives the handle back. `type` is its name in the command that destroys it, such as 'Pipeline'. */
export function owned(device, type, handle) {
  onTestFinished(() => device.vk[`destroy${type}`](handle));
  return handle;
}

/** One struct of the GPU's properties, by name. */
export function propertiesOf(device, name) {
  return device.instance.vk.getPhysicalDeviceProperties2(device.physicalDevice.handle, [name]).next[name];
}

export function alignUp(value, alignment) {
  return Math.ceil(value / alignment) * alignment;
}

/** A buffer with a device address. `mapped` is its memory, filled with zeros. */
export function addressedBuffer(device, size, usage) {
  const { HOST_VISIBLE, HOST_COHERENT } = vk.MemoryPropertyFlags;
  const buffer = device.vk.createBuffer({ size, usage: usage | vk.BufferUsageFlags.SHADER_DEVICE_ADDRESS });
  const memory = allocateBufferMemory(device, buffer, HOST_VISIBLE | HOST_COHERENT).unwrap();
  onTestFinished(() => device.vk.freeMemory(memory));
  owned(device, 'Buffer', buffer);
  const mapped = device.vk.mapMemory(memory, 0, size);
  new Uint8Array(mapped).fill(0);
  return { buffer, mapped, address: device.vk.getBufferDeviceAddress({ buffer }) };
}

const stageOfExtension = {
  comp: vk.ShaderStageFlags.COMPUTE,
  frag: vk.ShaderStageFlags.FRAGMENT,
  mesh: vk.ShaderStageFlags.MESH_EXT,
  rchit: vk.ShaderStageFlags.CLOSEST_HIT_KHR,
  rgen: vk.ShaderStageFlags.RAYGEN_KHR,
  rmiss: vk.ShaderStageFlags.MISS_KHR,
  task: vk.ShaderStageFlags.TASK_EXT,
};

/** Compiles GLSL, given without its `#version`, into a stage of a pipeline. */
export function shaderStage(device, extension, source) {
  const file = join(scratch(), 'shader.spv');
  const args = ['--stdin', '-S', extension, '--target-env', 'vulkan1.2', '--quiet', '-o', file];
  execFileSync('glslangValidator', args, { input: `#version 460\n${source}`, stdio: ['pipe', 'inherit', 'inherit'] });
  const module = device.vk.createShaderModule({ code: loadSpirv(file).unwrap() });
  return { stage: stageOfExtension[extension], module: owned(device, 'ShaderModule', module), name: 'main' };
}

/** Layouts for one set, whose bindings have these descriptor types in order. */
export function layoutsOf(device, types, stageFlags, flags = 0) {
  const bindings = types.map((descriptorType, binding) => ({
    binding,
    descriptorType,
    descriptorCount: 1,
    stageFlags,
  }));
  const setLayout = owned(device, 'DescriptorSetLayout', device.vk.createDescriptorSetLayout({ flags, bindings }));
  const layout = owned(device, 'PipelineLayout', device.vk.createPipelineLayout({ setLayouts: [setLayout] }));
  return { setLayout, layout };
}

export function computePipeline(device, layout, source, flags = 0) {
  const stage = shaderStage(device, 'comp', source);
  const created = device.vk.createComputePipelines(null, [{ flags, layout, stage }]);
  return owned(device, 'Pipeline', created.value[0]);
}

/** Runs the commands, and makes what they wrote visible to the host and to later commands. */
export function execute(device, record) {
  const { ALL_COMMANDS, HOST } = vk.PipelineStageFlags;
  const { MEMORY_READ, MEMORY_WRITE } = vk.AccessFlags;
  return submitAndWait(device, device.queues[0], (commands) => {
    record(commands);
    const barrier = { srcAccessMask: MEMORY_WRITE, dstAccessMask: MEMORY_READ };
    device.vk.cmdPipelineBarrier(commands, ALL_COMMANDS, ALL_COMMANDS | HOST, 0, [barrier]);
  });
}
