export type { CallSite } from './call-site.js';
export { log, type Log, type LogLevel, type TextSink } from './log.js';
export type { DebugMessage, DebugMessageType, DebugObject, DebugSeverity } from './message.js';
export type { MessengerOptions } from './messenger-options.js';
export { DebugMessenger } from './messenger.js';
export type { RepeatScope } from './repeats.js';
export { ChecksLayer, type ChecksOptions, type LiveObject } from './checks/layer.js';
export { DumpLayer, type DumpOptions } from './dump/layer.js';
export { DebugLabels, type LabelTarget } from './labels.js';
