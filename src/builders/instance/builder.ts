import {
  expectFlags,
  expectFunction,
  expectInteger,
  expectNames,
  expectObject,
  expectText,
} from '../../errors/arguments.js';
import { describeValue, invalidArgument, type Result } from '../../errors/index.js';
import { checkHostOptions, type HostOptions } from '../../stream/host/client/options.js';
import type { DebugMessage } from '../../validation/message.js';
import {
  checkMessengerOptions,
  defaultSeverity,
  defaultTypes,
  type MessengerOptions,
} from '../../validation/messenger-options.js';
import type { Layer } from '../../vk/dispatch/layer.js';
import type { VulkanSource } from '../../vk/library.js';
import * as vk from '../../vk/namespace.js';
import type { WindowLike } from '../../vk/roles.js';
import { checkChain } from '../chains.js';
import { packApiVersion, packOwnVersion } from '../versions.js';
import type { BuildOptions } from './create.js';
import { createInstance } from './recover.js';
import type { Instance } from './instance.js';
import { VALIDATION_LAYER } from './system-info.js';

/**
 * Gathers what an instance should have. Setters return the builder, and `build` may be called again.
 * @example
 * ```ts
 * using instance = new InstanceBuilder()
 *   .requireApiVersion(1, 3)
 *   .forWindow(window)
 *   .requestValidationLayers()
 *   .useDefaultDebugMessenger()
 *   .build()
 *   .unwrap();
 * ```
 */
export class InstanceBuilder {
  readonly #options: BuildOptions;

  /** `library` is a loader's path or a `vkGetInstanceProcAddr`; the default is the system's loader. */
  constructor(library?: VulkanSource) {
    this.#options = {
      library,
      application: {},
      requiredVersion: vk.API_VERSION_1_0,
      desiredVersion: vk.API_VERSION_1_0,
      layers: new Map(),
      extensions: new Map(),
      headless: false,
      windows: [],
      validation: [],
      settings: [],
      next: [],
      hooks: [],
    };
  }

  /** The name that drivers and tools see. */
  setAppName(name: string): this {
    this.#options.application.applicationName = expectText(name, 'setAppName');
    return this;
  }

  /** The engine's name, which drivers may know. */
  setEngineName(name: string): this {
    this.#options.application.engineName = expectText(name, 'setEngineName');
    return this;
  }

  /** As `(1, 2, 3)`, or as one number that is passed on as it is. */
  setAppVersion(major: number, minor?: number, patch?: number): this {
    this.#options.application.applicationVersion = packOwnVersion('setAppVersion', major, minor, patch);
    return this;
  }

  /** As `(1, 2, 3)`, or as one number that is passed on as it is. */
  setEngineVersion(major: number, minor?: number, patch?: number): this {
    this.#options.application.engineVersion = packOwnVersion('setEngineVersion', major, minor, patch);
    return this;
  }

  /** The version that the app uses, as `(1, 3)` or packed. The loader and the GPU must have it. The default is 1.0. */
  requireApiVersion(major: number, minor?: number, patch?: number): this {
    this.#options.requiredVersion = packApiVersion('requireApiVersion', major, minor, patch);
    return this;
  }

  /** A version to use where the GPU has it, without turning away one that does not. */
  desireApiVersion(major: number, minor?: number, patch?: number): this {
    this.#options.desiredVersion = packApiVersion('desireApiVersion', major, minor, patch);
    return this;
  }

  /** Accepts a loader that is older than the required version, which then binds only the GPU. */
  setMinimumInstanceVersion(major: number, minor?: number, patch?: number): this {
    this.#options.minimumVersion = packApiVersion('setMinimumInstanceVersion', major, minor, patch);
    return this;
  }

  /** Requires a native layer. */
  enableLayer(name: string): this {
    return this.enableLayers([name]);
  }

  /** Requires native layers, such as those of a {@link PickList}. */
  enableLayers(names: Iterable<string>): this {
    for (const name of expectNames(names, 'enableLayers')) this.#options.layers.set(name, true);
    return this;
  }

  /** Enables a native layer if it is installed. */
  requestLayer(name: string): this {
    addOptional(this.#options.layers, expectText(name, 'requestLayer'));
    return this;
  }

  /** Requires an instance extension, and those that it depends on. */
  enableExtension(name: string): this {
    return this.enableExtensions([name]);
  }

  /** Requires instance extensions, such as those of a {@link PickList}. */
  enableExtensions(names: Iterable<string>): this {
    for (const name of expectNames(names, 'enableExtensions')) this.#options.extensions.set(name, true);
    return this;
  }

  /** Enables an instance extension if it and those that it depends on are there. */
  requestExtension(name: string): this {
    addOptional(this.#options.extensions, expectText(name, 'requestExtension'));
    return this;
  }

  /** Enables no surface extensions, and lets the selector go without a surface. */
  setHeadless(headless = true): this {
    this.#options.headless = headless;
    return this;
  }

  /** Enables just what this window needs. It may be called for several. */
  forWindow(window: WindowLike): this {
    if (typeof window?.getRequiredExtensions !== 'function') {
      throw invalidArgument(`forWindow: expected a window, got ${describeValue(window)}`);
    }
    this.#options.windows.push(window);
    return this;
  }

  /** Requires the Khronos validation layer, and turns the `checks` layer on. */
  enableValidationLayers(enable = true): this {
    if (enable) return this.enableLayer(VALIDATION_LAYER);
    const wasRequired = this.#options.layers.get(VALIDATION_LAYER) === true;
    if (wasRequired) this.#options.layers.delete(VALIDATION_LAYER);
    return this;
  }

  /** Enables the Khronos validation layer if it is installed, and turns the `checks` layer on. */
  requestValidationLayers(request = true): this {
    if (request) return this.requestLayer(VALIDATION_LAYER);
    const wasOptional = this.#options.layers.get(VALIDATION_LAYER) === false;
    if (wasOptional) this.#options.layers.delete(VALIDATION_LAYER);
    return this;
  }

  /** Turns the `checks` layer on or off, whatever was said about validation layers. It needs nothing installed. */
  enableChecks(enable = true): this {
    this.#options.checks = enable;
    return this;
  }

  /** Lets shaders print with `debugPrintfEXT`, through the validation layer and the messenger. It needs Vulkan 1.1. */
  enableShaderPrintf(): this {
    return this.enableValidationLayers()
      .addValidationFeatureEnable(vk.ValidationFeatureEnableEXT.DEBUG_PRINTF)
      .setDebugMessengerOptions({});
  }

  /** Has the validation layer report missing barriers and other races on the GPU, those of shaders included. */
  enableSyncValidation(): this {
    return this.enableValidationLayers()
      .addValidationFeatureEnable(vk.ValidationFeatureEnableEXT.SYNCHRONIZATION_VALIDATION)
      .setDebugMessengerOptions({});
  }

  /** Turns on a part of the validation layer that is off by default, such as SYNCHRONIZATION_VALIDATION or DEBUG_PRINTF. */
  addValidationFeatureEnable(feature: vk.ValidationFeatureEnableEXT): this {
    const enabledValidationFeatures = [expectInteger(feature, 'addValidationFeatureEnable')];
    this.#options.validation.push({ ValidationFeaturesEXT: { enabledValidationFeatures } });
    return this;
  }

  /** Turns off a part of the validation layer. */
  addValidationFeatureDisable(feature: vk.ValidationFeatureDisableEXT): this {
    const disabledValidationFeatures = [expectInteger(feature, 'addValidationFeatureDisable')];
    this.#options.validation.push({ ValidationFeaturesEXT: { disabledValidationFeatures } });
    return this;
  }

  /** Turns off a check of the validation layer. */
  addValidationDisable(check: vk.ValidationCheckEXT): this {
    expectInteger(check, 'addValidationDisable', vk.ValidationCheckEXT.ALL, vk.ValidationCheckEXT.SHADERS);
    const { ALL, SHADERS } = vk.ValidationFeatureDisableEXT;
    return this.addValidationFeatureDisable(check === vk.ValidationCheckEXT.ALL ? ALL : SHADERS);
  }

  /** Configures a native layer or MoltenVK. It has no effect where nothing offers VK_EXT_layer_settings. */
  addLayerSetting(setting: vk.LayerSettingEXT): this {
    checkChain('addLayerSetting', 'InstanceCreateInfo', { LayerSettingsCreateInfoEXT: { settings: [setting] } });
    this.#options.settings.push(setting);
    return this;
  }

  /** Prints warnings and errors in colour. */
  useDefaultDebugMessenger(options: MessengerOptions = {}): this {
    return this.setDebugMessengerOptions({ print: true, ...expectObject(options, 'useDefaultDebugMessenger') });
  }

  /** Sends messages to a function. */
  setDebugCallback(callback: (message: DebugMessage) => void): this {
    return this.setDebugMessengerOptions({ callback: expectFunction(callback, 'setDebugCallback') });
  }

  /**
   * Asks for a messenger, and adds to its options.
   * @throws `invalid_argument` if an option is unknown or has a wrong value.
   * @example
   * ```ts
   * new InstanceBuilder().requestValidationLayers().setDebugMessengerOptions({ throwOnError: true });
   * ```
   */
  setDebugMessengerOptions(options: MessengerOptions): this {
    this.#options.messenger = { ...this.#options.messenger, ...checkMessengerOptions(options) };
    return this;
  }

  /** The severities that the messenger listens for. */
  setDebugMessengerSeverity(severity: vk.DebugUtilsMessageSeverityFlagsEXT): this {
    return this.setDebugMessengerOptions({ severity: expectFlags(severity, 'setDebugMessengerSeverity') });
  }

  /** More severities for the messenger. */
  addDebugMessengerSeverity(severity: vk.DebugUtilsMessageSeverityFlagsEXT): this {
    const current = this.#options.messenger?.severity ?? defaultSeverity;
    return this.setDebugMessengerSeverity(current | expectFlags(severity, 'addDebugMessengerSeverity'));
  }

  /** The types that the messenger listens for. */
  setDebugMessengerType(types: vk.DebugUtilsMessageTypeFlagsEXT): this {
    return this.setDebugMessengerOptions({ types: expectFlags(types, 'setDebugMessengerType') });
  }

  /** More types for the messenger. */
  addDebugMessengerType(types: vk.DebugUtilsMessageTypeFlagsEXT): this {
    const current = this.#options.messenger?.types ?? defaultTypes;
    return this.setDebugMessengerType(current | expectFlags(types, 'addDebugMessengerType'));
  }

  /** The allocator for the instance and all that is made from it. */
  setAllocationCallbacks(allocator: vk.AllocationCallbacks): this {
    this.#options.allocator = expectObject(allocator, 'setAllocationCallbacks');
    return this;
  }

  /** Adds structs to the chain of the create-info. */
  addNext(next: vk.InstanceCreateInfoNext): this {
    this.#options.next.push(checkChain('addNext', 'InstanceCreateInfo', next));
    return this;
  }

  /**
   * Puts a TypeScript layer between the tables and the driver. The first one added is nearest to the app.
   * @throws `invalid_argument` if you give the name of a native layer. Use {@link enableLayer} for that.
   * @example
   * ```ts
   * new InstanceBuilder().addLayer(new DumpLayer({ filter: /^vkCmd/ }));
   * ```
   */
  addLayer(layer: Layer): this {
    if (typeof layer === 'string') {
      throw invalidArgument('addLayer takes a TypeScript layer', 'For a native layer, use enableLayer.');
    }
    this.#options.hooks.push(expectObject(layer, 'addLayer'));
    return this;
  }

  /**
   * Runs the driver in another process, so that its crash is a `host_lost` error. With no command that is a child.
   * The loader's path, if one was given, is a path on the host's machine.
   *
   * @example
   * new InstanceBuilder().useHost({ command: ['ssh', 'gpu-box', 'npx', 'vkstrap', 'host'] });
   */
  useHost(options: HostOptions = {}): this {
    this.#options.host = checkHostOptions(options, this.#options.library);
    return this;
  }

  /**
   * Creates the instance.
   * @returns The instance, or one of these errors:
   * - `vulkan_unavailable`: there is no loader, or no driver that works.
   * - `vulkan_version_unavailable`: the loader is older than the version that you require.
   * - `requested_layers_not_present`, `requested_extensions_not_present`: something that you require is missing.
   * - `windowing_extensions_not_present`: no driver can draw to the window.
   * - `file_unavailable`: the messenger's file cannot be written.
   * - `failed_create_instance`, `failed_create_debug_messenger`: a Vulkan call failed.
   * - `host_lost`: the host did not start.
   * @example
   * ```ts
   * const built = new InstanceBuilder().setHeadless().build();
   * if (!built.ok) console.error(built.error.message);
   * ```
   */
  build(): Result<Instance> {
    return createInstance(this.#options);
  }
}

/** Adds a name as optional, unless it is required already. */
function addOptional(wanted: Map<string, boolean>, name: string): void {
  if (!wanted.has(name)) wanted.set(name, false);
}
