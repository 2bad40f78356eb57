/** Reads the reports in api/, and finds what in a later one could break a program written against an earlier one. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** Both reports of a folder as one TypeScript text. */
export function readApi(folder: string): string {
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return `${read('vkstrap.txt')}\ninterface Command {\n${read('commands.txt')}}`;
}

export function declarationsOf(api: string) {
  return ts.createSourceFile('api.d.ts', api, ts.ScriptTarget.Latest, true).statements;
}

interface Line {
  /** On one line, and for a member with the name of its owner in front, so that a move shows. */
  text: string;
  /** The interface that nobody can implement without this member. */
  requiredBy?: string;
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** What a declaration says before `end`. */
const headOf = (node: ts.Node, end: number) => oneLine(node.getSourceFile().text.slice(node.getStart(), end));

function linesOf(node: ts.Statement): Line[] {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    const owner = node.name.text;
    const members = node.members.map((member) => ({
      text: `${owner}: ${oneLine(member.getText())}`,
      // A new command is no break: only the library makes tables.
      requiredBy: ts.isInterfaceDeclaration(node) && !member.questionToken && owner !== 'Command' ? owner : undefined,
    }));
    return [{ text: headOf(node, node.members.pos) }, ...members];
  }
  if (ts.isTypeAliasDeclaration(node)) {
    const head = headOf(node, node.type.pos);
    const alternatives = ts.isUnionTypeNode(node.type) ? node.type.types : [node.type];
    return alternatives.map((type) => ({ text: `${head} ${oneLine(type.getText())}` }));
  }
  return [{ text: oneLine(node.getText()) }];
}

/**
 * `- line` for each released line that is gone, and `+ line` for each new required member of a released interface.
 * A report cannot tell which interfaces users implement, so all count as inputs.
 */
export function possibleBreaks(released: string, current: string): string[] {
  const interfaces = declarationsOf(released).filter(ts.isInterfaceDeclaration);
  const releasedInterfaces = new Set(interfaces.map(({ name }) => name.text));
  const before = textsOf(released);
  const after = textsOf(current);
  const gone = [...before].filter((text) => !after.has(text));
  const demanded = declarationsOf(current)
    .flatMap(linesOf)
    .filter(({ text, requiredBy }) => !before.has(text) && releasedInterfaces.has(requiredBy));
  return [...gone.map((text) => `- ${text}`), ...demanded.map(({ text }) => `+ ${text}`)];
}

function textsOf(api: string): Set<string> {
  const lines = declarationsOf(api).flatMap(linesOf);
  return new Set(lines.map(({ text }) => text));
}

/** A change that someone has judged. A new member has only `now`; a changed line has `was` too. */
export interface Review {
  was?: string;
  now: string;
  why: string;
}

/** The possible breaks that no review covers, and the reviews that do not describe the current API. */
export function complaints(released: string, current: string, reviews: Review[]): string[] {
  const breaks = possibleBreaks(released, current);
  const lines = textsOf(current);
  const holds = ({ was, now, why }: Review) =>
    Boolean(why?.trim()) && lines.has(now) && breaks.includes(was ? `- ${was}` : `+ ${now}`);
  const covered = reviews.filter(holds).flatMap(({ was, now }) => [`- ${was}`, `+ ${now}`]);
  const idle = reviews.filter((review) => !holds(review));
  return [
    ...breaks.filter((line) => !covered.includes(line)),
    ...idle.map(({ now }) => `a review has no reason, or matches no change: ${now}`),
  ];
}
