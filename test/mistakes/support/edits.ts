/** One-step changes to a program's text. Each names its place by a piece of text that occurs exactly once. */

export type Edit = (source: string) => string;

export interface Mistake {
  name: string;
  program: 'draw' | 'compute';
  edit: Edit;
  /** What the user must be told: by `checks`, or by the Khronos layer in its own words. */
  told: RegExp;
}

export function replace(text: string, replacement: string): Edit {
  return (source) => {
    const parts = source.split(text);
    if (parts.length !== 2) throw new Error(`The program has "${text}" ${parts.length - 1} times, not once.`);
    return parts.join(replacement);
  };
}

function changeLine(text: string, change: (line: string) => string): Edit {
  return (source) => {
    const lines = source.split('\n').filter((line) => line.includes(text));
    if (lines.length !== 1) throw new Error(`The program has "${text}" on ${lines.length} lines, not one.`);
    return replace(lines[0], change(lines[0]))(source);
  };
}

export const drop = (text: string) => changeLine(text, () => '');
export const repeat = (text: string) => changeLine(text, (line) => `${line}\n${line}`);
export const before = (text: string, added: string) => changeLine(text, (line) => `${added}\n${line}`);
export const after = (text: string, added: string) => changeLine(text, (line) => `${line}\n${added}`);

function mistakeIn(program: Mistake['program']) {
  return (name: string, edit: Edit, told: RegExp): Mistake => ({ name, program, edit, told });
}

export const inDraw = mistakeIn('draw');
export const inCompute = mistakeIn('compute');
