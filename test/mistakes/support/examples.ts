import { headlessArguments, portableExamples, sourceOf } from '../../support/examples/index.js';

/** An example that requires the Khronos layer does so to show a mistake. */
export const correctExamples = portableExamples
  .map((name) => ({ name, source: sourceOf(name), args: headlessArguments(name) }))
  .filter(({ source }) => !source.includes('.enableValidationLayers()'));
