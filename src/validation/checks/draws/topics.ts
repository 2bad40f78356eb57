import type { Topic } from '../topic.js';
import { bindSets } from './bind-sets.js';
import { buffers } from './buffers.js';
import { dynamicState } from './dynamic-state.js';
import { imageLayouts } from './image-layouts.js';
import { pushConstants } from './push-constants.js';
import { rendering } from './rendering.js';
import { submittedLayouts } from './submitted-layouts.js';
import { work } from './work.js';

/** What a command buffer has bound and set, and what its draws and dispatches need of that. */
export const draws: readonly Topic[] = [
  rendering,
  imageLayouts,
  submittedLayouts,
  dynamicState,
  buffers,
  bindSets,
  pushConstants,
  work,
];
