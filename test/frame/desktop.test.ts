import { afterAll, beforeAll, expect, test } from 'vitest';
import { startDesktop, until } from '../support/desktop.js';
import { driverEnv } from '../support/drivers.js';
import { MAGENTA } from '../support/loops.js';
import { describeTriangle, pixel, TRIANGLE } from '../support/pictures.js';
import { cli, runScript, start } from '../support/processes.js';

let desktop;
beforeAll(async () => {
  desktop = await startDesktop();
  desktop.enter();
});
afterAll(() => desktop?.stop());

test.each([
  ['sdl2', 'lavapipe'],
  ['glfw', 'lavapipe'],
  ['sdl2', 'swiftshader'],
])('500 resizes with minimise and restore end with the right picture (%s, %s)', async (backend, driver) => {
  // A process for each: these drivers leave shared memory attached to the X connection, and the system has 4096 segments.
  const source = `import { createInterface } from 'node:readline';
    import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, vk } from 'vkstrap';
    const window = WSIWindow.create({ backend: '${backend}', title: 'resized' }).unwrap();
    const instance = new InstanceBuilder().forWindow(window).enableValidationLayers().useDefaultDebugMessenger()
      .addValidationFeatureEnable(vk.ValidationFeatureEnableEXT.SYNCHRONIZATION_VALIDATION).build().unwrap();
    const device = new DeviceBuilder(new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap()).build().unwrap();
    const layout = vk.ImageLayout.TRANSFER_DST_OPTIMAL, whole = { aspectMask: 1, levelCount: 1, layerCount: 1 };
    const loop = FrameLoop.create({ window, device, layout }).unwrap();
    const requests = createInterface(process.stdin).on('line', (line) => { const [method, ...args] = JSON.parse(line); window[method](...args); });
    window.on('minimize', ({ minimized }) => console.log(minimized ? 'minimised' : 'restored'));
    loop.onSwapchain(({ extent }) => console.log(extent.width + 'x' + extent.height));
    await loop.run(({ commandBuffer, image }) => device.vk.cmdClearColorImage(commandBuffer, image, layout, { float32: [1, 0, 1, 1] }, [whole]));
    instance.destroy();
    requests.close();`;
  const { child, done, output } = start(process.execPath, ['--input-type=module', '--eval', source], {
    env: driverEnv(driver),
  });
  const ask = (...request) => child.stdin.write(`${JSON.stringify(request)}\n`);
  const heard = (text) => output.stdout.split(`${text}\n`).length - 1;
  const id = await desktop.findWindow('^resized$');
  for (let count = 1; count <= 500; count++) {
    const width = 60 + ((count * 37) % 300);
    const height = 60 + ((count * 91) % 200);
    // Most come from outside, and so land anywhere in a frame.
    if (count % 5 === 0) ask('setSize', width, height);
    else desktop.run('xdotool', 'windowsize', id, width, height);
    if (count % 50 !== 26) continue;
    ask('minimize');
    await until('minimising', () => heard('minimised') > count / 50);
    ask('restore');
    await until('restoring', () => heard('restored') > count / 50);
  }
  ask('setSize', 411, 307);
  await until('the last size', () => output.stdout.endsWith('411x307\n'));
  await until('the picture', () =>
    [0, 0.999].every((at) => pixel(desktop.screenshot(id), at, at).join() === MAGENTA.join()),
  );
  ask('close');
  child.stdin.end();
  expect(await done).toMatchObject({ status: 0, stderr: '' });
  expect(output.stdout.match(/x/g).length).toBeGreaterThan(50);
});

test('a resize under weston ends with the right picture', async () => {
  const env = { ...(await desktop.startWeston('--shell=desktop-shell.so')), ...driverEnv('lavapipe') };
  const source = `import { WSIWindow } from 'vkstrap';
    const create = WSIWindow.create;
    WSIWindow.create = (options) => create(options).map((window) => {
      process.stdin.on('data', () => window.setFullscreen(true)).unref();
      return window;
    });
    process.argv.splice(1, Infinity, '', 'triangle', '--validate', '--size', '300x200');
    await import(${JSON.stringify(cli)});`;
  const { child, done, output } = start(process.execPath, ['--input-type=module', '--eval', source], {
    env: { ...env, VKSTRAP_LAYERS: 'dump', VKSTRAP_DUMP_FILTER: 'CreateSwapchain' },
  });
  const id = await desktop.findWeston();
  await until('the first frame', () => output.stdout.includes('Drawing'));
  child.stdin.write('\n');
  await until('the triangle to fill the output', () => describeTriangle(desktop.screenshot(id)) === TRIANGLE);
  child.kill('SIGINT');
  const { status, stdout, stderr } = await done;
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('no errors and no warnings') });
  expect(stderr).toMatch(/width: 300, height: 200[^]*width: 1024, height: 768/);
});

test('a hidden Wayland window stops the frames, and not the process', async () => {
  const env = { ...(await desktop.startWeston('--shell=desktop-shell.so')), ...driverEnv('lavapipe') };
  const source = `import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow } from 'vkstrap';
    const window = WSIWindow.create({ width: 64, height: 64 }).unwrap();
    const instance = new InstanceBuilder().forWindow(window).enableValidationLayers().useDefaultDebugMessenger({ throwOnError: true }).build().unwrap();
    const device = new DeviceBuilder(new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap()).build().unwrap();
    const loop = FrameLoop.create({ window, device }).unwrap();
    await loop.run(() => {}, { frames: 10 });
    window.minimize();
    let last = -1;
    const timer = setInterval(() => (last === (last = loop.frameCount) ? window.close() : undefined), 500);
    await loop.run(() => {});
    clearInterval(timer);
    instance.destroy();
    console.log('closed');`;
  expect(await runScript(source, { env, timeout: 30_000 })).toMatchObject({ status: 0, stdout: 'closed\n' });
});
