/** The debug callbacks of a program. They stay here, and the host stands in for each. */
import { Location, VulkanError } from '../../../errors/index.js';
import type { RawMessage } from '../../../vk/callbacks/native-callbacks.js';
import { holdingErrors } from '../../../vk/callbacks/pending.js';
import { subscribe, subscriberOf, type Subscription } from '../../../vk/callbacks/relay.js';
import type { TriageRules } from '../../../vk/callbacks/triage.js';
import type * as vk from '../../../vk/namespace.js';
import type { Command } from '../../../vk/schema.js';
import type { Listener } from '../protocol.js';

type Api = Listener['api'];
type Callback = (...args: unknown[]) => unknown;

/** What the create-infos of both extensions have. */
interface CreateInfo {
  pfnUserCallback?: unknown;
  pfnCallback?: unknown;
  userData?: unknown;
}

/** One callback. A plain function of the program's gets a subscription of its own. */
export interface Listening {
  listener: Listener;
  subscription?: Subscription;
}

const apiOfCommand: Partial<Record<string, Api>> = {
  createDebugUtilsMessengerEXT: 'utils',
  createDebugReportCallbackEXT: 'report',
};
const apiOfStruct: Partial<Record<string, Api>> = {
  DebugUtilsMessengerCreateInfoEXT: 'utils',
  DebugReportCallbackCreateInfoEXT: 'report',
};

function labels(names: string[] = []): vk.DebugUtilsLabelEXT[] {
  return names.map((labelName) => ({ labelName, color: [0, 0, 0, 0] }));
}

/** The arguments that a native driver would have given, but for the user data. */
function argumentsOf(api: Api, message: RawMessage): unknown[] {
  const { severity, types, reportFlags, id = null, idNumber, prefix = '', text = '', objects } = message;
  if (api === 'report') {
    return [reportFlags, objects[0]?.type ?? 0, objects[0]?.handle ?? 0n, 0n, idNumber, prefix, text];
  }
  const data: vk.DebugUtilsMessengerCallbackDataEXT = {
    flags: 0,
    messageIdName: id,
    messageIdNumber: idNumber,
    message: text,
    queueLabels: labels(message.queueLabels),
    cmdBufLabels: labels(message.commandBufferLabels),
    objects: objects.map(({ type, handle, name = null }) => ({
      objectType: type,
      objectHandle: handle,
      objectName: name,
    })),
    next: {},
  };
  return [severity, types, data];
}

function listenerFor(api: Api, token: bigint, { stopping, printing }: TriageRules = {}): Listener {
  return { api, token, stopping, printing: printing && { ...printing, skippedIds: [...printing.skippedIds] } };
}

function listenWith(command: Command, api: Api, info: CreateInfo): Listening {
  const { userData = null } = info;
  const callback = api === 'utils' ? info.pfnUserCallback : info.pfnCallback;
  const subscriber = subscriberOf(callback, userData);
  if (subscriber) return { listener: listenerFor(api, subscriber.token, subscriber.rules) };
  if (typeof callback !== 'function') {
    throw new VulkanError('command_unavailable', 'a host cannot call a native debug callback', {
      location: new Location(command.cName),
      hint: 'Give a JavaScript function, or use a DebugMessenger.',
    });
  }
  const subscription = subscribe((messages: RawMessage[]) => {
    for (const message of messages) holdingErrors(() => (callback as Callback)(...argumentsOf(api, message), userData));
  });
  return { listener: { api, token: subscription.token }, subscription };
}

function callbacksIn(command: Command, createInfo: unknown): [Api, CreateInfo][] {
  const own = apiOfCommand[command.name];
  if (own) return [[own, createInfo as CreateInfo]];
  const links = Object.entries((createInfo as vk.InstanceCreateInfo).next ?? {});
  return links.flatMap(([name, infos]) => {
    const api = apiOfStruct[name];
    return api && infos ? [infos].flat().map((info): [Api, CreateInfo] => [api, info as CreateInfo]) : [];
  });
}

export function stopListening(listenings: readonly Listening[]): void {
  for (const { subscription } of listenings) subscription?.close();
}

/** One for each callback in a create-info that has been found to be well formed. */
export function startListening(command: Command, createInfo: unknown): Listening[] {
  const listenings: Listening[] = [];
  try {
    for (const [api, info] of callbacksIn(command, createInfo)) listenings.push(listenWith(command, api, info));
  } catch (error) {
    stopListening(listenings);
    throw error;
  }
  return listenings;
}

/** The callbacks of the objects that exist. */
export class Listeners {
  /** Whether a call may cause a message. */
  areListening = false;
  /** Whether each call has to wait, so that it can throw what its messages cause. */
  areStrict = false;
  readonly #byObject = new Map<bigint, { instance: bigint; listenings: Listening[] }>();

  hold(object: bigint, instance: bigint, listenings: Listening[]): void {
    this.#byObject.set(object, { instance, listenings });
    this.#reconsider();
  }

  /** An instance takes its messengers with it. */
  release(released: unknown): void {
    for (const [object, { instance, listenings }] of this.#byObject) {
      if (object !== released && instance !== released) continue;
      stopListening(listenings);
      this.#byObject.delete(object);
    }
    this.#reconsider();
  }

  #reconsider(): void {
    // Those in an instance's own create-info hear only of its creation and its end, and both of those calls wait.
    const ofMessengers = [...this.#byObject].filter(([object, { instance }]) => object !== instance);
    const all = ofMessengers.flatMap(([, { listenings }]) => listenings);
    this.areListening = all.length > 0;
    this.areStrict = all.some(({ listener, subscription }) => listener.stopping ?? subscription);
  }
}
