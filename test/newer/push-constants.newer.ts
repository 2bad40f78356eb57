import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { thrown } from '../support/vulkan.js';
import { deviceWith, execute, owned } from './support/objects.js';

test("cmdPushConstants2 is held to the GPU's limit", async () => {
  const device = deviceWith({ maintenance6: true });
  const size = device.physicalDevice.properties.limits.maxPushConstantsSize;
  const stageFlags = vk.ShaderStageFlags.COMPUTE;
  const created = device.vk.createPipelineLayout({ pushConstantRanges: [{ stageFlags, size }] });
  const layout = owned(device, 'PipelineLayout', created);
  await execute(device, (commands) => {
    const push = (offset) =>
      device.vk.cmdPushConstants2(commands, { layout, stageFlags, offset, values: new Uint8Array(4) });
    push(size - 4);
    const { code, message } = thrown(() => push(size));
    expect(code).toBe('invalid_argument');
    expect(message).toContain(`pushConstantsInfo.values: 4 bytes at offset ${size} end past the GPU's ${size} bytes`);
  });
});
