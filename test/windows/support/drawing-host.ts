// A host whose windows can draw, and which tells what the thread of a window is in the middle of.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow } from 'vkstrap';
import { clearLayout, clearTo } from '../../support/scenes.js';
import { scope } from '../../window/support/host.js';

const user32 = scope.koffi.load('user32.dll');
const threadOf = user32.func('uint GetWindowThreadProcessId(void *, void *)');
const describeThread = user32.func('int GetGUIThreadInfo(uint, void *)');
const progress = { frames: 0, ticks: 0, drawnWidth: 0, messages: [] };
setInterval(() => {
  progress.ticks++;
}, 10);

Object.assign(scope, {
  WSIWindow,
  progress,
  sendKey: user32.func('void keybd_event(uint8_t, uint8_t, uint, uintptr_t)'),
  draw(window) {
    const builder = new InstanceBuilder().setDebugCallback(({ id }) => {
      progress.messages.push(id);
    });
    const instance = builder.build().unwrap();
    const gpu = new PhysicalDeviceSelector(instance, window.getSurface(instance).unwrap()).select().unwrap();
    const device = new DeviceBuilder(gpu).build().unwrap();
    const clear = clearTo(device, [1, 1, 0, 1]);
    const loop = FrameLoop.create({ window, device, layout: clearLayout }).unwrap();
    void loop.run((frame) => {
      clear(frame);
      progress.frames++;
      progress.drawnWidth = frame.extent.width;
    });
  },
  /** Each of Windows' own loops holds the mouse while it runs. */
  isInSystemLoop(window) {
    const info = Buffer.alloc(72);
    info.writeUInt32LE(info.length);
    describeThread(threadOf(window.nativeHandles.hwnd, null), info);
    const hwndCapture = info.readBigUInt64LE(24);
    return hwndCapture !== 0n;
  },
});
