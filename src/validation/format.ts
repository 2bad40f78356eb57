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

/** The last line of a message: the app's code that made the call. */
export function formatPlace({ callSite }: DebugMessage, colors: Colors): string {
  return callSite ? `  ${colors.dim('at    ')}  ${printable(formatCallSite(callSite))}\n` : '';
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
