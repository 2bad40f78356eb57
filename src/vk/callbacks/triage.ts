/** What has to be decided about a message while its call is still under way: to print it, and to stop the call. */
import { printEarly, type EarlyPrinting } from './early-printer.js';
import type { RawMessage, RelayedMessage } from './native-callbacks.js';
import { splitText } from './wording.js';

/** Which validation errors make the layer skip their call. They must be ones that the subscriber throws. */
export interface Stopping {
  ignoreIds: string[];
  onlyIds: string[] | undefined;
}

/** What one subscriber wants. */
export interface TriageRules {
  printing?: EarlyPrinting | undefined;
  stopping?: Stopping | undefined;
}

/** Sets the rules of a subscriber, or with no `rules` ends them. */
export interface RulesChange {
  token: bigint;
  rules: TriageRules | undefined;
}

// Spelt out, so that the worker starts without the enums.
const ERROR_SEVERITY = 0x1000;
const VALIDATION_TYPE = 0x2;
const ERROR_REPORT = 0x8;

function isValidationError({ severity, types = 0, reportFlags, prefix = '' }: RawMessage): boolean {
  if (reportFlags === undefined) return severity === ERROR_SEVERITY && (types & VALIDATION_TYPE) !== 0;
  return reportFlags === ERROR_REPORT && /validation/i.test(prefix);
}

function stops(message: RawMessage, { ignoreIds, onlyIds }: Stopping): boolean {
  if (!isValidationError(message)) return false;
  const id = splitText(message.text ?? '', message.id).id ?? message.prefix ?? '';
  return !ignoreIds.includes(id) && (onlyIds?.includes(id) ?? true);
}

export class Triage {
  readonly #rulesByToken = new Map<bigint, TriageRules>();
  readonly #unstoppable: Int32Array;

  /** No call is stopped while `unstoppable` holds anything but zero. */
  constructor(unstoppable: Int32Array) {
    this.#unstoppable = unstoppable;
  }

  change({ token, rules }: RulesChange): void {
    if (rules) this.#rulesByToken.set(token, rules);
    else this.#rulesByToken.delete(token);
  }

  /** Notes on the message what was done. True if the layer is to skip the call. */
  examine(message: RelayedMessage): boolean {
    if (!('objects' in message)) return false;
    const { printing, stopping } = this.#rulesByToken.get(message.token) ?? {};
    if (printing) message.printed = printEarly(message, printing);
    const mayStop = stopping !== undefined && Atomics.load(this.#unstoppable, 0) === 0;
    message.stopped = mayStop && stops(message, stopping);
    return message.stopped;
  }
}
