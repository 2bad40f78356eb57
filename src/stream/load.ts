import { attempt, describeValue, invalidArgument, type Result } from '../errors/index.js';
import type { Layer } from '../vk/dispatch/layer.js';
import type { GlobalTable } from '../vk/dispatch/table-types.js';
import { forOwnHandlesOnly, type LoadOptions } from '../vk/dispatch/tables.js';
import type { VulkanSource } from '../vk/library.js';
import { stackLayers } from '../validation/built-in-layers.js';
import { ChecksLayer } from '../validation/checks/layer.js';
import { openVulkan } from './host/client/open.js';
import { traceFromEnvironment } from './trace/environment.js';

function asOptions(given: LoadOptions | VulkanSource): LoadOptions {
  if (typeof given === 'string' || typeof given === 'bigint') return { library: given };
  if (typeof given === 'object' && given !== null && !(given instanceof URL)) return given;
  throw invalidArgument(`loadVulkan: expected options or a loader's path, got ${describeValue(given)}`);
}

/** Adds what `VKSTRAP_LAYERS` names. The dump and the trace open their files here. */
function withNamedLayers(own: readonly Layer[]): Layer[] {
  const layers = stackLayers({ own, bottom: traceFromEnvironment(own), checks: false, messenger: () => undefined });
  // The program has no way to make these checks adopt a handle, so they would refuse a correct worker.
  const addedChecks = layers.find((layer) => layer instanceof ChecksLayer && !own.includes(layer));
  if (addedChecks) forOwnHandlesOnly.add(addedChecks);
  return layers;
}

/**
 * Finds the Vulkan loader, and gives the commands that need no instance. A path or an address is short for `{ library }`.
 * The layers that `VKSTRAP_LAYERS` names are added: `checks` and `dump` on top of yours, and `trace` beneath.
 * With `VKSTRAP_HOST`, the loader is that host's.
 * @returns The commands, or the error `vulkan_unavailable` if there is no loader, or `host_lost` if the host does not
 * start.
 * @example
 * ```ts
 * const vulkan = loadVulkan().unwrap();
 * for (const { layerName } of vulkan.enumerateInstanceLayerProperties()) console.log(layerName);
 * ```
 */
export function loadVulkan(options: LoadOptions | VulkanSource = {}): Result<GlobalTable> {
  const { library, allocator, layers: own = [] } = asOptions(options);
  const stacked = attempt('file_unavailable', () => withNamedLayers(own));
  return stacked.andThen((layers) => openVulkan({ library, allocator, layers }));
}
