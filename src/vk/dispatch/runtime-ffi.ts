/** Bun's and Deno's own FFI, which take a tenth of koffi's time for a call. They serve the recording commands alone. */
import type { BatchingMode } from '../batch/modes.js';
import { reentry } from '../callbacks/registry.js';
import { requireHere } from '../require.js';
import type { Command } from '../schema.js';
import { kindSize } from '../schema-types.js';
import type { Callable } from './compile.js';

interface BunFfi {
  CFunction(definition: { ptr: number; args: string[]; returns: string }): Callable;
}

interface DenoFfi {
  dlopen(path: string, symbols: Record<string, object>): { symbols: Record<string, Callable | null> };
}

const { Bun: bun, Deno: deno } = globalThis as { Bun?: unknown; Deno?: DenoFfi };
/** Neither runtime frees such a function by itself, so each is made once. */
const made = new Map<string, Callable | undefined>();

function parametersOf({ fields }: Command): string[] {
  return fields.map(({ kind, shape }) => {
    if (shape !== 'value' || kindSize(kind) === 8) return 'u64';
    return kind === 'f32' ? 'f32' : 'i32';
  });
}

function once(key: string, make: () => Callable | undefined): Callable | undefined {
  if (!made.has(key)) made.set(key, make());
  return made.get(key);
}

function bunFunction(command: Command, address: bigint): Callable {
  const ffi = requireHere()('bun:ffi') as BunFfi;
  return ffi.CFunction({ ptr: Number(address), args: parametersOf(command), returns: 'void' });
}

function denoFunction(command: Command, library: string): Callable | undefined {
  const definition = { parameters: parametersOf(command), result: 'void', optional: true };
  const { symbols } = deno!.dlopen(library, { [command.cName]: definition });
  return symbols[command.cName] ?? undefined;
}

/**
 * Deno is only quick with a symbol that a library exports, so there the call goes through the loader's trampoline.
 * `loader` gives its path, if that trampoline leads to `address`.
 */
export function runtimeFunction(
  command: Command,
  address: bigint,
  loader: () => string | undefined,
): Callable | undefined {
  const onlyRecords = command.name.startsWith('cmd') && !command.returns;
  if (!onlyRecords) return undefined;
  if (bun) return once(`${command.cName} ${address}`, () => bunFunction(command, address));
  const library = deno ? loader() : undefined;
  if (library === undefined) return undefined;
  return once(`${command.cName} ${library}`, () => denoFunction(command, library));
}

/**
 * The mode for a program that asks for `asked`. Bun's own FFI makes a call in less time than Bun takes to write its
 * record, so there only a thread is worth a batch. Deno's is no quicker than a batch, and serves fewer commands.
 */
export function quickestMode(asked: BatchingMode): BatchingMode {
  const callsThroughBun = bun !== undefined && !reentry.possible;
  return asked === 'inline' && callsThroughBun ? 'off' : asked;
}
