import { inspect } from 'node:util';
import picocolors from 'picocolors';
import { expectOneOf } from '../errors/arguments.js';
import { printable, variable } from '../errors/index.js';

export type Colors = Record<'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'gray', (text: string) => string>;

/** Where text goes, such as `process.stderr`. */
export interface TextSink {
  /** Takes whole lines. */
  write(text: string): unknown;
  /** Whether it is a terminal, and so gets colour. */
  readonly isTTY?: boolean | undefined;
}

/** FORCE_COLOR decides if it is set, then NO_COLOR, then whether the sink is a terminal. */
export function colorsFor(sink: TextSink, env = process.env): Colors {
  if (env.FORCE_COLOR) {
    const forcedOff = ['0', 'false'].includes(env.FORCE_COLOR);
    return picocolors.createColors(!forcedOff);
  }
  const isColorTerminal = sink.isTTY === true && env.TERM !== 'dumb';
  return picocolors.createColors(isColorTerminal && !env.NO_COLOR);
}

export const severityColors = { error: 'red', warning: 'yellow', info: 'green', verbose: 'gray' } as const;

/** A coloured log. Its arguments are joined by spaces, and none is a format string. */
export interface Log {
  /** In red. */
  error(...parts: unknown[]): void;
  /** In yellow. */
  warn(...parts: unknown[]): void;
  /** In green. */
  info(...parts: unknown[]): void;
  /** In grey. */
  debug(...parts: unknown[]): void;
}

const levels = ['silent', 'error', 'warn', 'info', 'debug'] as const;

/**
 * The least serious kind of line that {@link log} writes. `'silent'` writes none.
 * @useDeclaredType
 */
export type LogLevel = (typeof levels)[number];

let programLevel: LogLevel = 'debug';
let hasReportedVariable = false;

function write(label: string, severity: keyof typeof severityColors, parts: unknown[]): void {
  const texts = parts.map((part) => (typeof part === 'string' ? part : inspect(part)));
  const line = `${label}: ${printable(texts.join(' '))}`;
  const paint = colorsFor(process.stderr)[severityColors[severity]];
  process.stderr.write(`${paint(line)}\n`);
}

/** A bad variable is reported, not thrown: the line that is being logged may be about a worse fault. */
function currentLevel(): LogLevel {
  try {
    return variable('VKSTRAP_LOG').choice(levels, 'silent') ?? programLevel;
  } catch (error) {
    if (!hasReportedVariable) write('warning', 'warning', [(error as Error).message]);
    hasReportedVariable = true;
    return programLevel;
  }
}

function writer(level: LogLevel, label: string, severity: keyof typeof severityColors): (...parts: unknown[]) => void {
  return (...parts) => {
    if (levels.indexOf(level) <= levels.indexOf(currentLevel())) write(label, severity, parts);
  };
}

/** The log of vkstrap's own warnings, which the default messenger's output matches. It writes to standard error. */
export const log: Log & {
  /** The default is `'debug'`, which writes everything. The variable `VKSTRAP_LOG` overrules what a program sets. */
  level: LogLevel;
} = {
  error: writer('error', 'error', 'error'),
  warn: writer('warn', 'warning', 'warning'),
  info: writer('info', 'info', 'info'),
  debug: writer('debug', 'debug', 'verbose'),
  get level() {
    return currentLevel();
  },
  set level(level) {
    programLevel = expectOneOf(level, levels, 'log.level');
  },
};
