import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { DeviceBuilder, FrameLoop, PhysicalDeviceSelector, renderTo, WSIWindow } from 'vkstrap';
import { Session } from '../../../../src/stream/host/client/session.js';
import { startDesktop, until } from '../../../support/desktop.js';
import { driverEnv } from '../../../support/drivers.js';
import { builtFile } from '../../../support/examples/index.js';
import { pixel, watchTriangleResize } from '../../../support/pictures.js';
import { start } from '../../../support/processes.js';
import { validated } from '../../../support/vulkan.js';
import { killHosts } from '../client/support.js';

let desktop;
beforeAll(async () => {
  desktop = await startDesktop();
  desktop.enter();
});
afterAll(() => desktop?.stop());

test('the triangle shows in an X11 window, and follows a resize', async () => {
  const env = { ...desktop.env, ...driverEnv('lavapipe'), VKSTRAP_HOST: 'local' };
  const { done } = start(process.execPath, [builtFile('triangle')], { env });
  await watchTriangleResize(desktop, '^Triangle$');
  expect(await done).toMatchObject({ status: 0, stderr: '' });
});

function openWindow(title) {
  const window = WSIWindow.create({ title, width: 200, height: 200 }).unwrap();
  onTestFinished(() => window.destroy());
  return window;
}

function loopIn(window) {
  const instance = validated('lavapipe', (builder) => builder.requireApiVersion(1, 3).forWindow(window).useHost());
  const selector = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap());
  const gpu = selector.requireFeatures({ dynamicRendering: true }).select().unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap();
  const fill = (frame, clear) =>
    renderTo(device, frame.commandBuffer, { colors: [{ target: frame, clear }] }, () => {});
  return { instance, loop: FrameLoop.create({ window, device }).unwrap(), fill };
}

async function untilItShows(title, color) {
  const id = await desktop.findWindow(`^${title}$`);
  await until(`the color ${color}`, () => pixel(desktop.screenshot(id), 0.5, 0.5).join() === color);
}

test('a frame in a window takes at most three round trips', async () => {
  const { loop, fill } = loopIn(openWindow('hosted'));
  const asked = vi.spyOn(Session.prototype, 'ask');
  onTestFinished(() => asked.mockRestore());
  const trips = [];
  function draw(frame) {
    trips.push(asked.mock.calls.length);
    asked.mockClear();
    fill(frame, [0, 1, 0, 1]);
  }
  await loop.run(draw, { frames: 40 });
  // A frame that remakes the swapchain, or finds no image free, takes more.
  const median = trips.toSorted((a, b) => a - b)[20];
  expect(median).toBeLessThanOrEqual(3);
  await untilItShows('hosted', '0,255,0');
});

test('a window outlives its host, and a new instance draws in it', async () => {
  const window = openWindow('survivor');
  const first = loopIn(window);
  const drawRed = (frame) => first.fill(frame, [1, 0, 0, 1]);
  await first.loop.run(drawRed, { frames: 3 });
  killHosts();
  await expect(first.loop.run(drawRed)).rejects.toMatchObject({ code: 'host_lost' });
  first.instance.destroy();

  const second = loopIn(window);
  await second.loop.run((frame) => second.fill(frame, [0, 0, 1, 1]), { frames: 3 });
  await untilItShows('survivor', '0,0,255');
});

test('the host makes an Xlib surface, and answers both presentation queries, on connections of its own', () => {
  const { window } = openWindow('raw').nativeHandles;
  const extensions = ['VK_KHR_surface', 'VK_KHR_xlib_surface', 'VK_KHR_xcb_surface'];
  const { vk: table } = validated('lavapipe', (builder) =>
    builder.setHeadless().enableExtensions(extensions).useHost(),
  );
  const [gpu] = table.enumeratePhysicalDevices();
  const visual = Number(/default visual id: +(\w+)/.exec(desktop.run('xdpyinfo'))[1]);
  // The host would crash if it followed this.
  const notAnAddress = 1n;
  expect(table.getPhysicalDeviceXlibPresentationSupportKHR(gpu, 0, notAnAddress, visual)).toBe(true);
  expect(table.getPhysicalDeviceXcbPresentationSupportKHR(gpu, 0, notAnAddress, visual)).toBe(true);
  const surface = table.createXlibSurfaceKHR({ dpy: notAnAddress, window });
  expect(table.getPhysicalDeviceSurfaceCapabilitiesKHR(gpu, surface).currentExtent).toEqual({
    width: 200,
    height: 200,
  });
  table.destroySurfaceKHR(surface);
});
