/** The native loop that makes the calls of a batch. */
import { koffi } from '../../koffi.js';
import { bindLoop, type RunRecords } from './bind.js';
import { machineCode } from './bytes.js';
import { makeExecutable } from './executable.js';

export interface NativeLoop {
  /** For another thread, which gives it to `bindLoop`. It is valid for the life of the process. */
  readonly address: bigint;
  readonly run: RunRecords;
}

let attempt: { loop: NativeLoop | undefined } | undefined;

export function codeFor({ platform, arch }: { platform: string; arch: string }): Uint8Array | undefined {
  const hex = machineCode[`${platform}-${arch}`];
  return hex === undefined ? undefined : Buffer.from(hex.replace(/\s/g, ''), 'hex');
}

function makeLoop(): NativeLoop | undefined {
  const code = codeFor(process);
  if (!code) return undefined;
  const address = makeExecutable(code);
  if (address === undefined) return undefined;
  return { address, run: bindLoop(koffi, address) };
}

/** Undefined on a platform that has no loop, and where executable memory is refused. The system is asked only once. */
export function nativeLoop(): NativeLoop | undefined {
  attempt ??= { loop: makeLoop() };
  return attempt.loop;
}
