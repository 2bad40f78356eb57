import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { driverEnv } from '../support/drivers.js';
import { run, scratch } from '../support/processes.js';

const RELEASED_LOG = 'test/released/messages.jsonl';

function records(text) {
  const lines = text.trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line));
}

/** A released record, with room for what differs from run to run. */
function atAnyTimeAndPlace(record) {
  const time = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);
  const file = expect.stringMatching(/^\/.*\/write-log\.mjs$/);
  return { ...record, time, callSite: { ...record.callSite, file } };
}

test('a released log stays whole, and the same program appends records with all that version 1 had', async () => {
  const file = join(scratch(), 'messages.jsonl');
  copyFileSync(RELEASED_LOG, file);
  const outcome = await run(process.execPath, ['test/released/write-log.mjs', file], { env: driverEnv('lavapipe') });
  expect(outcome).toMatchObject({ status: 0, stderr: '' });

  const released = readFileSync(RELEASED_LOG, 'utf8');
  const text = readFileSync(file, 'utf8');
  expect(text.slice(0, released.length)).toBe(released);
  expect(records(text.slice(released.length))).toMatchObject(records(released).map(atAnyTimeAndPlace));
});
