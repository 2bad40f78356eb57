/**
 * Puts the benchmark's figures into docs/performance.md. A table's place is the one that follows the comment
 * `<!-- bench PART: TITLE -->`, and the sentence about the machine follows `<!-- bench machine -->`.
 */

export const PAGE = 'docs/performance.md';

/** The Markdown of each table, by its title. */
export type Tables = ReadonlyMap<string, string>;

const PLACE = /^(<!-- bench (\S+): (.+) -->\n\n)(?:\|.*\n)*/gm;
const MACHINE = /(?<=^<!-- bench machine -->\n\n).+/m;

function placesIn(page: string): { part: string; title: string }[] {
  return [...page.matchAll(PLACE)].map(([, , part, title]) => ({ part: part!, title: title! }));
}

/** Throws if the page has a place that none of the parts would ever fill. */
export function checkParts(page: string, parts: string[]): void {
  const stray = placesIn(page).find(({ part }) => !parts.includes(part));
  if (stray) throw new Error(`${PAGE} has a place for "${stray.title}", but there is no part named ${stray.part}.`);
}

/** Replaces all the tables of one part. Throws unless its tables and its places match, one for one. */
export function withTables(page: string, part: string, tables: Tables): string {
  const unplaced = new Set(tables.keys());
  const written = page.replace(PLACE, (place: string, comment: string, owner: string, title: string) => {
    if (owner !== part) return place;
    if (!unplaced.delete(title)) {
      throw new Error(`${PAGE} has a place for "${title}", but ${part} has no table for it.`);
    }
    return `${comment}${tables.get(title)}\n`;
  });
  const [title] = unplaced;
  if (title !== undefined) {
    throw new Error(`${PAGE} has no place for "${title}". Add <!-- bench ${part}: ${title} -->.`);
  }
  return written;
}

export function withMachine(page: string, machine: string): string {
  if (!MACHINE.test(page)) throw new Error(`${PAGE} has no place for the machine. Add <!-- bench machine -->.`);
  return page.replace(MACHINE, () => `The figures are from ${machine}.`);
}
