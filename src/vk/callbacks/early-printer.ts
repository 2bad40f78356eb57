/**
 * An invalid call often crashes the driver, and then the message that explains it would never be delivered.
 * So the first error of each id is printed by the relay's worker, before the call goes on.
 */
import { writeSync } from 'node:fs';
import type { RawMessage } from './native-callbacks.js';
import { layOut, splitText, type Style } from './wording.js';

/** Which messages of one subscriber are printed early, and how. */
export interface EarlyPrinting {
  /** The bit that marks an error. */
  errorSeverity: number;
  /** The bits of the types that are wanted. */
  types: number;
  /** An id joins these once it has been printed. */
  skippedIds: Set<string>;
  onlyIds: string[] | undefined;
  style: Style;
}

const STANDARD_ERROR = 2;

function isWanted({ severity, types = 0 }: RawMessage, id: string, printing: EarlyPrinting): boolean {
  if (severity !== printing.errorSeverity || (types & printing.types) === 0) return false;
  if (printing.skippedIds.has(id)) return false;
  return printing.onlyIds?.includes(id) ?? true;
}

/** Whether the message was printed. If not, its receiver prints it as usual. */
export function printEarly(message: RawMessage, printing: EarlyPrinting): boolean {
  const { id, text = '', objects, queueLabels = [], commandBufferLabels = [] } = message;
  if (!id || !isWanted(message, id, printing)) return false;
  printing.skippedIds.add(id);
  const parts = { ...splitText(text, id), severity: 'error', objects, queueLabels, commandBufferLabels };
  try {
    const output = layOut(parts, printing.style);
    // A worker's process.stderr goes through the main thread, which is inside the call.
    return writeSync(STANDARD_ERROR, output) === Buffer.byteLength(output);
  } catch {
    return false;
  }
}
