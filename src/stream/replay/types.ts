import type { DumpOptions } from '../../validation/dump/layer.js';
import type { Layer } from '../../vk/dispatch/layer.js';

/** Options of {@link replay}. */
export interface ReplayOptions {
  /** A PNG file for the last frame that is presented. */
  screenshot?: string | URL | undefined;
  /** Stops after so many frames. */
  frames?: number | undefined;
  /** Runs under the Khronos layer too, with synchronisation validation. */
  validate?: boolean | undefined;
  /** Writes each call as it is made here. `true` writes to standard error. */
  dump?: boolean | DumpOptions | undefined;
  /** The most milliseconds that one wait for the GPU may take. The default is 60,000. */
  timeout?: number | undefined;
  /** Layers to put next to the driver. */
  layers?: readonly Layer[] | undefined;
  /** Gets each of the report's notes at once, and so also before a failure or a crash. Without it, a cut is logged. */
  onNote?: ((note: string) => void) | undefined;
  /** Is called often, with the calls that are done and all that the trace holds. */
  onProgress?: ((done: number, total: number) => void) | undefined;
  /** @internal For the command: gets the number and the C name of each call before it is made, and 0 after the last. */
  onCall?: ((call: number, command: string) => void) | undefined;
}

/** What a replay did. */
export interface ReplayReport {
  /** How many of the trace's calls it went through. */
  readonly calls: number;
  /** How many presents it made. */
  readonly frames: number;
  /** False if the trace is cut short, because the program crashed or the file lost its end. */
  readonly complete: boolean;
  /** The names of the GPUs that it ran on. */
  readonly gpus: readonly string[];
  /** How often the program could read what the GPU had written to mapped memory, and how often that differs here. */
  readonly readBacks: { readonly compared: number; readonly differing: number };
  /** How many errors the checks and the Khronos layer found in calls that they let through. */
  readonly errors: number;
  /** The same for warnings. */
  readonly warnings: number;
  /** Sentences about those, about calls that failed when they were traced, and about what was done differently. */
  readonly notes: readonly string[];
}
