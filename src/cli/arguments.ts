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

function parseFrames(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d{0,8}$/.test(text)) throw badValue('frames', 'a whole number from 1', text);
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

export function parseTriangle(args: string[]): TriangleOptions {
  const given = parse(args, {
    frames: { type: 'string' },
    size: { type: 'string' },
    backend: { type: 'string' },
    screenshot: { type: 'string' },
    validate: { type: 'boolean' },
  });
  const frames = parseFrames(given.frames?.trim());
  const { width, height } = parseSize(given.size?.trim() ?? '800x600');
  const backend = parseBackend(given.backend);
  if (given.screenshot?.trim() === '') throw badValue('screenshot', 'a path', given.screenshot);
  const screenshot = new Setting('--screenshot', given.screenshot).text();
  const { validate = false } = given;
  return { frames, width, height, backend, screenshot, validate };
}
