// eslint-disable-next-line no-control-regex
const controlCharacters = /[\x00-\x08\x0b-\x1f\x7f-\x9f]/g;
/** How much of a string an error quotes. */
const longestQuote = 60;
/** How much of a name is compared, since the work grows with its length. */
const longestName = 100;

/** Spells out control characters, so that text from a user or a driver cannot steer a terminal. Keeps line breaks. */
export function printable(text: string): string {
  return text.replace(controlCharacters, (character) => {
    const hex = character.charCodeAt(0).toString(16);
    return `\\x${hex.padStart(2, '0')}`;
  });
}

function quote(text: string): string {
  const shown = text.length > longestQuote ? `${text.slice(0, longestQuote)}...` : text;
  return JSON.stringify(shown);
}

/** A short account of any value, for the "got ..." of an error. It runs none of the value's own code. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (value instanceof Promise) return 'a Promise (is an await missing?)';
  if ('unwrap' in value) return 'a Result (is .unwrap() missing?)';
  if ('handle' in value) return 'an object (pass its .handle)';
  if ('result' in value && 'value' in value) return '{ result, value } (pass its .value)';
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (tag === 'Object') return 'an object';
  // Not U: it is "a Uint8Array".
  const article = /^[AEIO]/.test(tag) ? 'an' : 'a';
  return `${article} ${tag}`;
}

/** Levenshtein's distance. A row holds the distances from a start of `from` to each start of `to`. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const byReplacing = above[column]! + (from[line] === to[column] ? 0 : 1);
      const byDeleting = above[column + 1]! + 1;
      const byInserting = row[column]! + 1;
      row.push(Math.min(byReplacing, byDeleting, byInserting));
    }
    above = row;
  }
  return above[to.length]!;
}

/** A name without its prefix, as in 'w' for KeyW, counts as less than one edit however long the prefix. */
function distanceTo(wanted: string, candidate: string): number {
  const lacksPrefix = wanted !== '' && candidate.endsWith(wanted);
  if (lacksPrefix) return 1 - wanted.length / candidate.length;
  return editDistance(wanted, candidate);
}

/** The candidate that is the fewest edits away from `name`, ignoring case. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.slice(0, longestName).toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const distance = distanceTo(wanted, candidate.toLowerCase());
    if (distance < least) {
      best = candidate;
      least = distance;
    }
  }
  return best;
}

/** ` (nearest: x)`, or nothing where there are no candidates. */
export function nearestNote(name: string, candidates: Iterable<string>): string {
  const best = nearest(name, candidates);
  return best === undefined ? '' : ` (nearest: ${best})`;
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
