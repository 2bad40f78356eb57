/** What a replay has to tell, and the call that it is at. */
import { messageOf, printable, VulkanError, type ErrorCode } from '../../errors/index.js';
import { LOADER_MESSAGE_ID, type DebugMessage } from '../../validation/message.js';
import { gpuLacks } from './gpu.js';
import type { ReplayOptions } from './types.js';

const MOST_NOTES = 100;
/** These would be the caller's own mistakes, but here they are the traced program's. */
const mistakes: readonly ErrorCode[] = ['invalid_argument', 'object_destroyed'];

export class Journal {
  /** The number of the call that is being made, from 1, or 0 outside any. */
  call = 0;
  /** Its C name. */
  command = '';
  frames = 0;
  errors = 0;
  warnings = 0;
  readonly gpus = new Set<string>();
  readonly notes: string[] = [];
  /** A sentence for each limit that is tighter here than on the traced GPU, by its name. */
  readonly tighterLimits = new Map<string, string>();
  readonly #topics = new Set<string>();
  readonly #onNote: (note: string) => void;
  readonly #onCall: ReplayOptions['onCall'];

  constructor(onNote: (note: string) => void, onCall: ReplayOptions['onCall']) {
    this.#onNote = onNote;
    this.#onCall = onCall;
  }

  begin(call: number, command: string): void {
    this.call = call;
    this.command = command;
    this.#onCall?.(call, command);
  }

  /** Only the first note of a topic is kept, as what happens in one frame happens in all. */
  note(text: string, topic = text): void {
    if (this.#topics.has(topic) || this.notes.length > MOST_NOTES) return;
    this.#topics.add(topic);
    const note = this.notes.length === MOST_NOTES ? 'There are more notes than these.' : printable(text);
    this.notes.push(note);
    this.#onNote(note);
  }

  readonly hear = ({ severity, id, text }: DebugMessage): void => {
    // The loader complains about every driver that it cannot use, which says nothing about the trace.
    if (id === LOADER_MESSAGE_ID) return;
    if (severity === 'error') this.errors++;
    if (severity === 'warning') this.warnings++;
    const place = this.call > 0 ? `Call ${this.call} (${this.command})` : 'After the last call';
    this.note(`${place}: ${severity} ${id}: ${text}`, id || text);
  };

  /** The error with the call's number in it. */
  placed(cause: unknown): VulkanError {
    const place = this.call > 0 ? `call ${this.call} of the trace, ${this.command}` : 'the end of the trace';
    if (!(cause instanceof VulkanError)) {
      return new VulkanError('invalid_trace', `${place}, cannot be replayed: ${messageOf(cause)}`, { cause });
    }
    const { summary, vkResult, reasons, hint, location } = cause;
    const code = mistakes.includes(cause.code) ? 'validation_failed' : cause.code;
    const words = code === 'validation_failed' ? summary.split(/\W+/) : [];
    const limits = [...new Set(words)].flatMap((word) => this.tighterLimits.get(word) ?? []);
    if (limits.length > 0) return gpuLacks(`${summary} (at ${place})`, limits);
    return new VulkanError(code, `${summary} (at ${place})`, { vkResult, reasons, hint, location });
  }
}
