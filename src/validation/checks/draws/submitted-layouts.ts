/** Image layouts from one command buffer to the next, while the order of submits is the order on the GPU. */
import type * as vk from '../../../vk/namespace.js';
import type { Tracked } from '../objects.js';
import type { Topic } from '../topic.js';
import { watchSubmits, type Submit } from '../waits/batches.js';
import { timelines } from '../waits/work.js';
import { compareLayouts, startsUndefined } from './image-layouts.js';
import { stateOf, type DrawState } from './state.js';

/** Undefined stands for a layout that is not known, or not the same in all of the image. */
type Layout = vk.ImageLayout | undefined;

/** The recordings of a submit in order, if nothing else can change a layout before or between them. */
function recordingsOf({ batches }: Submit): DrawState[] | undefined {
  const states: DrawState[] = [];
  for (const { waits, commandBuffers } of batches) {
    // Work that is submitted later may signal it, and so run first.
    if (waits.some(({ semaphore }) => timelines.has(semaphore))) return undefined;
    for (const commandBuffer of commandBuffers) {
      const state = stateOf(commandBuffer);
      if (!state || state.hidesLayouts) return undefined;
      states.push(state);
    }
  }
  return states;
}

export const submittedLayouts: Topic = (context) => {
  let submitted = new WeakMap<Tracked, Layout>();
  let onlyQueue: Tracked | undefined;
  /** A second queue, or a transition by the host, has an order that cannot be seen. */
  let hasGivenUp = false;

  function check(submit: Submit): void {
    if (hasGivenUp || submit.queue !== onlyQueue) return;
    const withinSubmit = new Map<Tracked, Layout>();
    for (const { assumed, moved, layouts } of recordingsOf(submit) ?? []) {
      for (const [image, claims] of assumed) {
        const actual = withinSubmit.has(image) ? withinSubmit.get(image) : submitted.get(image);
        if (actual === undefined || !startsUndefined(image)) continue;
        for (const claim of claims) compareLayouts(context, image, claim, actual);
      }
      for (const image of moved) withinSubmit.set(image, layouts.get(image));
    }
  }

  function remember(submit: Submit): void {
    onlyQueue ??= submit.queue;
    if (submit.queue !== onlyQueue) hasGivenUp = true;
    const recordings = recordingsOf(submit);
    if (!recordings) forget();
    for (const { moved, layouts } of recordings ?? []) {
      for (const image of moved) submitted.set(image, layouts.get(image));
    }
  }

  function forget(): void {
    submitted = new WeakMap();
  }

  function giveUp(): void {
    hasGivenUp = true;
  }

  return {
    // A submit that throws may have reached the queue.
    ...watchSubmits(context, { before: check, after: remember, failed: forget }),
    transitionImageLayout: { started: giveUp },
  };
};
