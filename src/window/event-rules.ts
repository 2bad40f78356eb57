import {
  between,
  boolean,
  callable,
  expectObject,
  expectShape,
  expectValue,
  finite,
  integer,
  object,
  oneOf,
  optional,
  type Rule,
  type Shape,
  text,
} from '../errors/arguments.js';
import type { InjectedEvent, WindowEvent, WindowGamepadEvent } from './events.js';
import { gamepadAxes, gamepadButtons } from './gamepads.js';
import { coordinate, length } from './geometry-rules.js';
import { keyCodes } from './keys.js';
import type { DisplayInfo } from './types.js';

export const keyCode = oneOf(keyCodes, "a key's KeyboardEvent.code name, such as KeyW");

const id = integer(0, Number.MAX_SAFE_INTEGER);
const pointerAction = oneOf(['down', 'up', 'move']);
const amount = optional(finite);
const modifiers = optional(object);
const modifiersShape: Shape = { shift: boolean, ctrl: boolean, alt: boolean, meta: boolean };
const motion = { x: amount, y: amount, dx: amount, dy: amount, modifiers };
const paths: Rule = {
  expected: 'an array of strings',
  accepts: (value) => Array.isArray(value) && [...value].every(text.accepts),
};

const scale = between(0.25, 16);
const displays: Rule = {
  expected: 'an array of at least one display',
  accepts: (value) => Array.isArray(value) && value.length > 0,
};
const areaShape: Shape = { x: coordinate, y: coordinate, width: length, height: length };
const displayShape: Shape = {
  ...areaShape,
  id,
  name: text,
  refreshRate: finite,
  workArea: object,
  scale,
  primary: boolean,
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
  mouse: { action: pointerAction, button: optional(integer(0, 5)), clicks: optional(id), ...motion },
  wheel: motion,
  hover: { hovered: boolean },
  key: { action: oneOf(['down', 'up']), code: keyCode, key: optional(text), repeat: optional(boolean), modifiers },
  text: { text },
  move: { x: coordinate, y: coordinate },
  resize: { width: length, height: length, pixelWidth: optional(length), pixelHeight: optional(length) },
  focus: { focused: boolean },
  minimize: { minimized: boolean },
  maximize: { maximized: boolean },
  visibility: { visible: boolean },
  scale: { scale },
  redraw: {},
  displays: { displays },
  composition: { text, cursor: optional(id) },
  touch: { action: pointerAction, id, x: finite, y: finite, pressure: optional(between(0, 1)) },
  drop: { paths },
  gamepad: { action: gamepadAction, id },
  close: { defaultPrevented: optional(boolean), preventDefault: optional(callable) },
};

export const eventTypes = Object.keys(shapes);
export const eventType = oneOf(eventTypes);

const place = 'inject(): event';

/** The members that an event may have follow from its type, and for a gamepad from its action. */
function shapeOf(event: InjectedEvent): Shape {
  expectObject(event, place);
  expectValue(event.type, eventType, `${place}.type`);
  const shape = { type: eventType, ...shapes[event.type] };
  if (event.type !== 'gamepad') return shape;
  expectValue(event.action, gamepadAction, `${place}.action`);
  return { ...shape, ...gamepadShapes[event.action] };
}

function checkedDisplay(display: DisplayInfo, index: number): DisplayInfo {
  expectShape(display, displayShape, `${place}.displays[${index}]`);
  expectShape(display.workArea, areaShape, `${place}.displays[${index}].workArea`);
  return structuredClone(display);
}

/** Checks a user's event, and copies it so that they may reuse the object. */
export function checkedCopy(event: InjectedEvent): InjectedEvent {
  expectShape(event, shapeOf(event), place);
  if ('modifiers' in event && event.modifiers) {
    expectShape(event.modifiers, modifiersShape, `${place}.modifiers`);
    return { ...event, modifiers: { ...event.modifiers } };
  }
  if (event.type === 'drop') return { ...event, paths: [...event.paths] };
  if (event.type === 'displays') return { ...event, displays: Array.from(event.displays, checkedDisplay) };
  return { ...event };
}
