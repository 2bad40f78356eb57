import { parse } from 'node:path';
import { boolean, expectShape, oneOf, optional, type Rule, text } from '../errors/arguments.js';
import { invalidArgument } from '../errors/index.js';
import type { WindowSettings } from './backends/backend.js';
import { displayId } from './displays.js';
import { coordinate, expectOrdered, length, limitOf, longest, sizeWithin } from './geometry-rules.js';
import { backendNames, type WindowOptions } from './types.js';

const appId: Rule = {
  expected: "a name of 1 to 128 characters without NUL, such as 'org.example.Viewer'",
  accepts: (value) => typeof value === 'string' && /^[^\0]{1,128}$/.test(value),
};

export const optionRules: Record<keyof WindowOptions, Rule> = {
  title: optional(text),
  width: optional(length),
  height: optional(length),
  x: optional(coordinate),
  y: optional(coordinate),
  minWidth: optional(length),
  minHeight: optional(length),
  resizable: optional(boolean),
  fullscreen: optional(boolean),
  maxWidth: optional(length),
  maxHeight: optional(length),
  display: { expected: 'a display, or its id', accepts: (value) => value !== null },
  maximized: optional(boolean),
  borderless: optional(boolean),
  hidden: optional(boolean),
  alwaysOnTop: optional(boolean),
  appId: optional(appId),
  backend: optional(oneOf(backendNames)),
};

/** Left to itself, a window library would name every program after the runtime. */
function defaultAppId(): string {
  const { name } = parse(process.argv[1] ?? '');
  return appId.accepts(name) ? name : 'vkstrap';
}

/** Checks a user's options and fills in the defaults. */
export function settingsFrom(options: WindowOptions): WindowSettings {
  const place = 'WSIWindow.create(): options';
  expectShape(options, optionRules, place);
  const { title = 'vkstrap', width = 800, height = 600, minWidth = 1, minHeight = 1, x, y } = options;
  const position = x !== undefined && y !== undefined ? { x, y } : undefined;
  const hasCoordinate = x !== undefined || y !== undefined;
  if (hasCoordinate && !position) throw invalidArgument(`${place}: expected both x and y, or neither`);
  const { maxWidth = longest, maxHeight = longest, display } = options;
  const minimumSize = { width: minWidth, height: minHeight };
  const maximumSize = { width: maxWidth, height: maxHeight };
  expectOrdered(minimumSize, maximumSize, place);
  return {
    title,
    size: sizeWithin({ width, height }, minimumSize, maximumSize),
    minimumSize,
    maximumSize: limitOf(maximumSize),
    position,
    resizable: options.resizable ?? true,
    fullscreen: options.fullscreen ?? false,
    display: display === undefined ? undefined : displayId(display, `${place}.display`),
    maximized: options.maximized ?? false,
    borderless: options.borderless ?? false,
    hidden: options.hidden ?? false,
    alwaysOnTop: options.alwaysOnTop ?? false,
    appId: options.appId ?? defaultAppId(),
  };
}
