import type { Reported } from './backends/backend.js';
import type { KeyModifiers, WindowEvent } from './events.js';
import { type KeyCode, usMeaningOf } from './keys.js';

const noModifiers: KeyModifiers = Object.freeze({ shift: false, ctrl: false, alt: false, meta: false });

/** By the meaning of a key. */
export const modifierNames = new Map<string, keyof KeyModifiers>([
  ['Shift', 'shift'],
  ['Control', 'ctrl'],
  ['Alt', 'alt'],
  ['Meta', 'meta'],
]);

/** The held keys, the modifiers and the text that is being typed. */
export class KeyboardState {
  /** Each held key, with what it meant when it went down: the layout may change before it comes up. */
  readonly #held = new Map<KeyCode, string>();
  readonly #emit: (event: WindowEvent) => void;
  /** A real keyboard's modifiers hold until they change. Injected ones are only about their own event. */
  readonly #isReal: boolean;
  #modifiers = noModifiers;
  #textInput = true;
  #composition = { text: '', cursor: 0 };

  constructor(emit: (event: WindowEvent) => void, isReal: boolean) {
    this.#emit = emit;
    this.#isReal = isReal;
  }

  get textInput(): boolean {
    return this.#textInput;
  }

  setTextInput(active: boolean): void {
    if (!active) this.#endComposition();
    this.#textInput = active;
  }

  isHeld(code: KeyCode): boolean {
    return this.#held.has(code);
  }

  /** The modifiers for an event, given those that came with it. */
  modifiersFor(given: KeyModifiers | undefined): KeyModifiers {
    if (given && this.#isReal) this.#modifiers = given;
    return given ?? this.#modifiers;
  }

  key(event: Reported<'key'>): void {
    const { action, code } = event;
    const wasHeld = this.#held.has(code);
    const key = this.#held.get(code) ?? (event.key || usMeaningOf(code));
    if (action === 'down') this.#held.set(code, key);
    else this.#held.delete(code);

    // A modifier that went down in another window has no `up` here, but its release still counts.
    const isStray = action === 'up' && !wasHeld;
    if (isStray && !this.#isReal) return;
    this.#modifiers = event.modifiers ?? this.#modifiersAfter(key);
    if (isStray) return;
    const repeat = wasHeld && action === 'down';
    this.#emit({ type: 'key', action, code, key, repeat, modifiers: this.#modifiers });
  }

  text(event: Reported<'text'>): void {
    if (this.#textInput && event.text !== '') this.#emit(event);
  }

  compose({ text, cursor: given = text.length }: Reported<'composition'>): void {
    const cursor = Math.max(0, Math.min(given, text.length));
    const isSame = text === this.#composition.text && cursor === this.#composition.cursor;
    if (isSame || !this.#textInput) return;
    this.#composition = { text, cursor };
    this.#emit({ type: 'composition', text, cursor });
  }

  /** Ends all that is under way, as the rest of it will go to another window. */
  release(): void {
    this.#endComposition();
    for (const code of [...this.#held.keys()].reverse()) this.key({ type: 'key', action: 'up', code });
  }

  forgetModifiers(): void {
    this.#modifiers = noModifiers;
  }

  #endComposition(): void {
    this.compose({ type: 'composition', text: '' });
  }

  #modifiersAfter(movedKey: string): KeyModifiers {
    const heldMeanings = new Set(this.#held.values());
    const modifiers = { ...this.#modifiers };
    for (const [meaning, name] of modifierNames) {
      if (meaning === movedKey || !this.#isReal) modifiers[name] = heldMeanings.has(meaning);
    }
    return modifiers;
  }
}
