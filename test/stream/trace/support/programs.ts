/** Programs that are traced in a process of their own, on Linux and under Wine. */

export const withDevice = `
  import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector } from 'vkstrap';
  const instance = new InstanceBuilder().setHeadless().build().unwrap();
  const device = new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
`;

/** Enough for the file to grow. */
export const FENCES = 35_000;
const fences = (count) => `for (let i = 0; i < ${count}; i++) device.vk.destroyFence(device.vk.createFence({}));`;
export const manyFences = fences(FENCES);

const worker = `
  Promise.all([import('vkstrap'), import('node:worker_threads')]).then(([vkstrap, { workerData }]) => {
    const instance = vkstrap.createInstanceTable(vkstrap.loadVulkan().unwrap(), workerData.instance);
    const device = { vk: vkstrap.createDeviceTable(instance, workerData.device) };
    // All start together, so that they contend for the file.
    Atomics.add(workerData.ready, 0, 1);
    while (Atomics.load(workerData.ready, 0) < 2) Atomics.wait(workerData.ready, 0, 1, 1);
    ${fences(FENCES / 2)}
  });
`;

export const twoWorkers = `${withDevice}
  import { once } from 'node:events';
  import { Worker } from 'node:worker_threads';
  const ready = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { instance: instance.handle, device: device.handle, ready };
  const start = () => once(new Worker(${JSON.stringify(worker)}, { eval: true, execArgv: [], workerData }), 'exit');
  await Promise.all([start(), start()]);
  instance.destroy();
`;

export const killed = `${withDevice} ${manyFences}
  device.vk.createSemaphore({});
  process.kill(process.pid, 'SIGKILL');
`;

export function tracingTo(file) {
  return { VKSTRAP_LAYERS: 'trace', VKSTRAP_TRACE_FILE: file };
}
