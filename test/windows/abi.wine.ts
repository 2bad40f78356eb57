import { expect, test } from 'vitest';
import * as abi from '../../src/window/backends/win32/abi.js';
import { buttonMasks } from '../../src/window/backends/win32/gamepads.js';
import { keyOfScanCode, mediaKeys } from '../../src/window/backends/win32/key-map.js';
import { unreliableKeys } from '../../src/window/backends/win32/keyboard.js';
import { optionalPrototypes, prototypes } from '../../src/window/backends/win32/native.js';
import { buttonBits } from '../../src/window/backends/win32/pointer.js';
import { compilerWith, equal, layoutChecks, prototypeChecks } from '../window/support/headers.js';
import { compiler } from './support/wine.js';

const headers = ['windows', 'shobjidl', 'dwmapi', 'shellscalingapi', 'xinput', 'uchar', 'dinput'].map(
  (name) => `#include <${name}.h>`,
);
const compile = compilerWith(headers.join('\n'), [compiler, '-D_WIN32_WINNT=0x0A00', '-DNTDDI_VERSION=0x0A000003']);
const upper = (name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();

test('constants, sizes and offsets are those of the headers', () => {
  expect(compile([equal('WM_MOVE', 4)])).toContain('static assertion failed');
  // Some are numbers in the guise of pointers.
  const constants = Object.fromEntries(
    Object.entries(abi.constants).map(([name, value]) => [`(intptr_t)${name}`, value]),
  );
  const more = [
    equal('MK_LBUTTON | MK_MBUTTON | MK_RBUTTON | MK_XBUTTON1 | MK_XBUTTON2', buttonBits),
    ...['LSHIFT', 'RSHIFT', 'LWIN', 'RWIN'].map((name, at) => equal(`VK_${name}`, Object.values(unreliableKeys)[at])),
  ];
  expect(compile([...layoutChecks({ ...abi, constants }), ...more])).toBe('');
});

test('the prototypes are those of the headers', () => {
  const all = Object.assign({}, ...Object.values(prototypes), ...Object.values(optionalPrototypes));
  // The headers make this export a macro for memmove.
  delete all.RtlMoveMemory;
  expect(compile(prototypeChecks(all))).toBe('');
});

test("gamepad buttons have XInput's bits", () => {
  const faces = { south: 'A', east: 'B', west: 'X', north: 'Y' };
  const nameOf = (button) => faces[button] ?? upper(button).replace('STICK', 'THUMB');
  expect(
    compile(Object.entries(buttonMasks).map(([button, mask]) => equal(`XINPUT_GAMEPAD_${nameOf(button)}`, mask))),
  ).toBe('');
});

test('media keys are in the order of their virtual keys', () => {
  const nameOf = (code) =>
    upper(code)
      .replace('AUDIO_', '')
      .replace(/TRACK_(NEXT|PREV).*/, '$1_TRACK')
      .replace('MEDIA_SELECT', 'LAUNCH_$&');
  expect(compile(mediaKeys.map((code, at) => equal(`VK_${nameOf(code)} - VK_BROWSER_BACK`, at)))).toBe('');
});

test("scan codes are DirectInput's, which marks an extended key with 0x80", () => {
  // prettier-ignore
  const irregular = {
    Equal: 'EQUALS', Enter: 'RETURN', Quote: 'APOSTROPHE', Backquote: 'GRAVE', ScrollLock: 'SCROLL', ContextMenu: 'APPS',
    NumpadMultiply: 'MULTIPLY', NumpadSubtract: 'SUBTRACT', NumpadAdd: 'ADD', NumpadDecimal: 'DECIMAL', KanaMode: 'KANA',
    NumpadDivide: 'DIVIDE', IntlBackslash: 'OEM_102', IntlRo: 'ABNT_C1', IntlYen: 'YEN',
    NumpadComma: 'ABNT_C2', NonConvert: 'NOCONVERT', PrintScreen: 'SYSRQ', PageUp: 'PRIOR', PageDown: 'NEXT',
  };
  const regular = (code) =>
    code
      .replace(/^(Key|Digit|Arrow)/, '')
      .replace(/^(.+)(L|R)(eft|ight)$/, '$2$1')
      .replace('Meta', 'Win')
      .toUpperCase();
  const lines = Array.from({ length: 0x200 }, (_, scan) => [scan, keyOfScanCode(scan)])
    // DirectInput lacks these, or numbers them otherwise than messages do.
    .filter(
      ([scan, code]) =>
        !/^(Unidentified|Lang.|F1[6-9]|F2\d|Pause|NumLock|NumpadEqual)$/.test(code) && scan !== 0x54 && scan !== 0x136,
    )
    .map(([scan, code]) => equal(`DIK_${irregular[code] ?? regular(code)}`, (scan & 0x7f) | ((scan & 0x100) >> 1)));
  expect(lines.length).toBeGreaterThan(110);
  expect(compile(lines)).toBe('');
});
