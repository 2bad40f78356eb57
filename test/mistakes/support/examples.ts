import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../support/drivers.js';

const folder = join(root, 'examples');

/** An example that requires the Khronos layer does so to show a mistake. */
export const correctExamples = readdirSync(folder)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ name: file.slice(0, -'.ts'.length), source: readFileSync(join(folder, file), 'utf8') }))
  .filter(({ source }) => !source.includes('.enableValidationLayers()'))
  .map((example) => ({ ...example, built: join(root, `dist/examples/${example.name}.js`) }));
