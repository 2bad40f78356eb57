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

import type { WindowBackend } from '../window/types.js';

type Level = 'ok' | 'warn' | 'fail';

const LEVEL_WIDTH = 4;
const SUBJECT_WIDTH = 10;

function say(level: Level, subject: string, headline: string, details: readonly string[] = []): void {
  const colors = colorsFor(process.stdout);
  const paint = { ok: colors.green, warn: colors.yellow, fail: colors.red }[level];
  console.log(`${paint(level.padEnd(LEVEL_WIDTH))}  ${subject.padEnd(SUBJECT_WIDTH)}  ${printable(headline)}`);
  const indent = `${' '.repeat(LEVEL_WIDTH)}  ${' '.repeat(SUBJECT_WIDTH)}  `;
  for (const line of details) {
    if (line) console.log(indent + printable(line));
  }
}

function describeFailure(subject: string, error: VulkanError): { headline: string; details: string[] } {
  const { location, summary, reasons } = error;
  // A window library's own reason says more than the summary over it.
  const prefix = `${subject}: `;
  if (reasons.length === 1 && reasons[0]!.startsWith(prefix)) {
    return { headline: reasons[0]!.slice(prefix.length), details: [] };
  }
  return { headline: location ? `${location} ${summary}` : summary, details: [...reasons] };
}

/** Says how one trial went. `level` is how much a failure matters. */
function report(subject: string, result: Result<string>, level: Level, hint?: string): void {
  if (result.ok) {
    say('ok', subject, result.value);
    return;
  }
  const { headline, details } = describeFailure(subject, result.error);
  const mend = hint ?? result.error.hint;
  if (mend) details.push(`To mend: ${mend}`);
  say(level, subject, headline, details);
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
  const surface = window.getSurface(instance).unwrap();
  const gpu = new PhysicalDeviceSelector(instance, surface).select().unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap();
  new SwapchainBuilder(device).build().unwrap();
  return `${gpu.name} has a swapchain for a window of ${window.backend} (${window.nativeHandles.kind})`;
}

function describeLoader(system: SystemInfo): string {
  return `${vulkanLibraryPath()}, Vulkan ${vk.formatApiVersion(system.instanceApiVersion)}`;
}

function describeDisplays(displays: readonly { width: number; height: number }[]): string {
  if (displays.length === 0) return 'no monitor';
  return displays.map(({ width, height }) => `a display of ${width}x${height}`).join(', ');
}

/** Reports on the loader, the drivers and validation, and gives whether Vulkan can be used. */
function examineVulkan(): boolean {
  const system = SystemInfo.getSystemInfo();
  report('loader', system.map(describeLoader), 'fail');
  if (!system.ok) return false;

  const drivers = trial(tryDrivers);
  report('drivers', drivers, 'fail');
  if (!drivers.ok) return false;

  const validation = trial(() => tryValidation(system.value));
  report('validation', validation, 'warn', installHint('validation'));
  return true;
}

/** Reports on each window backend, and gives whether any of them works. */
function examineBackends(): boolean {
  // Windows needs no window library, so nobody is told to fetch one.
  const backends: WindowBackend[] = process.platform === 'win32' ? ['win32'] : ['sdl2', 'glfw'];
  let anyWorks = false;
  for (const backend of backends) {
    const displays = WSIWindow.getDisplays({ backend });
    report(backend, displays.map(describeDisplays), 'warn');
    if (displays.ok) anyWorks = true;
  }
  return anyWorks;
}

/** Gives the exit code: 1 if Vulkan cannot be used at all. A program can do without the rest. */
export function doctor(): number {
  const hasVulkan = examineVulkan();
  const hasWindows = examineBackends();
  if (!hasWindows) say('warn', 'display', 'no window can be opened');
  if (hasWindows && hasVulkan) report('display', trial(tryPresenting), 'warn');
  return hasVulkan ? 0 : 1;
}
