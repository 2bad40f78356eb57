import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { until } from '../../../support/desktop.js';
import { driverEnv } from '../../../support/drivers.js';
import { builtFile, expectRight } from '../../../support/examples/index.js';
import { cli, noDisplay, run, runScript, scratch } from '../../../support/processes.js';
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

/** The program's own machine has no driver. */
function throughSsh() {
  const settings = Object.entries(driverEnv('lavapipe')).map((entry) => entry.join('='));
  const command = [...sshd.ssh, ...['env', ...settings, process.execPath, cli, 'host'].map(quoted)];
  return { ...noDisplay, ...driverEnv({ manifest: '/nonexistent' }), VKSTRAP_HOST: JSON.stringify(command) };
}

test('the cube is drawn on the other side', async () => {
  const cwd = scratch();
  const env = throughSsh();
  const outcome = await run(process.execPath, [builtFile('cube')], { cwd, env });
  // A busy machine is slow to log in.
  const stderr = outcome.stderr.replaceAll(/^warning: .* has not answered yet.*\n/gm, '');
  expectRight('cube', { ...outcome, stderr }, cwd);
});

test('a crash of the driver is reported with its signal and command, and a new instance works', async () => {
  const program = `
    import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector } from 'vkstrap';
    for (const crashes of [true, false]) {
      const instance = new InstanceBuilder().setHeadless().build().unwrap();
      const device = new DeviceBuilder(new PhysicalDeviceSelector(instance).select().unwrap()).build().unwrap();
      const commandPool = device.vk.createCommandPool({});
      const [commands] = device.vk.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
      try {
        device.vk.beginCommandBuffer(commands, {});
        // With no render pass begun, lavapipe follows a null pointer.
        if (crashes) device.vk.cmdEndRenderPass(commands);
        device.vk.deviceWaitIdle();
        console.log('idle');
      } catch (error) {
        console.log(error.code, error.summary);
      }
      device.vk.destroyCommandPool(commandPool);
      instance.destroy();
    }`;
  expect(await runScript(program, { env: throughSsh() })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^host_lost .*ended by SIGSEGV; .* began was vkCmdEndRenderPass\nidle\n$/),
  });
});

test('a host whose driver is stuck does not outlive a program that is killed', async () => {
  const { stdout, signal } = await runScripted(`
    const { driver, supervisor } = ask(link, 'i');
    print([driver, supervisor]);
    ask(link, 's');
    process.kill(process.pid, 'SIGKILL');`);
  expect(signal).toBe('SIGKILL');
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
