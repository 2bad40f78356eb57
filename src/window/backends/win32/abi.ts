/** Numbers from the Windows headers, for 64-bit Windows. The tests have a C compiler check each. */
import type { Rectangle } from '../backend.js';

export const constants = {
  WM_MOVE: 3,
  WM_SIZE: 5,
  WM_SETFOCUS: 7,
  WM_KILLFOCUS: 8,
  WM_PAINT: 0xf,
  WM_CLOSE: 0x10,
  WM_ERASEBKGND: 0x14,
  WM_SETTINGCHANGE: 0x1a,
  WM_SETCURSOR: 0x20,
  WM_GETMINMAXINFO: 0x24,
  WM_DISPLAYCHANGE: 0x7e,
  WM_SETICON: 0x80,
  WM_NCCREATE: 0x81,
  WM_INPUT: 0xff,
  WM_KEYDOWN: 0x100,
  WM_KEYUP: 0x101,
  WM_CHAR: 0x102,
  WM_DEADCHAR: 0x103,
  WM_SYSKEYDOWN: 0x104,
  WM_SYSKEYUP: 0x105,
  WM_IME_STARTCOMPOSITION: 0x10d,
  WM_IME_ENDCOMPOSITION: 0x10e,
  WM_IME_COMPOSITION: 0x10f,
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
  WM_EXITMENULOOP: 0x212,
  WM_DEVICECHANGE: 0x219,
  WM_ENTERSIZEMOVE: 0x231,
  WM_EXITSIZEMOVE: 0x232,
  WM_DROPFILES: 0x233,
  WM_POINTERUPDATE: 0x245,
  WM_POINTERDOWN: 0x246,
  WM_POINTERUP: 0x247,
  WM_POINTERCAPTURECHANGED: 0x24c,
  WM_MOUSELEAVE: 0x2a3,
  WM_DPICHANGED: 0x2e0,
  WM_GETDPISCALEDSIZE: 0x2e4,
  WM_APP: 0x8000,

  WS_POPUP: 0x80000000,
  WS_CLIPSIBLINGS: 0x4000000,
  WS_CLIPCHILDREN: 0x2000000,
  WS_MAXIMIZE: 0x1000000,
  WS_OVERLAPPEDWINDOW: 0xcf0000,
  WS_THICKFRAME: 0x40000,
  WS_SYSMENU: 0x80000,
  WS_MINIMIZEBOX: 0x20000,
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
  HWND_TOPMOST: -1,
  HWND_NOTOPMOST: -2,
  HWND_MESSAGE: -3,
  SW_HIDE: 0,
  SW_MAXIMIZE: 3,
  SW_MINIMIZE: 6,
  SW_RESTORE: 9,
  SC_KEYMENU: 0xf100,
  HTCLIENT: 1,
  PM_REMOVE: 1,
  QS_ALLINPUT: 0x1cff,
  MWMO_INPUTAVAILABLE: 4,
  ICON_SMALL: 0,
  ICON_BIG: 1,
  DWMWA_CLOAKED: 14,
  IDC_ARROW: 32512,
  IDC_IBEAM: 32513,
  IDC_WAIT: 32514,
  IDC_CROSS: 32515,
  IDC_SIZENWSE: 32642,
  IDC_SIZENESW: 32643,
  IDC_SIZEWE: 32644,
  IDC_SIZENS: 32645,
  IDC_SIZEALL: 32646,
  IDC_NO: 32648,
  IDC_HAND: 32649,
  IDC_APPSTARTING: 32650,
  IDI_APPLICATION: 32512,
  TME_LEAVE: 2,
  WHEEL_DELTA: 120,
  MK_SHIFT: 4,
  MK_CONTROL: 8,
  SM_CXDOUBLECLK: 36,
  SM_CYDOUBLECLK: 37,

  VK_SHIFT: 0x10,
  VK_CONTROL: 0x11,
  VK_MENU: 0x12,
  VK_LWIN: 0x5b,
  VK_RWIN: 0x5c,
  VK_RCONTROL: 0xa3,
  VK_RMENU: 0xa5,
  VK_BROWSER_BACK: 0xa6,
  VK_PROCESSKEY: 0xe5,
  VK_PACKET: 0xe7,
  MAPVK_VK_TO_CHAR: 2,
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
  GCS_COMPSTR: 8,
  GCS_CURSORPOS: 0x80,
  GCS_RESULTSTR: 0x800,
  CFS_POINT: 2,
  CFS_EXCLUDE: 0x80,
  NI_COMPOSITIONSTR: 0x15,
  CPS_CANCEL: 4,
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
  ICONINFO: 32,
  COMPOSITIONFORM: 28,
  CANDIDATEFORM: 32,
} as const;

export const offsets = {
  WNDCLASSEXW: { lpfnWndProc: 8, hInstance: 24, hIcon: 32, hCursor: 40, lpszClassName: 64 },
  MSG: { wParam: 16, lParam: 24, time: 32 },
  MINMAXINFO: { ptMaxSize: 8, ptMinTrackSize: 24 },
  WINDOWPLACEMENT: { showCmd: 8 },
  MONITORINFO: { rcMonitor: 4, rcWork: 20 },
  ICONINFO: { fIcon: 0, xHotspot: 4, yHotspot: 8, hbmMask: 16, hbmColor: 24 },
  COMPOSITIONFORM: { dwStyle: 0, ptCurrentPos: 4 },
  CANDIDATEFORM: { dwStyle: 4, ptCurrentPos: 8, rcArea: 16 },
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
