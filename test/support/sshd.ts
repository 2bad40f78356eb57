import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { unpackDebianPackages } from '../../tools/debian-packages.js';
import { until } from './desktop.js';
import { scratch, start } from './processes.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/**
 * An sshd on loopback. Its keys, its one account and that account's home are in a scratch folder, so it reads nothing of the
 * user's. `ssh` is the command that logs in, up to the remote command.
 */
export async function startSshd() {
  const sshd = join(unpackDebianPackages({ suite: 'bookworm', packages: ['openssh-server'] }), 'usr/sbin/sshd');
  const folder = scratch();
  const port = await freePort();
  function save(name: string, ...lines: string[]) {
    writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
    return join(folder, name);
  }
  for (const key of ['host-key', 'user-key']) {
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-C', '', '-f', join(folder, key)]);
  }
  const hostKey = readFileSync(join(folder, 'host-key.pub'), 'utf8').trim();
  const serverConfig = save(
    'sshd_config',
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${folder}/host-key`,
    `AuthorizedKeysFile ${folder}/user-key.pub`,
    'AuthenticationMethods publickey',
    'DisableForwarding yes',
    'PidFile none',
    // The scratch folder is inside one that all may write to.
    'StrictModes no',
  );
  const clientConfig = save(
    'ssh_config',
    'HostName 127.0.0.1',
    `Port ${port}`,
    'User tester',
    `IdentityFile ${folder}/user-key`,
    'IdentitiesOnly yes',
    'IdentityAgent none',
    `UserKnownHostsFile ${save('known_hosts', `[127.0.0.1]:${port} ${hostKey}`)}`,
    'GlobalKnownHostsFile none',
  );
  const accounts = [
    `tester:*:${process.getuid!()}:${process.getgid!()}::${folder}:/bin/sh`,
    'sshd:*:65534:65534::/:/bin/false',
  ];
  const env = {
    LD_PRELOAD: 'libnss_wrapper.so',
    NSS_WRAPPER_PASSWD: save('passwd', ...accounts),
    NSS_WRAPPER_GROUP: save('group', `tester:*:${process.getgid!()}:`),
  };
  // As root it insists on this empty folder, whose path is compiled in.
  if (process.getuid!() === 0) mkdirSync('/run/sshd', { recursive: true, mode: 0o755 });

  const { child, output } = start(sshd, ['-D', '-e', '-f', serverConfig], { env, timeout: 600_000 });
  await until('sshd to listen', () => {
    if (child.exitCode !== null) throw new Error(`sshd did not start: ${output.stderr}`);
    return output.stderr.includes('Server listening');
  });
  return { ssh: ['ssh', '-F', clientConfig, 'gpu-box'], stop: () => child.kill() };
}
