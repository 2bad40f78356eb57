/** The rules of this folder are pure functions that yield problems, so that a builder can ask them too. */
import { enumName, flagNames } from '../../../vk/enum-names.js';

export interface Problem {
  /** A driver may not survive what is `fatal`. What is `unmeant` is legal. */
  readonly severity: 'fatal' | 'invalid' | 'unmeant';
  /** The end of a finding's id. */
  readonly topic: string;
  /** The member of the create-info that is to be mended. */
  readonly path: string;
  readonly text: string;
  readonly hint: string;
}

export type Problems = Generator<Problem, void>;

type Maker = (path: string, text: string, hint: string) => Problem;

/** Makers of the problems that share an id. */
export function problemsAbout(topic: string): Record<Problem['severity'], Maker> {
  const maker = (severity: Problem['severity']): Maker => {
    return (path, text, hint) => ({ severity, topic, path, text, hint });
  };
  return { fatal: maker('fatal'), invalid: maker('invalid'), unmeant: maker('unmeant') };
}

export function* within(path: string, problems: Iterable<Problem>): Problems {
  for (const problem of problems) yield { ...problem, path: `${path}.${problem.path}` };
}

/** The indices of the items whose key an earlier one has. */
export function repeatsIn<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): number[] {
  const seen = new Set<unknown>();
  const repeats = [];
  for (const [index, item] of items.entries()) {
    if (seen.has(keyOf(item))) repeats.push(index);
    seen.add(keyOf(item));
  }
  return repeats;
}

export function stageNames(stages: number): string {
  return stages === 0 ? 'no stage' : flagNames('ShaderStageFlags', stages);
}

export function formatName(format: number): string {
  return enumName('Format', format);
}

/** A name from a shader is any text, and a stripped shader has none. */
export function variableName(name: string): string {
  return name === '' ? 'a variable' : JSON.stringify(name);
}
