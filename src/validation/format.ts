import { printable } from '../errors/index.js';
import { handles } from '../vk/schema.js';
import { formatCallSite } from './call-site.js';
import { severityColors, type Colors } from './log.js';
import type { DebugMessage, DebugSeverity } from './message.js';
import { layOut, type Style } from '../vk/callbacks/wording.js';

let typeNames: Style['typeNames'] | undefined;

function objectTypeNames(): Style['typeNames'] {
  typeNames ??= Object.fromEntries(Object.entries(handles).map(([name, { objectType }]) => [objectType, `Vk${name}`]));
  return typeNames;
}

export function styleOf(severity: DebugSeverity, colors: Colors): Style {
  return {
    headline: colors.bold(colors[severityColors[severity]]('@')),
    key: colors.dim('@'),
    typeNames: objectTypeNames(),
  };
}

/** The last lines of a message, or of `count` errors of one call: what to do, and the app's code that made the call. */
export function formatPlace(
  { callSite, hint }: Pick<DebugMessage, 'callSite' | 'hint'>,
  colors: Colors,
  count = 1,
): string {
  const advice = hint ? `  ${colors.dim('hint  ')}  ${hint}\n` : '';
  if (!callSite) return advice;
  const scope = count > 1 ? ` (the ${count} errors above)` : '';
  return `${advice}  ${colors.dim('at    ')}  ${printable(formatCallSite(callSite))}${scope}\n`;
}

/** A message for people. */
export function formatMessage(message: DebugMessage, colors: Colors): string {
  return layOut(message, styleOf(message.severity, colors)) + formatPlace(message, colors);
}

/** A message as one line of JSON. Handles are hexadecimal strings, as they do not fit a number. */
export function messageToJson(message: DebugMessage): string {
  const objects = message.objects.map(({ type, handle, name }) => ({
    type: objectTypeNames()[type] ?? 'VkObject',
    handle: `0x${handle.toString(16)}`,
    name,
  }));
  const record = { version: 1, time: new Date().toISOString(), ...message, objects };
  return `${JSON.stringify(record)}\n`;
}
