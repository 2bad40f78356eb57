import { join } from 'node:path';
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, renderTo, replay } from 'vkstrap';
import { TraceLayer, WSIWindow } from 'vkstrap';
import { useDriver } from '../../support/drivers.js';
import { scratch } from '../../support/scratch.js';

/**
 * Traces `program` with no checks, so that it may be wrong, and gives the file. It gets a device, the window and the file.
 * `gpu` has the hooks that make lavapipe another GPU.
 */
export async function trace(program, { gpu = {}, select = (selector) => selector, build = (builder) => builder } = {}) {
  useDriver('lavapipe');
  const file = join(scratch(), 'program.vktrace');
  using window = WSIWindow.create({ backend: 'headless', width: 16, height: 8 }).unwrap();
  const builder = new InstanceBuilder().requireApiVersion(1, 3).forWindow(window);
  builder.addLayer(new TraceLayer({ file })).addLayer({ name: 'another GPU', ...gpu });
  using instance = builder.build().unwrap();
  const selector = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap());
  selector.requireFeatures({ dynamicRendering: true, timelineSemaphore: true });
  using device = build(new DeviceBuilder(select(selector).select().unwrap()))
    .build()
    .unwrap();
  await program(device, window, file);
  return file;
}

export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];

/** A program that presents a frame of each colour. */
export function frames(...colors) {
  return async (device, window) => {
    using loop = FrameLoop.create({ window, device }).unwrap();
    const left = [...colors];
    function draw(frame) {
      const clear = [...left.shift().map((value) => value / 255), 1];
      renderTo(device, frame.commandBuffer, { colors: [{ target: frame, clear }] }, () => {});
    }
    await loop.run(draw, { frames: colors.length });
  };
}

/** The error of a replay on lavapipe that must fail. */
export async function failureOf(file, options = {}) {
  useDriver('lavapipe');
  const result = await replay(file, options);
  if (result.ok) throw new Error(`The replay succeeded: ${JSON.stringify(result.value)}`);
  return result.error;
}

/** A layer for a replay, and the objects that have been made through it and not destroyed. */
export function census() {
  const counts = new Map();
  const layer = {
    name: 'census',
    hooks: {
      otherCommands(name) {
        const [, verb, type] = /^(create|destroy|allocate(?=Memory)|free(?=Memory))(\w+)$/.exec(name) ?? [];
        if (!verb) return undefined;
        return (next, ...args) => {
          const returned = next(...args);
          counts.set(type, (counts.get(type) ?? 0) + (/create|allocate/.test(verb) ? 1 : -1));
          return returned;
        };
      },
    },
  };
  const alive = () => [...counts].filter(([, count]) => count !== 0).map(([type]) => type);
  return { layer, alive, made: () => [...counts.keys()] };
}
