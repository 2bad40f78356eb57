import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startDesktop } from '../support/desktop.js';
import { root } from '../support/drivers.js';
import { runScript, scratch } from '../support/processes.js';

/** A second install, with a koffi and a koffi binary of its own. Gives its entry point. */
function secondInstall() {
  const folder = scratch();
  for (const path of ['package.json', 'dist', 'node_modules/koffi', 'node_modules/@koromix']) {
    cpSync(join(root, path), join(folder, path), { recursive: true, dereference: true });
  }
  const entry = join(folder, 'entry.js');
  writeFileSync(entry, `export * from 'vkstrap';`);
  return entry;
}

test("on GLFW, one install's poll delivers the events of another that has its own koffi", async () => {
  const desktop = await startDesktop();
  onTestFinished(() => desktop.stop());
  const source = `import { createRequire } from 'node:module';
    const installs = [await import('vkstrap'), await import(${JSON.stringify(secondInstall())})];
    const [first, second] = installs.map(({ WSIWindow }) => WSIWindow.create({ backend: 'glfw' }).unwrap());
    for (let width = 200; width < 230; width++) {
      second.setSize(width, 100);
      let event;
      while (event?.type !== 'resize' || event.width !== width) {
        first.processEvents();
        event = second.getEvent();
      }
    }
    const binaries = Object.keys(createRequire(process.cwd() + '/').cache).filter((file) => file.endsWith('koffi.node'));
    console.log(binaries.length);`;
  expect(await runScript(source, { env: desktop.env })).toMatchObject({ status: 0, stdout: '1\n', stderr: '' });
});
