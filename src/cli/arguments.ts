import { parseArgs } from 'node:util';
import { messageOf } from '../errors/index.js';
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

export function parse<Options extends Record<string, { type: 'string' | 'boolean' }>>(
  args: string[],
  options: Options,
): { [Name in keyof Options]?: Options[Name]['type'] extends 'string' ? string : boolean } {
  try {
    return parseArgs({ args, options }).values as never;
  } catch (error) {
    throw new UsageError(messageOf(error).split(/\.\s/)[0]);
  }
}

export function parseTriangle(args: string[]): TriangleOptions {
  const text = { type: 'string' } as const;
  const given = parse(args, {
    frames: text,
    size: text,
    backend: text,
    screenshot: text,
    validate: { type: 'boolean' },
  });
  const { frames, size = '800x600', backend, screenshot, validate = false } = given;
  const refuse = (option: string, wanted: string, value: string): never => {
    throw new UsageError(`--${option} takes ${wanted}, not ${JSON.stringify(value)}`);
  };
  if (frames !== undefined && !/^[1-9]\d{0,8}$/.test(frames)) refuse('frames', 'a whole number from 1', frames);
  const [width = 0, height = 0] = /^(\d+)x(\d+)$/i.exec(size)?.slice(1).map(Number) ?? [];
  if (Math.min(width, height) < 1 || Math.max(width, height) > 16384) {
    refuse('size', 'WIDTHxHEIGHT, each from 1 to 16384', size);
  }
  const known = backendNames.find((name) => name === backend);
  if (backend !== undefined && !known) refuse('backend', `one of ${backendNames.join(', ')}`, backend);
  if (screenshot === '') refuse('screenshot', 'a path', screenshot);
  return {
    frames: frames === undefined ? undefined : Number(frames),
    width,
    height,
    backend: known,
    screenshot,
    validate,
  };
}
