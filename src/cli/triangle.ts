import { printable } from '../errors/index.js';
import {
  DeviceBuilder,
  FrameLoop,
  InstanceBuilder,
  log,
  PhysicalDeviceSelector,
  vk,
  WSIWindow,
  type Instance,
} from '../index.js';
import type { TriangleOptions } from './arguments.js';
import { TriangleScene } from './triangle-scene.js';

async function show(instance: Instance, window: WSIWindow, { frames, screenshot }: TriangleOptions): Promise<void> {
  const surface = window.getSurface(instance).unwrap();
  const gpu = new PhysicalDeviceSelector(instance, surface)
    .requireFeatures({ dynamicRendering: true })
    .select()
    .unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap();
  const loop = FrameLoop.create({ window, device }).unwrap();
  using scene = new TriangleScene(device, loop.format);
  console.log(
    printable(`Drawing on ${gpu.name} (Vulkan ${vk.formatApiVersion(gpu.properties.apiVersion)}, ${window.backend}).`),
  );

  const stop = new AbortController();
  process.once('SIGINT', () => stop.abort());
  window.on('key', ({ code }) => code === 'Escape' && stop.abort());
  // The picture is of the last frame, or of the first where there is no end.
  const pictured = screenshot === undefined ? 0 : (frames ?? 1);
  if (pictured > 0) {
    await loop.run(scene.draw, { frames: pictured - 1, signal: stop.signal });
    const capture = loop.capture();
    await loop.run(scene.draw, { frames: 1, signal: stop.signal });
    if (loop.frameCount < pictured) {
      throw new Error(`stopped before frame ${pictured}, so ${screenshot} was not written`);
    }
    await (await capture).savePng(screenshot!);
    console.log(printable(`Wrote ${screenshot}.`));
  }
  await loop.run(scene.draw, { frames: frames && frames - pictured, signal: stop.signal });
}

/** Gives the exit code. */
export async function triangle(given: TriangleOptions): Promise<number> {
  const { width, height, backend, validate } = given;
  const settings = { title: 'vkstrap triangle', width, height };
  const opened = WSIWindow.create({ ...settings, backend });
  const fallBack = !opened.ok && backend === undefined && !process.env.VKSTRAP_WINDOW;
  if (fallBack) {
    log.warn(
      [
        'No display, so the triangle is drawn off screen. `vkstrap doctor` says how to get a window.',
        ...opened.error.reasons,
      ].join('\n  - '),
    );
  }
  using window = (fallBack ? WSIWindow.create({ ...settings, backend: 'headless' }) : opened).unwrap();
  // Nobody can see or close a headless window.
  const unseen = fallBack || (window.backend === 'headless' && given.frames === undefined);
  const options = unseen
    ? { ...given, frames: given.frames ?? 1, screenshot: given.screenshot ?? 'triangle.png' }
    : given;
  const builder = new InstanceBuilder().setAppName('vkstrap triangle').desireApiVersion(1, 3).forWindow(window);
  if (validate) {
    builder
      .enableValidationLayers()
      .addValidationFeatureEnable(vk.ValidationFeatureEnableEXT.SYNCHRONIZATION_VALIDATION);
    // The loader complains about every driver on the machine that it cannot use, which says nothing about this program.
    builder.useDefaultDebugMessenger({ repeats: 'first', ignoreIds: ['Loader Message'] });
  }
  const instance = builder.build().unwrap();
  try {
    await show(instance, window, options);
  } finally {
    instance.destroy();
  }
  const { error = 0, warning = 0 } = instance.messenger?.counts ?? {};
  if (error > 0) log.error(`Validation found ${error} errors and ${warning} warnings.`);
  else if (validate) console.log(`Validation found no errors and ${warning === 0 ? 'no' : warning} warnings.`);
  return error > 0 ? 1 : 0;
}
