import { inspect } from 'node:util';
import picocolors from 'picocolors';
import { printable } from '../errors/index.js';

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

function writer(label: string, severity: keyof typeof severityColors): (...parts: unknown[]) => void {
  return (...parts) => {
    const texts = parts.map((part) => (typeof part === 'string' ? part : inspect(part)));
    const line = `${label}: ${printable(texts.join(' '))}`;
    const paint = colorsFor(process.stderr)[severityColors[severity]];
    process.stderr.write(`${paint(line)}\n`);
  };
}

/** The log that the default messenger's output matches. It writes to standard error. */
export const log: Log = {
  error: writer('error', 'error'),
  warn: writer('warning', 'warning'),
  info: writer('info', 'info'),
  debug: writer('debug', 'verbose'),
};
