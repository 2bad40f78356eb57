/** Modules that are loaded at their first use, so that importing vkstrap does not pay for them. */
import type * as FileSystem from 'node:fs';
import { createRequire } from 'node:module';
import type * as Threads from 'node:worker_threads';

let required: NodeJS.Require | undefined;

/** In a CommonJS bundle `import.meta` is empty. */
function thisFile(): string {
  if (import.meta.url) return import.meta.url;
  return typeof __filename === 'string' ? __filename : process.argv[1]!;
}

export function requireHere(): NodeJS.Require {
  required ??= createRequire(thisFile());
  return required;
}

export function fileSystem(): typeof FileSystem {
  return requireHere()('node:fs') as typeof FileSystem;
}

export function threads(): typeof Threads {
  return requireHere()('node:worker_threads') as typeof Threads;
}
