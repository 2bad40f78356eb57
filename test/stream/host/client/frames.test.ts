import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, vk, WSIWindow } from 'vkstrap';
import { Session } from '../../../../src/stream/host/client/session.js';
import { log } from '../../../../src/validation/log.js';
import { startDesktop, until } from '../../../support/desktop.js';
import { captureNext, loopOn, MAGENTA } from '../../../support/loops.js';
import { driverEnv, useDriver } from '../../../support/drivers.js';
import { expectTriangle } from '../../../support/examples/pictures.js';
import { pixel, readPng } from '../../../support/pictures.js';
import { cli, run, scratch } from '../../../support/processes.js';
import { clearLayout, clearTo } from '../../../support/scenes.js';
import { killHosts } from './support.js';

const FRAMES = 6;
const CLEARS = 20;
const { TRANSFER } = vk.PipelineStageFlags;
const betweenClears = { srcAccessMask: vk.AccessFlags.TRANSFER_WRITE, dstAccessMask: vk.AccessFlags.TRANSFER_WRITE };

let desktop;
beforeAll(async () => {
  desktop = await startDesktop();
  desktop.enter();
});
afterAll(() => desktop?.stop());

/** Draws frames that keep the GPU busy for many slices, and counts what they cost. */
async function countFrames(window) {
  let slices = 0;
  function waitForFences(next, ...args) {
    slices++;
    return next(...args);
  }
  const counter = { name: 'counter', hooks: { waitForFences } };
  const instance = (builder) => builder.useHost().addLayer(counter);
  const scene = loopOn('lavapipe', { window: { width: 640, height: 480, ...window }, instance });
  const { device, loop, draw } = scene;
  await loop.run(draw, { frames: 3 });

  using ask = vi.spyOn(Session.prototype, 'ask');
  const roundTrips = [];
  function drawSlowly(frame) {
    roundTrips.push(ask.mock.calls.length);
    ask.mockClear();
    loop.defer(() => {});
    for (let times = 0; times < CLEARS; times++) {
      draw(frame);
      device.vk.cmdPipelineBarrier(frame.commandBuffer, TRANSFER, TRANSFER, 0, [betweenClears]);
    }
  }
  slices = 0;
  await loop.run(drawSlowly, { frames: FRAMES });
  return { ...scene, roundTrips, slices };
}

test('off screen, a frame takes one round trip however many slices it waits', async () => {
  const { roundTrips, slices, loop, draw } = await countFrames({ width: 2048, height: 2048 });
  expect(Math.max(...roundTrips)).toBe(1);
  expect(slices).toBeGreaterThan(FRAMES);
  expect(pixel(await captureNext(loop, draw), 0.5, 0.5)).toEqual(MAGENTA);
});

test('a local host presents to an X11 window in three round trips, and a loss ends the loop', async () => {
  const { roundTrips, loop, draw, instance } = await countFrames({ backend: 'sdl2', title: 'hosted' });
  expect(Math.max(...roundTrips)).toBe(3);
  const id = await desktop.findWindow('^hosted$');
  await until('the picture', async () => {
    await loop.run(draw, { frames: 1 });
    return String(pixel(desktop.screenshot(id), 0.5, 0.5)) === String(MAGENTA);
  });

  function drawAndKill(frame) {
    draw(frame);
    killHosts();
  }
  await expect(loop.run(drawAndKill)).rejects.toMatchObject({ code: 'host_lost' });
  instance.destroy();
});

test('a submit that the host cannot read ends the loop with its error, and nothing hangs', async () => {
  useDriver('lavapipe');
  let submits = 0;
  function queueSubmit(next, queue, infos, fence) {
    submits++;
    return next(queue, submits === 3 ? [{ commandBuffers: [1234n] }] : infos, fence);
  }
  using window = WSIWindow.create({ backend: 'headless', width: 8, height: 8 }).unwrap();
  const builder = new InstanceBuilder().forWindow(window).useHost();
  using instance = builder.addLayer({ name: 'spoiler', hooks: { queueSubmit } }).build().unwrap();
  const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap();
  const loop = FrameLoop.create({ window, device, layout: clearLayout }).unwrap();
  await expect(loop.run(clearTo(device, [1, 0, 1, 1]), { frames: 8 })).rejects.toThrow(
    /vkQueueSubmit.*not from this host/,
  );
  loop.destroy();
});

test('a host that a command starts draws off screen for a window, and says so', async () => {
  using warn = vi.spyOn(log, 'warn').mockImplementation(() => {});
  const instance = (builder) => builder.useHost({ command: [process.execPath, cli, 'host'] });
  const { loop, draw } = loopOn('lavapipe', { window: { backend: 'sdl2' }, instance });
  const picture = await captureNext(loop, draw);
  expect([picture.width, picture.height, pixel(picture, 0.5, 0.5)]).toEqual([64, 48, MAGENTA]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('stays empty')]]);
});

test('a Wayland window is off screen for a local host too, and does not hold up its frames', async () => {
  const env = { ...driverEnv('lavapipe'), ...(await desktop.startWeston()), VKSTRAP_HOST: 'local' };
  const args = [cli, 'triangle', '--validate', '--frames', '5', '--screenshot', 'triangle.png'];
  const cwd = scratch();
  const outcome = await run(process.execPath, args, { env, cwd });
  expect(outcome).toMatchObject({ status: 0, stderr: expect.stringContaining('stays empty') });
  expectTriangle(readPng(join(cwd, 'triangle.png')));
});
