import { expect, test } from 'vitest';
import { WSIWindow } from 'vkstrap';

const open = () => WSIWindow.create({ backend: 'headless' }).unwrap();

test('getCursorMode gives the last mode that was accepted', () => {
  using window = open();
  expect(window.getCursorMode()).toBe('normal');
  for (const mode of ['hidden', 'normal', 'captured']) {
    window.setCursorMode(mode);
    expect(window.getCursorMode()).toBe(mode);
  }
  expect(() => window.setCursorMode('locked')).toThrow('setCursorMode');
  expect(window.getCursorMode()).toBe('captured');
});

test('isTextInputActive tells whether text arrives', () => {
  using window = open();
  const typed = [];
  window.on('text', ({ text }) => typed.push(text));
  function type(text) {
    window.inject({ type: 'text', text });
    window.processEvents();
  }

  expect(window.isTextInputActive).toBe(true);
  type('a');
  window.stopTextInput();
  expect(window.isTextInputActive).toBe(false);
  type('b');
  window.startTextInput();
  expect(window.isTextInputActive).toBe(true);
  type('c');
  expect(typed).toEqual(['a', 'c']);
});
