import { expect, test } from 'vitest';
import { Session } from '../../../../src/stream/host/client/session.js';
import { openLink } from '../../../../src/stream/host/link/program-end.js';
import { until } from '../../../support/desktop.js';
import { driverProcesses } from './support.js';

test('bytes that make no sense end the host, and the async calls that wait for it', async () => {
  const link = openLink(undefined, () => undefined);
  const session = new Session(link, () => {});
  const waiting = session.waitAsync({ number: 1, call: { command: 'vkQueueWaitIdle', args: [], errors: [] } });
  link.poll = () => Uint8Array.of(1, 2, 3);
  session.collect();
  await waiting;
  expect(session.lost('vkQueueWaitIdle').summary).toContain('makes no sense');
  await until('the host to end', () => driverProcesses().length === 0);
});
