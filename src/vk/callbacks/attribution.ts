/**
 * Which call a message belongs to, while async calls are under way.
 *
 * A callback does not learn which thread called it. The evidence is the command that the message names, the handles
 * that it shares with a call's arguments, and whether the layer refused that call.
 */
import { findCommand } from '../schema.js';
import type { Posted, RawMessage } from './native-callbacks.js';
import { asyncCalls, wasRefused, type Call } from './pending.js';
import { commandOf, isSameCommand, splitText } from './wording.js';

/** A message and its call. One from between calls has none. */
export type Attributed = [message: Posted, call: Call | undefined];

/** The messages that have stopped one of these calls. The one that comes back refused shows which. */
const undecided = new Map<RawMessage, Call[]>();
/** The texts that each call has been given. One return may drain several times, so these outlast a drain. */
const takenTexts = new WeakMap<Call, Set<string | undefined>>();

function isDebugMessage(message: Posted): message is RawMessage {
  return 'objects' in message;
}

function handlesIn(args: readonly unknown[]): Set<unknown> {
  // The loop also visits what is added to the set on the way.
  const values = new Set(args);
  for (const value of values) {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    for (const member of Object.values(value)) values.add(member);
  }
  return values;
}

function sharedHandles({ objects }: RawMessage, { args }: Call): number {
  const handles = handlesIn(args);
  return objects.filter(({ handle }) => handles.has(handle)).length;
}

/** Older layers often name no command, and then an id such as VUID-VkSubmitInfo-... names a parameter's type. */
function fitsArguments(message: RawMessage, call: Call): boolean {
  const { id = '' } = splitText(message.text ?? '', message.id);
  const command = findCommand(call.command.replace(/^vk./, (start) => start[2]!.toLowerCase()));
  if (command?.fields.some(({ ref }) => id.startsWith(`VUID-Vk${ref}-`))) return true;
  return message.objects.length > 0 && sharedHandles(message, call) === message.objects.length;
}

/** The calls that may have caused a message that has just arrived. */
function suspectsOf(message: RawMessage, returned: Call | undefined): Call[] {
  const calls = [...new Set(returned ? [returned, ...asyncCalls] : asyncCalls)];
  const named = commandOf(message);
  if (named) return calls.filter(({ command }) => isSameCommand(command, named));
  const isOnlyAsync = returned === undefined || asyncCalls.has(returned);
  return calls.filter((call) => isOnlyAsync || call === returned || fitsArguments(message, call));
}

/** Of equals, the first. */
function likeliest(message: RawMessage, calls: Call[]): Call {
  const scores = calls.map((call) => sharedHandles(message, call));
  return calls[scores.indexOf(Math.max(...scores))]!;
}

/** Calls that make the same mistake get one copy of its message each. */
function isRivalsCopy(message: RawMessage, call: Call, rivals: Call[]): boolean {
  if (!takenTexts.get(call)?.has(message.text)) return false;
  const score = sharedHandles(message, call);
  return rivals.some((rival) => sharedHandles(message, rival) === score);
}

function noteTaken({ text }: RawMessage, call: Call): void {
  const texts = takenTexts.get(call) ?? new Set();
  texts.add(text);
  takenTexts.set(call, texts);
}

/** Gives the messages whose call is now known, and keeps the others. `returned` is the call that has just returned. */
export function attribute(arrived: Posted[], returned: Call | undefined): Attributed[] {
  const attributed: Attributed[] = [];

  function decide(message: RawMessage, suspects: Call[]): void {
    const rivals = suspects.filter((call) => call !== returned && asyncCalls.has(call));
    const candidates = returned && suspects.includes(returned) ? [returned, ...rivals] : rivals;
    const call = rivals.length === 0 ? returned : likeliest(message, candidates);
    const hasReturned = call !== undefined && call === returned;
    const isConfirmed = hasReturned && wasRefused(call) && !isRivalsCopy(message, call, rivals);
    if (message.stopped && rivals.length > 0 && !isConfirmed) {
      undecided.set(message, rivals);
      return;
    }
    if (hasReturned) noteTaken(message, call);
    attributed.push([message, call]);
  }

  const earlier = [...undecided];
  undecided.clear();
  for (const [message, suspects] of earlier) decide(message, suspects);
  for (const message of arrived) {
    if (asyncCalls.size > 0 && isDebugMessage(message)) decide(message, suspectsOf(message, returned));
    else attributed.push([message, returned]);
  }
  return attributed;
}
