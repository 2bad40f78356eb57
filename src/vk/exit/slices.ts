/** A worker cannot be stopped while its async call runs, so there a long wait is made of short ones. */
import { Result } from '../generated/enums.js';
import { threads } from '../require.js';
import type { Command } from '../schema.js';

type Invoke = (nativeArgs: unknown[]) => Promise<unknown>;

const SLICE_NANOSECONDS = 200_000_000n;

/** Gives `invoke` itself on the main thread, and for a command that takes no timeout. */
export function inSlices(command: Command, invoke: Invoke): Invoke {
  const position = command.fields.findIndex(({ name }) => name === 'timeout');
  if (position < 0 || threads().isMainThread) return invoke;
  return async (nativeArgs) => {
    let left = BigInt.asUintN(64, BigInt(nativeArgs[position] as number | bigint));
    for (; left > SLICE_NANOSECONDS; left -= SLICE_NANOSECONDS) {
      const result = await invoke(nativeArgs.with(position, SLICE_NANOSECONDS));
      if (result !== Result.TIMEOUT) return result;
    }
    return invoke(nativeArgs.with(position, left));
  };
}
