import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DebugMessenger, InstanceBuilder, loadSpirv, vk } from 'vkstrap';
import { colorsFor } from '../../src/validation/log.js';
import { parseMessage } from '../../src/validation/message.js';
import { Repeats } from '../../src/validation/repeats.js';
import { driverEnv, realDrivers, useDriver } from '../support/drivers.js';
import { compileC, runScript, scratch } from '../support/processes.js';
import { bareDevice, submit, thrown } from '../support/vulkan.js';

const Severity = vk.DebugUtilsMessageSeverityFlagsEXT;
const Type = vk.DebugUtilsMessageTypeFlagsEXT;
const ZERO_SIZE = 'VUID-VkBufferCreateInfo-size-00912';

function listening(options = {}, configure = (builder) => builder, driver = 'lavapipe') {
  const messages = [];
  const printed = [];
  const all = {
    callback: (message) => messages.push(message),
    print: true,
    output: { write: (text) => printed.push(text) },
    ...options,
  };
  const device = bareDevice(driver, (builder) =>
    configure(builder.enableValidationLayers().setDebugMessengerOptions(all)),
  );
  const say = (id, { severity = Severity.ERROR, types = Type.GENERAL, object = [9, 1n], text = 'text' } = {}) =>
    device.instance.vk.submitDebugUtilsMessageEXT(severity, types, {
      messageIdName: id,
      message: text,
      objects: [{ objectType: object[0], objectHandle: object[1] }],
    });
  return { device, messages, printed, say };
}

describe.each([
  ['the current layer', undefined],
  ["Debian's layer", '/usr/share/vulkan/explicit_layer.d'],
])('with %s', (_, path) => {
  // The loader finds layers when the instance is made, which is after the builder is configured.
  const choose = (builder) => {
    if (path) process.env.VK_LAYER_PATH = path;
    return builder;
  };

  test('a message has its parts, the names and labels of the app, and the line that made the call', () => {
    const { device, messages, printed } = listening({}, choose);
    const buffer = device.debug.setName(
      'Buffer',
      device.vk.createBuffer({ size: 16, usage: vk.BufferUsageFlags.TRANSFER_DST }),
      'my \x1b[31m%s buffer',
    );
    const memory = device.vk.allocateMemory({ allocationSize: 64 });
    device.vk.bindBufferMemory(buffer, memory, 0);
    let line;
    submit(device, (commands) => {
      device.debug.beginLabel(commands, 'shadow pass');
      line = Number(/:(\d+):\d+/.exec(new Error().stack)[1]) + 1;
      device.vk.cmdFillBuffer(commands, buffer, 2, 4, 0);
      device.debug.endLabel(commands);
    });
    const id = 'VUID-vkCmdFillBuffer-dstOffset-00025';
    expect(messages).toMatchObject([
      {
        id,
        severity: 'error',
        types: ['validation'],
        command: 'vkCmdFillBuffer',
        callSite: { file: import.meta.filename, line },
      },
    ]);
    expect(messages[0].text).toMatch(/^vkCmdFillBuffer.*multiple of 4\.?$/);
    expect(messages[0].specText).toBe('dstOffset must be a multiple of 4');
    expect(printed[0]).toMatch(
      new RegExp(`^error: ${id}\n[^]*  spec    https://\\S+${id}\n  at      \\S+messenger.test.ts:${line}:\\d+\n$`),
    );

    submit(device, (commands) => {
      device.debug.beginLabel(commands, 'shadow pass');
      // The buffer lacks TRANSFER_SRC.
      device.vk.cmdCopyBuffer(commands, buffer, buffer, [{ dstOffset: 8, size: 4 }]);
      device.debug.endLabel(commands);
    });
    // Only the current layer lists the command buffer, and with it the labels.
    expect(messages[1].objects).toContainEqual(
      expect.objectContaining({ type: vk.ObjectType.BUFFER, name: 'my \x1b[31m%s buffer' }),
    );
    if (!path) expect(printed[1]).toContain('labels  "shadow pass"');
    expect(printed.join('')).not.toContain('\x1b');
    device.vk.destroyBuffer(buffer);
    device.vk.freeMemory(memory);
  });

  test('VK_EXT_debug_report serves where it is all there is', () => {
    const enumerateInstanceExtensionProperties = (next, layer) =>
      next(layer).filter(({ extensionName }) => extensionName !== 'VK_EXT_debug_utils');
    const { device, messages } = listening({}, (builder) =>
      choose(builder).addLayer({ name: 'old', hooks: { enumerateInstanceExtensionProperties } }),
    );
    device.vk.destroyBuffer(device.debug.setName('Buffer', device.vk.createBuffer({ size: 0, usage: 1 }), 'ignored'));
    expect([device.instance.isExtensionEnabled('VK_EXT_debug_report'), device.debug.enabled]).toEqual([true, false]);
    expect(messages).toMatchObject([
      { id: ZERO_SIZE, severity: 'error', types: ['validation'], text: expect.stringMatching(/^vkCreateBuffer/) },
    ]);
  });
});

test('creation and destruction of the instance are covered', () => {
  useDriver('lavapipe');
  const messages = [];
  const builder = new InstanceBuilder().setHeadless().enableValidationLayers().enableChecks(false);
  const instance = builder
    .setDebugCallback((message) => messages.push(message))
    .addDebugMessengerSeverity(Severity.INFO)
    .build()
    .unwrap();
  expect(messages.map(({ command }) => command)).toContain('vkCreateInstance');
  // Left alive on purpose: the layer reports it while the instance is destroyed.
  const [gpu] = instance.vk.enumeratePhysicalDevices();
  instance.vk.createDevice(gpu, { queueCreateInfos: [{ queuePriorities: [1] }] });
  instance.destroy();
  expect(messages.filter(({ severity }) => severity === 'error')).toMatchObject([
    { id: 'VUID-vkDestroyInstance-instance-00629', command: 'vkDestroyInstance' },
  ]);
});

test.each([
  [{}, 'e w p'],
  [{ severity: Severity.INFO }, 'i'],
  [{ types: Type.PERFORMANCE }, 'p'],
  [{ ignoreIds: ['w'] }, 'e p'],
  [{ onlyIds: ['w'] }, 'w'],
])('the filter %o lets through %s', (options, expected) => {
  const { say, messages } = listening(options);
  messages.length = 0;
  say('e');
  say('w', { severity: Severity.WARNING });
  say('i', { severity: Severity.INFO });
  say('p', { severity: Severity.WARNING, types: Type.PERFORMANCE });
  expect(messages.map(({ id }) => id).join(' ')).toBe(expected);
});

test.each([
  ['always', 4],
  ['never', 0],
  ['first', 1],
  ['first-per-object-type', 2],
  ['first-per-object', 3],
  ['first-per-command', 1],
])('repeats: %s lets %i of four through, and sums up the rest', (scope, through) => {
  const { device, say, messages, printed } = listening({ repeats: 'never', repeatsById: { mine: scope } });
  for (const object of [
    [9, 1n],
    [9, 1n],
    [9, 2n],
    [10, 3n],
  ]) {
    say('mine', { object });
  }
  say('other');
  expect([messages.length, device.instance.messenger.counts.error]).toEqual([through, 5]);
  device.instance.destroy();
  expect(printed.at(-1)).toMatch(
    through === 4
      ? /^1 message was held back:\n +1 {2}other\n$/
      : new RegExp(`^${5 - through} messages[^]* ${4 - through}  mine`),
  );
});

test('first-per-command tells commands apart', () => {
  const repeats = new Repeats();
  const admitted = ['vkA', 'vkB', 'vkA'].map((command) =>
    repeats.admit({ id: 'same', objects: [], command }, 'first-per-command'),
  );
  expect(admitted).toEqual([true, true, false]);
});

test("the layer's own limit of ten does not hide repeats", () => {
  const { device, messages } = listening({ repeats: 'first-per-command' });
  for (let count = 0; count < 15; count++) {
    device.vk.destroyBuffer(device.vk.createBuffer({ size: 0, usage: 1 }));
  }
  expect(messages.map(({ command }) => command)).toEqual(['vkCreateBuffer']);
  expect(device.instance.messenger.heldBack.get(ZERO_SIZE)).toBe(14);
});

test('messages are appended to a file as JSON Lines', () => {
  const file = join(scratch(), 'messages.jsonl');
  for (const text of ['first\nline', 'second']) listening({ file }).say('id', { text, object: [9, 2n ** 64n - 1n] });
  expect(
    readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { version: 1, id: 'id', text: 'first\nline', objects: [{ type: 'VkBuffer', handle: '0xffffffffffffffff' }] },
    { text: 'second' },
  ]);
  expect(new InstanceBuilder().useDefaultDebugMessenger({ file: '/nowhere/x' }).build().error.code).toBe(
    'file_unavailable',
  );
});

test('throwOnError makes the offending call throw, and what it made is not left behind', async () => {
  const { device, messages } = listening({ throwOnError: true });
  const error = thrown(() => device.vk.createBuffer({ size: 0, usage: 0 }));
  expect([error.code, error.location.command, error.reasons.length]).toEqual([
    'validation_failed',
    'vkCreateBuffer',
    2,
  ]);
  await expect(device.vk.waitForFencesAsync([], true, 0)).rejects.toMatchObject({ code: 'validation_failed' });
  messages.length = 0;
  device.instance.destroy();
  expect(messages).toEqual([]);
});

test("an exception in the app's callback comes out of the call, and later messages still arrive", () => {
  const seen = [];
  const callback = ({ id }) => {
    if (seen.push(id) === 1) throw new RangeError('mine');
  };
  const { device } = listening({ callback });
  expect(() => device.vk.createBuffer({ size: 0, usage: 0 })).toThrow(RangeError);
  expect(seen).toHaveLength(2);
});

test('a messenger can listen to an instance from elsewhere', () => {
  const { instance } = bareDevice('lavapipe', (builder) => builder.enableExtension('VK_EXT_debug_utils'));
  const texts = [];
  const messenger = DebugMessenger.create(
    { handle: instance.handle, vk: instance.vk },
    { callback: ({ text }) => texts.push(text) },
  ).unwrap();
  instance.vk.submitDebugUtilsMessageEXT(Severity.ERROR, Type.GENERAL, { message: 'heard' });
  messenger.destroy();
  instance.vk.submitDebugUtilsMessageEXT(Severity.ERROR, Type.GENERAL, { message: 'not heard' });
  expect(texts).toEqual(['heard']);
});

test('an error is printed even when the driver crashes in that call', async () => {
  const source = `import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector } from 'vkstrap';
    const instance = new InstanceBuilder().setHeadless().enableValidationLayers().enableChecks(false).useDefaultDebugMessenger().build().unwrap();
    const { vk } = new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
    for (let count = 0; count < 2; count++) vk.createBuffer({ size: 0, usage: 1 });
    vk.createImageView({ image: 0x1234n });`;
  const { signal, stderr } = await runScript(source, { env: driverEnv('lavapipe') });
  const [early, usual, last] = stderr.split(/^(?=error)/m);
  expect(early).toMatch(/size is zero[^]*\n {2}at .*\n$/);
  expect(usual).toBe(early);
  expect([signal, last]).toEqual(['SIGSEGV', expect.stringContaining('vkCreateImageView')]);
});

test('errors of one call that were printed at once share one line for their place', async () => {
  const source = `import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector } from 'vkstrap';
    const instance = new InstanceBuilder().setHeadless().enableValidationLayers().enableChecks(false).useDefaultDebugMessenger().build().unwrap();
    new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap().vk.createBuffer({ size: 0, usage: 0 });`;
  const { stderr } = await runScript(source, { env: driverEnv('lavapipe') });
  expect(stderr.match(/^ {2}at .*/gm)).toEqual([expect.stringMatching(/:3:\d+ \(the 2 errors above\)$/)]);
});

test('a message of megabytes is taken apart, whatever it repeats', () => {
  for (const piece of [' ', '(http://', 'The Vulkan spec states: ']) {
    const text = `a${piece.repeat(1_000_000)}z`;
    const raw = { text: `${text} The Vulkan spec states: a (b) rule (https://x.test/#VUID-1)`, objects: [] };
    const message = parseMessage(raw);
    expect([message.text === text, message.specText, message.id]).toEqual([true, 'a (b) rule', 'VUID-1']);
    expect(parseMessage({ text: `The Vulkan spec states: ${text}`, objects: [] }).specUrl).toBeUndefined();
  }
});

describe('a message from a foreign thread', () => {
  /** `wait` stands in for vkGetPhysicalDeviceFeatures, and returns only when its thread's message has been taken. */
  const source = `#include <pthread.h>
    #include <unistd.h>
    #include <vulkan/vulkan.h>
    static VkInstance owner; static PFN_vkSubmitDebugUtilsMessageEXT submit;
    static void *speak(void *delay) {
      usleep((long)delay);
      VkDebugUtilsMessengerCallbackDataEXT data = { VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT, .pMessage = "from afar" };
      submit(owner, VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT, VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT, &data);
      return 0;
    }
    static void wait(VkPhysicalDevice gpu, void *out) { pthread_t t; pthread_create(&t, 0, speak, 0); pthread_join(t, 0); }
    void later(void) { pthread_t t; pthread_create(&t, 0, speak, (void *)50000); pthread_detach(t); }
    PFN_vkVoidFunction lookup(VkInstance instance, const char *name) {
      if (instance) owner = instance, submit = (void *)vkGetInstanceProcAddr(instance, "vkSubmitDebugUtilsMessageEXT");
      return __builtin_strcmp(name, "vkGetPhysicalDeviceFeatures") ? vkGetInstanceProcAddr(instance, name) : (PFN_vkVoidFunction)wait;
    }`;
  const script = (body) => `import koffi from 'koffi'; import { InstanceBuilder } from 'vkstrap';
    const library = koffi.load(${JSON.stringify(compileC(source, join(scratch(), 'threads.so'), '-shared', '-fPIC', '-lvulkan'))});
    const build = (callback) => new InstanceBuilder(library.symbol('lookup')).setHeadless().setDebugCallback(callback).build().unwrap();
    ${body}`;
  const options = () => ({ env: driverEnv('lavapipe'), timeout: 30_000 });

  test('arrives while the main thread is inside a call that waits for that thread', async () => {
    const body = `const instance = build(({ text, command }) => console.log(text, command));
      instance.vk.getPhysicalDeviceFeatures(instance.vk.enumeratePhysicalDevices()[0]);
      console.log('returned');`;
    expect(await runScript(script(body), options())).toMatchObject({
      status: 0,
      stdout: 'from afar vkGetPhysicalDeviceFeatures\nreturned\n',
    });
  });

  test('arrives between calls, where an exception in the callback is an uncaught one', async () => {
    const body = `build(({ text }) => { throw new Error(text); }); library.func('void later()')(); setTimeout(() => {}, 20000);`;
    expect(await runScript(script(body), options())).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Error: from afar'),
    });
  });
});

test.each(realDrivers)('shader printf arrives on %s', (driver) => {
  const file = join(scratch(), 'printf.spv');
  const input =
    '#version 450\n#extension GL_EXT_debug_printf : require\nvoid main() { debugPrintfEXT("group %u", gl_WorkGroupID.x); }';
  execFileSync('glslangValidator', ['-V', '--target-env', 'vulkan1.1', '--stdin', '-S', 'comp', '-o', file], { input });
  const { device, messages } = listening({ repeats: 'first' }, (builder) => builder.enableShaderPrintf(), driver);
  const module = device.vk.createShaderModule({ code: loadSpirv(file).unwrap() });
  const layout = device.vk.createPipelineLayout({});
  const [pipeline] = device.vk.createComputePipelines(null, [
    { layout, stage: { stage: vk.ShaderStageFlags.COMPUTE, module, name: 'main' } },
  ]).value;
  onTestFinished(() => [
    device.vk.destroyPipeline(pipeline),
    device.vk.destroyPipelineLayout(layout),
    device.vk.destroyShaderModule(module),
  ]);
  submit(device, (commands) => {
    device.vk.cmdBindPipeline(commands, vk.PipelineBindPoint.COMPUTE, pipeline);
    device.vk.cmdDispatch(commands, 2, 1, 1);
  });
  expect(
    messages
      .filter(({ severity }) => severity === 'info')
      .map(({ text }) => /group \d/.exec(text)?.[0])
      .sort(),
  ).toEqual(['group 0', 'group 1']);
  expect(messages.filter(({ severity }) => severity === 'error')).toEqual([]);
});

describe('colour', () => {
  test.each([
    [{}, true, true],
    [{}, false, false],
    [{ NO_COLOR: '1' }, true, false],
    [{ NO_COLOR: '' }, true, true],
    [{ TERM: 'dumb' }, true, false],
    [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false, true],
    [{ FORCE_COLOR: '0' }, true, false],
  ])('with %o on a terminal (%s) is %s', (env, isTTY, expected) =>
    expect(colorsFor({ isTTY }, env).red('x') !== 'x').toBe(expected),
  );

  test('is red, yellow and green in the messenger and in the log, where text stays text', async () => {
    const source = `import { InstanceBuilder, log } from 'vkstrap';
      const instance = new InstanceBuilder().setHeadless().useDefaultDebugMessenger({ severity: 0x1110, onlyIds: ['id'], repeats: 'first-per-object' }).build().unwrap();
      for (const [severity, objectHandle] of [[0x1000, 1], [0x100, 2], [0x10, 3], [0x10, 3]])
        instance.vk.submitDebugUtilsMessageEXT(severity, 1, { messageIdName: 'id', message: '', objects: [{ objectType: 9, objectHandle }] });
      log.error('%d', 1); log.warn('\\x1b[2J'); log.info({ a: 1 }); log.debug('d');`;
    const { stderr } = await runScript(source, {
      env: { ...driverEnv('lavapipe'), FORCE_COLOR: '1', NO_COLOR: undefined },
    });
    const expected = [
      '31merror: id',
      '33mwarning: id',
      '32minfo: id',
      '31merror: %d 1',
      '33mwarning: \\x1b[2J',
      '32minfo: { a: 1 }',
      '90mdebug: d',
      '33m1 message was held back',
    ];
    for (const text of expected) expect(stderr).toContain(`\x1b[${text}`);
  });
});

test('text that only looks like a header is kept', () => {
  expect(
    parseMessage({ id: 'mine', text: '[ other ] kept', objects: [], severity: Severity.INFO, types: 1 }).text,
  ).toBe('[ other ] kept');
});
