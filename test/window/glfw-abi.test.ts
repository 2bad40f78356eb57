import { expect, test } from 'vitest';
import * as abi from '../../src/window/backends/glfw/abi.js';
import { callbacks } from '../../src/window/backends/glfw/callbacks.js';
import { buttonOrder } from '../../src/window/backends/glfw/gamepads.js';
import { keyOfLinuxCode, keyOfToken } from '../../src/window/backends/glfw/key-map.js';
import { prototypes } from '../../src/window/backends/glfw/native.js';
import { gamepadAxes } from '../../src/window/gamepads.js';
import { compilerWith, equal, layoutChecks, prototypeChecks } from './support/headers.js';

const compile = compilerWith('#define GLFW_INCLUDE_NONE\n#include <GLFW/glfw3.h>\n#include <linux/input.h>');
const snake = (name) => name.replace(/([a-z])([A-Z])/g, '$1_$2').toUpperCase();

test('constants, sizes and offsets are those of the header', () => {
  expect(compile([equal('GLFW_PRESS', 0)])).toContain('static assertion failed');
  const newer = Object.entries(abi.newerConstants).map(([name, value]) => equal(name, value));
  expect(compile([...layoutChecks(abi), '#if GLFW_VERSION_MINOR >= 4', ...newer, '#endif'])).toBe('');
});

test("the prototypes are the header's, and none is for Vulkan", () => {
  expect(compile(prototypeChecks(prototypes))).toBe('');
  expect(Object.keys(prototypes).join()).not.toMatch(/Vulkan|Instance|Surface|Presentation/);
});

test('each callback has the type that its setter takes', () => {
  const lines = Object.entries(callbacks).map(([setter, [, ...types]]) => {
    const parameters = ['GLFWwindow *', ...types.map((type) => type.replace('void *', 'const char **'))];
    return equal(`__builtin_types_compatible_p(__typeof__(${setter}(0, 0)), void (*)(${parameters}))`, 1);
  });
  expect(compile(lines)).toBe('');
});

test("gamepad buttons and axes are in GLFW's order", () => {
  const faces = { south: 'A', east: 'B', west: 'X', north: 'Y' };
  const button = (name) => faces[name] ?? snake(name).replace('SHOULDER', 'BUMPER').replace('STICK', 'THUMB');
  const lines = [
    ...buttonOrder.map((name, index) => equal(`GLFW_GAMEPAD_BUTTON_${button(name)}`, index)),
    ...gamepadAxes.map((name, index) => equal(`GLFW_GAMEPAD_AXIS_${snake(name)}`, index)),
  ];
  expect(compile(lines)).toBe('');
});

test('each key has the token of its name', () => {
  const irregular = { Quote: 'APOSTROPHE', Backquote: 'GRAVE_ACCENT', ContextMenu: 'MENU' };
  const regular = (code) =>
    snake(code.replace(/^(Key|Digit|Arrow)/, '').replace(/^(.+)(Left|Right)$/, '$2$1'))
      .replace(/NUMPAD_?/, 'KP_')
      .replace('META', 'SUPER');
  const lines = Object.entries(keyOfToken).map(([token, code]) => {
    const name = code === 'IntlBackslash' ? `WORLD_${token - 160}` : (irregular[code] ?? regular(code));
    return equal(`GLFW_KEY_${name}`, token);
  });
  expect(compile(lines)).toBe('');
});

test("each key that GLFW does not name has the kernel's code", () => {
  // prettier-ignore
  const irregular = {
    Lang1: 'HANGEUL', Lang2: 'HANJA', Lang3: 'KATAKANA', Lang4: 'HIRAGANA', Lang5: 'ZENKAKUHANKAKU', Convert: 'HENKAN',
    NonConvert: 'MUHENKAN', KanaMode: 'KATAKANAHIRAGANA', AudioVolumeMute: 'MUTE', NumpadComma: 'KPCOMMA',
    Select: 'FRONT', LaunchApp1: 'COMPUTER', LaunchApp2: 'CALC', BrowserFavorites: 'BOOKMARKS', Eject: 'EJECTCD',
    BrowserHome: 'HOMEPAGE', MediaTrackNext: 'NEXTSONG', MediaTrackPrevious: 'PREVIOUSSONG', MediaStop: 'STOPCD',
    MediaSelect: 'MEDIA',
  };
  const regular = (code) => code.replace(/^(Intl|Audio|Browser|Launch|Media)/, '').toUpperCase();
  const lines = Object.entries(keyOfLinuxCode).map(([number, code]) =>
    equal(`KEY_${irregular[code] ?? regular(code)}`, number),
  );
  expect(compile(lines)).toBe('');
});
