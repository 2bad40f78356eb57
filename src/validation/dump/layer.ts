import { expectFunction, expectObject, expectText } from '../../errors/arguments.js';
import { describeValue, invalidArgument, messageOf, printable, VulkanError } from '../../errors/index.js';
import type { DeviceLayerContext, Hooks, InstanceLayerContext, Layer, UntypedHook } from '../../vk/dispatch/layer.js';
import { enumName } from '../../vk/enum-names.js';
import { Result } from '../../vk/generated/enums.js';
import { findCommand, type Command } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import type { TextSink } from '../log.js';
import { TextFile } from '../text-file.js';
import { ValueWriter } from './values.js';

/** Options of {@link DumpLayer}. */
export interface DumpOptions {
  /** Where to write. The default is standard error. */
  output?: TextSink | undefined;
  /** A file to write to in place of `output`. It is emptied first. */
  file?: string | undefined;
  /** Which commands to write, by their C names. The default is all. */
  filter?: RegExp | ((command: string) => boolean) | undefined;
  /** With `false`, handles are numbered, addresses hidden and waits that time out left out, so that two runs can be diffed. */
  addresses?: boolean | undefined;
}

function createsObjects({ name }: Command): boolean {
  return /^(create|allocate|register|acquirePerformanceConfiguration|getSwapchainImages)/.test(name);
}

function describeCall({ cName, visible }: Command, args: unknown[], writer: ValueWriter): string {
  const given = visible.slice(0, args.length);
  const shown = given.map((field, index) => `${field.name}: ${writer.value(field, args[index])}`);
  return `${cName}(${shown.join(', ')})`;
}

/** For a command that has no outputs. */
function describeReturnValue(command: Command, returned: unknown, writer: ValueWriter): string {
  if (returned === undefined) return '';
  if (command.returns === 'result') return enumName('Result', returned as number);
  const isAddress = typeof returned === 'bigint' && /Addr/.test(command.name);
  return isAddress ? writer.address(returned) : String(returned);
}

function describeOutputs(outputs: Field[], value: unknown, writer: ValueWriter): string {
  if (value instanceof ArrayBuffer) return `<${value.byteLength} bytes>`;
  if (outputs.length === 1) return writer.value(outputs[0]!, value);
  const byName = value as Record<string, unknown>;
  return outputs.map((field) => `${field.name}: ${writer.value(field, byName[field.name])}`).join(', ');
}

function describeResult(command: Command, args: unknown[], returned: unknown, writer: ValueWriter): string {
  const outputs = command.fields.filter(({ role }) => role === 'out');
  if (outputs.length === 0) return describeReturnValue(command, returned, writer);
  const { result, value } = (command.reports ? returned : { value: returned }) as { result?: number; value: unknown };
  const listsImages = command.name === 'getSwapchainImagesKHR';
  writer.fresh = listsImages ? writer.listsImagesFirst(args[0] as bigint) : createsObjects(command);
  const text = describeOutputs(outputs, value, writer);
  writer.fresh = false;
  return result === undefined ? text : `${enumName('Result', result)}, ${text}`;
}

function describeFailure(error: unknown): string {
  if (error instanceof VulkanError) return `threw ${error.code}: ${error.summary}`;
  return `threw ${messageOf(error)}`;
}

function timedOut(returned: unknown): boolean {
  const result = typeof returned === 'object' ? (returned as { result?: number } | null)?.result : returned;
  return result === Result.TIMEOUT || result === Result.NOT_READY;
}

/**
 * The layer that writes each call with its arguments and its result, enums and flags by name.
 * @example
 * ```ts
 * new InstanceBuilder().addLayer(new DumpLayer({ file: 'calls.txt', addresses: false }));
 * ```
 */
export class DumpLayer implements Layer {
  /** `'dump'`. */
  readonly name = 'dump';
  /** @internal */
  readonly hooks: Hooks = { otherCommands: (name) => this.#hookFor(findCommand(name)!, this.#writer) };
  readonly #sink: TextSink;
  readonly #filter: (command: string) => boolean;
  readonly #writer: ValueWriter;
  readonly #instanceWriters = new WeakMap<InstanceLayerContext, ValueWriter>();

  /** @throws `file_unavailable` if the file cannot be written. */
  constructor(options: DumpOptions = {}) {
    const {
      output = process.stderr,
      file,
      filter = () => true,
      addresses = true,
    } = expectObject(options, 'DumpLayer', ['output', 'file', 'filter', 'addresses']);
    if (typeof output?.write !== 'function') {
      throw invalidArgument(`DumpLayer: expected output to have a write method, got ${describeValue(output)}`);
    }
    this.#filter =
      filter instanceof RegExp ? (name) => name.search(filter) >= 0 : expectFunction(filter, 'DumpLayer: filter');
    this.#sink = file === undefined ? output : new TextFile(expectText(file, 'DumpLayer: file'), 'w');
    this.#writer = new ValueWriter(addresses);
  }

  /** @internal */
  forInstance(instance: InstanceLayerContext): Hooks {
    const writer = new ValueWriter(this.#writer.addresses, { type: 'Instance', outer: this.#writer });
    this.#instanceWriters.set(instance, writer);
    return { otherCommands: (name) => this.#hookFor(findCommand(name)!, writer) };
  }

  /** @internal */
  forDevice({ instance }: DeviceLayerContext): Hooks {
    const outer = this.#instanceWriters.get(instance) ?? this.#writer;
    const writer = new ValueWriter(outer.addresses, { type: 'Device', outer });
    return { otherCommands: (name) => this.#hookFor(findCommand(name)!, writer) };
  }

  #hookFor(command: Command, writer: ValueWriter): UntypedHook | undefined {
    const wanted = this.#filter(command.cName);
    // A filtered dump has to see objects being made all the same, or their numbers would depend on the allocator.
    const numbersObjects = !writer.addresses && createsObjects(command);
    if (!wanted && !numbersObjects) return undefined;
    const write = (line: string): void => {
      if (wanted) this.#sink.write(`${printable(line)}\n`);
    };
    // Written first, the last line names the call that crashed. For diffing, a wait is written once it is over.
    const writesAfter = !writer.addresses && command.reports;
    return (next, ...args) => {
      const call = describeCall(command, args, writer);
      if (!writesAfter) write(call);
      let label = '  ';
      const conclude = (outcome: string): void => {
        if (writesAfter) write(call);
        if (outcome) write(`${label}-> ${outcome}`);
      };
      const done = (result: unknown): unknown => {
        const leftOut = writesAfter && timedOut(result);
        if (!leftOut) conclude(describeResult(command, args, result, writer));
        return result;
      };
      const failed = (error: unknown): never => {
        conclude(describeFailure(error));
        throw error;
      };
      let result;
      try {
        result = next(...args);
      } catch (error) {
        failed(error);
      }
      if (!(result instanceof Promise)) return done(result);
      // Other calls may come before the outcome, so it names its command.
      label = `  ${command.cName} `;
      return result.then(done, failed);
    };
  }
}
