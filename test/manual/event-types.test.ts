/** The page on input and the `input` example both promise every type of event. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { WSIWindow } from 'vkstrap';
import { eventTypes } from '../../src/window/event-rules.js';
import { driverEnv } from '../support/drivers.js';
import { builtFile } from '../support/examples/index.js';
import { noDisplay, runScript } from '../support/processes.js';

const allTypes = eventTypes.toSorted();

test('the page has a row for each type of event', () => {
  const page = readFileSync('docs/input.md', 'utf8');
  const rows = [...page.matchAll(/^\| `(\w+)`/gm)].map(([, type]) => type);
  const listed = rows.filter((cell) => cell !== 'type');
  expect(listed.sort()).toEqual(allTypes);
});

test('the input example prints each type of event', async () => {
  const [display] = WSIWindow.getDisplays({ backend: 'headless' }).unwrap();
  // The window adds `resize`. With no display, the example adds `text` and a `key` that leads to `close`.
  const events = [
    { type: 'mouse', action: 'move', x: 1, y: 2 },
    { type: 'wheel', dy: 1 },
    { type: 'hover', hovered: true },
    { type: 'composition', text: 'ka' },
    { type: 'touch', action: 'down', id: 1, x: 1, y: 2 },
    { type: 'gamepad', action: 'connect', id: 1, name: 'Pad' },
    { type: 'drop', paths: ['model.glb'] },
    { type: 'move', x: 5, y: 6 },
    { type: 'scale', scale: 2 },
    { type: 'displays', displays: [{ ...display, name: 'Another' }] },
    { type: 'focus', focused: false },
    { type: 'focus', focused: true },
    { type: 'maximize', maximized: true },
    { type: 'minimize', minimized: true },
    { type: 'minimize', minimized: false },
    { type: 'redraw' },
  ];
  const source = `import { WSIWindow } from 'vkstrap';
    const { create } = WSIWindow;
    WSIWindow.create = (options) => create(options).map((window) => {
      for (const event of ${JSON.stringify(events)}) window.inject(event);
      return window;
    });
    await import(${JSON.stringify(builtFile('input'))});`;
  const env = { ...noDisplay, ...driverEnv('lavapipe'), VKSTRAP_WINDOW: 'headless' };
  const { status, stdout, stderr } = await runScript(source, { env });

  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const printed = [...stdout.matchAll(/^key(?= )|(?<="type":")\w+/gm)].map(([type]) => type);
  expect([...new Set(printed)].sort()).toEqual(allTypes);
});
