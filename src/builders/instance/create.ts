/** The part of building an instance that calls Vulkan. */
import { attempt, VulkanError, type Result } from '../../errors/index.js';
import { openVulkan } from '../../stream/host/client/open.js';
import type { DriverSource } from '../../stream/host/client/options.js';
import { traceFromEnvironment } from '../../stream/trace/environment.js';
import { stackLayers } from '../../validation/built-in-layers.js';
import { ChecksLayer } from '../../validation/checks/layer.js';
import { log } from '../../validation/log.js';
import type { MessengerOptions } from '../../validation/messenger-options.js';
import { DebugMessenger } from '../../validation/messenger.js';
import type { Layer } from '../../vk/dispatch/layer.js';
import { Level } from '../../vk/dispatch/stack.js';
import type { GlobalTable, InstanceTable } from '../../vk/dispatch/table-types.js';
import { createInstanceTable, dispatchOf } from '../../vk/dispatch/tables.js';
import { installHint } from '../../vk/install-hints.js';
import { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';
import { shortVersion, withoutPatch } from '../../vk/version.js';
import { mergeChains } from '../chains.js';
import { Instance } from './instance.js';
import { DEBUG_EXTENSIONS, isHeadless, planInstance, type InstanceOptions, type InstancePlan } from './plan.js';
import { SystemInfo, VALIDATION_LAYER } from './system-info.js';

export interface BuildOptions extends Omit<InstanceOptions, 'wantsMessenger'>, DriverSource {
  allocator?: vk.AllocationCallbacks;
  messenger?: MessengerOptions;
  hooks: Layer[];
  checks?: boolean;
}

const ONE_MINOR_VERSION = vk.makeApiVersion(0, 0, 1, 0);
/** Without this setting, synchronisation validation ignores what shaders read and write. */
const SHADER_ACCESSES = 'syncval_shader_accesses_heuristic';

export function wantsChecks(options: BuildOptions): boolean {
  return options.checks ?? options.layers.has(VALIDATION_LAYER);
}

function validationSwitch(settingName: string, isOn: boolean): vk.LayerSettingEXT {
  return { layerName: VALIDATION_LAYER, settingName, type: vk.LayerSettingTypeEXT.BOOL32, values: [isOn] };
}

/** The layer stops reporting an id after ten times. An app that counts, filters or throws has to see them all. */
function needsEveryMessage({ callback, repeats, repeatsById, throwOnError, file }: MessengerOptions = {}): boolean {
  return [callback, repeats, repeatsById, throwOnError, file].some(Boolean);
}

function validatesSync({ validation }: BuildOptions): boolean {
  const features = validation.flatMap((chain) => chain.ValidationFeaturesEXT ?? []);
  const enabled = features.flatMap(({ enabledValidationFeatures }) => Array.from(enabledValidationFeatures ?? []));
  return enabled.includes(vk.ValidationFeatureEnableEXT.SYNCHRONIZATION_VALIDATION);
}

/** The app's settings, and those of ours that it has not decided itself. */
function layerSettings(options: BuildOptions): vk.LayerSettingEXT[] {
  const settings = [...options.settings];
  if (!options.layers.has(VALIDATION_LAYER)) return settings;
  const appSets = (ending: string): boolean => options.settings.some(({ settingName }) => settingName.endsWith(ending));
  if (needsEveryMessage(options.messenger) && !appSets('_message_limit')) {
    settings.push(validationSwitch('enable_message_limit', false));
  }
  if (validatesSync(options) && !appSets(SHADER_ACCESSES)) settings.push(validationSwitch(SHADER_ACCESSES, true));
  return settings;
}

/** Lowers the version in `info` as far as `least` for a driver, such as SwiftShader, that refuses one above its own. */
function createHandle(vulkan: GlobalTable, info: vk.InstanceCreateInfo, least = vk.API_VERSION_1_0): vk.Instance {
  try {
    return vulkan.createInstance(info);
  } catch (cause) {
    if (!(cause instanceof VulkanError) || cause.vkResult !== vk.Result.ERROR_INCOMPATIBLE_DRIVER) throw cause;
    const { vkResult } = cause;
    const asked = withoutPatch(info.applicationInfo?.apiVersion ?? 0);
    const canAskForLess = asked > least && vk.apiVersionMinor(asked) > 0;
    if (canAskForLess) {
      info.applicationInfo!.apiVersion = asked - ONE_MINOR_VERSION;
      return createHandle(vulkan, info, least);
    }
    if (asked > vk.API_VERSION_1_0) {
      assertSomeDriver(vulkan);
      const summary = `no driver has Vulkan ${shortVersion(asked)}`;
      const hint = 'Update the graphics driver, or use desireApiVersion in place of requireApiVersion.';
      throw new VulkanError('vulkan_version_unavailable', summary, { vkResult, hint });
    }
    const hint = installHint('driver');
    throw new VulkanError('vulkan_unavailable', 'the Vulkan loader found no driver that works', { vkResult, hint });
  }
}

/** Makes and destroys an instance that asks for nothing, which throws where there is no driver at all. */
function assertSomeDriver(vulkan: GlobalTable): void {
  const handle = createHandle(vulkan, {});
  createInstanceTable(vulkan, handle).destroyInstance();
}

/** The extension through which a messenger can listen, if one is enabled. */
function debugExtensionOf(info: InstancePlan): string | undefined {
  return DEBUG_EXTENSIONS.find((name) => info.enabledExtensionNames.includes(name));
}

function createTable(vulkan: GlobalTable, handle: vk.Instance, lifetime: Lifetime): InstanceTable {
  const parent = dispatchOf(vulkan, 'global');
  const table = parent.orDiscard('Instance', handle, () => createInstanceTable(vulkan, handle));
  const dispatch = dispatchOf(table, 'instance');
  lifetime.veto = () => dispatch.assertIdle();
  lifetime.defer(() => {
    if (!dispatch.destroyed) table.destroyInstance();
  });
  return table;
}

/** The question is ours and not the app's, so it goes beneath the app's layers. */
function listsAnyGpu(table: InstanceTable): boolean {
  const bare = new Level(dispatchOf(table, 'instance')).table as InstanceTable;
  const gpus = attempt('call_failed', () => bare.enumeratePhysicalDevices());
  if (!gpus.ok && gpus.error.code === 'host_lost') throw gpus.error;
  return gpus.unwrapOr([]).length > 0;
}

function attachMessenger(messenger: DebugMessenger, table: InstanceTable, lifetime: Lifetime): void {
  attempt('failed_create_debug_messenger', () => messenger.attach(table)).unwrap();
  lifetime.defer(() => messenger.detach());
}

/** Throws if a step fails, and leaves the undoing to `lifetime`. */
function assemble(options: BuildOptions, lifetime: Lifetime): Instance {
  let messenger: DebugMessenger | undefined;
  const windowLayers = options.windows.flatMap((window) => window.makeLayer?.() ?? []);
  const layers = stackLayers({
    own: options.hooks,
    bottom: [...traceFromEnvironment(options.hooks), ...windowLayers.slice(0, 1)],
    checks: wantsChecks(options),
    messenger: () => messenger,
  });
  const source = { library: options.library, host: options.host };
  const vulkan = openVulkan({ ...source, allocator: options.allocator, layers }).unwrap();
  const system = new SystemInfo(vulkan);
  // With no driver there are no surface extensions either, and the missing driver is the thing to report.
  if (!options.headless && !system.isExtensionAvailable('VK_KHR_surface')) assertSomeDriver(vulkan);

  const settings = layerSettings(options);
  const wantsMessenger = options.messenger !== undefined;
  const info = planInstance({ ...options, settings, wantsMessenger }, system);
  const debugExtension = debugExtensionOf(info);
  if (options.messenger) {
    messenger = new DebugMessenger(options.messenger);
    lifetime.defer(() => messenger!.destroy());
    if (debugExtension) {
      const hasDebugUtils = debugExtension === 'VK_EXT_debug_utils';
      info.next = mergeChains(info.next, messenger.createInfo(hasDebugUtils));
    }
  }
  const validationIsMissing = options.layers.has(VALIDATION_LAYER) && !system.validationLayersAvailable;
  if (validationIsMissing && options.messenger?.print) {
    log.warn(`Validation was requested, but the layer is not installed. ${installHint('validation')}`);
  }

  const leastVersion = Math.max(options.requiredVersion, options.minimumVersion ?? 0);
  const handle = createHandle(vulkan, info, withoutPatch(leastVersion));
  const table = createTable(vulkan, handle, lifetime);
  const listsGpus = listsAnyGpu(table);
  if (messenger && debugExtension) attachMessenger(messenger, table, lifetime);
  return new Instance({
    handle,
    vk: table,
    apiVersion: info.applicationInfo.apiVersion,
    instanceVersion: system.instanceApiVersion,
    requiredVersion: options.requiredVersion,
    enabledLayers: info.enabledLayerNames,
    enabledExtensions: info.enabledExtensionNames,
    headless: isHeadless(options),
    messenger,
    checks: layers.find((layer) => layer instanceof ChecksLayer),
    source,
    listsGpus,
    lifetime,
  });
}

export function buildOnce(options: BuildOptions): Result<Instance> {
  const lifetime = new Lifetime('Instance');
  return attempt('failed_create_instance', () => lifetime.build(() => assemble(options, lifetime)));
}
