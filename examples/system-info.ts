// What this machine has, and what each GPU lacks for a demanding renderer.
import { InstanceBuilder, PhysicalDeviceSelector, SystemInfo, vk } from 'vkstrap';

const system = SystemInfo.getSystemInfo().unwrap();
console.log(`Loader: Vulkan ${vk.formatApiVersion(system.instanceApiVersion)}`);
if (system.debugUtilsAvailable) system.extensions.pick('VK_EXT_debug_utils').unwrap();
system.extensions.print();

using instance = new InstanceBuilder()
  .setHeadless()
  .desireApiVersion(1, 4)
  .enableExtensions(system.extensions)
  .build()
  .unwrap();
for (const gpu of new PhysicalDeviceSelector(instance).selectDevices().unwrap()) {
  const { maxImageDimension2D } = gpu.properties.limits;
  console.log(`${gpu.name}: driver ${gpu.driverVersion}, images up to ${maxImageDimension2D} wide`);
}

const demanding = new PhysicalDeviceSelector(instance)
  .requireFeatures({ meshShader: true, rayQuery: true })
  .requireDedicatedTransferQueue();
for (const { name, suitable, reasons } of demanding.explain()) {
  console.log(suitable ? `${name} would do.` : `${name} would not do:`);
  for (const reason of reasons) console.log(`  ${reason}`);
}
