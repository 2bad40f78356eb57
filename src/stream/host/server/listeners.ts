/** Stands in for the program's debug callbacks. */
import type { RawMessage } from '../../../vk/callbacks/native-callbacks.js';
import type { Call } from '../../../vk/callbacks/pending.js';
import { subscribe } from '../../../vk/callbacks/relay.js';
import type { Command } from '../../../vk/schema.js';
import type { Listener } from '../protocol.js';

type Info = Record<string, unknown> & { next?: Record<string, Info | Info[] | undefined> };
type SentFor = (real: bigint, objectType?: number) => bigint | undefined;

const apis = {
  utils: { struct: 'DebugUtilsMessengerCreateInfoEXT', member: 'pfnUserCallback', callback: 0 },
  report: { struct: 'DebugReportCallbackCreateInfoEXT', member: 'pfnCallback', callback: 1 },
} as const;

/** A short number is taken for a size or a mask, unless the words before it say that it is a handle. */
const HANDLE_IN_TEXT = /\b0x[0-9a-f]{9,16}\b|(?<=Vk\w+ |handle = )0x[0-9a-f]+\b/g;

function structsIn(command: Command, info: Info, name: string): Info[] {
  return command.visible[0]!.ref === name ? [info] : [info.next?.[name] ?? []].flat();
}

/** Points the callbacks in a create-info at `hear`. Gives the function that stops listening. */
export function listen(
  command: Command,
  createInfo: unknown,
  listeners: readonly Listener[],
  hear: (message: RawMessage, call: Call | undefined) => void,
): () => void {
  const closers: (() => void)[] = [];
  for (const [api, { struct, member, callback }] of Object.entries(apis)) {
    const own = listeners.filter((listener) => listener.api === api);
    for (const [index, info] of structsIn(command, createInfo as Info, struct).entries()) {
      const listener = own[index];
      if (!listener) continue;
      const { token, stopping } = listener;
      const printing = listener.printing && { ...listener.printing, skippedIds: new Set(listener.printing.skippedIds) };
      const receive = (messages: RawMessage[], call: Call | undefined): void => {
        for (const message of messages) hear({ ...message, token }, call);
      };
      const subscription = subscribe(receive, { printing, stopping });
      info[member] = subscription.callbacks[callback];
      info.userData = subscription.token;
      closers.push(subscription.close);
    }
  }
  return () => closers.forEach((close) => close());
}

/** The message with the handles that the program knows, in its text too. */
export function withSentHandles(message: RawMessage, sentFor: SentFor): RawMessage {
  // VK_EXT_debug_report numbers the types in its own way.
  const isTyped = message.reportFlags === undefined;
  const objects = message.objects.map((object) => {
    const handle = sentFor(object.handle, isTyped ? object.type : undefined) ?? object.handle;
    return { ...object, handle };
  });
  const text = message.text?.replace(HANDLE_IN_TEXT, (real) => {
    const sent = sentFor(BigInt(real));
    return sent === undefined ? real : `0x${sent.toString(16)}`;
  });
  return { ...message, objects, text };
}
