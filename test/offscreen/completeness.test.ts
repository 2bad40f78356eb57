/** Goes down every path of the schema to a handle or a layout, with a recorder in the driver's place. */
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { vk, VulkanError } from 'vkstrap';
import { offscreenLayer } from '../../src/offscreen/layer.js';
import { commandNames, findCommand, findStruct } from '../../src/vk/schema.js';
import { isMandatory } from '../../src/vk/schema-types.js';

const commands = [...new Set(commandNames().map(findCommand))];

function shaped(field, element) {
  if (field.shape === 'arrays') return [[element]];
  return ['array', 'pointers', 'fixed'].includes(field.shape) ? [element] : element;
}

/** A value that passes the argument checks. */
function filler(field) {
  if (field.shape === 'string') return 'text';
  if (field.shape === 'strings') return ['text'];
  if (field.shape === 'bytes') return new Uint8Array(4);
  if (field.kind === 'struct') return shaped(field, least(findStruct(field.ref)));
  return shaped(field, { handle: 1n, bool: false }[field.kind] ?? 0);
}

function least(entry) {
  const needed = entry.visible.filter((field) => entry.cName || isMandatory(field, entry.fields));
  return Object.fromEntries(needed.map((field) => [field.name, filler(field)]));
}

/** One set of members for each place in `entry` for which `valueFor` has a value. */
function* placements(entry, valueFor, outer = []) {
  if (outer.includes(entry)) return;
  const inside = (name) => placements(findStruct(name), valueFor, [...outer, entry]);
  for (const field of entry.visible) {
    const put = (member) => ({ ...least(entry), [field.name]: member });
    const value = valueFor(field, entry);
    if (value !== undefined) {
      yield put(shaped(field, value));
    } else if (field.shape === 'next') {
      for (const name of entry.chain ?? []) {
        for (const link of inside(name)) yield put({ [name]: findStruct(name).repeats ? [link] : link });
      }
    } else if (field.kind === 'struct') {
      for (const member of inside(field.ref)) yield put(shaped(field, member));
    }
  }
}

/** The layer on a driver with no VK_KHR_swapchain, with a surface and a swapchain. */
function layerOnRecorder() {
  const answers = {
    getPhysicalDeviceProperties: { limits: {} },
    getPhysicalDeviceQueueFamilyProperties: [],
    getPhysicalDeviceMemoryProperties: { memoryTypes: [{ propertyFlags: 0 }] },
    getImageMemoryRequirements: { memoryTypeBits: 1 },
  };
  const heard = [];
  const record = (name, args) => {
    heard.push(args);
    return answers[name] ?? 1n;
  };
  const table = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args) =>
          record(name, args),
    },
  );
  const layer = offscreenLayer();
  const instance = { vk: table, extensions: [] };
  const hooks = {
    global: layer.hooks,
    instance: layer.forInstance(instance),
    device: layer.forDevice({ vk: table, extensions: [], instance }),
  };
  const call = (name, ...args) => {
    const own = hooks[findCommand(name).level];
    const hook = own[name] ?? own.otherCommands?.(name);
    return hook ? hook(table[name], ...args) : table[name](...args);
  };
  const surface = call('createHeadlessSurfaceEXT', {});
  const swapchain = call('createSwapchainKHR', { surface, minImageCount: 2 });
  return { call, heard, surface, swapchain };
}

/** Makes one call for each place. Gives the commands that have one, those that were refused, and those that leaked. */
function sweep(valueFor, forbidden, prepare = () => {}) {
  const found = { all: new Set(), refused: new Set(), leaked: new Set() };
  for (const command of commands) {
    const on = (made) => [...placements(command, (field, entry) => valueFor(field, entry, made))];
    for (const index of on({ surface: 1n, swapchain: 1n }).keys()) {
      const made = layerOnRecorder();
      prepare(made);
      const members = on(made)[index];
      found.all.add(command.name);
      try {
        made.call(command.name, ...command.visible.map(({ name }) => members[name]));
      } catch (error) {
        if (!(error instanceof VulkanError)) throw error;
        // Any other error would mean that the call was malformed, and so tested nothing.
        expect(error.message).toMatch(/headless|IN_USE|not been acquired/);
        if (error.code === 'command_unavailable') found.refused.add(command.name);
      }
      const heard = inspect(made.heard, { depth: null });
      if (forbidden(made).some((value) => heard.includes(String(value)))) found.leaked.add(command.name);
    }
  }
  return found;
}

function handleFor(field, entry, { surface, swapchain }) {
  if (field.ref === 'SurfaceKHR') return surface;
  if (field.ref === 'SwapchainKHR') return swapchain;
  // Unlike the layer, this knows an untyped handle by the type that stands before it.
  const before = entry.fields[entry.fields.indexOf(field) - 1];
  const isUntyped = field.kind === 'u64' && /^(DebugReport)?ObjectType/.test(before?.ref ?? '');
  return isUntyped ? swapchain : undefined;
}

const bothHandles = ({ surface, swapchain }) => [surface, swapchain];

test('no command, struct or chain takes an invented handle to the driver', () => {
  const { all, refused, leaked } = sweep(handleFor, bothHandles);
  expect([...leaked]).toEqual([]);
  // A new registry changes these lists: decide on each new command. One with any refused place counts as refused.
  const answered = [...all].filter((name) => !refused.has(name));
  expect({ answered: answered.sort(), refused: [...refused].sort() }).toMatchInlineSnapshot(`
    {
      "answered": [
        "acquireNextImage2KHR",
        "acquireNextImageKHR",
        "bindImageMemory2",
        "createImage",
        "debugMarkerSetObjectNameEXT",
        "debugMarkerSetObjectTagEXT",
        "debugReportMessageEXT",
        "destroySurfaceKHR",
        "destroySwapchainKHR",
        "getDeviceGroupSurfacePresentModes2EXT",
        "getDeviceGroupSurfacePresentModesKHR",
        "getPhysicalDevicePresentRectanglesKHR",
        "getPhysicalDeviceSurfaceCapabilities2EXT",
        "getPhysicalDeviceSurfaceCapabilities2KHR",
        "getPhysicalDeviceSurfaceCapabilitiesKHR",
        "getPhysicalDeviceSurfaceFormats2KHR",
        "getPhysicalDeviceSurfaceFormatsKHR",
        "getPhysicalDeviceSurfacePresentModes2EXT",
        "getPhysicalDeviceSurfacePresentModesKHR",
        "getPhysicalDeviceSurfaceSupportKHR",
        "getPrivateData",
        "getSwapchainImagesKHR",
        "getSwapchainStatusKHR",
        "queuePresentKHR",
        "releaseSwapchainImagesKHR",
        "setDebugUtilsObjectNameEXT",
        "setDebugUtilsObjectTagEXT",
        "setHdrMetadataEXT",
        "setPrivateData",
        "submitDebugUtilsMessageEXT",
        "waitForPresentKHR",
      ],
      "refused": [
        "acquireFullScreenExclusiveModeEXT",
        "createComputePipelines",
        "createExecutionGraphPipelinesAMDX",
        "createGraphicsPipelines",
        "createRayTracingPipelinesKHR",
        "createRayTracingPipelinesNV",
        "createSampler",
        "createShadersEXT",
        "createSharedSwapchainsKHR",
        "createSwapchainKHR",
        "getCalibratedTimestampsKHR",
        "getDeviceImageMemoryRequirements",
        "getDeviceImageSparseMemoryRequirements",
        "getDeviceImageSubresourceLayout",
        "getLatencyTimingsNV",
        "getPastPresentationTimingEXT",
        "getPastPresentationTimingGOOGLE",
        "getPipelineIndirectMemoryRequirementsNV",
        "getRefreshCycleDurationGOOGLE",
        "getSwapchainCounterEXT",
        "getSwapchainTimeDomainPropertiesEXT",
        "getSwapchainTimingPropertiesEXT",
        "latencySleepNV",
        "releaseFullScreenExclusiveModeEXT",
        "setBufferCollectionImageConstraintsFUCHSIA",
        "setLatencyMarkerNV",
        "setLatencySleepModeNV",
        "setLocalDimmingAMD",
        "setSwapchainPresentTimingQueueSizeEXT",
        "waitForPresent2KHR",
        "writeResourceDescriptorsEXT",
        "writeSamplerDescriptorsEXT",
      ],
    }
  `);
});

test('nor one that is destroyed', () => {
  const { all, leaked } = sweep(handleFor, bothHandles, ({ call, surface, swapchain }) => {
    call('destroySwapchainKHR', swapchain);
    call('destroySurfaceKHR', surface);
  });
  expect([...all]).toContain('getSwapchainImagesKHR');
  expect([...leaked]).toEqual([]);
});

test('none takes PRESENT_SRC_KHR to a driver with no VK_KHR_swapchain', () => {
  const { PRESENT_SRC_KHR } = vk.ImageLayout;
  const layoutFor = ({ ref }) => (ref === 'ImageLayout' ? PRESENT_SRC_KHR : undefined);
  const { all, leaked } = sweep(layoutFor, () => [PRESENT_SRC_KHR]);
  expect([...all]).toEqual(expect.arrayContaining(['transitionImageLayout', 'cmdCopyImage', 'createRenderPass2']));
  expect([...leaked]).toEqual([]);
});
