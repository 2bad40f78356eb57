import { expect, test } from 'vitest';
import { parseTriangle } from '../../src/cli/arguments.js';
import { Setting } from '../../src/errors/index.js';
import { driverEnv } from '../support/drivers.js';
import { runScript } from '../support/processes.js';

const setting = (value) => new Setting('VKSTRAP_X', value);

test.each(['0', '0 ', 'false', ' FALSE', 'Off', 'no'])('%j is off, whatever is wanted', (value) => {
  expect(setting(value).boolean()).toBe(false);
  expect(setting(value).text()).toBeUndefined();
  expect(setting(value).choices(['dump'])).toEqual([]);
});

test('a path keeps its case, and 0 may be an index', () => {
  expect(setting(' /My Files/a.so ').text()).toBe('/My Files/a.so');
  expect(setting('0 ').indexOrText()).toBe('0');
  expect(setting('off').indexOrText()).toBeUndefined();
});

test('nonsense is refused by name', () => {
  expect(() => setting('maybe').boolean()).toThrow('VKSTRAP_X names "maybe"');
  expect(() => setting('dump,dunp').choices(['dump'])).toThrow('VKSTRAP_X names "dunp"');
  expect(() => parseTriangle(['--validate=maybe'])).toThrow('--validate names "maybe"');
});

test('flags take any case and stray spaces', () => {
  const args = [
    '--Backend',
    ' HEADLESS',
    '--frames=3 ',
    '--size',
    ' 4 X 5',
    '--screenshot',
    'A.png ',
    '--validate=Off',
  ];
  const options = { backend: 'headless', frames: 3, width: 4, height: 5, screenshot: 'A.png', validate: false };
  expect(parseTriangle(args)).toEqual(options);
  expect(parseTriangle(['--VALIDATE=on']).validate).toBe(true);
});

test('a program reads its variables in this way', async () => {
  const source = `import { InstanceBuilder, WSIWindow } from 'vkstrap';
    console.log(WSIWindow.create().unwrap().backend);
    new InstanceBuilder().setHeadless().build().unwrap().destroy();`;
  const env = {
    ...driverEnv('null'),
    VKSTRAP_WINDOW: 'Headless ',
    VKSTRAP_LAYERS: ' DUMP, Checks',
    VKSTRAP_DUMP_ADDRESSES: 'False ',
    VKSTRAP_DUMP_FILE: 'off',
    VKSTRAP_VULKAN_LIBRARY: ' ',
  };
  expect(await runScript(source, { env })).toMatchObject({
    status: 0,
    stdout: 'headless\n',
    stderr: expect.stringContaining('Instance#1'),
  });
});
