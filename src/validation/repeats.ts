import { LOADER_MESSAGE_ID, type DebugMessage } from './message.js';

export const repeatScopes = [
  'always',
  'never',
  'first',
  'first-per-object-type',
  'first-per-object',
  'first-per-command',
] as const;

/**
 * Which messages of one id get through. The rest are counted.
 * @useDeclaredType
 */
export type RepeatScope = (typeof repeatScopes)[number];

function keyWithin(scope: RepeatScope, { objects, command }: DebugMessage): string {
  if (scope === 'first-per-command') return command ?? '';
  if (scope === 'first-per-object-type') return objects.map(({ type }) => type).join();
  if (scope === 'first-per-object') return objects.map(({ type, handle }) => `${type} ${handle}`).join();
  return '';
}

/** Decides which repeats get through, and counts the others. */
export class Repeats {
  readonly heldBack = new Map<string, number>();
  readonly #seen = new Set<string>();

  admit(message: DebugMessage, scope: RepeatScope): boolean {
    if (scope === 'always') return true;
    // Where the id says nothing, the text tells messages apart.
    const hasOwnId = message.id !== '' && message.id !== LOADER_MESSAGE_ID;
    const kind = hasOwnId ? message.id : message.text;
    const key = `${kind}\n${keyWithin(scope, message)}`;
    if (scope !== 'never' && !this.#seen.has(key)) {
      this.#seen.add(key);
      return true;
    }
    this.heldBack.set(message.id, (this.heldBack.get(message.id) ?? 0) + 1);
    return false;
  }

  /** The account of what was held back; empty if nothing was. */
  summary(): string {
    const rows = [...this.heldBack].sort(([, a], [, b]) => b - a);
    const total = rows.reduce((sum, [, count]) => sum + count, 0);
    if (total === 0) return '';
    const lines = rows.map(([id, count]) => `  ${String(count).padStart(6)}  ${id || '(no id)'}`);
    const headline = total === 1 ? '1 message was held back:' : `${total} messages were held back:`;
    return [headline, ...lines].join('\n');
  }
}
