import { createRequire } from 'node:module';
import { vk } from 'vkstrap';
import type { Contender, Scene } from '../scene.js';

type Struct = Record<string, unknown> & { memoryBuffer: ArrayBuffer };
type Nvk = Record<`vk${string}`, (...args: unknown[]) => number> &
  Record<`Vk${string}`, new (members?: object) => Struct>;

const { MEMORY_READ, MEMORY_WRITE } = vk.AccessFlags;
const { ALL_COMMANDS } = vk.PipelineStageFlags;
const { GRAPHICS } = vk.PipelineBindPoint;
const { VERTEX } = vk.ShaderStageFlags;

/** nvk on its fastest path: its own checks off, and every struct and array reused. It has no dynamic rendering. */
export function nvkContender(scene: Scene, folder: string): Contender {
  const nvk = createRequire(import.meta.url)(`${folder}/generated/1.1.126/linux/interfaces-no-validation.js`) as Nvk;
  const make = (type: string, members?: object): Struct => new nvk[`Vk${type}`]!(members);
  const wrap = (type: string, handle: bigint): Struct => {
    const wrapper = make(type);
    new BigUint64Array(wrapper.memoryBuffer)[0] = handle;
    return wrapper;
  };
  // It loads its function pointers when it makes an instance and a device. They then serve the scene's objects too.
  const instance = make('Instance');
  const gpus = [make('PhysicalDevice')];
  nvk.vkCreateInstance!(make('InstanceCreateInfo'), null, instance);
  nvk.vkEnumeratePhysicalDevices!(instance, { $: 1 }, gpus);
  const pQueueCreateInfos = [make('DeviceQueueCreateInfo', { queueCount: 1, pQueuePriorities: Float32Array.of(1) })];
  const deviceInfo = make('DeviceCreateInfo', { queueCreateInfoCount: 1, pQueueCreateInfos });
  nvk.vkCreateDevice!(gpus[0], deviceInfo, null, make('Device'));

  const device = wrap('Device', scene.device.handle);
  const queue = wrap('Queue', scene.queue);
  const commands = wrap('CommandBuffer', scene.commands);
  const layout = wrap('PipelineLayout', scene.layout);
  const sets = scene.sets.map((set) => [wrap('DescriptorSet', set)]);
  const matrix = new Float32Array(16);
  const offsets = new Uint32Array(1);
  const viewports = [make('Viewport', { width: 8.5, height: 8, maxDepth: 1 })];
  const subresourceRange = make('ImageSubresourceRange', {
    aspectMask: vk.ImageAspectFlags.COLOR,
    levelCount: 1,
    layerCount: 1,
  });
  const barriers = [
    make('ImageMemoryBarrier', {
      srcAccessMask: MEMORY_WRITE,
      oldLayout: vk.ImageLayout.GENERAL,
      newLayout: vk.ImageLayout.GENERAL,
      image: wrap('Image', scene.image),
      subresourceRange,
    }),
  ];
  const pBufferInfo = [make('DescriptorBufferInfo', { buffer: wrap('Buffer', scene.buffer), range: 64 })];
  const writes = [
    make('WriteDescriptorSet', {
      dstSet: sets[2]![0],
      descriptorCount: 1,
      descriptorType: vk.DescriptorType.UNIFORM_BUFFER_DYNAMIC,
      pBufferInfo,
    }),
  ];
  const submits = [
    make('SubmitInfo', { commandBufferCount: 1, pCommandBuffers: [wrap('CommandBuffer', scene.recorded)] }),
  ];
  const {
    vkCmdDraw,
    vkCmdSetViewport,
    vkCmdPushConstants,
    vkCmdBindDescriptorSets,
    vkCmdPipelineBarrier,
    vkUpdateDescriptorSets,
    vkQueueSubmit,
  } = nvk;

  const draw = (i: number): number => vkCmdDraw!(commands, 3, 1, 0, i & 255);
  const push = (i: number): void => {
    matrix[12] = i;
    vkCmdPushConstants!(commands, layout, VERTEX, 0, 64, matrix.buffer);
  };
  const bind = (i: number): void => {
    offsets[0] = (i & 63) * 256;
    vkCmdBindDescriptorSets!(commands, GRAPHICS, layout, 0, 1, sets[i & 1], 1, offsets);
  };
  const repeat = (step: (i: number) => unknown) => (count: number) => {
    for (let i = 0; i < count; i++) step(i);
  };
  return {
    draw: repeat(draw),
    viewport: repeat((i) => {
      viewports[0]!.x = i & 7;
      vkCmdSetViewport!(commands, 0, 1, viewports);
    }),
    'push constants': repeat(push),
    'bind sets': repeat(bind),
    'image barrier': repeat((i) => {
      barriers[0]!.dstAccessMask = i & 1 ? MEMORY_READ : MEMORY_WRITE;
      vkCmdPipelineBarrier!(commands, ALL_COMMANDS, ALL_COMMANDS, 0, 0, null, 0, null, 1, barriers);
    }),
    'descriptor update': repeat((i) => {
      pBufferInfo[0]!.offset = (i & 63) * 256;
      vkUpdateDescriptorSets!(device, 1, writes, 0, null);
    }),
    submit: repeat(() => vkQueueSubmit!(queue, 1, submits, null)),
    frame: repeat((i) => {
      bind(i);
      push(i);
      draw(i);
    }),
  };
}
