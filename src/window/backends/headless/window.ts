import type { InjectedEvent, WindowGamepadEvent } from '../../events.js';
import type { WindowPoint, WindowSize } from '../../types.js';
import type { BackendDisplay, BackendWindow, EventSink, WindowSettings } from '../backend.js';

/** What the headless windows of a process share. */
export interface HeadlessDesktop {
  readonly display: BackendDisplay;
  readonly windows: Set<HeadlessWindow>;
  /** For each gamepad, the latest event of each of its parts, for windows that open later. */
  readonly gamepads: Map<number, Map<string, WindowGamepadEvent>>;
  focused: HeadlessWindow | undefined;
  clipboard: string;
}

/** The part of a gamepad that an event is about. */
function partOf(event: WindowGamepadEvent): string {
  if ('button' in event) return event.button;
  if ('axis' in event) return `axis ${event.axis}`;
  return 'connection';
}

export class HeadlessWindow implements BackendWindow {
  readonly nativeHandles = { kind: 'headless' } as const;
  readonly #desktop: HeadlessDesktop;
  readonly #sink: EventSink;
  #size: WindowSize;
  #position: WindowPoint;
  #scale = { x: 1, y: 1 };
  /** Where to go back to, while in fullscreen. */
  #windowed: { size: WindowSize; position: WindowPoint } | undefined;

  constructor(desktop: HeadlessDesktop, settings: WindowSettings, sink: EventSink) {
    this.#desktop = desktop;
    this.#sink = sink;
    this.#size = settings.size;
    this.#position = settings.position ?? { x: 0, y: 0 };
    desktop.windows.add(this);
    if (settings.fullscreen) this.setFullscreen(true);
    this.focus();
    for (const latest of desktop.gamepads.values()) {
      for (const event of latest.values()) sink(event);
    }
  }

  getSize(): WindowSize {
    return { ...this.#size };
  }

  getPixelSize(): WindowSize {
    const scaled = (points: number, scale: number): number => Math.max(1, Math.round(points * scale));
    return { width: scaled(this.#size.width, this.#scale.x), height: scaled(this.#size.height, this.#scale.y) };
  }

  getPosition(): WindowPoint {
    return { ...this.#position };
  }

  isFullscreen(): boolean {
    return this.#windowed !== undefined;
  }

  setSize({ width, height }: WindowSize): void {
    this.#size = { width, height };
    const pixels = this.getPixelSize();
    this.#sink({ type: 'resize', width, height, pixelWidth: pixels.width, pixelHeight: pixels.height });
  }

  setPosition({ x, y }: WindowPoint): void {
    this.#position = { x, y };
    this.#sink({ type: 'move', x, y });
  }

  setFullscreen(fullscreen: boolean): void {
    const { display } = this.#desktop;
    const { size, position } = this.#windowed ?? { size: display, position: display };
    this.#windowed = fullscreen ? { size: this.#size, position: this.#position } : undefined;
    this.setPosition(position);
    this.setSize(size);
  }

  minimize(): void {
    this.#blur();
    this.#sink({ type: 'minimize', minimized: true });
  }

  restore(): void {
    this.focus();
  }

  focus(): void {
    this.#sink({ type: 'minimize', minimized: false });
    const { focused } = this.#desktop;
    if (focused && focused !== this) focused.#blur();
    this.#desktop.focused = this;
    this.#sink({ type: 'focus', focused: true });
  }

  getClipboardText(): string {
    return this.#desktop.clipboard;
  }

  setClipboardText(text: string): void {
    this.#desktop.clipboard = text;
  }

  // WSIWindow remembers these, and there is nobody to show them to.
  setTitle(): void {}
  setMinimumSize(): void {}
  setResizable(): void {}
  setCursorMode(): void {}
  setTextInput(): void {}

  inject(event: InjectedEvent): void {
    switch (event.type) {
      case 'resize':
        if (event.pixelWidth) this.#scale.x = event.pixelWidth / event.width;
        if (event.pixelHeight) this.#scale.y = event.pixelHeight / event.height;
        return this.setSize(event);
      case 'move':
        return this.setPosition(event);
      case 'focus':
        return event.focused ? this.focus() : this.#blur();
      case 'minimize':
        return event.minimized ? this.minimize() : this.restore();
      case 'gamepad':
        return this.#injectGamepad(event);
      default:
        return this.#sink(event);
    }
  }

  #injectGamepad(event: WindowGamepadEvent): void {
    const { gamepads, windows } = this.#desktop;
    if (event.action === 'connect') gamepads.set(event.id, new Map());
    if (event.action === 'disconnect') gamepads.delete(event.id);
    gamepads.get(event.id)?.set(partOf(event), event);
    for (const window of windows) window.#sink(event);
  }

  destroy(): void {
    const desktop = this.#desktop;
    desktop.windows.delete(this);
    if (desktop.focused === this) desktop.focused = undefined;
    // One test's gamepads should not turn up in the next.
    if (desktop.windows.size === 0) desktop.gamepads.clear();
  }

  #blur(): void {
    if (this.#desktop.focused === this) this.#desktop.focused = undefined;
    this.#sink({ type: 'focus', focused: false });
  }
}
