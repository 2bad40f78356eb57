/** Stacks that reach the app's code. The runtime's ten frames end inside the library, and an async call leaves its caller behind. */

/** Enough to get past a builder and a stack of layers. */
const MOST_FRAMES = 50;
const FRAME = /^\s+at /;

function withDeepStacks<T>(record: () => T): T {
  const limit = Error.stackTraceLimit;
  // Not an assignment, which throws where the built-ins are frozen.
  Reflect.set(Error, 'stackTraceLimit', Math.max(limit, MOST_FRAMES));
  const recorded = record();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return recorded;
}

/** Records the stack. Turning it into text is the costly part, and waits until `stack` is read. */
export function captureStack(): Error {
  return withDeepStacks(() => new Error());
}

/** Records the stack of a new error again, from the caller of `maker` on. */
export function deepenStack(error: Error, maker: NonNullable<Parameters<typeof Error.captureStackTrace>[1]>): void {
  withDeepStacks(() => Error.captureStackTrace(error, maker));
}

/** Adds the frames of `origin`, which was captured when an async call began, to the stack of an error that ended it. */
export function appendStack(error: Error, origin: Error): void {
  const lines = (error.stack ?? '').split('\n');
  const known = new Set(lines);
  const frames = (origin.stack ?? '').split('\n').filter((line) => FRAME.test(line) && !known.has(line));
  error.stack = [...lines, ...frames].join('\n');
}
