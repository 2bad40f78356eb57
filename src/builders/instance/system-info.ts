import { attempt, err, type Result } from '../../errors/index.js';
import { openVulkan } from '../../stream/host/client/open.js';
import type { DriverSource } from '../../stream/host/client/options.js';
import type { GlobalTable } from '../../vk/dispatch/table-types.js';
import type { VulkanSource } from '../../vk/library.js';
import * as vk from '../../vk/namespace.js';
import { diagnose, explained, goOnWithout } from '../installation/diagnosis.js';
import { packApiVersion } from '../versions.js';
import { PickList } from './pick-list.js';

export const VALIDATION_LAYER = 'VK_LAYER_KHRONOS_validation';

/** What the loader offers before there is an instance. */
export class SystemInfo {
  /** The loader's version, packed. */
  readonly instanceApiVersion: number;
  /** The installed layers. */
  readonly availableLayers: readonly vk.LayerProperties[];
  /** The instance extensions that need no layer to be enabled. */
  readonly availableExtensions: readonly vk.Out<vk.ExtensionProperties>[];
  /** The layers, to pick from. */
  readonly layers: PickList;
  /** The extensions, to pick from. */
  readonly extensions: PickList;
  readonly #vulkan: GlobalTable;

  /** @internal */
  constructor(vulkan: GlobalTable) {
    this.#vulkan = vulkan;
    this.instanceApiVersion = vulkan.has('enumerateInstanceVersion')
      ? vulkan.enumerateInstanceVersion()
      : vk.API_VERSION_1_0;
    this.availableLayers = vulkan.enumerateInstanceLayerProperties();
    this.availableExtensions = vulkan.enumerateInstanceExtensionProperties();
    const layerNames = new Set(this.availableLayers.map(({ layerName }) => layerName));
    this.layers = new PickList([...layerNames], 'requested_layers_not_present');
    const extensionNames = this.availableExtensions.map(({ extensionName }) => extensionName);
    this.extensions = new PickList(extensionNames, 'requested_extensions_not_present');
  }

  /**
   * Asks the system's loader, or the one that is given.
   * @returns What the loader offers, or the error `vulkan_unavailable`.
   * @example
   * ```ts
   * const system = SystemInfo.getSystemInfo().unwrap();
   * if (!system.validationLayersAvailable) console.log('The Khronos validation layer is not installed.');
   * ```
   */
  static getSystemInfo(library?: VulkanSource): Result<SystemInfo> {
    return SystemInfo.of({ library });
  }

  /** @internal */
  static of(source: DriverSource): Result<SystemInfo> {
    return openVulkan(source).andThen((vulkan) => {
      const ask = (): Result<SystemInfo> => attempt('vulkan_unavailable', () => new SystemInfo(vulkan));
      const answer = ask();
      if (answer.ok || answer.error.code === 'host_lost') return answer;
      const diagnosis = diagnose(source);
      return diagnosis.culprits ? goOnWithout(diagnosis.culprits, ask) : err(explained(answer.error, diagnosis));
    });
  }

  /** Whether the Khronos validation layer is installed. */
  get validationLayersAvailable(): boolean {
    return this.isLayerAvailable(VALIDATION_LAYER);
  }

  /** Whether VK_EXT_debug_utils is there. */
  get debugUtilsAvailable(): boolean {
    return this.isExtensionAvailable('VK_EXT_debug_utils');
  }

  /** Whether a layer is installed. */
  isLayerAvailable(name: string): boolean {
    return this.layers.has(name);
  }

  /** Whether an extension is there, by itself or from the given layer. */
  isExtensionAvailable(name: string, layer?: string): boolean {
    if (this.extensions.has(name)) return true;
    return layer !== undefined && this.getLayerExtensions(layer).includes(name);
  }

  /** Whether the loader has a version, given as `(1, 3)` or packed. */
  isInstanceVersionAvailable(major: number, minor?: number): boolean {
    return this.instanceApiVersion >= packApiVersion('isInstanceVersionAvailable', major, minor);
  }

  /** The instance extensions that a layer brings; none for a layer that is not installed. */
  getLayerExtensions(layer: string): string[] {
    if (!this.isLayerAvailable(layer)) return [];
    return this.#vulkan.enumerateInstanceExtensionProperties(layer).map(({ extensionName }) => extensionName);
  }
}
