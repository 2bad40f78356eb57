/**
 * Walks arguments along the schema and names the first thing that is wrong.
 *
 * The compiled encoders only know that something is; this runs afterwards to say what and where.
 * The `checks` layer runs it before every call, with stricter rules.
 */
import { describeValue, Location, nearest, nearestNote, VulkanError, type ErrorCode } from '../../errors/index.js';
import {
  elementSize,
  findChainedStruct,
  findStruct,
  structOf,
  variantsOf,
  type Command,
  type Struct,
} from '../schema.js';
import { isInlineStruct, type Field } from '../schema-types.js';
import { planOf, type SharedCount } from './check-plan.js';
import { isHostMemory } from './host-memory.js';
import { leastLength } from './lengths.js';
import { isNumeric, takesNumeric } from './numeric.js';
import { MAX_BYTES } from './arena.js';
import { wanted, wantedElement } from './wanted.js';

type Plain = Record<string, unknown>;

/** A mistake. Its path grows as it passes up through the arguments. */
export class Fault {
  constructor(
    readonly problem: string,
    public path = '',
    readonly code: ErrorCode = 'invalid_argument',
    public hint?: string,
  ) {}
}

/** Further checks. Each throws a {@link Fault}. */
export interface Rules {
  /** Sees every number, boolean and bigint that is given, handles too. */
  value(field: Field, value: unknown): void;
  /** Sees every struct once its members have passed. */
  struct(struct: Struct, value: Plain): void;
}

/** Deeper than any real argument. */
const MAX_DEPTH = 24;
/** The most that one array may take of a chunk. */
const MAX_ARRAY_BYTES = MAX_BYTES / 2;
/** An encoder sets aside three bytes for each character. */
const MAX_STRING_BYTES = MAX_BYTES / 4;
/** An array shorter than this fits whatever its elements are, so their size need not be looked up. */
const SHORT_ARRAY = 1024;

export function expected(what: string, value: unknown): Fault {
  return new Fault(`expected ${what}, got ${describeValue(value)}`);
}

function within(error: unknown, step: string): unknown {
  if (error instanceof Fault) error.path = step + error.path;
  return error;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

function lengthOf(field: Field, value: unknown): number {
  if (value == null) return 0;
  return field.shape === 'bytes' ? (value as ArrayBuffer).byteLength : (value as unknown[]).length;
}

function mostElements(field: Field, length: number): number {
  return length < SHORT_ARRAY ? SHORT_ARRAY : Math.floor(MAX_ARRAY_BYTES / elementSize(field));
}

function misfit(field: Field, value: unknown): Fault {
  if (value !== Infinity) return expected(wantedElement(field), value);
  const fault = new Fault('expected an integer, got Infinity');
  fault.hint = 'To wait for ever, give vk.UINT64_MAX.';
  return fault;
}

function unknownMember(struct: Struct, key: string): Fault {
  const hidden = struct.byName.get(key);
  if (hidden) return new Fault(`leave it out: ${hidden.counts ? 'it is taken from its array' : 'it is filled in'}`);
  const names = struct.visible.map(({ name }) => name);
  return new Fault(`${struct.name} has no such member${nearestNote(key, names)}`);
}

function unknownLink(parent: Struct, key: string): Fault {
  if (findStruct(key)) return new Fault(`${key} does not extend ${parent.name}`);
  return new Fault(`there is no struct named ${key}${nearestNote(key, parent.chain ?? [])}`);
}

/** Whether a value that is not null can stand for a handle, an address, host memory or a callback. */
function isReference({ kind }: Field, value: unknown): boolean {
  if (typeof value === 'bigint') return true;
  if (kind === 'host') return isHostMemory(value);
  return kind === 'callback' && typeof value === 'function';
}

function checkString(value: unknown, room = MAX_STRING_BYTES): void {
  if (typeof value !== 'string') throw expected('a string', value);
  if (value.includes('\0')) throw new Fault('a string for Vulkan cannot hold a NUL character');
  if (Buffer.byteLength(value) >= room) throw new Fault(`expected at most ${room - 1} bytes of text`);
}

function checkLeastLength(field: Field, length: number, owner: Plain, position: number): void {
  if (!field.least) return;
  const [rule = '', operand = ''] = field.least;
  const least = leastLength(rule, rule === 'fixed' ? operand : owner[operand], position);
  if (length < least) throw new Fault(`expected at least ${least} elements, got ${length}`);
}

function checkBytes(field: Field, value: unknown, owner: Plain): void {
  if (!isHostMemory(value)) throw expected(wanted(field), value);
  const isCopied = !field.written;
  if (isCopied && value.byteLength > MAX_ARRAY_BYTES) throw new Fault(`expected at most ${MAX_ARRAY_BYTES} bytes`);
  checkLeastLength(field, value.byteLength, owner, 0);
}

/** The length to agree on is the count if the user gave it, and otherwise that of the first array with elements. */
function checkCounts(counts: SharedCount[], values: Plain): void {
  for (const { count, arrays } of counts) {
    const first = arrays.find((array) => lengthOf(array, values[array.name]) > 0);
    const firstLength = first ? lengthOf(first, values[first.name]) : 0;
    const given = count.counts === 'given' ? values[count.name] : undefined;
    const length = Number(given ?? firstLength);
    for (const array of arrays) {
      const actual = lengthOf(array, values[array.name]);
      const isLeftOut = actual === 0 && !array.required;
      if (actual === length || isLeftOut) continue;
      const other = given == null ? first!.name : count.name;
      throw new Fault(`expected ${length} elements to agree with ${other}, got ${actual}`, `.${array.name}`);
    }
  }
}

/** The hint for a call that has more arguments than the command takes, as one copied from C has. */
function surplusHint({ visible, chained }: Command, args: readonly unknown[]): string | undefined {
  const most = chained ? visible.length + 1 : visible.length;
  if (args.length <= most) return undefined;
  const names = visible.map(({ name }) => name).join(', ');
  return `It takes (${names}): leave out the device, the allocator, counts and outputs.`;
}

const NO_VALUES: Plain = {};

export function byName({ visible }: Command, args: readonly unknown[]): Plain {
  const values: Plain = {};
  for (let index = 0; index < visible.length; index++) values[visible[index]!.name] = args[index];
  return values;
}

export class Checker {
  readonly #rules: Rules | undefined;

  /** With `rules`, members that do not exist are mistakes too. */
  constructor(rules?: Rules) {
    this.#rules = rules;
  }

  #element(field: Field, value: unknown, required: boolean, depth: number): void {
    let fits: boolean;
    switch (field.kind) {
      case 'struct':
        return this.struct(structOf(field), value, depth + 1);
      case 'handle':
      case 'address':
      case 'host':
      case 'callback':
        if (value == null || value === 0n) {
          if (required) throw expected(wantedElement(field), value);
          return;
        }
        fits = isReference(field, value);
        break;
      case 'u64':
      case 'i64':
      case 'flags64':
        fits = typeof value === 'bigint' || Number.isSafeInteger(value);
        break;
      case 'bool':
        // An encoder takes any value as true or false.
        fits = !this.#rules || typeof value === 'boolean';
        break;
      default:
        fits = typeof value === 'number';
    }
    if (!fits) throw misfit(field, value);
    this.#rules?.value(field, value);
  }

  /** Inside an array of arrays, `level` is 1 and `position` is the index in the outer one. */
  #list(field: Field, value: unknown, owner: Plain, depth: number, level = 0, position = 0): void {
    if (!isList(value)) throw expected('an array', value);
    const most = field.dims?.[level] ?? mostElements(field, value.length);
    if (value.length > most) throw new Fault(`expected at most ${most} elements, got ${value.length}`);
    const nested = level === 0 && (field.shape === 'arrays' || field.dims?.length === 2);
    const isLeftOut = value.length === 0 && !field.required;
    if (!nested && !isLeftOut) checkLeastLength(field, value.length, owner, position);
    let index = 0;
    try {
      for (; index < value.length; index++) {
        if (nested) this.#list(field, value[index], owner, depth, 1, index);
        else if (field.shape === 'strings') checkString(value[index]);
        else this.#element(field, value[index], field.kind === 'handle' && !field.sparse, depth);
      }
    } catch (error) {
      throw within(error, `[${index}]`);
    }
  }

  #field(field: Field, value: unknown, owner: Plain, depth: number): void {
    switch (field.shape) {
      case 'value':
      case 'bits':
        // An encoder takes it, so the fault lies elsewhere.
        if (!this.#rules && takesNumeric(field) && isNumeric(value)) return;
        return this.#element(field, field.kind === 'struct' ? (value ?? {}) : value, field.required === true, depth);
      case 'chars':
      case 'string':
        return checkString(value, field.dims?.[0]);
      case 'pointer':
        if (!field.written || field.kind === 'struct') return this.#element(field, value, false, depth);
        if (!isList(value) || value.length !== 1) throw expected('an array of one, for the call to fill in', value);
        return this.#list(field, value, owner, depth);
      case 'bytes':
        return checkBytes(field, value, owner);
      case 'variant': {
        const variant = variantsOf(field)[Number(owner[field.selector!] ?? 0)];
        if (!variant) throw new Fault(`${field.selector} is not a vk.LayerSettingTypeEXT`);
        return this.#list(variant, value, owner, depth);
      }
      default:
        return this.#list(field, value, owner, depth);
    }
  }

  chain(parent: Struct, next: unknown, depth: number): void {
    if (typeof next !== 'object' || Array.isArray(next)) {
      throw expected('an object such as { StructName: { ... } }', next);
    }
    for (const key in next) {
      try {
        this.#link(parent, key, (next as Plain)[key], depth);
      } catch (error) {
        throw within(error, `<${key}>`);
      }
    }
  }

  #link(parent: Struct, key: string, value: unknown, depth: number): void {
    const struct = findChainedStruct(parent, key);
    if (!struct) throw unknownLink(parent, key);
    if (value == null) return;
    if (!Array.isArray(value)) return this.struct(struct, value, depth + 1);
    if (!struct.repeats) throw new Fault(`${key} may stand in a chain only once, so it is not an array`);
    const links: Field = { name: key, kind: 'struct', ref: struct.name, shape: 'array', offset: 0 };
    this.#list(links, value, NO_VALUES, depth);
  }

  struct(struct: Struct, value: unknown, depth = 0): void {
    const isObject = typeof value === 'object' && value !== null;
    if (!isObject || (this.#rules && isList(value))) throw expected(`a ${struct.name} object`, value);
    if (depth > MAX_DEPTH) throw new Fault('the argument is nested too deeply, or contains itself');
    const members = value as Plain;
    const plan = planOf(struct);
    let name = '';
    let given = 0;
    try {
      // A literal is walked by its own keys, which is quickest. Anything else may have getters, as the encoder would find.
      const isLiteral = this.#rules !== undefined && members.constructor === Object;
      if (this.#rules) {
        for (name in members) {
          const field = struct.byName.get(name);
          if (!field || field.shape === 'sType' || field.counts === 'derived') throw unknownMember(struct, name);
          if (isLiteral) given = this.#member(struct, field, members[name], members, given, depth);
        }
      }
      for (const field of isLiteral ? plan.needed : struct.visible) {
        name = field.name;
        const member = members[name];
        if (member == null && plan.needed.includes(field)) this.#missing(struct, field, members, depth);
        else if (!isLiteral) given = this.#member(struct, field, member, members, given, depth);
      }
    } catch (error) {
      throw within(error, `.${name}`);
    }
    if (plan.counts.length > 0) checkCounts(plan.counts, members);
    this.#rules?.struct(struct, members);
  }

  /** Gives the number of members seen so far. */
  #member(struct: Struct, field: Field, value: unknown, members: Plain, given: number, depth: number): number {
    if (value == null) return given;
    if (given > 0 && struct.union) throw new Fault(`${struct.name} is a union: give only one member`);
    if (field.shape === 'next') this.chain(struct, value, depth);
    else this.#field(field, value, members, depth);
    return given + 1;
  }

  #missing(struct: Struct, field: Field, members: Plain, depth: number): void {
    const unknownKeys = Object.keys(members).filter((key) => !struct.byName.has(key));
    const misspelt = nearest(field.name, unknownKeys);
    // An absent struct counts as an empty one, so the fault is that of the first member that it needs.
    if (!misspelt && isInlineStruct(field)) return this.struct(structOf(field), {}, depth + 1);
    const { problem } = expected(wanted(field), members[field.name]);

    const note = misspelt ? ` (${struct.name} has no member ${misspelt})` : '';
    throw new Fault(problem + note);
  }

  arguments(command: Command, args: readonly unknown[]): void {
    const { visible } = command;
    const plan = planOf(command);
    const values = plan.related ? byName(command, args) : NO_VALUES;
    let name = '';
    try {
      for (let index = 0; index < visible.length; index++) {
        const field = visible[index]!;
        name = field.name;
        const value = args[index];
        if (value != null) this.#field(field, value, values, 0);
        else if (plan.needed.includes(field)) throw expected(wanted(field), value);
        else if (field.shape === 'value' && !field.zero) this.#element(field, value, false, 0);
      }
    } catch (error) {
      if (error instanceof Fault) error.hint = surplusHint(command, args) ?? error.hint;
      throw within(error, `.${name}`);
    }
    if (plan.counts.length > 0) checkCounts(plan.counts, values);
  }
}

/** What to throw for `error`: a Fault becomes a VulkanError at its place. */
export function located(error: unknown, command: string): unknown {
  if (!(error instanceof Fault)) return error;
  const location = new Location(command, error.path.replace(/^\./, ''));
  return new VulkanError(error.code, error.problem, { location, hint: error.hint });
}

/** What to throw for an `error` out of an encoder. */
export function diagnose(error: unknown, command: string, walk: (checker: Checker) => void): unknown {
  try {
    walk(new Checker());
  } catch (fault) {
    return located(fault, command);
  }
  const reason = error instanceof Error ? error.message : describeValue(error);
  const problem = `the arguments cannot be passed: ${reason}`;
  return new VulkanError('invalid_argument', problem, { location: new Location(command), cause: error });
}
