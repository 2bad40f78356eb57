/** Changes a create-info in place, or returns another. */
export type Amendment<Info, More extends unknown[] = []> = (info: Info, ...more: More) => unknown;

/**
 * A returned object is the new create-info only if it has `marker`, since an arrow function that assigns a member
 * returns that member.
 */
export function amended<Info extends object, More extends unknown[]>(
  info: Info,
  marker: keyof Info,
  amendments: readonly Amendment<Info, More>[],
  ...more: More
): Info {
  let current = info;
  for (const amend of amendments) {
    const returned = amend(current, ...more);
    if (typeof returned === 'object' && returned !== null && marker in returned) current = returned as Info;
  }
  return current;
}
