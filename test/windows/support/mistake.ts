// Makes one mistake that the validation layer reports, and prints what the messenger hears.
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';

const builder = new InstanceBuilder().setHeadless();
if (process.argv[2] === 'listen') {
  builder.setDebugCallback(({ id, command }) => console.log(`heard ${id} in ${command}`));
}
using instance = builder.build().unwrap();
const device = new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
const fence = device.vk.createFence({ flags: vk.FenceCreateFlags.SIGNALED });
const queue = device.getFirstQueue(vk.QueueFlags.TRANSFER).unwrap();
device.vk.queueSubmit(queue.handle, [], fence);
device.vk.queueWaitIdle(queue.handle);
device.vk.destroyFence(fence);
