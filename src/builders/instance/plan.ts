/** From what was asked of an InstanceBuilder and what the system has, to a create-info or an error. */
import { nearestNote, VulkanError } from '../../errors/index.js';
import { installHint } from '../../vk/install-hints.js';
import * as vk from '../../vk/namespace.js';
import type { WindowLike } from '../../vk/roles.js';
import { extensionInfo } from '../../vk/schema.js';
import { shortVersion, withoutPatch } from '../../vk/version.js';
import { mergeChains } from '../chains.js';
import { resolveExtension, type Offer, type Resolution } from '../extensions.js';
import { VALIDATION_LAYER, type SystemInfo } from './system-info.js';

export interface InstanceOptions {
  application: vk.ApplicationInfo;
  requiredVersion: number;
  desiredVersion: number;
  minimumVersion?: number;
  /** Each name, and whether it is required. */
  layers: Map<string, boolean>;
  extensions: Map<string, boolean>;
  headless: boolean;
  windows: WindowLike[];
  wantsMessenger: boolean;
  /** Chains for the validation layer, which are left out when it is not there. */
  validation: vk.InstanceCreateInfoNext[];
  settings: vk.LayerSettingEXT[];
  next: vk.InstanceCreateInfoNext[];
}

interface System extends Pick<SystemInfo, 'instanceApiVersion' | 'getLayerExtensions'> {
  layers: { available: readonly string[] };
  extensions: { available: readonly string[] };
}

export interface InstancePlan extends vk.InstanceCreateInfo {
  applicationInfo: vk.ApplicationInfo & { apiVersion: number };
  enabledLayerNames: string[];
  enabledExtensionNames: string[];
}

/** The extensions through which a messenger can listen, best first. */
export const DEBUG_EXTENSIONS = ['VK_EXT_debug_utils', 'VK_EXT_debug_report'];
const FIRST_LOADER_WITH_LAYER_SETTINGS = vk.makeApiVersion(0, 1, 3, 272);

const unixSurfaces = ['VK_KHR_xcb_surface', 'VK_KHR_xlib_surface', 'VK_KHR_wayland_surface'];
const platformSurfaces: Partial<Record<string, string[]>> = {
  win32: ['VK_KHR_win32_surface'],
  darwin: ['VK_EXT_metal_surface'],
  android: ['VK_KHR_android_surface'],
};

export function isHeadless(options: Pick<InstanceOptions, 'headless' | 'windows'>): boolean {
  return options.headless && options.windows.length === 0;
}

export function layersWanted({ layers }: Pick<InstanceOptions, 'layers'>): { required: string[]; optional: string[] } {
  const names = [...layers.keys()];
  return {
    required: names.filter((name) => layers.get(name)),
    optional: names.filter((name) => !layers.get(name)),
  };
}

function chooseVersion(options: InstanceOptions, loader: number): number {
  const needed = options.minimumVersion ?? options.requiredVersion;
  if (withoutPatch(needed) > loader) {
    const summary = `Vulkan ${shortVersion(needed)} is required, and the loader has ${vk.formatApiVersion(loader)}`;
    const hint = `Update the graphics driver and the loader, or ask for less. ${installHint('loader')}`;
    throw new VulkanError('vulkan_version_unavailable', summary, { hint });
  }
  // A 1.0 implementation refuses any later version.
  if (loader < vk.API_VERSION_1_1) return vk.API_VERSION_1_0;
  return Math.max(options.requiredVersion, options.desiredVersion, needed);
}

function layersNotInstalled(missing: string[], available: readonly string[]): VulkanError {
  const reasons = missing.map((name) => (name === VALIDATION_LAYER ? name : name + nearestNote(name, available)));
  const hint = missing.includes(VALIDATION_LAYER)
    ? installHint('validation')
    : 'Install them, or use requestLayer to go on without.';
  return new VulkanError('requested_layers_not_present', 'required layers are not installed', { reasons, hint });
}

function chooseLayers(options: InstanceOptions, available: readonly string[]): string[] {
  const { required } = layersWanted(options);
  const missing = required.filter((name) => !available.includes(name));
  if (missing.length > 0) throw layersNotInstalled(missing, available);
  return [...options.layers.keys()].filter((name) => available.includes(name));
}

/** For a window that is not known yet: every kind of surface that the platform offers. */
function platformSurfaceExtensions(available: readonly string[], platform: string): string[] {
  const usual = platformSurfaces[platform] ?? unixSurfaces;
  const offered = usual.filter((name) => available.includes(name));
  // With none on offer, this entry is reported as missing.
  if (offered.length === 0) return ['VK_KHR_surface', usual.join(' or ')];
  return ['VK_KHR_surface', ...offered];
}

function surfaceExtensions(options: InstanceOptions, available: readonly string[], platform: string): string[] {
  if (isHeadless(options)) return [];
  const needed =
    options.windows.length > 0
      ? options.windows.flatMap((window) => window.getRequiredExtensions(available))
      : platformSurfaceExtensions(available, platform);
  const missing = [...new Set(needed)].filter((name) => !available.includes(name));
  if (missing.length === 0) return needed;
  throw new VulkanError('windowing_extensions_not_present', 'no Vulkan driver here can show a window', {
    reasons: missing.map((name) => `${name} is missing`),
    hint: `${installHint('driver')} To work without a window, call setHeadless().`,
  });
}

function whyMissing(name: string, lacks: string, system: System, offer: Offer): string {
  if (lacks !== name) return `${name} needs ${lacks}`;
  if (extensionInfo(name)?.type === 'device') {
    return `${name} is a device extension: ask PhysicalDeviceSelector.addRequiredExtension for it`;
  }
  const layer = system.layers.available.find((candidate) => system.getLayerExtensions(candidate).includes(name));
  if (layer) return `${name} comes with ${layer}, which is not enabled`;
  return name + nearestNote(name, offer.available);
}

/** The extension that each struct in the chain of the create-info needs, but for the layer settings. */
const structExtensions: Partial<Record<string, string>> = {
  ValidationFeaturesEXT: 'VK_EXT_validation_features',
  ValidationFlagsEXT: 'VK_EXT_validation_flags',
  DebugUtilsMessengerCreateInfoEXT: 'VK_EXT_debug_utils',
  DebugReportCallbackCreateInfoEXT: 'VK_EXT_debug_report',
  DirectDriverLoadingListLUNARG: 'VK_LUNARG_direct_driver_loading',
};

/**
 * A loader refuses an extension that is newer than itself, even from a layer, and a layer reads its settings anyway.
 * A driver, such as MoltenVK with no loader, reads them only with the extension on, whatever version it reports.
 */
function enablesLayerSettings(chain: vk.InstanceCreateInfoNext, system: System): boolean {
  const settings = [chain.LayerSettingsCreateInfoEXT ?? []].flat().flatMap((info) => info.settings ?? []);
  if (settings.length === 0) return false;
  if (system.instanceApiVersion >= FIRST_LOADER_WITH_LAYER_SETTINGS) return true;
  const isForDriver = settings.some(({ layerName }) => !layerName.startsWith('VK_LAYER_'));
  return isForDriver && system.extensions.available.includes('VK_EXT_layer_settings');
}

/** What is enabled where it is there, though nobody asked for it by name. */
function helpfulExtensions(
  uses: { debug: boolean; surfaces: boolean; chain: vk.InstanceCreateInfoNext },
  system: System,
  offer: Offer,
): string[] {
  const names = [
    // Without it the loader hides MoltenVK.
    'VK_KHR_portability_enumeration',
    // Features beyond 1.0 are asked for through it, also from a 1.0 GPU under a later instance.
    'VK_KHR_get_physical_device_properties2',
  ];
  const debugExtension = DEBUG_EXTENSIONS.find((name) => offer.available.has(name));
  if (uses.debug && debugExtension) names.push(debugExtension);
  // Drivers list HDR and wide colour spaces even while it is off, and a swapchain may then not use them.
  if (uses.surfaces) names.push('VK_EXT_swapchain_colorspace');
  names.push(...Object.keys(uses.chain).flatMap((struct) => structExtensions[struct] ?? []));
  if (enablesLayerSettings(uses.chain, system)) names.push('VK_EXT_layer_settings');
  return names;
}

interface WantedExtension {
  name: string;
  required: boolean;
}

/** The extensions to enable, with their dependencies. Throws if a required one cannot be had. */
function chooseExtensions(wanted: WantedExtension[], system: System, offer: Offer): Set<string> {
  const enabled = new Set<string>();
  const reasons: string[] = [];
  for (const { name, required } of wanted) {
    const isDeviceExtension = extensionInfo(name)?.type === 'device';
    const resolution: Resolution = isDeviceExtension ? { lacks: name } : resolveExtension(name, offer);
    for (const extension of resolution.enable ?? []) enabled.add(extension);
    if (resolution.lacks && required) reasons.push(whyMissing(name, resolution.lacks, system, offer));
  }
  if (reasons.length === 0) return enabled;
  throw new VulkanError('requested_extensions_not_present', 'required instance extensions are not available', {
    reasons,
    hint: 'Update the graphics driver, or use requestExtension to go on without. `vkstrap info` lists what is there.',
  });
}

export function planInstance(
  options: InstanceOptions,
  system: System,
  platform: string = process.platform,
): InstancePlan {
  const apiVersion = chooseVersion(options, system.instanceApiVersion);
  const layers = chooseLayers(options, system.layers.available);
  const fromLayers = layers.flatMap((layer) => system.getLayerExtensions(layer));
  const available = [...system.extensions.available, ...fromLayers];
  const offer: Offer = {
    level: 'instance',
    apiVersion: Math.min(apiVersion, system.instanceApiVersion),
    available: new Set(available),
  };
  const validates = layers.includes(VALIDATION_LAYER);
  const takesFeatures = validates && offer.available.has('VK_EXT_validation_features');
  const validation = takesFeatures ? mergeChains(...options.validation) : {};
  // A setting is kept for a layer that the app did not name, as the environment may enable that one.
  const absentLayers = [...options.layers.keys()].filter((name) => !layers.includes(name));
  const settings = options.settings.filter(({ layerName }) => !absentLayers.includes(layerName));
  const passesSettings = settings.length > 0 && offer.available.has('VK_EXT_layer_settings');
  const settingsChain = passesSettings ? { LayerSettingsCreateInfoEXT: { settings } } : {};
  const chain = mergeChains<vk.InstanceCreateInfoNext>(validation, settingsChain, ...options.next);

  const uses = {
    chain,
    debug: options.wantsMessenger || validates,
    surfaces: !isHeadless(options) || options.extensions.has('VK_KHR_surface'),
  };
  const wanted = [
    ...surfaceExtensions(options, available, platform).map((name) => ({ name, required: true })),
    ...Array.from(options.extensions, ([name, required]) => ({ name, required })),
    ...helpfulExtensions(uses, system, offer).map((name) => ({ name, required: false })),
  ];
  const enabled = chooseExtensions(wanted, system, offer);

  return {
    flags: enabled.has('VK_KHR_portability_enumeration') ? vk.InstanceCreateFlags.ENUMERATE_PORTABILITY_KHR : 0,
    applicationInfo: { ...options.application, apiVersion },
    enabledLayerNames: layers,
    enabledExtensionNames: [...enabled],
    next: chain,
  };
}
