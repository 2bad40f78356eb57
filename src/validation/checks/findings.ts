/** What `checks` says of a call that it lets through. */
import { handles } from '../../vk/schema.js';
import { callSiteOf, captureStack, formatCallSite } from '../call-site.js';
import { parseMessage, severityBits, typeBits, type DebugMessage, type DebugSeverity } from '../message.js';
import type { Tracked } from './objects.js';

export interface Finding {
  /** Begins with `vkstrap-`. Users filter by it, so it never changes. */
  id: `vkstrap-${string}`;
  /** What is wrong, and what to do. */
  text: string;
  objects?: readonly Tracked[];
}

export function findingMessage(
  severity: DebugSeverity,
  command: string,
  finding: Finding,
  stack = captureStack(),
): DebugMessage {
  const { id, text, objects = [] } = finding;
  const raw = {
    token: 0n,
    severity: severityBits[severity],
    types: typeBits.validation,
    id,
    idNumber: 0,
    text,
    objects: objects.map(({ type, handle, name }) => ({ type: handles[type]!.objectType, handle, name })),
  };
  return parseMessage(raw, command, callSiteOf(stack));
}

export class Findings {
  /** The C name of the command that is being checked. */
  command = '';
  readonly #deliver: (message: DebugMessage) => void;
  readonly #leavesErrors: boolean;
  readonly #warned = new Set<string>();

  /** With `leavesErrors`, the Khronos layer is on and says them itself. */
  constructor(deliver: (message: DebugMessage) => void, leavesErrors: boolean) {
    this.#deliver = deliver;
    this.#leavesErrors = leavesErrors;
  }

  /** For what is invalid, but what a driver survives. The Khronos layer must report it too. */
  error(finding: Finding): void {
    if (this.#leavesErrors) return;
    this.#send('error', finding);
  }

  /** For an error that the Khronos layer does not get to see. */
  ownError(finding: Finding): void {
    this.#send('error', finding);
  }

  /** For what is legal, but almost surely not meant. It is said once for each place in the app. */
  warn(finding: Finding): void {
    this.warnOfCall(this.command, finding, captureStack());
  }

  /** The same, of a call that may have been made a while ago. */
  warnOfCall(command: string, finding: Finding, stack: Error): void {
    const site = callSiteOf(stack);
    const key = `${finding.id} ${site && formatCallSite(site)}`;
    if (this.#warned.has(key)) return;
    this.#warned.add(key);
    this.#send('warning', finding, command, stack);
  }

  #send(severity: DebugSeverity, finding: Finding, command = this.command, stack?: Error): void {
    const text = `${command}(): ${finding.text}`;
    this.#deliver(findingMessage(severity, command, { ...finding, text }, stack));
  }
}
