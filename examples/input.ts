// Prints every event, and colours the window by the mouse.
// F11 or a double click: fullscreen. M: maximise. C: capture the cursor. Escape: quit.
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

window.setCursor('crosshair');

// `code` is where a key lies, and `key` is what it means in the user's layout. Shortcuts go by the meaning.
window.on('key', ({ action, code, key, repeat, modifiers }) => {
  console.log('key', action, code, JSON.stringify({ key, repeat, modifiers }));
  if (action !== 'down' || repeat) return;
  if (key === 'F11') window.setFullscreen(!window.isFullscreen);
  if (key === 'm' && window.isMaximized) window.restore();
  else if (key === 'm') window.maximize();
  if (key === 'c') window.setCursorMode(window.getCursorMode() === 'captured' ? 'normal' : 'captured');
  if (key === 'Escape') window.close();
});
window.on('mouse', ({ action, button, clicks }) => {
  if (action === 'up' && button === LEFT_BUTTON && clicks === 2) window.setFullscreen(!window.isFullscreen);
});

const inputTypes = ['text', 'composition', 'mouse', 'wheel', 'hover', 'touch', 'gamepad', 'drop'] as const;
const placeTypes = ['resize', 'move', 'scale', 'displays'] as const;
const stateTypes = ['focus', 'minimize', 'maximize', 'visibility', 'redraw', 'close'] as const;
for (const type of [...inputTypes, ...placeTypes, ...stateTypes]) {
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
using device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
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
