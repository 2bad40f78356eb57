/** Drawing from inside `processEvents()`, while a drag of the window keeps that from returning. */
import type { Acquirer } from './acquirer.js';
import { isThenable, type Frame } from './frame.js';
import type { FrameWindow } from './options.js';
import type { LoopParts, Presenter } from './presenter.js';

/** What drawing needs of a `run`. */
export interface Run {
  readonly parts: LoopParts;
  readonly acquirer: Acquirer;
  readonly presenter: Presenter;
  readonly draw: (frame: Frame) => unknown;
  readonly goesOn: () => boolean;
}

/** A frame that `draw` has been called for, and what that returned. */
interface DrawnFrame {
  readonly frame: Frame;
  readonly result: unknown;
}

/** Draws and presents without a turn of the event loop. A frame that needs one is given back, still open. */
function drawAtOnce({ parts, acquirer, presenter, draw }: Run): DrawnFrame | undefined {
  try {
    const open = acquirer.acquireAtOnce();
    if (!open) return undefined;
    const result = draw(open.frame);
    const drawn = { frame: open.frame, result };
    if (isThenable(result) || parts.lifetime.ended) return drawn;
    return presenter.endAtOnce(open) ? undefined : drawn;
  } catch (error) {
    presenter.abandon(error);
    parts.swapchains.markStale();
    throw error;
  }
}

/** Processes the window's events. If a drag blocks that, frames are drawn from inside it until one has to wait. */
export function processEvents(window: FrameWindow | undefined, run: Run): { isOpen: boolean; unfinished?: DrawnFrame } {
  if (!window) return { isOpen: true };
  if (!('whileBlocked' in window)) return { isOpen: window.processEvents() };
  let unfinished: DrawnFrame | undefined;
  window.whileBlocked = () => {
    if (!unfinished && run.goesOn()) unfinished = drawAtOnce(run);
  };
  try {
    const isOpen = window.processEvents();
    return { isOpen, unfinished };
  } catch (error) {
    // The listener's error is the one to report, so the drawing's own outcome is dropped.
    Promise.resolve(unfinished?.result).catch(() => undefined);
    run.presenter.abandon(error);
    throw error;
  } finally {
    window.whileBlocked = undefined;
  }
}
