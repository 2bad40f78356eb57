/** Makes lavapipe or SwiftShader an awkward discrete GPU. It imports nothing of vitest, so a child process can use it. */
import { acquireOrderHooks } from './acquire-order.js';
import { bindingHooks, isExternal } from './binding.js';
import { gpuHooks } from './gpu.js';
import { handleHooks } from './handles.js';
import { memoryHooks } from './memory.js';

const MiB = 2 ** 20;

/**
 * `addTo(builder)` adds the layers to an InstanceBuilder. A call that breaks a rule throws, and is also listed in
 * `violations`, in case the program swallows the error. `reuseHandles` must be off where handles go to a worker, or into
 * the data of a descriptor update template.
 */
export function awkwardGpu({
  /** The device's heap, the host's, and the part of the device's that the host can see. */
  heapSizes = [1024 * MiB, 1024 * MiB, 4 * MiB],
  maxAllocations = 4096,
  /** Gets the create-info of each buffer and image. */
  requiresDedicated = isExternal,
  reuseHandles = true,
} = {}) {
  const violations = [];
  const usage = heapSizes.map(() => 0);

  function demand(holds, problem) {
    if (holds) return;
    violations.push(problem);
    throw new Error(`On the awkward GPU: ${problem}`);
  }

  const settings = { heapSizes, maxAllocations, requiresDedicated, usage, demand };
  const hardware = {
    name: 'awkward hardware',
    hooks: gpuHooks(settings, usage),
    forDevice({ vk: table }) {
      const allocations = new Map();
      return {
        ...memoryHooks(table, allocations, settings),
        ...bindingHooks(table, allocations, settings),
        ...acquireOrderHooks(table),
      };
    },
  };

  function addTo(builder) {
    if (reuseHandles) builder.addLayer({ name: 'awkward handles', forDevice: () => handleHooks(settings) });
    return builder.addLayer(hardware);
  }

  return { addTo, violations, usage };
}
