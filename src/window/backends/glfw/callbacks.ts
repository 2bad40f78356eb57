import { koffi } from '../../../vk/koffi.js';
import type { Glfw } from './native.js';
import type { Translator } from './translate.js';

/** For each setter, the translator's method, then the callback's parameters after the window. */
export const callbacks = {
  glfwSetKeyCallback: ['key', 'int', 'int', 'int', 'int'],
  glfwSetCharCallback: ['character', 'unsigned int'],
  glfwSetMouseButtonCallback: ['button', 'int', 'int', 'int'],
  glfwSetCursorPosCallback: ['cursor', 'double', 'double'],
  glfwSetCursorEnterCallback: ['hover', 'int'],
  glfwSetScrollCallback: ['scroll', 'double', 'double'],
  glfwSetDropCallback: ['drop', 'int', 'void *'],
  glfwSetWindowPosCallback: ['move', 'int', 'int'],
  glfwSetWindowSizeCallback: ['resize', 'int', 'int'],
  glfwSetFramebufferSizeCallback: ['resize', 'int', 'int'],
  glfwSetWindowFocusCallback: ['focus', 'int'],
  glfwSetWindowIconifyCallback: ['minimize', 'int'],
  glfwSetWindowMaximizeCallback: ['maximize', 'int'],
  glfwSetWindowContentScaleCallback: ['scale', 'float', 'float'],
  glfwSetWindowRefreshCallback: ['redraw'],
  glfwSetWindowCloseCallback: ['close'],
} as const satisfies Record<string, readonly [keyof Translator, ...string[]]>;

/**
 * Registers one set of callbacks for all windows, as koffi has a fixed number of slots, and returns a function that
 * gives them to a window. GLFW's process-wide callbacks stay free for other code that uses it.
 */
export function registerCallbacks(
  glfw: Glfw,
  translatorOf: (window: bigint) => Translator | undefined,
): (window: bigint) => void {
  const setters = Object.entries(callbacks).map(([name, [method, ...types]]) => {
    const set = glfw.library.func(name, 'void *', ['void *', 'void *']);
    const forward = (window: bigint, ...args: unknown[]): void => {
      const translator = translatorOf(window);
      if (translator) Reflect.apply(translator[method], translator, args);
    };
    const type = koffi.proto('void', ['void *', ...types]);
    const callback = koffi.register(forward, koffi.pointer(type));
    return { set, callback };
  });
  return (window) => {
    for (const { set, callback } of setters) set(window, callback);
  };
}
