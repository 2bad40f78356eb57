/** The report of the objects that an instance or device still had when it was destroyed. */
import type { DebugMessage } from '../message.js';
import { needsDestroying } from './effects.js';
import { findingMessage } from './findings.js';
import { describeTracked, placeOf, type Tracked } from './objects.js';

const MOST_LISTED = 20;

export function leakedBy(owner: Tracked): Tracked[] {
  const children = [...(owner.children ?? [])];
  return children.filter(({ origin, type }) => origin === 'created' && needsDestroying(type));
}

/** One line for all objects of a type that were created in the same place. */
function describeLeaks(leaked: Tracked[]): string[] {
  const groups = new Map<string, { first: Tracked; count: number }>();
  for (const object of leaked) {
    const key = `Vk${object.type}, created${placeOf(object.stack)}`;
    const group = groups.get(key) ?? { first: object, count: 0 };
    group.count++;
    groups.set(key, group);
  }
  const lines = [...groups].map(([key, { first, count }]) => {
    if (count > 1) return `${count} x ${key}`;
    return `${describeTracked(first)}, created${placeOf(first.stack)}`;
  });
  if (lines.length <= MOST_LISTED) return lines;
  return [...lines.slice(0, MOST_LISTED), `and ${lines.length - MOST_LISTED} more places`];
}

export function leakMessage(owner: Tracked, leaked: Tracked[]): DebugMessage {
  const headline = `The Vk${owner.type} is destroyed before ${leaked.length} of its objects:`;
  const text = [headline, ...describeLeaks(leaked)].join('\n');
  return findingMessage('warning', `vkDestroy${owner.type}`, { id: 'vkstrap-leak', text, objects: [owner] });
}
