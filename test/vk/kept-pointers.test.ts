import { expect, test } from 'vitest';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { readNative, writeNative } from '../../src/vk/marshal/host-memory.js';
import { driverEnv } from '../support/drivers.js';
import { runScript } from '../support/processes.js';
import { playGpus } from '../support/scripted-gpus.js';
import { validatedDevice } from '../support/vulkan.js';

/** `raw` has the C arguments of the last call of each command. */
function scripted(extensions) {
  const driver = playGpus([{ extensions }]);
  const instance = new InstanceBuilder()
    .setHeadless()
    .requireApiVersion(1, 3)
    .enableChecks()
    .setDebugCallback(() => {})
    .build()
    .unwrap();
  const device = new DeviceBuilder(
    new PhysicalDeviceSelector(instance).addRequiredExtensions(extensions).select().unwrap(),
  )
    .build()
    .unwrap();
  return { driver, instance, table: device.vk, raw: (name) => driver.calls.findLast((call) => call.name === name).raw };
}

test('a deferred call keeps its arguments, and its pipelines arrive with its result', () => {
  const names = ['deferred_host_operations', 'acceleration_structure', 'ray_tracing_pipeline'];
  const { driver, table, raw, instance } = scripted(names.map((name) => `VK_KHR_${name}`));
  const results = {
    createRayTracingPipelinesKHR: vk.Result.OPERATION_DEFERRED_KHR,
    getDeferredOperationResultKHR: vk.Result.NOT_READY,
  };
  driver.before = (name) => results[name];
  const operation = table.createDeferredOperationKHR();
  const { result, value } = table.createRayTracingPipelinesKHR(operation, null, [
    { layout: table.createPipelineLayout({}), maxPipelineRayRecursionDepth: 7 },
  ]);
  const [info, pipelines] = [4, 6].map((at) => raw('createRayTracingPipelinesKHR')[at]);
  const before = readNative(info, 104);
  table.createSampler({});
  expect([result, table.getDeferredOperationResultKHR(operation), value, readNative(info, 104)]).toEqual([
    vk.Result.OPERATION_DEFERRED_KHR,
    1,
    [null],
    before,
  ]);
  writeNative(pipelines, new Uint8Array(BigUint64Array.of(77n).buffer));
  delete results.getDeferredOperationResultKHR;
  expect([table.getDeferredOperationResultKHR(operation), value]).toEqual([0, [77n]]);
  table.destroyPipeline(value[0]);
  instance.destroy();
});

test('shader binaries are aligned to 16 bytes, going in and coming out', () => {
  const { driver, table, raw, instance } = scripted(['VK_EXT_shader_object']);
  const remainders = [];
  driver.before = (name) => {
    if (name !== 'createShadersEXT') return undefined;
    const infos = new BigUint64Array(readNative(raw(name)[2], 3 * 96).buffer);
    remainders.push(...[0, 1, 2].map((index) => infos[index * 12 + 5] % 16n));
    return 0;
  };
  table.createShadersEXT([32, 40, 32].map((size) => ({ code: new Uint8Array(size) })));
  const cache = table.createPipelineCache({});
  driver.before = (name) => {
    if (name !== 'getPipelineCacheData') return undefined;
    writeNative(raw(name)[2], Uint8Array.of(3));
    return vk.Result.SUCCESS;
  };
  table.getPipelineCacheData(cache);
  expect([...remainders, raw('getPipelineCacheData')[3] % 16n]).toEqual([0n, 0n, 0n, 0n]);
  instance.destroy();
});

test('exporting Metal objects takes its inputs in the chain, and fills that in', () => {
  const { driver, table, raw, instance } = scripted(['VK_EXT_metal_objects']);
  const memory = table.allocateMemory({ allocationSize: 4 });
  driver.before = (name) => {
    if (name !== 'exportMetalObjectsEXT') return;
    const link = new BigUint64Array(readNative(raw(name)[1], 16).buffer)[1];
    writeNative(link + 24n, Uint8Array.of(9));
  };
  const wanted = { memory };
  table.exportMetalObjectsEXT({ next: { ExportMetalBufferInfoEXT: wanted } });
  expect(wanted).toEqual({ memory, mtlBuffer: 9n });
  instance.destroy();
});

test('imported host memory lives until it is freed', async () => {
  const source = `import koffi from 'koffi'; import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector } from 'vkstrap';
    const instance = new InstanceBuilder().setHeadless().requireApiVersion(1, 3).enableValidationLayers().useDefaultDebugMessenger().build().unwrap();
    const { vk } = new DeviceBuilder(new PhysicalDeviceSelector(instance).addRequiredExtension('VK_EXT_external_memory_host').select().unwrap()).build().unwrap();
    function allocate() {
      const bytes = new Uint8Array(8192), hostPointer = bytes.subarray(Number(-koffi.address(bytes) & 4095n));
      return [new WeakRef(bytes.buffer), vk.allocateMemory({ allocationSize: 4096, next: { ImportMemoryHostPointerInfoEXT: { handleType: 0x80, hostPointer } } })];
    }
    const [weak, memory] = allocate();
    const isAlive = async () => (await new Promise(setImmediate), gc(), weak.deref() !== undefined);
    console.log(await isAlive(), vk.freeMemory(memory), await isAlive());`;
  expect(await runScript(source, { flags: ['--expose-gc'], env: driverEnv('lavapipe') })).toMatchObject({
    stdout: 'true undefined false\n',
    stderr: '',
  });
});

test('more async calls than koffi would queue all finish', async () => {
  const { vk: table } = validatedDevice();
  const fence = table.createFence({ flags: vk.FenceCreateFlags.SIGNALED });
  expect(
    new Set(await Promise.all(Array.from({ length: 5000 }, () => table.waitForFencesAsync([fence], true, 0)))),
  ).toEqual(new Set([0]));
  table.destroyFence(fence);
});
