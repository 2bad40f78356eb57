import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { HostProcess } from '../../../../src/stream/host/link/host-process.js';
import { Address, GREETING, MISSED_PULSES, pieceHeader } from '../../../../src/stream/host/link/wire.js';
import { until } from '../../../support/desktop.js';

const greetingAndReady = Buffer.concat([Buffer.from(GREETING), pieceHeader(Address.driverReady, 1), Buffer.alloc(1)]);

// The test gives the pulses, in place of a minute of waiting.
test.each([
  ['never answers', false, "the host's command (cat) did not answer in 60 s"],
  ['falls silent', true, 'the link to the host broke: nothing has come from it for 60 s'],
])('a command that %s is given up and killed', async (_, answers, summary) => {
  const listener = { ready: vi.fn(), part: () => true, lost: vi.fn() };
  const host = new HostProcess(['cat'], process.env, listener);
  if (answers) {
    host.child.stdin.write(greetingAndReady);
    await until('the greeting', () => listener.ready.mock.calls.length > 0);
  }
  for (let pulse = 0; pulse < MISSED_PULSES; pulse++) host.expectPulse();
  expect(listener.lost).not.toHaveBeenCalled();
  host.expectPulse();
  expect(listener.lost).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ summary }));
  await once(host.child, 'exit');
});
