// Takes validation messages in a function of its own, and makes a mistake to get one.
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk, type DebugMessage } from 'vkstrap';

function show({ severity, id, command, objects, callSite }: DebugMessage): void {
  const names = objects.flatMap(({ name }) => name ?? []).join(', ');
  console.log(`${severity} from ${command} about "${names}" on line ${callSite?.line}: ${id}`);
}

using instance = new InstanceBuilder().setHeadless().enableValidationLayers().setDebugCallback(show).build().unwrap();
const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
using device = new DeviceBuilder(gpu).build().unwrap();

const fence = device.vk.createFence({ flags: vk.FenceCreateFlags.SIGNALED });
device.debug.setName('Fence', fence, 'frame fence');
const queue = device.getFirstQueue(vk.QueueFlags.TRANSFER).unwrap();
// The mistake: a fence must be reset before it is submitted.
device.vk.queueSubmit(queue.handle, [], fence);
device.vk.queueWaitIdle(queue.handle);
device.vk.destroyFence(fence);
