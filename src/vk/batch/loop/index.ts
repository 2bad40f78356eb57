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

function makeLoop(): NativeLoop | undefined {
  const hex = machineCode[`${process.platform}-${process.arch}`];
  if (hex === undefined) return undefined;
  const address = makeExecutable(Buffer.from(hex.replace(/\s/g, ''), 'hex'));
  if (address === undefined) return undefined;
  return { address, run: bindLoop(koffi, address) };
}

/** Undefined on a platform that has no loop, and where executable memory is refused. The system is asked only once. */
export function nativeLoop(): NativeLoop | undefined {
  attempt ??= { loop: makeLoop() };
  return attempt.loop;
}
