import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { runtimes } from '../../../../tools/fetch-tool.js';
import { driverEnv, root } from '../../../support/drivers.js';
import { builtFile, expectRight } from '../../../support/examples/index.js';
import { noDisplay, run, scratch } from '../../../support/processes.js';

const env = { ...noDisplay, ...driverEnv('lavapipe'), VKSTRAP_HOST: 'local' };

test.each(['bun', 'deno'])('%s runs the workers through a host of its own kind', async (name) => {
  const [command, ...flags] = runtimes[name]();
  expectRight('workers', await run(command, [...flags, builtFile('workers')], { env }), root);
});

test('a bundled app finds the host in the package beside it, and says so when there is none', async () => {
  const cwd = scratch();
  const contents = "require('./dist/index.js').loadVulkan().unwrap(); console.log('loaded');";
  await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'node',
    outfile: join(cwd, 'app.cjs'),
    logLevel: 'error',
  });
  const runApp = () => run(process.execPath, ['app.cjs'], { cwd, env: { ...env, NODE_PATH: undefined } });
  expect((await runApp()).stderr).toMatch(
    /vkstrap\/dist\/supervisor.js was not found \[host_lost\]\nHint: A bundled app/,
  );
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/vkstrap'));
  expect(await runApp()).toMatchObject({ status: 0, stdout: 'loaded\n' });
});
