/**
 * Runs the first program of each page of the manual, under the validation layer. `pages/NAME.ts` says what that of
 * `docs/NAME.md` must do. It exports any of these:
 *
 * - `stdout` and `stderr`: what the program prints, as a string or an `expect` matcher. Both default to nothing.
 * - `title`: a pattern for the title of the program's window. The program then gets an X display.
 * - `needsDisplay`: true for a program that needs an X display but ends by itself, and so has no `title`.
 * - `whileOpen({ desktop, window, output })`: looks at that window, or sends it input. The test then closes the window.
 * - `afterwards({ folder })`: looks at the files that the program wrote.
 * - `env`: more variables for the program.
 */
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startDesktop } from '../support/desktop.js';
import { filesOf, startProgram } from '../support/manual.js';

const namesIn = (folder, extension) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(extension))
    .map((file) => basename(file, extension));

const runHere = namesIn('test/manual/pages', '.ts');

const openingOf = (page) => filesOf(page).find(({ isProgram }) => isProgram);

/** The loader warns a messenger about a layer that the environment adds, so it is added only where it is missing. */
function validationEnv(page) {
  const sources = filesOf(page).filter(({ isProgram }) => !isProgram);
  const asksForIt = [openingOf(page), ...sources].some(({ code }) => /ValidationLayers\(|SyncValidation\(/.test(code));
  return asksForIt ? {} : { VK_INSTANCE_LAYERS: 'VK_LAYER_KHRONOS_validation' };
}

let desktop;
afterAll(() => desktop?.stop());

test.each(runHere)('%s opens with a program that does what the page says', async (name) => {
  const expected = await import(`./pages/${name}.ts`);
  const { stdout = '', stderr = '', title, needsDisplay = Boolean(title), whileOpen, afterwards, env } = expected;
  if (needsDisplay) desktop ??= await startDesktop();

  const page = `docs/${name}.md`;
  const { output, done, folder } = startProgram(page, openingOf(page).heading, {
    env: { ...validationEnv(page), ...(needsDisplay && desktop.env), ...env },
  });
  if (title) {
    const window = await desktop.findWindow(title);
    await whileOpen?.({ desktop, window, output });
    desktop.run('wmctrl', '-i', '-c', window);
  }

  expect(await done).toMatchObject({ status: 0, stdout, stderr });
  // With no messenger, the layer reports on standard output, where a loose matcher would let it pass.
  expect(output.stdout).not.toMatch(/Validation (Error|Warning)/);
  await afterwards?.({ folder });
});
