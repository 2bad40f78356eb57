import { describeValue, invalidArgument } from '../../errors/index.js';
import { nearestNote } from '../../errors/text.js';
import type { StructType } from '../../spirv/types.js';
import type { LayoutDescription } from '../layouts/description.js';
import { Block } from './block.js';

interface Candidate {
  readonly name: string;
  /** What finds it in a shader without names. */
  readonly place: string;
  readonly block: StructType;
}

const found = new WeakMap<LayoutDescription, Map<string, Block>>();

function candidatesOf({ sets, push }: LayoutDescription): Candidate[] {
  const variables = sets.flatMap(({ bindings }) => bindings).flatMap((binding) => binding.variables);
  const buffers = variables.flatMap(({ name, set, binding, block }) =>
    block ? [{ name, place: `${set}.${binding}`, block }] : [],
  );
  const pushed = (push?.blocks ?? []).map(({ name, block }) => ({ name, place: 'push', block }));
  return [...buffers, ...pushed];
}

function makeBlock(layout: LayoutDescription, wanted: string): Block {
  const candidates = candidatesOf(layout);
  const match =
    candidates.find(({ name }) => name === wanted) ??
    candidates.find(({ block }) => block.name === wanted) ??
    candidates.find(({ place }) => place === wanted);
  if (match && wanted !== '') return new Block(wanted, match.block);
  const known = [...new Set(candidates.map(({ name, place }) => name || place))];
  const hint = known.length > 0 ? `The blocks are ${known.join(', ')}.` : undefined;
  throw invalidArgument(`block: the shaders have no block ${describeValue(wanted)}${nearestNote(wanted, known)}`, hint);
}

/** By its variable's name, its block's, or `'set.binding'`. A number is a binding of set 0. */
export function findBlock(layout: LayoutDescription, name: string | number): Block {
  const wanted = typeof name === 'number' ? `0.${name}` : name;
  if (typeof wanted !== 'string') throw invalidArgument(`block: expected a name, got ${describeValue(name)}`);
  if (!found.has(layout)) found.set(layout, new Map());
  const blocks = found.get(layout)!;
  if (!blocks.has(wanted)) blocks.set(wanted, makeBlock(layout, wanted));
  return blocks.get(wanted)!;
}
