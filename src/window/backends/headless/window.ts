import { displayUnder } from '../../displays.js';
import type { InjectedEvent, WindowGamepadEvent } from '../../events.js';
import { sizeWithin } from '../../geometry-rules.js';
import type { DisplayInfo, WindowPoint, WindowSize } from '../../types.js';
import type { BackendWindow, EventSink, Rectangle, WindowSettings } from '../backend.js';

const screen = { x: 0, y: 0, width: 1920, height: 1080 };
export const defaultDisplays: readonly DisplayInfo[] = [
  { name: 'Headless', ...screen, refreshRate: 60, id: 0, workArea: screen, scale: 1, primary: true },
];

/** What the headless windows of a process share. */
export interface HeadlessDesktop {
  displays: readonly DisplayInfo[];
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
  #contentScale = 1;
  #minimumSize: WindowSize;
  #maximumSize: WindowSize | undefined;
  #hidden: boolean;
  #minimized = false;
  /** Where to go back to, while in fullscreen. */
  #windowed: Rectangle | undefined;
  /** Where to go back to, while maximised. */
  #unmaximized: Rectangle | undefined;

  constructor(desktop: HeadlessDesktop, settings: WindowSettings, sink: EventSink) {
    this.#desktop = desktop;
    this.#sink = sink;
    this.#size = settings.size;
    this.#position = settings.position ?? { x: 0, y: 0 };
    this.#minimumSize = settings.minimumSize;
    this.#maximumSize = settings.maximumSize;
    this.#hidden = settings.hidden;
    desktop.windows.add(this);
    if (settings.maximized) this.maximize();
    if (settings.fullscreen) this.setFullscreen(true, settings.display);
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

  getDisplayId(): undefined {
    // The window's place on the desktop tells it.
    return undefined;
  }

  getContentScale(): number {
    return this.#contentScale;
  }

  /** As on a real desktop, a maximised window keeps its size. */
  setSize(size: WindowSize): void {
    if (!this.#unmaximized) this.#resize(size);
  }

  setMinimumSize(size: WindowSize): void {
    this.#minimumSize = size;
  }

  setMaximumSize(size: WindowSize | undefined): void {
    this.#maximumSize = size;
  }

  setPosition({ x, y }: WindowPoint): void {
    this.#position = { x, y };
    this.#sink({ type: 'move', x, y });
  }

  setFullscreen(fullscreen: boolean, displayId?: number): void {
    const windowed = this.#windowed ?? this.#bounds;
    const chosen = this.#desktop.displays.find(({ id }) => id === displayId);
    this.#windowed = fullscreen ? windowed : undefined;
    this.#place(fullscreen ? (chosen ?? this.#display) : windowed);
  }

  setVisible(visible: boolean): void {
    this.#hidden = !visible;
    if (visible) this.focus();
    else this.#blur();
  }

  minimize(): void {
    this.#blur();
    this.#setMinimized(true);
  }

  maximize(): void {
    this.#setMinimized(false);
    this.#unmaximized ??= this.#bounds;
    const { workArea } = this.#display;
    this.#place({ ...workArea, ...sizeWithin(workArea, this.#minimumSize, this.#maximumSize) });
    this.#sink({ type: 'maximize', maximized: true });
  }

  /** A window that was minimised while maximised comes back maximised. */
  restore(): void {
    if (!this.#minimized) this.#unmaximize();
    this.focus();
  }

  setMousePosition({ x, y }: WindowPoint): void {
    this.#sink({ type: 'mouse', action: 'move', x, y });
  }

  focus(): void {
    this.#setMinimized(false);
    if (this.#hidden) return;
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

  // There is nobody to show these to.
  setTitle(): void {}
  setBorderless(): void {}
  setAlwaysOnTop(): void {}
  setIcon(): void {}
  setCursor(): void {}
  setTextInputArea(): void {}
  setResizable(): void {}
  setCursorMode(): void {}
  setTextInput(): void {}

  inject(event: InjectedEvent): void {
    switch (event.type) {
      case 'resize':
        if (event.pixelWidth) this.#scale.x = event.pixelWidth / event.width;
        if (event.pixelHeight) this.#scale.y = event.pixelHeight / event.height;
        return this.#resize(event);
      case 'move':
        return this.setPosition(event);
      case 'focus':
        return event.focused ? this.focus() : this.#blur();
      case 'minimize':
        return event.minimized ? this.minimize() : this.focus();
      case 'maximize':
        return event.maximized ? this.maximize() : this.#unmaximize();
      case 'scale':
        this.#contentScale = event.scale;
        this.#scale = { x: event.scale, y: event.scale };
        this.#sink(event);
        return this.#resize(this.#size);
      case 'displays':
        return this.#injectDisplays(event.displays);
      case 'gamepad':
        return this.#injectGamepad(event);
      default:
        return this.#sink(event);
    }
  }

  #injectDisplays(displays: readonly DisplayInfo[]): void {
    this.#desktop.displays = [...displays].sort((a, b) => Number(b.primary) - Number(a.primary));
    for (const window of this.#desktop.windows) window.#sink({ type: 'displays' });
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
    if (desktop.windows.size > 0) return;
    // One test's gamepads and displays should not turn up in the next.
    desktop.gamepads.clear();
    desktop.displays = defaultDisplays;
  }

  get #bounds(): Rectangle {
    return { ...this.#position, ...this.#size };
  }

  get #display(): DisplayInfo {
    return displayUnder(this.#bounds, this.#desktop.displays)!;
  }

  #resize({ width, height }: WindowSize): void {
    this.#size = { width, height };
    const pixels = this.getPixelSize();
    this.#sink({ type: 'resize', width, height, pixelWidth: pixels.width, pixelHeight: pixels.height });
  }

  #place(bounds: Rectangle): void {
    this.setPosition(bounds);
    this.#resize(bounds);
  }

  #setMinimized(minimized: boolean): void {
    this.#minimized = minimized;
    this.#sink({ type: 'minimize', minimized });
  }

  #unmaximize(): void {
    const bounds = this.#unmaximized;
    if (!bounds) return;
    this.#unmaximized = undefined;
    if (this.#windowed) this.#windowed = bounds;
    else this.#place(bounds);
    this.#sink({ type: 'maximize', maximized: false });
  }

  #blur(): void {
    if (this.#desktop.focused === this) this.#desktop.focused = undefined;
    this.#sink({ type: 'focus', focused: false });
  }
}
