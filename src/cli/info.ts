import { printable } from '../errors/index.js';
import { InstanceBuilder, PhysicalDeviceSelector, SystemInfo, vk, type PhysicalDevice } from '../index.js';
import { enumName, flagNames } from '../vk/enum-names.js';

/** What `vkstrap info --json` prints. Members may be added, and none is renamed. */
export interface Info {
  loaderVersion: string;
  layers: { name: string; specVersion: string; description: string }[];
  extensions: string[];
  gpus: GpuInfo[];
}

interface GpuInfo {
  index: number;
  name: string;
  type: string;
  apiVersion: string;
  vendorId: number;
  deviceId: number;
  uuid: string | null;
  driverName: string | null;
  driverVersion: string;
  queueFamilies: { flags: string[]; count: number }[];
  memoryHeaps: { size: number; flags: string[] }[];
  memoryTypes: { heapIndex: number; flags: string[] }[];
  extensions: string[];
}

function flagList(type: string, flags: number): string[] {
  return flags === 0 ? [] : flagNames(type, flags).split(' | ');
}

function describeGpu(gpu: PhysicalDevice, index: number): GpuInfo {
  const { properties, memoryProperties: memory } = gpu;
  return {
    index,
    name: gpu.name,
    type: enumName('PhysicalDeviceType', properties.deviceType),
    apiVersion: vk.formatApiVersion(properties.apiVersion),
    vendorId: properties.vendorID,
    deviceId: properties.deviceID,
    uuid: gpu.uuid ?? null,
    driverName: gpu.driverName ?? null,
    driverVersion: gpu.driverVersion,
    queueFamilies: gpu.queueFamilies.map(({ queueFlags, queueCount }) => ({
      flags: flagList('QueueFlags', queueFlags),
      count: queueCount,
    })),
    memoryHeaps: memory.memoryHeaps.map(({ size, flags }) => ({
      size: Number(size),
      flags: flagList('MemoryHeapFlags', flags),
    })),
    memoryTypes: memory.memoryTypes.map(({ heapIndex, propertyFlags }) => ({
      heapIndex,
      flags: flagList('MemoryPropertyFlags', propertyFlags),
    })),
    extensions: gpu.availableExtensions.sort(),
  };
}

export function gatherInfo(): Info {
  // This is where people look up what to put into VKSTRAP_GPU, so the variable must hide nothing.
  delete process.env.VKSTRAP_GPU;
  const system = SystemInfo.getSystemInfo().unwrap();
  using instance = new InstanceBuilder()
    .setAppName('vkstrap info')
    .setHeadless()
    .desireApiVersion(1, 4)
    .build()
    .unwrap();
  const gpus = new PhysicalDeviceSelector(instance).disablePortabilitySubset().selectDevices().unwrap();
  const loaderOrder = instance.vk.enumeratePhysicalDevices();
  const described = gpus.map((gpu) => describeGpu(gpu, loaderOrder.indexOf(gpu.handle)));
  described.sort((a, b) => a.index - b.index);
  return {
    loaderVersion: vk.formatApiVersion(system.instanceApiVersion),
    layers: system.availableLayers.map(({ layerName, specVersion, description }) => ({
      name: layerName,
      specVersion: vk.formatApiVersion(specVersion),
      description,
    })),
    extensions: [...system.extensions.available].sort(),
    gpus: described,
  };
}

const MIB = 1024 * 1024;

type Row = (string | number)[];

function columnWidth(rows: Row[], column: number): number {
  const lengths = rows.map((row) => String(row[column]).length);
  return Math.max(...lengths);
}

function table(title: string, rows: Row[]): string {
  if (rows.length === 0) return `${title}\n  none`;
  const widths = rows[0]!.map((_, column) => columnWidth(rows, column));
  const lines = rows.map((row) => {
    const cells = row.map((cell, column) => String(cell).padEnd(widths[column]!));
    return `  ${cells.join('  ')}`.trimEnd();
  });
  return [title, ...lines].join('\n');
}

function twoColumns(title: string, names: string[]): string {
  const half = Math.ceil(names.length / 2);
  const left = names.slice(0, half);
  const right = names.slice(half);
  const rows = left.map((name, row) => [name, right[row] ?? '']);
  return table(`${title} (${names.length})`, rows);
}

function gpuTables(gpu: GpuInfo): string[] {
  const flags = (list: string[]): string => (list.length > 0 ? list.join(' | ') : 'none');
  const hex = (id: number): string => id.toString(16).padStart(4, '0');
  return [
    table(`GPU ${gpu.index}: ${gpu.name}`, [
      ['type', gpu.type],
      ['Vulkan', gpu.apiVersion],
      ['driver', [gpu.driverName, gpu.driverVersion].filter(Boolean).join(', ')],
      ['id', `${hex(gpu.vendorId)}:${hex(gpu.deviceId)}`],
      ['UUID', gpu.uuid ?? 'none'],
    ]),
    table('Queue families', [
      ['family', 'queues', 'flags'],
      ...gpu.queueFamilies.map((family, index) => [index, family.count, flags(family.flags)]),
    ]),
    table('Memory heaps', [
      ['heap', 'MiB', 'flags'],
      ...gpu.memoryHeaps.map((heap, index) => [index, Math.round(heap.size / MIB), flags(heap.flags)]),
    ]),
    table('Memory types', [
      ['type', 'heap', 'flags'],
      ...gpu.memoryTypes.map((type, index) => [index, type.heapIndex, flags(type.flags)]),
    ]),
    twoColumns('Device extensions', gpu.extensions),
  ];
}

export function formatInfo({ loaderVersion, layers, extensions, gpus }: Info): string {
  const layerRows = layers.map(({ name, specVersion, description }) => [name, specVersion, description]);
  const sections = [
    `Vulkan loader ${loaderVersion}`,
    table('Layers', layerRows),
    twoColumns('Instance extensions', extensions),
    ...gpus.flatMap(gpuTables),
  ];
  return printable(sections.join('\n\n'));
}
