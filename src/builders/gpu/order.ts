import { PhysicalDeviceType } from '../../vk/generated/enums.js';

const { DISCRETE_GPU, INTEGRATED_GPU, VIRTUAL_GPU, OTHER, CPU } = PhysicalDeviceType;
const usualOrder = [DISCRETE_GPU, INTEGRATED_GPU, VIRTUAL_GPU, OTHER, CPU];

/** Lower is better. A type from a later Vulkan counts as "other". */
export function typeRank(type: PhysicalDeviceType, preferred: PhysicalDeviceType): number {
  return type === preferred ? -1 : usualOrder.indexOf(usualOrder.includes(type) ? type : OTHER);
}

/** Whether VKSTRAP_GPU lets a GPU through. A number too large to be an index, such as 4070, is part of a name. */
export function matchesChoice(choice: string, name: string, index: number, count: number): boolean {
  const isIndex = /^\d+$/.test(choice) && Number(choice) < Math.max(count, 16);
  return isIndex ? Number(choice) === index : name.toLowerCase().includes(choice.toLowerCase());
}

/** Each vendor packs its driver's version in its own way. */
export function formatDriverVersion(version: number, vendorId: number, platform: string = process.platform): string {
  if (vendorId === 0x10de) {
    return `${version >>> 22}.${(version >>> 14) & 0xff}.${(version >>> 6) & 0xff}.${version & 0x3f}`;
  }
  if (vendorId === 0x8086 && platform === 'win32') return `${version >>> 14}.${version & 0x3fff}`;
  return `${version >>> 22}.${(version >>> 12) & 0x3ff}.${version & 0xfff}`;
}
