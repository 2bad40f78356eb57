/** Buffers, images and their memory. */
import type { Topic } from '../topic.js';
import { allocationWatchers } from './allocations.js';
import { attachmentWatchers } from './attachments.js';
import { barrierWatchers } from './barriers.js';
import { bufferWatchers } from './buffer-commands.js';
import { bufferImageWatchers } from './buffer-image-copies.js';
import { creationWatchers } from './creation.js';
import { descriptorWatchers } from './descriptor-writes.js';
import { Gpu } from './gpu.js';
import { imageWatchers } from './image-commands.js';
import { queryWatchers } from './queries.js';
import { Uses } from './uses.js';

/** No two of these watch the same command. */
export const memory: Topic = (context) => {
  const uses = new Uses(context);
  const gpu = new Gpu(context.layer);
  return {
    ...allocationWatchers(context, uses, gpu),
    ...creationWatchers(context, uses, gpu),
    ...bufferWatchers(context, uses),
    ...bufferImageWatchers(uses),
    ...imageWatchers(uses, gpu),
    ...barrierWatchers(uses),
    ...descriptorWatchers(context, uses, gpu),
    ...attachmentWatchers(context, uses, gpu),
    ...queryWatchers(context, uses),
  };
};
