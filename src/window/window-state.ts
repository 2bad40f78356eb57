import type { Reported } from './backends/backend.js';
import type { WindowDisplaysEvent, WindowEvent } from './events.js';

type Change = Reported<'resize' | 'move' | 'scale' | 'minimize' | 'maximize' | 'visibility'> | WindowDisplaysEvent;

/** Where and how a window shows. It passes on only what changes something. */
export class WindowState {
  minimized = false;
  maximized = false;
  readonly #emit: (event: WindowEvent) => void;
  /** Whether the app has hidden it. */
  #hidden: boolean;
  /** Whether the system says that it is covered, or on another workspace. */
  #occluded = false;
  /** The latest event of each type, as text that is easy to compare. */
  readonly #latest = new Map<Change['type'], string>();

  constructor(emit: (event: WindowEvent) => void, hidden: boolean) {
    this.#emit = emit;
    this.#hidden = hidden;
    this.assume({ type: 'minimize', minimized: false });
    this.assume({ type: 'maximize', maximized: false });
    this.assume({ type: 'visibility', visible: !hidden });
  }

  get hidden(): boolean {
    return this.#hidden;
  }

  get visible(): boolean {
    return !this.#hidden && !this.minimized && !this.#occluded;
  }

  /** Takes note of how things stand, with no event. */
  assume(event: Change): void {
    this.#latest.set(event.type, textOf(event));
  }

  setHidden(hidden: boolean): void {
    this.#hidden = hidden;
    this.#report({ type: 'visibility', visible: this.visible });
  }

  receive(event: Change): void {
    if (event.type === 'minimize') this.minimized = event.minimized;
    if (event.type === 'maximize') this.maximized = event.maximized;
    if (event.type === 'visibility') this.#occluded = !event.visible;
    else this.#report(event);
    this.#report({ type: 'visibility', visible: this.visible });
  }

  #report(event: Change): void {
    if (this.#latest.get(event.type) === textOf(event)) return;
    this.assume(event);
    this.#emit(event);
  }
}

/** The order of the members differs from backend to backend. */
function textOf(event: Change): string {
  const members = Object.entries(event).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(members);
}
