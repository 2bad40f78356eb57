/** Debug messages: from what a layer sent, in its old or its current wording, to their parts. */
import type { RawMessage } from '../vk/callbacks/native-callbacks.js';
import { commandNamedIn, splitText } from '../vk/callbacks/wording.js';
import { enumName } from '../vk/enum-names.js';
import * as vk from '../vk/namespace.js';
import type { CallSite } from './call-site.js';

/** How much a message matters. */
export type DebugSeverity = 'error' | 'warning' | 'info' | 'verbose';
/** What a message is about. */
export type DebugMessageType = 'general' | 'validation' | 'performance' | 'address-binding';

/** A Vulkan object that a message concerns. */
export interface DebugObject {
  /** Its type. */
  readonly type: vk.ObjectType;
  /** Its handle. */
  readonly handle: bigint;
  /** The name that the app gave it. */
  readonly name: string | undefined;
}

/** A message from a layer, the loader or a driver. */
export interface DebugMessage {
  /** How much it matters. */
  readonly severity: DebugSeverity;
  /** What it is about. */
  readonly types: readonly DebugMessageType[];
  /** The VUID, or whatever else the sender calls this kind of message. Empty if it has no name. */
  readonly id: string;
  /** The sender's number for the id. */
  readonly idNumber: number;
  /** What happened, without the parts that have members of their own. */
  readonly text: string;
  /** The rule that was broken, in the words of the specification. */
  readonly specText: string | undefined;
  /** Where that rule stands. */
  readonly specUrl: string | undefined;
  /** The text as it was sent. */
  readonly rawText: string;
  /** The objects that it concerns. */
  readonly objects: readonly DebugObject[];
  /** The labels that were open on the queue. */
  readonly queueLabels: readonly string[];
  /** The labels that were open in the command buffer. */
  readonly commandBufferLabels: readonly string[];
  /** The C name of the command that was under way, or that the text names. */
  readonly command: string | undefined;
  /** The app's code that made the call, for a message that came during one. */
  readonly callSite: CallSite | undefined;
  /** What to do, for a message about a command that vkstrap recorded. */
  readonly hint?: string;
}

const Severity = vk.DebugUtilsMessageSeverityFlagsEXT;
const Type = vk.DebugUtilsMessageTypeFlagsEXT;
const Report = vk.DebugReportFlagsEXT;

export const severityBits: Record<DebugSeverity, number> = {
  error: Severity.ERROR,
  warning: Severity.WARNING,
  info: Severity.INFO,
  verbose: Severity.VERBOSE,
};

export const typeBits: Record<DebugMessageType, number> = {
  general: Type.GENERAL,
  validation: Type.VALIDATION,
  performance: Type.PERFORMANCE,
  'address-binding': Type.DEVICE_ADDRESS_BINDING,
};

export const reportBits: Record<DebugSeverity, number> = {
  error: Report.ERROR,
  warning: Report.WARNING | Report.PERFORMANCE_WARNING,
  info: Report.INFORMATION,
  verbose: Report.DEBUG,
};

/** The loader gives all its messages this one id. */
export const LOADER_MESSAGE_ID = 'Loader Message';

/** The names whose bits are in `mask`. */
export function namesOf<Name extends string>(bits: Record<Name, number>, mask: number): Name[] {
  return (Object.keys(bits) as Name[]).filter((name) => (bits[name] & mask) !== 0);
}

function reportTypes({ reportFlags = 0, prefix = '' }: RawMessage): number {
  if (reportFlags & Report.PERFORMANCE_WARNING) return Type.PERFORMANCE;
  return /validation/i.test(prefix) ? Type.VALIDATION : Type.GENERAL;
}

/** The two enums agree only on the core types, but they agree on names. */
export function reportedObjectType(type: number): vk.ObjectType {
  const name = enumName('DebugReportObjectTypeEXT', type) as keyof typeof vk.ObjectType;
  return vk.ObjectType[name] ?? vk.ObjectType.UNKNOWN;
}

function severityOf({ reportFlags, severity = 0 }: RawMessage): DebugSeverity {
  const names = reportFlags === undefined ? namesOf(severityBits, severity) : namesOf(reportBits, reportFlags);
  return names[0] ?? 'info';
}

export function parseMessage(
  raw: RawMessage,
  command: string | undefined,
  callSite: CallSite | undefined,
): DebugMessage {
  const rawText = raw.text ?? '';
  const isReport = raw.reportFlags !== undefined;
  const { id, text, specText, specUrl } = splitText(rawText, raw.id);
  return {
    severity: severityOf(raw),
    types: namesOf(typeBits, raw.types ?? reportTypes(raw)),
    id: id ?? raw.prefix ?? '',
    idNumber: raw.idNumber,
    text,
    specText,
    specUrl,
    rawText,
    objects: raw.objects.map(({ type, handle, name }) => ({
      type: isReport ? reportedObjectType(type) : type,
      handle,
      name,
    })),
    queueLabels: raw.queueLabels ?? [],
    commandBufferLabels: raw.commandBufferLabels ?? [],
    command: command ?? commandNamedIn(text),
    callSite,
  };
}

/** Whether a message is the output of `debugPrintfEXT` in a shader. Its id differs between layer versions. */
export function isShaderPrintf({ id }: DebugMessage): boolean {
  return id.endsWith('DEBUG-PRINTF');
}
