/** Numbers from the Windows headers, for 64-bit Windows. The tests have a C compiler check each. */
import type { Rectangle } from '../backend.js';

export const constants = {
  WM_MOVE: 3,
  WM_SIZE: 5,
  WM_SETFOCUS: 7,
  WM_KILLFOCUS: 8,
  WM_CLOSE: 0x10,
  WM_ERASEBKGND: 0x14,
  WM_SETCURSOR: 0x20,
  WM_GETMINMAXINFO: 0x24,
  WM_DISPLAYCHANGE: 0x7e,
  WM_NCCREATE: 0x81,
  WM_INPUT: 0xff,
  WM_KEYDOWN: 0x100,
  WM_KEYUP: 0x101,
  WM_CHAR: 0x102,
  WM_SYSKEYDOWN: 0x104,
  WM_SYSKEYUP: 0x105,
  WM_SYSCOMMAND: 0x112,
  WM_MOUSEMOVE: 0x200,
  WM_LBUTTONDOWN: 0x201,
  WM_LBUTTONUP: 0x202,
  WM_RBUTTONDOWN: 0x204,
  WM_RBUTTONUP: 0x205,
  WM_MBUTTONDOWN: 0x207,
  WM_MBUTTONUP: 0x208,
  WM_MOUSEWHEEL: 0x20a,
  WM_XBUTTONDOWN: 0x20b,
  WM_XBUTTONUP: 0x20c,
  WM_MOUSEHWHEEL: 0x20e,
  WM_ENTERMENULOOP: 0x211,
  WM_DEVICECHANGE: 0x219,
  WM_ENTERSIZEMOVE: 0x231,
  WM_DROPFILES: 0x233,
  WM_POINTERUPDATE: 0x245,
  WM_POINTERDOWN: 0x246,
  WM_POINTERUP: 0x247,
  WM_POINTERCAPTURECHANGED: 0x24c,
  WM_MOUSELEAVE: 0x2a3,
  WM_DPICHANGED: 0x2e0,
  WM_GETDPISCALEDSIZE: 0x2e4,

  WS_POPUP: 0x80000000,
  WS_CLIPSIBLINGS: 0x4000000,
  WS_CLIPCHILDREN: 0x2000000,
  WS_MAXIMIZE: 0x1000000,
  WS_OVERLAPPEDWINDOW: 0xcf0000,
  WS_THICKFRAME: 0x40000,
  WS_MAXIMIZEBOX: 0x10000,
  WS_EX_ACCEPTFILES: 0x10,

  SWP_NOSIZE: 1,
  SWP_NOMOVE: 2,
  SWP_NOZORDER: 4,
  SWP_NOACTIVATE: 0x10,
  SWP_FRAMECHANGED: 0x20,
  SWP_SHOWWINDOW: 0x40,

  GWL_STYLE: -16,
  CW_USEDEFAULT: -0x80000000,
  SW_MINIMIZE: 6,
  SW_RESTORE: 9,
  SC_KEYMENU: 0xf100,
  HTCLIENT: 1,
  PM_REMOVE: 1,
  PM_QS_SENDMESSAGE: 0x400000,
  IDC_ARROW: 32512,
  IDI_APPLICATION: 32512,
  TME_LEAVE: 2,
  WHEEL_DELTA: 120,

  VK_CONTROL: 0x11,
  VK_MENU: 0x12,
  VK_BROWSER_BACK: 0xa6,
  VK_PACKET: 0xe7,
  MAPVK_VK_TO_VSC_EX: 4,
  KF_EXTENDED: 0x100,

  RID_INPUT: 0x10000003,
  RIDEV_REMOVE: 1,
  RIM_TYPEMOUSE: 0,
  MOUSE_MOVE_ABSOLUTE: 1,
  MOUSE_VIRTUAL_DESKTOP: 2,
  SM_CXSCREEN: 0,
  SM_CXVIRTUALSCREEN: 78,
  TOUCH_MASK_PRESSURE: 4,
  CF_UNICODETEXT: 13,
  GMEM_MOVEABLE: 2,
  IACE_DEFAULT: 0x10,
  MONITOR_DEFAULTTONEAREST: 2,
  ENUM_CURRENT_SETTINGS: 0xffffffff,
  XUSER_MAX_COUNT: 4,

  DISPLAY_DEVICE_ATTACHED_TO_DESKTOP: 1,
  USER_DEFAULT_SCREEN_DPI: 96,
  MDT_EFFECTIVE_DPI: 0,
  DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2: -4,
  PROCESS_PER_MONITOR_DPI_AWARE: 2,
} as const;

export const sizes = {
  WNDCLASSEXW: 80,
  MSG: 48,
  WINDOWPLACEMENT: 44,
  MONITORINFO: 40,
  DISPLAY_DEVICEW: 840,
  DEVMODEW: 220,
  RAWINPUT: 48,
  RAWINPUTHEADER: 24,
  RAWINPUTDEVICE: 16,
  TRACKMOUSEEVENT: 24,
  POINTER_TOUCH_INFO: 144,
  XINPUT_STATE: 16,
} as const;

export const offsets = {
  WNDCLASSEXW: { lpfnWndProc: 8, hInstance: 24, hIcon: 32, hCursor: 40, lpszClassName: 64 },
  MSG: { wParam: 16, lParam: 24, time: 32 },
  MINMAXINFO: { ptMinTrackSize: 24 },
  MONITORINFO: { rcMonitor: 4 },
  DISPLAY_DEVICEW: { DeviceName: 4, DeviceString: 68, StateFlags: 324 },
  DEVMODEW: { dmSize: 68, dmPosition: 76, dmDisplayFrequency: 184 },
  RAWINPUT: {
    'data.mouse.usFlags': 24,
    'data.mouse.lLastX': 36,
    'data.mouse.lLastY': 40,
    'data.mouse.ulExtraInformation': 44,
  },
  RAWINPUTDEVICE: { usUsage: 2, dwFlags: 4, hwndTarget: 8 },
  TRACKMOUSEEVENT: { dwFlags: 4, hwndTrack: 8 },
  POINTER_TOUCH_INFO: { touchMask: 100, pressure: 140 },
  XINPUT_STATE: { 'Gamepad.wButtons': 4, 'Gamepad.bLeftTrigger': 6, 'Gamepad.sThumbLX': 8 },
} as const;

/** A zeroed struct that begins with its own size, as many of Windows' do. */
export function sized(name: keyof typeof sizes): Buffer {
  const struct = Buffer.alloc(sizes[name]);
  struct.writeUInt32LE(struct.length);
  return struct;
}

/** A WPARAM or an LPARAM, which koffi makes a number where it fits. */
export type Param = number | bigint;

function low32Bits(param: Param): number {
  return typeof param === 'number' ? param : Number(BigInt.asIntN(32, param));
}

/** Signed, as coordinates are. */
export function lowWord(param: Param): number {
  return (low32Bits(param) << 16) >> 16;
}

/** Signed, as coordinates are. */
export function highWord(param: Param): number {
  return low32Bits(param) >> 16;
}

/** The handle that a signed integer stands for. */
export function asHandle(param: Param): bigint {
  return BigInt.asUintN(64, BigInt(param));
}

/** A RECT: left, top, right and bottom. */
export function rectangleOf(edges: Int32Array): Rectangle {
  const [left = 0, top = 0, right = 0, bottom = 0] = edges;
  return { x: left, y: top, width: right - left, height: bottom - top };
}
