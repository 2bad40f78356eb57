import type { MouseButton } from '../../events.js';
import type { WindowPoint } from '../../types.js';
import { constants } from './abi.js';
import type { Win32 } from './native.js';

interface Press extends WindowPoint {
  readonly button: MouseButton;
  readonly time: number;
}

/** Counts clicks by the user's settings and the messages' own times, however late the app takes them. */
export class ClickCounter {
  readonly #api: Win32;
  readonly #counts = new Map<MouseButton, number>();
  #last: Press | undefined;

  constructor(api: Win32) {
    this.#api = api;
  }

  /** The count of a button's latest press. */
  countOf(button: MouseButton): number {
    return this.#counts.get(button) ?? 1;
  }

  /** The place is in pixels. */
  press(button: MouseButton, place: WindowPoint): void {
    const press = { ...place, button, time: this.#api.GetMessageTime() };
    this.#counts.set(button, this.#continues(press) ? this.countOf(button) + 1 : 1);
    this.#last = press;
  }

  #continues({ button, x, y, time }: Press): boolean {
    const api = this.#api;
    const last = this.#last;
    if (last?.button !== button) return false;
    // The clock wraps at 32 bits.
    const elapsed = (time - last.time) >>> 0;
    const isNear =
      Math.abs(x - last.x) <= api.GetSystemMetrics(constants.SM_CXDOUBLECLK) / 2 &&
      Math.abs(y - last.y) <= api.GetSystemMetrics(constants.SM_CYDOUBLECLK) / 2;
    return isNear && elapsed <= api.GetDoubleClickTime();
  }
}
