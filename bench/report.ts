/** Prints figures as Markdown, and keeps the tables that belong in docs/performance.md. */
import type { Tables } from './page.js';

export type Cell = string | number | undefined;

let kept = new Map<string, string>();

/** The tables that have been printed since the last call, without those of targets. */
export function takeTables(): Tables {
  const tables = kept;
  kept = new Map();
  return tables;
}

function cellText(value: Cell): string {
  if (typeof value !== 'number') return value ?? '-';
  return value.toFixed(value < 20 ? 1 : 0);
}

function markdown(header: string[], rows: Cell[][]): string {
  const rule = header.map(() => '---');
  return [header, rule, ...rows].map((row) => `| ${row.map(cellText).join(' | ')} |`).join('\n');
}

export function table(title: string, header: string[], rows: Cell[][]): void {
  if (kept.has(title)) throw new Error(`Two tables have the title "${title}".`);
  const text = markdown(header, rows);
  kept.set(title, text);
  console.log(`\n${title}\n\n${text}`);
}

export type Target = [name: string, measured: number, sense: '>=' | '<=', goal: number];

/** For the terminal only: the manual gives figures, and no verdicts. */
export function targetTable(title: string, targets: Target[]): void {
  const verdicts = targets.map(([name, value, sense, goal]) => {
    const isMet = sense === '>=' ? value >= goal : value <= goal;
    return [name, value.toFixed(2), `${sense} ${Number(goal.toFixed(2))}`, isMet ? 'met' : 'missed'];
  });
  console.log(`\n${title}\n\n${markdown(['', 'measured', 'target', ''], verdicts)}`);
}

/** For targets whose figures are in no other table, so that the manual has them too. */
export function figureTable(title: string, targets: Target[]): void {
  const rows = targets.map(([name, value]) => [name, Number.isInteger(value) ? String(value) : value.toFixed(2)]);
  table(title, ['', 'measured'], rows);
  targetTable(`${title}: targets`, targets);
}
