import { expect, test } from 'vitest';
import { ModifierKeys } from '../../src/window/backends/system/modifier-keys.js';
import { none } from './contract/events.js';

const LEFT = 29;
const RIGHT = 97;
const ctrl = { ...none, ctrl: true };

test('a modifier holds until the last of its keys comes up', () => {
  const keys = new ModifierKeys();
  expect(keys.move(LEFT, 'Control', true, none)).toEqual(ctrl);
  expect(keys.move(RIGHT, 'Control', true, ctrl)).toEqual(ctrl);
  expect(keys.move(LEFT, 'Control', false, ctrl)).toEqual(ctrl);
  expect(keys.move(30, 'a', false, ctrl)).toEqual(ctrl);
  expect(keys.move(RIGHT, 'Control', false, ctrl)).toEqual(none);
});

test('a modifier that was on already outlasts a tap of its other key', () => {
  const keys = new ModifierKeys();
  keys.move(RIGHT, 'Control', true, ctrl);
  expect(keys.move(RIGHT, 'Control', false, ctrl)).toEqual(ctrl);
});

test('a key that came up in another window holds nothing', () => {
  const keys = new ModifierKeys();
  keys.move(LEFT, 'Control', true, none);
  keys.clear();
  keys.move(RIGHT, 'Control', true, none);
  expect(keys.move(RIGHT, 'Control', false, ctrl)).toEqual(none);
});
