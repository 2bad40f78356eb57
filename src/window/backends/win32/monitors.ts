/**
 * Monitors with different scales have no common grid of points. So a monitor's corner keeps its place in pixels, and
 * distances from that corner are in the monitor's own points.
 */
import type { DisplayInfo, WindowPoint } from '../../types.js';
import type { Rectangle } from '../backend.js';
import { constants, offsets, rectangleOf, sized, sizes } from './abi.js';
import { wideText, type Win32 } from './native.js';

/** In pixels. */
export type Monitor = Rectangle & { readonly dpi: number; readonly workArea: Rectangle };

export function describeMonitor(api: Win32, handle: bigint | null): Monitor {
  const info = sized('MONITORINFO');
  const dpi = Uint32Array.of(constants.USER_DEFAULT_SCREEN_DPI);
  api.GetMonitorInfoW(handle, info);
  api.GetDpiForMonitor(handle, constants.MDT_EFFECTIVE_DPI, dpi, dpi);
  const rectangleAt = (offset: number): Rectangle =>
    rectangleOf(new Int32Array(info.buffer, info.byteOffset + offset, 4));
  const at = offsets.MONITORINFO;
  return { ...rectangleAt(at.rcMonitor), workArea: rectangleAt(at.rcWork), dpi: dpi[0]! };
}

/** The place may be in points or in pixels, since a monitor's points lie within its pixels. */
export function monitorAt(api: Win32, { x, y }: WindowPoint): Monitor {
  const handle = api.MonitorFromRect(Int32Array.of(x, y, x + 1, y + 1), constants.MONITOR_DEFAULTTONEAREST);
  return describeMonitor(api, handle);
}

export function toPixels(points: number, dpi: number): number {
  return Math.round((points * dpi) / constants.USER_DEFAULT_SCREEN_DPI);
}

export function toPoints(pixels: number, dpi: number): number {
  return Math.round((pixels * constants.USER_DEFAULT_SCREEN_DPI) / dpi);
}

export function convertPlace(api: Win32, place: WindowPoint, convert: typeof toPixels): WindowPoint {
  const { x, y, dpi } = monitorAt(api, place);
  return { x: x + convert(place.x - x, dpi), y: y + convert(place.y - y, dpi) };
}

/** The device names of the outputs that show a part of the desktop. */
function attachedOutputs(api: Win32): string[] {
  const at = offsets.DISPLAY_DEVICEW;
  const outputs: string[] = [];
  for (let index = 0; ; index++) {
    const device = sized('DISPLAY_DEVICEW');
    if (!api.EnumDisplayDevicesW(null, index, device, 0)) return outputs;
    const state = device.readUInt32LE(at.StateFlags);
    if (state & constants.DISPLAY_DEVICE_ATTACHED_TO_DESKTOP) outputs.push(wideText(device, at.DeviceName));
  }
}

function monitorName(api: Win32, output: string): string {
  const monitor = sized('DISPLAY_DEVICEW');
  if (!api.EnumDisplayDevicesW(output, 0, monitor, 0)) return output;
  return wideText(monitor, offsets.DISPLAY_DEVICEW.DeviceString);
}

function describeOutput(api: Win32, output: string): DisplayInfo | undefined {
  const at = offsets.DEVMODEW;
  const mode = Buffer.alloc(sizes.DEVMODEW);
  mode.writeUInt16LE(mode.length, at.dmSize);
  if (!api.EnumDisplaySettingsW(output, constants.ENUM_CURRENT_SETTINGS, mode)) return undefined;

  const corner = { x: mode.readInt32LE(at.dmPosition), y: mode.readInt32LE(at.dmPosition + 4) };
  const { x, y, width, height, dpi, workArea } = monitorAt(api, corner);
  const hertz = mode.readUInt32LE(at.dmDisplayFrequency);
  return {
    // Outputs are named DISPLAY1, DISPLAY2 and so on.
    id: Number(/\d+$/.exec(output)?.[0] ?? 0),
    name: monitorName(api, output),
    x,
    y,
    width: toPoints(width, dpi),
    height: toPoints(height, dpi),
    // 1 stands for the hardware's default.
    refreshRate: hertz > 1 ? hertz : 0,
    workArea: {
      ...convertPlace(api, workArea, toPoints),
      width: toPoints(workArea.width, dpi),
      height: toPoints(workArea.height, dpi),
    },
    scale: dpi / constants.USER_DEFAULT_SCREEN_DPI,
    primary: x === 0 && y === 0,
  };
}

export function listDisplays(api: Win32): DisplayInfo[] {
  const displays: DisplayInfo[] = [];
  for (const output of attachedOutputs(api)) {
    const display = describeOutput(api, output);
    if (!display) continue;
    if (display.primary) displays.unshift(display);
    else displays.push(display);
  }
  return displays;
}
