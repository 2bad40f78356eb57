export type {
  InjectedEvent,
  KeyModifiers,
  MouseButton,
  WindowCloseEvent,
  WindowCompositionEvent,
  WindowDisplaysEvent,
  WindowDropEvent,
  WindowEvent,
  WindowEventOf,
  WindowFocusEvent,
  WindowGamepadEvent,
  WindowHoverEvent,
  WindowKeyEvent,
  WindowMaximizeEvent,
  WindowMinimizeEvent,
  WindowMouseEvent,
  WindowMoveEvent,
  WindowRedrawEvent,
  WindowResizeEvent,
  WindowScaleEvent,
  WindowTextEvent,
  WindowTouchEvent,
  WindowVisibilityEvent,
  WindowWheelEvent,
} from './events.js';
export type { GamepadAxisName, GamepadButtonName, GamepadState } from './gamepads.js';
export type { KeyCode } from './keys.js';
export type { NativeHandles } from './native-handles.js';
export type {
  CursorMode,
  CursorPicture,
  CursorShape,
  DisplayInfo,
  WindowBackend,
  WindowCapabilities,
  WindowOptions,
  WindowPicture,
  WindowPoint,
  WindowRectangle,
  WindowSize,
} from './types.js';
export { WSIWindow } from './window.js';
export { Surface, type SurfaceOptions } from './surface.js';
export type { GlfwRaub, GlfwRaubWindow } from './adapters.js';
