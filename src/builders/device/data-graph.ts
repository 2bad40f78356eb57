/** A queue of Qualcomm's data-graph engines needs a feature (VUID-VkDeviceCreateInfo-queueFamilyIndex-11831). */
import * as vk from '../../vk/namespace.js';
import type { Wants } from '../gpu/enablement.js';
import type { GpuFacts } from '../gpu/facts.js';
import { featureNamed } from '../gpu/features.js';

const { GRAPHICS, COMPUTE, DATA_GRAPH_ARM } = vk.QueueFlags;

/** Whether a queue with these flags may run such an engine. */
export function needsGraphModel(gpu: GpuFacts, flags: number): boolean {
  return (flags & DATA_GRAPH_ARM) !== 0 && gpu.extensions.has('VK_QCOM_data_graph_model');
}

/** Whether a family is there for such an engine alone, so that a device can do without it. */
export function isGraphModelFamily(gpu: GpuFacts, flags: number): boolean {
  return needsGraphModel(gpu, flags) && (flags & (GRAPHICS | COMPUTE)) === 0;
}

export function graphModelWants(): Partial<Wants> {
  return { features: [featureNamed('dataGraphModel')] };
}
