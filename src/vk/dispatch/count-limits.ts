/**
 * Refuses a count that is far beyond any real use, where a driver would take minutes or all memory to honour it.
 * The length of an array needs no limit here, as the caller has had to make the array.
 */
import { Location, VulkanError } from '../../errors/index.js';
import type { Command } from '../schema.js';
import type { Callable } from './compile.js';

const OBJECTS = 2 ** 20;
const ENTRIES = 2 ** 24;
const DESCRIPTORS = 2 ** 26;
const IMAGES = 2 ** 10;

/** For each command, the most that each count may be. `[]` stands for every element, and those are added up. */
const limits: Partial<Record<string, Record<string, number>>> = {
  allocateCommandBuffers: { 'allocateInfo.commandBufferCount': OBJECTS },
  allocateDescriptorSets: {
    'allocateInfo.next.DescriptorSetVariableDescriptorCountAllocateInfo.descriptorCounts[]': DESCRIPTORS,
  },
  createDescriptorPool: { 'createInfo.maxSets': ENTRIES },
  createDescriptorSetLayout: { 'createInfo.bindings[].descriptorCount': DESCRIPTORS },
  createQueryPool: { 'createInfo.queryCount': ENTRIES },
  resetQueryPool: { queryCount: ENTRIES },
  getQueryPoolResults: { queryCount: ENTRIES },
  cmdResetQueryPool: { queryCount: ENTRIES },
  cmdCopyQueryPoolResults: { queryCount: ENTRIES },
  cmdCopyQueryPoolResultsToMemoryKHR: { queryCount: ENTRIES },
  getRayTracingShaderGroupHandlesKHR: { groupCount: ENTRIES },
  getRayTracingCaptureReplayShaderGroupHandlesKHR: { groupCount: ENTRIES },
  getShaderInstrumentationValuesARM: { metricBlockCount: ENTRIES },
  createImage: { 'createInfo.mipLevels': IMAGES, 'createInfo.arrayLayers': OBJECTS },
  createSwapchainKHR: { 'createInfo.minImageCount': IMAGES, 'createInfo.imageArrayLayers': IMAGES },
  createSharedSwapchainsKHR: { 'createInfos[].minImageCount': IMAGES },
};

const EACH = '[]';

/** What is of the wrong type counts as 0, and is left for the call to refuse. */
function total(value: unknown, steps: readonly string[], depth = 0): number {
  const step = steps[depth];
  // A negative number reaches the driver as a large one.
  if (step === undefined) return typeof value === 'number' ? Math.max(value, value >>> 0) : 0;
  if (typeof value !== 'object' || value === null) return 0;
  if (step !== EACH) return total((value as Record<string, unknown>)[step], steps, depth + 1);
  if (!Array.isArray(value) && !(value instanceof Uint32Array)) return 0;
  let sum = 0;
  // The call refuses a hole, and a sparse array may be far too long to walk.
  for (let index = 0; value[index] !== undefined; index++) sum += total(value[index], steps, depth + 1);
  return sum;
}

/** The size of a binding whose count is variable is only a ceiling, for which apps pass the device's limit. */
function hasVariableCount(createInfo: unknown): boolean {
  const chain = (createInfo as { next?: object } | undefined)?.next ?? {};
  return Object.keys(chain).some((name) => name.startsWith('DescriptorSetLayoutBindingFlagsCreateInfo'));
}

function guardFor(command: Command, path: string, most: number): (args: unknown[]) => void {
  const [parameter, ...steps] = path.replaceAll(EACH, `.${EACH}`).split('.');
  const position = command.visible.findIndex(({ name }) => name === parameter);
  return (args) => {
    const count = total(args[position], steps);
    if (!(count > most)) return;
    if (command.name === 'createDescriptorSetLayout' && hasVariableCount(args[position])) return;
    throw new VulkanError('invalid_argument', `${count} is far beyond any real use: the limit is ${most}`, {
      location: new Location(command.cName, path),
      hint: 'Is it a size in bytes, or a negative number?',
    });
  };
}

/** Gives `call` itself for a command that has no such count. */
export function withCountLimits(command: Command, call: Callable): Callable {
  const guards = Object.entries(limits[command.name] ?? {}).map(([path, most]) => guardFor(command, path, most));
  if (guards.length === 0) return call;
  return (...args) => {
    for (const guard of guards) guard(args);
    return call(...args);
  };
}
