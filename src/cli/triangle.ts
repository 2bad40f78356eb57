import { printable, variable } from '../errors/index.js';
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

/** Draws `count` frames, and saves the last of them. */
async function drawAndSave(
  loop: FrameLoop,
  scene: TriangleScene,
  count: number,
  file: string,
  signal: AbortSignal,
): Promise<void> {
  await loop.run(scene.draw, { frames: count - 1, signal });
  const capture = loop.capture();
  await loop.run(scene.draw, { frames: 1, signal });
  if (loop.frameCount < count) throw new Error(`stopped before frame ${count}, so ${file} was not written`);
  const picture = await capture;
  await picture.savePng(file);
  console.log(printable(`Wrote ${file}.`));
}

/** Aborts on Ctrl+C, or on Escape in the window. */
function stopSignal(window: WSIWindow): AbortSignal {
  const stop = new AbortController();
  process.once('SIGINT', () => stop.abort());
  window.on('key', ({ code }) => {
    if (code === 'Escape') stop.abort();
  });
  return stop.signal;
}

async function show(instance: Instance, window: WSIWindow, { frames, screenshot }: TriangleOptions): Promise<void> {
  const surface = window.getSurface(instance).unwrap();
  const gpu = new PhysicalDeviceSelector(instance, surface)
    .requireFeatures({ dynamicRendering: true })
    .select()
    .unwrap();
  const device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
  const loop = FrameLoop.create({ window, device }).unwrap();
  using scene = new TriangleScene(device, loop.format);
  const version = vk.formatApiVersion(gpu.properties.apiVersion);
  console.log(printable(`Drawing on ${gpu.name} (Vulkan ${version}, ${window.backend}).`));

  const signal = stopSignal(window);
  let drawn = 0;
  if (screenshot !== undefined) {
    // The picture is of the last frame, or of the first where there is no end.
    drawn = frames ?? 1;
    await drawAndSave(loop, scene, drawn, screenshot, signal);
  }
  const remaining = frames === undefined ? undefined : frames - drawn;
  await loop.run(scene.draw, { frames: remaining, signal });
}

/** Falls back to a headless window where there is no display, unless the user named a backend. */
function openWindow({ width, height, backend }: TriangleOptions): { window: WSIWindow; fellBack: boolean } {
  const settings = { title: 'vkstrap triangle', width, height };
  const opened = WSIWindow.create({ ...settings, backend });
  const backendWasNamed = backend !== undefined || variable('VKSTRAP_WINDOW').text() !== undefined;
  if (opened.ok || backendWasNamed) return { window: opened.unwrap(), fellBack: false };

  const headline = 'No display, so the triangle is drawn off screen. `vkstrap doctor` says how to get a window.';
  log.warn([headline, ...opened.error.reasons].join('\n  - '));
  const window = WSIWindow.create({ ...settings, backend: 'headless' }).unwrap();
  return { window, fellBack: true };
}

/** Nobody can see or close a headless window, so the run ends by itself and leaves a picture. */
function unattended(options: TriangleOptions): TriangleOptions {
  return { ...options, frames: options.frames ?? 1, screenshot: options.screenshot ?? 'triangle.png' };
}

function createInstance(window: WSIWindow, validate: boolean): Instance {
  const builder = new InstanceBuilder().setAppName('vkstrap triangle').desireApiVersion(1, 3).forWindow(window);
  if (validate) {
    builder
      .enableValidationLayers()
      .addValidationFeatureEnable(vk.ValidationFeatureEnableEXT.SYNCHRONIZATION_VALIDATION);
    // The loader complains about every driver on the machine that it cannot use, which says nothing about this program.
    builder.useDefaultDebugMessenger({ repeats: 'first', ignoreIds: ['Loader Message'] });
  }
  return builder.build().unwrap();
}

/** Gives the exit code. */
export async function triangle(given: TriangleOptions): Promise<number> {
  const opened = openWindow(given);
  using window = opened.window;
  const wouldNeverEnd = window.backend === 'headless' && given.frames === undefined;
  const options = opened.fellBack || wouldNeverEnd ? unattended(given) : given;
  const instance = createInstance(window, options.validate);
  try {
    await show(instance, window, options);
  } finally {
    instance.destroy();
  }

  // The counts are read only now, as leaks are reported when the instance is destroyed.
  const errors = instance.messenger?.counts.error ?? 0;
  const warnings = instance.messenger?.counts.warning ?? 0;
  if (errors > 0) {
    log.error(`Validation found ${errors} errors and ${warnings} warnings.`);
    return 1;
  }
  if (options.validate) console.log(`Validation found no errors and ${warnings === 0 ? 'no' : warnings} warnings.`);
  return 0;
}
