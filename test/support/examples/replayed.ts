/** Tracing the built examples, and replaying them. */
import { join } from 'node:path';
import { expect } from 'vitest';
import { replay } from 'vkstrap';
import { driverEnv, useDriver } from '../drivers.js';
import { readPng } from '../pictures.js';
import { noDisplay, run, scratch } from '../processes.js';
import { examples, expectRight, headlessArguments } from './index.js';

/** The environment in which a program writes `file`. */
export function tracing(file, driver) {
  return { ...driverEnv(driver), VKSTRAP_LAYERS: 'trace', VKSTRAP_TRACE_FILE: file };
}

/** The example must be right while it is traced. Gives the trace, and the picture if it leaves one. */
export async function traceExample(name, driver) {
  const cwd = scratch();
  const file = join(cwd, 'example.vktrace');
  const env = { ...noDisplay, ...tracing(file, driver) };
  expectRight(name, await run(process.execPath, headlessArguments(name), { cwd, env }), cwd);
  return { file, picture: examples[name].file && readPng(join(cwd, examples[name].file)) };
}

/** Replays under the Khronos layer. With `pictured`, it gives the screenshot too. */
export async function replayOn(driver, file, { pictured = false, ...options } = {}) {
  useDriver(driver);
  const screenshot = pictured ? join(scratch(), 'replay.png') : undefined;
  const report = (await replay(file, { validate: true, screenshot, ...options })).unwrap();
  return { report, picture: screenshot && readPng(screenshot) };
}

export function expectSamePixels(actual, expected) {
  expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
  expect(actual.data.filter((value, index) => value !== expected.data[index]).length).toBe(0);
}
