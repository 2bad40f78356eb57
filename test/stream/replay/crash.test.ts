import { beforeAll, expect, test } from 'vitest';
import { driverEnv } from '../../support/drivers.js';
import { cli, run, runScript } from '../../support/processes.js';
import { tracingTo, withDevice } from '../trace/support/programs.js';
import { readTrace, traceFile } from '../trace/support/records.js';

const env = driverEnv('lavapipe');
const file = traceFile();
let fatal;

/** Vulkan allows the call, and so do the checks, but lavapipe's count of the bindings overflows. */
const crashing = `${withDevice}
  device.vk.createDescriptorSetLayout({ bindings: [{ binding: 0xffffffff, descriptorCount: 1 }] });
`;

beforeAll(async () => {
  const traced = await runScript(crashing, { env: { ...env, ...tracingTo(file) } });
  expect(traced.signal).toBe('SIGSEGV');
  fatal = readTrace(file).records.filter(({ kind }) => kind === 'call').length;
});

const replaying = `import { replay } from 'vkstrap'; console.log((await replay(${JSON.stringify(file)})).error.message);`;

test('the command outlives a crash of the driver, and names the call', async () => {
  const { status, stderr } = await run(process.execPath, [cli, 'replay', file], { env });
  expect(stderr).toContain(
    `error: The replay was ended by SIGSEGV in call ${fatal} of the trace, vkCreateDescriptorSetLayout.`,
  );
  expect(status).toBe(1);
});

test('replay() names the fatal call before it is made', async () => {
  const { signal, stderr } = await runScript(replaying, { env });
  expect(stderr).toContain(
    `its last call is ${fatal}, vkCreateDescriptorSetLayout. The program crashed or was killed there`,
  );
  expect(signal).toBe('SIGSEGV');
});

test('with a host, replay() survives', async () => {
  const { status, stdout } = await runScript(replaying, { env: { ...env, VKSTRAP_HOST: 'local' } });
  expect(stdout).toMatch(/SIGSEGV.*vkCreateDescriptorSetLayout.*host_lost/);
  expect(status).toBe(0);
});
