import type { InjectedEvent, WindowEvent, WindowGamepadEvent } from './events.js';
import { gamepadAxes, gamepadButtons } from './gamepads.js';
import { keyCodes } from './keys.js';
import {
  between,
  boolean,
  callable,
  check,
  checkShape,
  coordinate,
  finite,
  integer,
  length,
  object,
  oneOf,
  optional,
  type Rule,
  type Shape,
  text,
} from '../errors/rules.js';

export const keyCode = oneOf(keyCodes, "a key's KeyboardEvent.code name, such as KeyW");

const id = integer(0, Number.MAX_SAFE_INTEGER);
const pointerAction = oneOf(['down', 'up', 'move']);
const amount = optional(finite);
const modifiers = optional(object);
const motion = { x: amount, y: amount, dx: amount, dy: amount, modifiers };
const paths: Rule = {
  expected: 'an array of strings',
  accepts: (value) => Array.isArray(value) && [...value].every(text.accepts),
};

const gamepadShapes: Record<WindowGamepadEvent['action'], Shape> = {
  connect: { name: text },
  disconnect: {},
  down: { button: oneOf(gamepadButtons) },
  up: { button: oneOf(gamepadButtons) },
  axis: { axis: oneOf(gamepadAxes), value: between(-1, 1) },
};
const gamepadAction = oneOf(Object.keys(gamepadShapes));

/** Each takes every member of the finished event too, so that a recording can be played back. */
const shapes: Record<WindowEvent['type'], Shape> = {
  mouse: { action: pointerAction, button: optional(integer(0, 5)), ...motion },
  wheel: motion,
  hover: { hovered: boolean },
  key: { action: oneOf(['down', 'up']), code: keyCode, repeat: optional(boolean), modifiers },
  text: { text },
  move: { x: coordinate, y: coordinate },
  resize: { width: length, height: length, pixelWidth: optional(length), pixelHeight: optional(length) },
  focus: { focused: boolean },
  minimize: { minimized: boolean },
  touch: { action: pointerAction, id, x: finite, y: finite, pressure: optional(between(0, 1)) },
  drop: { paths },
  gamepad: { action: gamepadAction, id },
  close: { defaultPrevented: optional(boolean), preventDefault: optional(callable) },
};

export const eventType = oneOf(Object.keys(shapes));

/** Checks a user's event, and copies it so that they may reuse the object. */
export function checkedCopy(event: InjectedEvent): InjectedEvent {
  const place = 'inject(): event';
  check(place, event, object);
  check(`${place}.type`, event.type, eventType);
  if (event.type === 'gamepad') check(`${place}.action`, event.action, gamepadAction);
  const more = event.type === 'gamepad' ? gamepadShapes[event.action] : {};
  checkShape(place, event, { type: eventType, ...shapes[event.type], ...more });
  if ('modifiers' in event && event.modifiers) {
    checkShape(`${place}.modifiers`, event.modifiers, { shift: boolean, ctrl: boolean, alt: boolean, meta: boolean });
    return { ...event, modifiers: { ...event.modifiers } };
  }
  return event.type === 'drop' ? { ...event, paths: [...event.paths] } : { ...event };
}
