import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WSIWindow } from 'vkstrap';
import { Level } from '../../src/vk/dispatch/stack.js';
import { runProgram } from '../support/manual.js';
import { listingUnder, samplePattern } from '../support/samples.js';
import { scratch } from '../support/scratch.js';
import { validated } from '../support/vulkan.js';

test("the manual's sample of the dump is what its command writes", async () => {
  const page = 'docs/debugging.md';
  const settings = listingUnder(page, 'The dump', 'sh').matchAll(/(VKSTRAP_\w+)='?([^' ]+)/g);
  const variables = Object.fromEntries([...settings].map(([, name, value]) => [name, value]));
  // Standard error also has the validation message.
  const file = join(scratch(), 'dump.txt');
  await runProgram(page, 'Turning validation on', { env: { ...variables, VKSTRAP_DUMP_FILE: file } });
  expect(readFileSync(file, 'utf8')).toMatch(samplePattern(page, 'The dump'));
});

test('the layers stand in the order that the manual gives', () => {
  const folder = scratch();
  vi.stubEnv('VKSTRAP_LAYERS', 'trace,checks,dump');
  vi.stubEnv('VKSTRAP_DUMP_FILE', join(folder, 'dump.txt'));
  vi.stubEnv('VKSTRAP_TRACE_FILE', join(folder, 'order.vktrace'));
  onTestFinished(() => vi.unstubAllEnvs());
  const window = WSIWindow.create({ backend: 'headless' }).unwrap();
  onTestFinished(() => window.destroy());
  const instance = validated('lavapipe', (builder) => builder.forWindow(window).addLayer({ name: 'your layers' }));

  const lowestFirst = Level.of(instance.vk, 'instance').layered();
  const names = lowestFirst.map(({ layer }) => layer.name).reverse();
  const listed = readFileSync('docs/layers.md', 'utf8').match(/^\d\. .*/gm);
  expect(listed).toEqual([...names, 'loader'].map((name) => expect.stringContaining(name)));
});
