import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, vk } from 'vkstrap';

using window = WSIWindow.create({ title: 'Hello', width: 800, height: 600 }).unwrap();
using instance = new InstanceBuilder()
  .requireApiVersion(1, 3)
  .forWindow(window)
  .requestValidationLayers()
  .useDefaultDebugMessenger()
  .build()
  .unwrap();
using surface = window.getSurface(instance).unwrap();
const gpu = new PhysicalDeviceSelector(instance, surface).requireFeatures({ dynamicRendering: true }).select().unwrap();
using device = new DeviceBuilder(gpu).build().unwrap();

using loop = FrameLoop.create({ window, device }).unwrap();
await loop.run(({ commandBuffer, view, extent }) => {
  device.vk.cmdBeginRendering(commandBuffer, {
    renderArea: { extent },
    layerCount: 1,
    colorAttachments: [
      {
        imageView: view,
        imageLayout: vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL,
        loadOp: vk.AttachmentLoadOp.CLEAR,
        clearValue: { color: { float32: [0, 0, 1, 1] } },
      },
    ],
  });
  device.vk.cmdEndRendering(commandBuffer);
});
