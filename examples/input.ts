// Prints every event, and colours the window by the mouse. F11: fullscreen. C: capture the cursor. Escape: quit.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, vk } from 'vkstrap';

const LEFT_BUTTON = 1;

const options = { title: 'Input', width: 640, height: 480 };
const onScreen = WSIWindow.create(options);
using window = onScreen.ok ? onScreen.value : WSIWindow.create({ ...options, backend: 'headless' }).unwrap();
if (window.backend === 'headless') {
  console.log('No display: playing a few events instead.');
  window.inject({ type: 'text', text: 'hello' });
  window.inject({ type: 'key', action: 'down', code: 'Escape' });
}

window.on('key', ({ action, code, repeat }) => {
  console.log('key', action, code, repeat ? '(repeat)' : '');
  if (action !== 'down' || repeat) return;
  if (code === 'F11') window.setFullscreen(!window.isFullscreen);
  if (code === 'KeyC') window.setCursorMode(window.getCursorMode() === 'captured' ? 'normal' : 'captured');
  if (code === 'Escape') window.close();
});
for (const type of ['text', 'mouse', 'wheel', 'touch', 'gamepad', 'drop', 'resize', 'focus'] as const) {
  window.on(type, (event) => console.log(JSON.stringify(event)));
}

// A Wayland window gets input only once it has a picture, so even this example draws.
using instance = new InstanceBuilder()
  .forWindow(window)
  .requestValidationLayers()
  .useDefaultDebugMessenger()
  .build()
  .unwrap();
using surface = window.getSurface(instance).unwrap();
const gpu = new PhysicalDeviceSelector(instance, surface).select().unwrap();
using device = new DeviceBuilder(gpu).build().unwrap();
const layout = vk.ImageLayout.TRANSFER_DST_OPTIMAL;
using loop = FrameLoop.create({ window, device, layout }).unwrap();

await loop.run(({ commandBuffer, image }) => {
  const { x, y } = window.getMousePosition();
  const { width, height } = window.getSize();
  const held = window.getButtonState(LEFT_BUTTON) || window.getKeyState('Space');
  const whole = { aspectMask: vk.ImageAspectFlags.COLOR, levelCount: 1, layerCount: 1 };
  const red = x / width;
  const green = y / height;
  const blue = held ? 1 : 0;
  device.vk.cmdClearColorImage(commandBuffer, image, layout, { float32: [red, green, blue, 1] }, [whole]);
});
