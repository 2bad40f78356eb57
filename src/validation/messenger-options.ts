import {
  expectFlags,
  expectFunction,
  expectNames,
  expectObject,
  expectOneOf,
  expectText,
} from '../errors/arguments.js';
import type * as vk from '../vk/namespace.js';
import type { TextSink } from './log.js';
import { severityBits, typeBits, type DebugMessage } from './message.js';
import { repeatScopes, type RepeatScope } from './repeats.js';

/** What a messenger listens for and where it sends it. */
export interface MessengerOptions {
  /** Gets each message, once the call that caused it has returned. What it throws, that call throws. */
  callback?: (message: DebugMessage) => void;
  /** Whether to print each message. The default is to print unless there is a callback. */
  print?: boolean;
  /** Where to print. The default is standard error. */
  output?: TextSink;
  /** A file that each message is appended to as a line of JSON. */
  file?: string;
  /** The default is warnings and errors. Shader printf gets through whatever this is. */
  severity?: vk.DebugUtilsMessageSeverityFlagsEXT;
  /** The default is general, validation and performance. */
  types?: vk.DebugUtilsMessageTypeFlagsEXT;
  /** Ids that are dropped without being counted. */
  ignoreIds?: readonly string[];
  /** If given, every other id is dropped. */
  onlyIds?: readonly string[];
  /** Which repeats of an id get through. The default is `'always'`. */
  repeats?: RepeatScope;
  /** The same for single ids. */
  repeatsById?: Readonly<Record<string, RepeatScope>>;
  /** Makes a call that causes an error throw `validation_failed`. Where it can, the layer keeps that call from the driver. */
  throwOnError?: boolean;
}

export const defaultSeverity = severityBits.error | severityBits.warning;
export const defaultTypes = typeBits.general | typeBits.validation | typeBits.performance;

const checks: Record<keyof MessengerOptions, (value: never, what: string) => unknown> = {
  callback: expectFunction,
  print: () => true,
  output: (sink: TextSink, what) => expectFunction(sink?.write, `${what}.write`),
  file: expectText,
  severity: expectFlags,
  types: expectFlags,
  ignoreIds: expectNames,
  onlyIds: expectNames,
  repeats: (scope: RepeatScope, what) => expectOneOf(scope, repeatScopes, what),
  repeatsById: (scopes: object, what) => {
    expectObject(scopes, what);
    for (const scope of Object.values(scopes)) expectOneOf(scope, repeatScopes, what);
  },
  throwOnError: () => true,
};

export function checkMessengerOptions(options: MessengerOptions): MessengerOptions {
  expectObject(options, 'the messenger', Object.keys(checks));
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined) checks[key as keyof MessengerOptions](value as never, `the messenger's ${key}`);
  }
  return options;
}
