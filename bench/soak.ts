// Long runs on lavapipe with `checks` on. It fails if memory, objects or callbacks grow after the warm-up.
import { setTimeout as sleep } from 'node:timers/promises';
import koffi from 'koffi';
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, vk, WSIWindow, type Frame } from 'vkstrap';
import { useDriver } from '../test/support/drivers.js';

const FRAMES = 100_000;
const BOOTSTRAPS = 1000;
const SAMPLES = 10;
/** The first samples fill caches, and the list of destroyed objects that `checks` keeps. */
const WARM_UP = 4;
const ALLOWED = { heap: 1, resident: 12, objects: 0, callbacks: 0 };
type Sample = typeof ALLOWED;

useDriver('lavapipe');

interface App {
  window: WSIWindow;
  loop: FrameLoop;
  draw(frame: Frame): void;
  objects(): number;
  destroy(): void;
}

function bootstrap(): App {
  const window = WSIWindow.create({ backend: 'headless', width: 64, height: 64 }).unwrap();
  const instance = new InstanceBuilder().forWindow(window).enableChecks().useDefaultDebugMessenger().build().unwrap();
  const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap();
  const layout = vk.ImageLayout.TRANSFER_DST_OPTIMAL;
  const whole = { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 };
  return {
    window,
    loop: FrameLoop.create({ window, device, layout }).unwrap(),
    draw: ({ commandBuffer, image }) =>
      device.vk.cmdClearColorImage(commandBuffer, image, layout, { float32: [1, 0, 0, 1] }, [whole]),
    objects: () => Object.values(instance.checks!.countObjects()).reduce((sum, count) => sum + count, 0),
    destroy() {
      instance.destroy();
      window.destroy();
    },
  };
}

/** To one decimal place. */
function mebibytes(bytes: number): number {
  return Math.round((bytes / 2 ** 20) * 10) / 10;
}

async function soak(title: string, total: number, advance: (count: number) => Promise<number>): Promise<void> {
  const samples: Record<number, Sample> = {};
  for (let sample = 1; sample <= SAMPLES; sample++) {
    const objects = await advance(total / SAMPLES);
    // Native finalisers run in a later turn than the collection that found their objects.
    for (let round = 0; round < 2; round++) {
      gc!();
      await sleep(20);
    }
    const { heapUsed, rss } = process.memoryUsage();
    samples[(sample * total) / SAMPLES] = {
      heap: mebibytes(heapUsed),
      resident: mebibytes(rss),
      objects,
      callbacks: koffi.stats().callbacks,
    };
  }
  console.log(`${title} (memory in MiB)`);
  console.table(samples);
  const rows = Object.values(samples);
  for (const key of Object.keys(ALLOWED) as (keyof Sample)[]) {
    const growth = rows.at(-1)![key] - rows[WARM_UP - 1]![key];
    if (growth <= ALLOWED[key]) continue;
    console.error(`${key} grew by ${growth.toFixed(1)} after the warm-up.`);
    process.exitCode = 1;
  }
}

const long = bootstrap();
await soak('Frames, with a resize in every twenty', FRAMES, async (frames) => {
  const draw = (frame: Frame): void => {
    if (frame.number % 20 === 0) long.window.setSize(64 + (frame.number % 60), 64);
    long.draw(frame);
  };
  await long.loop.run(draw, { frames });
  return long.objects();
});
long.destroy();

await soak('Bootstraps, each with two frames', BOOTSTRAPS, async (count) => {
  let left = 0;
  for (let done = 0; done < count; done++) {
    const { loop, draw, destroy, objects } = bootstrap();
    await loop.run(draw, { frames: 2 });
    destroy();
    left += objects();
  }
  return left;
});
