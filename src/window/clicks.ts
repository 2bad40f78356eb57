import type { MouseButton } from './events.js';
import type { WindowPoint } from './types.js';

/** Windows' default for a double click. */
const longestPauseMs = 500;
/** How far a hand may slip between two clicks, in points. */
const longestSlip = 4;

interface Press extends WindowPoint {
  readonly button: MouseButton;
  readonly time: number;
  readonly clicks: number;
}

/** Counts the clicks of one button that follow each other closely, in time and in place. */
export class ClickCounter {
  #last: Press | undefined;

  /** The count for a press. A count that the system gave is taken as it is. */
  press(button: MouseButton, { x, y }: WindowPoint, given: number | undefined): number {
    const time = performance.now();
    const last = this.#last;
    const continues =
      last?.button === button &&
      time - last.time <= longestPauseMs &&
      Math.hypot(x - last.x, y - last.y) <= longestSlip;
    const counted = continues ? last.clicks + 1 : 1;
    const clicks = given || counted;
    this.#last = { button, x, y, time, clicks };
    return clicks;
  }

  reset(): void {
    this.#last = undefined;
  }
}
