import { PhysicalDeviceType } from './generated/enums.js';

const { DISCRETE_GPU, INTEGRATED_GPU, VIRTUAL_GPU, OTHER, CPU } = PhysicalDeviceType;
const usualOrder = [DISCRETE_GPU, INTEGRATED_GPU, VIRTUAL_GPU, OTHER, CPU];

/** Lower is better. A type from a later Vulkan counts as "other". */
export function typeRank(type: PhysicalDeviceType, preferred: PhysicalDeviceType): number {
  if (type === preferred) return -1;
  const knownType = usualOrder.includes(type) ? type : OTHER;
  return usualOrder.indexOf(knownType);
}

/** A number below this is an index even where there are fewer GPUs, so that "3" does not pick an RTX 3060. */
const INDEX_LIMIT = 16;

/** Whether VKSTRAP_GPU lets a GPU through. A number too large to be an index, such as 4070, is part of a name. */
export function matchesChoice(choice: string, name: string, index: number, count: number): boolean {
  const isIndex = /^\d+$/.test(choice) && Number(choice) < Math.max(count, INDEX_LIMIT);
  return isIndex ? Number(choice) === index : name.toLowerCase().includes(choice.toLowerCase());
}
