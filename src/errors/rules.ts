import { describeValue, invalidArgument, nearestNote } from './index.js';

/** What an argument must be. */
export interface Rule {
  readonly expected: string;
  readonly names?: readonly string[];
  accepts(value: unknown): boolean;
}

export type Shape = Readonly<Record<string, Rule>>;

export const boolean: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const finite: Rule = { expected: 'a finite number', accepts: Number.isFinite };
export const callable: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' };
export const object: Rule = {
  expected: 'an object',
  accepts: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
};
/** C would cut the text at a NUL. */
export const text: Rule = {
  expected: 'a string without NUL characters',
  accepts: (value) => typeof value === 'string' && !value.includes('\0'),
};
/** SDL's limit, kept on every backend. */
export const length = integer(1, 16384);
/** X11 has 16 bits for a position. */
export const coordinate = integer(-32768, 32767);

export function between(least: number, most: number): Rule {
  return {
    expected: `a number from ${least} to ${most}`,
    accepts: (value) => typeof value === 'number' && value >= least && value <= most,
  };
}

export function integer(least: number, most: number): Rule {
  const range = between(least, most);
  return {
    expected: `an integer from ${least} to ${most}`,
    accepts: (value) => Number.isInteger(value) && range.accepts(value),
  };
}

export function oneOf(names: readonly string[], expected = `one of ${names.join(', ')}`): Rule {
  const known = new Set<unknown>(names);
  return { expected, names, accepts: (value) => known.has(value) };
}

export function optional(rule: Rule): Rule {
  return { ...rule, accepts: (value) => value === undefined || rule.accepts(value) };
}

export function check(place: string, value: unknown, rule: Rule): void {
  if (rule.accepts(value)) return;
  const note = rule.names && typeof value === 'string' ? nearestNote(value, rule.names) : '';
  throw invalidArgument(`${place}: expected ${rule.expected}, got ${describeValue(value)}${note}`);
}

export function checkShape(place: string, value: unknown, shape: Shape): void {
  check(place, value, object);
  const members = value as Record<string, unknown>;
  for (const name of Object.keys(members)) {
    if (Object.hasOwn(shape, name)) continue;
    throw invalidArgument(`${place}: unknown member ${describeValue(name)}${nearestNote(name, Object.keys(shape))}`);
  }
  for (const [name, rule] of Object.entries(shape)) check(`${place}.${name}`, members[name], rule);
}
