import { AllocatorBuilder, compileGlsl, ComputePipelineBuilder, submitAndWait, vk } from 'vkstrap';
import { validatedDevice } from '../../support/vulkan.js';

const { STORAGE_BUFFER, UNIFORM_BUFFER } = vk.BufferUsageFlags;

/** A validated device, and short ways to run a compute shader once on it. */
export function computeRig(driver = 'lavapipe', features = {}, hooks = {}) {
  const device = validatedDevice(
    driver,
    (selector) => selector.requireFeatures(features),
    (builder) => builder.setHeadless().requireApiVersion(1, 3).addLayer({ name: 'rig', hooks }),
  );
  const allocator = new AllocatorBuilder(device).build().unwrap();

  async function pipelineOf(body, configure = (builder) => builder) {
    const shader = await compileGlsl({ source: `#version 460\n${body}`, stage: 'comp' }, { target: 'vulkan1.2' });
    return configure(new ComputePipelineBuilder(device).setShader(shader.unwrap())).build().unwrap();
  }

  async function bufferOf(data, usage = STORAGE_BUFFER | UNIFORM_BUFFER) {
    const buffer = allocator.createBuffer({ size: data.byteLength, usage }).unwrap();
    await buffer.write(data);
    return buffer;
  }

  /** One texel of R32_UINT. */
  async function imageOf(value, options = {}) {
    const usage = vk.ImageUsageFlags.SAMPLED;
    const image = allocator
      .createImage({ format: vk.Format.R32_UINT, width: 1, height: 1, usage, ...options })
      .unwrap();
    await image.write(new Uint32Array(image.layers).fill(value));
    return image;
  }

  function run(pipeline, sets, { offsets, before } = {}) {
    return submitAndWait(device, device.getFirstQueue(vk.QueueFlags.GRAPHICS).unwrap(), (commandBuffer) => {
      pipeline.bind(commandBuffer, sets, offsets);
      before?.(commandBuffer);
      pipeline.dispatchInvocations(commandBuffer, 1);
    });
  }

  return { device, allocator, pipelineOf, bufferOf, imageOf, run };
}

export async function wordsOf(buffer) {
  return [...new Uint32Array((await buffer.read()).buffer)];
}
