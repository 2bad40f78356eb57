import { expect, test } from 'vitest';
import { AllocatorBuilder, ChecksLayer, ComputePipelineBuilder, compileGlsl, vk } from 'vkstrap';
import { bareDevice, submit, validatedDevice } from '../../support/vulkan.js';

const { ImageLayout: Layout, ImageUsageFlags: Usage } = vk;
const source = `#version 450
  layout(binding = 0, rgba8) uniform writeonly image2D picture;
  void main() { imageStore(picture, ivec2(0), vec4(1)); }`;
const shader = (await compileGlsl({ source, stage: 'comp' })).unwrap();

function checkedDevice() {
  const messages = [];
  const checks = new ChecksLayer({ onMessage: ({ id, text }) => messages.push(`${id} ${text}`) });
  return { messages, device: bareDevice('lavapipe', (builder) => builder.addLayer(checks)) };
}

/** Gives `use` an image that an earlier submit has left ready to sample, and a pass that stores to it. */
async function withUploadedImage(device, use) {
  using allocator = new AllocatorBuilder(device).build().unwrap();
  const usage = Usage.SAMPLED | Usage.STORAGE | Usage.COLOR_ATTACHMENT;
  using image = allocator.createImage({ format: vk.Format.R8G8B8A8_UNORM, width: 1, height: 1, usage }).unwrap();
  using pipeline = new ComputePipelineBuilder(device).setShader(shader).build().unwrap();
  using set = pipeline.createSet(0, { picture: image });
  await image.write(new Uint8Array(4));
  use(image, (commandBuffer) => {
    pipeline.bind(commandBuffer, [set]);
    pipeline.dispatchInvocations(commandBuffer, 1);
  });
}

/** Records a command buffer for each function, and submits them together in the opposite order. */
function submitBackwards(device, ...records) {
  const queue = device.getFirstQueue(0).unwrap();
  using pool = device.own('CommandPool', device.vk.createCommandPool({ queueFamilyIndex: queue.familyIndex }));
  const buffers = device.vk.allocateCommandBuffers({ commandPool: pool.handle, commandBufferCount: records.length });
  for (const [index, commandBuffer] of buffers.entries()) {
    device.vk.beginCommandBuffer(commandBuffer, {});
    records[index](commandBuffer);
    device.vk.endCommandBuffer(commandBuffer);
  }
  device.vk.queueSubmit(queue.handle, [{ commandBuffers: buffers.toReversed() }]);
  device.vk.queueWaitIdle(queue.handle);
}

/** A render pass that does nothing but move the image to GENERAL. */
function moveByRenderPass(device, image) {
  const layouts = { initialLayout: Layout.SHADER_READ_ONLY_OPTIMAL, finalLayout: Layout.GENERAL };
  const attachments = [{ format: image.format, samples: vk.SampleCountFlags.TYPE_1, ...layouts }];
  const afterAll = {
    srcStageMask: vk.PipelineStageFlags.ALL_GRAPHICS,
    dstStageMask: vk.PipelineStageFlags.ALL_GRAPHICS,
    srcAccessMask: vk.AccessFlags.MEMORY_WRITE,
    dstAccessMask: vk.AccessFlags.MEMORY_READ | vk.AccessFlags.MEMORY_WRITE,
  };
  const dependencies = [
    { ...afterAll, srcSubpass: vk.SUBPASS_EXTERNAL },
    { ...afterAll, dstSubpass: vk.SUBPASS_EXTERNAL },
  ];
  const subpasses = [{ colorAttachments: [{ attachment: 0, layout: Layout.COLOR_ATTACHMENT_OPTIMAL }] }];
  using pass = device.own('RenderPass', device.vk.createRenderPass({ attachments, subpasses, dependencies }));
  const info = { renderPass: pass.handle, attachments: [image.view], width: 1, height: 1, layers: 1 };
  using framebuffer = device.own('Framebuffer', device.vk.createFramebuffer(info));
  submit(device, (commandBuffer) => {
    const renderArea = { extent: { width: 1, height: 1 } };
    const begin = { renderPass: pass.handle, framebuffer: framebuffer.handle, renderArea };
    device.vk.cmdBeginRenderPass(commandBuffer, begin, vk.SubpassContents.INLINE);
    device.vk.cmdEndRenderPass(commandBuffer);
  });
}

const mismatch = /^vkstrap-image-layout .*picture.* says GENERAL.* in SHADER_READ_ONLY_OPTIMAL.*image\.transition/;

test('an image that an earlier submit left in another layout is reported', async () => {
  const { device, messages } = checkedDevice();
  await withUploadedImage(device, (_image, store) => submit(device, store));
  expect(messages).toEqual([expect.stringMatching(mismatch)]);
});

test('a transition that comes too late does not hide it', async () => {
  const { device, messages } = checkedDevice();
  await withUploadedImage(device, (image, store) => {
    submit(device, (commandBuffer) => {
      store(commandBuffer);
      image.transition(commandBuffer, 'storage');
    });
  });
  expect(messages).toEqual([expect.stringMatching(mismatch)]);
});

test('the order of submitting counts, and not that of recording', async () => {
  const { device, messages } = checkedDevice();
  await withUploadedImage(device, (image, store) => {
    submitBackwards(device, (commandBuffer) => image.transition(commandBuffer, 'storage'), store);
  });
  expect(messages).toEqual([expect.stringMatching(mismatch)]);
});

test.each([
  [
    'an earlier submit',
    (device, image, store) => {
      submit(device, (commandBuffer) => image.transition(commandBuffer, 'storage'));
      submit(device, store);
    },
  ],
  [
    'an earlier command buffer that was recorded later',
    (device, image, store) => {
      submitBackwards(device, store, (commandBuffer) => image.transition(commandBuffer, 'storage'));
    },
  ],
  [
    'a render pass',
    (device, image, store) => {
      moveByRenderPass(device, image);
      submit(device, store);
    },
  ],
])('a layout from %s is no mistake', async (_name, program) => {
  const device = validatedDevice();
  await withUploadedImage(device, (image, store) => program(device, image, store));
  expect(device.physicalDevice.instance.messenger.counts.error).toBe(0);
});
