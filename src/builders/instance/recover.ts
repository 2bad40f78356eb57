/** Building an instance on a machine where a driver or a layer is broken. */
import { attempt, err, VulkanError, type Result } from '../../errors/index.js';
import { log } from '../../validation/log.js';
import { missingLibraryHint } from '../../vk/install-hints.js';
import * as vk from '../../vk/namespace.js';
import { diagnose, explained, goOnWithout } from '../installation/diagnosis.js';
import { complaintsIn, mendsFor } from '../installation/loader-messages.js';
import { probe } from '../installation/probe.js';
import { buildOnce, wantsChecks, type BuildOptions } from './create.js';
import type { Instance } from './instance.js';
import { SystemInfo } from './system-info.js';

interface BrokenLayer {
  name: string;
  complaints: string[];
  didNotLoad: boolean;
}

/** A layer is listed by its manifest alone, so its library may still fail to load or to start. */
function findBrokenLayers({ layers, library, host }: BuildOptions, known: string[]): BrokenLayer[] {
  const source = { library, host };
  const installed = SystemInfo.of(source).unwrapOr(undefined);
  const broken: BrokenLayer[] = [];
  for (const name of layers.keys()) {
    if (!installed?.isLayerAvailable(name)) continue;
    const { error, messages } = probe(source, [name]);
    if (error?.location?.command !== 'vkCreateInstance') continue;
    const complaints = complaintsIn(messages).filter((text) => !known.includes(text));
    const didNotLoad = error.vkResult === vk.Result.ERROR_LAYER_NOT_PRESENT;
    broken.push({ name, complaints, didNotLoad });
  }
  return broken;
}

function layerHint(broken: BrokenLayer[]): string {
  const mends = mendsFor(broken.flatMap(({ complaints }) => complaints));
  if (mends.length > 0) return mends.join(' ');
  return broken.some(({ didNotLoad }) => didNotLoad) ? missingLibraryHint() : 'Update the layer, or install it again.';
}

function requiredLayersFailed(broken: BrokenLayer[], { code, vkResult }: VulkanError): VulkanError {
  const reasons = broken.flatMap(({ name, complaints }) => [name, ...complaints]);
  const details = { reasons, vkResult, hint: layerHint(broken) };
  if (vkResult !== vk.Result.ERROR_LAYER_NOT_PRESENT) return new VulkanError(code, 'a layer failed to start', details);
  return new VulkanError('requested_layers_not_present', 'a layer is listed, but its library did not load', details);
}

function buildWithoutLayers(options: BuildOptions, broken: BrokenLayer[], cause: VulkanError): Result<Instance> {
  const required = broken.filter(({ name }) => options.layers.get(name));
  if (required.length > 0) return err(requiredLayersFailed(required, cause));
  const names = broken.map(({ name }) => name);
  const layers = new Map([...options.layers].filter(([name]) => !names.includes(name)));
  const settings = options.settings.filter(({ layerName }) => !names.includes(layerName));
  const built = createInstance({ ...options, layers, settings, checks: wantsChecks(options) });
  if (built.ok) {
    const said = broken.flatMap(({ complaints }) => complaints).join('; ') || cause.summary;
    log.warn(`Going on without ${names.join(', ')} (${said}). ${layerHint(broken)}`);
  }
  return built;
}

function recover(options: BuildOptions, cause: VulkanError): Result<Instance> {
  const diagnosis = diagnose(options);
  if (diagnosis.culprits) return goOnWithout(diagnosis.culprits, () => createInstance(options));
  const broken = diagnosis.makesInstances ? findBrokenLayers(options, diagnosis.complaints) : [];
  if (broken.length > 0) return buildWithoutLayers(options, broken, cause);
  return err(explained(cause, diagnosis));
}

function buildOrRecover(options: BuildOptions): Result<Instance> {
  const built = buildOnce(options);
  if (!built.ok) {
    const { code, vkResult } = built.error;
    const installationIsSuspect = vkResult !== undefined && code !== 'vulkan_version_unavailable';
    return installationIsSuspect ? recover(options, built.error) : built;
  }
  if (built.value.listsGpus) return built;

  // An instance keeps its drivers and layers, so this is the last moment to leave out one that hides the GPUs.
  const { culprits } = diagnose(options);
  if (!culprits) return built;
  built.value.destroy();
  return goOnWithout(culprits, () => createInstance(options));
}

/** Builds an instance, without the broken parts of the installation if it takes that. */
export function createInstance(options: BuildOptions): Result<Instance> {
  // Asking the loader what is wrong starts a host, which can be lost too.
  return attempt('call_failed', () => buildOrRecover(options)).andThen((built) => built);
}
