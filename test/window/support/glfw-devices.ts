import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const EV_KEY = 1;
const EV_ABS = 3;
const buttons = { south: 304, east: 305, west: 307, north: 308, leftShoulder: 310, start: 315 };
/** The direction pad is two axes. */
const directions = { dpadUp: [17, -1], dpadRight: [16, 1] };
const axes = { leftX: 0, leftY: 1, leftTrigger: 2, rightX: 3, rightY: 4, rightTrigger: 5 };

/** A gamepad beneath GLFW, which has no queue to put events in. It lives in `folder`, and the host needs `env`. */
export function glfwDevices(folder) {
  const preload = join(folder, 'evdev-pad');
  const source = fileURLToPath(new URL('evdev-pad.c', import.meta.url));
  execFileSync('gcc', ['-o', preload, source, '-shared', '-fPIC', '-ldl']);
  const env = { LD_PRELOAD: preload, PAD_FOLDER: join(folder, 'input') };
  mkdirSync(env.PAD_FOLDER);
  const device = join(env.PAD_FOLDER, 'event0');

  function report(type, code, value) {
    const event = Buffer.alloc(24);
    event.writeUInt16LE(type, 16);
    event.writeUInt16LE(code, 18);
    event.writeInt32LE(value, 20);
    appendFileSync(device, event);
  }

  return {
    env,
    plugGamepad: () => execFileSync('mkfifo', [device]),
    unplugGamepad: () => rmSync(device),
    gamepadButton(_, action, name) {
      const held = Number(action === 'down');
      if (name in buttons) report(EV_KEY, buttons[name], held);
      else report(EV_ABS, directions[name][0], directions[name][1] * held);
    },
    gamepadAxis: (_, name, value) => report(EV_ABS, axes[name], value * 1000),
  };
}
