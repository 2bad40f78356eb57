import { boolean, expectShape, oneOf, optional, type Rule, text } from '../errors/arguments.js';
import { invalidArgument } from '../errors/index.js';
import type { WindowSettings } from './backends/backend.js';
import { coordinate, length } from './geometry-rules.js';
import { backendNames, type WindowOptions } from './types.js';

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
  backend: optional(oneOf(backendNames)),
};

/** Checks a user's options and fills in the defaults. */
export function settingsFrom(options: WindowOptions): WindowSettings {
  const place = 'WSIWindow.create(): options';
  expectShape(options, optionRules, place);
  const { title = 'vkstrap', width = 800, height = 600, minWidth = 1, minHeight = 1, x, y } = options;
  const position = x !== undefined && y !== undefined ? { x, y } : undefined;
  const hasCoordinate = x !== undefined || y !== undefined;
  if (hasCoordinate && !position) throw invalidArgument(`${place}: expected both x and y, or neither`);
  return {
    title,
    size: { width: Math.max(width, minWidth), height: Math.max(height, minHeight) },
    minimumSize: { width: minWidth, height: minHeight },
    position,
    resizable: options.resizable ?? true,
    fullscreen: options.fullscreen ?? false,
  };
}
