/** Plays GPUs that this machine does not have. */
import { vk } from 'vkstrap';
import { findStruct, handles } from '../../src/vk/schema.js';
import { useDriver } from './drivers.js';
import { dispatchableHandle, install, Status } from './scripted-icd.js';

const extent = (width, height) => ({ width, height });
const { COLOR_ATTACHMENT, TRANSFER_SRC, TRANSFER_DST, STORAGE } = vk.ImageUsageFlags;

export const usualCapabilities = {
  minImageCount: 2,
  maxImageCount: 8,
  currentExtent: extent(640, 480),
  minImageExtent: extent(1, 1),
  maxImageExtent: extent(4096, 4096),
  maxImageArrayLayers: 1,
  supportedTransforms: 1,
  currentTransform: 1,
  supportedCompositeAlpha: 1,
  supportedUsageFlags: COLOR_ATTACHMENT | TRANSFER_SRC | TRANSFER_DST | STORAGE,
};

const usualGpu = {
  name: 'Scripted',
  type: vk.PhysicalDeviceType.DISCRETE_GPU,
  apiVersion: vk.API_VERSION_1_3,
  /** Names, or `[name, revision]`. */
  extensions: ['VK_KHR_swapchain'],
  /** By name for every struct that has one, or `{ StructName: { ... } }`. */
  features: {},
  properties: {},
  limits: {},
  /** `present` is a boolean, or a function of the surface's number. */
  families: [{ flags: 7, count: 1 }],
  heap: 2 ** 30,
  memoryTypes: [1, 6],
  capabilities: {},
  surfaceFormats: [vk.Format.B8G8R8A8_UNORM, vk.Format.B8G8R8A8_SRGB],
  presentModes: [vk.PresentModeKHR.FIFO, vk.PresentModeKHR.IMMEDIATE],
  formatProperties: (format) => ({
    optimalTilingFeatures: 0xdd81 | (vk.Format[format]?.endsWith('SRGB') ? 0 : vk.FormatFeatureFlags.STORAGE_IMAGE),
  }),
};

const allocations = { maxMemoryAllocationSize: 2 ** 30 };
const usualProperties = {
  PhysicalDeviceMaintenance3Properties: allocations,
  PhysicalDeviceVulkan11Properties: allocations,
};

const instanceExtensions =
  `KHR_surface EXT_headless_surface KHR_xcb_surface KHR_xlib_surface KHR_wayland_surface KHR_display
  KHR_get_physical_device_properties2 KHR_get_surface_capabilities2 EXT_surface_maintenance1 EXT_swapchain_colorspace
  KHR_external_memory_capabilities KHR_external_semaphore_capabilities KHR_external_fence_capabilities
  KHR_device_group_creation`
    .split(/\s+/)
    .map((name) => `VK_${name}`);

function featuresOf(gpu, name) {
  const members = findStruct(name).fields.filter(({ kind }) => kind === 'bool');
  return gpu.features[name] ?? Object.fromEntries(members.map((member) => [member.name, gpu.features[member.name]]));
}

function propertiesOf(gpu) {
  const limits = {
    maxMemoryAllocationCount: 4096,
    maxFramebufferWidth: 16384,
    maxFramebufferHeight: 16384,
    maxFramebufferLayers: 256,
    ...gpu.limits,
  };
  return {
    deviceName: gpu.name,
    deviceType: gpu.type,
    apiVersion: gpu.apiVersion,
    limits,
    ...gpu.properties.PhysicalDeviceProperties,
  };
}

/**
 * Points the loader at a driver with these GPUs, each a few changes to the usual one.
 * `calls` lists what the driver was asked, `live` the objects that exist, and `before(name, args)` may give a VkResult
 * to return in place of the usual answer.
 */
export function playGpus(scripts = [{}], { extensions = instanceExtensions } = {}) {
  const gpus = scripts.map((script) => ({ ...usualGpu, ...script, handle: dispatchableHandle() }));
  const driver = {
    gpus,
    calls: [],
    live: new Map(),
    before: undefined,
    last: (name) => driver.calls.findLast((call) => call.name === name)?.args,
  };
  const surfaces = [];
  const swapchains = new Map();
  const queues = new Map();
  // Non-dispatchable handles use all 64 bits here, as they may on real drivers.
  let lastHandle = 0xfedc_0000_0000_0000n;
  const make = (type) => {
    if (handles[type].dispatchable) return dispatchableHandle();
    lastHandle++;
    return lastHandle;
  };
  const named = (list) =>
    list.map((entry) => [entry].flat()).map(([extensionName, specVersion = 1]) => ({ extensionName, specVersion }));
  const families = (gpu) =>
    gpu.families.map(({ flags, count, ...rest }) => ({ queueFlags: flags, queueCount: count, ...rest.properties }));
  const capabilities = (gpu) => ({ ...usualCapabilities, ...gpu.capabilities });
  const surfaceFormats = (gpu) =>
    gpu.surfaceFormats.map((format) => (typeof format === 'number' ? { format } : format));
  const memory = (gpu) => ({
    memoryHeaps: [{ size: gpu.heap, flags: 1 }],
    memoryTypes: gpu.memoryTypes.map((propertyFlags) => ({ propertyFlags })),
  });
  const formatLimits = {
    maxExtent: { width: 16384, height: 16384, depth: 1 },
    maxMipLevels: 1,
    maxArrayLayers: 8,
    sampleCounts: 1,
    maxResourceSize: 2 ** 32,
  };

  const answers = {
    enumerateInstanceVersion: () => vk.API_VERSION_1_4,
    enumerateInstanceExtensionProperties: () => named(extensions),
    enumeratePhysicalDevices: () => gpus.map(({ handle }) => handle),
    enumeratePhysicalDeviceGroups: () => gpus.map(({ handle }) => ({ physicalDevices: [handle] })),
    enumerateDeviceExtensionProperties: (gpu) => named(gpu.extensions),
    getPhysicalDeviceProperties: propertiesOf,
    getPhysicalDeviceProperties2: (gpu) => ({
      properties: propertiesOf(gpu),
      link: (name) => gpu.properties[name] ?? usualProperties[name],
    }),
    getPhysicalDeviceFeatures: (gpu) => featuresOf(gpu, 'PhysicalDeviceFeatures'),
    getPhysicalDeviceFeatures2: (gpu) => ({
      features: featuresOf(gpu, 'PhysicalDeviceFeatures'),
      link: (name) => featuresOf(gpu, name),
    }),
    getPhysicalDeviceQueueFamilyProperties: families,
    getPhysicalDeviceQueueFamilyProperties2: (gpu) =>
      families(gpu).map((queueFamilyProperties) => ({ queueFamilyProperties })),
    getPhysicalDeviceMemoryProperties: memory,
    getPhysicalDeviceMemoryProperties2: (gpu) => ({ memoryProperties: memory(gpu) }),
    getPhysicalDeviceFormatProperties: (gpu, { format }) => gpu.formatProperties(format),
    getPhysicalDeviceFormatProperties2: (gpu, { format }) => ({
      formatProperties: gpu.formatProperties(format),
      link: (name) => (name === 'FormatProperties3' ? gpu.formatProperties(format) : undefined),
    }),
    getPhysicalDeviceImageFormatProperties: () => formatLimits,
    getPhysicalDeviceImageFormatProperties2: () => ({ imageFormatProperties: formatLimits }),
    getPhysicalDeviceSurfaceSupportKHR(gpu, { queueFamilyIndex, surface }) {
      const { present = true } = gpu.families[queueFamilyIndex];
      return typeof present === 'function' ? present(surfaces.indexOf(surface)) : present;
    },
    getPhysicalDeviceSurfaceCapabilitiesKHR: capabilities,
    getPhysicalDeviceSurfaceCapabilities2KHR: (gpu, { surfaceInfo }) => ({
      surfaceCapabilities: capabilities(gpu),
      link: (name) =>
        ({
          SurfacePresentModeCompatibilityKHR: {
            presentModes: gpu.compatibleModes ?? [surfaceInfo.next?.SurfacePresentModeKHR?.presentMode],
          },
          SharedPresentSurfaceCapabilitiesKHR: { sharedPresentSupportedUsageFlags: COLOR_ATTACHMENT },
        })[name],
    }),
    getPhysicalDeviceSurfaceFormatsKHR: surfaceFormats,
    getPhysicalDeviceSurfaceFormats2KHR: (gpu) => surfaceFormats(gpu).map((surfaceFormat) => ({ surfaceFormat })),
    getPhysicalDeviceSurfacePresentModesKHR: (gpu) => gpu.presentModes,
    getDeviceQueue(_, { device, queueFamilyIndex, queueIndex }) {
      const key = [device, queueFamilyIndex, queueIndex].join();
      return queues.get(key) ?? queues.set(key, make('Queue')).get(key);
    },
    getImageMemoryRequirements: () => ({ size: 4096, alignment: 1, memoryTypeBits: 3 }),
    getImageMemoryRequirements2: () => ({ memoryRequirements: answers.getImageMemoryRequirements() }),
    getSwapchainImagesKHR: (_, { swapchain }) => swapchains.get(swapchain).images,
    acquireNextImageKHR(_, { swapchain }) {
      const state = swapchains.get(swapchain);
      const index = state.acquired % state.images.length;
      state.acquired++;
      return index;
    },
    allocateCommandBuffers: (_, { allocateInfo }) =>
      Array.from({ length: allocateInfo.commandBufferCount }, () => make('CommandBuffer')),
  };

  function usualAnswer(command, args) {
    const created = /^create|^allocateMemory/.test(command.name) && command.fields.at(-1).ref;
    if (/^destroy|^freeMemory/.test(command.name)) driver.live.delete(args[command.fields.at(-2).name]);
    if (!created) return undefined;
    const handle = make(created);
    driver.live.set(handle, created);
    if (created === 'SurfaceKHR') surfaces.push(handle);
    if (created === 'SwapchainKHR') {
      swapchains.set(handle, {
        acquired: 0,
        images: Array.from({ length: args.createInfo.minImageCount }, () => make('Image')),
      });
    }
    return handle;
  }

  const manifest = install((command, args, raw) => {
    driver.calls.push({ name: command.name, args, raw });
    const result = driver.before?.(command.name, args, command);
    if (result !== undefined) throw new Status(result);
    const answer = answers[command.name];
    return answer
      ? answer(
          gpus.find(({ handle }) => handle === args.physicalDevice),
          args,
        )
      : usualAnswer(command, args);
  });
  useDriver({ manifest });
  // The loader would otherwise sort the GPUs by type itself.
  process.env.VK_LOADER_DISABLE_SELECT = '1';
  return Object.assign(driver, { manifest });
}
