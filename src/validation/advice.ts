/** What to do about a message that a call of the library's own causes, where the app has no such call to look at. */
let current: string | undefined;

/** Gives `hint` to the messages of the calls that `calls` makes. */
export function advising(hint: string, calls: () => void): void {
  const outer = current;
  current = hint;
  try {
    calls();
  } finally {
    current = outer;
  }
}

export function currentAdvice(): string | undefined {
  return current;
}
