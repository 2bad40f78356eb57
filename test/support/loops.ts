import { onTestFinished } from 'vitest';
import { DeviceBuilder, FrameLoop, PhysicalDeviceSelector, vk, WSIWindow } from 'vkstrap';
import { clearLayout, clearTo } from './scenes.js';
import { validated } from './vulkan.js';

/** A window, a validated device and a loop. `draw` fills the frame with magenta. `driverSurface` leaves out the offscreen layer. */
export function loopOn(
  driver,
  {
    window: settings = {},
    instance: configure = (b) => b,
    select = (s) => s,
    loop: options = {},
    driverSurface = false,
  } = {},
) {
  const window = WSIWindow.create({ backend: 'headless', width: 64, height: 48, ...settings }).unwrap();
  const withSurface = (builder) =>
    driverSurface ? builder.enableExtension('VK_EXT_headless_surface') : builder.forWindow(window);
  const instance = validated(driver, (builder) => configure(withSurface(builder.desireApiVersion(1, 3))));
  onTestFinished(() => window.destroy());
  const surface = window.getSurface(instance).unwrap();
  const device = new DeviceBuilder(select(new PhysicalDeviceSelector(instance, surface)).select().unwrap())
    .build()
    .unwrap();
  const loop = FrameLoop.create({ window, device, layout: clearLayout, ...options }).unwrap();
  return { window, instance, surface, device, loop, draw: clearTo(device, [1, 0, 1, 1]) };
}

export const withTimeline = (selector) => selector.requireFeatures({ timelineSemaphore: true });
export const timeline = (device) =>
  device.vk.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: vk.SemaphoreType.TIMELINE } } });

export const MAGENTA = [255, 0, 255];

export async function captureNext(loop, draw) {
  return (await Promise.all([loop.capture(), loop.run(draw, { frames: 1 })]))[0];
}
