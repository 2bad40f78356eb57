import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { FrameLoop, SwapchainBuilder, vk, WSIWindow } from 'vkstrap';
import { toRgba } from '../../src/offscreen/texels.js';
import { until } from '../support/desktop.js';
import { driverEnv, realDrivers } from '../support/drivers.js';
import { captureNext, loopOn, MAGENTA, timeline, withTimeline } from '../support/loops.js';
import { pixel, readPng } from '../support/pictures.js';
import { scratch, start } from '../support/processes.js';
import { clearLayout, clearTo } from '../support/scenes.js';
import { deviceOf, presentingOn } from '../support/scripted.js';
import { thrown } from '../support/vulkan.js';

describe.each(realDrivers)('on %s', (driver) => {
  test('frames go round the slots, and one can be captured and saved', async () => {
    const { loop, draw } = loopOn(driver, { loop: { framesInFlight: 3 } });
    const seen = [];
    await loop.run(
      (frame) => {
        seen.push([frame.number, frame.slot]);
        draw(frame);
      },
      { frames: 5 },
    );
    expect(seen).toEqual([0, 1, 2, 3, 4].map((number) => [number, number % 3]));
    const capture = await captureNext(loop, draw);
    const file = join(scratch(), 'frame.png');
    await capture.savePng(file);
    expect([
      capture.width,
      capture.height,
      ...capture.data.subarray(0, 4),
      ...pixel(readPng(file), 0.99, 0.99),
    ]).toEqual([64, 48, ...MAGENTA, 255, ...MAGENTA]);
    await expect(capture.savePng('/nowhere/frame.png')).rejects.toMatchObject({ code: 'file_unavailable' });
  });

  test('a resize gives a new swapchain, the app is told, and old ones are freed', async () => {
    const { loop, draw, window, instance } = loopOn(driver);
    const widths = [];
    loop.onSwapchain(({ extent }) => widths.push(extent.width));
    let most = 0;
    const resizing = (frame) => {
      if (frame.number < 20) window.setSize(100 + frame.number, 50);
      most = Math.max(most, instance.checks.countObjects().SwapchainKHR);
      draw(frame);
    };
    await loop.run(resizing, { frames: 35 });
    expect(widths).toEqual([64, ...Array.from({ length: 20 }, (_, index) => 100 + index)]);
    expect([most, instance.checks.countObjects().SwapchainKHR]).toEqual([4, 1]);
    expect(await captureNext(loop, draw)).toMatchObject({ width: 119, height: 50 });
  });

  test('timers run while the GPU is held up, and the callback adds its own waits and signals', async () => {
    const { loop, draw, device } = loopOn(driver, { select: withTimeline });
    const gate = timeline(device);
    const done = timeline(device);
    const running = loop.run(
      async (frame) => {
        await sleep(1);
        frame.addWait(gate, vk.PipelineStageFlags.TRANSFER, 1);
        frame.addSignal(done, frame.number + 1);
        draw(frame);
      },
      { frames: 4 },
    );
    for (let turn = 0; turn < 20; turn++) await sleep(5);
    expect(device.vk.getSemaphoreCounterValue(done)).toBe(0n);
    device.vk.signalSemaphore({ semaphore: gate, value: 1 });
    await running;
    expect(device.vk.getSemaphoreCounterValue(done)).toBe(4n);
    for (const semaphore of [gate, done]) device.vk.destroySemaphore(semaphore);
  });

  test('an exception in the callback rejects run, and the loop can go on', async () => {
    const { loop, draw } = loopOn(driver);
    for (let round = 0; round < 6; round++) {
      const capture = loop.capture();
      const running = loop.run((frame) => {
        draw(frame);
        return Promise.reject(new RangeError('mine'));
      });
      await expect(running).rejects.toThrow(RangeError);
      await expect(capture).rejects.toThrow(RangeError);
    }
    expect(pixel(await captureNext(loop, draw), 0, 0)).toEqual(MAGENTA);
  });

  test.each(['loop', 'surface', 'window', 'device', 'instance'])(
    'destroying the %s from a timer or in the callback ends run',
    async (what) => {
      const outside = loopOn(driver);
      setTimeout(() => outside[what].destroy(), 30);
      await outside.loop.run(outside.draw);
      const inside = loopOn(driver);
      await inside.loop.run((frame) => {
        inside.draw(frame);
        if (frame.number === 2) inside[what].destroy();
      });
      expect([outside.loop.destroyed, inside.loop.frameCount]).toEqual([true, 2]);
      await expect(inside.loop.run(() => {})).rejects.toMatchObject({ code: 'object_destroyed' });
    },
  );

  test('two loops share a device', async () => {
    const { loop, draw, device, instance } = loopOn(driver);
    using window = WSIWindow.create({ backend: 'headless', width: 10, height: 10 }).unwrap();
    const swapchain = new SwapchainBuilder(device, window.getSurface(instance).unwrap());
    const other = FrameLoop.create({ window, device, swapchain, layout: clearLayout }).unwrap();
    const green = clearTo(device, [0, 1, 0, 1]);
    await Promise.all([loop.run(draw, { frames: 20 }), other.run(green, { frames: 30 })]);
    const pictures = await Promise.all([captureNext(loop, draw), captureNext(other, green)]);
    expect(pictures.map((picture) => pixel(picture, 0, 0))).toEqual([MAGENTA, [0, 255, 0]]);
  });
});

test('it stops on close and on a signal, and idles while minimised', async () => {
  const { loop, draw, window } = loopOn('lavapipe');
  const stop = new AbortController();
  await loop.run(
    (frame) => {
      draw(frame);
      if (frame.number === 2) stop.abort();
    },
    { signal: stop.signal },
  );
  let turns = 0;
  const processEvents = window.processEvents.bind(window);
  window.processEvents = () => {
    turns++;
    return processEvents();
  };
  window.minimize();
  const running = loop.run((frame) => {
    draw(frame);
    window.close();
  });
  // A loop that spun would have had thousands of turns between two timers.
  await until('a few turns', () => turns >= 3);
  expect([loop.frameCount, turns < 20]).toEqual([3, true]);
  window.restore();
  await running;
  expect(loop.frameCount).toBe(4);
});

test('begin and end serve a loop of the app, and a render pass may leave the image ready to present', async () => {
  const { loop, device } = loopOn('lavapipe', { loop: { layout: undefined } });
  const { COLOR_ATTACHMENT_OPTIMAL: layout, PRESENT_SRC_KHR: finalLayout } = vk.ImageLayout;
  const renderPass = device.vk.createRenderPass({
    attachments: [
      { format: loop.format, samples: 1, loadOp: vk.AttachmentLoadOp.CLEAR, initialLayout: layout, finalLayout },
    ],
    subpasses: [{ colorAttachments: [{ layout }] }],
  });
  const frame = await loop.begin();
  await expect(loop.begin()).rejects.toThrow('has not ended');
  const framebuffer = device.vk.createFramebuffer({
    renderPass,
    attachments: [frame.view],
    ...frame.extent,
    layers: 1,
  });
  const clearValues = [{ color: { float32: [1, 0, 1, 1] } }];
  device.vk.cmdBeginRenderPass(
    frame.commandBuffer,
    { renderPass, framebuffer, renderArea: { extent: frame.extent }, clearValues },
    0,
  );
  device.vk.cmdEndRenderPass(frame.commandBuffer);
  frame.setLayout(finalLayout);
  const capture = loop.capture();
  await loop.end(frame);
  expect(pixel(await capture, 0, 0)).toEqual(MAGENTA);
  await expect(loop.end(frame)).rejects.toThrow('it has ended');
  expect(thrown(() => frame.addSignal(1n)).message).toContain('this frame has ended');
  device.vk.destroyFramebuffer(framebuffer);
  device.vk.destroyRenderPass(renderPass);
});

test('with swapchain maintenance, present fences free the old swapchains', async () => {
  const { loop, draw, window, instance } = loopOn('swiftshader', {
    driverSurface: true,
    instance: (builder) => builder.enableExtension('VK_EXT_surface_maintenance1'),
    select: (selector) => selector.requireFeatures({ swapchainMaintenance1: true }),
  });
  const counts = new Set();
  await loop.run(
    (frame) => {
      window.setSize(70 + frame.number, 50);
      counts.add(instance.checks.countObjects().SwapchainKHR);
      draw(frame);
    },
    { frames: 12 },
  );
  expect([...counts]).toEqual([1]);
});

describe('on scripted hardware', () => {
  const names = (driver, pattern) => driver.calls.filter(({ name }) => pattern.test(name));

  test('another family presents, and each image has its own present semaphore', async () => {
    const { selector, driver } = presentingOn([
      {
        families: [
          { flags: 7, count: 1, present: false },
          { flags: 4, count: 1 },
        ],
      },
    ]);
    const loop = FrameLoop.create({ device: deviceOf(selector) }).unwrap();
    await loop.run(() => {}, { frames: 9 });
    expect([
      loop.queue.familyIndex,
      loop.presentQueue.familyIndex,
      driver.last('createSwapchainKHR').createInfo.queueFamilyIndices,
    ]).toEqual([0, 1, [0, 1]]);
    const presents = names(driver, /queuePresent/).map(
      ({ args }) => `${args.queue} ${args.presentInfo.imageIndices} ${args.presentInfo.waitSemaphores}`,
    );
    expect([presents.length, new Set(presents).size, presents[0].startsWith(`${loop.presentQueue.handle} `)]).toEqual([
      9,
      3,
      true,
    ]);
  });

  test('present ids pace the frames, and a present that never shows does not stop them', async () => {
    const features = { presentId: true, presentWait: true };
    const { selector, driver } = presentingOn([
      { features, extensions: ['VK_KHR_swapchain', 'VK_KHR_present_id', 'VK_KHR_present_wait'] },
    ]);
    const loop = FrameLoop.create({ device: deviceOf(selector.requireFeatures(features)) }).unwrap();
    await loop.run(() => {}, { frames: 5 });
    expect(names(driver, /waitForPresent/).map(({ args }) => args.presentId)).toEqual([1n, 2n, 3n]);
    driver.before = (name) => (name === 'waitForPresentKHR' ? vk.Result.TIMEOUT : undefined);
    await loop.run(() => {}, { frames: 2 });
    expect(loop.frameCount).toBe(7);
  });

  test('a surface with no area waits for one, and one that is always suboptimal is not rebuilt every frame', async () => {
    const { selector, driver } = presentingOn([{ capabilities: { currentExtent: { width: 0, height: 0 } } }]);
    const loop = FrameLoop.create({ device: deviceOf(selector) }).unwrap();
    expect([loop.swapchain, loop.format, await loop.begin()]).toEqual([undefined, vk.Format.B8G8R8A8_SRGB, null]);
    driver.gpus[0].capabilities = {};
    driver.before = (name) => (name === 'queuePresentKHR' ? vk.Result.SUBOPTIMAL_KHR : undefined);
    await loop.run(() => {}, { frames: 50 });
    expect(names(driver, /createSwapchain/)).toHaveLength(2);
  });
});

test('ten-bit texels are captured by their top bits', () => {
  const texel = Uint32Array.of((1 << 30) | (0x3ff << 20) | (0x200 << 10));
  expect([
    ...toRgba(texel, vk.Format.A2B10G10R10_UNORM_PACK32, false),
    ...toRgba(texel, vk.Format.A2R10G10B10_UNORM_PACK32, true),
  ]).toEqual([0, 128, 255, 85, 255, 128, 0, 255]);
});

test.concurrent.for([
  ['loop.run(() => {}); instance.destroy();', 'Is an await missing?'],
  ['await loop.run(() => loop.capture());', 'do not await it in the callback'],
  ['await loop.run(({ addWait }) => addWait(gate, 1, 9));', 'Will the semaphore of addWait be signalled?'],
])('%s is not met with silence', async ([mistake, warning]) => {
  const source = `import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow } from 'vkstrap';
    const window = WSIWindow.create({ backend: 'headless' }).unwrap(), instance = new InstanceBuilder().forWindow(window).build().unwrap();
    const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).requireFeatures({ timelineSemaphore: true }).select().unwrap();
    const device = new DeviceBuilder(gpu).build().unwrap(), loop = FrameLoop.create({ device }).unwrap();
    const gate = device.vk.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: 1 } } });
    ${mistake}`;
  const { child, output, done } = start(process.execPath, ['--input-type=module', '--eval', source], {
    env: driverEnv('lavapipe'),
  });
  await until('the warning', () => output.stderr.includes(warning)).finally(() => child.kill());
  expect((await done).stderr).toMatch(/^warning: /);
});
