// The suite's host on Windows, with stand-in devices and the means to send messages.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { WSIWindow } from 'vkstrap';
import { scope } from '../../window/support/host.js';

const require = createRequire(import.meta.url);
const koffi = require('koffi');
const devicesPath = fileURLToPath(new URL('../xinput1_4.dll', import.meta.url));
// Once it is loaded, Windows gives this library to whoever asks for its name.
const devices = koffi.load(devicesPath);
const [user32, kernel32, imm32] = ['user32.dll', 'kernel32.dll', 'imm32.dll'].map((name) => koffi.load(name));

/** Has a thread's koffi take some of Windows' functions from devices.c. It runs from its text. */
function useStandIns(koffi, devicesPath) {
  const standIns = {
    GetKeyState: 'KeyState',
    GetPointerTouchInfo: 'TouchInfo',
    ImmGetCompositionStringW: 'CompositionString',
    DwmGetWindowAttribute: 'WindowAttribute',
  };
  const { load } = koffi;
  const devices = load(devicesPath);
  koffi.load = (path) => {
    const library = load(path);
    return {
      func: (name, ...types) =>
        standIns[name] ? devices.func(standIns[name], ...types) : library.func(name, ...types),
    };
  };
}

useStandIns(koffi, devicesPath);
const threads = require('node:worker_threads');
const preamble = `(${useStandIns})(require(${JSON.stringify(require.resolve('koffi'))}), ${JSON.stringify(devicesPath)});`;
threads.Worker = class extends threads.Worker {
  constructor(script, options) {
    super(preamble + script, options);
  }
};

const message = (name) => user32.func(name, 'intptr_t', ['void *', 'uint', 'intptr_t', 'intptr_t']);
Object.assign(scope, {
  // The build's, which holds the script of the windows' thread.
  WSIWindow,
  user32,
  imm32,
  devices,
  send: message('SendMessageW'),
  post: message('PostMessageW'),
  /** Copies bytes into global memory, and gives its address. */
  global(bytes) {
    const memory = kernel32.func('void *GlobalAlloc(uint, size_t)')(0, bytes.byteLength);
    kernel32.func('void RtlMoveMemory(void *, void *, size_t)')(memory, bytes, bytes.byteLength);
    return memory;
  },
});
