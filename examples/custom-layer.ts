// A layer that gives each device a memory budget, to try out how an app copes with a small GPU.
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, VulkanError, vk, type Layer } from 'vkstrap';

const MiB = 1024 * 1024;

function budget(bytes: number): Layer {
  return {
    name: 'budget',
    forDevice() {
      const sizes = new Map<vk.DeviceMemory | null, number>();
      return {
        allocateMemory(next, info) {
          const size = Number(info.allocationSize);
          const used = [...sizes.values()].reduce((sum, each) => sum + each, 0);
          if (used + size > bytes) {
            throw new VulkanError('call_failed', 'over budget', { vkResult: vk.Result.ERROR_OUT_OF_DEVICE_MEMORY });
          }
          const memory = next(info);
          sizes.set(memory, size);
          return memory;
        },
        freeMemory(next, memory) {
          sizes.delete(memory);
          next(memory);
        },
      };
    },
  };
}

using instance = new InstanceBuilder()
  .setHeadless()
  .requestValidationLayers()
  .useDefaultDebugMessenger()
  .addLayer(budget(10 * MiB))
  .build()
  .unwrap();
const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
using device = new DeviceBuilder(gpu).build().unwrap();

const blocks: vk.DeviceMemory[] = [];
try {
  for (;;) blocks.push(device.vk.allocateMemory({ allocationSize: 3 * MiB }));
} catch (error) {
  const outOfMemory = error instanceof VulkanError && error.vkResult === vk.Result.ERROR_OUT_OF_DEVICE_MEMORY;
  if (!outOfMemory) throw error;
  console.log(`${blocks.length} blocks of 3 MiB fit into 10 MiB.`);
}
for (const block of blocks) device.vk.freeMemory(block);
