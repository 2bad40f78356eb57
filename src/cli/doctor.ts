import { variable } from '../errors/index.js';
import {
  DeviceBuilder,
  InstanceBuilder,
  PhysicalDeviceSelector,
  loadVulkan,
  SwapchainBuilder,
  SystemInfo,
  vk,
  WSIWindow,
} from '../index.js';
import { hostFor } from '../stream/host/client/options.js';
import { vulkanLibraryPath } from '../vk/library.js';
import type { WindowBackend } from '../window/types.js';
import { tryCompiling } from './doctor-compiler.js';
import { examineCrashes, examineGpus, examineInstallation, REHEARSAL, tryEachGpu } from './doctor-drivers.js';
import { report, say, trial } from './report.js';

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
  const place = hostFor({}) ? 'in the host of VKSTRAP_HOST' : vulkanLibraryPath();
  return `${place}, Vulkan ${vk.formatApiVersion(system.instanceApiVersion)}`;
}

function describeDisplays(displays: readonly { width: number; height: number }[]): string {
  if (displays.length === 0) return 'no monitor';
  return displays.map(({ width, height }) => `a display of ${width}x${height}`).join(', ');
}

/** Reports on the loader, the drivers and validation, and gives whether Vulkan can be used. */
function examineVulkan(): boolean {
  const loader = trial(() => loadVulkan().unwrap());
  if (!loader.ok) {
    report('loader', loader.map(String), 'fail');
    return false;
  }
  if (!examineCrashes()) return false;

  const diagnosis = examineInstallation();
  const system = SystemInfo.getSystemInfo();
  report('loader', system.map(describeLoader), 'fail');
  if (!system.ok) return false;

  if (!examineGpus(diagnosis)) return false;

  const validation = trial(() => tryValidation(system.value));
  report('validation', validation, 'warn');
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
export async function doctor(): Promise<number> {
  if (variable(REHEARSAL).boolean()) {
    tryEachGpu();
    return 0;
  }
  const hasVulkan = examineVulkan();
  const hasWindows = examineBackends();
  if (!hasWindows) say('warn', 'display', 'no window can be opened');
  if (hasWindows && hasVulkan) report('display', trial(tryPresenting), 'warn');
  report('compiler', await tryCompiling(), 'warn');
  return hasVulkan ? 0 : 1;
}
