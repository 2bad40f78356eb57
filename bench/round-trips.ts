// Prints the round trips of a FrameLoop frame, which is its time over a link whose delay dwarfs all else.
import { fileURLToPath } from 'node:url';
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow } from 'vkstrap';

const DELAY_MILLISECONDS = 40;
const WARM_UP_FRAMES = 8;
const FRAMES = 50;

const slowLink = fileURLToPath(new URL('slow-link.js', import.meta.url));
const command = [process.execPath, slowLink, String(DELAY_MILLISECONDS)];
using window = WSIWindow.create({ backend: 'headless', width: 64, height: 64 }).unwrap();
using instance = new InstanceBuilder().forWindow(window).useHost({ command }).build().unwrap();
const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap();
const device = new DeviceBuilder(gpu).build().unwrap();
const loop = FrameLoop.create({ window, device }).unwrap();

const starts: number[] = [];
await loop.run(
  () => {
    starts.push(performance.now());
  },
  { frames: WARM_UP_FRAMES + FRAMES + 1 },
);
console.log((starts.at(-1)! - starts[WARM_UP_FRAMES]!) / FRAMES / DELAY_MILLISECONDS);
