/** What other programs hand over: the clipboard's text and dropped files. */
import { constants } from './abi.js';
import { wideText, type Win32 } from './native.js';

const clipboardTries = 10;
const clipboardRetryMs = 5;
/** The index that makes `DragQueryFileW` count the files. */
const allFiles = 0xffffffff;

function withClipboard<T>(api: Win32, owner: bigint, use: () => T): T | undefined {
  // One program at a time has it open, and clipboard managers look in after each change.
  for (let tries = 1; !api.OpenClipboard(owner); tries++) {
    if (tries === clipboardTries) return undefined;
    api.Sleep(clipboardRetryMs);
  }
  try {
    return use();
  } finally {
    api.CloseClipboard();
  }
}

export function readClipboard(api: Win32, owner: bigint): string {
  const read = (): string => {
    const memory = api.GetClipboardData(constants.CF_UNICODETEXT);
    if (!memory) return '';
    const address = api.GlobalLock(memory);
    if (!address) return '';
    // By its size, as another program may have left out the NUL.
    const bytes = Buffer.alloc(Number(api.GlobalSize(memory)));
    api.RtlMoveMemory(bytes, address, bytes.length);
    api.GlobalUnlock(memory);
    return wideText(bytes).replaceAll('\r\n', '\n');
  };
  return withClipboard(api, owner, read) ?? '';
}

/** The format's lines end in CR LF. */
export function writeClipboard(api: Win32, owner: bigint, text: string): void {
  const bytes = Buffer.from(`${text.replace(/\r?\n/g, '\r\n')}\0`, 'utf16le');
  const memory = api.GlobalAlloc(constants.GMEM_MOVEABLE, bytes.length);
  if (!memory) return;
  api.RtlMoveMemory(api.GlobalLock(memory), bytes, bytes.length);
  api.GlobalUnlock(memory);
  const taken = withClipboard(api, owner, () => {
    if (!api.EmptyClipboard()) return false;
    return api.SetClipboardData(constants.CF_UNICODETEXT, memory) !== null;
  });
  if (!taken) api.GlobalFree(memory);
}

/** Reads an HDROP, and frees it. */
export function takeDroppedPaths(api: Win32, drop: bigint): string[] {
  const count = api.DragQueryFileW(drop, allFiles, null, 0);
  const paths = Array.from({ length: count }, (_, index) => {
    const units = api.DragQueryFileW(drop, index, null, 0) + 1;
    const bytes = Buffer.alloc(units * 2);
    api.DragQueryFileW(drop, index, bytes, units);
    return wideText(bytes);
  });
  api.DragFinish(drop);
  return paths;
}
