import { fileURLToPath } from 'node:url';
import type { Model } from '../model.js';
import { renderCommands } from './commands.js';
import { renderFormats } from './formats.js';
import { renderMaps } from './maps.js';
import { renderPlaces } from './places.js';
import { renderSchema } from './schema.js';
import { renderTypes } from './types.js';
import { renderConstants, renderEnums } from './values.js';

export const outputFolder = fileURLToPath(new URL('../../../src/vk/generated/', import.meta.url));

/** The text of each generated file, by its name. */
export function render(model: Model): Record<string, string> {
  return {
    'commands.ts': renderCommands(model),
    'constants.ts': renderConstants(model),
    'enums.ts': renderEnums(model),
    'formats.ts': renderFormats(model),
    'maps.ts': renderMaps(model),
    'places.ts': renderPlaces(model),
    'schema.ts': renderSchema(model),
    'types.ts': renderTypes(model),
  };
}
