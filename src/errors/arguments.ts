/**
 * The checks for the arguments of hand-written methods. A rule says what is right, and an `expect…` function gives the
 * value back or throws `invalid_argument`. A rule that only one folder needs lives there.
 */
import { describeValue, nearestNote } from './text.js';
import { invalidArgument } from './vulkan-error.js';

/** What an argument must be. */
export interface Rule {
  /** The words after "expected". */
  readonly expected: string;
  /** The right strings, so that an error can offer the nearest. */
  readonly names?: readonly string[];
  accepts(value: unknown): boolean;
}

/** A rule for each member of an object. */
export type Shape = Readonly<Record<string, Rule>>;

export const boolean: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };

export const finite: Rule = { expected: 'a finite number', accepts: Number.isFinite };

export const object: Rule = {
  expected: 'an object',
  accepts: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
};

export const callable: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' };

/** C would cut the text at a NUL. */
export const text: Rule = {
  expected: 'a string without NUL characters',
  accepts: (value) => typeof value === 'string' && !value.includes('\0'),
};

/** 32 bits, signed or not: `|` gives a negative number once the top bit is set. */
const flags: Rule = { expected: 'flags (a number)', accepts: (value) => isInteger(value, -0x80000000, 0xffffffff) };

/** A lone string is refused, as it would be taken letter by letter. */
const nameList: Rule = {
  expected: 'a list of names',
  accepts(value) {
    if (typeof value !== 'object' || value === null) return false;
    return Symbol.iterator in value && typeof value[Symbol.iterator] === 'function';
  },
};

function isBetween(value: unknown, least: number, most: number): boolean {
  return typeof value === 'number' && value >= least && value <= most;
}

function isInteger(value: unknown, least: number, most: number): boolean {
  return Number.isInteger(value) && isBetween(value, least, most);
}

export function between(least: number, most: number): Rule {
  return { expected: `a number from ${least} to ${most}`, accepts: (value) => isBetween(value, least, most) };
}

export function integer(least: number, most: number): Rule {
  return { expected: `a whole number from ${least} to ${most}`, accepts: (value) => isInteger(value, least, most) };
}

export function oneOf(names: readonly string[], expected = `one of ${names.join(', ')}`): Rule {
  const known = new Set<unknown>(names);
  return { expected, names, accepts: (value) => known.has(value) };
}

export function optional(rule: Rule): Rule {
  return { ...rule, accepts: (value) => value === undefined || rule.accepts(value) };
}

export function expectValue<T>(value: T, rule: Rule, what: string): T {
  if (rule.accepts(value)) return value;
  const note = rule.names && typeof value === 'string' ? nearestNote(value, rule.names) : '';
  throw invalidArgument(`${what}: expected ${rule.expected}, got ${describeValue(value)}${note}`);
}

export function expectInteger(value: number, what: string, least = 0, most = 0xffffffff): number {
  // A right value is spared the making of a rule and its words.
  if (isInteger(value, least, most)) return value;
  return expectValue(value, integer(least, most), what);
}

/** Gives the flags without a sign. */
export function expectFlags(value: number, what: string): number {
  return expectValue(value, flags, what) >>> 0;
}

export function expectText(value: string, what: string): string {
  return expectValue(value, text, what);
}

export function expectFunction<T>(value: T, what: string): T {
  return expectValue(value, callable, what);
}

export function expectOneOf<T extends string>(value: T, choices: readonly T[], what: string): T {
  return expectValue(value, oneOf(choices), what);
}

/** Here `what` also says what is expected, as only the caller can name the class. */
export function expectInstance<T>(value: T, type: { prototype: object }, what: string): T {
  if (Object.prototype.isPrototypeOf.call(type.prototype, value as object)) return value;
  throw invalidArgument(`${what}, got ${describeValue(value)}`);
}

/** An object, with none but the given keys if there are any. */
export function expectObject<T extends object>(value: T, what: string, keys?: readonly string[]): T {
  expectValue(value, object, what);
  if (!keys) return value;
  const stray = Object.keys(value).find((key) => !keys.includes(key));
  if (stray === undefined) return value;
  throw invalidArgument(`${what}: unknown member ${describeValue(stray)}${nearestNote(stray, keys)}`);
}

/** An object whose members follow their rules, and that has no others. */
export function expectShape<T extends object>(value: T, shape: Shape, what: string): T {
  expectObject(value, what, Object.keys(shape));
  const members = value as Record<string, unknown>;
  for (const [name, rule] of Object.entries(shape)) expectValue(members[name], rule, `${what}.${name}`);
  return value;
}

/** Gives the names as a new array. */
export function expectNames(names: Iterable<string>, what: string): string[] {
  expectValue(names, nameList, what);
  return [...names].map((name) => expectText(name, what));
}
