/** Programs that end at a bad moment. Each prints `listener` and its exit code from an 'exit' listener that it adds last. */

const setUp = (configure) => `
  import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, loadSpirv, vk } from 'vkstrap';
  import process from 'node:process';
  const instance = new InstanceBuilder().requireApiVersion(1, 3).setHeadless()${configure}.build().unwrap();
  const gpu = new PhysicalDeviceSelector(instance).requireFeatures({ timelineSemaphore: true }).select().unwrap();
  const device = new DeviceBuilder(gpu).build().unwrap();
  const queue = device.queues[0].handle;
  const never = device.vk.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: vk.SemaphoreType.TIMELINE } } });
  const blockQueue = () => device.vk.queueSubmit(queue, [{
    waitSemaphores: [never],
    waitDstStageMask: [vk.PipelineStageFlags.ALL_COMMANDS],
    next: { TimelineSemaphoreSubmitInfo: { waitSemaphoreValues: [1] } },
  }], null);`;

const validation = '.enableValidationLayers().useDefaultDebugMessenger()';

export const moments = {
  'a wait for a semaphore': `${setUp('')} device.vk.waitSemaphoresAsync({ semaphores: [never], values: [1] }, vk.UINT64_MAX);`,
  'a wait for a queue': `${setUp('')} blockQueue(); device.vk.queueWaitIdleAsync(queue);`,
  'a validated wait for the device': `${setUp(validation)} blockQueue(); device.vk.deviceWaitIdleAsync();`,
  'calls that cause messages': `${setUp(validation)}
    const module = device.vk.createShaderModule({ code: loadSpirv(new URL('examples/shaders/square.comp.spv', import.meta.resolve('vkstrap/package.json'))).unwrap() });
    const info = { layout: device.vk.createPipelineLayout({}), stage: { stage: vk.ShaderStageFlags.COMPUTE, module, name: 'main' } };
    for (let call = 0; call < 8; call++) device.vk.createComputePipelinesAsync(null, [info]).catch(() => {});`,
  'shader printf': setUp(`${validation}.enableShaderPrintf()`),
  'a validated queue that is blocked': `${setUp(validation)} blockQueue();`,
};

export const endings = {
  'process.exit': { source: 'process.exit(7)', status: 7 },
  'an uncaught exception': { source: 'setTimeout(() => { throw new Error("boom"); })', status: 1, says: 'boom' },
  'an unhandled rejection': { source: 'Promise.reject(new Error("boom"))', status: 1, says: 'boom' },
  'a signal handler': {
    source: 'process.on("SIGTERM", () => process.exit(9)); process.kill(process.pid); setInterval(() => {}, 1000)',
    status: 9,
  },
  'a natural end': { source: 'process.exitCode = 5', status: 5 },
};

export function endingProgram(moment, ending) {
  return `${moments[moment]}
    process.on('exit', (code) => console.log('listener', code));
    ${endings[ending].source};`;
}

/** The pairs that each runtime is tried with. */
export const commonEndings = [
  ['a wait for a queue', 'process.exit'],
  ['a wait for a semaphore', 'an uncaught exception'],
  ['calls that cause messages', 'process.exit'],
  ['shader printf', 'a natural end'],
  ['shader printf', 'an uncaught exception'],
];
