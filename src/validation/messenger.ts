import { attempt, Location, printable, VulkanError, type Result } from '../errors/index.js';
import type { InstanceTable } from '../vk/dispatch/table-types.js';
import { silencers } from '../vk/exit/watch.js';
import { Lifetime } from '../vk/lifetime.js';
import type { RawMessage } from '../vk/callbacks/native-callbacks.js';
import { holdingErrors, throwAfterCall, type Call } from '../vk/callbacks/pending.js';
import type * as vk from '../vk/namespace.js';
import type { InstanceLike } from '../vk/roles.js';
import { currentAdvice } from './advice.js';
import { callSiteOf, captureStack } from './call-site.js';
import { earlyPrinter } from './early-print.js';
import { formatMessage, formatPlace, messageToJson } from './format.js';
import { colorsFor, type Colors } from './log.js';
import {
  isShaderPrintf,
  LOADER_MESSAGE_ID,
  namesOf,
  parseMessage,
  reportBits,
  severityBits,
  typeBits,
} from './message.js';
import type { DebugMessage, DebugSeverity } from './message.js';
import { checkMessengerOptions, defaultSeverity, defaultTypes, type MessengerOptions } from './messenger-options.js';
import { subscribe, type Subscription } from '../vk/callbacks/relay.js';
import type { Stopping } from '../vk/callbacks/triage.js';
import { Repeats, type RepeatScope } from './repeats.js';
import { TextFile } from './text-file.js';

/** Receives the debug messages of an instance, from any thread. `InstanceBuilder` makes one for its instance. */
export class DebugMessenger {
  /** @internal */
  readonly lifetime = new Lifetime('DebugMessenger');
  readonly #options: MessengerOptions;
  readonly #counts: Record<DebugSeverity, number> = { error: 0, warning: 0, info: 0, verbose: 0 };
  readonly #repeats = new Repeats();
  readonly #file: TextFile | undefined;
  readonly #subscription: Subscription;
  #detach: (() => void) | undefined;

  /** @internal */
  constructor(options: MessengerOptions) {
    this.#options = options;
    this.#file = options.file === undefined ? undefined : new TextFile(options.file, 'a');
    const rules = { printing: earlyPrinter(options), stopping: stoppingFor(options) };
    this.#subscription = subscribe((messages: RawMessage[], call) => this.#receive(messages, call), rules);
    const summarise = (): void => this.#summarise();
    atExit.add(summarise);
    if (!process.listeners('exit').includes(runAtExit)) process.on('exit', runAtExit);
    this.lifetime.defer(() => {
      this.#subscription.close();
      atExit.delete(summarise);
      summarise();
    });
    const detach = (): void => this.detach();
    silencers.add(detach);
    this.lifetime.defer(() => {
      silencers.delete(detach);
      detach();
    });
  }

  /**
   * Listens to an instance that was made elsewhere, with VK_EXT_debug_utils or VK_EXT_debug_report enabled.
   * @returns The messenger, or one of these errors:
   * - `command_unavailable`: the instance has neither extension.
   * - `file_unavailable`: the file of the options cannot be written.
   * - `failed_create_debug_messenger`: the Vulkan call failed.
   * @throws `invalid_argument` if an option is unknown or has a wrong value.
   * @example
   * ```ts
   * using messenger = DebugMessenger.create(instance, { callback: ({ text }) => console.log(text) }).unwrap();
   * ```
   */
  static create(instance: InstanceLike, options: MessengerOptions = {}): Result<DebugMessenger> {
    return attempt('failed_create_debug_messenger', () => {
      const messenger = new DebugMessenger(checkMessengerOptions(options));
      messenger.lifetime.build(() => {
        messenger.lifetime.within(instance.lifetime);
        messenger.attach(instance.vk);
      });
      return messenger;
    });
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.lifetime.ended;
  }

  /** How many messages of each severity passed the filters, repeats included. */
  get counts(): Readonly<Record<DebugSeverity, number>> {
    return { ...this.#counts };
  }

  /** How many repeats of each id were held back. */
  get heldBack(): ReadonlyMap<string, number> {
    return this.#repeats.heldBack;
  }

  /** @internal The create-info of either extension, as a link of a chain. */
  createInfo(utils: boolean): vk.InstanceCreateInfoNext {
    const { severity = defaultSeverity, types = defaultTypes } = this.#options;
    const { callbacks, token: userData } = this.#subscription;
    const [pfnUserCallback, pfnCallback] = callbacks;
    // Shader printf comes as information, and gets through whatever the severity.
    const messageSeverity = severity | severityBits.info;
    if (utils) {
      const messageType = types || typeBits.general;
      return {
        DebugUtilsMessengerCreateInfoEXT: { messageSeverity, messageType, pfnUserCallback, userData },
      };
    }
    const wanted = namesOf(severityBits, messageSeverity);
    const flags = wanted.reduce((all, name) => all | reportBits[name], 0);
    return { DebugReportCallbackCreateInfoEXT: { flags, pfnCallback, userData } };
  }

  /** @internal */
  attach(table: InstanceTable): void {
    // With neither extension, the call to the newer one throws and says what to enable.
    const utils = table.has('createDebugUtilsMessengerEXT') || !table.has('createDebugReportCallbackEXT');
    if (utils) {
      const info = this.createInfo(true).DebugUtilsMessengerCreateInfoEXT as vk.DebugUtilsMessengerCreateInfoEXT;
      const handle = table.createDebugUtilsMessengerEXT(info);
      this.#detach = () => table.destroyDebugUtilsMessengerEXT(handle);
    } else {
      const info = this.createInfo(false).DebugReportCallbackCreateInfoEXT!;
      const handle = table.createDebugReportCallbackEXT(info);
      this.#detach = () => table.destroyDebugReportCallbackEXT(handle);
    }
  }

  /** @internal Destroys the Vulkan object. Messages still arrive through the instance's own create-info. */
  detach(): void {
    const detach = this.#detach;
    this.#detach = undefined;
    detach?.();
  }

  #receive(messages: RawMessage[], call: Call | undefined): void {
    const parsed = messages.map((raw) => ({
      message: parseMessage(raw, call?.command, undefined),
      printed: raw.printed,
    }));
    // Most messages are informational ones that were only asked for in case they are shader printf.
    const wanted = parsed.filter(({ message }) => this.#wants(message));
    if (wanted.length === 0) return;
    const callSite = call && callSiteOf(call.origin ?? captureStack());
    // What the relay printed stands above all else of this call, so its place comes first.
    const count = wanted.filter(({ printed }) => printed).length;
    if (count > 0) this.#print((colors) => formatPlace({ callSite, hint: currentAdvice() }, colors, count));
    for (const { message, printed } of wanted) holdingErrors(() => this.report({ ...message, callSite }, printed));
  }

  #wants(message: DebugMessage): boolean {
    const { severity = defaultSeverity, types = defaultTypes, ignoreIds, onlyIds } = this.#options;
    if (ignoreIds?.includes(message.id)) return false;
    if (onlyIds && !onlyIds.includes(message.id)) return false;
    if (isShaderPrintf(message)) return true;
    const hasSeverity = (severityBits[message.severity] & severity) !== 0;
    return hasSeverity && message.types.some((type) => typeBits[type] & types);
  }

  #repeatScopeOf(message: DebugMessage): RepeatScope {
    const { repeats = 'always', repeatsById = {} } = this.#options;
    if (Object.hasOwn(repeatsById, message.id)) return repeatsById[message.id]!;
    return isShaderPrintf(message) ? 'always' : repeats;
  }

  /** Prints, unless the options say not to. The text is made only if it is needed. */
  #print(textIn: (colors: Colors) => string): void {
    const { callback, print = !callback, output = process.stderr } = this.#options;
    if (print) output.write(textIn(colorsFor(output)));
  }

  /** @internal Sends a message through the filters to wherever the options say. The relay may have `printed` it. */
  report(sent: DebugMessage, printed = false): void {
    if (!this.#wants(sent)) return;
    const hint = currentAdvice();
    const message = hint ? { ...sent, hint } : sent;
    const { callback, throwOnError } = this.#options;
    this.#counts[message.severity]++;
    // The loader reports every broken driver on the machine as an error, and the app can do nothing about those.
    const isAppError = message.severity === 'error' && message.id !== LOADER_MESSAGE_ID;
    if (throwOnError && isAppError) throwAfterCall(validationFailed(message));
    if (!this.#repeats.admit(message, this.#repeatScopeOf(message))) return;
    this.#file?.write(messageToJson(message));
    if (!printed) this.#print((colors) => formatMessage(message, colors));
    callback?.(message);
  }

  #summarise(): void {
    const summary = this.#repeats.summary();
    if (summary) this.#print((colors) => `${colors.yellow(printable(summary))}\n`);
  }

  /** Stops listening, and sums up what was held back. */
  destroy(): void {
    this.lifetime.end();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}

/** A program that never destroys its instance still gets its summary. */
const atExit = new Set<() => void>();

function runAtExit(): void {
  for (const step of atExit) step();
}

/** An error that the filters drop throws nothing, so its call has to go on. */
function stoppingFor(options: MessengerOptions): Stopping | undefined {
  const { throwOnError, severity = defaultSeverity, types = defaultTypes, ignoreIds = [], onlyIds } = options;
  const hearsErrors = (severity & severityBits.error) !== 0 && (types & typeBits.validation) !== 0;
  if (!throwOnError || !hearsErrors) return undefined;
  return { ignoreIds: [...ignoreIds, LOADER_MESSAGE_ID], onlyIds: onlyIds && [...onlyIds] };
}

function validationFailed({ id, text, specText, specUrl, command, hint }: DebugMessage): VulkanError {
  return new VulkanError('validation_failed', id || 'a validation error', {
    location: command === undefined ? undefined : new Location(command),
    reasons: [text],
    hint: hint ?? (specText && `${specText} (${specUrl})`),
  });
}
