/**
 * An invalid call often crashes the driver, and then the message that explains it would never be delivered.
 * So the first error of each id is printed by the relay's worker, before the call goes on.
 */
import { printable } from '../errors/index.js';
import type { EarlyPrinter } from '../vk/callbacks/relay.js';
import { threads } from '../vk/require.js';
import { styleOf } from './format.js';
import { colorsFor } from './log.js';
import { severityBits } from './message.js';
import { defaultSeverity, defaultTypes, type MessengerOptions } from './messenger-options.js';
import { layOut, splitText } from '../vk/callbacks/wording.js';

/** Nothing where the messenger does not print to the process's own standard error. */
export function earlyPrinter(options: MessengerOptions): EarlyPrinter | undefined {
  const { callback, print = !callback, output, severity = defaultSeverity, types = defaultTypes } = options;
  const redirected = output !== undefined || !threads().isMainThread || Object.hasOwn(process.stderr, 'write');
  if (!print || redirected || !(severity & severityBits.error) || options.repeats === 'never') return undefined;
  const never = Object.entries(options.repeatsById ?? {}).flatMap(([id, scope]) => (scope === 'never' ? id : []));
  return {
    data: {
      types,
      skip: new Set([...(options.ignoreIds ?? []), ...never, 'Loader Message']),
      only: options.onlyIds && [...options.onlyIds],
      style: styleOf('error', colorsFor(process.stderr)),
    },
    source: `(raw, { types, skip, only, style }) => {
      if (raw.severity !== ${severityBits.error} || !(raw.types & types) || !raw.id || skip.has(raw.id) || only?.includes(raw.id) === false) return;
      skip.add(raw.id);
      return (${layOut.toString()})({ ...raw, ...(${splitText.toString()})(raw.text ?? '', raw.id), severity: 'error' }, style, ${printable.toString()});
    }`,
  };
}
