import { declare, type Declared, type Library, type Prototypes } from '../system/library.js';
import { constants, sizes } from './abi.js';

/** By library. All of these are in Windows 10 version 1607. */
export const prototypes = {
  user32: {
    RegisterClassExW: ['int16_t', 'void *'],
    CreateWindowExW: [
      'void *',
      'uint32_t',
      'void *',
      'const char16_t *',
      'uint32_t',
      'int',
      'int',
      'int',
      'int',
      'void *',
      'void *',
      'void *',
      'void *',
    ],
    DestroyWindow: ['int', 'void *'],
    DefWindowProcW: ['intptr_t', 'void *', 'uint32_t', 'intptr_t', 'intptr_t'],
    PeekMessageW: ['int', 'void *', 'void *', 'uint32_t', 'uint32_t', 'uint32_t'],
    TranslateMessage: ['int', 'void *'],
    DispatchMessageW: ['intptr_t', 'void *'],
    SendMessageW: ['intptr_t', 'void *', 'uint32_t', 'intptr_t', 'intptr_t'],
    SendNotifyMessageW: ['int', 'void *', 'uint32_t', 'intptr_t', 'intptr_t'],
    PostQuitMessage: ['void', 'int'],
    MsgWaitForMultipleObjectsEx: ['uint32_t', 'uint32_t', 'void *', 'uint32_t', 'uint32_t', 'uint32_t'],
    GetMessageTime: ['int'],
    LoadCursorW: ['void *', 'void *', 'void *'],
    LoadIconW: ['void *', 'void *', 'void *'],
    CreateIconIndirect: ['void *', 'void *'],
    DestroyIcon: ['int', 'void *'],
    SetWindowTextW: ['int', 'void *', 'const char16_t *'],
    ShowWindow: ['int', 'void *', 'int'],
    SetWindowPos: ['int', 'void *', 'void *', 'int', 'int', 'int', 'int', 'uint32_t'],
    IsWindowVisible: ['int', 'void *'],
    IsIconic: ['int', 'void *'],
    IsZoomed: ['int', 'void *'],
    GetWindowLongW: ['int', 'void *', 'int'],
    SetWindowLongW: ['int', 'void *', 'int', 'int'],
    GetWindowPlacement: ['int', 'void *', 'void *'],
    SetWindowPlacement: ['int', 'void *', 'void *'],
    SetForegroundWindow: ['int', 'void *'],
    GetClientRect: ['int', 'void *', 'void *'],
    ClientToScreen: ['int', 'void *', 'void *'],
    ScreenToClient: ['int', 'void *', 'void *'],
    AdjustWindowRectExForDpi: ['int', 'void *', 'uint32_t', 'int', 'uint32_t', 'uint32_t'],
    GetDpiForWindow: ['uint32_t', 'void *'],
    EnableNonClientDpiScaling: ['int', 'void *'],
    MonitorFromRect: ['void *', 'void *', 'uint32_t'],
    MonitorFromWindow: ['void *', 'void *', 'uint32_t'],
    GetMonitorInfoW: ['int', 'void *', 'void *'],
    EnumDisplayDevicesW: ['int', 'const char16_t *', 'uint32_t', 'void *', 'uint32_t'],
    EnumDisplaySettingsW: ['int', 'const char16_t *', 'uint32_t', 'void *'],
    GetSystemMetrics: ['int', 'int'],
    GetKeyState: ['int16_t', 'int'],
    MapVirtualKeyW: ['uint32_t', 'uint32_t', 'uint32_t'],
    ToUnicode: ['int', 'uint32_t', 'uint32_t', 'void *', 'void *', 'int', 'uint32_t'],
    GetDoubleClickTime: ['uint32_t'],
    TrackMouseEvent: ['int', 'void *'],
    SetCapture: ['void *', 'void *'],
    ReleaseCapture: ['int'],
    SetCursor: ['void *', 'void *'],
    GetCursorPos: ['int', 'void *'],
    SetCursorPos: ['int', 'int', 'int'],
    ClipCursor: ['int', 'void *'],
    RegisterRawInputDevices: ['int', 'void *', 'uint32_t', 'uint32_t'],
    GetRawInputData: ['int', 'void *', 'uint32_t', 'void *', 'void *', 'uint32_t'],
    OpenClipboard: ['int', 'void *'],
    CloseClipboard: ['int'],
    EmptyClipboard: ['int'],
    GetClipboardData: ['void *', 'uint32_t'],
    SetClipboardData: ['void *', 'uint32_t', 'void *'],
  },
  kernel32: {
    GetModuleHandleW: ['void *', 'const char16_t *'],
    GetLastError: ['uint32_t'],
    Sleep: ['void', 'uint32_t'],
    GlobalAlloc: ['void *', 'uint32_t', 'intptr_t'],
    GlobalFree: ['void *', 'void *'],
    GlobalLock: ['void *', 'void *'],
    GlobalUnlock: ['int', 'void *'],
    GlobalSize: ['intptr_t', 'void *'],
    RtlMoveMemory: ['void', 'void *', 'void *', 'intptr_t'],
  },
  gdi32: { CreateBitmap: ['void *', 'int', 'int', 'uint32_t', 'uint32_t', 'void *'], DeleteObject: ['int', 'void *'] },
  ole32: { CoTaskMemFree: ['void', 'void *'] },
  shell32: {
    GetCurrentProcessExplicitAppUserModelID: ['int', 'void *'],
    SetCurrentProcessExplicitAppUserModelID: ['int', 'const char16_t *'],
    DragQueryFileW: ['uint32_t', 'void *', 'uint32_t', 'void *', 'uint32_t'],
    DragFinish: ['void', 'void *'],
  },
  shcore: { GetDpiForMonitor: ['int', 'void *', 'int', 'void *', 'void *'], SetProcessDpiAwareness: ['int', 'int'] },
  imm32: {
    ImmGetContext: ['void *', 'void *'],
    ImmReleaseContext: ['int', 'void *', 'void *'],
    ImmGetCompositionStringW: ['int', 'void *', 'uint32_t', 'void *', 'uint32_t'],
    ImmSetCompositionWindow: ['int', 'void *', 'void *'],
    ImmSetCandidateWindow: ['int', 'void *', 'void *'],
    ImmNotifyIME: ['int', 'void *', 'uint32_t', 'uint32_t', 'uint32_t'],
    ImmAssociateContextEx: ['int', 'void *', 'void *', 'uint32_t'],
  },
} as const;

/** Functions that an older Windows, a server edition or Wine may lack. */
export const optionalPrototypes = {
  user32: { SetProcessDpiAwarenessContext: ['int', 'void *'], GetPointerTouchInfo: ['int', 'uint32_t', 'void *'] },
  dwmapi: { DwmGetWindowAttribute: ['int', 'void *', 'uint32_t', 'void *', 'uint32_t'] },
  xinput1_4: { XInputGetState: ['uint32_t', 'uint32_t', 'void *'] },
} as const;

type Essential = typeof prototypes;
type Optional = typeof optionalPrototypes;
export type Win32 = Declared<
  Essential['user32'] &
    Essential['kernel32'] &
    Essential['gdi32'] &
    Essential['ole32'] &
    Essential['shell32'] &
    Essential['shcore'] &
    Essential['imm32']
> &
  Partial<Declared<Optional['user32'] & Optional['dwmapi'] & Optional['xinput1_4']>>;

/** Each thread opens the libraries with its own koffi. */
export function loadWin32(openLibrary: (name: string) => Library): Win32 {
  const functions = {};
  const add = (library: string, table: Prototypes): void => {
    Object.assign(functions, declare(openLibrary(`${library}.dll`), table));
  };
  for (const [library, table] of Object.entries(prototypes)) add(library, table);
  for (const [library, table] of Object.entries(optionalPrototypes)) {
    for (const [name, prototype] of Object.entries(table)) {
      try {
        add(library, { [name]: prototype });
      } catch {
        // Its callers do without.
      }
    }
  }
  return functions as Win32;
}

const message = Buffer.alloc(sizes.MSG);

/** Handles all of this thread's messages, since others, such as the input method, have windows on it too. */
export function dispatchMessages(api: Win32): void {
  while (api.PeekMessageW(message, null, 0, 0, constants.PM_REMOVE)) {
    api.TranslateMessage(message);
    api.DispatchMessageW(message);
  }
}

/** UTF-16 up to the first NUL. */
export function wideText(bytes: Buffer, start = 0): string {
  return bytes.toString('utf16le', start).split('\0', 1)[0]!;
}
