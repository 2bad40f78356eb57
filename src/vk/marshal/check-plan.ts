/** What the checker works out once for each struct and command, so that a call need not. */
import { structOf, type Entry } from '../schema.js';
import { isInlineStruct, isMandatory, type Field } from '../schema-types.js';

/** A count, and the arrays whose lengths must agree with it. */
export interface SharedCount {
  count: Field;
  arrays: Field[];
}

export interface Plan {
  /** Fields that are checked even when they are absent. */
  needed: Field[];
  counts: SharedCount[];
  /** Whether checking one field takes the value of another. */
  related: boolean;
}

type Planned = Entry & { union?: true };

const plans = new Map<Entry, Plan>();

function isNeeded(field: Field, siblings: readonly Field[]): boolean {
  if (isInlineStruct(field)) return planOf(structOf(field)).needed.length > 0;
  return isMandatory(field, siblings);
}

/** A count that is derived from a single array cannot disagree with it, so it is left out. */
function sharedCounts({ fields, visible }: Entry): SharedCount[] {
  const shared: SharedCount[] = [];
  for (const count of fields) {
    if (!count.counts) continue;
    const arrays = visible.filter((field) => field.count === count.name);
    if (arrays.length > 1 || count.counts === 'given') shared.push({ count, arrays });
  }
  return shared;
}

function makePlan(entry: Planned): Plan {
  const needed = entry.union ? [] : entry.visible.filter((field) => isNeeded(field, entry.fields));
  const counts = sharedCounts(entry);
  const hasLengthFormula = entry.fields.some(({ least }) => least);
  return { needed, counts, related: counts.length > 0 || hasLengthFormula };
}

export function planOf(entry: Planned): Plan {
  let plan = plans.get(entry);
  if (!plan) {
    plan = makePlan(entry);
    plans.set(entry, plan);
  }
  return plan;
}
