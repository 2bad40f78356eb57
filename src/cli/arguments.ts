import { parseArgs } from 'node:util';
import { messageOf, Setting } from '../errors/index.js';
import { backendNames, type WindowBackend } from '../window/types.js';

export class UsageError extends Error {}

export interface TriangleOptions {
  frames: number | undefined;
  width: number;
  height: number;
  backend: WindowBackend | undefined;
  screenshot: string | undefined;
  validate: boolean;
}

export interface ReplayArguments {
  file: string;
  frames: number | undefined;
  screenshot: string | undefined;
  /** In milliseconds. */
  timeout: number | undefined;
  validate: boolean;
  dump: boolean;
}

type Flags = Record<string, { type: 'string' | 'boolean'; multiple?: true }>;

/** Node's parser wants a flag's name in its exact case, and takes no value for a switch, as in `--validate=off`. */
function tidy(word: string, flags: Flags): string[] {
  const [, typedName, value] = /^\s*--([\w-]+)\s*(?:=(.*))?$/s.exec(word) ?? [];
  if (typedName === undefined) return [word];
  const name = typedName.toLowerCase();
  const flag = `--${name}`;
  if (value === undefined) return [flag];
  if (flags[name]?.type !== 'boolean') return [`${flag}=${value}`];
  return new Setting(flag, value).boolean() ? [flag] : [];
}

type ValueOf<Flag> = Flag extends { multiple: true } ? string[] : Flag extends { type: 'string' } ? string : boolean;
type Values<Options> = { [Name in keyof Options]?: ValueOf<Options[Name]> };

function parseWords(
  args: string[],
  options: Flags,
  allowPositionals: boolean,
): { values: object; positionals: string[] } {
  try {
    return parseArgs({ args: args.flatMap((word) => tidy(word, options)), options, allowPositionals });
  } catch (error) {
    // The rest of Node's message is advice about positional arguments, which is seldom the mistake.
    const [firstSentence] = messageOf(error).split(/\.\s/);
    throw new UsageError(firstSentence);
  }
}

export function parse<Options extends Flags>(args: string[], options: Options): Values<Options> {
  return parseWords(args, options, false).values;
}

export function parseWithFiles<Options extends Flags>(
  args: string[],
  options: Options,
): { values: Values<Options>; files: string[] } {
  const { values, positionals } = parseWords(args, options, true);
  return { values, files: positionals };
}

const MAX_SIDE = 16384;

function badValue(option: string, wanted: string, value: string): UsageError {
  return new UsageError(`--${option} takes ${wanted}, not ${JSON.stringify(value)}`);
}

function parseCount(option: string, given: string | undefined): number | undefined {
  const text = given?.trim();
  if (text === undefined) return undefined;
  if (!/^[1-9]\d{0,8}$/.test(text)) throw badValue(option, 'a whole number from 1', text);
  return Number(text);
}

function isValidSide(pixels: number): boolean {
  return pixels >= 1 && pixels <= MAX_SIDE;
}

function parseSize(text: string): { width: number; height: number } {
  const match = /^(\d+)\s*x\s*(\d+)$/i.exec(text);
  if (match) {
    const width = Number(match[1]);
    const height = Number(match[2]);
    if (isValidSide(width) && isValidSide(height)) return { width, height };
  }
  throw badValue('size', `WIDTHxHEIGHT, each from 1 to ${MAX_SIDE}`, text);
}

function parseBackend(given: string | undefined): WindowBackend | undefined {
  const text = new Setting('--backend', given).text();
  if (text === undefined) return undefined;
  const backend = backendNames.find((name) => name === text.toLowerCase());
  if (!backend) throw badValue('backend', `one of ${backendNames.join(', ')}`, text);
  return backend;
}

function parseScreenshot(given: string | undefined): string | undefined {
  if (given?.trim() === '') throw badValue('screenshot', 'a path', given);
  return new Setting('--screenshot', given).text();
}

export function parseTriangle(args: string[]): TriangleOptions {
  const given = parse(args, {
    frames: { type: 'string' },
    size: { type: 'string' },
    backend: { type: 'string' },
    screenshot: { type: 'string' },
    validate: { type: 'boolean' },
  });
  const frames = parseCount('frames', given.frames);
  const { width, height } = parseSize(given.size?.trim() ?? '800x600');
  const backend = parseBackend(given.backend);
  const screenshot = parseScreenshot(given.screenshot);
  const { validate = false } = given;
  return { frames, width, height, backend, screenshot, validate };
}

export function parseReplay(args: string[]): ReplayArguments {
  const { values: given, files } = parseWithFiles(args, {
    frames: { type: 'string' },
    screenshot: { type: 'string' },
    timeout: { type: 'string' },
    validate: { type: 'boolean' },
    dump: { type: 'boolean' },
  });
  const [file] = files;
  if (!file || files.length > 1) throw new UsageError('replay takes one trace file');
  const frames = parseCount('frames', given.frames);
  const screenshot = parseScreenshot(given.screenshot);
  const seconds = parseCount('timeout', given.timeout);
  const { validate = false, dump = false } = given;
  return { file, frames, screenshot, timeout: seconds && seconds * 1000, validate, dump };
}
