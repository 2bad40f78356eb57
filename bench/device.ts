import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, type Device, type Hooks } from 'vkstrap';

/** A device of Vulkan 1.3 with no checks, and no layer but these hooks. */
export function plainDevice(hooks: Hooks = {}, configure = (builder: InstanceBuilder) => builder): Device {
  const builder = new InstanceBuilder().setHeadless().requireApiVersion(1, 3).enableChecks(false);
  const instance = configure(builder).addLayer({ name: 'benchmark', hooks }).build().unwrap();
  return new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
}
