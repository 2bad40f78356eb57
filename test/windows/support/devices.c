/* Stands in for XInput, a touch screen, an input method and virtual desktops, none of which Wine has here. */
#include <windows.h>
#include <dwmapi.h>

typedef struct { DWORD packet; BYTE gamepad[12]; } State;

static State pad;
static BOOL plugged;
static int emptyQueries;

__declspec(dllexport) void SetPad(const BYTE *gamepad) {
  plugged = gamepad != NULL;
  if (plugged) memcpy(pad.gamepad, gamepad, sizeof pad.gamepad);
  pad.packet++;
}

__declspec(dllexport) int EmptyQueries(void) { return emptyQueries; }

__declspec(dllexport) DWORD XInputGetState(DWORD slot, State *state) {
  if (slot != 2 || !plugged) return emptyQueries++, ERROR_DEVICE_NOT_CONNECTED;
  *state = pad;
  return ERROR_SUCCESS;
}

/* Pointer 1 is a pen, and pointer 2 a finger at a quarter of the full pressure. */
__declspec(dllexport) BOOL TouchInfo(UINT32 id, POINTER_TOUCH_INFO *info) {
  if (id == 2) *info = (POINTER_TOUCH_INFO){.touchMask = TOUCH_MASK_PRESSURE, .pressure = 256};
  return id != 1;
}

static WCHAR composition[64];
static LONG caret;

__declspec(dllexport) void SetComposition(const WCHAR *text, LONG at) {
  lstrcpynW(composition, text, ARRAYSIZE(composition));
  caret = at;
}

/* The text is both the unfinished one and the result: the message says which to read. */
__declspec(dllexport) LONG CompositionString(HIMC context, DWORD which, void *bytes, DWORD capacity) {
  if (which == GCS_CURSORPOS) return caret;
  if (bytes) memcpy(bytes, composition, capacity);
  return lstrlenW(composition) * sizeof(WCHAR);
}

static DWORD cloaked;

__declspec(dllexport) void SetCloaked(DWORD reasons) { cloaked = reasons; }

__declspec(dllexport) HRESULT WindowAttribute(HWND window, DWORD attribute, DWORD *value, DWORD size) {
  if (attribute != DWMWA_CLOAKED || size != sizeof *value) return E_INVALIDARG;
  *value = cloaked;
  return S_OK;
}

static WNDPROC ownProcedure;
static BOOL flooding;

/* Each real call is a round trip to Wine's server, and no key is held during a flood. */
__declspec(dllexport) SHORT KeyState(int key) { return flooding ? 0 : GetKeyState(key); }

static LRESULT CALLBACK floodingProcedure(HWND window, UINT message, WPARAM count, LPARAM other) {
  if (message != WM_APP) return CallWindowProcW(ownProcedure, window, message, count, other);
  flooding = TRUE;
  for (WPARAM at = 0; at < count; at++) {
    CallWindowProcW(ownProcedure, window, WM_MOUSEMOVE, 0, MAKELPARAM(at % 1000, 1 + at / 1000));
  }
  flooding = FALSE;
  return 0;
}

/* Makes the mouse's moves on the window's own thread: from another, each would pass through Wine's server. */
__declspec(dllexport) void Flood(HWND window, UINT count) {
  ownProcedure = (WNDPROC)GetWindowLongPtrW(window, GWLP_WNDPROC);
  SetWindowLongPtrW(window, GWLP_WNDPROC, (LONG_PTR)floodingProcedure);
  SendMessageW(window, WM_APP, count, 0);
  SetWindowLongPtrW(window, GWLP_WNDPROC, (LONG_PTR)ownProcedure);
}
