import { vk } from 'vkstrap';
import type { Contender, Scene } from '../scene.js';

/** As users write it: fresh literals, and every name looked up where it is used. */
export function vkstrapContender({
  device,
  commands,
  layout,
  sets,
  image,
  view,
  buffer,
  queue,
  recorded,
}: Scene): Contender {
  const matrix = new Float32Array(16);
  return {
    draw(count) {
      for (let i = 0; i < count; i++) device.vk.cmdDraw(commands, 3, 1, 0, i & 255);
    },
    viewport(count) {
      for (let i = 0; i < count; i++) {
        device.vk.cmdSetViewport(commands, 0, [{ x: i & 7, y: 0, width: 8.5, height: 8, minDepth: 0, maxDepth: 1 }]);
      }
    },
    'push constants'(count) {
      for (let i = 0; i < count; i++) {
        matrix[12] = i;
        device.vk.cmdPushConstants(commands, layout, vk.ShaderStageFlags.VERTEX, 0, matrix);
      }
    },
    'bind sets'(count) {
      for (let i = 0; i < count; i++) {
        device.vk.cmdBindDescriptorSets(
          commands,
          vk.PipelineBindPoint.GRAPHICS,
          layout,
          0,
          [sets[i & 1]!],
          [(i & 63) * 256],
        );
      }
    },
    'image barrier'(count) {
      for (let i = 0; i < count; i++) {
        device.vk.cmdPipelineBarrier(
          commands,
          vk.PipelineStageFlags.ALL_COMMANDS,
          vk.PipelineStageFlags.ALL_COMMANDS,
          0,
          null,
          null,
          [
            {
              srcAccessMask: vk.AccessFlags.MEMORY_WRITE,
              dstAccessMask: i & 1 ? vk.AccessFlags.MEMORY_READ : vk.AccessFlags.MEMORY_WRITE,
              oldLayout: vk.ImageLayout.GENERAL,
              newLayout: vk.ImageLayout.GENERAL,
              image,
              subresourceRange: { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 },
            },
          ],
        );
      }
    },
    'begin rendering'(count) {
      for (let i = 0; i < count; i++) {
        device.vk.cmdBeginRendering(commands, {
          renderArea: { extent: { width: 8 + (i & 7), height: 16 } },
          layerCount: 1,
          colorAttachments: [
            {
              imageView: view,
              imageLayout: vk.ImageLayout.GENERAL,
              loadOp: vk.AttachmentLoadOp.CLEAR,
              clearValue: { color: { float32: [i & 1, 0.5, 0, 1] } },
            },
          ],
        });
        device.vk.cmdEndRendering(commands);
      }
    },
    'descriptor update'(count) {
      for (let i = 0; i < count; i++) {
        device.vk.updateDescriptorSets([
          {
            dstSet: sets[2],
            descriptorType: vk.DescriptorType.UNIFORM_BUFFER_DYNAMIC,
            bufferInfo: [{ buffer, offset: (i & 63) * 256, range: 64 }],
          },
        ]);
      }
    },
    submit(count) {
      for (let i = 0; i < count; i++) device.vk.queueSubmit(queue, [{ commandBuffers: [recorded] }]);
    },
    frame(count) {
      for (let i = 0; i < count; i++) {
        matrix[12] = i;
        device.vk.cmdBindDescriptorSets(
          commands,
          vk.PipelineBindPoint.GRAPHICS,
          layout,
          0,
          [sets[i & 1]!],
          [(i & 63) * 256],
        );
        device.vk.cmdPushConstants(commands, layout, vk.ShaderStageFlags.VERTEX, 0, matrix);
        device.vk.cmdDraw(commands, 3, 1, 0, i & 255);
      }
    },
  };
}
