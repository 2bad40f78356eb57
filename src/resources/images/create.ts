import { attempt, type Result } from '../../errors/index.js';
import type { ResourceContext } from '../context.js';
import { describeImage, type ImageOptions } from './description.js';
import { AllocatedImage } from './image.js';
import { findSupport } from './support.js';
import { scopesFor } from './uses.js';

export function createImage(context: ResourceContext, options: ImageOptions): Result<AllocatedImage> {
  const { device, queue, lifetime } = context;
  lifetime.assertAlive();
  const description = describeImage(options);
  const scopes = scopesFor(queue.flags, (feature) => device.isFeatureEnabled(feature));
  return attempt('call_failed', () => new AllocatedImage(context, findSupport(device, description), scopes, options));
}
