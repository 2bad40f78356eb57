// What the X server and the window manager hold about a window, whatever the window says of itself.
import { readXCursor } from './x-cursor.js';

const OPAQUE_RED = 0xffff0000;

export function xObserver(desktop, idOf) {
  const property = async (window, ...args) => desktop.run('xprop', '-notype', '-id', await idOf(window), ...args);
  const numbers = (text) => (text.split('=')[1]?.match(/\d+/g) ?? []).map(Number);

  return {
    async readSize(window) {
      const geometry = desktop.run('xdotool', 'getwindowgeometry', await idOf(window));
      const [, width, height] = /Geometry: (\d+)x(\d+)/.exec(geometry).map(Number);
      return { width, height };
    },
    readOrigin: async (window) => desktop.originOf(await idOf(window)),
    /** `state` is the end of an atom's name, such as `'ABOVE'`. */
    hasState: async (window, state) => (await property(window, '_NET_WM_STATE')).includes(`_NET_WM_STATE_${state}`),
    async hasTitleBar(window) {
      const [, , top] = numbers(await property(window, '_NET_FRAME_EXTENTS'));
      return top > 0;
    },
    /** The width, the height and then the pixels of each icon, as 0xAARRGGBB. */
    readIcons: async (window) => numbers(await property(window, '32c', '_NET_WM_ICON')),
    readAppId: async (window) => /"([^"]*)"$/.exec(await property(window, 'WM_CLASS'))?.[1],
    isShown: (window) => desktop.run('wmctrl', '-l').includes(window.title),
    /** From the content's corner. */
    async readPointer(window) {
      const origin = desktop.originOf(await idOf(window));
      const [, x, y] = /x:(\d+) y:(\d+)/.exec(desktop.run('xdotool', 'getmouselocation')).map(Number);
      return { x: x - origin.x, y: y - origin.y };
    },
    /** `look` differs between cursors. `red` has the width and the hot spot of a cursor that is red. */
    readCursor() {
      const { pixels, ...shape } = readXCursor(desktop.env.DISPLAY);
      return { look: pixels.join(), red: pixels[0] === OPAQUE_RED ? shape : undefined };
    },
  };
}

/** Sets the scale as desktops do, in the root window's resources. */
export function setXScale(desktop, scale) {
  const resources = `Xft.dpi:\t${96 * scale}\n`;
  desktop.run('xprop', '-root', '-f', 'RESOURCE_MANAGER', '8s', '-set', 'RESOURCE_MANAGER', resources);
}
