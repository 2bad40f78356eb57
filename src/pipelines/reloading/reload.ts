import { frameRecording, afterFrames } from '../../resources/loops.js';
import { Lifetime } from '../../vk/lifetime.js';
import type { Pipeline } from '../pipeline.js';
import { SourceWatcher } from './watcher.js';

/** Makes a pipeline follow its shaders' files for as long as it lives. */
export function followSources(pipeline: Pipeline): void {
  const { recipe, lifetime } = pipeline;
  const { device } = recipe;
  let isBoundOutsideFrames = false;
  pipeline.onBind = (commandBuffer) => {
    isBoundOutsideFrames ||= !frameRecording(device, commandBuffer);
  };

  const watcher = new SourceWatcher(pipeline.built.shaders, lifetime, (shaders) => {
    // An async build would make `device.destroy()` throw, at a moment that the program cannot foresee.
    const old = pipeline.swap(recipe.build(shaders, pipeline.built).unwrap());
    const retired = new Lifetime('old pipeline').within(lifetime);
    retired.defer(() => device.vk.destroyPipeline(old));
    // Only a loop knows when its commands are done. The user's own may even be submitted again.
    if (!isBoundOutsideFrames) afterFrames(device, () => retired.end());
    isBoundOutsideFrames = false;
  });
  watcher.start();
}
