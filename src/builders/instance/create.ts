/** The part of building an instance that calls Vulkan. */
import { attempt, err, VulkanError, type Result } from '../../errors/index.js';
import { stackLayers } from '../../validation/built-in-layers.js';
import { ChecksLayer } from '../../validation/checks/layer.js';
import { log } from '../../validation/log.js';
import type { MessengerOptions } from '../../validation/messenger-options.js';
import { DebugMessenger } from '../../validation/messenger.js';
import type { Layer } from '../../vk/dispatch/layer.js';
import type { GlobalTable } from '../../vk/dispatch/table-types.js';
import { createInstanceTable, dispatchOf, loadVulkan } from '../../vk/dispatch/tables.js';
import { installHint } from '../../vk/install-hints.js';
import type { VulkanSource } from '../../vk/library.js';
import { Lifetime } from '../../vk/lifetime.js';
import * as vk from '../../vk/namespace.js';
import { shortVersion, withoutPatch } from '../../vk/version.js';
import { mergeChains } from '../arguments.js';
import { Instance } from './instance.js';
import { planInstance, type InstanceOptions } from './plan.js';
import { SystemInfo, VALIDATION_LAYER } from './system-info.js';

export interface BuildOptions extends Omit<InstanceOptions, 'wantsMessenger'> {
  library: VulkanSource | undefined;
  allocator?: vk.AllocationCallbacks;
  messenger?: MessengerOptions;
  hooks: Layer[];
  checks?: boolean;
}

/** The layer stops reporting an id after ten times. An app that counts, filters or throws has to see them all. */
function withoutMessageLimit({ messenger, layers, settings }: BuildOptions): vk.LayerSettingEXT[] {
  const { callback, repeats, repeatsById, throwOnError, file } = messenger ?? {};
  const decided = settings.some(({ settingName }) => settingName.endsWith('_message_limit'));
  if (decided || !layers.has(VALIDATION_LAYER) || !(callback ?? repeats ?? repeatsById ?? throwOnError ?? file)) {
    return settings;
  }
  const type = vk.LayerSettingTypeEXT.BOOL32;
  return [...settings, { layerName: VALIDATION_LAYER, settingName: 'enable_message_limit', type, values: [false] }];
}

/** Lowers the version in `info` as far as `least` for a driver, such as SwiftShader, that refuses one above its own. */
function createHandle(vulkan: GlobalTable, info: vk.InstanceCreateInfo, least = vk.API_VERSION_1_0): vk.Instance {
  try {
    return vulkan.createInstance(info);
  } catch (cause) {
    if (!(cause instanceof VulkanError) || cause.vkResult !== vk.Result.ERROR_INCOMPATIBLE_DRIVER) throw cause;
    const { applicationInfo: application } = info;
    const asked = withoutPatch(application?.apiVersion ?? 0);
    if (asked > least && vk.apiVersionMinor(asked) > 0) {
      application!.apiVersion = asked - vk.makeApiVersion(0, 0, 1, 0);
      return createHandle(vulkan, info, least);
    }
    if (asked > vk.API_VERSION_1_0) {
      // This throws where there is no driver at all.
      probe(vulkan);
      const hint = 'Update the graphics driver, or use desireApiVersion in place of requireApiVersion.';
      throw new VulkanError('vulkan_version_unavailable', `no driver has Vulkan ${shortVersion(asked)}`, {
        vkResult: cause.vkResult,
        hint,
      });
    }
    const details = { vkResult: cause.vkResult, hint: installHint('driver') };
    throw new VulkanError('vulkan_unavailable', 'the Vulkan loader found no driver', details);
  }
}

function probe(vulkan: GlobalTable): void {
  createInstanceTable(vulkan, createHandle(vulkan, {})).destroyInstance();
}

/** A layer is listed by its manifest alone, so its library may still fail to load. */
function withoutBrokenLayers(options: BuildOptions, cause: VulkanError): Result<Instance> {
  const names = (required: boolean): string[] =>
    [...options.layers.keys()].filter((name) => options.layers.get(name) === required);
  const searchPath =
    process.platform === 'darwin' ? ' With Homebrew, set DYLD_LIBRARY_PATH="$(brew --prefix)/lib".' : '';
  const hint = `Install it again, or run with VK_LOADER_DEBUG=error to see why.${searchPath}`;
  if (names(false).length === 0) {
    const details = { reasons: names(true), vkResult: cause.vkResult, hint };
    return err(
      new VulkanError('requested_layers_not_present', 'a layer is listed, but its library did not load', details),
    );
  }
  const layers = new Map(names(true).map((name) => [name, true]));
  const settings = options.settings.filter(({ layerName }) => !names(false).includes(layerName));
  const built = createInstance({
    ...options,
    layers,
    settings,
    checks: options.checks ?? options.layers.has(VALIDATION_LAYER),
  });
  if (built.ok) log.warn(`Going on without ${names(false).join(', ')}: a layer's library did not load. ${hint}`);
  return built;
}

export function createInstance(options: BuildOptions): Result<Instance> {
  const lifetime = new Lifetime('Instance');
  let messenger: DebugMessenger | undefined;
  const steps = (): Instance => {
    const layers = stackLayers({
      own: options.hooks,
      bottom: options.windows.flatMap((window) => window.makeLayer?.() ?? []).slice(0, 1),
      checks: options.checks ?? options.layers.has(VALIDATION_LAYER),
      messenger: () => messenger,
    });
    const vulkan = loadVulkan({ library: options.library, allocator: options.allocator, layers }).unwrap();
    const system = new SystemInfo(vulkan);
    const settings = withoutMessageLimit(options);
    // With no driver there are no surface extensions either, and the missing driver is the thing to report.
    if (!options.headless && !system.isExtensionAvailable('VK_KHR_surface')) probe(vulkan);
    const info = planInstance({ ...options, settings, wantsMessenger: options.messenger !== undefined }, system);
    const [utils, report] = ['VK_EXT_debug_utils', 'VK_EXT_debug_report'].map((name) =>
      info.enabledExtensionNames.includes(name),
    );
    if (options.messenger) {
      const created = (messenger = new DebugMessenger(options.messenger));
      lifetime.defer(() => created.destroy());
      if (utils || report) info.next = mergeChains(info.next, created.createInfo(utils!));
    }
    if (options.messenger?.print && options.layers.has(VALIDATION_LAYER) && !system.validationLayersAvailable) {
      log.warn(`Validation was requested, but the layer is not installed. ${installHint('validation')}`);
    }

    const handle = createHandle(
      vulkan,
      info,
      withoutPatch(Math.max(options.requiredVersion, options.minimumVersion ?? 0)),
    );
    const table = dispatchOf(vulkan, 'global').orDiscard('Instance', handle, () => createInstanceTable(vulkan, handle));
    const dispatch = dispatchOf(table, 'instance');
    lifetime.veto = () => dispatch.assertIdle();
    lifetime.defer(() => dispatch.destroyed || table.destroyInstance());
    if (messenger && (utils || report)) {
      attempt('failed_create_debug_messenger', () => messenger!.attach(table)).unwrap();
      lifetime.defer(() => messenger!.detach());
    }
    return new Instance({
      handle,
      vk: table,
      apiVersion: info.applicationInfo.apiVersion,
      instanceVersion: system.instanceApiVersion,
      requiredVersion: options.requiredVersion,
      enabledLayers: info.enabledLayerNames,
      enabledExtensions: info.enabledExtensionNames,
      headless: options.headless && options.windows.length === 0,
      messenger,
      checks: layers.find((layer) => layer instanceof ChecksLayer),
      lifetime,
    });
  };
  const built = attempt('failed_create_instance', () => lifetime.build(steps));
  return built.ok || built.error.vkResult !== vk.Result.ERROR_LAYER_NOT_PRESENT
    ? built
    : withoutBrokenLayers(options, built.error);
}
