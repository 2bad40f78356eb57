/** The seam by which a table gets its commands from something other than a native loader. */
import type { Command } from '../schema.js';
import type { Callable } from './compile.js';
import type { Caller } from './exchange.js';

/** Stands where the native driver does: beneath the intercepts and every layer. */
export interface RemoteDriver {
  /** Whether its loader has an address for this name, enabled or not. `table` is null for the global one. */
  offers(table: bigint | null, cName: string): boolean;
  /** Gives the command as the table has it, with its argument errors and its failures. */
  bind(command: Command, caller: Caller, async: boolean): Callable;
  /** Sends the calls that have gathered. */
  flush(): void;
}

/** Gives the driver that made an instance, unless that is the native one. */
export type RemoteFinder = (instance: bigint) => RemoteDriver | undefined;
