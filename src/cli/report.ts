/** The lines that `doctor` prints. */
import { err, ok, printable, type Result } from '../errors/index.js';
import { VulkanError } from '../index.js';
import { colorsFor } from '../validation/log.js';

type Level = 'ok' | 'warn' | 'fail';

const LEVEL_WIDTH = 4;
const SUBJECT_WIDTH = 10;

export function say(level: Level, subject: string, headline: string, details: readonly string[] = []): void {
  const colors = colorsFor(process.stdout);
  const paint = { ok: colors.green, warn: colors.yellow, fail: colors.red }[level];
  console.log(`${paint(level.padEnd(LEVEL_WIDTH))}  ${subject.padEnd(SUBJECT_WIDTH)}  ${printable(headline)}`);
  const indent = `${' '.repeat(LEVEL_WIDTH)}  ${' '.repeat(SUBJECT_WIDTH)}  `;
  for (const line of details) {
    if (line) console.log(indent + printable(line));
  }
}

function describeFailure(subject: string, error: VulkanError): { headline: string; details: string[] } {
  const { location, summary, reasons } = error;
  // A window library's own reason says more than the summary over it.
  const prefix = `${subject}: `;
  if (reasons.length === 1 && reasons[0]!.startsWith(prefix)) {
    return { headline: reasons[0]!.slice(prefix.length), details: [] };
  }
  return { headline: location ? `${location} ${summary}` : summary, details: [...reasons] };
}

/** Says how one trial went. `level` is how much a failure matters. */
export function report(subject: string, result: Result<string>, level: Level, hint?: string): void {
  if (result.ok) {
    say('ok', subject, result.value);
    return;
  }
  const { headline, details } = describeFailure(subject, result.error);
  const mend = hint ?? result.error.hint;
  if (mend) details.push(`To mend: ${mend}`);
  say(level, subject, headline, details);
}

export function trial<T>(steps: () => T): Result<T> {
  try {
    return ok(steps());
  } catch (error) {
    if (error instanceof VulkanError) return err(error);
    throw error;
  }
}
