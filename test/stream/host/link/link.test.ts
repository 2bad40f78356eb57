import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { VERSION } from '../../../../src/stream/version.js';
import { runtimes } from '../../../../tools/fetch-tool.js';
import { until } from '../../../support/desktop.js';
import { root } from '../../../support/drivers.js';
import { cli, run, scratch, start } from '../../../support/processes.js';
import { buildScriptedHost, isRunning, tour, tourOutput } from './scripted-host.js';

let host;
beforeAll(async () => {
  host = await buildScriptedHost();
});

const parseLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Runs a program that must end well, and gives the values that it printed. */
async function printedBy(source, options = {}) {
  const { status, stdout, stderr } = await run(process.execPath, [host.save(source)], options);
  expect(status, stderr).toBe(0);
  return parseLines(stdout);
}

/** Some tests need a host that is not vkstrap's. */
const nodeCommand = (source) => JSON.stringify([process.execPath, '--eval', source]);

test.each(Object.entries({ node20: () => [process.execPath], ...runtimes }))(
  'a link works on %s',
  async (_, runtime) => {
    const [command, ...flags] = runtime();
    expect(await run(command, [...flags, host.save(tour)])).toMatchObject({
      status: 0,
      stdout: tourOutput,
      stderr: '',
    });
  },
);

describe('frames', () => {
  test('of any size come back whole and in order, though all are sent before any is read', async () => {
    const printed = await printedBy(`
      const link = openLink(undefined, names);
      link.send(new Uint8Array(0));
      const sizes = [1, 2, 16383, 16384, 16385, 65536, 2 ** 20 - 4, 2 ** 20, 30_000_000, 9_000_001, 3];
      const frames = sizes.map((size) => Buffer.alloc(size, 'e' + size));
      for (const frame of frames) link.send(frame);
      print(frames.every((frame) => frame.equals(link.receive())));
      print([link.poll(), link.receive(0.5)]);`);
    expect(printed).toEqual([true, [null, null]]);
  });

  test('of several threads arrive in the order in which they were sent', async () => {
    const [noted] = await printedBy(`
      function takeTurns(link, turn, first) {
        for (let count = first; count < 300; count += 3) {
          for (let now = Atomics.load(turn, 0); now !== count; now = Atomics.load(turn, 0)) Atomics.wait(turn, 0, now);
          if (count % 50 === 0) link.send(new Uint8Array(3_000_000));
          say(link, 'n' + count);
          Atomics.add(turn, 0, 1);
          Atomics.notify(turn, 0);
        }
      }
      if (isMainThread) {
        const link = openLink(undefined, names);
        const turn = new Int32Array(new SharedArrayBuffer(4));
        for (const first of [0, 1]) new Worker(new URL(import.meta.url), { workerData: { id: link.id, turn, first } });
        takeTurns(link, turn, 2);
        print(ask(link, 'N'));
      } else {
        takeTurns(joinLink(workerData.id, names), workerData.turn, workerData.first);
      }`);
    expect(noted).toEqual(Array.from({ length: 300 }, (_, count) => String(count)));
  });

  test('do not pile up while the host is behind', async () => {
    const [grown] = await printedBy(`
      const link = openLink(undefined, names);
      const frame = Buffer.alloc(2 ** 20);
      say(link, 'w500');
      const before = process.memoryUsage.rss();
      for (let count = 0; count < 200; count++) link.send(frame);
      print((process.memoryUsage.rss() - before) / 2 ** 20);`);
    expect(grown).toBeLessThan(50);
  });

  test('hold the host back while nobody reads them', async () => {
    const [message] = await printedBy(`
      const link = openLink(undefined, names);
      const { driver } = ask(link, 'i');
      say(link, 'f500');
      await link.arrival();
      await new Promise((resolve) => setTimeout(resolve, 700));
      process.kill(driver, 'SIGKILL');
      print(failure(() => { for (;;) link.receive(); }));`);
    expect(Number(/began was command(\d+)/.exec(message)![1])).toBeLessThan(20);
  });

  test('for a thread that was terminated do not hold up another', async () => {
    const printed = await printedBy(`
      if (isMainThread) {
        const link = openLink(undefined, names);
        const worker = new Worker(new URL(import.meta.url), { workerData: link.id });
        await new Promise((resolve) => worker.on('message', resolve));
        await worker.terminate();
        print(ask(link, 'i').thread);
      } else {
        say(joinLink(workerData, names), 'f20');
        parentPort.postMessage('asked');
      }`);
    expect(printed).toEqual([0]);
  });
});

// These mostly wait, for a time-out or for a process to end, so they do it side by side.
describe.concurrent('starting a host', () => {
  test('names the version of the package', () => {
    expect(VERSION).toBe(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version);
  });

  const stays = 'setInterval(() => {}, 1000)';
  test.each([
    ['is missing', '["no-such-program; echo"]', /could not be started: "no-such-program; echo" was not found/],
    ['has a null byte', '["a\\0b"]', /could not be started/],
    [
      'exits at once',
      nodeCommand('console.error("\\x1b[2Jaccess", "denied"); process.exit(255)'),
      /exited with code 255 before it was ready \[host_lost\]\n {2}- it printed: \\x1b\[2Jaccess denied/,
    ],
    [
      'prints a banner',
      nodeCommand(`console.log("Welcome"); ${stays}`),
      /printed "Welcome\\n" in place of the greeting/,
    ],
    [
      'prints junk',
      nodeCommand(`process.stdout.write(Buffer.alloc(1e5)); ${stays}`),
      /printed "(\\u0000){100}" in place/,
    ],
    [
      'prints junk after the greeting',
      nodeCommand(`console.log("vkstrap host ${VERSION}\\nYou have new mail."); ${stays}`),
      /something other than vkstrap host wrote to its standard output/,
    ],
    [
      'is another version',
      nodeCommand(`console.log("vkstrap host 99.0.0"); ${stays}`),
      `the host is vkstrap 99.0.0, and this program has vkstrap ${VERSION}`,
    ],
  ])('fails clearly when the command %s', async (_, command, expected) => {
    const [message] = await printedBy(`print(failure(() => openLink(${command}, names)));`);
    expect(message).toMatch(expected);
  });

  test('says so when the command is silent, with what it has printed', async () => {
    const silent = nodeCommand('console.error("waiting", "for a key"); process.stdin.resume()');
    const { child, output, done } = start(process.execPath, [host.save(`openLink(${silent}, names);`)]);
    await until(
      'both lines',
      () => /has not answered yet/.test(output.stderr) && /waiting for a key/.test(output.stderr),
    );
    child.kill();
    await done;
  });

  test("keeps the program's hooks and variables from it, and passes on what it prints", async () => {
    const hook = join(scratch(), 'hook.cjs');
    writeFileSync(hook, "console.log('0');");
    const ours = { VKSTRAP_HOST: 'local', VKSTRAP_LAYERS: 'trace', VKSTRAP_VULKAN_LIBRARY: 'loader.so' };
    const program = host.save(`
      const link = openLink(undefined, names);
      say(link, 'pfrom a layer');
      print(Object.keys(ask(link, 'i').env).filter((name) => /^(VKSTRAP_|NODE_OPTIONS|VK_OWN)/.test(name)).sort());
      failure(() => ask(link, 'x0'));`);
    const env = { ...ours, NODE_OPTIONS: `--require ${hook}`, VK_OWN: '1' };
    const { stdout, stderr } = await run(process.execPath, [program], { env });
    expect(parseLines(stdout)).toEqual([0, ['VKSTRAP_VULKAN_LIBRARY', 'VK_OWN']]);
    expect(stderr).toBe('from a layer\n');
  });

  test('on a terminal says what the command is for', async () => {
    const { status, stdout } = await run('script', ['-qec', `'${process.execPath}' '${cli}' host`, '/dev/null']);
    expect(stdout).toContain('vkstrap host is not for a terminal');
    expect(status).toBe(2);
  });
});

describe.concurrent('a lost host', () => {
  test('is reported with its signal, last command and last words, after the frames that it sent', async () => {
    const [echo, ...messages] = await printedBy(`
      const link = openLink(undefined, names);
      for (const frame of ['echo', 'b5', 'b6', 'passertion failed', 'kSIGSEGV']) say(link, frame);
      while (!link.loss()) await new Promise((resolve) => setTimeout(resolve, 10));
      print(Buffer.from(link.receive()).toString());
      print(failure(() => link.receive()));
      print(failure(() => say(link, 'e')));`);
    expect(echo).toBe('echo');
    expect(messages[0]).toMatch(
      /ended by SIGSEGV; the last command that the host began was command6.*\n.*assertion failed/,
    );
    expect(messages[1]).toBe(messages[0]);
  });

  test('ends a send that is blocked, and an awaited arrival', async () => {
    const printed = await printedBy(`
      const link = openLink(undefined, names);
      const arrival = link.arrival();
      for (const frame of ['w100', 'kSIGKILL']) say(link, frame);
      print(failure(() => link.send(new Uint8Array(50_000_000))));
      await arrival;`);
    expect(printed).toEqual([expect.stringContaining('driver process was ended by SIGKILL')]);
  });

  test('whose supervisor was killed leaves no stuck driver process, and names the last command that is known', async () => {
    const [driver, message] = await printedBy(`
      const link = openLink(undefined, names);
      const { driver, supervisor } = ask(link, 'i');
      print(driver);
      say(link, 'b9');
      ask(link, 's');
      process.kill(supervisor, 'SIGKILL');
      print(failure(() => link.receive()));`);
    expect(message).toMatch(/the link to the host broke: .* was ended by SIGKILL; .* known to have begun was command9/);
    await until('the driver process to end', () => !isRunning(driver));
  });

  const wrappers = {
    env: (words) => ['env', ...words],
    // With a second command, the shell cannot give its own process to the first.
    sh: (words) => ['sh', '-c', '"$@"; exit $?', 'sh', ...words],
    npx: (words) => ['npx', '--offline', '--no', '-c', words.map((word) => `'${word}'`).join(' ')],
  };
  test.each([
    ['driver', 'SIGTERM', 'env'],
    ['driver', 'SIGABRT', 'sh'],
    ['supervisor', 'SIGINT', 'env'],
    ['supervisor', 'SIGHUP', 'sh'],
    ['supervisor', 'SIGKILL', 'sh'],
    ['supervisor', 'SIGKILL', 'npx'],
    ['wrapper', 'SIGKILL', 'sh'],
  ])('names the signal and the command when the %s gets %s under %s', async (victim, signal, wrapper) => {
    const command = wrappers[wrapper]([process.execPath, join(host.folder, 'dist/supervisor.js')]);
    const [pids, message] = await printedBy(`
      const { readFileSync } = await import('node:fs');
      const link = openLink(${JSON.stringify(command)}, names);
      say(link, 'b9');
      const { driver, supervisor } = ask(link, 'i');
      const wrapper = Number(/PPid:\\s*(\\d+)/.exec(readFileSync('/proc/' + supervisor + '/status', 'utf8'))[1]);
      print([driver, supervisor]);
      process.kill(${victim}, '${signal}');
      print(failure(() => link.receive()));`);
    expect(message).toMatch(new RegExp(`${signal}; the last command .* was command9`));
    await until('the host to end', () => !pids.some(isRunning));
  });
});

describe.concurrent('no host, and no file of its, is left', () => {
  const stuck = "ask(link, 's');";
  test.each([
    ['the end of the program', ''],
    ['the end of the program, with the driver stuck', stuck],
    ['process.exit, with the driver stuck', `${stuck} process.exit();`],
    ['SIGKILL', "process.kill(process.pid, 'SIGKILL');"],
    ['SIGKILL, with the driver stuck', `${stuck} process.kill(process.pid, 'SIGKILL');`],
    ['close, while the program goes on', 'link.close(); process.stdin.resume();'],
    ['close, with the driver stuck', `${stuck} link.close(); process.stdin.resume();`],
  ])('after %s', async (_, ending) => {
    const TMPDIR = scratch();
    const program = host.save(`
      const link = openLink(undefined, names);
      const { driver, supervisor } = ask(link, 'i');
      print([driver, supervisor]);
      ${ending}`);
    const { child, output, done } = start(process.execPath, [program], { env: { TMPDIR } });
    await until('the host to start', () => output.stdout.endsWith('\n'));
    await until('the host to end', () => !JSON.parse(output.stdout).some(isRunning));
    child.stdin.end();
    expect((await done).stderr).toBe('');
    expect(readdirSync(TMPDIR)).toEqual([]);
  });
});

test('a closed link leaves no thread or descriptor, even if a thread that joined it never left', async () => {
  const printed = await printedBy(`
    const { readdirSync } = await import('node:fs');
    const count = () => readdirSync('/proc/self/task').length + readdirSync('/proc/self/fd').length;
    async function useThread(id) {
      const worker = new Worker(new URL(import.meta.url), { workerData: id });
      await new Promise((resolve) => worker.on('exit', resolve));
    }
    if (isMainThread) {
      await useThread(0);
      const before = count();
      const link = openLink(undefined, names);
      await useThread(link.id);
      link.close();
      while (count() > before) await new Promise((resolve) => setTimeout(resolve, 20));
      print(failure(() => say(link, 'e')));
    } else if (workerData) {
      joinLink(workerData, names);
    }`);
  expect(printed).toEqual([expect.stringContaining('the link to the host has been closed')]);
});

test('Ctrl-C leaves the host for the program to clean up with', async () => {
  const program = host.save(`
    const link = openLink(undefined, names);
    const timer = setInterval(() => {}, 1000);
    process.on('SIGINT', () => {
      clearInterval(timer);
      print(ask(link, 'l200'));
    });
    print('ready');`);
  const { child, output, done } = start('script', ['-qec', `exec '${process.execPath}' '${program}'`, '/dev/null']);
  await until('the host to start', () => output.stdout.includes('ready'));
  child.stdin.write('\x03');
  expect(await done).toMatchObject({ status: 0, stdout: expect.stringContaining('"late"') });
});
