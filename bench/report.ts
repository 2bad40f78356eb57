/** Prints figures as the Markdown of docs/performance.md. */

export type Cell = string | number | undefined;

function cellText(value: Cell): string {
  if (typeof value !== 'number') return value ?? '-';
  return value.toFixed(value < 20 ? 1 : 0);
}

export function table(title: string, header: string[], rows: Cell[][]): void {
  const rule = header.map(() => '---');
  const lines = [header, rule, ...rows].map((row) => `| ${row.map(cellText).join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

export type Target = [name: string, measured: number, sense: '>=' | '<=', goal: number];

export function targetTable(title: string, targets: Target[]): void {
  const verdicts = targets.map(([name, value, sense, goal]) => {
    const isMet = sense === '>=' ? value >= goal : value <= goal;
    return [name, value.toFixed(2), `${sense} ${Number(goal.toFixed(2))}`, isMet ? 'met' : 'missed'];
  });
  table(title, ['', 'measured', 'target', ''], verdicts);
}
