import { unavailable, type WindowSettings } from '../backend.js';
import { constants, newerConstants } from './abi.js';
import { type Glfw, takeError } from './native.js';

/** Makes a native window that is not on the screen yet. Throws {@link unavailable}. */
export function createHidden(glfw: Glfw, settings: WindowSettings): bigint {
  const { title, size, appId } = settings;
  glfw.glfwDefaultWindowHints();
  glfw.glfwWindowHint(constants.GLFW_CLIENT_API, constants.GLFW_NO_API);
  glfw.glfwWindowHint(constants.GLFW_VISIBLE, 0);
  glfw.glfwWindowHint(constants.GLFW_AUTO_ICONIFY, 0);
  glfw.glfwWindowHint(constants.GLFW_RESIZABLE, Number(settings.resizable));
  glfw.glfwWindowHint(constants.GLFW_DECORATED, Number(!settings.borderless));
  glfw.glfwWindowHint(constants.GLFW_FLOATING, Number(settings.alwaysOnTop));
  glfw.glfwWindowHintString(constants.GLFW_X11_CLASS_NAME, appId);
  glfw.glfwWindowHintString(constants.GLFW_X11_INSTANCE_NAME, appId);
  if (glfw.minorVersion >= 4) glfw.glfwWindowHintString(newerConstants.GLFW_WAYLAND_APP_ID, appId);
  const pointer = glfw.glfwCreateWindow(size.width, size.height, title, null, null);
  if (!pointer) throw unavailable(`cannot create a window: ${takeError(glfw)}`);
  return pointer;
}
