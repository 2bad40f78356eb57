import type { EventSink, Rectangle } from '../backend.js';
import { constants, offsets, type Param, sizes } from './abi.js';
import type { Frame } from './frame.js';
import type { Win32 } from './native.js';

/**
 * Reports one window's composition. Windows shows the unfinished text in a box of its own, until the app tells where
 * its caret is: such an app has a text field, and draws the text there.
 */
export class InputMethod {
  readonly #api: Win32;
  readonly #frame: Frame;
  readonly #sink: EventSink;
  /** In points. */
  #caret: Rectangle | undefined;
  #composing = false;

  constructor(api: Win32, frame: Frame, sink: EventSink) {
    this.#api = api;
    this.#frame = frame;
    this.#sink = sink;
  }

  setActive(active: boolean): void {
    const api = this.#api;
    if (!active) {
      this.#withContext((context) => api.ImmNotifyIME(context, constants.NI_COMPOSITIONSTR, constants.CPS_CANCEL, 0));
      this.#report('', 0);
    }
    api.ImmAssociateContextEx(this.#frame.hwnd, null, active ? constants.IACE_DEFAULT : 0);
  }

  setCaret(caret: Rectangle): void {
    this.#caret = caret;
    this.#placeCandidates();
  }

  /** Gives the message's result, or undefined to leave it to Windows. */
  handle(message: number, _: Param, lParam: Param): number | undefined {
    switch (message) {
      case constants.WM_IME_STARTCOMPOSITION:
        this.#placeCandidates();
        return this.#caret ? 0 : undefined;
      case constants.WM_IME_COMPOSITION:
        this.#withContext((context) => this.#update(context, Number(lParam)));
        return this.#caret ? 0 : undefined;
      case constants.WM_IME_ENDCOMPOSITION:
        this.#report('', 0);
    }
    return undefined;
  }

  #withContext(use: (context: bigint) => void): void {
    const { hwnd } = this.#frame;
    const context = this.#api.ImmGetContext(hwnd);
    if (!context) return;
    use(context);
    this.#api.ImmReleaseContext(hwnd, context);
  }

  /** One message can finish a text and begin the next, as in Korean. One with no flags cancels. */
  #update(context: bigint, changes: number): void {
    if (changes & constants.GCS_RESULTSTR) {
      this.#report('', 0);
      // A message that is left to Windows comes back as characters.
      if (this.#caret) this.#sink({ type: 'text', text: this.#read(context, constants.GCS_RESULTSTR) });
      if (!(changes & constants.GCS_COMPSTR)) return;
    }
    const text = changes === 0 ? '' : this.#read(context, constants.GCS_COMPSTR);
    const cursor = this.#api.ImmGetCompositionStringW(context, constants.GCS_CURSORPOS, null, 0);
    this.#report(text, cursor < 0 ? text.length : Math.min(cursor, text.length));
  }

  #read(context: bigint, which: number): string {
    const byteCount = this.#api.ImmGetCompositionStringW(context, which, null, 0);
    if (byteCount <= 0) return '';
    const bytes = Buffer.alloc(byteCount);
    this.#api.ImmGetCompositionStringW(context, which, bytes, byteCount);
    return bytes.toString('utf16le');
  }

  #report(text: string, cursor: number): void {
    if (text === '' && !this.#composing) return;
    this.#composing = text !== '';
    this.#sink({ type: 'composition', text, cursor });
  }

  /** Some input methods go by the composition's place, and others by the list's. */
  #placeCandidates(): void {
    if (!this.#caret) return;
    const { x, y, width, height } = this.#caret;
    const edges = [x, y, x + width, y + height].map((points) => Math.round(points * this.#frame.scale));
    const corner = edges.slice(0, 2);
    const slot = (offset: number): number => offset / Int32Array.BYTES_PER_ELEMENT;

    const composition = new Int32Array(slot(sizes.COMPOSITIONFORM));
    composition[slot(offsets.COMPOSITIONFORM.dwStyle)] = constants.CFS_POINT;
    composition.set(corner, slot(offsets.COMPOSITIONFORM.ptCurrentPos));

    const candidates = new Int32Array(slot(sizes.CANDIDATEFORM));
    candidates[slot(offsets.CANDIDATEFORM.dwStyle)] = constants.CFS_EXCLUDE;
    candidates.set(corner, slot(offsets.CANDIDATEFORM.ptCurrentPos));
    candidates.set(edges, slot(offsets.CANDIDATEFORM.rcArea));

    this.#withContext((context) => {
      this.#api.ImmSetCompositionWindow(context, composition);
      this.#api.ImmSetCandidateWindow(context, candidates);
    });
  }
}
