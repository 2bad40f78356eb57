import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { until } from '../../../support/desktop.js';
import { run } from '../../../support/processes.js';
import { startSshd } from '../../../support/sshd.js';
import { buildScriptedHost, isRunning } from './scripted-host.js';

let sshd;
let scripted;
beforeAll(async () => {
  sshd = await startSshd();
  scripted = await buildScriptedHost();
});
afterAll(() => sshd?.stop());

/** ssh gives its arguments to a shell on the other side. */
const quoted = (word) => `'${word.replaceAll("'", String.raw`'\''`)}'`;

/** Runs a program whose `link` leads through ssh to the scripted driver. */
function runScripted(source, ssh = sshd.ssh) {
  const command = [...ssh, ...[process.execPath, join(scripted.folder, 'dist/supervisor.js')].map(quoted)];
  return run(process.execPath, [scripted.save(`const link = openLink(${JSON.stringify(command)}, names); ${source}`)]);
}

test('a host whose driver is stuck does not outlive a program that is killed', async () => {
  const { stdout, stderr } = await runScripted(`
    const { driver, supervisor } = ask(link, 'i');
    print([driver, supervisor]);
    ask(link, 's');
    process.kill(process.pid, 'SIGKILL');`);
  expect(stderr).toBe('');
  await until('the host to end', () => !JSON.parse(stdout).some(isRunning));
});

test('a connection that breaks is reported with what ssh said', async () => {
  const { stdout } = await runScripted(`
    const { readFileSync } = await import('node:fs');
    const parentOf = (pid) => Number(/PPid:\\s*(\\d+)/.exec(readFileSync('/proc/' + pid + '/status', 'utf8'))[1]);
    let session = ask(link, 'i').supervisor;
    while (readFileSync('/proc/' + session + '/comm', 'utf8') !== 'sshd\\n') session = parentOf(session);
    process.kill(session, 'SIGKILL');
    console.log(failure(() => link.receive()));`);
  expect(stdout).toMatch(
    /^the link to the host broke: .*ssh.* exited with code 255.*\n {2}- it printed: .*(closed|Broken|reset)/,
  );
});

test('a login that fails is reported with what ssh said', async () => {
  const { stderr } = await runScripted('', sshd.ssh.toSpliced(1, 0, '-l', 'stranger'));
  expect(stderr).toMatch(/exited with code 255 before it was ready \[host_lost\]\n.*Permission denied \(publickey\)/);
});
