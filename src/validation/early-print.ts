/** Decides, from a messenger's options, which errors the relay's worker prints before the call goes on. */
import type { EarlyPrinting } from '../vk/callbacks/early-printer.js';
import { threads } from '../vk/require.js';
import { styleOf } from './format.js';
import { colorsFor } from './log.js';
import { severityBits } from './message.js';
import { defaultSeverity, defaultTypes, type MessengerOptions } from './messenger-options.js';

function printsErrors({ callback, print = !callback, severity = defaultSeverity, repeats }: MessengerOptions): boolean {
  return print && (severity & severityBits.error) !== 0 && repeats !== 'never';
}

/** Node's stream inherits its `write`. Bun's has one of its own from the start, which only its name tells from the app's. */
function writeWasReplaced(): boolean {
  const isBuiltIntoBun = process.versions.bun !== undefined && process.stderr.write.name === 'writeFast';
  return Object.hasOwn(process.stderr, 'write') && !isBuiltIntoBun;
}

/** The worker writes to the file descriptor, and would go past anything that stands before that. */
function isRedirected({ output }: MessengerOptions): boolean {
  return output !== undefined || !threads().isMainThread || writeWasReplaced();
}

/** Nothing where the messenger does not print to the process's own standard error. */
export function earlyPrinter(options: MessengerOptions): EarlyPrinting | undefined {
  if (!printsErrors(options) || isRedirected(options)) return undefined;
  const { types = defaultTypes, ignoreIds = [], onlyIds, repeatsById = {} } = options;
  const silencedIds = Object.keys(repeatsById).filter((id) => repeatsById[id] === 'never');
  return {
    errorSeverity: severityBits.error,
    types,
    skippedIds: new Set([...ignoreIds, ...silencedIds, 'Loader Message']),
    onlyIds: onlyIds && [...onlyIds],
    style: styleOf('error', colorsFor(process.stderr)),
  };
}
