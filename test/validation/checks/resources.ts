import { onTestFinished } from 'vitest';
import { vk } from 'vkstrap';
import { bareDevice } from '../../support/vulkan.js';

export const color = { aspectMask: vk.ImageAspectFlags.COLOR, layerCount: 1 };
export const wholeColor = { ...color, levelCount: 1 };
export const { GENERAL } = vk.ImageLayout;
export const square = (side) => ({ width: side, height: side, depth: 1 });
const { TRANSFER_SRC, TRANSFER_DST, SAMPLED, COLOR_ATTACHMENT } = vk.ImageUsageFlags;

export const imageInfo = {
  imageType: vk.ImageType.TYPE_2D,
  format: vk.Format.R8G8B8A8_UNORM,
  extent: square(8),
  mipLevels: 1,
  arrayLayers: 1,
  samples: 1,
  usage: TRANSFER_SRC | TRANSFER_DST | SAMPLED | COLOR_ATTACHMENT,
};

/** A command buffer that is recording and is never submitted, and makers of bound objects that end with the test. */
export function resourcesOn(device) {
  const t = device.vk;
  const commandPool = t.createCommandPool({});
  const [cb] = t.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  t.beginCommandBuffer(cb, {});
  onTestFinished(() => {
    for (const type of [
      'CommandPool',
      'Framebuffer',
      'RenderPass',
      'DescriptorPool',
      'DescriptorSetLayout',
      'QueryPool',
      'ImageView',
      'Image',
      'Buffer',
    ]) {
      for (const { handle } of device.instance.checks.listObjects(type)) t[`destroy${type}`](handle);
    }
    for (const { handle } of device.instance.checks.listObjects('DeviceMemory')) t.freeMemory(handle);
  });
  const memory = (allocationSize = 4096) => t.allocateMemory({ allocationSize });

  function buffer(size = 256, usage = 0x1ff) {
    const handle = t.createBuffer({ size, usage });
    t.bindBufferMemory(handle, memory(), 0);
    return handle;
  }

  function image(change = {}) {
    const handle = t.createImage({ ...imageInfo, ...change });
    t.bindImageMemory(handle, memory(Number(t.getImageMemoryRequirements(handle).size)), 0);
    return handle;
  }

  function view(of = image(), change = {}) {
    const { format } = imageInfo;
    return t.createImageView({
      image: of,
      viewType: vk.ImageViewType.TYPE_2D,
      format,
      subresourceRange: wholeColor,
      ...change,
    });
  }

  function write(descriptorType, members) {
    const sizes = { descriptorCount: 1 };
    const layout = t.createDescriptorSetLayout({ bindings: [{ descriptorType, stageFlags: 1, ...sizes }] });
    const descriptorPool = t.createDescriptorPool({ maxSets: 1, poolSizes: [{ type: descriptorType, ...sizes }] });
    const [dstSet] = t.allocateDescriptorSets({ descriptorPool, setLayouts: [layout] });
    t.updateDescriptorSets([{ dstSet, descriptorType, ...members }]);
  }

  function render(attachment = {}, change = {}) {
    const colorAttachments = [{ imageView: view(), imageLayout: GENERAL, ...attachment }];
    t.cmdBeginRendering(cb, {
      renderArea: { extent: { width: 8, height: 8 } },
      layerCount: 1,
      colorAttachments,
      ...change,
    });
  }

  return { t, cb, memory, buffer, image, view, write, render };
}

/** How `checks` alone answers a mistake, and with what words. */
export function answerTo(mistake) {
  const said = [];
  const hear = ({ severity, text }) => said.push(`${severity}: ${text}`);
  const withRendering = (selector) => selector.requireFeatures({ dynamicRendering: true });
  const device = bareDevice('lavapipe', (builder) => builder.enableChecks().setDebugCallback(hear), withRendering);
  try {
    mistake(resourcesOn(device));
  } catch (error) {
    return `thrown: ${error.message}`;
  }
  return said[0] ?? 'nothing';
}
