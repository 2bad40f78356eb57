// Draws on a window that vkstrap did not make, through a Buffer with its handle, as an Electron app would.
import koffi from 'koffi';
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, Surface } from 'vkstrap';
import { clearLayout, clearTo } from '../../support/scenes.js';

const user32 = koffi.load('user32.dll');
const create = user32.func(
  'void *CreateWindowExW(uint, str16, str16, uint, int, int, int, int, void *, void *, void *, void *)',
);
const peek = user32.func('int PeekMessageW(void *, void *, uint, uint, uint)');
const dispatch = user32.func('intptr_t DispatchMessageW(void *)');
const visibleWithBorder = 0x10cf0000;
const WM_KEYDOWN = 0x100;
const hwnd = create(0, 'STATIC', 'foreign', visibleWithBorder, 50, 50, 300, 200, null, null, null, null);

using instance = new InstanceBuilder().build().unwrap();
const surface = Surface.fromHandleBuffer(instance, Buffer.from(BigUint64Array.of(hwnd).buffer)).unwrap();
const device = new DeviceBuilder(new PhysicalDeviceSelector(instance, surface).select().unwrap()).build().unwrap();
const loop = FrameLoop.create({ device, layout: clearLayout }).unwrap();
const message = Buffer.alloc(48);
for (let pressed = false; !pressed;) {
  await loop.run(clearTo(device, [1, 1, 0, 1]), { frames: 1 });
  while (peek(message, null, 0, 0, 1)) {
    pressed ||= message.readUInt32LE(8) === WM_KEYDOWN;
    dispatch(message);
  }
}
