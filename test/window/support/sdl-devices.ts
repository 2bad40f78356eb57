import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const sdlNames = { south: 'a', east: 'b', west: 'x', north: 'y', dpadUp: 'dpup', dpadRight: 'dpright' };

/** A user's touch screen, file manager and gamepad on SDL. The helper library is built in `folder`. */
export function sdlDevices(folder) {
  const library = join(folder, 'sdl-devices.so');
  const source = fileURLToPath(new URL('sdl-devices.c', import.meta.url));
  execFileSync('gcc', ['-shared', '-fPIC', '-Wl,-z,nodelete', '-o', library, source, '-lSDL2']);
  const native = (window, name, ...args) =>
    window.run(
      (_, { koffi }, library, name, args) => {
        const types = args.map((value) => (typeof value === 'string' ? 'const char *' : 'int'));
        return koffi.load(library).func(name, name === 'cursor_shown' ? 'int' : 'void', types)(...args);
      },
      library,
      name,
      args,
    );

  return {
    native,
    touch: (window, action, finger, x, y) =>
      native(window, 'touch', window.title, ['down', 'move', 'up'].indexOf(action), finger, x, y),
    async drop(window, paths) {
      for (const path of [...paths, '']) await native(window, 'drop', window.title, path);
    },
    compose: (window, text, before) => native(window, 'compose', window.title, text, [...before].length),
    plugGamepad: (window) => native(window, 'plug'),
    unplugGamepad: (window) => native(window, 'unplug'),
    gamepadButton: (window, action, name) =>
      native(window, 'button', sdlNames[name] ?? name, Number(action === 'down')),
    gamepadAxis: (window, name, value) => native(window, 'axis', name, value < 0 ? value * 32768 : value * 32767),
    /** SDL's queue holds 65,535, so it is emptied into the window's in between. */
    async flood(window, count) {
      for (let from = 0; from < count; from += 50_000) {
        await native(window, 'count', window.title, from, Math.min(count, from + 50_000));
        await window.call('waitEvents', 0);
      }
    },
  };
}
