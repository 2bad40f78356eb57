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
  type Entry,
  type Struct,
} from '../schema.js';
import { isMandatory, type Field } from '../schema-types.js';
import { isHostMemory } from './host-memory.js';
import { leastLength } from './lengths.js';
import { MAX_BYTES } from './arena.js';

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

function wanted(field: Field): string {
  if (field.shape === 'bytes') return 'a typed array or an ArrayBuffer';
  if (field.shape === 'string' || field.shape === 'chars') return 'a string';
  if (field.shape !== 'value' && field.shape !== 'pointer' && field.shape !== 'bits') return 'an array';
  return wantedElement(field);
}

function wantedElement({ kind, ref }: Field): string {
  if (kind === 'handle') return `a Vk${ref} handle`;
  if (kind === 'struct') return `a ${ref} object`;
  if (kind === 'callback') return 'a function or its address';
  if (kind === 'address') return 'an address (a bigint)';
  if (kind === 'host') return 'a typed array, an ArrayBuffer or an address';
  if (kind === 'u64' || kind === 'i64' || kind === 'flags64') return 'a bigint or a safe integer';
  return kind === 'bool' ? 'a boolean' : ref ? `a vk.${ref} (a number)` : 'a number';
}

interface Plan {
  /** Fields that are checked even when they are absent. */
  needed: Field[];
  counts: { count: Field; arrays: Field[] }[];
  /** Whether checking one field takes the value of another. */
  related: boolean;
}

const plans = new Map<Entry, Plan>();

function planOf(entry: Entry & { union?: true }): Plan {
  let plan = plans.get(entry);
  if (!plan) {
    const isNeeded = (field: Field): boolean =>
      field.shape === 'value' && field.kind === 'struct'
        ? planOf(structOf(field)).needed.length > 0
        : isMandatory(field, entry.fields);
    const counts = entry.fields
      .filter(({ counts }) => counts)
      .map((count) => ({ count, arrays: entry.visible.filter((field) => field.count === count.name) }))
      .filter(({ count, arrays }) => arrays.length > 1 || count.counts === 'given');
    plans.set(
      entry,
      (plan = {
        needed: entry.union ? [] : entry.visible.filter(isNeeded),
        counts,
        related: counts.length > 0 || entry.fields.some(({ least }) => least),
      }),
    );
  }
  return plan;
}

const NONE: Plain = {};

export function byName({ visible }: Command, args: readonly unknown[]): Plain {
  const values: Plain = {};
  for (let index = 0; index < visible.length; index++) values[visible[index]!.name] = args[index];
  return values;
}

export class Checker {
  /** With `rules`, members that do not exist are mistakes too. */
  constructor(private readonly rules?: Rules) {}

  private element(field: Field, value: unknown, required: boolean, depth: number): void {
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
        fits = typeof value === 'bigint';
        fits ||= field.kind === 'host' ? isHostMemory(value) : field.kind === 'callback' && typeof value === 'function';
        break;
      case 'u64':
      case 'i64':
      case 'flags64':
        fits = typeof value === 'bigint' || Number.isSafeInteger(value);
        break;
      default:
        fits = field.kind === 'bool' ? !this.rules || typeof value === 'boolean' : typeof value === 'number';
    }
    if (!fits && value === Infinity) {
      throw new Fault(
        'expected an integer, got Infinity',
        '',
        'invalid_argument',
        'To wait for ever, give vk.UINT64_MAX.',
      );
    }
    if (!fits) throw expected(wantedElement(field), value);
    this.rules?.value(field, value);
  }

  private string(value: unknown, room = MAX_BYTES / 4): void {
    if (typeof value !== 'string') throw expected('a string', value);
    if (value.includes('\0')) throw new Fault('a string for Vulkan cannot hold a NUL character');
    if (Buffer.byteLength(value) >= room) throw new Fault(`expected at most ${room - 1} bytes of text`);
  }

  /** `level` is 1 inside an array of arrays. */
  private list(field: Field, value: unknown, owner: Plain, depth: number, level = 0, position = 0): void {
    if (!isList(value)) throw expected('an array', value);
    const most = field.dims?.[level] ?? (value.length < 1024 ? 1024 : Math.floor(MAX_BYTES / 2 / elementSize(field)));
    if (value.length > most) throw new Fault(`expected at most ${most} elements, got ${value.length}`);
    const nested = level === 0 && (field.shape === 'arrays' || field.dims?.length === 2);
    if (!nested && (value.length > 0 || field.required)) this.least(field, value.length, owner, position);
    let index = 0;
    try {
      for (; index < value.length; index++) {
        if (nested) this.list(field, value[index], owner, depth, 1, index);
        else if (field.shape === 'strings') this.string(value[index]);
        else this.element(field, value[index], field.kind === 'handle' && !field.sparse, depth);
      }
    } catch (error) {
      throw within(error, `[${index}]`);
    }
  }

  private least(field: Field, length: number, owner: Plain, position: number): void {
    if (!field.least) return;
    const [rule = '', operand = ''] = field.least;
    const least = leastLength(rule, rule === 'fixed' ? operand : owner[operand], position);
    if (length < least) throw new Fault(`expected at least ${least} elements, got ${length}`);
  }

  private field(field: Field, value: unknown, owner: Plain, depth: number): void {
    switch (field.shape) {
      case 'value':
      case 'bits':
        return this.element(field, field.kind === 'struct' ? (value ?? {}) : value, field.required === true, depth);
      case 'chars':
      case 'string':
        return this.string(value, field.dims?.[0]);
      case 'pointer':
        if (!field.written || field.kind === 'struct') return this.element(field, value, false, depth);
        if (!isList(value) || value.length !== 1) throw expected('an array of one, for the call to fill in', value);
        return this.list(field, value, owner, depth);
      case 'bytes':
        if (!isHostMemory(value)) throw expected(wanted(field), value);
        if (!field.written && value.byteLength > MAX_BYTES / 2) {
          throw new Fault(`expected at most ${MAX_BYTES / 2} bytes`);
        }
        return this.least(field, value.byteLength, owner, 0);
      case 'variant': {
        const variant = variantsOf(field)[Number(owner[field.selector!] ?? 0)];
        if (!variant) throw new Fault(`${field.selector} is not a vk.LayerSettingTypeEXT`);
        return this.list(variant, value, owner, depth);
      }
      default:
        return this.list(field, value, owner, depth);
    }
  }

  chain(parent: Struct, next: unknown, depth: number): void {
    if (typeof next !== 'object' || Array.isArray(next)) {
      throw expected('an object such as { StructName: { ... } }', next);
    }
    for (const key in next) {
      const value = (next as Plain)[key];
      const struct = findChainedStruct(parent, key);
      try {
        if (!struct && findStruct(key)) throw new Fault(`${key} does not extend ${parent.name}`);
        if (!struct) throw new Fault(`there is no struct named ${key}${nearestNote(key, parent.chain ?? [])}`);
        if (value == null) continue;
        if (!Array.isArray(value)) this.struct(struct, value, depth + 1);
        else if (!struct.repeats) throw new Fault(`${key} may stand in a chain only once, so it is not an array`);
        else this.list({ name: key, kind: 'struct', ref: struct.name, shape: 'array', offset: 0 }, value, {}, depth);
      } catch (error) {
        throw within(error, `<${key}>`);
      }
    }
  }

  private counts(plan: Plan, values: Plain): void {
    for (const { count, arrays } of plan.counts) {
      const first = arrays.find((array) => lengthOf(array, values[array.name]) > 0);
      const given = count.counts === 'given' ? values[count.name] : undefined;
      const length = Number(given ?? (first ? lengthOf(first, values[first.name]) : 0));
      for (const array of arrays) {
        const actual = lengthOf(array, values[array.name]);
        if (actual === length || (actual === 0 && !array.required)) continue;
        throw new Fault(
          `expected ${length} elements to agree with ${given == null ? first!.name : count.name}, got ${actual}`,
          `.${array.name}`,
        );
      }
    }
  }

  private unknownMember(struct: Struct, key: string): Fault {
    const hidden = struct.byName.get(key);
    if (hidden) return new Fault(`leave it out: ${hidden.counts ? 'it is taken from its array' : 'it is filled in'}`);
    return new Fault(
      `${struct.name} has no such member${nearestNote(
        key,
        struct.visible.map(({ name }) => name),
      )}`,
    );
  }

  struct(struct: Struct, value: unknown, depth = 0): void {
    if (typeof value !== 'object' || value === null || (this.rules && isList(value))) {
      throw expected(`a ${struct.name} object`, value);
    }
    if (depth > MAX_DEPTH) throw new Fault('the argument is nested too deeply, or contains itself');
    const members = value as Plain;
    const plan = planOf(struct);
    let name = '';
    let given = 0;
    try {
      // A literal is walked by its own keys, which is quickest. Anything else may have getters, as the encoder would find.
      const isLiteral = this.rules !== undefined && members.constructor === Object;
      if (this.rules) {
        for (name in members) {
          const field = struct.byName.get(name);
          if (!field || field.shape === 'sType' || field.counts === 'derived') throw this.unknownMember(struct, name);
          if (isLiteral) given = this.member(struct, field, members[name], members, given, depth);
        }
      }
      for (const field of isLiteral ? plan.needed : struct.visible) {
        const member = members[(name = field.name)];
        if (member == null && plan.needed.includes(field)) this.missing(struct, field, members, depth);
        else if (!isLiteral) given = this.member(struct, field, member, members, given, depth);
      }
    } catch (error) {
      throw within(error, `.${name}`);
    }
    if (plan.counts.length > 0) this.counts(plan, members);
    this.rules?.struct(struct, members);
  }

  /** Gives the number of members seen so far. */
  private member(struct: Struct, field: Field, value: unknown, members: Plain, given: number, depth: number): number {
    if (value == null) return given;
    if (given > 0 && struct.union) throw new Fault(`${struct.name} is a union: give only one member`);
    if (field.shape === 'next') this.chain(struct, value, depth);
    else this.field(field, value, members, depth);
    return given + 1;
  }

  private missing(struct: Struct, field: Field, members: Plain, depth: number): void {
    const stray = nearest(
      field.name,
      Object.keys(members).filter((key) => !struct.byName.has(key)),
    );
    if (!stray && field.kind === 'struct' && field.shape === 'value') {
      return this.struct(structOf(field), {}, depth + 1);
    }
    const { problem } = expected(wanted(field), members[field.name]);
    throw new Fault(problem + (stray ? ` (${struct.name} has no member ${stray})` : ''));
  }

  arguments(command: Command, args: readonly unknown[]): void {
    const { visible } = command;
    const plan = planOf(command);
    const values = plan.related ? byName(command, args) : NONE;
    let name = '';
    try {
      for (let index = 0; index < visible.length; index++) {
        const field = visible[index]!;
        name = field.name;
        if (args[index] != null) this.field(field, args[index], values, 0);
        else if (plan.needed.includes(field)) throw expected(wanted(field), args[index]);
        else if (field.shape === 'value' && !field.zero) this.element(field, args[index], false, 0);
      }
    } catch (error) {
      if (error instanceof Fault && args.length > visible.length + (command.chained ? 1 : 0)) {
        error.hint = `It takes (${visible.map((field) => field.name).join(', ')}): leave out the device, the allocator, counts and outputs.`;
      }
      throw within(error, `.${name}`);
    }
    if (plan.counts.length > 0) this.counts(plan, values);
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
  const problem = `the arguments cannot be passed: ${error instanceof Error ? error.message : describeValue(error)}`;
  return new VulkanError('invalid_argument', problem, { location: new Location(command), cause: error });
}
