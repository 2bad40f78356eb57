// A host that can draw in its windows, under validation. A Wayland window exists for the user only once it has a frame.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DeviceBuilder,
  FrameLoop,
  InstanceBuilder,
  PhysicalDeviceSelector,
  SwapchainBuilder,
  WSIWindow,
} from 'vkstrap';
import { clearLayout, clearTo } from '../../support/scenes.js';
import { scope } from './host.js';

/** Few frames, to leave the processor to the compositor. */
const PAUSE_MS = 30;
const problems = [];
let instance;
let device;

function startVulkan(window) {
  instance = new InstanceBuilder()
    .forWindow(window)
    .enableValidationLayers()
    .setDebugCallback(({ id, text }) => problems.push(`${id}: ${text}`))
    .build()
    .unwrap();
  const gpu = new PhysicalDeviceSelector(instance).deferSurfaceInitialization().select().unwrap();
  device = new DeviceBuilder(gpu).build().unwrap();
}

/** Not `loop.run`, which would take the events that the test is waiting for. */
async function drawUntilDestroyed(loop, draw) {
  while (!loop.destroyed) {
    const frame = await loop.begin();
    if (frame) {
      draw(frame);
      for (const step of scope.inNextFrame.splice(0)) step(loop);
      scope.frames++;
      await loop.end(frame);
    }
    await sleep(PAUSE_MS);
  }
}

function paint(window, colour) {
  if (!device) startVulkan(window);
  const swapchain = new SwapchainBuilder(device, window.getSurface(instance).unwrap());
  const loop = FrameLoop.create({ window, device, swapchain, layout: clearLayout }).unwrap();
  drawUntilDestroyed(loop, clearTo(device, [...colour, 1])).catch((error) => problems.push(error.stack));
}

Object.assign(scope, { WSIWindow, paint, problems, frames: 0, inNextFrame: [] });
