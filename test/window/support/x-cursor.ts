// The cursor that an X server shows, which no screenshot holds.
import koffi from 'koffi';

const XFixesCursorImage = koffi.struct({
  x: 'short',
  y: 'short',
  width: 'ushort',
  height: 'ushort',
  hotX: 'ushort',
  hotY: 'ushort',
  serial: 'ulong',
  pixels: 'void *',
});

/** Gives `{ width, hotX, hotY, pixels }`, each pixel as 0xAARRGGBB. */
export function readXCursor(displayName) {
  const xlib = koffi.load('libX11.so.6');
  const xfixes = koffi.load('libXfixes.so.3');
  const display = xlib.func('void *XOpenDisplay(const char *)')(displayName);
  if (!display) throw new Error(`The display ${displayName} is gone.`);
  const image = xfixes.func('void *XFixesGetCursorImage(void *)')(display);
  const { width, height, hotX, hotY, pixels } = koffi.decode(image, XFixesCursorImage);
  const longs = koffi.decode(pixels, 'ulong', width * height);
  xlib.func('int XFree(void *)')(image);
  xlib.func('int XCloseDisplay(void *)')(display);
  return { width, hotX, hotY, pixels: Array.from(longs, (long) => Number(BigInt.asUintN(32, BigInt(long)))) };
}
