import { expect, test } from 'vitest';
import { ComputePipelineBuilder, DeviceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { FailingCalls } from '../../support/failing-calls.js';
import { validated } from '../../support/vulkan.js';
import { glsl } from './support.js';

test('whichever call fails, the build gives a Result and leaves nothing behind', async () => {
  const failing = new FailingCalls();
  const instance = validated('lavapipe', (builder) => builder.setHeadless().addLayer(failing.layer));
  const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
  const shader = await glsl('comp', 'layout(binding = 0) buffer B { uint word; }; void main() { word = 1; }');
  const result = vk.Result.ERROR_OUT_OF_HOST_MEMORY;
  const errors = [];
  const failed = await failing.eachInTurn({ result }, () => {
    // The validation layer lists what is left when the device goes.
    using device = new DeviceBuilder(gpu).build().unwrap();
    const built = new ComputePipelineBuilder(device).setShader(shader).setName('named').build();
    failing.stop();
    if (!built.ok) errors.push(built.error);
  });
  const calls = ['createDescriptorSetLayout', 'createPipelineLayout', 'createShaderModule', 'createComputePipelines'];
  expect([...failed]).toEqual([...calls, 'setDebugUtilsObjectNameEXT']);
  expect(errors).toMatchObject([...failed].map(() => ({ code: 'failed_create_pipeline', vkResult: result })));
});
