/**
 * Taking a message's text apart, and laying a message out.
 *
 * The relay's worker runs these from their source text, so each refers to nothing outside itself.
 */

export interface TextParts {
  /** From the text, where the sender gave none. */
  id: string | undefined;
  text: string;
  specText: string | undefined;
  specUrl: string | undefined;
}

/** Layers up to 1.3 put the id and the objects in front of the text; current ones do not. */
export function splitText(rawText: string, id: string | undefined): TextParts {
  const header = /^(?:Validation [\w ]+: )?\[ ([^\]\s]+) \](?:[^]*?\| MessageID = \w+(?: \|)?)?\s*/.exec(rawText);
  const body = header && (id ?? header[1]) === header[1] ? rawText.slice(header[0].length) : rawText;
  const spec = /\s*The Vulkan spec states: ([^]*?)\s*\((https?:\/\/[^\s)]+)\)\s*/.exec(body);
  return {
    id: id ?? header?.[1] ?? /#(VUID-\S+)$/.exec(spec?.[2] ?? '')?.[1],
    text: (spec ? body.replace(spec[0], '\n') : body).trim(),
    specText: spec?.[1],
    specUrl: spec?.[2],
  };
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

/** A headline, the text, then a line for each thing that is known. `clean` makes text safe for a terminal. */
export function layOut(message: Printed, style: Style, clean: (text: string) => string): string {
  const labels = [...message.queueLabels, ...message.commandBufferLabels].map((label) => JSON.stringify(label));
  const details = [
    ['rule', message.specText],
    ...message.objects.map(({ type, handle, name }) => [
      'object',
      `${style.typeNames[type] ?? 'VkObject'} 0x${handle.toString(16)}${name ? ` ${JSON.stringify(name)}` : ''}`,
    ]),
    ['labels', labels.join(', ')],
    ['spec', message.specUrl],
  ];
  const lines = [
    style.headline.split('@').join(clean(message.id ? `${message.severity}: ${message.id}` : message.severity)),
    `  ${clean(message.text).replaceAll('\n', '\n  ')}`,
  ];
  for (const [key = '', value] of details) {
    if (value) {
      lines.push(`  ${style.key.replace('@', key.padEnd(6))}  ${clean(value).replaceAll('\n', '\n          ')}`);
    }
  }
  return `${lines.join('\n')}\n`;
}
