import { expect, onTestFinished, test } from 'vitest';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { useDriver } from '../../../support/drivers.js';
import { scratch } from '../../../support/scratch.js';
import { thrown, validatedDevice } from '../../../support/vulkan.js';
import { change, invalid, legal, refused, unmeant } from './cases.js';
import { build, compile, correctScene } from './scene.js';

const folder = scratch();
const withRendering = (selector) => selector.requireFeatures({ dynamicRendering: true });

/** With no Khronos layer. */
function checkedDevice(select = withRendering, driver = 'lavapipe', minorVersion = 3) {
  useDriver(driver);
  const messages = [];
  const instance = new InstanceBuilder()
    .setHeadless()
    .requireApiVersion(1, minorVersion)
    .enableChecks()
    .setDebugCallback(({ severity, text }) => messages.push(`${severity}: ${text}`))
    .build()
    .unwrap();
  onTestFinished(() => instance.destroy());
  const gpu = select(new PhysicalDeviceSelector(instance)).select().unwrap();
  return { device: new DeviceBuilder(gpu).build().unwrap(), messages };
}

const buildChanged = (device, changes) => build(device, change(correctScene(), changes), folder, onTestFinished);

test.each(refused)('refuses: %s', (words, changes) => {
  const { device } = checkedDevice();
  expect(thrown(() => buildChanged(device, changes)).message).toContain(words);
});

test.each(invalid)('reports: %s', (words, changes) => {
  const { device, messages } = checkedDevice();
  buildChanged(device, changes);
  expect(messages.filter((text) => text.startsWith('error')).join('\n')).toContain(words);
});

test.each(unmeant)('warns once: %s', (words, changes) => {
  const { device, messages } = checkedDevice();
  buildChanged(device, changes);
  expect(messages).toEqual([expect.stringMatching(/^warning/)]);
  expect(messages[0]).toContain(words);
});

test.each(legal)('says nothing of %s', (_, changes) => {
  expect(buildChanged(validatedDevice('lavapipe', withRendering), changes).graphics).toBeTypeOf('bigint');
});

test('dynamic rendering needs its feature, and SPIR-V its version of Vulkan', () => {
  const { device, messages } = checkedDevice((selector) => selector, 'lavapipe', 1);
  buildChanged(device, { target: 'vulkan1.2' });
  expect(messages.join('\n')).toContain('needs the feature dynamicRendering');
  expect(messages.join('\n')).toContain('SPIR-V 1.5 needs Vulkan 1.2');
});

test('a capability is refused where the GPU does not have its feature, and passes where that is enabled', () => {
  const changes = { comp: ['= 1;', '= uint(sqrt(double(numbers[0])));'] };
  const { device } = checkedDevice(withRendering, 'swiftshader');
  expect(thrown(() => buildChanged(device, changes)).message).toContain('this GPU does not have that');
  const withDoubles = (selector) => withRendering(selector).requireFeatures({ shaderFloat64: true });
  buildChanged(validatedDevice('lavapipe', withDoubles), changes);
});

test('an async call is checked, against the code as it was when the module was made', async () => {
  const table = checkedDevice().device.vk;
  const code = Uint8Array.from(compile(folder, 'comp', 'void main() {}'));
  const module = table.createShaderModule({ code });
  const layout = table.createPipelineLayout({});
  onTestFinished(() => table.destroyShaderModule(module));
  onTestFinished(() => table.destroyPipelineLayout(layout));
  code.fill(0);
  const create = async (name) => {
    return table.createComputePipelinesAsync(null, [
      { layout, stage: { stage: vk.ShaderStageFlags.COMPUTE, module, name } },
    ]);
  };
  await expect(create('start')).rejects.toThrow('no entry point "start"');
  table.destroyPipeline((await create('main')).value[0]);
});
