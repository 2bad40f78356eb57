import { Batches } from '../batch/batches.js';
import type { BatchingMode } from '../batch/modes.js';
import { HeldCallbacks } from '../callbacks/registry.js';
import type { Enabled } from './command-finder.js';
import { Mappings } from './mappings.js';

/** What a table remembers of the objects that were made through it. */
export class Records {
  /** How its instances or devices were made. */
  readonly created = new Map<bigint, Enabled & { forcedBatching?: BatchingMode | undefined }>();
  /** The devices that were destroyed beneath the layers, as their tables could not be made. */
  readonly discarded = new Set<bigint>();
  readonly batches = new Batches();
  readonly mappings = new Mappings();
  readonly callbacks = new HeldCallbacks();
  /** For each deferred operation under way, the step that reads its results. It keeps the call's memory alive. */
  readonly deferred = new Map<bigint, () => void>();

  completeDeferred(operation: bigint): void {
    const complete = this.deferred.get(operation);
    this.deferred.delete(operation);
    complete?.();
  }
}
