import { err, ok, printable, type Result } from '../errors/index.js';
import {
  DeviceBuilder,
  InstanceBuilder,
  PhysicalDeviceSelector,
  SwapchainBuilder,
  SystemInfo,
  vk,
  VulkanError,
  WSIWindow,
} from '../index.js';
import { colorsFor } from '../validation/log.js';
import { installHint } from '../vk/install-hints.js';
import { vulkanLibraryPath } from '../vk/library.js';

type Level = 'ok' | 'warn' | 'fail';

function say(level: Level, subject: string, text: string, more: (string | undefined)[] = []): void {
  const colors = colorsFor(process.stdout);
  const paint = { ok: colors.green, warn: colors.yellow, fail: colors.red }[level];
  console.log(`${paint(level.padEnd(4))}  ${subject.padEnd(10)}  ${printable(text)}`);
  for (const line of more) if (line) console.log(`${' '.repeat(18)}${printable(line)}`);
}

/** Says how one trial went, and whether it succeeded. */
function report(subject: string, result: Result<string>, level: Level, hint?: string): boolean {
  if (result.ok) {
    say('ok', subject, result.value);
  } else {
    const { location, summary, reasons } = result.error;
    const mend = hint ?? result.error.hint;
    // A window library's own reason says more than the summary over it.
    const own = reasons.length === 1 && reasons[0]!.startsWith(`${subject}: `);
    const headline = own ? reasons[0]!.slice(subject.length + 2) : [location, summary].filter(Boolean).join(' ');
    say(level, subject, headline, [...(own ? [] : reasons), mend && `To mend: ${mend}`]);
  }
  return result.ok;
}

function trial(steps: () => string): Result<string> {
  try {
    return ok(steps());
  } catch (error) {
    if (error instanceof VulkanError) return err(error);
    throw error;
  }
}

function tryDrivers(): string {
  using instance = new InstanceBuilder().setHeadless().desireApiVersion(1, 4).build().unwrap();
  const gpus = new PhysicalDeviceSelector(instance).selectDevices().unwrap();
  new DeviceBuilder(gpus[0]!).build().unwrap();
  const software = gpus.every(({ properties }) => properties.deviceType === vk.PhysicalDeviceType.CPU);
  const list = gpus
    .map(({ name, properties }) => `${name}, Vulkan ${vk.formatApiVersion(properties.apiVersion)}`)
    .join('; ');
  return software ? `${list} (software: a GPU needs its own driver)` : list;
}

function tryValidation(system: SystemInfo): string {
  using instance = new InstanceBuilder().setHeadless().enableValidationLayers().build().unwrap();
  const layer = system.availableLayers.find(({ layerName }) => instance.isLayerEnabled(layerName))!;
  return `${layer.layerName} ${vk.formatApiVersion(layer.specVersion)}`;
}

function tryPresenting(): string {
  using window = WSIWindow.create({ title: 'vkstrap doctor', width: 160, height: 120 }).unwrap();
  using instance = new InstanceBuilder().forWindow(window).build().unwrap();
  const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap();
  new SwapchainBuilder(new DeviceBuilder(gpu).build().unwrap()).build().unwrap();
  return `${gpu.name} has a swapchain for a window of ${window.backend} (${window.nativeHandles.kind})`;
}

/** Gives the exit code: 1 if Vulkan cannot be used at all. A program can do without the rest. */
export function doctor(): number {
  const system = SystemInfo.getSystemInfo();
  const loader = system.map(
    ({ instanceApiVersion }) => `${vulkanLibraryPath()}, Vulkan ${vk.formatApiVersion(instanceApiVersion)}`,
  );
  const usable = report('loader', loader, 'fail') && report('drivers', trial(tryDrivers), 'fail');
  if (usable) {
    report(
      'validation',
      trial(() => tryValidation(system.unwrap())),
      'warn',
      installHint('validation'),
    );
  }

  // Windows needs no window library, so nobody is told to fetch one.
  const libraries = process.platform === 'win32' ? (['win32'] as const) : (['sdl2', 'glfw'] as const);
  const backends = libraries.map((name) => {
    const displays = WSIWindow.getDisplays({ backend: name });
    return report(
      name,
      displays.map(
        (list) => list.map(({ width, height }) => `a display of ${width}x${height}`).join(', ') || 'no monitor',
      ),
      'warn',
    );
  });
  if (!backends.includes(true)) say('warn', 'display', 'no window can be opened');
  else if (usable) report('display', trial(tryPresenting), 'warn');
  return usable ? 0 : 1;
}
