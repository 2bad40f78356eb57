/** Taking a message's text apart, and laying a message out. The messenger and the early printer share these. */
import { printable } from '../../errors/index.js';
import type { RawMessage } from './native-callbacks.js';

export interface TextParts {
  /** From the text, where the sender gave none. */
  id: string | undefined;
  text: string;
  specText: string | undefined;
  specUrl: string | undefined;
}

/** `Validation Error: [ id ] objects | MessageID = 0x1 |`, which layers up to 1.3 put in front of the text. */
const HEADER = /^(?:Validation [\w ]+: )?\[ ([^\]\s]+) \](?:[^]*?\| MessageID = \w+(?: \|)?)?\s*/;
/** It is followed by `rule (url)`. */
const SPEC_OPENING = 'The Vulkan spec states: ';
const URL_IN_BRACKETS = /\((https?:\/\/[^\s()]+)\)/;
const ID_IN_URL = /#(VUID-\S+)$/;

const VENDOR_SUFFIX = /(KHR|EXT)$/;

/** Done in steps, as one pattern for the whole would take quadratic time over a run of spaces in an object's name. */
function splitSpec(body: string): Omit<TextParts, 'id'> {
  const start = body.lastIndexOf(SPEC_OPENING);
  const rest = start < 0 ? '' : body.slice(start + SPEC_OPENING.length);
  const url = URL_IN_BRACKETS.exec(rest);
  if (!url) return { text: body.trim(), specText: undefined, specUrl: undefined };
  const before = body.slice(0, start).trimEnd();
  const after = rest.slice(url.index + url[0].length).trimStart();
  return { text: `${before}\n${after}`.trim(), specText: rest.slice(0, url.index).trimEnd(), specUrl: url[1] };
}

export function splitText(rawText: string, givenId: string | undefined): TextParts {
  const [header = '', headerId] = HEADER.exec(rawText) ?? [];
  const id = givenId ?? headerId;
  // Brackets around anything but the id belong to the text.
  const body = id === headerId ? rawText.slice(header.length) : rawText;
  const { text, specText, specUrl } = splitSpec(body);
  return { id: id ?? ID_IN_URL.exec(specUrl ?? '')?.[1], text, specText, specUrl };
}

/** A layer begins its text with the command, as in `vkQueueSubmit(): ...`. */
export function commandNamedIn(text: string): string | undefined {
  return /^vk[A-Z]\w+(?=\()/.exec(text)?.[0];
}

/** The command that a message names, in its text or else in its id. */
export function commandOf(message: RawMessage): string | undefined {
  const { id = '', text } = splitText(message.text ?? '', message.id);
  return commandNamedIn(text) ?? /^VUID-(vk\w+)-/.exec(id)?.[1];
}

/** A promoted command has two names, and a layer may use either. */
export function isSameCommand(one: string, other: string): boolean {
  return one.replace(VENDOR_SUFFIX, '') === other.replace(VENDOR_SUFFIX, '');
}

export interface Style {
  /** How a headline and the key of a detail are coloured, with `@` in place of the text. */
  headline: string;
  key: string;
  typeNames: Record<number, string>;
}

export interface Printed extends TextParts {
  severity: string;
  objects: readonly { type: number; handle: bigint; name?: string | undefined }[];
  queueLabels: readonly string[];
  commandBufferLabels: readonly string[];
}

const INDENT = '  ';
const KEY_WIDTH = 6;
const VALUE_INDENT = INDENT + ' '.repeat(KEY_WIDTH) + INDENT;

function paint(template: string, text: string): string {
  // A function, so that a `$` in the text is not taken for a pattern.
  return template.replace('@', () => text);
}

function indented(text: string, indent: string): string {
  return printable(text).replaceAll('\n', `\n${indent}`);
}

function describeObject({ type, handle, name }: Printed['objects'][number], style: Style): string {
  const object = `${style.typeNames[type] ?? 'VkObject'} 0x${handle.toString(16)}`;
  return name ? `${object} ${JSON.stringify(name)}` : object;
}

/** A headline, the text, then a line for each thing that is known. */
export function layOut(message: Printed, style: Style): string {
  const headline = message.id ? `${message.severity}: ${message.id}` : message.severity;
  const lines = [paint(style.headline, printable(headline)), INDENT + indented(message.text, INDENT)];

  function addDetail(key: string, value: string | undefined): void {
    if (value) lines.push(INDENT + paint(style.key, key.padEnd(KEY_WIDTH)) + INDENT + indented(value, VALUE_INDENT));
  }

  const labels = [...message.queueLabels, ...message.commandBufferLabels];
  addDetail('rule', message.specText);
  for (const object of message.objects) addDetail('object', describeObject(object, style));
  addDetail('labels', labels.map((label) => JSON.stringify(label)).join(', '));
  addDetail('spec', message.specUrl);
  return `${lines.join('\n')}\n`;
}
