// Calls every command on the null driver with `checks` on. Each call is well-formed but for one place, so that the
// checks get as far as they can. It runs in a process of its own, and the last name that it prints is the one at fault.
import { writeSync } from 'node:fs';
import { ChecksLayer, createDeviceTable, createInstanceTable, loadSpirv, loadVulkan, vk, VulkanError } from 'vkstrap';
import { enumMembers } from '../../src/vk/enum-names.js';
import { commandNames, findCommand, findStruct, handles, structOf } from '../../src/vk/schema.js';
import { chromiumLibrary } from '../support/drivers.js';

let seed = Number(process.argv[2] ?? 1);
function below(limit) {
  seed = (seed * 48271) % 0x7fffffff;
  return seed % limit;
}
const oneOf = (list) => list[below(list.length)];

const checks = new ChecksLayer({ onLeak() {}, onMessage() {} });
const vulkan = loadVulkan({ library: chromiumLibrary('libvulkan.so.1'), layers: [checks] }).unwrap();
const names = (list) => list.map(({ extensionName }) => extensionName);
const applicationInfo = { apiVersion: vk.API_VERSION_1_4 };
const Instance = vulkan.createInstance({
  applicationInfo,
  enabledExtensionNames: names(vulkan.enumerateInstanceExtensionProperties()),
});
const instance = createInstanceTable(vulkan, Instance);
const [PhysicalDevice] = instance.enumeratePhysicalDevices();
const enabledExtensionNames = names(instance.enumerateDeviceExtensionProperties(PhysicalDevice));
const Device = instance.createDevice(PhysicalDevice, {
  queueCreateInfos: [{ queuePriorities: [1] }],
  enabledExtensionNames,
});
const device = createDeviceTable(instance, Device);
const tables = { global: vulkan, instance, device };
const code = loadSpirv('examples/shaders/square.comp.spv').unwrap();

/** The loader and the driver look inside these; the driver takes any number for the rest. */
const makers = {
  Instance: () => Instance,
  Device: () => Device,
  PhysicalDevice: () => PhysicalDevice,
  Queue: () => device.getDeviceQueue(0, 0),
  CommandPool: () => device.createCommandPool({}),
  CommandBuffer: () =>
    device.allocateCommandBuffers({ commandPool: device.createCommandPool({}), commandBufferCount: 1 })[0],
  SurfaceKHR: () => instance.createHeadlessSurfaceEXT({}),
  SwapchainKHR: () =>
    device.createSwapchainKHR({
      surface: makers.SurfaceKHR(),
      minImageCount: 2,
      imageFormat: vk.Format.B8G8R8A8_UNORM,
      imageExtent: { width: 4, height: 4 },
      imageArrayLayers: 1,
    }),
  DeviceMemory: () => device.allocateMemory({ allocationSize: 4096 }),
};
let invented = 1n << 40n;

function handle(type) {
  if (makers[type]) return makers[type]();
  invented++;
  if (!handles[type].dispatchable && !type.startsWith('Debug')) {
    checks.adopt(type, invented, type.startsWith('Display') ? Instance : Device);
  }
  return invented;
}

function element(field, depth) {
  if (field.kind === 'struct') return struct(structOf(field), depth + 1);
  if (field.kind === 'handle') return handle(field.ref);
  if (field.kind === 'enum') {
    return oneOf(Object.values(enumMembers(field.ref)).filter((value) => typeof value === 'number'));
  }
  if (field.kind === 'host') return new Uint8Array(4096);
  if (field.kind === 'callback') return () => null;
  // Nothing can check an address, so none is made up.
  if (field.kind === 'address') return undefined;
  if (field.kind === 'bool') return true;
  return field.ref ? 0 : below(2);
}

function member(field, depth) {
  if (field.shape === 'string' || field.shape === 'chars') return 'main';
  if (field.shape === 'strings') return [];
  if (field.shape === 'bytes') return field.name === 'code' ? code : new Uint8Array(256);
  if (field.shape === 'arrays' || field.dims?.length === 2) return [[element(field, depth)]];
  if (['value', 'bits', 'pointer'].includes(field.shape)) return element(field, depth);
  return Array.from({ length: field.least?.[0] === 'fixed' ? Number(field.least[1]) : 1 }, () => element(field, depth));
}

function struct(schema, depth) {
  const fields = (schema.union ? [oneOf(schema.visible)] : schema.visible).filter(
    ({ shape, counts }) => shape !== 'next' && !counts,
  );
  const value = Object.fromEntries(fields.map((field) => [field.name, member(field, depth)]));
  const link = schema.chain && depth < 2 && below(3) === 0 && findStruct(oneOf(schema.chain));
  return link ? { ...value, next: { [link.name]: struct(link, depth + 1) } } : value;
}

const cyclic = { list: [] };
Object.assign(cyclic, { next: cyclic }).list.push(cyclic.list);
// prettier-ignore
const junk = [
  undefined, null, NaN, Infinity, -1, 0.5, 2 ** 53, 2 ** 64, -1n, 2n ** 64n, '', 'text', '\0', true, Symbol('junk'), () => {}, {}, [], [null],
  [[]], [{}], Array(3), { length: 1e9 }, cyclic, cyclic.list, new DataView(new ArrayBuffer(1)), new Float64Array(1), Object.create(null),
  { next: { Nonsense: {} } }, Promise.resolve(), new Map(), 0n, 0xdeadbeefn,
];

/** Every `[holder, key, field]` of the arguments. */
function places(holder, fields, keyOf) {
  return fields.flatMap((field, index) => {
    const key = keyOf(field, index);
    const value = holder[key];
    const inner = (Array.isArray(value) ? value : [value]).filter(
      (each) => field.kind === 'struct' && each && field.shape !== 'next',
    );
    const elements = Array.isArray(value) && value.length > 0 ? [[value, 0, field]] : [];
    return [
      [holder, key, field],
      ...elements,
      ...inner.flatMap((each) => places(each, structOf(field).visible, ({ name }) => name)),
    ];
  });
}

const outcome = { commands: 0, refused: 0, passed: 0 };
// Those that take no arguments and end a table come last.
const last = ['destroyDevice', 'destroyInstance'];
for (const name of [...commandNames().filter((each) => !last.includes(each)), ...last]) {
  const command = findCommand(name);
  writeSync(1, `${name}\n`);
  outcome.commands++;
  for (let round = 0; round < 30 && (round === 0 || command.visible.length > 0); round++) {
    const args = command.visible.map((field) => member(field, 0));
    const [holder, key, field] = oneOf(places(args, command.visible, (_, index) => index)) ?? [[], 0, {}];
    const isAddress = ['address', 'host', 'callback'].includes(field.kind);
    holder[key] = oneOf(junk.filter((value) => !isAddress || !(value === 0xdeadbeefn || ArrayBuffer.isView(value))));
    try {
      tables[command.level][name](...args);
      outcome.passed++;
    } catch (error) {
      if (!(error instanceof VulkanError)) throw error;
      outcome.refused++;
    }
  }
}
console.log(JSON.stringify(outcome));
