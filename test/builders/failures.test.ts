import koffi from 'koffi';
import { expect, test } from 'vitest';
import {
  DeviceBuilder,
  FrameLoop,
  InstanceBuilder,
  PhysicalDeviceSelector,
  Surface,
  SwapchainBuilder,
  vk,
} from 'vkstrap';
import { callFailed } from '../../src/vk/dispatch/failures.js';
import { findCommand } from '../../src/vk/schema.js';
import { playGpus } from '../support/scripted-gpus.js';

/** Gives the error of the step that failed. That step must leave the driver's objects as it found them. */
function bootstrap(driver, configure = (builder) => builder) {
  const made = {};
  const steps = {
    instance: () =>
      configure(
        new InstanceBuilder()
          .requireApiVersion(1, 3)
          .enableExtension('VK_EXT_headless_surface')
          .setDebugCallback(() => {}),
      ).build(),
    surface: () => Surface.fromNativeHandles(made.instance, { kind: 'headless' }),
    gpu: () => new PhysicalDeviceSelector(made.instance, made.surface).select(),
    device: () => new DeviceBuilder(made.gpu).addQueue(vk.QueueFlags.GRAPHICS, { present: true }).build(),
    swapchain: () => new SwapchainBuilder(made.device).build().map((swapchain) => swapchain.destroy()),
    loop: () => FrameLoop.create({ device: made.device }),
  };
  try {
    for (const [name, step] of Object.entries(steps)) {
      const before = [...driver.live.keys()];
      const result = step();
      if (!result.ok) {
        expect([...driver.live.keys()]).toEqual(before);
        return result.error;
      }
      made[name] = result.value;
    }
  } finally {
    made.instance?.destroy();
    expect([...driver.live.values()]).toEqual([]);
  }
}

test('failing each call that we make in a bootstrap gives a Result error, and leaks nothing', () => {
  const driver = playGpus();
  bootstrap(driver);
  const callbacks = koffi.stats().callbacks;
  const codes = new Set();
  for (let failing = 0, failed = true; failed; failing++) {
    let calls = 0;
    failed = undefined;
    const fail =
      (name) =>
      (next, ...args) => {
        // The frame loop tries again, so the command goes on failing.
        const fails = calls === failing || failed === findCommand(name).cName;
        calls++;
        if (!fails) return next(...args);
        failed = findCommand(name).cName;
        throw callFailed(failed, vk.Result.ERROR_OUT_OF_HOST_MEMORY);
      };
    // The waits belong to destroying, which goes on whatever they say.
    const otherCommands = (name) =>
      findCommand(name).returns === 'result' && !/WaitIdle/.test(name) ? fail(name) : undefined;
    const error = bootstrap(driver, (builder) => builder.addLayer({ name: 'failing', hooks: { otherCommands } }));
    if (failed) expect(error?.message, failed).toMatch(new RegExp(`${failed}.*OUT_OF_HOST_MEMORY`));
    codes.add(error?.code);
  }
  expect(koffi.stats().callbacks).toBe(callbacks);
  expect([...codes]).toEqual(
    expect.arrayContaining(
      ['instance', 'debug_messenger', 'surface', 'device', 'swapchain', 'swapchain_image_views'].map(
        (what) => `failed_create_${what}`,
      ),
    ),
  );
});

test('failing each call in the driver, beneath the loader, throws nothing and leaks nothing', () => {
  const driver = playGpus();
  let errors = 0;
  for (let failing = 0, calls = 1; failing <= calls; failing++) {
    calls = 0;
    driver.before = (_name, _args, { returns }) => {
      if (returns !== 'result') return undefined;
      const fails = calls === failing;
      calls++;
      return fails ? vk.Result.ERROR_OUT_OF_HOST_MEMORY : undefined;
    };
    if (bootstrap(driver)) errors++;
  }
  expect(errors).toBeGreaterThan(30);
});

test('an enumeration that grows between its two calls is asked again', () => {
  const driver = playGpus();
  using instance = new InstanceBuilder().enableExtension('VK_EXT_headless_surface').build().unwrap();
  const surface = Surface.fromNativeHandles(instance, { kind: 'headless' }).unwrap();
  const [gpu] = instance.vk.enumeratePhysicalDevices();
  let calls = 0;
  driver.before = () => {
    calls++;
    if (calls === 2) driver.gpus[0].presentModes = [2, 0, 1];
  };
  expect([instance.vk.getPhysicalDeviceSurfacePresentModesKHR(gpu, surface.handle), calls]).toEqual([[2, 0, 1], 4]);
});
