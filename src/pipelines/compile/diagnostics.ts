/** Turns a compiler's complaints about the expanded text into reasons that name the author's files. */
import type { Line, Place } from './expand.js';

/** `ERROR: name:7: words` from glslang and `name:7: error: words` from glslc. Some errors have no line. */
const complaints = [/^ERROR: (?:\S+?:(\d+): )?(.*)/, /^\S+?:(?:(\d+):)? error: (.*)/];
const summaries = /compilation terminated|compilation errors?\./;

function nameOf({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

function describe(place: Place, words: string): string {
  const lines = [`${nameOf(place)}: ${place.problem ?? words}`, `    ${place.text.trim()}`];
  for (let outer = place.includedFrom; outer; outer = outer.includedFrom) lines.push(`included from ${nameOf(outer)}`);
  return lines.join('\n    ');
}

/** An error at the end of the text, such as a missing brace, belongs to the last line that has something on it. */
function placeAt(lines: readonly Line[], number: number): Place | undefined {
  return lines.slice(0, number).findLast(({ code }) => code.trim() !== '')?.place;
}

export function reasonsOf(log: string, lines: readonly Line[]): string[] {
  const reasons = new Set<string>();
  for (const entry of log.split(/\r?\n/)) {
    const match = complaints.map((pattern) => pattern.exec(entry)).find((found) => found !== null);
    if (!match || summaries.test(entry)) continue;
    const words = match[2]!.replace(/^'' :/, '').trim();
    const place = placeAt(lines, Number(match[1] ?? 0));
    reasons.add(place ? describe(place, words) : words);
    // What follows a missing include is only its consequence.
    if (place?.problem) break;
  }
  return reasons.size > 0 ? [...reasons] : [log.trim()];
}
