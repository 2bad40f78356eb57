import { threadId } from 'node:worker_threads';
import type Koffi from 'koffi';
import { unavailable } from '../backend.js';
import { constants, offsets, type Param, sized } from './abi.js';
import type { Win32 } from './native.js';

export interface WindowClass {
  readonly atom: bigint;
  readonly hinstance: bigint;
}

type Procedure = (hwnd: bigint, message: number, wParam: Param, lParam: Param) => Param;

/** A class whose windows send their messages to `procedure`. */
export function registerClass(koffi: typeof Koffi, api: Win32, procedure: Procedure): WindowClass {
  const type = koffi.proto('intptr_t', ['void *', 'uint32_t', 'intptr_t', 'intptr_t']);
  const callback = koffi.register(procedure, koffi.pointer(type));
  const hinstance = api.GetModuleHandleW(null)!;

  // Classes belong to the process, and each worker or copy of this library needs its own.
  const name = Buffer.from(`vkstrap-${threadId}-${callback}\0`, 'utf16le');
  const nameAddress = api.GlobalAlloc(0, name.length)!;
  api.RtlMoveMemory(nameAddress, name, name.length);

  const icon = api.LoadIconW(null, BigInt(constants.IDI_APPLICATION));
  const cursor = api.LoadCursorW(null, BigInt(constants.IDC_ARROW));
  const info = sized('WNDCLASSEXW');
  const at = offsets.WNDCLASSEXW;
  info.writeBigUInt64LE(callback, at.lpfnWndProc);
  info.writeBigUInt64LE(hinstance, at.hInstance);
  info.writeBigUInt64LE(icon ?? 0n, at.hIcon);
  info.writeBigUInt64LE(cursor ?? 0n, at.hCursor);
  info.writeBigUInt64LE(nameAddress, at.lpszClassName);

  // An ATOM has 16 bits and no sign.
  const atom = api.RegisterClassExW(info) & 0xffff;
  const error = api.GetLastError();
  api.GlobalFree(nameAddress);
  if (atom) return { atom: BigInt(atom), hinstance };
  koffi.unregister(callback);
  throw unavailable(`RegisterClassExW failed with error ${error}`);
}
